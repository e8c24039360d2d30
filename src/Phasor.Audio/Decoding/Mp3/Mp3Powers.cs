using System.Collections.Immutable;
using Phasor.Geometry;

namespace Phasor.Audio;

/// <summary>Layer III's quantised values, to the power of 4/3.</summary>
internal static class Mp3Powers
{
    private static readonly ImmutableArray<float> Small = [.. Enumerable.Range(0, 256).Select(Compute)];

    public static float Of(int value)
    {
        int size = value < 0 ? -value : value;
        float power = size < 256 ? Small[size] : Compute(size);
        return value < 0 ? -power : power;
    }

    private static float Compute(int size) => (float)PortableMath.Pow(size, 4.0 / 3);
}
