using System.Text.Json;

namespace Phasor.Tests;

[Category("Reference")]
public sealed class CurveVectorTests
{
    private static readonly JsonElement Curves = ReferenceData.Read("vectors/curves.json").GetProperty("curves");

    private static IEnumerable<string> CurveNames => Curves.EnumerateObject().Select(curve => curve.Name);

    [TestCaseSource(typeof(ReferenceData), nameof(ReferenceData.Cases), new object[] { "curves.json" })]
    public void MatchesPhaser(Json json) => ReferenceData.Check(json, () =>
    {
        var curve = Curve.FromJson(Curves.GetProperty(json["curve"].Text).GetRawText());
        if (json.Find("via") is { Text: not "getPointAt" } via)
            throw via.Unknown();
        json["expect"].AssertMatches(Answer(curve, json), json["tol"].Double);
    });

    [TestCaseSource(nameof(CurveNames))]
    public void WritesWhatPhaserWrote(string name)
    {
        var original = Curves.GetProperty(name);

        Assert.That(JsonElement.DeepEquals(JsonElement.Parse(Curve.FromJson(original.GetRawText()).ToJson()), original));
    }

    private static object Answer(Curve curve, Json json) => (json["op"].Text, json["args"].Floats) switch
    {
        ("getPoint", [var t]) => curve.GetPoint(t),
        ("getPointAt", [var fraction]) => curve.GetPointAt(fraction),
        ("getStartPoint", []) => curve.StartPoint,
        ("getEndPoint", []) => curve.EndPoint,
        ("getTangent", [var t]) => curve.GetTangent(t),
        ("getTangentAt", [var fraction]) => curve.GetTangentAt(fraction),
        ("getLength", []) => curve.Length,
        ("getLengths", { Length: <= 1 } args) => curve.GetLengths(Whole(args, 0)),
        ("getCurveLengths", []) => ((CurvePath)curve).GetCurveLengths(),
        ("getUtoTmapping", [_, not 0 and var distance, ..] and { Length: <= 3 } args) => curve.GetTFromDistance(distance, Whole(args, 2)),
        ("getUtoTmapping", [var fraction, ..] and { Length: <= 3 } args) => curve.GetTFromFraction(fraction, Whole(args, 2)),
        ("getTFromDistance", [var distance, ..] and { Length: <= 2 } args) => curve.GetTFromDistance(distance, Whole(args, 1)),
        ("getPoints", { Length: <= 2 } args) => curve.GetPoints(Whole(args, 0), args.ElementAtOrDefault(1)),
        ("getSpacedPoints", { Length: <= 2 } args) => curve.GetSpacedPoints(Whole(args, 0), args.ElementAtOrDefault(1)),
        ("getDistancePoints", [var distance]) => curve.GetDistancePoints(distance),
        ("getBounds", { Length: <= 1 }) => curve.Bounds,
        ("getResolution", [var divisions]) => curve.GetResolution((int)divisions),
        _ => throw json.Unknown(),
    };

    private static int? Whole(float[] args, int index) => index < args.Length ? (int)args[index] : null;
}
