namespace Phasor.Tests;

[Category("Reference")]
public sealed class EaseVectorTests
{
    [TestCaseSource(typeof(ReferenceData), nameof(ReferenceData.Cases), new object[] { "eases.json" })]
    public void MatchesPhaser(Json json) => ReferenceData.Check(json, () =>
    {
        Func<float, float> function = (json["op"].Text, json.Find("kind")?.Text) switch
        {
            ("ease", null) => Ease.Parse(json["name"].Text, json.Find("params")?.Floats).Apply,
            ("interpolate", "linear") => t => Interpolation.Linear(json["values"].Floats, t),
            ("interpolate", "bezier") => t => Interpolation.Bezier(json["values"].Floats, t),
            ("interpolate", "catmullRom") => t => Interpolation.CatmullRom(json["values"].Floats, t),
            _ => throw json.Unknown(),
        };

        json["expect"].AssertMatches(json["t"].Floats.Select(function), json["tol"].Double);
    });
}
