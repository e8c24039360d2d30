using Phasor.Physics;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class PluginPhaseTests
{
    [Test]
    public void PhasesRunBetweenTheScenesEvents()
    {
        List<string> log = [];
        using var game = Games.With(new() { Update = (_, _) => log.Add("scene") });
        var events = game.Scene.Events;
        events.PreUpdate += _ => log.Add("pre-update event");
        events.FixedUpdate += _ => log.Add("fixed event");
        events.PostFixedUpdate += _ => log.Add("post-fixed event");
        events.PostTweens += _ => log.Add("post-tweens event");
        events.Update += _ => log.Add("update event");
        events.PostUpdate += _ => log.Add("post-update event");
        var plugin = game.Scene.GetPlugin(() => new Alpha());
        foreach (var phase in Enum.GetValues<ScenePhase>().Reverse())
            plugin.Add(phase, () => log.Add(phase.ToString()));

        game.Step();

        Assert.That(log, Is.EqualTo(
        [
            "PreUpdate", "pre-update event", "fixed event", "Physics", "post-fixed event", "Animation", "post-tweens event", "scene",
            "update event", "LateUpdate", "PostUpdate", "post-update event",
        ]));
    }

    [Test]
    public void StepsGoByOrderAndThenByTypeWhicheverStartedFirst([Values] bool alphaFirst)
    {
        List<string> log = [];
        using var game = Games.With();
        Action[] starts =
        [
            () => game.Scene.GetPlugin(() => new Alpha()).Add(ScenePhase.Physics, () => log.Add("alpha")),
            () => game.Scene.GetPlugin(() => new Beta()).Add(ScenePhase.Physics, () => log.Add("beta")),
            () => game.Scene.GetPlugin(() => new Beta()).Add(ScenePhase.Physics, () => log.Add("early"), order: -1),
        ];
        foreach (var start in alphaFirst ? starts : Enumerable.Reverse(starts))
            start();

        game.Step();

        Assert.That(log, Is.EqualTo(["early", "alpha", "beta"]));
    }

    [Test]
    public void PostFixedUpdateComesAfterPhysicsAlsoIfItWasSubscribedFirst()
    {
        using var game = Games.With();
        Body? body = null;
        float seen = 0;
        game.Scene.Events.PostFixedUpdate += _ => seen = body!.Position.X;
        body = game.Scene.Physics.AddBody(game.Scene.Add.Image(100, 100, "box"));
        body.VelocityX = 60;
        float before = body.Position.X;

        game.Step();

        Assert.That(seen - before, Is.EqualTo(1).Within(1e-3));
    }

    [Test]
    public void EndOfFrameRunsLastAndAlsoInAPause()
    {
        List<string> log = [];
        using var game = Games.With();
        game.Game.GetPlugin(() => new Logger(log));
        game.Game.PreUpdate += _ => log.Add("event");
        game.Game.PostUpdate += _ => log.Add("post-update event");

        game.Step();
        game.Game.Pause();
        game.Step();

        Assert.That(log, Is.EqualTo(["start", "event", "post-update event", "end", "end"]));
    }

    [Test]
    public void AttachmentIsFoundByItsTypeUntilItIsDetached()
    {
        using var game = Games.With();
        var box = game.Scene.Add.Image(0, 0, "box");
        var list = box.Attach(new List<int>());
        box.Attach("name");

        Assert.That(box.GetAttachment<List<int>>(), Is.SameAs(list));
        Assert.That(Allocation.Of(() => box.GetAttachment<string>()), Is.Zero);
        Assert.That(() => box.Attach("other"), Throws.InvalidOperationException.With.Message.Contains("Detach"));
        Assert.That(box.Detach<List<int>>(), Is.SameAs(list));
        Assert.That((box.GetAttachment<List<int>>(), box.Detach<List<int>>()), Is.EqualTo(((List<int>?)null, (List<int>?)null)));
        Assert.That(box.GetAttachment<string>(), Is.EqualTo("name"));
    }

    private abstract class Scheduler : ScenePlugin
    {
        public void Add(ScenePhase phase, Action step, int order = 0) => Schedule(phase, _ => step(), order);
    }

    private sealed class Alpha : Scheduler;

    private sealed class Beta : Scheduler;

    private sealed class Logger(List<string> log) : GamePlugin
    {
        protected override void Start()
        {
            Schedule(GamePhase.EndOfFrame, _ => log.Add("end"));
            Schedule(GamePhase.PreUpdate, _ => log.Add("start"));
        }
    }
}
