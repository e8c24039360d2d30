using Phasor.Geometry;
using Phasor.Tweens;

namespace Phasor.Audio;

/// <summary>A fade from one level to another, which can be awaited.</summary>
internal sealed class Fade(float from, float to, double duration) : Awaitable
{
    private double _elapsed;

    public float Target => to;

    public bool IsComplete => _elapsed >= duration - Deadlines.Tolerance;

    /// <summary>Whether its square moves evenly, so that two different sounds that cross do not dip. Otherwise it is linear.</summary>
    public bool KeepsPower { get; init; }

    public float Level => IsComplete ? to : KeepsPower ? MathF.Sqrt(Between(from * from, to * to)) : Between(from, to);

    public void Advance(double delta) => _elapsed += delta;

    public void Finish() => End(IsComplete);

    private float Between(float start, float end) => Math.Max(0, PortableMath.Lerp(start, end, (float)(_elapsed / duration)));
}
