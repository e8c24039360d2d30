using System.Numerics;
using Phasor.Geometry;

namespace ArtGenerator;

/// <summary>Smooth noise from -1 to 1 that repeats, so that a texture made of it has no seam.</summary>
/// <param name="seed">Picks the pattern.</param>
/// <param name="period">The pixels after which it repeats.</param>
/// <param name="cells">How many bumps fit in a period.</param>
internal sealed class Noise(long seed, int period, int cells)
{
    private readonly float[] _values = Fill(new RandomSource(seed), cells * cells);

    public float At(Vector2 point)
    {
        point = point * cells / period;
        int x = (int)MathF.Floor(point.X);
        int y = (int)MathF.Floor(point.Y);
        float across = GameMath.SmoothStep(point.X, x, x + 1);
        float down = GameMath.SmoothStep(point.Y, y, y + 1);
        return float.Lerp(float.Lerp(Value(x, y), Value(x + 1, y), across), float.Lerp(Value(x, y + 1), Value(x + 1, y + 1), across), down);
    }

    private static float[] Fill(RandomSource random, int count) => [.. Enumerable.Range(0, count).Select(_ => random.FloatBetween(-1, 1))];

    private float Value(int x, int y) => _values[GameMath.Wrap(x, 0, cells) + cells * GameMath.Wrap(y, 0, cells)];
}
