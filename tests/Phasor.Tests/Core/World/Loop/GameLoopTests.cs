using Phasor.Platform;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class GameLoopTests
{
    [Test]
    public void FrameRunsInTheDocumentedOrder()
    {
        var log = new List<string>();
        using var game = Games.With(new State
        {
            Init = (_, _) => log.Add("init"),
            Preload = _ => log.Add("preload"),
            Create = s =>
            {
                log.Add("create");
                s.Input.Keyboard.KeyDown += _ => log.Add("input");
                s.Add.Existing(new LoggingObject(s, log));
                s.Run(async () =>
                {
                    await Task.Yield();
                    log.Add("resumed");
                });
            },
            FixedUpdate = (_, _) => log.Add("fixed"),
            Update = (_, _) => log.Add("update"),
            Render = (_, _) => log.Add("render"),
            Shutdown = _ => log.Add("shutdown"),
        });
        game.Game.PreUpdate += _ => log.Add("pre-update");
        game.Game.PostUpdate += _ => log.Add("post-update");
        game.Game.PreRender += _ => log.Add("pre-render");
        game.Game.PostRender += _ => log.Add("post-render");

        game.KeyDown(KeyCode.A);
        game.Game.Dispose();

        Assert.That(string.Join(", ", log), Is.EqualTo(
            "init, preload, create, pre-update, input, fixed, object fixed, object update, update, resumed, post-update, " +
            "pre-render, object draw, render, post-render, shutdown, object destroyed"));
    }

    [Test]
    public void FixedStepsAreTheSameAtAnyFrameRate([Values(30, 60, 144, 240)] int frameRate)
    {
        var steps = new List<GameTime>();
        using var game = Games.With(new State { FixedUpdate = (_, time) => steps.Add(time) });
        game.FrameRate = frameRate;

        game.Step(10 * frameRate);

        Assert.That(steps, Has.Count.EqualTo(600));
        Assert.That(steps.Select(step => step.Delta), Is.All.EqualTo(1000.0 / 60));
        Assert.That(steps[^1].Now, Is.EqualTo(10_000).Within(1e-6));
    }

    [Test]
    public void CatchingUpAfterAStallIsCapped()
    {
        int steps = 0;
        using var game = Games.With(new State { FixedUpdate = (_, _) => steps++ }, new() { MaxDelta = 100, FixedStepRate = 50 });

        game.Game.Step(60_000);
        game.Game.Step(0);

        Assert.That((steps, game.Game.Time.Now), Is.EqualTo((5, 100.0)));
    }

    [TestCase(0, 0)]
    [TestCase(0.5, 30)]
    [TestCase(3, 180)]
    public void TimeScaleMultipliesTheScenesTime(double scale, int expectedSteps)
    {
        int steps = 0;
        GameTime last = default;
        using var game = Games.With(new State { FixedUpdate = (_, _) => steps++, Update = (_, time) => last = time });
        game.Scene.TimeScale = scale;

        game.Step(60);

        Assert.That(steps, Is.EqualTo(expectedSteps));
        Assert.That(
            new[] { last.Now, last.Delta, last.UnscaledDelta }, Is.EqualTo(new[] { 1000 * scale, scale * 50 / 3, 50.0 / 3 }).Within(1e-6));
    }

    [Test]
    public void UpdateIsToldHowFarItIsBetweenFixedSteps()
    {
        float fraction = -1;
        using var game = Games.With(new State { Update = (_, time) => fraction = time.FixedStepFraction }, new() { FixedStepRate = 50 });

        game.Game.Step(25);

        Assert.That(fraction, Is.EqualTo(0.25f));
    }

    [Test]
    public void PauseStopsTimeButNotDrawingOrThePauseHooks()
    {
        var log = new List<string>();
        using var game = Games.With(new State
        {
            Update = (_, _) => log.Add("update"),
            Render = (_, _) => log.Add("render"),
            PauseUpdate = (s, _) =>
            {
                if (s.Input.Keyboard[KeyCode.P].JustDown)
                    s.Game.Resume();
            },
        });
        game.Game.Paused += _ => log.Add("paused");
        game.Game.Resumed += _ => log.Add("resumed");
        game.Game.PauseUpdate += _ => log.Add("hook");

        game.Game.Pause();
        game.Game.Pause();
        game.Step();
        game.Press(KeyCode.P);

        Assert.That(string.Join(' ', log), Is.EqualTo("paused hook render resumed hook render update render"));
        Assert.That(game.Game.Time.Frame, Is.EqualTo(1));
    }

    [Test]
    public void AdvanceOneFrameRunsExactlyOne()
    {
        int updates = 0;
        using var game = Games.With(new State { Update = (_, _) => updates++ });

        game.Game.AdvanceOneFrame();
        game.Step(5);

        Assert.That((updates, game.Game.IsPaused), Is.EqualTo((1, true)));
    }

    [Test]
    public void FocusEventsAreRaisedOncePerChange()
    {
        var log = new List<bool>();
        using var game = Games.With();
        game.Game.FocusLost += g => log.Add(g.HasFocus);
        game.Game.FocusGained += g => log.Add(g.HasFocus);

        game.GainFocus();
        game.LoseFocus();
        game.LoseFocus();
        game.GainFocus();

        Assert.That(log, Is.EqualTo(new[] { false, true }));
    }

    [Test]
    public void ClosingTheWindowQuits()
    {
        using var game = Games.With();

        game.Game.Step(16, PlatformEvent.CloseRequested);

        Assert.That(game.Game.ExitCode, Is.Zero);
    }

    [Test]
    public void DisposeShutsDownOnceAndUnloads()
    {
        int shutdowns = 0;
        using var game = Games.With(new State { Shutdown = _ => shutdowns++ });

        game.Game.Dispose();
        game.Game.Dispose();

        Assert.That((shutdowns, game.Game.Textures.Keys.Count), Is.EqualTo((1, 0)));
        Assert.That(() => game.Step(), Throws.TypeOf<ObjectDisposedException>());
    }

    [Test]
    public void SteppingFromInsideAFrameThrows()
    {
        using var game = Games.With(new State { Update = (s, _) => s.Game.Step(1) });

        Assert.That(() => game.Step(), Throws.InvalidOperationException.With.Message.Contains("inside its own frame"));
    }

    [Test]
    public void BadDeltaIsRefused([Values(double.NaN, -1, double.PositiveInfinity)] double delta)
    {
        using var game = Games.With();

        Assert.That(() => game.Game.Step(delta), Throws.TypeOf<ArgumentOutOfRangeException>().With.Message.Contains("delta"));
    }

    [Test]
    public void SeedDecidesTheRandomNumbers()
    {
        static ulong Roll(long seed)
        {
            using var game = Games.With(config: new() { Seed = seed });
            return game.Game.Random.NextBits();
        }

        Assert.That(Roll(7), Is.EqualTo(new RandomSource(7).NextBits()).And.Not.EqualTo(Roll(8)));
    }

    private sealed class LoggingObject(Scene scene, List<string> log) : GameObject(scene)
    {
        protected override void FixedUpdate(GameTime time) => log.Add("object fixed");

        protected override void PreUpdate(GameTime time) => log.Add("object update");

        protected override void Draw(Rendering.DrawContext context) => log.Add("object draw");

        protected override void OnDestroy() => log.Add("object destroyed");
    }
}
