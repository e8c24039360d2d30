namespace Phasor.Physics;

/// <summary>A body's collision with the world bounds.</summary>
public readonly record struct BoundsHit
{
    /// <summary>The body that hit the bounds.</summary>
    public Body Body { get; internal init; }

    /// <summary>The sides of the body that hit the bounds.</summary>
    public BodySides Sides { get; internal init; }
}
