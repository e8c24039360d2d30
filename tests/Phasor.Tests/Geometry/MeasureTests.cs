namespace Phasor.Tests;

[Category("Quick")]
public sealed class MeasureTests
{
    private static readonly Vector2 By = new(3, -7);
    private static readonly Circle Disc = new(1, 2, 5);
    private static readonly Ellipse Oval = new(1, 2, 10, 6);
    private static readonly Triangle Wedge = new(0, 0, 4, 0, 0, 3);
    private static readonly Rectangle Box = new(1, 2, 4, 3);
    private static readonly Line Slant = new(1, 2, 4, 6);
    private static readonly Polygon Corner = new([0, 0, 4, 0, 4, 2, 2, 2, 2, 4, 0, 4]);

    private static IEnumerable<TestCaseData> Shapes =>
    [
        new(Disc, Disc.Offset(By), 78.54f, 31.416f, new Vector2(1, 7), new Vector2(1, 2)),
        new(Oval, Oval.Offset(By), 47.124f, 25.527f, new Vector2(1, 5), new Vector2(1, 2)),
        new(Wedge, Wedge.Offset(By), 6f, 12f, new Vector2(3, 0), new Vector2(4 / 3f, 1)),
        new(Box, Box.Offset(By), 12f, 14f, new Vector2(4.5f, 2), new Vector2(3, 3.5f)),
        new(Slant, Slant.Offset(By), 0f, 5f, new Vector2(1.75f, 3), new Vector2(2.5f, 4)),
        new(Corner, Corner.Offset(By), 12f, 16f, new Vector2(4, 0), new Vector2(5 / 3f)),
    ];

    [TestCaseSource(nameof(Shapes))]
    public void ShapeIsMeasuredMovedAndSampled(IShape shape, IShape moved, float area, float perimeter, Vector2 quarter, Vector2 middle)
    {
        var random = new RandomSource(1);
        Vector2[] points = [.. Enumerable.Range(0, 2000).Select(_ => shape.GetRandomPoint(random))];

        Assert.That(new Vector2(shape.Area, shape.Perimeter), Near.To(area, perimeter));
        Assert.That(shape.GetPointAt(0.25f), Near.To(quarter));
        Assert.That(moved.GetPointAt(0.25f), Near.To(quarter + By));
        Assert.That(moved.Bounds, Near.To(shape.Bounds.Offset(By)));
        Assert.That((points.All(shape.Contains), shape.Contains(shape.Bounds.BottomRight + Vector2.One)), Is.EqualTo((true, false)));
        Assert.That(points.Aggregate(Vector2.Add) / points.Length, Near.To(middle, 0.15f));
        Assert.That(Rectangle.FromPoints(points), Near.To(shape.Bounds, 0.4f));
    }

    [Test]
    public void AnglesRunClockwiseOnTheScreen()
    {
        Assert.That(new Line(0, 0, 0, 5).Angle, Is.EqualTo(90).Within(1e-4));
        Assert.That(Wedge.Rotate(Angles.QuarterTurn, Vector2.Zero).B, Near.To(0, 4));
        Assert.That(Wedge.Rotate(MathF.PI).A, Near.To(2, 2), "about the centre of the circle inside it");
        Assert.That(Wedge.Centroid, Near.To(4 / 3f, 1));
    }

    [Test]
    public void SignIsEitherAboutHalfOfTheTime()
    {
        var random = new RandomSource(1);
        int[] signs = [.. Enumerable.Range(0, 1000).Select(_ => random.Sign())];

        Assert.That(signs.Distinct(), Is.EquivalentTo([-1, 1]));
        Assert.That(signs.Sum(), Is.InRange(-100, 100));
    }
}
