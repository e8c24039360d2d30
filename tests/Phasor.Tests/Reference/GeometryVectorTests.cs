using System.Text.Json;

namespace Phasor.Tests;

[Category("Reference")]
public sealed class GeometryVectorTests
{
    [TestCaseSource(typeof(ReferenceData), nameof(ReferenceData.Cases), new object[] { "geometry.json" })]
    public void MatchesPhaser(Json json) => ReferenceData.Check(json, () =>
    {
        string op = json["op"].Text;
        var args = json["args"];
        var expect = json["expect"];
        double tolerance = json["tol"].Double;
        json.Skip("exact");
        if (op == "ray.getRaysFromPointToPolygon")
            CheckFan(json);
        else if (op.StartsWith("ray.", StringComparison.Ordinal))
            CheckCast(json);
        else if (op.Split(["intersects.Get", "To"], StringSplitOptions.None) is ["", var a, var b])
            CheckInAnyOrder(expect, ShapeOf(a, args["a"]).GetCrossings(ShapeOf(b, args["b"])), tolerance);
        else if (op.Split(["intersects.", "To"], StringSplitOptions.None) is ["", var first, var second])
            CheckBothWays(expect, ShapeOf(first, args["a"]), ShapeOf(second, args["b"]));
        else
            expect.AssertMatches(Answer(op, args), tolerance);
    });

    private static object? Answer(string op, Json args) => op switch
    {
        "line.measure" => Measure(args["line"].Line),
        "line.intersects" => args["a"].Line.GetIntersection(args["b"].Line, args["asSegment"].Bool),
        "line.coordinatesOnLine" => args["line"].Line.GetCells(args["stepRate"].Int),
        "line.pointOn" => new Fields
        {
            ["line"] = args["line"].Line.IsOnLine(args["point"].Point),
            ["segment"] = args["line"].Line.IsOnSegment(args["point"].Point),
        },
        "polygon.contains" => args["probes"].Points.Select(new Polygon(args["points"].Points).Contains),
        "polygon.area" => new Polygon(args["points"].Points).SignedArea,
        "polygon.simplify" =>
            new Polygon(args["points"].Points).Simplify(args["tolerance"].Float, args["highestQuality"].Bool).Points.ToArray(),
        "intersects.GetRectangleIntersection" => args["a"].Rectangle.Intersection(args["b"].Rectangle),
        "face.inCenter" => FaceOf(args).GetInCenter(),
        "face.translate" => Describe(FaceOf(args).Translate(args["by"].Point)),
        "face.moveTo" => Describe(MovedTo(FaceOf(args), args["to"].Point)),
        "face.transform" => Transformed(FaceOf(args), args),
        "face.isCounterClockwise" => FaceOf(args).IsCounterClockwise(args["z"].Float),
        "face.contains" => args["probes"].Points.Select(probe => FaceOf(args).Contains(probe, MatrixOf(args.Find("matrix")))),
        "tint.getTintFromFloats" => Tints.Pack(args["r"].Float, args["g"].Float, args["b"].Float, args["a"].Float),
        "tint.getTintAppendFloatAlpha" => Tints.Pack(args["rgb"].Int, args["a"].Float),
        "tint.getTintAppendFloatAlphaAndSwap" => Tints.PackSwapped(args["rgb"].Int, args["a"].Float),
        "tint.getFloatsFromUintRGB" => Tints.Unpack(args["rgb"].Int),
        _ => throw new AssertionException($"The operation {op} is not understood."),
    };

    private static IShape ShapeOf(string kind, Json json) => (kind, json.Floats) switch
    {
        ("Line", _) => json.Line,
        ("Rectangle", _) => json.Rectangle,
        ("Circle", [var x, var y, var radius]) => new Circle(x, y, radius),
        ("Triangle", [var x1, var y1, var x2, var y2, var x3, var y3]) => new Triangle(x1, y1, x2, y2, x3, y3),
        _ => throw json.Unknown(),
    };

    private static Fields Measure(Line line) => new()
    {
        ["angle"] = line.Rotation,
        ["length"] = line.Length,
        ["slope"] = line.Slope,
        ["perpSlope"] = line.PerpendicularSlope,
        ["x"] = line.Bounds.X,
        ["y"] = line.Bounds.Y,
        ["width"] = line.Bounds.Width,
        ["height"] = line.Bounds.Height,
        ["left"] = line.Left,
        ["right"] = line.Right,
        ["top"] = line.Top,
        ["bottom"] = line.Bottom,
    };

