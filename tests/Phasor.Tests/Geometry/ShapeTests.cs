using CsCheck;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class ShapeTests
{
    private static readonly Polygon LShape = new([0, 0, 20, 0, 20, 10, 10, 10, 10, 30, 0, 30]);

    private static IEnumerable<TestCaseData> Measures =>
    [
        new(new Rectangle(1, 2, 30, 40), 1200f, 140f, new Rectangle(1, 2, 30, 40)),
        new(new Circle(5, 5, 10), 314.159f, 62.832f, new Rectangle(-5, -5, 20, 20)),
        new(new Ellipse(0, 0, 20, 10), 157.080f, 48.442f, new Rectangle(-10, -5, 20, 10)),
        new(new Triangle(0, 0, 0, 3, 4, 0), 6f, 12f, new Rectangle(0, 0, 4, 3)),
        new(new Line(4, 0, 0, 3), 0f, 5f, new Rectangle(0, 0, 4, 3)),
        new(LShape, 400f, 100f, new Rectangle(0, 0, 20, 30)),
    ];

    private static IShape[] Solids =>
        [new Rectangle(1, 2, 30, 40), new Circle(5, 5, 10), new Ellipse(3, 0, 90, 20), new Triangle(0, 0, 9, 33, 40, 5), LShape];

    private static IShape[] Degenerate =>
    [
        default(Rectangle), default(Circle), default(Ellipse), default(Triangle), default(Line), new Polygon(), new Polygon(Vector2.One),
        new Rectangle(1, 1, -5, 3), new Circle(1, 1, -2), new Ellipse(1, 1, 0, 8), new Ellipse(1, 1, 8, 0), new Triangle(0, 0, 1, 1, 2, 2),
        new Polygon([0, 0, 1, 1, 2, 2]),
    ];

    [TestCaseSource(nameof(Measures))]
    public void MeasuresItself(IShape shape, float area, float perimeter, Rectangle bounds)
    {
        Assert.That(new[] { shape.Area, shape.Perimeter }, Is.EqualTo(new[] { area, perimeter }).Within(1e-3));
        Assert.That(shape.Bounds, Near.To(bounds));
    }

    [Test]
    public void EllipsesCrossHoweverCloseTogetherTheCrossingsAre()
    {
        var wide = new Ellipse(0, 0, 4000, 100);
        var needle = new Ellipse(123.4f, 0, 1, 900_000);
        var small = new Ellipse(0, 0, 40, 20);

        var crossings = wide.GetCrossings(needle);

        Assert.That(crossings.Select(point => point.X).Order(), Is.EqualTo([122.9, 122.9, 123.9, 123.9]).Within(1e-3));
        Assert.That(crossings.Select(point => Math.Abs(point.Y)), Is.All.EqualTo(49.905).Within(2e-3));
        Assert.That(small.GetCrossings(new Ellipse(30, 0, 20, 50)), Is.EqualTo([new Vector2(20, 0)]), "touching at the side");
        Assert.That(small.GetCrossings(new Ellipse(0, 35, 20, 50)), Is.EqualTo([new Vector2(0, 10)]), "touching at the bottom");
        Assert.That(small.GetCrossings(new Ellipse(0, 0, 42, 22)), Is.Empty);
    }

    [Test]
    public void OutlinePointsAreEvenlySpaced([ValueSource(nameof(Solids))] IShape shape)
    {
        var points = shape.GetPoints(2000);
        float[] gaps =
            [.. points.Select((point, i) => Vector2.Distance(point, points[(i + 1) % points.Length]) * points.Length / shape.Perimeter)];

        Assert.That(gaps, Has.All.LessThan(1.01));
        Assert.That(gaps.Count(gap => gap < 0.99), Is.AtMost(6), "Only a gap that spans a corner is shorter.");
    }

    [Test]
    public void PointsEveryFewPixelsStartAtTheStart()
    {
        Assert.That(new Line(0, 0, 10, 0).GetDistancePoints(4).Select(point => point.X), Is.EqualTo(new[] { 0, 4, 8 }).Within(1e-4));
        Assert.That(new Line(0, 0, 10, 0).GetPoints(3).Select(point => point.X), Is.EqualTo(new[] { 0, 5, 10 }));
        Assert.That(
            new Rectangle(0, 0, 2, 2).GetDistancePoints(2), Is.EqualTo(new Vector2[] { new(0, 0), new(2, 0), new(2, 2), new(0, 2) }));
        Assert.That(() => new Line(0, 0, 1e9f, 0).GetDistancePoints(1), Throws.ArgumentException.With.Message.Contains("points"));
    }

    [Test]
    public void RandomPointsCoverTheAreaEvenly([ValueSource(nameof(Solids))] IShape shape)
    {
        var random = new RandomSource(1);
        var corner = new Rectangle(shape.Bounds.TopLeft, shape.Bounds.Size * 0.4f);
        var grid = Enumerable.Range(0, 250_000).Select(i => shape.Bounds.TopLeft + shape.Bounds.Size * new Vector2(i % 500, i / 500) / 500)
            .Where(shape.Contains).ToArray();

        Vector2[] points = [.. Enumerable.Range(0, 20_000).Select(_ => shape.GetRandomPoint(random))];

        Assert.That(points.All(shape.Contains));
        Assert.That(points.Count(corner.Contains) / 20_000.0, Is.EqualTo(grid.Count(corner.Contains) / (double)grid.Length).Within(0.015));
    }

    [Test]
    public void DegenerateShapesGiveFiniteAnswers([ValueSource(nameof(Degenerate))] IShape shape)
    {
        List<Vector2> answers =
        [
            new(shape.Area, shape.Perimeter), shape.Bounds.TopLeft, shape.Bounds.Size, shape.GetRandomPoint(new(1)), .. shape.GetPoints(7),
            .. shape.GetDistancePoints(1), .. Degenerate.Concat(Solids).SelectMany(other => shape.GetCrossings(other)),
        ];

        Assert.That(answers.Where(answer => !float.IsFinite(answer.X + answer.Y)), Is.Empty);
        Assert.That(shape.Contains(new(50, -9)) || shape.Intersects(new Circle(50, -9, 1)), Is.False);
    }

    [Test]
    public void LineOfNoLengthGivesFiniteAnswers()
    {
        var dot = new Line(4, 4, 4, 4);

        Assert.That(
            (dot.Slope, dot.PerpendicularSlope, dot.Normal, dot.GetNearestPoint(default)), Is.EqualTo((0f, 0f, -Vector2.UnitY, dot.Start)));
        Assert.That(
            (dot.IsOnLine(new(4, 4)), dot.IsOnLine(new(9, 4)), Raycast.ToLine(dot, new(0, 0, 9, 9), true)),
            Is.EqualTo((true, false, (RayHit?)null)));
    }

    [Test]
    public void LineKnowsItsNormalNearestPointAndReflection()
    {
        var floor = new Line(0, 10, 20, 10);

        Assert.That(
            (floor.MidPoint, floor.Normal, floor.Reflect(new(3, 4))),
            Is.EqualTo((new Vector2(10, 10), -Vector2.UnitY, new Vector2(3, -4))));
        Assert.That(
            (floor.GetNearestPoint(new(30, 0)), floor.GetNearestPoint(new(30, 0), asSegment: false)),
            Is.EqualTo((floor.End, new Vector2(30, 10))));
        Assert.That(floor.Rotate(Angles.QuarterTurn).End, Near.To(10, 20));
    }

    [Test]
    public void LineJoinsTwoObjectsThroughTheirContainers()
    {
        using var game = Games.With();
        var inner = game.Scene.Add.Image(10, 0, "box");
        game.Scene.Add.Container(100, 100, inner).SetScale(2);
        var outer = game.Scene.Add.Image(0, 0, "box").SetOrigin(0);

        Assert.That(outer.GetLineTo(inner), Is.EqualTo(new Line(0, 0, 120, 100)));
        Assert.That(outer.GetLineTo(inner, fromCenters: true), Is.EqualTo(new Line(20, 10, 120, 100)));
    }

    [Test]
    public void SmoothingCutsEveryCorner()
    {
        var smooth = new Rectangle(0, 0, 8, 8).ToPolygon().Smooth();

        Assert.That((smooth.Points.Length, smooth.Area, smooth.Points[0]), Is.EqualTo((8, 56f, new Vector2(2, 0))));
    }

    [Test]
    public void EllipsesOverlapAndCrossAsTheirPolygonsDo()
    {
        var ellipses =
            Gen.Select(Gen.Int[-40, 40], Gen.Int[-40, 40], Gen.Int[8, 90], Gen.Int[8, 90], (x, y, w, h) => new Ellipse(x, y, w, h));
        static Polygon Outline(Ellipse oval, float grow) =>
            new([.. new Circle(0, 0, 1).GetPoints(96).Select(point => oval.Center + point * (oval.Radii + new Vector2(grow)))]);

        Seeded.Check(Gen.Select(ellipses, ellipses), pair =>
        {
            var (a, b) = pair;
            bool surely = Outline(a, -0.2f).Intersects(Outline(b, -0.2f));
            bool perhaps = Outline(a, 0.2f).Intersects(Outline(b, 0.2f));
            Assert.That(new[] { a.Intersects(b), a.Intersects(Outline(b, 0)) }, Has.All.AnyOf(surely, perhaps));
            foreach (var point in a.GetCrossings(b).Concat(a.GetCrossings(Outline(b, 0))))
                Assert.That(new[] { a, b }.Select(oval => ((point - oval.Center) / oval.Radii).Length()), Has.All.EqualTo(1).Within(0.002));
        });
        Assert.That(new Ellipse(0, 0, 40, 10).GetCrossings(new Ellipse(0, 0, 10, 40)), Has.Count.EqualTo(4));
    }

    [Test]
    public void HitTellsItsEdgeNormalAndDistance()
    {
        var hit = Raycast.ToPolygon(new(50, 5, 40, 5), LShape, isRay: true)!.Value;

        Assert.That(
            (hit.Point, hit.Normal, hit.Distance, hit.Fraction, hit.EdgeIndex),
            Is.EqualTo((new Vector2(20, 5), Vector2.UnitX, 30f, 3f, 1)));
    }

    [Test]
    public void FaceScrollsItsTextureAndKnowsWhenItIsInView()
    {
        var face = new Face(new(0, 0, 0, 0, 0), new(10, 0, 0, 1, 0), new(0, 10, 0, 0, 1)).ScaleUV(new(2, 3)).ScrollUV(new(0.5f, 0));
        var view = new Rectangle(6, 6, 10, 10);

        Assert.That(
            face.Vertices.ToArray().Select(vertex => vertex.UV), Is.EqualTo(new Vector2[] { new(0.5f, 0), new(2.5f, 0), new(0.5f, 3) }));
        Assert.That(face.IsInView(view), Is.False);
        Assert.That(face.IsInView(view, Matrix3x2.CreateScale(2)));
        Assert.That(face.IsInView(view, Matrix3x2.CreateScale(2), hideCounterClockwise: true), Is.False);
        face.Alpha = 0;
        Assert.That(face.IsInView(view, Matrix3x2.CreateScale(2)), Is.False);
    }

    [Test]
    public void QueriesMakeNoGarbage()
    {
        Polygon[] walls = [LShape, new Rectangle(-50, -50, 200, 200).ToPolygon()];
        var hits = new List<RayHit>();
        var crossings = new List<Vector2>();
        int found = 0;
        void Ask()
        {
            Raycast.Fan(new(40, 40), walls, hits);
            new Circle(0, 0, 9).GetCrossings(new Rectangle(0, 0, 20, 20), crossings);
            found += new Triangle(0, 0, 9, 9, 0, 9).Intersects(new Ellipse(3, 3, 4, 2)) ? 1 : 0;
            foreach (var cell in new Line(0, 0, 9, 4).GetCells())
                found += cell.X;
        }

        Ask();

        Assert.That(Allocation.Of(Ask), Is.Zero);
    }
}
