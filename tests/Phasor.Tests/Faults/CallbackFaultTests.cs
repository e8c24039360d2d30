using System.Reflection;
using Phasor.Audio;
using Phasor.Physics;
using Phasor.Platform;
using Phasor.Tilemaps;

namespace Phasor.Tests;

[Parallelizable]
public sealed class CallbackFaultTests
{
    private static readonly string[] AtShutdown =
    [
        "Scene.Shutdown", "Scene.Own", "Scene.Lifetime", "ScenePlugin.Shutdown", "GameObject.OnDestroy", "GameObject.Own",
        "WhenEnded at shutdown", "async handler at shutdown",
    ];

    private static readonly string[] WhileRunning =
    [
        "scene factory", "Scene.Init", "Scene.Preload", "Scene.Create", "Scene.FixedUpdate", "Scene.Update", "Scene.PauseUpdate",
        "Scene.Render", "GameObject.PreUpdate", "GameObject.FixedUpdate", "GameObject.Draw", "GamePlugin.Start", "ScenePlugin.Start",
        "ScenePlugin.DrawForInspector", "ScenePlugin.DescribeForInspector", "Pipeline.OnBoot", "Pipeline.OnResize", "Pipeline.OnCamera",
        "Pipeline.OnBind", "Pipeline.OnObject", "Pipeline.OnBeforeFlush", "Pipeline.OnAfterFlush", "Filter.Apply", "ShadowCaster.Cast",
        "AssetReader.Read", "AssetReader.Install", "AssetReader.Reload", "hit test", "particle ease", "followed point", "tween getter",
        "tween setter", "tween value", "tween ease", "TweenConfig.OnComplete", "timer", "timeline", "WhenEnded", "routine",
        "routine after an await", "async handler", "async handler after an await", "collider filter", "tile callback",
    ];

    // A new event is in the table by itself, and fails until BusyScene or EveryCallback has it raised. A rewinder is outside Step.
    private static IEnumerable<string> Events =>
        new[] { typeof(Game), typeof(Tween), typeof(Sound), typeof(Body), typeof(Tilemap), typeof(Curve) }
            .SelectMany(type => type.Assembly.GetExportedTypes())
            .Where(type => type != typeof(Rewinder))
            .SelectMany(type => type.GetEvents(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly))
            .Select(Tripwire.NameOf);

    [TestCaseSource(nameof(Events))]
    [TestCaseSource(nameof(WhileRunning))]
    [TestCaseSource(nameof(AtShutdown))]
    public void ExceptionLeavesThroughStepAndTheGameStillShutsDown(string callback)
    {
        var bug = BugFor(callback);
        using var game = new EveryCallback(new(callback, bug));
        var device = OpenDevice(game);

        var thrown = Assert.Catch(() =>
        {
            game.Start();
            game.PlayToTheEnd();
        });

        Assert.That(thrown, Is.SameAs(bug));
        Assert.That(bug.StackTrace, Does.Contain("Tripwire.Pass").And.Contain("Phasor.Game.Step"));
        game.Dispose();
        AssertShutDown(game, device);
    }

    [TestCaseSource(nameof(AtShutdown))]
    [TestCase("GamePlugin.Shutdown")]
    [TestCase("SceneEvents.Shutdown")]
    [TestCase("GameObject.Destroyed")]
    [TestCase("Sound.Stopped")]
    public void ExceptionLeavesThroughDisposeAndAllElseIsStillReleased(string callback)
    {
        var bug = BugFor(callback);
        using var game = new EveryCallback(new(callback, bug));
        var device = OpenDevice(game);
        game.Start();
        var scene = game.Game.Scenes.Get<BusyScene>();
        var objects = scene.Children.ToArray();
        var sounds = scene.Sound.GetAll();

        Assert.That(game.Dispose, Throws.Exception.SameAs(bug));
        AssertShutDown(game, device);
        Assert.That(objects.Select(child => child.IsDestroyed), Is.Not.Empty.And.All.True);
        Assert.That(sounds.Select(sound => sound.IsPlaying), Is.Not.Empty.And.All.False);
    }

    [Test]
    public void TestGameReportsWhyItDidNotStartAndNotWhatThatBroke()
    {
        var state = new State { Preload = s => s.Load.Image("jet", "jet.png"), Shutdown = _ => throw new InvalidOperationException() };

        Assert.That(() => new TestGame(64, 64, state), Throws.TypeOf<AssetException>());
    }

    // The engine catches IOException in many places, so that is the likeliest to be swallowed. From a reader it means a bad file.
    private static Exception BugFor(string callback) =>
        callback.StartsWith("AssetReader", StringComparison.Ordinal) ? new InvalidOperationException() : new IOException();

    private static Device OpenDevice(EveryCallback game)
    {
        var device = new Device();
        game.Game.AudioDevice = device;
        game.Game.Cache.Audio.Add("hum", Hearing.Clip(0.01, _ => 0));
        game.Game.Sound.Play("hum");
        game.Test.Step();
        Assert.That(device.IsOpen);
        return device;
    }

    private static void AssertShutDown(EveryCallback game, Device device)
    {
        Assert.That(device.IsOpen, Is.False);
        Assert.That(game.Game.Scenes.Keys.Select(game.Game.Scenes.GetStatus), Is.All.EqualTo(SceneStatus.Stopped));
        Assert.That(game.Game.Cache.Audio.Has("hum"), Is.False);
    }

    private sealed class Device : AudioDevice
    {
        private bool _isOpen;

        public override bool IsOpen => _isOpen;

        public override void Open(AudioFeed feed) => _isOpen = true;

        public override void Close() => _isOpen = false;
    }
}
