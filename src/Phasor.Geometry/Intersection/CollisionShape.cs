using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.Geometry;

/// <summary>A buffer for the corners of a line, a triangle or a rectangle.</summary>
[InlineArray(4)]
internal struct CornerBuffer
{
    private Vector2 _first;
}

/// <summary>Any shape in one of two forms, straight-edged or round, so that three tests serve every pair of shapes.</summary>
internal readonly ref struct CollisionShape
{
    private const int CornersOfUnknownShape = 128;

    private CollisionShape(ReadOnlySpan<Vector2> points) => Points = points;

    private CollisionShape(Ellipse oval) => Ellipse = oval;

    /// <summary>The corners of a straight-edged shape. Two make a line.</summary>
    public ReadOnlySpan<Vector2> Points { get; }

    /// <summary>A round shape, which always has an area.</summary>
    public Ellipse? Ellipse { get; }

    public int EdgeCount => Points.Length == 2 ? 1 : Points.Length;

    public static CollisionShape Of<T>(T shape, Span<Vector2> buffer) where T : IShape => shape switch
    {
        Line line => FromPoints(buffer, line.Start, line.End),
        Triangle triangle => FromPoints(buffer, triangle.A, triangle.B, triangle.C),
        Rectangle { Width: < 0 } or Rectangle { Height: < 0 } => FromPoints(buffer),
        Rectangle box => FromPoints(buffer, box.TopLeft, box.TopRight, box.BottomRight, box.BottomLeft),
        Circle circle => FromEllipse(buffer, new(circle.Center, new(circle.Diameter))),
        Ellipse ellipse => FromEllipse(buffer, ellipse),
        Polygon polygon => new(polygon.Points),
        null => throw new ArgumentNullException(nameof(shape)),
        _ => new(shape.GetPoints(CornersOfUnknownShape)),
    };

    public Line Edge(int index) => PolygonMath.Edge(Points, index);

    private static CollisionShape FromEllipse(Span<Vector2> buffer, Ellipse oval) =>
        oval.IsEmpty ? FromPoints(buffer, oval.Center - oval.Radii, oval.Center + oval.Radii) : new(oval);

    private static CollisionShape FromPoints(Span<Vector2> buffer, params ReadOnlySpan<Vector2> points)
    {
        points.CopyTo(buffer);
        return new(buffer[..points.Length]);
    }
}
