using System.Numerics;
using Phasor.Geometry;
using Phasor.RigidBodies;

namespace Racer;

/// <summary>What the tyres are on.</summary>
/// <param name="Grip">The share of their grip that they keep.</param>
/// <param name="Drag">The share of its speed that the car loses in a second.</param>
public readonly record struct Surface(float Grip, float Drag)
{
    public static Surface Asphalt => new(Grip: 1, Drag: 0.8f);

    public static Surface Grass => new(Grip: 0.6f, Drag: 2.1f);
}

/// <summary>A rigid body that four tyres push on. Distances are pixels and times are seconds.</summary>
public sealed class Car
{
    public const float Wheelbase = 44, HalfTrack = 16, TopSpeed = Engine / 0.8f, PixelsPerMetre = 17;

    private const float Engine = 560, Brakes = 900, Reverse = 260, HandbrakeDrag = 160;

    // The rear has more grip than the front, so left alone the car straightens out.
    private const float FrontGrip = 1500, RearGrip = 1750, HandbrakeGrip = 0.42f;
    private const float SteeringSpeed = 7, TightestTurn = 85, HardestCorner = 1300, CounterSteer = 0.45f;

    // With round ends it glances off what it hits. Its size also gives it its inertia, and so decides how eagerly it turns in.
    private const float HalfSpine = 19, HalfWidth = 18;

    private static readonly ShapeSettings Bodywork = new() { Friction = 0.1f, Bounce = 0.15f };
    private static readonly Tyre[] FrontTyres = [new(new(Wheelbase / 2, -HalfTrack)), new(new(Wheelbase / 2, HalfTrack))];
    private static readonly Tyre[] RearTyres = [new(new(-Wheelbase / 2, -HalfTrack)), new(new(-Wheelbase / 2, HalfTrack))];

    private float _steer;

    /// <summary>Makes a car of a body that has no shape yet.</summary>
    public Car(RigidBody body) => Body = body.AddCapsule(new(-HalfSpine, 0), new(HalfSpine, 0), HalfWidth, Bodywork);

    public RigidBody Body { get; }

    public Vector2 Position => Body.Position;

    /// <summary>Where its nose points, in radians.</summary>
    public float Heading => Body.Rotation;

    public Vector2 Velocity => Body.Velocity;

    public float Speed => Velocity.Length();

    /// <summary>How far its front wheels are turned, in radians.</summary>
    public float WheelAngle { get; private set; }

    /// <summary>The angle from its nose to the way it is really going.</summary>
    public float DriftAngle => Speed < 60 ? 0 : Angles.ShortestBetween(Heading, Angles.Of(Velocity));

    /// <summary>How hard its rear tyres are sliding, from 0 to 1.</summary>
    public float Skid { get; private set; }

    /// <summary>How fast it turns at full lock, in radians a second: never so hard that the tyres let go by themselves.</summary>
    public static float TurnRateAt(float speed) => MathF.Min(speed / TightestTurn, HardestCorner / MathF.Max(speed, 1));

    public void Place(Vector2 position, float heading, float speed = 0)
    {
        Body.Position = position;
        Body.Rotation = heading;
        Body.Velocity = Angles.ToDirection(heading) * speed;
        Body.AngularVelocity = 0;
        _steer = 0;
    }

    /// <summary>Sets the forces on it for its world's next step.</summary>
    public void Step(Controls controls, Surface surface, float seconds)
    {
        var local = Angles.Rotate(Velocity, -Heading);
        float forward = local.X;
        float sideways = local.Y;

        // Keys are all or nothing, so the wheel takes a moment to turn. In a slide it also leans into the drift, as a driver would.
        _steer = GameMath.MoveTowards(_steer, controls.Steer, SteeringSpeed * seconds);
        float pace = MathF.Max(MathF.Abs(forward), 1);
        float slide = forward > 0 ? DriftAngle - Math.Clamp(DriftAngle, -0.2f, 0.2f) : 0;
        WheelAngle = PortableMath.Atan(_steer * TurnRateAt(pace) * Wheelbase / pace) + CounterSteer * slide;

        // The pedals work on the rear tyres alone, so each of those does the work of two.
        float drive = 2 * Drive(controls, forward, seconds);
        foreach (var tyre in FrontTyres)
            tyre.Push(Body, WheelAngle, FrontGrip * surface.Grip, drive: 0);
        foreach (var tyre in RearTyres)
            tyre.Push(Body, wheelAngle: 0, RearGrip * surface.Grip * (controls.Handbrake ? HandbrakeGrip : 1), drive);
        Body.ApplyForce(-Velocity * (surface.Drag * Body.Mass));

        float swing = Body.AngularVelocity * Wheelbase / 2;
        bool isBraking = controls.Handbrake || (controls.Throttle < -0.9f && forward > 0);
        Skid = MathF.Max(GameMath.Percent(MathF.Abs(sideways - swing), 60, 130), isBraking ? GameMath.Percent(Speed, 40, 250) : 0);
    }

    private static float Drive(Controls controls, float forward, float seconds)
    {
        float pedals = controls.Throttle * (controls.Throttle > 0 ? Engine : forward > 0 ? Brakes : Reverse);
        return controls.Handbrake ? pedals / 2 - Math.Clamp(forward / seconds, -HandbrakeDrag, HandbrakeDrag) : pedals;
    }
}
