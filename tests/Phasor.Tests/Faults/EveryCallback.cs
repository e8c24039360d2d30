using System.Reflection;
using System.Reflection.Metadata;
using Phasor.Platform;
using Phasor.Rendering;

namespace Phasor.Tests;

/// <summary>A game in which the engine raises each of its events, and calls each other kind of code that a game can give it.</summary>
internal sealed class EveryCallback : IDisposable
{
    private const string Key = "busy";

    private readonly Tripwire _wire;
    private readonly EditedFiles _files = new();

    public EveryCallback(Tripwire wire)
    {
        _wire = wire;
        Test = TestGame.Watching(new() { Assets = _files, Scale = new() { Mode = ScaleMode.Resize }, Scenes = { new State() } });
        Game.Warned += _ => { };
        Game.Storage.Damaged += _ => { };
    }

    public TestGame Test { get; }

    public Game Game => Test.Game;

    public void Start()
    {
        foreach (
            object source in (object[])[Game, Game.HotReload, Game.Scale, Game.Storage, Game.Registry, Game.Inspector, Game.Translations])
            _wire.Watch(source);
        _wire.Watch(Game.Window);
        Game.Scenes.Add(Key, () => _wire.Pass("scene factory", new BusyScene(_wire)));
        Game.Scenes.Launch(Key);
        Test.Step();
    }

    public void PlayToTheEnd()
    {
        Test.Advance(200);
        UseInput();
        ChangeSurroundings();
        foreach (var change in (Action<string, object?>[])[Game.Scenes.Pause, Game.Scenes.Resume, Game.Scenes.Sleep, Game.Scenes.Wake])
            InFrame(() => change(Key, null));
        Game.Scenes.Add("next", () => new Empty());
        Game.Scenes.For(Key).Transition("next", new() { Duration = 30 });
        Test.Step(5);
    }

    public void Dispose() => Test.Dispose();

    private void UseInput()
    {
        Test.Press(KeyCode.A);
        Test.Press(KeyCode.B);
        Test.Send(PlatformEvent.KeyDown(KeyCode.C));
        Test.Send(PlatformEvent.KeyDown(KeyCode.C, isRepeat: true));
        Test.Send(PlatformEvent.Composing("a", 0));
        Test.TypeText("a");
        Test.ConnectGamepad();
        Test.Press(GamepadButton.South);
        Test.DisconnectGamepad();

        Test.Click(606, 30);
        Test.Click(100, 100);
        Test.TurnWheel(100, 100, 1);
        Test.Drag(new(100, 100), new(300, 100), frames: 4);
        Test.Drag(new(300, 100), new(200, 100), frames: 2);
        Test.Tap(400, 300);
        Test.Tap(400, 300);
        Test.Swipe(new(400, 400), new(700, 400));
        Test.Pinch(new(400, 400), 50, 200);
        Test.TouchDown(400, 400);
        Test.Advance(700);
    }

    private void ChangeSurroundings()
    {
        InFrame(() => Game.Translations.Language = "de");
        Test.LoseFocus();
        Test.GainFocus();
        Test.Send(PlatformEvent.DisplaysChanged([]));
        Test.Send(PlatformEvent.WindowPlaced(new(10, 20)));
        Test.DropFile("note.txt", []);
        Test.ResizeWindow(900, 700);
        foreach (var change in (Action[])[Game.Scale.StartFullScreen, Game.Scale.StopFullScreen])
            InFrame(change);
        InFrame(Game.Pause);
        Game.PauseUpdate += _ => Game.Resume();
        Test.Step();

        var inspector = Game.Inspector;
        inspector.IsOpen = true;
        inspector.ShowsBodies = true;
        inspector.Selected = Test.Get<TrippingParts.Thing>();
        Test.Step(2);
        inspector.IsOpen = false;

        Game.Renderer = GameRenderer.None;
        _files.IsEdited = true;

        // This is how the runtime tells of an edit to the code.
        typeof(Game).Assembly.GetCustomAttribute<MetadataUpdateHandlerAttribute>()!.HandlerType
            .GetMethod("UpdateApplication", BindingFlags.Static | BindingFlags.NonPublic)!.Invoke(null, [null]);
        Test.Advance(400);
    }

    private void InFrame(Action action)
    {
        Test.Scene.Time.DelayedCall(0, action);
        Test.Step(2);
    }

    private sealed class Empty : Scene;

    private sealed class EditedFiles : AssetSource
    {
        public bool IsEdited { get; set; }

        public override Stream? Open(string path) => path switch
        {
            "cut.wav" => new MemoryStream(TestTones.Wav(new float[800], 8000, 1)[..^600]),
            "edited.txt" => new MemoryStream([(byte)'a']),
            "deleted.txt" when !IsEdited => new MemoryStream([(byte)'a']),
            _ => null,
        };

        public override long? GetStamp(string path) => IsEdited && path != "cut.wav" ? 2 : 1;
    }
}
