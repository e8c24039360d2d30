using System.Diagnostics;
using ArtGenerator;
using Phasor;
using Phasor.Audio;
using Phasor.Tilemaps;

namespace Loading;

/// <param name="Name">What the file holds at its usual size.</param>
/// <param name="Write">Makes it at a number of times that size.</param>
/// <param name="Load">Asks for it.</param>
internal sealed record Sample(string Name, Action<int> Write, Action<Loader> Load);

/// <summary>The files to load, which are made in a folder.</summary>
internal sealed class Samples(string folder)
{
    private const string Key = "it";

    public Sample[] All =>
    [
        new("LDtk, 10 levels of 1,000 tiles and 20 entities", times => Write(LdtkProject(10 * times)), load => load.Tilemap(Key, Key)),
        new("TMX, 1,000 objects of a project's class", times => Write(Guards(1000 * times)), load => load.Tilemap(Key, Key)),
        new("Aseprite, 50 frames of 64 × 64 in 4 layers", times => Write(Aseprite(50 * times)), load => load.Aseprite(Key, Key)),
        new("GIF, 30 frames of 128 × 128", times => Encode($"testsrc2=128x128:r=10:d={3 * times}", "gif"), LoadAnimated),
        new("WebP, 1024 × 1024", times => Encode($"testsrc2=1024x{1024 * times}", "webp -frames 1"), LoadImage),
        new("QOI, 1024 × 1024", times => Encode($"testsrc2=1024x{1024 * times}", "image2 -c qoi -frames 1"), LoadImage),
        new("libGDX atlas, 1,000 regions", times => Write(Atlas(1000 * times)), load => load.Atlas(Key, Key)),
        new("animation JSON, 200 of 8 frames", times => Write(Animations(200 * times)), LoadAnimations),
        new("asset pack, 100 images", times => Write(Pack(100 * times)), load => load.Pack(Key, Key)),
        Sound("MP3", "mp3"),
        Sound("FLAC", "flac"),
        Sound("Opus", "opus"),
        Sound("ADPCM", "wav -c adpcm_ima_wav"),
    ];

    private static void LoadImage(Loader load) => load.Image(Key, Key);

    private static void LoadAnimated(Loader load) => load.AnimatedImage(Key, Key);

    private static void LoadAnimations(Loader load)
    {
        load.SpriteSheet("sheet", "sheet.png", new() { FrameWidth = 16 });
        load.Animations(Key, Key);
    }

    private static string Repeat(int count, string separator, Func<int, string> part) =>
        string.Join(separator, Enumerable.Range(0, count).Select(part));

    private static string Atlas(int count) => "sheet.png\nsize:64,64\n" + Repeat(count, "\n", i => $"part{i}\nbounds:{i % 48},0,16,16");

    private static string Pack(int count) =>
        $$"""{ "files": [{{Repeat(count, ",", i => $$"""{ "type": "image", "key": "a{{i}}", "url": "sheet.png" }""")}}] }""";

    private static string Animations(int count)
    {
        string frames = Repeat(8, ",", i => $$"""{ "key": "sheet", "frame": {{i}} }""");
        return $$"""{ "anims": [{{Repeat(count, ",", i => $$"""{ "key": "a{{i}}", "frames": [{{frames}}] }""")}}] }""";
    }

    private static PixelBuffer Art(int seed) =>
        PixelBuffer.Generate(64, 64, (x, y) => (x + seed) % 8 < 3 ? new Color((byte)(4 * x), (byte)(4 * y), (byte)seed) : default);

    private static byte[] Aseprite(int frames)
    {
        var file = new AsepriteWriter(64, 64).Frame().Layer("a").Layer("b").Layer("c", blend: 1).Layer("d", opacity: 128);
        for (int cel = 0; cel < 4 * frames; cel++)
            (cel > 0 && cel % 4 == 0 ? file.Frame() : file).Cel(cel % 4, Art(cel));
        return file.ToBytes();
    }

    private static string LdtkProject(int count)
    {
        var walls = Ldtk.LayerDefinition(2, "Walls", "IntGrid", 16, ("rock", "#808080"));
        var things = Ldtk.LayerDefinition(3, "Things", "Entities", 16);
        var door = Ldtk.EntityDefinition(4, "Door");
        var levels = Enumerable.Range(0, count).Select(level =>
        {
            var tiles = Enumerable.Range(0, 1000).Select(i => Ldtk.Tile(i % 16, i % 40 * 16, i / 40 * 16));
            var doors = Enumerable.Range(0, 20).Select(i => Ldtk.Entity(
                door, $"{level}-{i}", 16 * i, 16, 16, 16, Ldtk.Field("To", "EntityRef", Ldtk.Json(("entityIid", $"0-{i}")))));
            return Ldtk.Level(
                $"L{level}", 640 * level, 0, 640, 400, "#000000", Ldtk.Layer(things, 40, 25).With(("entityInstances", Ldtk.List(doors))),
                Ldtk.Layer(walls, 40, 25, 1, tiles).WithValues(Enumerable.Repeat(1, 1000)));
        });
        return Ldtk.Project("Free", [Ldtk.Tileset(1, "Sheet", "sheet.png", 16, 4, 4)], [walls, things], [door], [.. levels]).ToJsonString();
    }

    private string Guards(int count)
    {
        string members = Repeat(8, ",", i => $$"""{ "name": "m{{i}}", "type": "int", "value": 1 }""");
        string project = $$"""{ "propertyTypes": [{ "name": "Guard", "type": "class", "members": [{{members}}] }] }""";
        File.WriteAllText(Path.Combine(folder, "game.tiled-project"), project);
        return $"""
            <map orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="8"><objectgroup>
            {Repeat(count, "\n", i => $"<object type='Guard'><properties><property name='m0' value='{i}'/></properties></object>")}
            </objectgroup></map>
            """;
    }

    private Sample Sound(string name, string format) => new(
        $"{name}, 15 s of stereo", times => Encode($"anoisesrc=d={15 * times}:c=pink:seed=1", $"{format} -ac 2"),
        load => load.Audio(Key, Key));

    private void Write(string text) => Write(System.Text.Encoding.UTF8.GetBytes(text));

    private void Write(byte[] bytes)
    {
        Art(0).SavePng(Path.Combine(folder, "sheet.png"));
        File.WriteAllBytes(Path.Combine(folder, Key), bytes);
    }

    private void Encode(string source, string format)
    {
        var command = new ProcessStartInfo("ffmpeg", $"-v error -y -f lavfi -i {source} -f {format} {Key}") { WorkingDirectory = folder };
        using var ffmpeg = Process.Start(command)!;
        ffmpeg.WaitForExit();
        if (ffmpeg.ExitCode != 0)
            throw new InvalidOperationException($"ffmpeg could not make {format}.");
    }
}
