using Phasor.Rendering;

namespace Phasor.Tests;

[Category("Reference")]
public sealed class SceneVectorTests
{
    private static IEnumerable<TestCaseData> Cases => ReferenceData.Cases("scenes.json");

    [TestCaseSource(nameof(Cases))]
    public void MatchesPhaser(Json json) => ReferenceData.Check(json, () =>
    {
        var script = new Script(json.Find("hooks")?.Items ?? []);
        using var game = new TestGame(new GameConfig());
        foreach (var key in json["scenes"].Items)
            game.Scenes.Add(key.Text, () => new Logged(script));

        game.Scenes.Start(json["scenes"][0].Text);
        foreach (var frame in json["frames"].Items)
        {
            foreach (var call in frame["calls"].Items)
                Script.Call(game.Scenes.For(call["from"].Text), call);
            game.Step();

            Assert.That(script.Log, Is.EqualTo(frame["log"].Items.Select(entry => entry.Text)), frame.Place);
            Assert.That(string.Concat(game.Scenes.Keys), Is.EqualTo(frame["order"].Text), frame.Place);
            Assert.That(string.Concat(script.Drawn), Is.EqualTo(frame["drawn"].Text), frame.Place);
            foreach (var (key, status) in frame["status"].Fields)
                Assert.That(game.Scenes.GetStatus(key).ToString(), Is.EqualTo(status.Text).IgnoreCase, status.Place);
            script.Log.Clear();
            script.Drawn.Clear();
        }

        // A hook that never comes to run is understood all the same.
        foreach (var hook in json.Find("hooks")?.Items ?? [])
            hook.Skip("on", "nth", "op", "key", "data");
    });

    private sealed class Script(IReadOnlyList<Json> hooks)
    {
        private readonly Dictionary<string, int> _counts = [];


        public List<string> Log { get; } = [];

        public List<string> Drawn { get; } = [];

        public void Note(Scene scene, string step, object? data = null)
        {
            string name = $"{scene.Key}.{step}";
            _counts[name] = _counts.GetValueOrDefault(name) + 1;
            Log.Add(data is null ? name : $"{name}({data})");
            foreach (var hook in hooks.Where(hook => hook["on"].Text == name && hook["nth"].Int == _counts[name]))
                Call(scene.Scenes, hook);
        }

        public static void Call(SceneManager scenes, Json call)
        {
            string? key = call.Find("key")?.Text;
            var data = call.Find("data")?.Int;
            Action act = call["op"].Text switch
            {
                "launch" => () => scenes.Launch(key!, data),
                "start" => () => scenes.Start(key!, data),
                "restart" => () => scenes.Restart(data),
                "switch" => () => scenes.Switch(key!, data),
                "run" => () => scenes.Run(key!, data),
                "pause" => () => scenes.Pause(key, data),
                "resume" => () => scenes.Resume(key, data),
                "sleep" => () => scenes.Sleep(key, data),
                "wake" => () => scenes.Wake(key, data),
                "stop" => () => scenes.Stop(key, data),
                "bringToTop" => () => scenes.BringToTop(key),
                "sendToBack" => () => scenes.SendToBack(key),
                _ => throw call.Unknown(),
            };
            act();
        }
    }

    private sealed class Logged(Script script) : Scene
    {
        protected override void Init(object? data)
        {
            Events.Paused += e => script.Note(this, "pause", e.Data);
            Events.Resumed += e => script.Note(this, "resume", e.Data);
            Events.Slept += e => script.Note(this, "sleep", e.Data);
            Events.Woke += e => script.Note(this, "wake", e.Data);
            Events.Shutdown += e => script.Note(this, "shutdown", e.Data);
            script.Note(this, "init", data);
        }

        protected override void Preload() => script.Note(this, "preload");

        protected override void Create() => script.Note(this, "create", StartData);

        protected override void Update(GameTime time) => script.Note(this, "update");

        protected override void Render(DrawContext context) => script.Drawn.Add(Key);
    }
}
