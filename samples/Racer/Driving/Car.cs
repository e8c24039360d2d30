using System.Numerics;
using Phasor.Geometry;

namespace Racer;

/// <summary>What the tyres are on.</summary>
/// <param name="Grip">The share of their grip that they keep.</param>
/// <param name="Drag">The share of its speed that the car loses in a second.</param>
public readonly record struct Surface(float Grip, float Drag)
{
    public static Surface Asphalt => new(Grip: 1, Drag: 0.8f);

    public static Surface Grass => new(Grip: 0.6f, Drag: 2.1f);
}

/// <summary>
/// A car as two axles. Each pushes against its own sideways slip, but only as hard as its grip allows: past that it slides.
/// Distances are pixels and times are seconds.
/// </summary>
public sealed class Car(Vector2 position, float heading)
{
    public const float Wheelbase = 44, TopSpeed = Engine / 0.8f, PixelsPerMetre = 17;

    private const float Engine = 560, Brakes = 900, Reverse = 260, HandbrakeDrag = 160;

    // The rear has more grip than the front, so left alone the car straightens out.
    private const float FrontGrip = 1500, RearGrip = 1750, HandbrakeGrip = 0.42f, TyreStiffness = 20;
    private const float SteeringSpeed = 7, TightestTurn = 85, HardestCorner = 1300, CounterSteer = 0.45f;

    private float _steer, _yawRate;

    public Vector2 Position { get; private set; } = position;

    /// <summary>Where its nose points, in radians.</summary>
    public float Heading { get; private set; } = heading;

    public Vector2 Velocity { get; private set; }

    public float Speed => Velocity.Length();

    /// <summary>How far its front wheels are turned, in radians.</summary>
    public float WheelAngle { get; private set; }

    /// <summary>The angle from its nose to the way it is really going.</summary>
    public float DriftAngle => Speed < 60 ? 0 : Angles.ShortestBetween(Heading, Angles.Of(Velocity));

    /// <summary>How hard its rear tyres are sliding, from 0 to 1.</summary>
    public float Skid { get; private set; }

    /// <summary>How fast it turns at full lock, in radians a second: never so hard that the tyres let go by themselves.</summary>
    public static float TurnRateAt(float speed) => MathF.Min(speed / TightestTurn, HardestCorner / MathF.Max(speed, 1));

    public void Place(Vector2 position, float heading)
    {
        Position = position;
        Heading = heading;
        Velocity = default;
        _yawRate = 0;
        _steer = 0;
    }

    /// <summary>Moves it out of something that it has hit, and returns the speed of the impact.</summary>
    public float BounceOff(Vector2 wayOut)
    {
        var normal = Vector2.Normalize(wayOut);
        float impact = MathF.Max(0, -Vector2.Dot(Velocity, normal));
        Position += wayOut;
        Velocity += 1.35f * impact * normal;
        return impact;
    }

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

        float swing = _yawRate * Wheelbase / 2;
        var frontAxle = Angles.ToDirection(WheelAngle + Angles.QuarterTurn);
        var front = frontAxle * TyreForce(Vector2.Dot(new(forward, sideways + swing), frontAxle), FrontGrip * surface.Grip);
        float rear = TyreForce(sideways - swing, RearGrip * surface.Grip * (controls.Handbrake ? HandbrakeGrip : 1));

        var acceleration = (front + new Vector2(0, rear)) / 2 + new Vector2(Drive(controls, forward, seconds), 0) - local * surface.Drag;
        bool isBraking = controls.Handbrake || (controls.Throttle < -0.9f && forward > 0);
        Skid = MathF.Max(GameMath.Percent(MathF.Abs(sideways - swing), 60, 130), isBraking ? GameMath.Percent(Speed, 40, 250) : 0);
        _yawRate += (front.Y - rear) / Wheelbase * seconds;
        Velocity += Angles.Rotate(acceleration, Heading) * seconds;
        Heading += _yawRate * seconds;
        Position += Velocity * seconds;
    }

    private static float TyreForce(float slip, float grip) => -grip * PortableMath.Tanh(slip * TyreStiffness / grip);

    private static float Drive(Controls controls, float forward, float seconds)
    {
        float pedals = controls.Throttle * (controls.Throttle > 0 ? Engine : forward > 0 ? Brakes : Reverse);
        return controls.Handbrake ? pedals / 2 - Math.Clamp(forward / seconds, -HandbrakeDrag, HandbrakeDrag) : pedals;
    }
}
