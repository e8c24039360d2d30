using CsCheck;

namespace Phasor.Tests;

public sealed class GraphicsTests : GLFixture
{
    private const int Side = 64;

    // On a coarse grid, so that edges often lie along each other and cross at corners.
    private static readonly Gen<Vector2[]> Scribbles =
        Gen.OneOf(
            Gen.Select(Gen.Int[1, 7], Gen.Int[1, 7], (x, y) => new Vector2(x, y) * 8).Array[3, 12],
            Gen.Select(Gen.Float[6, 58], Gen.Float[6, 58], (x, y) => new Vector2(x, y)).Array[3, 12]);

    [Test]
    public void AnyOutlineIsFilledOnceExactlyWhereItContainsAPoint([Values] bool smooth) =>
        Seeded.Check(Gen.Select(Scribbles, Gen.Int[0, 3]), given =>
    {
        var turn = Matrix3x2.CreateRotation(0.37f * given.Item2, new(Side / 2));
        var polygon = new Polygon(given.Item1).Transform(turn);
        using var game = NewGame(Side, Side);
        var graphics = game.Scene.Add.Graphics(turn.M31, turn.M32).SetRotation(0.37f * given.Item2).FillStyle(Color.White, 0.4f)
            .FillPoints(given.Item1);
        graphics.Antialias = smooth;

        AssertCovers(
            game.Snapshot(),
            smooth,
            point => (polygon.Contains(point) ? -1 : 1) * DistanceTo([.. polygon.Points, polygon.Points[0]], point));
    });

    [Test]
    public void TranslucentStrokeIsNoDarkerWhereItMeetsItself([Values] bool smooth) =>
        Seeded.Check(Gen.Select(Scribbles, Gen.Int[2, 14], Gen.Bool), given =>
    {
        var (points, width, close) = given;
        using var game = NewGame(Side, Side);
        game.Scene.Add.Graphics().LineStyle(width, Color.White, 0.4f, LineJoin.Round, LineCap.Round).StrokePoints(points, close).Antialias =
            smooth;

        AssertCovers(game.Snapshot(), smooth, point => DistanceTo(close ? [.. points, points[0]] : points, point) - width / 2f);
    });

    /// <summary>These are filled as strips, with no search for crossings.</summary>
    [Test]
    public void GentleLinesAndConvexRingsAreCoveredOnce([Values] bool smooth) =>
        Seeded.Check(Gen.Select(Gen.Float[-1, 1].Array[9, 14], Gen.Float[1, 9], Gen.Bool), given =>
    {
        var (wobbles, width, isRing) = given;
        Vector2[] points =
        [
            .. wobbles.Select((wobble, i) => isRing
                ? new Vector2(32) + Angles.ToDirection((i + wobble / 3) * MathF.Tau / wobbles.Length) * new Vector2(25, 18)
                : new Vector2(7 + 50f * i / wobbles.Length, 32 + 20 * wobble / wobbles.Length)),
        ];
        using var game = NewGame(Side, Side);
        game.Scene.Add.Graphics().LineStyle(width, Color.White, 0.4f, LineJoin.Round, LineCap.Round).StrokePoints(points, isRing)
            .Antialias = smooth;

        var picture = game.Snapshot();
        AssertCovers(picture, smooth, point => DistanceTo(isRing ? [.. points, points[0]] : points, point) - width / 2);
        Assert.That(picture.All.Max(pixel => pixel.Color.R), Is.AtMost(103));
    });

    [Test]
    public void ShapeThatChangesColorLooksLikeOneThatWasMadeSo([Values(255, 128)] byte alpha, [Values] bool hasFill)
    {
        var fill = new Color(200, 40, 90, alpha);
        var stroke = new Color(10, 220, 130, alpha);
        using var changed = NewGame(Side, Side);
        var star = changed.Scene.Add.Star(32, 32, 5, 12, 28).SetStrokeStyle(3, 0x0000ff);
        star.FillColor = hasFill ? Color.White : null;
        changed.Snapshot();
        using var made = NewGame(Side, Side);
        var other = made.Scene.Add.Star(32, 32, 5, 12, 28).SetStrokeStyle(3, 0x0000ff);

        foreach (var shape in (Shape[])[star, other])
        {
            shape.FillColor = hasFill ? fill : null;
            shape.StrokeColor = stroke;
        }

        changed.Step();
        Assert.That(changed.Snapshot().Pixels.ToArray(), Is.EqualTo(made.Snapshot().Pixels.ToArray()));
    }

    [TestCase(LineJoin.Miter, LineCap.Butt, 800)]
    [TestCase(LineJoin.Bevel, LineCap.Butt, 787.5)]
    [TestCase(LineJoin.Round, LineCap.Butt, 794.6)]
    [TestCase(LineJoin.Miter, LineCap.Square, 900)]
    [TestCase(LineJoin.Miter, LineCap.Round, 878.5)]
    public void JoinsAndCapsAddTheirAreas(LineJoin join, LineCap cap, double area) => Assert.That(
        Draw(g => g.LineStyle(10, Color.White, join: join, cap: cap).StrokePoints([new(10, 10), new(50, 10), new(50, 50)])).Ink,
        Is.EqualTo(area).Within(2.5));

