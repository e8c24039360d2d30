using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.Geometry;

/// <summary>Room for the corners of a line, a triangle or a rectangle.</summary>
[InlineArray(4)]
internal struct FewCorners
{
    private Vector2 _first;
}

/// <summary>Any shape in one of two forms, straight-edged or round, so that three tests serve every pair of shapes.</summary>
internal readonly ref struct Figure
{
    private const int CornersOfUnknownShape = 128;

    private Figure(ReadOnlySpan<Vector2> points) => Points = points;

    private Figure(Ellipse oval) => Oval = oval;

    /// <summary>The corners of a straight-edged figure. Two make a line.</summary>
    public ReadOnlySpan<Vector2> Points { get; }

    /// <summary>A round figure, which always has an area.</summary>
    public Ellipse? Oval { get; }

    public int EdgeCount => Points.Length == 2 ? 1 : Points.Length;

    public static Figure Of<T>(T shape, Span<Vector2> room) where T : IShape => shape switch
    {
        Line line => Straight(room, line.Start, line.End),
        Triangle triangle => Straight(room, triangle.A, triangle.B, triangle.C),
        Rectangle { Width: < 0 } or Rectangle { Height: < 0 } => Straight(room),
        Rectangle box => Straight(room, box.TopLeft, box.TopRight, box.BottomRight, box.BottomLeft),
        Circle circle => Round(room, new(circle.Center, new(circle.Diameter))),
        Ellipse ellipse => Round(room, ellipse),
        Polygon polygon => new(polygon.Points),
        null => throw new ArgumentNullException(nameof(shape)),
        _ => new(shape.GetPoints(CornersOfUnknownShape)),
    };

    public Line Edge(int index) => Corners.Edge(Points, index);

    private static Figure Round(Span<Vector2> room, Ellipse oval) =>
        oval.IsEmpty ? Straight(room, oval.Center - oval.Radii, oval.Center + oval.Radii) : new(oval);

    private static Figure Straight(Span<Vector2> room, params ReadOnlySpan<Vector2> points)
    {
        points.CopyTo(room);
        return new(room[..points.Length]);
    }
}
