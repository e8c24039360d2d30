using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>How far something is scrolled one way. It counts in doubles, since a long list outgrows a float's whole pixels.</summary>
internal struct ScrollAxis
{
    // In milliseconds: the time in which a glide's way, or a fling's speed, falls to 1/e.
    private const double GlideTime = 50, FlingTime = 325;

    // In pixels a millisecond.
    private const double RestSpeed = 0.02;

    public double Offset { get; private set; }

    /// <summary>Where it is gliding to.</summary>
    public double Target { get; private set; }

    public double Most { get; private set; }

    /// <summary>In pixels a millisecond.</summary>
    public double Speed { get; set; }

    public readonly bool CanGo(bool isForward) => isForward ? Target < Most - 0.5 : Target > 0.5;

    public void SetMost(double most)
    {
        Most = most < 0.5 ? 0 : most;
        Offset = Math.Clamp(Offset, 0, Most);
        Target = Math.Clamp(Target, 0, Most);
    }

    public void JumpTo(double offset)
    {
        GlideTo(offset);
        Offset = Target;
    }

    public void GlideTo(double offset)
    {
        Target = Math.Clamp(offset, 0, Most);
        Speed = 0;
    }

    /// <summary>Glides as little as shows a stretch, which is measured from the start of the view as it is now.</summary>
    public void Reveal(double start, double end, double view)
    {
        // Of something that is longer than the view, the start matters more.
        GlideTo(Math.Min(Math.Max(Target, Offset + end - view), Offset + start));
    }

    public void Advance(double delta)
    {
        if (Speed != 0)
        {
            double next = Speed * PortableMath.Exp(-delta / FlingTime);
            JumpTo(Offset + (Speed - next) * FlingTime);
            Speed = Math.Abs(next) < RestSpeed || Offset == 0 || Offset == Most ? 0 : next;
        }
        else if (Offset != Target)
        {
            Offset = Target + (Offset - Target) * PortableMath.Exp(-delta / GlideTime);
            Offset = Math.Abs(Offset - Target) < 0.25 ? Target : Offset;
        }
    }
}
