namespace Phasor.RigidBodies;

/// <summary>The simulation's fixed lengths and speeds, in pixels and seconds. They suit bodies from about 5 to 500 pixels.</summary>
internal static class Tuning
{
    /// <summary>A gap or an overlap below this does not count.</summary>
    public const float Slop = 0.25f;

    /// <summary>Shapes this near have a contact already, so that the solver stops them before they overlap.</summary>
    public const float Speculation = 4 * Slop;

    /// <summary>How far a shape moves before the tree has to know.</summary>
    public const float TreeMargin = 4;

    /// <summary>How fast overlapping bodies part at most.</summary>
    public const float PushSpeed = 150;

    /// <summary>A slower contact neither bounces nor is a hit.</summary>
    public const float BounceSpeed = 50;

    public const float SleepSpeed = 2.5f, SleepTime = 0.5f;

    public const float MostSpeed = 100_000, MostSpin = 100;

    /// <summary>How far a shape reaches from its body's position at most. Beyond that, its inertia is more than a float.</summary>
    public const float MostReach = 1e7f;

    /// <summary>The greatest force, torque or impulse that is taken.</summary>
    public const float MostPush = 1e18f;
}