    [Test]
    public void ShapesCoverTheirAreas()
    {
        void Covers(Action<Graphics> draw, double area) => Assert.That(Draw(draw).Ink, Is.EqualTo(area).Within(1).Percent);

        Covers(g => g.FillEllipse(32, 32, 60, 30), Math.PI * 450);
        Covers(g => g.FillRoundedRect(2, 2, 60, 40, new(10, 0, 0, 99)), 2400 - (100 + 400) * (1 - Math.PI / 4));
        Covers(g => g.FillSlice(32, 32, 30, 0, 1, counterClockwise: true), 450 * (Math.Tau - 1));
        Covers(g => g.FillArc(32, 32, 30, 0, MathF.PI), 450 * Math.PI);
        Covers(g => g.LineStyle(4, Color.White).StrokeArc(32, 32, 25, 1, 3), 200);
        Covers(g => g.LineStyle(30, Color.White).StrokeCircle(32, 32, 10), Math.PI * 625);
        Covers(
            g =>
                g.FillPolygon(
                    new Rectangle(2, 2, 60, 60).ToPolygon(),
                    new Rectangle(9, 9, 9, 9).ToPolygon(),
                    new Rectangle(30, 30, 20, 5).ToPolygon()),
            3600 - 181);
        Covers(
            g => g.BeginPath().AddToPath(new Rectangle(0, 0, 40, 40)).AddToPath(new Rectangle(20, 20, 40, 40)).FillPath(FillRule.NonZero),
            2800);
        Covers(g => g.FillCurve(new QuadraticBezierCurve(2, 2, 32, 122, 62, 2)), 2400);
        Covers(g => g.FillCurve(new QuadraticBezierCurve(2, 2, 32, 122, 62, 2), points: 3), 1800);
        Covers(
            g => g.LineStyle(3, Color.White).StrokeCurve(new CurvePath(9, 9).LineTo(49, 9).MoveTo(52, 40).CircleTo(20)),
            120 + 120 * Math.PI);
    }

    [Test]
    public void ThinLineIsAsFaintAsItIsThin([Values(0.25f, 0.5f, 1, 1.5f)] float width) =>
        Assert.That(Draw(g => g.LineStyle(width, Color.White).LineBetween(4, 10, 52, 46)).Ink, Is.EqualTo(60 * width).Within(8).Percent);

    [Test]
    public void SmoothingLeavesEdgesOnWholePixelsSharpAtAnyScale([Values(1, 32)] float stretch)
    {
        var picture = Draw(g => g.SetScale(stretch, 1).FillRect(8 / stretch, 8, 32 / stretch, 16));

        Assert.That(picture.All.Select(pixel => pixel.Color.R), Has.All.AnyOf(0, 255));
        Assert.That(picture.BoundsOf(), Is.EqualTo(new Rectangle(8, 8, 32, 16)));
    }

    [Test]
    public void CircleStaysRoundWhenZoomed()
    {
        using var game = NewGame(Side, Side);
        game.Scene.Add.Graphics().FillStyle(Color.White, 0.4f).FillCircle(0, 0, 4);
        game.Step();
        var camera = game.Scene.Cameras.Main.SetZoom(100).CenterOn(new Circle(0, 0, 4).GetPointAt(0.07f));

        AssertCovers(game.Snapshot(), smooth: true, point => 100 * (camera.GetWorldPoint(point).Length() - 4));
    }

    [Test]
    public void GradientAndTransformStackPlaceTheirColours()
    {
        var picture = Draw(g => g.Save().TranslateCanvas(64, 0).RotateCanvas(Angles.QuarterTurn).ScaleCanvas(2)
            .FillGradientStyle(0xff0000, 0x00ff00, 0xff0000, 0x00ff00).FillRect(0, 0, 32, 8).Restore().FillRect(0, 0, 4, 4));

        Assert.That(picture[55, 0], Near.ToColor(0xff0000, 3));
        Assert.That(picture[55, 32], Near.ToColor(0x808000, 3));
        Assert.That((picture[47, 32], picture[3, 3], picture[4, 4]), Is.EqualTo((Color.Black, Color.White, Color.Black)));
    }

    [Test]
    public void GeneratedTextureLooksLikeTheDrawing()
    {
        using var game = NewGame(Side, Side);
        var graphics =
            game.Scene.Add.Graphics().FillGradientStyle(0xff0000, 0xff0000, 0x0000ff, 0x0000ff).FillShape(Polygon.Star(new(32), 5, 14, 30))
            .LineStyle(5, Color.White, 0.5f).StrokeCircle(32, 32, 20);
        var drawn = game.Snapshot();

        graphics.SetVisible(false).GenerateTexture("star", Side, Side);
        game.Scene.Add.Image(32, 32, "star");

        foreach (var (x, y, color) in game.Snapshot().All)
            Assert.That(color, Near.ToColor(drawn[x, y], 3));
    }

