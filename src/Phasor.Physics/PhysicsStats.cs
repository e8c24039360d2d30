namespace Phasor.Physics;

/// <summary>How much work a step of arcade physics did.</summary>
public readonly record struct PhysicsStats
{
    /// <summary>How many bodies the step looked at. Static and resting ones are left out until something changes them.</summary>
    public int SteppedBodies { get; internal init; }

    /// <summary>How many pairs of dynamic bodies were near enough to be tested, of those that a collider or an overlap joins.</summary>
    public int Pairs { get; internal init; }
}
