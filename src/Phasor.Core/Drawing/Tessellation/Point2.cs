using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor;

/// <summary>
/// A <see cref="Vector2"/> for the tessellator, with the same results. A browser's interpreter takes some forty steps to multiply one of
/// those by a number, and two for one of these.
/// </summary>
internal struct Point2
{
    public float X;
    public float Y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point2(float x, float y)
    {
        X = x;
        Y = y;
    }

    public static implicit operator Point2(Vector2 vector) => Unsafe.BitCast<Vector2, Point2>(vector);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 operator +(Point2 a, Point2 b) => new(a.X + b.X, a.Y + b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 operator -(Point2 a, Point2 b) => new(a.X - b.X, a.Y - b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 operator *(Point2 a, float scale) => new(a.X * scale, a.Y * scale);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 operator /(Point2 a, float divisor) => new(a.X / divisor, a.Y / divisor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Dot(Point2 a, Point2 b) => a.X * b.X + a.Y * b.Y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Cross(Point2 a, Point2 b) => a.X * b.Y - a.Y * b.X;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly float Length() => MathF.Sqrt(X * X + Y * Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsAt(Point2 other) => X == other.X && Y == other.Y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Point2 Transformed(in Matrix3x2 matrix) =>
        new(matrix.M11 * X + matrix.M21 * Y + matrix.M31, matrix.M12 * X + matrix.M22 * Y + matrix.M32);

    public readonly Vector2 ToVector() => Unsafe.BitCast<Point2, Vector2>(this);
}
