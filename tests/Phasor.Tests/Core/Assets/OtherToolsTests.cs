using Phasor.Audio;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>The files of libGDX, BMFont and Phaser, and paths as other systems spell them.</summary>
[Parallelizable]
public sealed class OtherToolsTests
{
    internal const string OldAtlas = """

        a.png
        size: 8,8
        format: RGBA8888
        filter: Nearest,Nearest
        repeat: none
        walk
          rotate: true
          xy: 1, 2
          size: 3, 2
          orig: 5, 6
          offset: 2, 1
          index: 7
        panel
          rotate: false
          xy: 4, 0
          size: 4, 8
          split: 1, 2, 3, 4
          orig: 4, 8
          offset: 0, 0
          index: -1

        b.png
        size: 8,8
        whole
          xy: 0, 0
          size: 8, 8
        """;

    internal const string NewAtlas = """
        a.png
        size:8,8
        walk
        index:7
        bounds:1,2,3,2
        offsets:2,1,5,6
        rotate:90
        panel
        bounds:4,0,4,8
        split:1,2,3,4

        b.png
        size:8,8
        pma:true
        whole
        bounds:0,0,8,8
        """;

    internal const string Animations = """
        { "anims": [
          { "key": "run", "type": "frame", "frameRate": 10, "duration": 300, "repeat": -1, "yoyo": true, "delay": 0,
            "frames": [{ "key": "sheet", "frame": 1, "duration": 0 }, { "key": "sheet", "frame": "0", "duration": 250 },
              { "key": "a", "frame": "__BASE" }] },
          { "key": "idle", "duration": 500, "defaultTextureKey": "sheet", "frames": [{ "frame": 3 }] }],
          "globalTimeScale": 1 }
        """;

    private const string Pack = """
        { "level": { "path": "art/", "prefix": "l.", "defaultType": "image", "files": [
            { "key": "a" }, { "type": "spritesheet", "key": "sheet", "url": "a.png", "frameConfig": { "frameWidth": 4, "endFrame": 2 } },
            { "type": "audio", "key": "hum", "url": ["hum.m4a", "hum.wav"] },
            { "type": "tilemapTiledJSON", "key": "map", "url": "../map.json" }] },
          "more": { "files": [{ "type": "pack", "key": "inner", "url": "inner.json" }] },
          "meta": { "app": "any" } }
        """;

    private static readonly PixelBuffer Sheet = MapFixture.Art(8, 8);

    internal static byte[] BinaryFont
    {
        get
        {
            static byte[] Block(byte type, params short[] words) =>
                [type, .. BitConverter.GetBytes(2 * words.Length), .. words.SelectMany(BitConverter.GetBytes)];
            return
            [
                .. "BMF\u0003"u8, .. Block(1, -8, 0, 0, 0, 0, 0, 0, 0), 2, 15, 0, 0, 0, 9, 0, 7, 0, 8, 0, 8, 0, 1, 0, 0, 4, 0, 0, 0,
                3, 6, 0, 0, 0, .. "a.png\0"u8,
                .. Block(4, 65, 0, 0, 0, 4, 8, -1, 1, 5, 15 << 8, 66, 0, 4, 0, 4, 8, 0, 0, 6, 15 << 8), .. Block(5, 65, 0, 66, 0, -2),
            ];
        }
    }

    private static MemorySource Files => new MemorySource().With("a.png", Sheet).With("b.png", new PixelBuffer(8, 8, new(51, 0, 0, 51)));

    [Test]
    public void AGdxAtlasShowsItsRegionsUpright([Values] bool isNew, [Values("\n", "\r\n")] string lineEnd)
    {
        string text = "\uFEFF" + (isNew ? NewAtlas : OldAtlas).ReplaceLineEndings(lineEnd);
        using var game = Loads.From(Files.With("it.ATLAS", text), load => load.Atlas("it", "it.ATLAS"));
        var texture = game.Scene.Textures["it"];

        // Turned anticlockwise, the picture's top row has become the region's left column, from the bottom up.
        var walk = PixelBuffer.Generate(5, 6, (x, y) => x >= 2 && y is 3 or 4 ? Sheet[1 + y - 3, 4 - (x - 2)] : default);
        Assert.That(texture["walk_7"].ToPicture().GapTo(walk), Is.Zero);
        Assert.That(texture["panel"].Layout.Borders, Is.EqualTo(new SliceBorders(1, 2, 3, 4)));
        Assert.That(texture["whole"].GetPixel(0, 0).R, Is.EqualTo(isNew ? 255 : 50).Within(1));
    }

    [Test]
    public void ABadGdxAtlasNamesItsLine() => Assert.That(
        Loads.Refusal(Files.With("it", NewAtlas.Replace("4,0,4,8", "4,0,4")), load => load.Atlas("it", "it")),
        Does.Contain("On line 8, bounds must be 4 whole numbers"));

