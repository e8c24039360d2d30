using System.Runtime.CompilerServices;

namespace Phasor.Tests;

public sealed class ManySceneTests : GLFixture
{
    [Test]
    public void WakeAndResumeDoNotRunASceneThatNeverStartedOrSleeps()
    {
        using var game = TwoScenes();

        game.Scenes.Wake("B");
        game.Scenes.Resume("B");
        game.Scenes.Sleep("A");
        game.Scenes.Resume("A");
        game.Step();

        Assert.That((game.Scenes.GetStatus("A"), game.Scenes.GetStatus("B")), Is.EqualTo((SceneStatus.Sleeping, SceneStatus.Stopped)));
    }

    [Test]
    public void SwitchFromAPausedScenePutsItToSleep()
    {
        using var game = TwoScenes();

        game.Scenes.Pause("A");
        game.Scenes.Get("A").Scenes.Switch("B");
        game.Step();

        Assert.That((game.Scenes.GetStatus("A"), game.Scenes.IsVisible("A")), Is.EqualTo((SceneStatus.Sleeping, false)));
    }

    [Test]
    public void UnknownKeyListsTheKnownOnes()
    {
        using var game = TwoScenes();

        Assert.That(() => game.Scenes.Run("C"), Throws.ArgumentException.With.Message.Contains("\"A\", \"B\""));
    }

    [Test]
    public void RestartingLeavesNoHandlersAndNoScenesBehind()
    {
        int calls = 0;
        int shutdowns = 0;
        var scenes = new List<WeakReference>();
        using var game = Games.With(new()
        {
            Create = s =>
            {
                scenes.Add(new(s));
                void Count() => calls += s.Key.Length > 0 ? 1 : 0;
                s.Events.Paused += _ => Count();
                s.Input.PointerDown += _ => Count();
                s.Scale.Resized += _ => Count();
                s.Registry.Changed += _ => Count();
                s.Events.Shutdown += _ => shutdowns++;
            },
        });
        RestartOften(game);

        game.Click(5, 5);
        game.ResizeWindow(500, 500);
        game.Game.Registry.Set("score", 1);
        game.Scenes.Pause(game.Scenes.Keys[0]);
        game.Step();
        GC.Collect();
        Assert.That((calls, shutdowns, scenes.Count(scene => scene.IsAlive)), Is.EqualTo((4, 100, 1)));

        for (int i = 0; i < 3; i++)
            game.Scenes.Stop(game.Scenes.Keys[0]);
        game.Step();
        Assert.That(shutdowns, Is.EqualTo(101));
    }

    [Test]
    public void ModalHoldsTheInputAndReturnsItsAnswer([Values] bool pauses)
    {
        using var game = TwoScenes();
        var level = game.Scenes.Get("A");
        int presses = 0;
        string? answer = "none";
        level.Input.Keyboard.KeyDown += _ => presses++;

        level.Run(async () => answer = await level.Scenes.ShowModal(() => new Question(), pauses));
        game.Press(KeyCode.X);
        Assert.That((presses, answer, game.Scenes.IsActive("A")), Is.EqualTo((0, "none", !pauses)));
        game.Press(KeyCode.Y);
        game.Press(KeyCode.X);

        Assert.That((presses, answer, game.Scenes.Find<Question>()), Is.EqualTo((1, "yes", (Question?)null)));
    }

    [TestCase(TransitionEffect.SlideLeft, 0xff0000, 0x0000ff)]
    [TestCase(TransitionEffect.Fade, 0x000000, 0x000000)]
    public void TransitionShowsBothAndThenStopsTheOld(TransitionEffect effect, int left, int right)
    {
        using var game = TwoScenes();
        game.Game.Renderer = Renderer;

        var transition = game.Scenes.Get("A").Scenes.Transition("B", new() { Duration = 500, Effect = effect });
        game.Step(15);
        Assert.That((game.Snapshot()[18, 5], game.Snapshot()[22, 5]), Is.EqualTo(((Color)left, (Color)right)));
        game.Step(16);

        Assert.That(
            (transition.HasEnded, game.Scenes.GetStatus("A"), game.Snapshot()[18, 5]),
            Is.EqualTo((true, SceneStatus.Stopped, (Color)0x0000ff)));
    }

    [Test]
    public void PluginsStartFirstHookIntoTheFrameAndEndLast()
    {
        List<string> log = [];
        var state = new State { Init = (_, _) => log.Add("init"), Shutdown = _ => log.Add("shutdown") };
        using (var game = Games.With(state, new() { Plugins = { () => new Whole(log), () => new Each(log) } }))
        {
            game.Step();
            Assert.That(game.Scene.GetPlugin<Each>().Scene, Is.SameAs(game.Scene));
            Assert.That(game.Game.GetPlugin(() => new Whole([])), Is.SameAs(game.Game.GetPlugin<Whole>()));
        }

        Assert.That(string.Join(", ", log), Is.EqualTo("game start, scene start, init, step, shutdown, scene end, game end"));
    }

    [Test]
    public void OrderAndVisibilityDecideWhatShows()
    {
        using var game = TwoScenes();
        game.Game.Renderer = Renderer;
        List<Color> seen = [];
        Action[] changes =
        [
            () => game.Scenes.Launch("B"), () => game.Scenes.MoveAbove("B", "A"), () => game.Scenes.MoveDown("A"),
            () => game.Scenes.SetVisible(false, "B"), () => game.Scenes.Remove("A"),
        ];

        foreach (var change in changes)
        {
            change();
            game.Step();
            seen.Add(game.Snapshot()[0, 0]);
        }

        Assert.That(seen, Is.EqualTo(new Color[] { 0x0000ff, 0xff0000, 0x0000ff, 0xff0000, 0x000000 }));
        Assert.That((game.Scenes.Keys.Single(), game.Scenes.IsActive("B")), Is.EqualTo(("B", true)));
    }

