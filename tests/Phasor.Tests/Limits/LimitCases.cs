using System.Text;
using Phasor.Audio;
using Phasor.Platform;
using Phasor.Tilemaps;
using static Phasor.Tests.LargeFiles;

namespace Phasor.Tests;

/// <summary>One limit, and one kind of file that it holds for.</summary>
/// <param name="Name">What the test is called.</param>
/// <param name="Refusal">What the message must say.</param>
/// <param name="Read">Reads a file that is some steps past the limit: 0 or 1.</param>
/// <param name="Raised">Limits that let the larger file in, if any do.</param>
/// <param name="HeapMebibytes">The heap that it must fit in.</param>
internal sealed record LimitCase(
    string Name, string Refusal, Action<int, AssetLimits> Read, AssetLimits? Raised = null, int HeapMebibytes = 512);

/// <summary>The limits of docs/limits.md on files, at the figures that it states.</summary>
internal static class LimitCases
{
    private const int FileBytes = 512 << 20, Elements = 1_500_000, Nesting = 200, Side = 1 << 20, Events = 65_536;

    private const string Raise = "raise GameConfig.Limits.";

    public static LimitCase[] All => [.. Sizes, .. ElementCounts, .. Depths, .. Fixed];

    private static LimitCase[] Sizes =>
    [
        new("file", Raise + "MaxFileBytes", LoadLongFile, new() { MaxFileBytes = FileBytes + 1 }, HeapMebibytes: 576),
        new("image side", Raise + "MaxImageSide", Image(past => Png(16_384 + past, 1)), new() { MaxImageSide = 16_385 }),
        new("image pixels", Raise + "MaxImagePixels", Image(past => Png(8192, 8192 + past)), new() { MaxImagePixels = 8192 * 8193 }),
        new(
            "map cells", Raise + "MaxMapCells", Tiled(past => Map(Layer(8192, 8192, 1 << 26) + Repeat(Layer(1, 1, 1), past))),
            new() { MaxMapCells = (1 << 26) + 256 }),
        new(
            "map tiles", Raise + "MaxMapTiles", Tiled(past => Map(Tileset("sheet.png", 1) + Repeat(Tileset("dot.png", 600_000), past))),
            new() { MaxMapTiles = 524_289 }),
        new(
            "sound", Raise + "MaxSoundBytes", Asset(load => load.Audio("it", "it"), past => Wav((16 << 20) + past)),
            new() { MaxSoundBytes = (64 << 20) + 4 }),
        new(
            "web font", Raise + "MaxFontBytes", Asset(load => load.Font("it", "it"), past => WebFontFiles.Unpacking((64 << 20) + 4 * past)),
            new() { MaxFontBytes = (64 << 20) + 4 }),
        new("recording", Raise + "MaxFileBytes", (past, limits) => Replay([], limits, FileBytes + past), new() { MaxFileBytes = 1 << 30 }),
        new(
            "recorded events", Raise + "MaxRecordedEvents",
            (past, limits) => Replay(Enumerable.Repeat(PlatformEvent.PointerMove(new(3, 4)), Events + past), limits),
            new() { MaxRecordedEvents = Events + 1 }),
    ];

    // Each is made of elements that take much memory for their count. One shows that the limit can be raised, as they are slow.
    private static IEnumerable<LimitCase> ElementCounts => new (string Name, Action<int, AssetLimits> Read)[]
    {
        ("XML objects", Tiled(past => Map($"<objectgroup>{Repeat("<object/>\n", Elements - MapElements - 1 + past)}</objectgroup>"))),
        ("JSON objects", Tiled(past =>
            JsonMap($$""" "layers": [{ "type": "objectgroup", "objects": [{}{{Repeat(",{}", Elements - 12 + past)}}] }]"""))),
        ("collision shapes", Tiled(past => Map(
            """<tileset firstgid="1"><tile id="0"><objectgroup>"""
            + $"{Repeat("<object/>", Elements - MapElements - 5 + past)}</objectgroup></tile></tileset>"))),
        ("XML atlas", Text(load => load.Atlas("it", "it"), past =>
            $"""<TextureAtlas imagePath="dot.png"><SubTexture name="a" x="0" y="0" width="1" height="1"/>"""
            + $"{Repeat("<a/>", Elements - 8 + past)}</TextureAtlas>")),
        ("JSON atlas", Text(load => load.Atlas("it", "it"), past => Atlas($"[0{Repeat(",0", Elements - 12 + past)}]"))),
        ("bitmap font", Text(load => load.BitmapFont("it", "dot.png", "it"), past =>
            $"common lineHeight=1\nchar id=1 x=0 y=0 width=1 height=1 xadvance=1\n{Repeat("a\n", Elements - 9 + past)}")),
        ("audio sprite", Text(load => load.AudioSprite("it", "it", "a.wav"), past =>
            $$"""{ "spritemap": { "a": { "start": 0, "end": 0.001 } }, "extra": [0{{Repeat(",0", Elements - 7 + past)}}] }""")),
        ("model", Text(load => load.Obj("it", "it"), past => $"v 0 0 0\nf 1 1{Repeat(" 1", Elements / 3 + past)}")),
    }.Select(file => new LimitCase(
        $"elements of {file.Name}", Raise + "MaxElements", file.Read, file.Name == "model" ? new() { MaxElements = Elements + 3 } : null));

