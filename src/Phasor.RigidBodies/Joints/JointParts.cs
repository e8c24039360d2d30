namespace Phasor.RigidBodies;

/// <summary>A spring, by how it swings, so that it suits any mass.</summary>
public readonly record struct Spring
{
    /// <summary>Makes a spring.</summary>
    /// <param name="frequency">Swings a second: about 1 for something slack, and 5 for a car's suspension.</param>
    /// <param name="dampingRatio">0 swings for ever, and 1 comes to rest without overshooting.</param>
    public Spring(float frequency, float dampingRatio = 0.7f)
    {
        Frequency = Guard.InRange(frequency, 1e-3f, 1e4f, nameof(frequency));
        DampingRatio = Guard.NotNegative(dampingRatio, nameof(dampingRatio));
    }

    /// <summary>The spring's frequency, in hertz.</summary>
    public float Frequency { get; }

    /// <summary>The spring's damping ratio: 0 swings for ever, and 1 comes to rest without overshooting.</summary>
    public float DampingRatio { get; }
}

/// <summary>Drives a joint at a speed. With a speed of 0 it is a brake, or friction.</summary>
public readonly record struct JointMotor
{
    /// <summary>Makes a motor.</summary>
    /// <param name="speed">In radians a second for a joint that turns, and else in pixels.</param>
    /// <param name="strength">The most torque, or force, that it has. By default that is all that it needs.</param>
    public JointMotor(float speed, float strength = float.MaxValue)
    {
        Speed = Guard.InRange(speed, -Tuning.MostSpeed, Tuning.MostSpeed, nameof(speed));
        Strength = Guard.NotNegative(strength, nameof(strength));
    }

    /// <summary>The motor's speed: in radians per second for a joint that turns, and otherwise in pixels per second.</summary>
    public float Speed { get; }

    /// <summary>The maximum torque, or force, that the motor applies.</summary>
    public float Strength { get; }
}
