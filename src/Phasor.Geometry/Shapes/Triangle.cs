using System.Numerics;

namespace Phasor.Geometry;

/// <summary>A triangle. Its outline runs from A through B and C.</summary>
/// <param name="A">The first corner.</param>
/// <param name="B">The second corner.</param>
/// <param name="C">The third corner.</param>
public readonly record struct Triangle(Vector2 A, Vector2 B, Vector2 C) : IShape
{
    /// <summary>Makes a triangle from the coordinates of its corners.</summary>
    public Triangle(float x1, float y1, float x2, float y2, float x3, float y3) : this(new(x1, y1), new(x2, y2), new Vector2(x3, y3))
    {
    }

    /// <summary>Whether the triangle has no area.</summary>
    public bool IsEmpty => PolygonMath.Cross(A, B, C) == 0;

    /// <inheritdoc/>
    public Rectangle Bounds => Rectangle.FromPoints(A, B, C);

    /// <summary>The triangle's area, which is positive if its corners run clockwise on screen.</summary>
    public float SignedArea => (float)(PolygonMath.Cross(A, B, C) / 2);

    /// <inheritdoc/>
    public float Area => MathF.Abs(SignedArea);

    /// <inheritdoc/>
    public float Perimeter => PolygonMath.Perimeter([A, B, C]);

    /// <summary>The triangle's centre of mass.</summary>
    public Vector2 Centroid => (A + B + C) / 3;

    /// <summary>The centre of the largest circle that fits inside the triangle.</summary>
    public Vector2 InCenter => Perimeter > 0
        ? A + ((B - A) * Vector2.Distance(A, C) + (C - A) * Vector2.Distance(A, B)) / Perimeter
        : A;

    bool IOutline.IsClosed => true;

    /// <summary>Makes a triangle of three equal sides that hangs down from its top corner.</summary>
    public static Triangle Equilateral(Vector2 top, float side) =>
        new(top, top + new Vector2(0.5f, MathF.Sqrt(0.75f)) * side, top + new Vector2(-0.5f, MathF.Sqrt(0.75f)) * side);

    /// <summary>Whether the point is inside or on an edge. A triangle without area contains nothing.</summary>
    public bool Contains(Vector2 point) => !IsEmpty && PolygonMath.Contains([A, B, C], point);

    /// <inheritdoc/>
    public Vector2 GetPointAt(float fraction) => PolygonMath.PointAt([A, B, C], fraction);

    /// <inheritdoc/>
    public Vector2 GetRandomPoint(RandomSource random)
    {
        // A point of the parallelogram, folded back into its near half.
        float u = random.Fraction();
        float v = random.Fraction();
        return u + v <= 1 ? A + (B - A) * u + (C - A) * v : A + (B - A) * (1 - u) + (C - A) * (1 - v);
    }

    /// <summary>A copy of this triangle, moved by an offset.</summary>
    public Triangle Offset(Vector2 by) => new(A + by, B + by, C + by);

    /// <summary>
    /// A copy of this triangle, rotated by an angle in radians about a point; by default about its <see cref="InCenter"/>.
    /// </summary>
    public Triangle Rotate(float radians, Vector2? about = null) => Transform(PortableMath.CreateRotation(radians, about ?? InCenter));

    /// <summary>This triangle with a matrix applied to each corner.</summary>
    public Triangle Transform(Matrix3x2 matrix) =>
        new(PortableMath.Transform(A, matrix), PortableMath.Transform(B, matrix), PortableMath.Transform(C, matrix));

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"Triangle({A.X}, {A.Y}, {B.X}, {B.Y}, {C.X}, {C.Y})");
}
