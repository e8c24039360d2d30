using Phasor.Geometry;
using Phasor.Tweens;

namespace Phasor.Audio;

/// <summary>A linear fade from one level to another, which can be awaited.</summary>
internal sealed class Fade(float from, float to, double duration) : Awaitable
{
    private double _elapsed;

    public float Target => to;

    public bool IsComplete => _elapsed >= duration - Deadlines.Tolerance;

    public float Level => IsComplete ? to : Math.Max(0, PortableMath.Lerp(from, to, (float)(_elapsed / duration)));

    public void Advance(double delta) => _elapsed += delta;

    public void Finish() => End(IsComplete);
}
