namespace Phasor.Tests;

/// <summary>Whatever the scenes of a transition call meanwhile, one scene is left running.</summary>
public sealed class TransitionOutcomeTests
{
    private int _nextsMade;

    [SetUp]
    public void Reset() => _nextsMade = 0;

    [Test]
    public void OldSceneCannotStartAnother([Values("start", "restart", "switch")] string call, [Values(0, 1, 5, 6, 7)] int afterFrames)
    {
        using var game = NewGame();
        var old = game.Scene;
        old.Scenes.Transition(nameof(Next), new() { Duration = 100 });
        int frame = 0;
        old.Events.Update += _ =>
        {
            if (++frame == afterFrames)
                Call(old, call);
        };
        if (afterFrames == 0)
            Call(old, call);

        game.Advance(300);

        Assert.That(Alive(game), Is.EqualTo([nameof(Next)]));
        Assert.That(_nextsMade, Is.EqualTo(1));
    }

    [TestCase("start", nameof(Third))]
    [TestCase("restart", nameof(Next))]
    public void NewSceneThatGivesWayTakesTheOldOneWithIt(string call, string left)
    {
        using var game = NewGame();
        game.Scene.Scenes.Transition(nameof(Next), new() { Duration = 100 });
        game.Step(2);

        Call(game.Scenes.Get<Next>(), call);
        game.Advance(300);

        Assert.That(Alive(game), Is.EqualTo([left]));
    }

    [Test]
    public void TransitionAskedForInEveryFrameHappensOnce()
    {
        using var game = NewGame();
        var old = game.Scene;
        old.Events.Update += _ => old.Scenes.Transition(nameof(Next), new() { Duration = 100, Sleep = true });

        game.Advance(500);

        Assert.That((_nextsMade, old.Scenes.GetStatus()), Is.EqualTo((1, SceneStatus.Sleeping)));
    }

    [Test]
    public void TransitionToAPausedSceneResumesIt()
    {
        using var game = NewGame();
        game.Scenes.Launch(nameof(Next));
        game.Scenes.Pause(nameof(Next));
        game.Step();

        game.Scene.Scenes.Transition(nameof(Next), new() { Duration = 100 });
        game.Advance(300);

        Assert.That((_nextsMade, game.Scenes.GetStatus(nameof(Next))), Is.EqualTo((1, SceneStatus.Running)));
    }

    private static void Call(Scene scene, string call)
    {
        if (call == "start")
            scene.Scenes.Start(nameof(Third));
        else if (call == "switch")
            scene.Scenes.Switch(nameof(Third));
        else
            scene.Scenes.Restart();
    }

    private static IEnumerable<string> Alive(TestGame game) =>
        game.Scenes.Keys.Where(key => game.Scenes.GetStatus(key) != SceneStatus.Stopped);

    private TestGame NewGame() => new(new GameConfig { Scenes = { new State(), MakeNext, () => new Third() } });

    private Next MakeNext()
    {
        _nextsMade++;
        return new();
    }

    private sealed class Next : Scene;

    private sealed class Third : Scene;
}