    private static Face FaceOf(Json args)
    {
        float[][] corners = args.Find("triangle") is { } flat
            ? [.. flat.Floats.Chunk(2)]
            : [.. args["vertices"].Items.Select(v => v.Floats)];
        Vertex[] vertices = [.. corners.Select(corner => new Vertex(corner[0], corner[1], corner.ElementAtOrDefault(2)))];
        return new(vertices[0], vertices[1], vertices[2]);
    }

    private static Matrix3x2? MatrixOf(Json? json) => json?.Floats is { } m ? new(m[0], m[1], m[2], m[3], m[4], m[5]) : null;

    private static Face MovedTo(Face face, Vector2 position)
    {
        face.Position = position;
        return face;
    }

    private static Fields Describe(Face face) =>
        new() { ["vertices"] = face.Vertices.ToArray().Select(vertex => vertex.Position), ["inCenter"] = face.GetInCenter() };

    private static Fields Transformed(Face face, Json args)
    {
        var matrix = System.Runtime.InteropServices.MemoryMarshal.Cast<float, Matrix4x4>(args["matrix"].Floats)[0];
        face.Transform(matrix, new(args["width"].Float, args["height"].Float), args["cameraZ"].Float);
        return new()
        {
            ["transformed"] = Enumerable.Range(0, 3).Select(face.GetTransformed),
            ["depth"] = face.Depth,
            ["bounds"] = face.Bounds,
            ["inCenter"] = face.GetInCenter(transformed: true),
            ["isCounterClockwise"] = face.IsCounterClockwise(args["cameraZ"].Float),
        };
    }

    private static Polygon[] PolygonsOf(Json args) => [.. args["polygons"].Items.Select(points => new Polygon(points.Points))];

    private static void CheckBothWays(Json expect, IShape a, IShape b)
    {
        expect.AssertMatches(a.Intersects(b));
        expect.AssertMatches(b.Intersects(a));
    }

    private static void CheckInAnyOrder(Json expect, List<Vector2> points, double tolerance)
    {
        Assert.That(points, Has.Count.EqualTo(expect.Items.Count));
        foreach (var wanted in expect.Items)
        {
            var nearest = points.MinBy(point => Vector2.Distance(point, wanted.Point));
            wanted.AssertMatches(nearest, tolerance);
            points.Remove(nearest);
        }
    }

    private static void CheckCast(Json json)
    {
        var args = json["args"];
        var expect = json["expect"];
        double fractionTolerance = json["tTol"].Double;
        var line = args["line"].Line;
        bool isRay = args["isRay"].Bool;
        var hit = json["op"].Text switch
        {
            "ray.getLineToLine" => Raycast.ToLine(line, args["other"].Line, isRay),
            "ray.getLineToPoints" => Raycast.ToPoints(line, args["points"].Points, isRay),
            "ray.getLineToPolygon" => Raycast.ToPolygons(line, PolygonsOf(args), isRay),
            _ => throw json["op"].Unknown(),
        };

        Assert.That(hit is null, Is.EqualTo(expect.Kind == JsonValueKind.Null), $"The hit is {hit}.");
        if (hit is not { } found)
            return;
        expect["point"].AssertMatches(found.Point, json["tol"].Double);
        expect["t"].AssertMatches(found.Fraction, fractionTolerance);
        expect.Find("polygon")?.AssertMatches(found.PolygonIndex);
    }

    private static void CheckFan(Json json)
    {
        float tolerance = json["tol"].Float;
        double angleTolerance = json["angleTol"].Double;
        var hits = Raycast.Fan(json["args"]["origin"].Point, PolygonsOf(json["args"]));
        var rows =
            json["expect"].Items.Select(row => (Point: new Vector2(row[0].Float, row[1].Float), Angle: row[2].Double, Index: row[3].Int))
            .ToArray();
        bool IsNear(Vector2 a, Vector2 b) => Vector2.LessThanOrEqualAll(Vector2.Abs(a - b), new(tolerance));

        int matched = 0;
        foreach (var hit in hits)
        {
            if (matched < rows.Length && rows[matched] is var row && IsNear(hit.Point, row.Point) && hit.PolygonIndex == row.Index
                && Math.Abs(hit.Rotation - row.Angle) <= angleTolerance)
            {
                matched++;
            }

            Assert.That(rows.Any(row => IsNear(hit.Point, row.Point)), $"{hit.Point} is near no expected point.");
        }

        Assert.That(matched, Is.EqualTo(rows.Length));
        Assert.That(hits.Count - matched, Is.AtMost(json["aims"].Int));
    }
}
