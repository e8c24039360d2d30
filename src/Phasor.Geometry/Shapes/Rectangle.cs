using System.Numerics;

namespace Phasor.Geometry;

/// <summary>An axis-aligned rectangle. Its outline runs clockwise from its top-left corner.</summary>
/// <param name="X">The left edge.</param>
/// <param name="Y">The top edge.</param>
/// <param name="Width">The extent to the right.</param>
/// <param name="Height">The extent downwards.</param>
public readonly record struct Rectangle(float X, float Y, float Width, float Height) : IShape
{
    /// <summary>Makes a rectangle from its top-left corner and its size.</summary>
    public Rectangle(Vector2 topLeft, Vector2 size) : this(topLeft.X, topLeft.Y, size.X, size.Y)
    {
    }

    /// <summary>The rectangle's left edge.</summary>
    public float Left => X;

    /// <summary>The rectangle's top edge.</summary>
    public float Top => Y;

    /// <summary>The rectangle's right edge.</summary>
    public float Right => X + Width;

    /// <summary>The rectangle's bottom edge.</summary>
    public float Bottom => Y + Height;

    /// <summary>The rectangle's top-left corner.</summary>
    public Vector2 TopLeft => new(X, Y);

    /// <summary>The rectangle's top-right corner.</summary>
    public Vector2 TopRight => new(Right, Y);

    /// <summary>The rectangle's bottom-left corner.</summary>
    public Vector2 BottomLeft => new(X, Bottom);

    /// <summary>The rectangle's bottom-right corner.</summary>
    public Vector2 BottomRight => new(Right, Bottom);

    /// <summary>The rectangle's width and height.</summary>
    public Vector2 Size => new(Width, Height);

    /// <summary>The rectangle's centre.</summary>
    public Vector2 Center => TopLeft + Size / 2;

    /// <summary>Whether the rectangle has no area.</summary>
    public bool IsEmpty => !(Width > 0 && Height > 0);

    /// <inheritdoc/>
    public float Area => IsEmpty ? 0 : Width * Height;

    /// <inheritdoc/>
    public float Perimeter => 2 * (MathF.Abs(Width) + MathF.Abs(Height));

    Rectangle IShape.Bounds => this;

    bool IOutline.IsClosed => true;

    /// <summary>Makes a rectangle around a point.</summary>
    public static Rectangle FromCenter(Vector2 center, Vector2 size) => new(center - size / 2, size);

    /// <summary>The smallest rectangle that holds all the points; all zeros if there are none.</summary>
    public static Rectangle FromPoints(params ReadOnlySpan<Vector2> points)
    {
        if (points.IsEmpty)
            return default;

        Vector2 min = points[0];
        Vector2 max = points[0];
        foreach (var point in points)
        {
            min = Vector2.Min(min, point);
            max = Vector2.Max(max, point);
        }

        return new(min, max - min);
    }

    /// <summary>Whether the point is inside or on an edge. A rectangle without area contains nothing.</summary>
    public bool Contains(Vector2 point) => !IsEmpty && point.X >= X && point.X <= Right && point.Y >= Y && point.Y <= Bottom;

    /// <summary>Whether the other rectangle lies wholly inside this one.</summary>
    public bool Contains(Rectangle other) => Contains(other.TopLeft) && Contains(other.BottomRight);

    /// <inheritdoc/>
    public Vector2 GetPointAt(float fraction) => PolygonMath.PointAt([TopLeft, TopRight, BottomRight, BottomLeft], fraction);

    /// <inheritdoc/>
    public Vector2 GetRandomPoint(RandomSource random) => TopLeft + Size * new Vector2(random.Fraction(), random.Fraction());

    /// <summary>The rectangle's four corners as a polygon.</summary>
    public Polygon ToPolygon() => new(TopLeft, TopRight, BottomRight, BottomLeft);

    /// <summary>The area that both rectangles cover; all zeros if they do not touch.</summary>
    public Rectangle Intersection(Rectangle other)
    {
        var min = Vector2.Max(TopLeft, other.TopLeft);
        var max = Vector2.Min(BottomRight, other.BottomRight);
        return IsEmpty || other.IsEmpty || max.X < min.X || max.Y < min.Y ? default : new(min, max - min);
    }

    /// <summary>The smallest rectangle that holds both.</summary>
    public Rectangle Union(Rectangle other) => FromPoints(TopLeft, BottomRight, other.TopLeft, other.BottomRight);

    /// <summary>A copy of this rectangle, moved by an offset.</summary>
    public Rectangle Offset(Vector2 by) => new(TopLeft + by, Size);

    /// <summary>This rectangle with each side moved outwards; negative amounts shrink it.</summary>
    public Rectangle Inflate(float x, float y) => new(X - x, Y - y, Width + 2 * x, Height + 2 * y);

    /// <summary>The axis-aligned rectangle around this one's transformed corners.</summary>
    public Rectangle GetBounds(Matrix3x2 transform) => FromPoints(
        PortableMath.Transform(TopLeft, transform),
        PortableMath.Transform(TopRight, transform),
        PortableMath.Transform(BottomLeft, transform),
        PortableMath.Transform(BottomRight, transform));

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"Rectangle({X}, {Y}, {Width}, {Height})");
}