    [Test]
    public void TransitionToItsOwnKeyRunsBothInstancesUntilItEnds()
    {
        using var game = new TestGame(new GameConfig { Scenes = { () => new Painted(0xff0000) } });
        var old = game.Scene;

        old.Scenes.Transition(() => new Painted(0x0000ff), new() { Duration = 100 });
        game.Step(3);
        Assert.That((old.Lifetime.IsCancellationRequested, game.Scene == old), Is.EqualTo((false, false)));
        game.Step(4);

        Assert.That((old.Lifetime.IsCancellationRequested, game.Scenes.IsActive("Painted")), Is.EqualTo((true, true)));
    }

    [Test]
    public void TransitionCanBeAwaitedAndTheReplacedInstanceCannotActOnTheNew()
    {
        using var game = new TestGame(new GameConfig { Scenes = { () => new Painted(0xff0000) } });
        var old = game.Scene;
        bool completed = false;

        old.Run(async () => completed = await old.Scenes.Transition(() => new Painted(0x0000ff), new() { Duration = 100 }));
        game.Step(2);
        old.Scenes.Stop();
        game.Step(8);

        Assert.That((completed, game.Scenes.IsActive("Painted")), Is.EqualTo((true, true)));
    }

    [Test]
    public void ModalsStackAndOneSurvivesItsRestartButNotItsCaller()
    {
        using var game = TwoScenes();
        var level = game.Scenes.Get("A");
        level.Input.PointerLock = true;
        var first = level.Scenes.ShowModal(() => new Question());
        var second = level.Scenes.ShowModal(() => new Question());
        game.Step();

        game.Scenes.Get("Question 2").Scenes.Restart();
        game.Press(KeyCode.X);
        Assert.That((second.IsCompleted, game.Game.Requests.PointerLock), Is.EqualTo((false, false)));
        game.Press(KeyCode.Y);
        Assert.That(
            (second.IsCompleted && second.Result == "yes", first.IsCompleted, game.Scenes.IsActive("A")), Is.EqualTo((true, false, false)));
        level.Scenes.Restart();
        game.Step();

        Assert.That((first.IsCompleted, game.Scenes.Find<Question>()), Is.EqualTo((true, (Question?)null)));
    }

    [Test]
    public void TwoTypesCannotShareAKey()
    {
        using var game = new TestGame(new GameConfig { Scenes = { () => new Holder<int>() } });

        Assert.That(() => game.Scenes.Launch(() => new Holder<string>()), Throws.ArgumentException.With.Message.Contains("Scenes.Add"));
    }

    [Test]
    public void EachStepHasItsEventAndScenesMoveByOnePlace()
    {
        List<string> log = [];
        using var game = Games.With(new()
        {
            Init = (s, _) =>
            {
                s.Events.Started += _ => log.Add("started");
                s.Events.Created += _ => log.Add("created");
                s.Events.PreUpdate += _ => log.Add("pre");
                s.Events.Update += _ => log.Add("update");
                s.Events.PostUpdate += _ => log.Add("post");
                s.Events.PreRender += _ => log.Add("prerender");
                s.Events.Render += _ => log.Add("render");
            },
        });
        game.Scenes.Add("B", () => new Painted(default));
        game.Scenes.Add("C", () => new Painted(default));

        game.Scene.Scenes.MoveUp();
        game.Scenes.MoveBelow("B", "C");
        game.Step();

        Assert.That(string.Join(' ', log), Is.EqualTo("started created pre update post prerender render"));
        Assert.That(game.Scenes.Keys, Is.EqualTo(["C", "B", game.Scene.Key]));
    }

    [Test]
    public void TransitionReportsItsProgressAndTakesInputOnlyIfAllowed([Values] bool allowInput)
    {
        using var game = TwoScenes();
        var old = game.Scenes.Get("A");
        int presses = 0;
        var step = default(TransitionStep);
        old.Input.Keyboard.KeyDown += _ => presses++;
        old.Events.Transition += now => step = now;

        old.Scenes.Transition("B", new() { Duration = 100, AllowInput = allowInput, Sleep = true });
        game.Press(KeyCode.X);
        game.Step(6);

        Assert.That((presses, step.Progress, step.IsLeaving), Is.EqualTo((allowInput ? 1 : 0, 1f, true)));
        Assert.That(game.Scenes.GetStatus("A"), Is.EqualTo(SceneStatus.Sleeping));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RestartOften(TestGame game)
    {
        for (int i = 0; i < 100; i++)
        {
            game.Scene.Scenes.Restart();
            game.Step();
        }
    }

    private static TestGame TwoScenes()
    {
        var game = new TestGame(new GameConfig { Width = 40, Height = 20 });
        game.Scenes.Add("A", () => new Painted(0xff0000));
        game.Scenes.Add("B", () => new Painted(0x0000ff));
        game.Scenes.Start("A");
        game.Step();
        return game;
    }

    private sealed class Painted(Color color) : Scene
    {
        protected override void Create() => Cameras.Main.Background = color;
    }

    private sealed class Holder<T> : Scene;

    private sealed class Question : ModalScene<string>
    {
        protected override void Create() => Input.Keyboard[KeyCode.Y].Down += _ => Close("yes");
    }

    private sealed class Whole(List<string> log) : GamePlugin
    {
        protected override void Start() => log.Add("game start");

        protected override void Shutdown() => log.Add("game end");
    }

    private sealed class Each(List<string> log) : ScenePlugin
    {
        protected override void Start()
        {
            log.Add("scene start");
            Scene.Events.FixedUpdate += _ => log.Add("step");
        }

        protected override void Shutdown() => log.Add("scene end");
    }
}