    private static IEnumerable<LimitCase> Depths => new (string Name, Action<int, AssetLimits> Read)[]
    {
        ("XML map", Tiled(past => Map(Repeat("<group>", Nesting - 1 + past) + Repeat("</group>", Nesting - 1 + past)))),
        ("JSON map", Tiled(past => JsonMap($"\"properties\": {Nest(Nesting - 1 + past)}"))),
        ("atlas", Text(load => load.Atlas("it", "it"), past => Atlas(Nest(Nesting - 1 + past)))),
        ("JSON", Text(load => load.Json("it", "it"), past => Nest(Nesting + past))),
    }.Select(file => new LimitCase($"nesting of {file.Name}", Raise + "MaxNesting", file.Read, new() { MaxNesting = Nesting + 1 }));

    private static LimitCase[] Fixed =>
    [
        new("inflated cells", "more than its 64 by 64 cells", Tiled(past => Map(Layer(64, 64, 4096 + past)))),
        new("inflated pixels", "far more data than 8x8 pixels take", Image(past => Png(8, 8, 8 * (8 * 8 + 7) + 65_536 + past))),
        new("map side", "must be from 0 to 1048576", Tiled(past => Map(Layer(Side + past, 1, Side + past)))),
        new("CSV side", "1048576 cells a side", Text(load => load.TilemapCsv("it", "it", 8, 8), past => Repeat("1\n", Side + past))),
        new("attributes", "more than 256 attributes", Tiled(past => Map($"<group {Each(256 + past, " ", i => $"a{i}=\"\"")}/>"))),
        new("fields", "more than 256 fields", Tiled(past => JsonMap(Each(250 + past, ",", i => $"\"a{i}\": 1")))),
        new("patterns", "more than 64 patterns", Text(load => load.TilemapWorld("it", "it"), past =>
            $$"""{ "maps": [{ "fileName": "a.tmx" }], "patterns": [{{Each(64 + past, ",", _ => """{ "regexp": "(a)(b)" }""")}}] }""")),
        new("recorded window", "more pixels than 8192 by 8192", (past, limits) =>
            Replay([PlatformEvent.WindowChanged(new(4096, 4096 + past), displayScale: 2)], limits)),
        new("slowest sound", "Use 1000 to 384000 Hz", Sound(past => 1000 - past)),
        new("fastest sound", "Use 1000 to 384000 Hz", Sound(past => 384_000 + past)),
        new("curve numbers", "from -1e9 to 1e9", Text(load => load.Curve("it", "it"), past =>
            $$"""{ "type": "LineCurve", "points": [0, 0, 1, {{1_000_000_000 + 100 * past}}] }""")),
        new("deepest nesting", "1000 levels", (past, _) =>
            Tiled(past => JsonMap($"\"properties\": {Nest(999 + past)}"))(past, new() { MaxNesting = 1000 })),
    ];

    private static string Each(int count, string between, Func<int, string> part) =>
        string.Join(between, Enumerable.Range(0, count).Select(part));

    private static string Nest(int levels) => $"{Repeat("{\"a\":", levels)}1{Repeat("}", levels)}";

    // It has ten values around the extra one.
    private static string Atlas(string extra) =>
        $$"""{ "meta": { "image": "dot.png" }, "frames": { "a": { "frame": { "x": 0, "y": 0, "w": 1, "h": 1 } } }, "extra": {{extra}} }""";

    private static string Tileset(string image, int firstGid) =>
        $"""<tileset firstgid="{firstGid}" tilewidth="1" tileheight="1"><image source="{image}"/></tileset>""";

    private static Action<int, AssetLimits> Image(Func<int, byte[]> file) => Asset(load => load.Image("it", "it"), file);

    private static Action<int, AssetLimits> Sound(Func<int, int> rate) =>
        Asset(load => load.Audio("it", "it"), past => TestTones.Wav(new float[8], rate(past), 1));

    private static Action<int, AssetLimits> Tiled(Func<int, string> file) => Text(load => load.Tilemap("it", "it"), file);

    private static Action<int, AssetLimits> Text(Action<Loader> load, Func<int, string> file) =>
        Asset(load, past => Encoding.UTF8.GetBytes(file(past)));

    private static Action<int, AssetLimits> Asset(Action<Loader> load, Func<int, byte[]> file) => (past, limits) => Load(
        load,
        new MemorySource().With("it", file(past)).With("dot.png", Png(1, 1)).With("sheet.png", Png(1024, 512)).With("a.tmx", Map(""))
            .With("a.wav", Wav(4800)),
        limits);

    private static void Load(Action<Loader> load, AssetSource files, AssetLimits limits) =>
        // With no renderer, no driver's limit comes first.
        new TestGame(
            new() { Assets = files, Limits = limits, Scenes = { new State { Preload = scene => load(scene.Load) } } },
            Rendering.GameRenderer.None).Dispose();

    private static void LoadLongFile(int past, AssetLimits limits)
    {
        using var folder = new TempFolder();
        SetLength(folder["it"], FileBytes + past);
        Load(load => load.Bytes("it", "it"), new FileSource(folder.Root), limits);
    }

    private static void Replay(IEnumerable<PlatformEvent> events, AssetLimits limits, long? length = null)
    {
        using var folder = new TempFolder();
        GameConfig Config() => new() { Limits = limits, Scenes = { new State() } };
        using (var game = TestGame.Recording(Config(), folder["it"]))
        {
            game.Step();
            foreach (var happened in events)
                game.Send(happened);
            game.Step();
        }

        if (length is { } padded)
            SetLength(folder["it"], padded);
        using var replay = TestGame.Replaying(Config(), folder["it"]);
        replay.Step(2);
    }

    // Most file systems store nothing for the zeros.
    private static void SetLength(string path, long length)
    {
        using var file = File.OpenWrite(path);
        file.SetLength(length);
    }
}
