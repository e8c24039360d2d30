using System.Numerics;

namespace Phasor.Geometry;

/// <summary>Helpers for angles, which are radians, clockwise on screen from the right, unless a name says degrees.</summary>
public static class Angles
{
    /// <summary>A right angle, in radians.</summary>
    public const float QuarterTurn = MathF.PI / 2;

    /// <summary>Converts degrees to radians. Multiples of 90 give exact multiples of <see cref="QuarterTurn"/>.</summary>
    public static float ToRadians(float degrees) => degrees / 90 * QuarterTurn;

    /// <summary>Converts radians to degrees.</summary>
    public static float ToDegrees(float radians) => radians / QuarterTurn * 90;

    /// <summary>Wraps an angle in radians to the range from -π up to but not including π.</summary>
    public static float Wrap(float radians) => GameMath.Wrap(radians, -MathF.PI, MathF.PI);

    /// <summary>Wraps an angle in degrees to the range from -180 up to but not including 180.</summary>
    public static float WrapDegrees(float degrees) => GameMath.Wrap(degrees, -180, 180);

    /// <summary>Wraps an angle in radians to the range from 0 up to but not including 2π.</summary>
    public static float Normalize(float radians) => GameMath.Wrap(radians, 0, MathF.Tau);

    /// <summary>The smallest turn that leads from one angle to another, all in radians; positive is clockwise.</summary>
    public static float ShortestBetween(float from, float to) => Wrap(to - from);

    /// <summary>The smallest turn, in degrees, that leads from one angle in degrees to another.</summary>
    public static float ShortestBetweenDegrees(float from, float to) => WrapDegrees(to - from);

    /// <summary>Turns the shorter way towards a target, by at most <paramref name="maxStep"/> radians. The result is not wrapped.</summary>
    public static float RotateTowards(float current, float target, float maxStep)
    {
        Guard.NotNegative(maxStep, nameof(maxStep));
        return current + Math.Clamp(ShortestBetween(current, target), -maxStep, maxStep);
    }

    /// <summary>The angle that a vector points in, in radians; 0 for a zero vector.</summary>
    public static float Of(Vector2 direction) => PortableMath.Atan2(direction.Y, direction.X);

    /// <summary>The direction in which one point lies from another, in radians.</summary>
    public static float Between(Vector2 from, Vector2 to) => Of(to - from);

    /// <summary>The vector of length 1 that points along an angle.</summary>
    public static Vector2 ToDirection(float radians)
    {
        var (sin, cos) = PortableMath.SinCos(radians);
        return new(cos, sin);
    }

    /// <summary>Rotates a point by an angle in radians about another, by default about (0, 0).</summary>
    public static Vector2 Rotate(Vector2 point, float radians, Vector2 about = default)
    {
        var (sin, cos) = PortableMath.SinCos(radians);
        var offset = point - about;
        return about + new Vector2(offset.X * cos - offset.Y * sin, offset.X * sin + offset.Y * cos);
    }
}
