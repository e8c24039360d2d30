using System.Text;
using Phasor.Platform;
using TrackBuilder.Model;

namespace Phasor.Tests;

/// <summary>The readers of what a game itself has written.</summary>
internal static class StoredTargets
{
    private static readonly PlatformEvent[] Events =
    [
        PlatformEvent.WindowChanged(new(400, 300), 1.25f, isFullScreen: true), PlatformEvent.KeyDown(KeyCode.Q),
        PlatformEvent.Typed("é"), PlatformEvent.Composing("にほ", 1), PlatformEvent.KeyUp(KeyCode.Q),
        PlatformEvent.PointerDown(new(10, 10)), PlatformEvent.PointerMove(new(40, 30), new(30, 20)), PlatformEvent.PointerUp(new(40, 30)),
        PlatformEvent.Wheel(new(1, 2), new(0, -3)), PlatformEvent.PointerDown(new(40, 30)).By(PointerKind.Touch, 3, 0.3f),
        PlatformEvent.GamepadConnected(7, "Pad"), PlatformEvent.Gamepad(7, GamepadAxis.LeftX, -0.9f),
        PlatformEvent.Gamepad(7, GamepadButton.Start, true), PlatformEvent.GamepadDisconnected(7), PlatformEvent.FocusLost,
        PlatformEvent.DisplaysChanged([new() { Name = "Left", Modes = [new(640, 480, 60)] }]), PlatformEvent.WindowPlaced(new(5, 6), 1),
        PlatformEvent.FileDropped("a.txt", new(1, 2), [1, 2, 3]), PlatformEvent.MessageAnswered(-1),
    ];

    /// <param name="scratch">A file to play recordings from.</param>
    public static IEnumerable<FuzzTarget> All(string scratch) =>
    [
        new("recording", [Recording(scratch)], file => Replay(file.Contents, scratch), typeof(RecordingException), IsText: false),
        new("save", [Save()], file => ReadSave(file.Contents), typeof(StorageException)),
        new("random-state", [Text("state", new RandomSource(1).Save())], RestoreRandom, typeof(FormatException)),
        new("track", [Track()], ReadTrack, typeof(InvalidDataException)),
    ];

    private static FuzzSeed Text(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    private static GameConfig RecordedGame(MemoryStorage? saves = null) => new()
    {
        Scale = new() { Mode = ScaleMode.Resize },
        StorageBackend = saves,
        Assets = new MemorySource().With("note", "text"),
        Scenes = { new State { Preload = scene => scene.Load.Text("note", "note"), Create = CreateRecordedScene } },
    };

    private static void CreateRecordedScene(Scene scene)
    {
        var piece = scene.Add.Rectangle(10, 10, 40, 40, Color.White).SetDraggable();
        var label = scene.Add.Text(0, 0, "");
        scene.Input.Keyboard.TextTyped += e => label.Text = e.Text;
        scene.Input.Keyboard.KeyDown += e => label.Visible = scene.Input.Keyboard[e.Code].IsDown;
        scene.Events.Update += _ => piece.Position += scene.Input.Gamepads[0].LeftStick;
        scene.Storage.Damaged += _ => label.Text = "damaged";
        try
        {
            label.Text = $"{scene.Storage.GetText("word")} {scene.Storage.Keys.Count}";
        }
        catch (StorageException)
        {
            // A recording may say that the disk failed, and then it fails again.
        }
    }

    private static FuzzSeed Recording(string scratch)
    {
        var saves = new MemoryStorage();
        saves.Write("word.save", Save().Contents);
        using (var game = TestGame.Recording(RecordedGame(saves), scratch))
        {
            // Enough frames for most damage to fall after the header.
            foreach (var happened in Events.Concat(Events).Concat(Events))
            {
                game.Send(happened);
                game.Step();
            }
        }

        return new("game.rec", File.ReadAllBytes(scratch));
    }

    // A TestGame's own step would stop where the replay diverges, and a player's goes on.
    private static bool Replay(byte[] file, string scratch)
    {
        File.WriteAllBytes(scratch, file);
        using var game = TestGame.Replaying(RecordedGame(), scratch);
        while (game.Replay!.Step())
        {
        }

        return !game.Replay.IsCut;
    }

    private static FuzzSeed Save()
    {
        var saves = new MemoryStorage();
        using var game = Games.With(config: new() { StorageBackend = saves });
        game.Scene.Storage.SetText("word", "saved");
        return new("word.save", saves.Read("word.save")!);
    }

    private static bool ReadSave(byte[] file)
    {
        var saves = new MemoryStorage();
        saves.Write("word.save", file);
        using var game = Games.With(config: new() { StorageBackend = saves });
        bool isDamaged = false;
        game.Scene.Storage.Damaged += _ => isDamaged = true;
        string? value = game.Scene.Storage.GetText("word");
        return value == (isDamaged ? null : "saved") ? !isDamaged : throw new InvalidOperationException($"The save read as \"{value}\".");
    }

    private static bool RestoreRandom(FuzzSeed file)
    {
        var random = new RandomSource(2);
        random.Restore(Encoding.UTF8.GetString(file.Contents));
        random.NextBits();
        random.Restore(random.Save());
        return true;
    }

    private static FuzzSeed Track()
    {
        var railway = new Railway();
        foreach (var square in new Square(1, 1).LineTo(new(15, 9)))
            railway.Set(square, isLaid: true);
        return Text("track.json", TrackFile.Write(railway));
    }

    private static bool ReadTrack(FuzzSeed file)
    {
        new EditHistory(new()).ReplaceAll(TrackFile.Read(Encoding.UTF8.GetString(file.Contents)));
        return true;
    }
}
