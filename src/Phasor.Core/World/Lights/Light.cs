using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>A light that shines on a scene's lit objects from a point above it, all round or in a cone.</summary>
public sealed class Light
{
    private float? _z;

    internal Light(float x, float y, float radius, Color color, float intensity)
    {
        Position = new(x, y);
        Radius = radius;
        Color = color;
        Intensity = intensity;
    }

    /// <summary>The light's position in world pixels, or its offset from its <see cref="FollowTarget"/>.</summary>
    public Vector2 Position { get; set => field = Guard.Finite(value); }

    /// <summary>The horizontal part of the light's <see cref="Position"/>, in world pixels.</summary>
    public float X { get => Position.X; set => Position = Position with { X = value }; }

    /// <summary>The vertical part of the light's <see cref="Position"/>, in world pixels.</summary>
    public float Y { get => Position.Y; set => Position = Position with { Y = value }; }

    /// <summary>The light's height above the scene, in world pixels. A low light grazes. Defaults to a tenth of its radius.</summary>
    public float Z { get => _z ?? Radius / 10; set => _z = Guard.Finite(value); }

    /// <summary>How far the light reaches in world pixels, with its height counted.</summary>
    public float Radius { get; set => field = Guard.NotNegative(value); }

    /// <summary>The light's colour. The alpha is not used.</summary>
    public Color Color { get; set; }

    /// <summary>What the light's colour is multiplied by. It may be above 1, or below 0 to darken.</summary>
    public float Intensity { get; set => field = Guard.Finite(value); }

    /// <summary>How far the light moves with the camera: 0 fixes it to the screen. Defaults to 1.</summary>
    public Vector2 ScrollFactor { get; set => field = Guard.Finite(value); } = Vector2.One;

    /// <summary>Whether the light shines. Defaults to true.</summary>
    public bool Visible { get; set; } = true;

    /// <summary>Where the light's cone points, in radians clockwise from the right. Defaults to 0.</summary>
    public float Rotation { get; set => field = Guard.Finite(value); }

    /// <summary>The light's <see cref="Rotation"/> in degrees. Defaults to 0.</summary>
    public float Angle { get => Angles.ToDegrees(Rotation); set => Rotation = Angles.ToRadians(Guard.Finite(value)); }

    /// <summary>The width of the light's cone from edge to edge, in degrees up to 360, which is all round. Defaults to 360.</summary>
    public float ConeAngle { get; set => field = Guard.InRange(value, 0, 360); } = 360;

    /// <summary>
    /// The fraction of the light's cone, from the edges in, over which it fades; clamped to the range 0 to 1. Defaults to 0.5.
    /// </summary>
    public float ConeSoftness { get; set => field = Guard.Fraction(value, nameof(ConeSoftness)); } = 0.5f;

    /// <summary>Whether the scene's shadow casters block the light. Defaults to true.</summary>
    public bool CastsShadows { get; set; } = true;

    /// <summary>The radius of the lamp itself, in world pixels, which blurs the edges of shadows. Defaults to 0, for hard ones.</summary>
    public float ShadowSoftness { get; set => field = Guard.NotNegative(value); }

    /// <summary>
    /// The object that the light follows, from which its position and rotation count. It goes out when the object is destroyed. Defaults to
    /// null.
    /// </summary>
    public GameObject? FollowTarget { get; set; }

    /// <summary>The light's position in world pixels, with any <see cref="FollowTarget"/> counted.</summary>
    public Vector2 WorldPosition => FollowTarget is null ? Position : PortableMath.Transform(Position, FollowTarget.WorldTransform);

    /// <summary>The direction of its cone, and the cosines at which that begins and is full.</summary>
    internal Vector4 Cone
    {
        get
        {
            if (ConeAngle >= 360)
                return new(0, 0, -3, -2);
            var direction = PortableMath.TransformNormal(Angles.ToDirection(Rotation), FollowTarget?.WorldTransform ?? Matrix3x2.Identity);
            float half = Angles.ToRadians(ConeAngle / 2);
            float edge = PortableMath.Cos(half);
            float full = MathF.Max(PortableMath.Cos(half * (1 - ConeSoftness)), edge + 1e-5f);
            return new(direction / MathF.Max(direction.Length(), 1e-9f), edge, full);
        }
    }
}
