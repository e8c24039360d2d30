using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.Geometry;

/// <summary>
/// Deterministic maths: the same bits on every processor and operating system, with the JIT or ahead-of-time compilation. Use it in
/// place of <see cref="Math"/>, <see cref="MathF"/> and the System.Numerics methods of the same names wherever a result affects play.
/// </summary>
/// <remarks>
/// It uses only the operations that IEEE 754 defines exactly, and never a fused multiply-add. Infinities, zeros and NaN give what
/// <see cref="Math"/> gives. A float result is within 1 unit in the last place of <see cref="Math"/>'s, and a double result within 3.
/// </remarks>
public static partial class PortableMath
{
    // A thousandth of a degree, as in Matrix3x2.CreateRotation.
    private const float QuarterTurnTolerance = 0.001f * MathF.PI / 180;

    /// <summary>Interpolates linearly. An amount of 0 gives exactly <paramref name="from"/>, and 1 exactly <paramref name="to"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Lerp(float from, float to, float amount) => amount == 1 ? to : from + (to - from) * amount;

    /// <inheritdoc cref="Lerp(float, float, float)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Lerp(double from, double to, double amount) => amount == 1 ? to : from + (to - from) * amount;

    /// <inheritdoc cref="Lerp(float, float, float)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector2 Lerp(Vector2 from, Vector2 to, float amount) => amount == 1 ? to : from + (to - from) * new Vector2(amount);

    /// <inheritdoc cref="Lerp(float, float, float)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 Lerp(Vector3 from, Vector3 to, float amount) => amount == 1 ? to : from + (to - from) * amount;

    /// <inheritdoc cref="Lerp(float, float, float)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector4 Lerp(Vector4 from, Vector4 to, float amount) => amount == 1 ? to : from + (to - from) * new Vector4(amount);

    /// <summary>Transforms a point by a matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector2 Transform(Vector2 position, Matrix3x2 matrix) => new(
        matrix.M11 * position.X + matrix.M21 * position.Y + matrix.M31, matrix.M12 * position.X + matrix.M22 * position.Y + matrix.M32);

    /// <summary>Transforms a direction by a matrix, leaving out the translation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector2 TransformNormal(Vector2 normal, Matrix3x2 matrix) =>
        new(matrix.M11 * normal.X + matrix.M21 * normal.Y, matrix.M12 * normal.X + matrix.M22 * normal.Y);

    /// <summary>Transforms a vector by a matrix. For a 3D point, pass a W of 1; for a direction, 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector4 Transform(Vector4 vector, Matrix4x4 matrix) =>
        matrix.X * vector.X + matrix.Y * vector.Y + matrix.Z * vector.Z + matrix.W * vector.W;

    /// <summary>Reflects a vector off a surface whose normal has a length of 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector2 Reflect(Vector2 vector, Vector2 normal) => vector - normal * (2 * Vector2.Dot(vector, normal));

    /// <summary>The matrix that rotates clockwise about (0, 0). Within 0.001° of a quarter turn it is exactly that turn.</summary>
    public static Matrix3x2 CreateRotation(float radians)
    {
        var (sin, cos) = SinCos(radians);

        // So near an axis, the other of the two has already rounded to 1 or -1.
        if (MathF.Abs(sin) < QuarterTurnTolerance)
            sin = 0;
        if (MathF.Abs(cos) < QuarterTurnTolerance)
            cos = 0;
        return new(cos, sin, -sin, cos, 0, 0);
    }

    /// <summary>The matrix that rotates clockwise about a point. Within 0.001° of a quarter turn it is exactly that turn.</summary>
    public static Matrix3x2 CreateRotation(float radians, Vector2 centerPoint)
    {
        var rotation = CreateRotation(radians);
        rotation.Translation = centerPoint - TransformNormal(centerPoint, rotation);
        return rotation;
    }

    /// <summary>The 3D matrix that rotates about an axis whose length is 1, such as <see cref="Vector3.UnitX"/>.</summary>
    public static Matrix4x4 CreateFromAxisAngle(Vector3 axis, float radians)
    {
        var (sin, cos) = SinCos(radians);
        return Matrix4x4.Create(Rotate(Vector3.UnitX), Rotate(Vector3.UnitY), Rotate(Vector3.UnitZ), Vector4.UnitW);

        Vector4 Rotate(Vector3 vector)
        {
            var along = axis * Vector3.Dot(axis, vector);
            return new(along + (vector - along) * cos + Vector3.Cross(axis, vector) * sin, 0);
        }
    }

    /// <summary>The 3D matrix that applies one and then another. The product of two <see cref="Matrix3x2"/> is portable as it is.</summary>
    public static Matrix4x4 Multiply(Matrix4x4 first, Matrix4x4 second) =>
        Matrix4x4.Create(Transform(first.X, second), Transform(first.Y, second), Transform(first.Z, second), Transform(first.W, second));

    // The nearest whole number to a value below 2^31. Adding 1.5 * 2^52 pushes the fraction out of a double, and leaves the integer in
    // its low bits, which is quicker than a conversion.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Nearest(double value, out int integer)
    {
        const double Shift = 3L << 51;
        double shifted = value + Shift;
        integer = (int)BitConverter.DoubleToInt64Bits(shifted);
        return shifted - Shift;
    }
}