    [Test]
    public void ShapeObjectsHaveSizesOriginsAndFollowTheirProperties()
    {
        using var game = NewGame(Side, Side);
        var add = game.Scene.Add;
        void Shows(Shape shape, Rectangle bounds, double area, Action? change = null)
        {
            game.Step();
            change?.Invoke();
            var picture = game.Snapshot();
            Assert.That(shape.GetBounds(), Near.To(bounds));
            Assert.That(picture.Ink, Is.EqualTo(area).Within(2).Percent);
            Assert.That(bounds.Inflate(2, 2).Contains(picture.BoundsOf()));
            shape.Destroy();
        }

        var box = add.Rectangle(32, 32, 8, 8);
        var disc = add.Circle(32, 32, 3);
        Shows(box, new(12, 22, 40, 20), 800, () => box.SetSize(40, 20).SetFillStyle(Color.White));
        Shows(disc, new(12, 12, 40, 40), 80 * Math.PI, () => disc.SetStrokeStyle(2, Color.White).Radius = 20);
        Shows(add.Ellipse(0, 0, 40, 20, Color.White).SetOrigin(0), new(0, 0, 40, 20), 200 * Math.PI);
        Shows(add.Arc(32, 32, 20, 0, 180, Color.White), new(12, 12, 40, 40), 200 * Math.PI);
        Shows(add.Triangle(32, 32, new(100, 100, 140, 100, 100, 120), Color.White), new(12, 22, 40, 20), 400);
        Shows(add.Polygon(32, 32, new([0, 0, 20, 0, 20, 10, 10, 10, 10, 30, 0, 30]), Color.White), new(22, 17, 20, 30), 400);
        Shows(add.Star(32, 32, 5, 12, 30, Color.White), new(2, 2, 60, 60), Polygon.Star(default, 5, 12, 30).Area);
        Shows(add.Line(10, 10, new(0, 0, 30, 40)).SetStrokeStyle(2, Color.White), new(10, 10, 30, 40), 100);
        Shows(add.Grid(32, 32, 40, 20, 10, 10).SetStrokeStyle(2, Color.White), new(12, 22, 40, 20), 42 * 22 - 8 * 64);
    }

    [Test]
    public void DebugDrawingFollowsTheCameraAndLastsOneFrame()
    {
        bool draws = true;
        using var game = NewGame(new GameConfig { Width = Side, Height = Side }, new()
        {
            Create = s => s.Cameras.Main.SetZoom(4).CenterOn(100, 100),
            Render = (_, context) => context.Debug.Shape(new Rectangle(draws ? 95 : 0, 95, 10, 10), Color.White),
        });

        var picture = game.Snapshot();
        draws = false;

        Assert.That(picture.BoundsOf(), Near.To(new Rectangle(11, 11, 42, 42)));
        Assert.That(picture.Ink, Is.EqualTo(160 * 1.5).Within(3).Percent);
        Assert.That(game.Snapshot().Ink, Is.Zero);
    }

    [Test]
    public void BadInputThrowsAtTheCall()
    {
        using var game = Games.With();
        var graphics = game.Scene.Add.Graphics();

        Assert.That(
            () => graphics.FillCircle(0, float.NaN, 1), Throws.InstanceOf<ArgumentException>().With.Message.Contains("coordinates"));
        Assert.That(() => graphics.LineStyle(-1, Color.White), Throws.InstanceOf<ArgumentException>().With.Message.Contains("width"));
        Assert.That(() => graphics.Restore(), Throws.InvalidOperationException.With.Message.Contains("more often than Save"));
    }

    private static float DistanceTo(Vector2[] points, Vector2 point) =>
        points.Zip(points[1..], (from, to) => Vector2.Distance(new Line(from, to).GetNearestPoint(point), point)).Min();

    /// <summary>White at 0.4 is 102. The distance from the edge is negative inside.</summary>
    private static void AssertCovers(PixelBuffer picture, bool smooth, Func<Vector2, float> distance)
    {
        // The soft edges of two sides overlap where the sides nearly touch, and reach further at a sharp tip.
        float margin = smooth ? 1.25f : 0.12f;
        var wrong = picture.All.Where(pixel => distance(new(pixel.X + 0.5f, pixel.Y + 0.5f)) is var away
            && (
                away > margin
                    ? pixel.Color.R != 0
                    : away < -margin ? Math.Abs(pixel.Color.R - 102) > 1 : !smooth && pixel.Color.R is not (0 or 102)));
        Assert.That(wrong, Is.Empty);
    }

    private PixelBuffer Draw(Action<Graphics> draw)
    {
        using var game = NewGame(Side, Side);
        draw(game.Scene.Add.Graphics());
        return game.Snapshot();
    }
}
