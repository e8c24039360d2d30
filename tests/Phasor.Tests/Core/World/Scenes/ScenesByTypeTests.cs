using static Phasor.SceneStatus;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class ScenesByTypeTests
{
    private static readonly Dictionary<string, Action<SceneManager>> Calls = new()
    {
        ["start"] = scenes => scenes.Start<Other>("data"),
        ["launch"] = scenes => scenes.Launch<Other>("data"),
        ["switch"] = scenes => scenes.Switch<Other>("data"),
        ["run"] = scenes => scenes.Run<Other>("data"),
        ["stop"] = scenes => scenes.Stop<Other>("data"),
        ["pause"] = scenes => scenes.Pause<Other>("data"),
        ["resume"] = scenes => scenes.Resume<Other>("data"),
        ["sleep"] = scenes => scenes.Sleep<Other>("data"),
        ["wake"] = scenes => scenes.Wake<Other>("data"),
        ["activate"] = scenes => scenes.SetActive(true, nameof(Other)),
        ["deactivate"] = scenes => scenes.SetActive(false, nameof(Other)),
    };

    [TestCase("start", Stopped, Running, "init data")]
    [TestCase("launch", Running, Running, "init data")]
    [TestCase("switch", Sleeping, Running, "init data")]
    [TestCase("launch sleep switch", Sleeping, Running, "woke data")]
    [TestCase("run", Running, Running, "init data")]
    [TestCase("launch pause run", Running, Running, "resumed data")]
    [TestCase("launch sleep run", Running, Running, "woke data")]
    [TestCase("launch stop", Running, Stopped, "shutdown data")]
    [TestCase("launch pause", Running, Paused, "paused data")]
    [TestCase("launch pause resume", Running, Running, "resumed data")]
    [TestCase("launch sleep", Running, Sleeping, "slept data")]
    [TestCase("launch sleep wake", Running, Running, "woke data")]
    [TestCase("launch deactivate", Running, Paused, "paused ")]
    [TestCase("launch deactivate activate", Running, Running, "resumed ")]
    public void CallReachesTheSceneOfItsTypeWithItsData(string calls, SceneStatus caller, SceneStatus other, string heard)
    {
        using var game = Games.With();
        var scenes = game.Scene.Scenes;
        var log = new List<string>();
        scenes.Add(() => new Other(log));

        foreach (string call in calls.Split(' '))
        {
            Calls[call](scenes);
            game.Step();
        }

        Assert.That((scenes.GetStatus(), scenes.GetStatus<Other>(), log[^1]), Is.EqualTo((caller, other, heard)));
    }

    [Test]
    public void RemovedSceneShutsDownAndComesBackWithNoDataOfItsOwn()
    {
        using var game = Games.With();
        var log = new List<string>();
        game.Scenes.Launch(() => new Other(log));
        game.Step();
        game.Scenes.Get<Other>().Data.Set("score", 3);
        Assert.That((game.Scenes.Get<Other>().Data.Get<int>("score"), game.Scene.Data.Has("score")), Is.EqualTo((3, false)));

        game.Scenes.Remove<Other>();
        Assert.That(() => game.Scenes.Launch<Other>(), Throws.ArgumentException.With.Message.Contains("No scene \"Other\""));
        game.Scenes.Add(() => new Other(log));
        game.Scenes.Launch<Other>();
        game.Step();

        Assert.That(log, Is.EqualTo(["init ", "shutdown ", "init "]));
        Assert.That(game.Scenes.Get<Other>().Data.Keys, Is.Empty);
    }

    private sealed class Other(List<string> log) : Scene
    {
        protected override void Init(object? data)
        {
            log.Add($"init {data}");
            Events.Paused += e => log.Add($"paused {e.Data}");
            Events.Resumed += e => log.Add($"resumed {e.Data}");
            Events.Slept += e => log.Add($"slept {e.Data}");
            Events.Woke += e => log.Add($"woke {e.Data}");
            Events.Shutdown += e => log.Add($"shutdown {e.Data}");
        }
    }
}