    [Test]
    public void ABinaryFontMeasuresAsItsTextDoes()
    {
        const string Text = """
            info size=-8
            common lineHeight=9 base=7 pages=1
            page id=0 file="a.png"
            char id=65 x=0 y=0 width=4 height=8 xoffset=-1 yoffset=1 xadvance=5
            char id=66 x=4 y=0 width=4 height=8 xadvance=6
            kerning first=65 second=66 amount=-2
            """;
        using var game = Loads.From(Files.With("b.fnt", BinaryFont).With("t.fnt", Text), load =>
        {
            load.BitmapFont("binary", "b.fnt");
            load.BitmapFont("text", "t.fnt");
        });

        var size = game.Scene.Add.BitmapText(0, 0, "binary", "ABBA\nA").Size;

        Assert.That(size, Is.EqualTo(game.Scene.Add.BitmapText(0, 0, "text", "ABBA\nA").Size).And.EqualTo(new Vector2(20, 18)));
        Assert.That(Loads.Refusal(Files.With("it", BinaryFont[..^3]), load => load.BitmapFont("it", "it")), Does.Contain("cut short"));
    }

    [TestCase("common lineHeight=9\ndistanceField fieldType=msdf distanceRange=4")]
    [TestCase("""<font><common lineHeight="9"/><distanceField fieldType="sdf"/></font>""")]
    [TestCase("""{ "distanceField": { "fieldType": "msdf" } }""")]
    public void ADistanceFieldFontIsRefusedByName(string text) => Assert.That(
        Loads.Refusal(Files.With("it.fnt", text), load => load.BitmapFont("it", "it.fnt")),
        Does.Contain("distance-field font").And.Contain("Load.Font"));

    [Test]
    public void PhasersAnimationsWaitForTheirTextures()
    {
        using var game = Loads.From(Files.With("anims.json", Animations), load =>
        {
            load.Animations("all", "anims.json");
            load.SpriteSheet("sheet", "a.png", new() { FrameWidth = 4 });
            load.Image("a", "a.png");
        });

        var run = game.Scene.Anims["run"];
        Assert.That((string.Join(' ', run.Frames), run.Duration, run.Timing.Yoyo), Is.EqualTo(("sheet/1 sheet/0 a", 450.0, (bool?)true)));
        Assert.That(game.Scene.Anims["idle"].Duration, Is.EqualTo(500));
        Assert.That(
            () => game.Scene.Anims.FromJson("""{ "key": "x", "frames": [{ "key": "sheet", "frame": 9 }] }"""),
            Throws.TypeOf<AssetException>().With.Message.Contains("no frame 9"));
    }

    [Test]
    public void APackLoadsItsFilesAndEndsAfterTheLast([Values(null, "level")] string? section)
    {
        using var game = Games.With(config: new() { Assets = PackFiles(Pack) });
        var load = game.Scene.Load;
        load.BasePath = "assets";
        bool? hadAll = null;

        load.Pack("pack", "pack.json", section).WhenEnded(loaded => hadAll = loaded && game.Game.Cache.Tilemaps.Has("l.map"));
        load.BasePath = "elsewhere";
        game.Step();

        Assert.That(
            (hadAll, game.Scene.Textures["l.sheet"].Frames.Count, game.Scene.Textures.Has("l.a")), Is.EqualTo(((bool?)true, 3, true)));
        Assert.That((game.Game.Cache.Audio.Has("l.hum"), game.Game.Cache.Text.Has("note")), Is.EqualTo((true, section is null)));
    }

    [TestCase("""{ "a": { "files": [{ "type": "script", "key": "x" }] } }""", "$.a.files[0] is of the type \"script\"")]
    [TestCase("""{ "a": { "files": [{ "type": "pack", "key": "x", "url": "assets/pack.json" }] } }""", "lists itself")]
    [TestCase("""{ "a": { "baseURL": "https://cdn.example", "files": [{ "type": "image", "key": "x" }] } }""", "web address")]
    [TestCase("""{ "a": { "files": [{ "type": "image", "key": "" }] } }""", "Its entry")]
    [TestCase("""{ "frames": {} }""", "no asset pack")]
    public void ABadPackSaysWhy(string pack, string message) =>
        Assert.That(Loads.Refusal(PackFiles(pack), load => load.Pack("pack", "assets/pack.json")), Does.Contain(message));

    [Test]
    public void LetterCaseDoesNotMatterOnAnySystem()
    {
        using var folder = new TempFolder();
        Sheet.SavePng(folder["sets/floor.png"]);
        File.WriteAllText(
            folder["sets/floor.tsx"], """<tileset name="a" tilewidth="8" tileheight="8"><image source="Floor.PNG"/></tileset>""");
        File.WriteAllText(folder["map.tmx"], """
            <map orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="8">
            <tileset firstgid="1" source="Sets/floor.tsx"/></map>
            """);

        var map = MapData.Load("MAP.tmx", new FileSource(folder.Root));

        Assert.That(map.Tilesets[0].Tiles, Has.Count.EqualTo(1));
    }

    private static MemorySource PackFiles(string pack) => new MemorySource().With("assets/pack.json", pack).With("assets/art/a.png", Sheet)
        .With("assets/art/hum.wav", TestTones.Wav(new float[8], 8000, 1)).With("assets/note.txt", "Hello")
        .With("assets/inner.json", """{ "files": [{ "type": "text", "key": "note" }] }""")
        .With("assets/map.json", """
            { "orientation": "orthogonal", "width": 1, "height": 1, "tilewidth": 8, "tileheight": 8, "layers": [],
              "tilesets": [{ "firstgid": 1, "name": "a", "image": "../../gone/a.png", "tilewidth": 8, "tileheight": 8 }] }
            """);
}
