using System.Runtime.CompilerServices;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class SceneManagerTests
{
    [Test]
    public void StartIsQueuedAndCarriesTypedData()
    {
        using var game = new TestGame(new GameConfig { Scenes = { () => new Title() } });

        game.Scenes.Get<Title>().Scenes.Start(() => new Level(3));
        Assert.That(game.Scenes.Find<Level>(), Is.Null);

        game.Step();
        Assert.That((game.Scenes.Get<Level>().Number, game.Scenes.Get<Level>().Updates), Is.EqualTo((3, 1)));
        Assert.That(game.Scenes.GetStatus("Title"), Is.EqualTo(SceneStatus.Stopped));
    }

    [Test]
    public void RestartMakesANewInstanceThatKeepsTheLastData()
    {
        using var game = new TestGame(new GameConfig { Scenes = { () => new Title(), { "level", () => new Level(1) } } });
        game.Scenes.Get<Title>().Scenes.Start("level", "hard");
        game.Step(5);
        var first = game.Scenes.Get<Level>();

        first.Scenes.Restart();
        game.Step();

        var second = game.Scenes.Get<Level>();
        Assert.That(second, Is.Not.SameAs(first));
        Assert.That((second.Key, second.Received, second.Updates), Is.EqualTo(("level", (object)"hard", 1)));
    }

    [Test]
    public void ScenesUpdateFromTheTopAndDrawFromTheBottom()
    {
        var log = new List<string>();
        var state = new State { Update = (s, _) => log.Add($"update {s.Key}"), Render = (s, _) => log.Add($"draw {s.Key}") };
        using var game = new TestGame(new GameConfig { Scenes = { { "level", state }, { "hud", state } } });

        game.Scenes.Launch("hud");
        game.Step();

        Assert.That(log, Is.EqualTo(new[] { "update hud", "update level", "draw level", "draw hud" }));
    }

    [Test]
    public void ShutdownReleasesEverythingTheSceneOwnsOnce()
    {
        var log = new List<string>();
        using var game = Games.With(new State { Shutdown = _ => log.Add("shutdown") });
        var scene = game.Scene;
        var nested = scene.Add.Image(0, 0, "box");
        scene.Add.Container(0, 0, nested);
        new Image(scene, 0, 0, "box").Own(() => log.Add("loose object"));
        scene.Own(() => log.Add("first"));
        var stream = scene.Own(new MemoryStream());
        scene.Own(() => log.Add("last"));

        for (int i = 0; i < 3; i++)
            scene.Scenes.Stop();
        game.Step();

        Assert.That(log, Is.EqualTo(new[] { "shutdown", "loose object", "last", "first" }));
        Assert.That((nested.IsDestroyed, stream.CanRead, game.Game.Textures.Has("box")), Is.EqualTo((true, false, true)));
        Assert.That(() => scene.Add.Image(0, 0, "box"), Throws.InvalidOperationException.With.Message.Contains("has shut down"));
    }

    [Test]
    public void CleanUpsRunEvenIfShutdownThrows()
    {
        using var game = Games.With(new State { Shutdown = _ => throw new FormatException() });
        var stream = game.Scene.Own(new MemoryStream());
        game.Scene.Scenes.Stop();

        Assert.That(() => game.Step(), Throws.TypeOf<FormatException>());
        Assert.That(stream.CanRead, Is.False);
    }

    [Test]
    public void StoppedSceneIsCollected()
    {
        using var game = Games.With(new State { Create = s => s.Input.PointerDown += _ => s.Add.Image(0, 0, "box") });
        var old = Restart(game);

        GC.Collect();

        Assert.That(old.IsAlive, Is.False);
    }

    [Test]
    public void UnknownKeyListsTheKnownOnes()
    {
        using var game = new TestGame(new GameConfig { Scenes = { () => new Title(), () => new Level(1) } });

        Assert.That(
            () => game.Scenes.Start("Levl"),
            Throws.ArgumentException.With.Message.StartsWith("No scene \"Levl\". Known: \"Level\", \"Title\"."));
    }

    [Test]
    public void UsingASceneInItsConstructorSaysWhatToDo() => Assert.That(
        () => new TestGame(new GameConfig { Scenes = { () => new TooEager() } }),
        Throws.InvalidOperationException.With.Message.Contains("move it to Init or Create"));

    [Test]
    public void FactoryThatReusesAnInstanceIsRefused()
    {
        var only = new Title();
        using var game = new TestGame(new GameConfig { Scenes = { () => only } });
        only.Scenes.Restart();

        Assert.That(() => game.Step(), Throws.InvalidOperationException.With.Message.Contains("a new one each time"));
    }

    [Test]
    public void SceneThatRestartsInCreateCannotHangTheFrame() => Assert.That(
        () => Games.With(new State { Create = s => s.Scenes.Restart() }),
        Throws.InvalidOperationException.With.Message.Contains("keep starting each other"));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Restart(TestGame game)
    {
        var old = new WeakReference(game.Scene);
        game.Click(1, 1);
        game.Scene.Scenes.Restart();
        game.Step();
        return old;
    }

    private sealed class Title : Scene;

    private sealed class TooEager : Scene
    {
        public TooEager() => Add.Container();
    }

    private sealed class Level(int number) : Scene
    {
        public int Number => number;

        public object? Received { get; private set; }

        public int Updates { get; private set; }

        protected override void Init(object? data) => Received = data;

        protected override void Update(GameTime time) => Updates++;
    }
}
