using Gallery;
using Phasor.Platform;
using Platformer;
using Racer;

namespace SameBits;

/// <summary>Plays a sample or one of the Gallery's examples, and sums up all that it draws and sounds.</summary>
internal static class Sessions
{
    private static readonly KeyCode[] Keys = [KeyCode.Left, KeyCode.Right, KeyCode.Up, KeyCode.Down, KeyCode.Space, KeyCode.Tab];

    public static string Record(string name, string path)
    {
        using var output = new OutputHash();
        using var game = Make(name, output);
        game.StartRecording(path);
        var random = new RandomSource(1);
        bool isSample = name is "racer" or "platformer";
        int frames = isSample ? 900 : 180;
        for (int frame = 0; frame < frames; frame++)
        {
            game.Step(random.FloatBetween(10, 24), isSample ? [] : Input(random));
            output.Listen();
        }

        return $"{name}: {frames} frames, {output}";
    }

    public static string Replay(string name, string path)
    {
        using var output = new OutputHash();
        using var game = Make(name, output);
        var replay = game.StartReplay(new MemoryStream(File.ReadAllBytes(path)));
        while (replay.Step())
            output.Listen();
        return $"{name}: {replay.Frames} frames, {output}{replay.Problem}";
    }

    private static Game Make(string name, OutputHash output)
    {
        var assets = new FileSource(Path.Combine(AppContext.BaseDirectory, name));
        var config = name switch
        {
            "racer" => RacerGame.Config(autopilot: true) with { Assets = assets },
            "platformer" => PlatformerGame.Config(new Journey { IsAutopilot = true }) with { Assets = assets },
            _ => GalleryGame.Config(Example.All.Single(example => example.Name == name)),
        };
        return new(config with { Seed = 7, StorageBackend = new MemoryStorage() })
        {
            Renderer = output,
            AudioDevice = output.Device,
            WaitForLoads = true,
            DecodeMode = DecodeMode.Inline,
        };
    }

    private static PlatformEvent[] Input(RandomSource random)
    {
        var point = new Vector2(random.FloatBetween(0, 800), random.FloatBetween(0, 450));
        return random.Between(0, 19) switch
        {
            0 => [PlatformEvent.PointerDown(point)],
            1 => [PlatformEvent.PointerUp(point)],
            2 => [PlatformEvent.KeyDown(random.Pick(Keys))],
            3 => [PlatformEvent.KeyUp(random.Pick(Keys))],
            4 => [PlatformEvent.Typed("é")],
            < 9 => [PlatformEvent.PointerMove(point)],
            _ => [],
        };
    }
}
