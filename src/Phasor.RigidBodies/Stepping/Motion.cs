using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>An awake body during a step: its velocity, and how far it has come since the step began.</summary>
internal struct Motion
{
    public Vector2 Velocity;
    public float Spin, Turned;
    public Vector2 Moved;

    /// <summary>The cosine and sine of <see cref="Turned"/>, for joints.</summary>
    public Vector2 Turn;
}

/// <summary>A constraint as a damped spring, in the form of Erin Catto's "Soft Constraints" and "Solver2D".</summary>
/// <param name="BiasRate">The share of an error that is taken out in a second.</param>
/// <param name="MassScale">How much of the rigid impulse is applied.</param>
/// <param name="ImpulseScale">How much of the impulse so far is taken back.</param>
internal readonly record struct Softness(float BiasRate, float MassScale, float ImpulseScale)
{
    /// <summary>Holds the velocity, and leaves errors alone.</summary>
    public static Softness Rigid => new(0, 1, 0);

    public static Softness Of(float frequency, float dampingRatio, float time)
    {
        float omega = MathF.Tau * frequency;
        float damping = 2 * dampingRatio + time * omega;
        float stiffness = time * omega * damping;
        return new(omega / damping, stiffness / (1 + stiffness), 1 / (1 + stiffness));
    }
}
