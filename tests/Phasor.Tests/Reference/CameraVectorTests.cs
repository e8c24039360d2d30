namespace Phasor.Tests;

[Category("Reference")]
public sealed class CameraVectorTests
{
    private static readonly Json Tolerances = new(ReferenceData.Read("vectors/cameras.json").GetProperty("tolerance"));

    private static IEnumerable<TestCaseData> Cases => ReferenceData.Cases("cameras.json");

    [TestCaseSource(nameof(Cases))]
    public void MatchesPhaser(Json json) => ReferenceData.Check(json, () =>
    {
        using var game = Games.With();
        var camera = game.Scene.Cameras.Main;
        camera.Viewport = json["viewport"].Rectangle;
        var target = game.Scene.Add.Zone(0, 0, 1, 1);
        target.Position = json.Find("target")?["start"].Point ?? default;
        var moves = new Queue<Vector2>(
            json.Find("target")?["legs"].Items.SelectMany(leg => Enumerable.Repeat(new Vector2(leg[1].Float, leg[2].Float), leg[0].Int))
                ?? []);
        var effects = json["setup"].Items.Select(call => (Op: call[0].Text, Effect: Call(camera, target, call)))
            .Where(made => made.Effect is not null).ToList();

        foreach (var sample in json["samples"].Items)
        {
            while (game.Game.Time.Frame < sample["frame"].Int)
            {
                target.Position += moves.TryDequeue(out var move) ? move : default;
                game.Step();
            }

            Compare(sample, "scroll", camera.Scroll);
            Compare(sample, "zoom", new Vector2(camera.ZoomX, camera.ZoomY));
            Compare(sample, "rotation", camera.Rotation);
            Compare(sample, "midPoint", camera.MidPoint);
            Compare(sample, "worldView", camera.WorldView);
            Compare(sample, "world", json.Find("points")?.Points.Select(camera.GetWorldPoint).ToArray());
            foreach (var expected in sample.Find("effects")?.Items ?? [])
            {
                var effect = effects.First(made => made.Op == expected["op"].Text).Effect!;
                Assert.That(effect.IsRunning, Is.EqualTo(expected["running"].Bool), expected.Place);
                Compare(expected, "progress", effect.Progress);
                Compare(expected, "alpha", (effect as OverlayEffect)?.Alpha);
            }
        }
    });

    private static void Compare(Json sample, string field, object? actual) =>
        sample.Find(field)?.AssertMatches(actual, Tolerances[field].Double);

    private static CameraEffect? Call(Camera camera, GameObject target, Json call)
    {
        float Number(int at) => call[at].Float;
        Ease EaseAt(int at) => Ease.Parse(call[at].Text);

        object made = (call[0].Text, call.Items.Count - 1) switch
        {
            ("setScroll", 2) => camera.SetScroll(Number(1), Number(2)),
            ("setZoom", 2) => camera.SetZoom(Number(1), Number(2)),
            ("setRotation", 1) => camera.SetRotation(Number(1)),
            ("setOrigin", 2) => camera.SetOrigin(Number(1), Number(2)),
            ("setBounds", 4) => camera.SetBounds(Number(1), Number(2), Number(3), Number(4)),
            ("centerOn", 2) => camera.CenterOn(Number(1), Number(2)),
            ("centerToBounds", 0) => camera.CenterToBounds(),
            ("setDeadzone", 2) => camera.SetDeadzone(Number(1), Number(2)),
            ("startFollow", 4) => camera.StartFollow(target, offset: new(Number(3), Number(4))).SetLerp(Number(1), Number(2)),
            ("pan", 4) => camera.Pan(Number(1), Number(2), Number(3), EaseAt(4)),
            ("zoomTo", 3) => camera.ZoomTo(Number(1), Number(2), EaseAt(3)),
            ("rotateTo", 4) => camera.RotateTo(Number(1), Number(3), EaseAt(4), shortestPath: call[2].Bool),
            ("fadeOut", 1) => camera.FadeOut(Number(1)),
            ("fadeIn", 1) => camera.FadeIn(Number(1)),
            ("flash", 1) => camera.Flash(Number(1)),
            _ => throw call.Unknown(),
        };
        return made as CameraEffect;
    }
}
