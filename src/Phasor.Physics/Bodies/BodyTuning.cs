using System.Numerics;

namespace Phasor.Physics;

/// <summary>The settings that many bodies leave as they are, and other rare state. A body has none until it needs one of them.</summary>
internal sealed class BodyTuning
{
    public const float UsualMaxVelocity = 10_000, UsualMaxAngularVelocity = 1000;

    public Vector2 Acceleration { get; set; }

    public Vector2 Gravity { get; set; }

    public Vector2 Drag { get; set; }

    public float LinearDrag { get; set; }

    public bool UseDamping { get; set; }

    public Vector2 MaxVelocity { get; set; } = new(UsualMaxVelocity);

    public float? MaxSpeed { get; set; }

    public float Friction { get; set; } = 1;

    public float AngularVelocity { get; set; }

    public float AngularAcceleration { get; set; }

    public float AngularDrag { get; set; }

    public float MaxAngularVelocity { get; set; } = UsualMaxAngularVelocity;

    public bool? SlidesOnSlopes { get; set; }

    public Action<BoundsHit>? HitWorldBounds { get; set; }

    public Outline? Outline { get; set; }

    public List<Squeeze>? Squeezes { get; set; }

    public SpawnMotion? SpawnMotion { get; set; }
}
