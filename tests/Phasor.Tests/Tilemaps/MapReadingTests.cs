using System.IO.Compression;
using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class MapReadingTests : GLFixture
{
    private const string Square = """orientation="orthogonal" width="2" height="1" tilewidth="8" tileheight="8" """;
    private const string Sheet = """<tileset firstgid="1" tilewidth="8" tileheight="8"><image source="tiles.png"/>""";
    private const string Open = """<layer name="Ground" width="2" height="1">""";

    private TempFolder _folder = null!;

    [SetUp]
    public void MakeFolder()
    {
        _folder = new();
        PixelBuffer.Generate(16, 8, (x, _) => x < 8 ? 0xff0000 : 0x0000ff).SavePng(_folder["tiles.png"]);
    }

    [TearDown]
    public void DeleteFolder() => _folder.Dispose();

    [TestCase("""<data encoding="csv">1</data>""", "only 1 of its 2 by 1")]
    [TestCase("""<data encoding="csv">1,1,1</data>""", "more than its 2 by 1")]
    [TestCase("""<data encoding="csv">1,two</data>""", "\"two\" is not a tile's number")]
    [TestCase("""<data encoding="base64">?</data>""", "not base64")]
    [TestCase("""<data encoding="base64" compression="zstd">AAAAAAAAAAA=</data>""", "cannot be inflated")]
    [TestCase("""<data encoding="base64" compression="gzip">AAAAAAAAAAA=</data>""", "cannot be inflated")]
    [TestCase("""<data><chunk x="0" y="0" width="-1" height="1"/></data>""", "width is -1")]
    [TestCase("""<data><chunk x="0" y="0" width="900000" height="900000"/></data>""", "past the limit")]
    public void BadDataNamesTheFileThePlaceAndTheCause(string data, string cause) => Assert.That(
        () => Show($"<map {Square}>\n{Open}{data}</layer></map>"),
        Throws.TypeOf<AssetException>().With.Message.Contains("level.tmx\", line 2").And.Message.Contains("layer \"Ground\"")
            .And.Message.Contains(cause));

    [TestCase("", "empty")]
    [TestCase("<map width=", "not a Tiled map")]
    [TestCase("{\n\"width\": NaN }", "On line 2: 'N'")]
    [TestCase("""{"layers": 3}""", "$.layers must be a list")]
    [TestCase("""{"layers": [{ "type": "group" }, { "type": "imagelayer", "image": 4 }]}""", "$.layers[1].image must be text")]
    [TestCase("<tileset/>", "A map was expected")]
    [TestCase("""<map orientation="round"/>""", "\"round\" is not known")]
    [TestCase($"""<map {Square}><tileset firstgid="1" source="gone.tsx"/></map>""", "gone.tsx")]
    [TestCase($"""<map {Square}><imagelayer><image source="gone.png"/></imagelayer></map>""", "gone.png")]
    [TestCase($"""<map {Square}><objectgroup><object template="loop.tx"/></objectgroup></map>""", "another template")]
    [TestCase(
        $"""<map {Square}><objectgroup name="Things"><object id="1"/><object id="2" x="?"/></objectgroup></map>""",
        "objectgroup \"Things\" > object \"2\"")]
    public void BadFileGivesOneMessage(string map, string cause)
    {
        File.WriteAllText(_folder["loop.tx"], """<template><object template="loop.tx"/></template>""");

        Assert.That(() => Show(map), Throws.TypeOf<AssetException>().With.Message.Contains("level.tmx").And.Message.Contains(cause));
    }

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    [TestCase("utf-16BE")]
    public void AJsonWorldAndItsMapLoadAsTheirByteOrderMarkSays(string name)
    {
        var encoding = System.Text.Encoding.GetEncoding(name);
        var files = new MemorySource()
            .With("a.tmj", encoding.GetBytes("\uFEFF" + """
                { "orientation": "orthogonal", "width": 1, "height": 1, "tilewidth": 8, "tileheight": 8, // One cell.
                  "layers": [{ "type": "tilelayer", "id": 4, "name": "Café", "width": 1, "height": 1, "data": [7.0] },] }
                """))
            .With("a.world", encoding.GetBytes("\uFEFF" + """
                { "maps": [{ "fileName": "a.tmj" }], "properties": [{ "name": "act", "type": "int", "value": 2 }] }
                """));
        using var game = Games.With(new State { Preload = s => s.Load.TilemapWorld("it", "a.world") }, new() { Assets = files });

        var world = game.Game.Cache.TilemapWorlds["it"];
        var layer = world.Maps[0].Data.TileLayers[0];
        Assert.That((layer.Name, layer.Id, layer[0, 0].Index, world.Properties.Get<int>("act")), Is.EqualTo(("Café", 4, 7, 2)));
    }

    [Test]
    public void DeepNestingAndAnOverlongStreamAreRefused()
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            zlib.Write(new byte[20_000_000]);
        string data = Convert.ToBase64String(packed.ToArray());
        string bomb = $"""<map {Square}>{Open}<data encoding="base64" compression="zlib">{data}</data></layer></map>""";

        Assert.That(() => Show(bomb), Throws.TypeOf<AssetException>().With.Message.Contains("more than its"));
        Assert.That(
            () => Show($"<map>{string.Concat(Enumerable.Repeat("<group>", 100_000))}"),
            Throws.TypeOf<AssetException>().With.Message.Contains("nested"));
    }

    [TestCase($"""
        <map {Square}><properties>
          <property name="words">a&#10;b</property><property name="speed" type="int" value="3"/>
          <property name="glow" type="color" value="#80ff0000"/>
          <property name="door" type="class"><properties><property name="open" type="bool" value="true"/></properties></property>
          <property name="all" type="list"><item type="float" value="1.5"/><item value="x"/></property>
        </properties></map>
        """)]
    [TestCase("""
        { "orientation": "orthogonal", "width": 2, "height": 1, "tilewidth": 8, "tileheight": 8, "new in 2.0": [{}], "properties": [
          { "name": "words", "value": "a\nb" }, { "name": "speed", "type": "int", "value": 3 },
          { "name": "glow", "type": "color", "value": "#80ff0000" }, { "name": "door", "type": "class", "value": { "open": true } },
          { "name": "all", "type": "list", "value": [{ "type": "float", "value": 1.5 }, { "type": "string", "value": "x" }] }] }
        """)]
    public void PropertiesKeepTheirTypes(string map)
    {
        using var game = Show(map);
        var properties = game.Game.Cache.Tilemaps["map"].Properties;

        Assert.That(
            (properties["words"], properties.Get<float>("speed"), properties["glow"]),
            Is.EqualTo(((object)"a\nb", 3f, (object)new Color(255, 0, 0, 128))));
        Assert.That((properties.Get<MapProperties>("door").Get<bool>("open"), properties.Get("none", 7)), Is.EqualTo((true, 7)));
        Assert.That(properties["all"], Is.EqualTo(new object[] { 1.5, "x" }));
    }

    [Test]
    public void ObjectTakesFromItsTemplateAndItsTile()
    {
        static string Properties(params string[] pairs) =>
            $"<properties>{string.Concat(pairs.Select(pair => $"<property name=\"{pair[0]}\" value=\"{pair[1..]}\"/>"))}</properties>";
        File.WriteAllText(
            _folder["a.tsx"], $"""{Sheet}<tile id="1" type="coin">{Properties("atile", "btile", "ctile")}</tile></tileset>""");
        File.WriteAllText(_folder["a.tx"], $"""
            <template><tileset firstgid="5" source="a.tsx"/>
            <object gid="6" rotation="9">
            {Properties("btemplate", "ctemplate")}</object></template>
            """);

        using var game =
            Show($"""<map {Square}><objectgroup><object template="a.tx" rotation="0">{Properties("cown")}</object></objectgroup></map>""");
        var coin = game.Game.Cache.Tilemaps["map"].Objects.Single();

        Assert.That((coin.Class, coin.Tile!.Id, coin.Angle, coin.Size), Is.EqualTo(("coin", 1, 0f, new Vector2(8))));
        Assert.That("abc".Select(name => coin.Properties[$"{name}"]), Is.EqualTo(["tile", "template", "own"]));
    }

    [Test]
    public void ObjectLayerKeepsWhatStandsBetweenItsObjects()
    {
        using var game = Show($"""
            <map {Square}><objectgroup>
              <object id="7"/><properties><property name="depth" type="int" value="3"/></properties>words<object id="2"/><newer/>
            </objectgroup></map>
            """);
        var layer = game.Game.Cache.Tilemaps["map"].Layers.OfType<ObjectLayerData>().Single();

        Assert.That(layer.Objects.Select(item => item.Id), Is.EqualTo([7, 2]));
        Assert.That(layer.Properties["depth"], Is.EqualTo(3));
    }

    [Test]
    public void ObjectsElementIsLetGoOnceItHasBeenRead()
    {
        const int Count = 50_000;
        string objects = LargeFiles.Repeat("""<object id="1" x="2" y="3" width="4" height="5"/>""", Count);
        Dictionary<string, long> heapAt = [];
        var files = new MemorySource { BeforeOpen = path => heapAt[path] = GC.GetTotalMemory(forceFullCollection: true) }
            .With("a.tmx", LargeFiles.Map($"""<objectgroup>{objects}</objectgroup><imagelayer><image source="after.png"/></imagelayer>"""))
            .With("after.png", new PixelBuffer(1, 1));

        Games.With(new() { Preload = s => s.Load.Tilemap("map", "a.tmx") }, new() { Assets = files }).Dispose();

        // An object takes under 150 bytes, and its element over 400.
        Assert.That((heapAt["after.png"] - heapAt["a.tmx"]) / Count, Is.LessThan(300));
    }

    [Test]
    public void AnimatedTileOfAnEmbeddedImageGoesOnWithoutGarbage()
    {
        using var game = Show($"""
            <map {Square}><tileset firstgid="1" tilewidth="8" tileheight="8">
              <image format="png"><data encoding="base64">{Convert.ToBase64String(File.ReadAllBytes(_folder["tiles.png"]))}</data></image>
              <tile id="0"><animation><frame tileid="1" duration="90"/><frame tileid="0" duration="200"/></animation></tile>
            </tileset>{Open}<data encoding="csv">1,0</data></layer></map>
            """);
        List<Color> seen = [];

        for (int i = 0; i < 4; i++, game.Step(6))
            seen.Add(game.Snapshot()[2, 2]);

        Assert.That(seen, Is.EqualTo(new Color[] { 0x0000ff, 0xff0000, 0xff0000, 0x0000ff }));
        game.Game.Renderer = Rendering.GameRenderer.None;
        Assert.That(game.BytesAllocatedIn(30), Is.Zero);
    }

    [Test]
    public void ParallaxCountsFromTheMiddleOfTheView()
    {
        using var game = Show($"""
            <map {Square} parallaxoriginx="32">{Sheet}</tileset>
            <group parallaxx="0.5" offsetx="30">{Open}<data encoding="csv">1,0</data></layer></group></map>
            """);
        float Left() => game.Snapshot().BoundsOf(color => color == 0xff0000).Left;

        float atOrigin = Left();
        game.Scene.Cameras.Main.ScrollX = 20;

        Assert.That((atOrigin, Left()), Is.EqualTo((30f, 20f)));
    }

    [Test]
    public void TilesLeaveNoSeamsAndOnlyThoseInViewAreDrawn([Values(1, 1.37f, 2.5f)] float zoom)
    {
        string cells = string.Join(',', Enumerable.Repeat(1, 200 * 200));
        using var game =
            Show($"""<map {Square}>{Sheet}</tileset><layer width="200" height="200"><data encoding="csv">{cells}</data></layer></map>""");

        game.Scene.Cameras.Main.SetZoom(zoom).SetScroll(700.3f, 900.5f);

        Assert.That(game.Snapshot().Pixels.ToArray(), Is.All.EqualTo((Color)0xff0000));
        Assert.That(game.Game.Stats.Quads, Is.LessThan(300));
    }

    [TestCase("0,1,-1\n2,,3")]
    [TestCase("0.0,1.0,-1.0\n2.0,,3.0")]
    [TestCase("\uFEFF0;1;-1;\r\n2;;3;\r\n;;;\r\n\r\n")]
    [TestCase("\"0\"\t1\t-1\n2\t\t3\n")]
    public void CsvLoadsAsASpreadsheetSavesIt(string csv)
    {
        File.WriteAllText(_folder["a.csv"], csv);
        using var game = Games.With(new() { Preload = s => s.Load.TilemapCsv("map", _folder["a.csv"], 8, 8) });

        Assert.That(
            game.Scene.Add.Tilemap("map").GetLayer("layer").GetTilesWithin().Select(tile => tile.Index), Is.EqualTo([0, 1, -1, 2, -1, 3]));
    }

    [Test]
    public void EditsShowButLeaveTheLoadedMapAlone()
    {
        using var game = Show($"""
            <map {Square}>{Sheet}
            <tile id="1"><properties><property name="solid" type="bool" value="true"/></properties></tile>
            </tileset>{Open}<data encoding="csv">1,0</data></layer></map>
            """);
        var layer = game.Scene.Children.OfType<TilemapLayer>().Single().SetCollisionByProperty("solid", true);

        var tile = layer.PutTileAt(2, 1, 0);
        tile.Tint = 0x000080;
        layer.PutTileAt(tile, 0, 0);

        Assert.That((game.Snapshot()[2, 2], tile.InterestingFaces), Is.EqualTo(((Color)0x000080, TileSides.All & ~TileSides.Left)));
        Assert.That(game.Scene.Add.Tilemap("map").GetLayer("Ground").GetTilesWithin().Select(cell => cell.Index), Is.EqualTo([1, -1]));
    }

    private TestGame Show(string map)
    {
        File.WriteAllText(_folder["level.tmx"], map);
        var state = new State { Preload = s => s.Load.Tilemap("map", "level.tmx"), Create = s => s.Add.Tilemap("map") };
        return new(new GameConfig { Width = 64, Height = 64, Assets = new FileSource(_folder.Root), Scenes = { state } }, Renderer);
    }
}
