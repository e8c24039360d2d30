namespace Phasor.Tests;

[Category("Quick")]
public sealed class TestWaitingTests
{
    [Test]
    public void RunUntilStopsOnTheFirstFrameThatTheConditionHolds()
    {
        using var game = Games.With();

        Assert.That(game.RunUntil(() => true), Is.Zero);
        Assert.That(game.RunUntil(() => game.Game.Time.Frame == 30, timeout: 500), Is.EqualTo(500).Within(1e-6));
        Assert.That(game.Game.Time.Frame, Is.EqualTo(30));
    }

    [Test]
    public void TimeOutSaysWhatItWaitedFor()
    {
        using var game = Games.With();
        int lives = 3;
        game.Game.Pause();

        Assert.That(() => game.RunUntil(() => lives == 0, 500), Throws.TypeOf<TestGameException>().With.Message.EqualTo(
            "Waited 500 ms (30 frames) in vain for: lives == 0\nScenes: State (Running). The game is paused."));
    }

    [Test]
    public void WaitEndsWhenTheGameQuits()
    {
        using var game = Games.With(new State { Update = (s, _) => s.Game.Quit(3) });

        Assert.That(
            () => game.RunUntil(() => false, waitingFor: "the boss"),
            Throws.TypeOf<TestGameException>().With.Message.Contains("for: the boss").And.Message.Contains("quit with code 3"));
        Assert.That(game.Game.Time.Frame, Is.EqualTo(1));
    }

    [Test]
    public void RunUntilSceneReturnsItCreated()
    {
        using var game = Games.With();
        Assert.That(() => game.RunUntilScene<Later>(100), Throws.TypeOf<TestGameException>().With.Message.Contains("scene Later to run"));

        game.Scenes.Launch(() => new Later());

        Assert.That(game.RunUntilScene<Later>().Children, Has.Count.EqualTo(1));
    }

    [Test]
    public void EndlessTimeOutIsRefused([Values(-1, double.NaN, double.PositiveInfinity)] double timeout)
    {
        using var game = Games.With();

        Assert.That(() => game.RunUntil(() => false, timeout), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    private sealed class Later : Scene
    {
        protected override void Create() => Add.Text(0, 0, "here");
    }
}
