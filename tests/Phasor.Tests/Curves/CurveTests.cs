using CsCheck;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class CurveTests
{
    private static readonly Gen<Vector2> Points = Gen.Select(Gen.Int[-3000, 3000], Gen.Int[-3000, 3000], (x, y) => new Vector2(x, y) / 7);

    private static readonly Gen<Curve> Simple = Gen.OneOf(
        Points.Array[2].Select(Curve (p) => new LineCurve(p[0], p[1])),
        Points.Array[3].Select(Curve (p) => new QuadraticBezierCurve(p[0], p[1], p[2])),
        Points.Array[4].Select(Curve (p) => new CubicBezierCurve(p[0], p[1], p[2], p[3])),
        Points.Array[2, 6].Select(Curve (p) => new SplineCurve(p)),
        Points.Array[4].Select(Curve (p) => new EllipseCurve(p[0], MathF.Abs(p[1].X), MathF.Abs(p[1].Y))
        {
            StartAngle = p[2].X,
            EndAngle = p[2].Y,
            Angle = p[3].X,
            CounterClockwise = p[3].Y > 0,
        }));

    private static readonly Gen<Curve> Any =
        Gen.OneOf(Simple, Gen.Select(Points, Simple.Array[0, 4], Gen.Int[0, 7], Curve (start, curves, flags) =>
    {
        var path = curves.Aggregate(
            new CurvePath(start) { AutoClose = flags % 2 == 1 }, (path, curve) => path.MoveTo(curve.StartPoint).Add(curve));
        curves.ElementAtOrDefault(flags / 2)?.Enabled = false;
        return path;
    }));

    [Test]
    public void SpacedPointsAreEvenlySpaced() => Seeded.Check(Gen.Select(Simple, Gen.Int[2, 30]), given =>
    {
        var (curve, divisions) = given;
        var points = curve.GetSpacedPoints(divisions);
        double Arc(float from, float to) => Enumerable.Range(0, 200)
            .Sum(
                i =>
                    Vector2.Distance(curve.GetPoint(float.Lerp(from, to, i / 200f)), curve.GetPoint(float.Lerp(from, to, (i + 1) / 200f))));

        float[] ts = [.. Enumerable.Range(0, divisions + 1).Select(i => curve.GetTFromFraction(i / (float)divisions))];
        Assert.That(points, Is.EqualTo(ts.Select(curve.GetPoint)));
        Assert.That(ts.Zip(ts[1..], Arc), Has.All.EqualTo(curve.Length / divisions).Within(0.003 * curve.Length + 0.01));
    });

    [Test]
    public void JsonSurvivesARoundTrip() => Seeded.Check(Any, curve =>
    {
        var copy = Curve.FromJson(curve.ToJson());

        Assert.That((copy.GetType(), copy.ToJson(), copy.Length), Is.EqualTo((curve.GetType(), curve.ToJson(), curve.Length)));
        Assert.That(copy.GetPoints(), Is.EqualTo(curve.GetPoints()));
    });

    [Test]
    public void NearestPointAndBoundsAgreeWithBruteForce() => Seeded.Check(Gen.Select(Any, Points), given =>
    {
        var (curve, point) = given;
        var all = curve.GetSpacedPoints(3000);
        float slack = 0.2f + curve.Length / 1000;

        Assert.That(
            Vector2.Distance(curve.GetNearestPoint(point), point), Is.EqualTo(all.Min(p => Vector2.Distance(p, point))).Within(slack));
        Assert.That(curve.Length == 0 ? Rectangle.FromPoints(all) : curve.Bounds, Near.To(Rectangle.FromPoints(all), 2 * slack));
    });

    [Test]
    public void OwnCurveNeedsOnlyItsPoints()
    {
        var spiral = new Helix();

        Assert.That(spiral.Length, Is.EqualTo(MathF.Tau * 10).Within(0.02));
        Assert.That(spiral.GetTangentAt(0.25f), Near.To(-1, 0, 2e-3f));
        Assert.That(spiral.Bounds, Near.To(new Rectangle(-10, -10, 20, 20)));
        Assert.That(spiral.ToJson, Throws.TypeOf<NotSupportedException>().With.Message.Contains("Helix"));
    }

    [Test]
    public void EditingACurveRenewsItsLengthsAndThoseOfItsPaths()
    {
        var bend = new QuadraticBezierCurve(0, 0, 5, 0, 10, 0);
        var spline = new SplineCurve(10, 0, 20, 0);
        var own = new Helix();
        var path = new CurvePath().Add(bend).Add(spline).Add(own);
        Assert.That((path.Length, path.Bounds.Right), Is.EqualTo((82.82f, 20f)).Within(0.01));

        bend.P0 = new(-10, 0);
        spline.AddPoint(30, 0)[2] = new(40, 0);
        own.Radius = 0;

        Assert.That((bend.Length, path.Length, path.Bounds.Right), Is.EqualTo((20f, 50f, 40f)).Within(0.01));
    }

    [Test]
    public void PathSkipsAnInactiveCurve()
    {
        var path = new CurvePath().LineTo(10, 0).LineTo(10, 50).LineTo(20, 50);

        path.Curves[1].Enabled = false;

        Assert.That(path.GetCurveLengths(), Is.EqualTo(new[] { 10, 10, 20 }));
        Assert.That(path.GetPoint(0.75f), Near.To(15, 50));
        Assert.That((path.GetLengths()[^1], path.GetTFromDistance(10, 7)), Is.EqualTo((20f, 0.5f)));
        Assert.That(path.GetPoints(1), Is.EqualTo(new Vector2[] { new(0, 0), new(10, 0), new(10, 50), new(20, 50) }));
    }

    [Test]
    public void EveryWayToGoOnBeginsAtThePathsEnd()
    {
        var path = new CurvePath(5, 5).LineTo(50, 5).QuadraticBezierTo(new(80, 5), new(80, 40))
            .CubicBezierTo(new(80, 60), new(60, 60), new(60, 80))
            .SplineTo(40, 90, 20, 70).EllipseTo(20, 10, 0, 90, angle: 30).CircleTo(8, counterClockwise: true).Close();

        Assert.That(
            path.Curves.Zip(path.Curves.Skip(1), (a, b) => Vector2.Distance(a.EndPoint, b.StartPoint)), Has.Exactly(6).LessThan(1e-4));
        Assert.That((path.IsClosed, path.Close().Curves.Count), Is.EqualTo((true, 7)));
    }

    [Test]
    public void DivisionsCanBeSet()
    {
        var circle = new EllipseCurve(0, 0, 10) { DefaultDivisions = 8 };
        Assert.That((circle.GetPoints().Length, circle.GetLengths().Length), Is.EqualTo((9, 101)));

        circle.ArcLengthDivisions = 6;

        Assert.That(circle.Length, Is.EqualTo(60).Within(1e-4));
    }

    [Test]
    public void QueriesOnCachedLengthsMakeNoGarbage()
    {
        var path = new CurvePath().SplineTo(10, 40, 60, 0).CircleTo(20).LineTo(0, 0).Add(new Helix());
        var random = new RandomSource(1);
        var points = new Vector2[16];
        void Ask()
        {
            path.GetSpacedPoints(points);
            points[0] =
                path.GetTangentAt(0.3f) + path.GetNearestPoint(new(5, 9)) + path.GetRandomPoint(random) + path.Bounds.Size + path.EndPoint;
            points[1] = path.Curves[0].GetPoint(path.Curves[0].GetTFromDistance(9));
        }

        Ask();

        Assert.That(Allocation.Of(Ask), Is.Zero);
    }

    [Test]
    public void BadPointsThrowAtTheCall()
    {
        Assert.That(() => new SplineCurve(Array.Empty<Vector2>()), Throws.ArgumentException.With.Message.Contains("at least 1 point"));
        Assert.That(() => new SplineCurve(1, 2, 3), Throws.ArgumentException.With.Message.Contains("there are 3 numbers"));
        Assert.That(
            () => new LineCurve(0, 0, 1, 1).P1 = new(float.NaN), Throws.InstanceOf<ArgumentException>().With.Message.Contains("P1"));
    }

    [TestCase("", "not JSON")]
    [TestCase("{\n\"type\": }", "line 2")]
    [TestCase("[]", "$ must be an object")]
    [TestCase("{}", "$ has no \"type\"")]
    [TestCase("""{"type":"Wave"}""", "$.type is \"Wave\", not LineCurve")]
    [TestCase("""{"type":"LineCurve","points":[1,2,3]}""", "exactly 2 points, but there are 3 numbers")]
    [TestCase("""{"type":"LineCurve","points":[1,2,3,1e99]}""", "$.points[3] must be from -1e9 to 1e9")]
    [TestCase("""{"type":"EllipseCurve","x":0,"y":0,"xRadius":-1}""", "RadiusX must be")]
    [TestCase("""{"type":"Path","curves":[{"type":"SplineCurve","points":[]}]}""", "$.curves[0] cannot be used: A spline needs")]
    [TestCase("""{"type":"Path","x":null,"curves":[]}""", "$.x must be a number")]
    [TestCase("""{"type":"Path","autoClose":1,"curves":[]}""", "$.autoClose must be true or false")]
    public void MalformedJsonNamesThePlaceAndTheCause(string json, string message) =>
        Assert.That(() => Curve.FromJson(json), Throws.TypeOf<FormatException>().With.Message.Contains(message));

    [TestCase("""{"type":"SplineCurve","points":[3,4]}""")]
    [TestCase("""{"type":"Path","x":3,"y":4,"curves":[{"type":"SplineCurve","points":[3,4]}]}""")]
    [TestCase("""{"type":"SplineCurve", /* edited by hand */ "points":[3,4,],}""")]
    public void ASplineOfOnePointStaysThere(string json)
    {
        var curve = Curve.FromJson(Curve.FromJson(json).ToJson());

        Vector2[] points =
        [
            .. curve.GetPoints(), .. curve.GetSpacedPoints(), .. curve.GetDistancePoints(5), curve.GetPointAt(0.5f), curve.EndPoint,
            curve.GetNearestPoint(default),
        ];
        Assert.That(points, Is.All.EqualTo(new Vector2(3, 4)));
        Assert.That((curve.Length, curve.GetTangent(0.5f), curve.Bounds), Is.EqualTo((0f, Vector2.Zero, new Rectangle(3, 4, 0, 0))));
    }

    [Test]
    public void ASplineOfOnePointCanGrow() => Assert.That(new SplineCurve(0, 0).AddPoint(3, 4).Length, Is.EqualTo(5).Within(1e-4));

    [Test]
    public void LoaderReadsCurves()
    {
        var files = new MemorySource().With("road.json", new CurvePath().LineTo(3, 4).ToJson());
        using var game = Games.With(new State { Preload = s => s.Load.Curve("road", "road.json") }, new() { Assets = files });

        Assert.That(game.Game.Cache.Curves["road"].Length, Is.EqualTo(5));
    }

    private sealed class Helix : Curve
    {
        public float Radius
        {
            get;
            set
            {
                field = value;
                Invalidate();
            }
        } = 10;

        public override Vector2 GetPoint(float t) => Angles.ToDirection(t * MathF.Tau) * Radius;
    }

    [Test]
    public void JsonOfALaterVersionIsRefused() => Assert.That(
        () => Curve.FromJson("""{ "version": 2, "type": "LineCurve", "points": [0, 0, 1, 1] }"""),
        Throws.InstanceOf<FormatException>().With.Message.Contains("$.version is 2"));
}
