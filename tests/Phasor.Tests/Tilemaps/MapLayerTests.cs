using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class MapLayerTests : MapFixture
{
    private static readonly string Level = Map(
        2,
        1,
        $"""
        {Sheet}<tile id="1" type="coin"/></tileset>{Layer(2, 1, (_, _) => 1)}
        <group name="Decor" class="front">{Layer(2, 1, (x, _) => (uint)x * 2)}<objectgroup name="Things" draworder="index"/></group>
        <imagelayer name="Sky" repeatx="1" visible="0"><image source="tiles.png"/></imagelayer>
        """,
        """class="cave" backgroundcolor="#102030" """);

    [Test]
    public void LayersAreFoundByNameIndexOrPath()
    {
        using var game = Show(Level, out var map);

        Assert.That(map.Layers.Select(layer => layer.Source.Path), Is.EqualTo(["Ground", "Decor/Ground", "Decor/Things", "Sky"]));
        Assert.That((map.GetLayer("Ground"), map.GetLayer("Decor/Ground")), Is.EqualTo((map.GetLayer(0), map.TileLayers[1])));
        Assert.That(Indexes(map.SetLayer("Decor/Ground")), Is.EqualTo([-1, 2]));
        Assert.That(Indexes(map.SetLayer(0)), Is.EqualTo([1, 1]));
        Assert.That(map.GetLayer<ObjectLayer>("Things").Objects, Is.Empty);
        Assert.That(map.GetLayer<ImageLayer>("Sky").LocalBounds, Near.To(new Rectangle(0, 0, 32, 16)));
        Assert.That(() => map.GetLayer("Grond"), Throws.TypeOf<KeyNotFoundException>().With.Message.Contains("\"Ground\""));
        Assert.That(() => map.GetTileset("man"), Throws.TypeOf<KeyNotFoundException>().With.Message.Contains("\"main\""));
    }

    [Test]
    public void ModelAnswersWithoutAGame()
    {
        var map = Read(Level);

        Assert.That((map.Class, map.Background, map.Bounds), Is.EqualTo(("cave", (Color?)0x102030, new Rectangle(0, 0, 16, 8))));
        Assert.That(map.GetTileDefinition(map.GetLayer<TileLayerData>("Decor/Ground")[1, 0].Index)?.Class, Is.EqualTo("coin"));
        Assert.That((map.ObjectLayers[0].Group?.Class, map.ObjectLayers[0].DrawsTopDown), Is.EqualTo(("front", false)));
        Assert.That(map.ImageLayers.Single() is { RepeatX: true, RepeatY: false, Visible: false, Texture.Width: 32 });
    }

    [Test]
    public void ImageThatRepeatsOneWayShowsNothingOfItsFarEdge()
    {
        Color red = 0xff0000;
        Files.With("sky.png", PixelBuffer.Generate(5, 4, (_, y) => y == 3 ? red : Color.Transparent));
        string text = Map(1, 1, """<imagelayer name="Sky" repeatx="1"><image source="sky.png"/></imagelayer>""");
        using var game = Show(text, out var map, new() { Width = 96, Height = 64 });

        map.GetLayer<ImageLayer>("Sky").SetScale(4).SetPosition(30, 0);
        var picture = game.Snapshot();

        Assert.That(Enumerable.Range(0, 96).Select(x => (picture[x, 0].R, picture[x, 15])), Is.All.EqualTo(((byte)0, red)));
    }

    [Test]
    public void LayersAreCreatedRemovedAndDestroyed()
    {
        using var game = Start();
        var map = game.Scene.Add.Tilemap(Load(game, Level), 10, 20, showLayers: false);
        Assert.That(() => map.CurrentLayer, Throws.InvalidOperationException);

        var ground = map.CreateLayer("Ground");
        var sky = map.CreateLayer(map.Data.ImageLayers[0]);
        var blank = map.CreateBlankLayer("New", 5, 3);
        Assert.That((map.CurrentLayer, blank.GetBounds()), Is.EqualTo((blank, new Rectangle(10, 20, 40, 24))));
        Assert.That(game.Snapshot().BoundsOf(), Near.To(map.Bounds));

        blank.Destroy();
        Assert.That(map.CurrentLayer, Is.SameAs(ground));
        map.RemoveLayer(ground);
        Assert.That(game.Scene.Children, Is.EqualTo([sky]));
        Assert.That(() => map.CurrentLayer = ground, Throws.ArgumentException);
        map.Destroy();
        Assert.That((sky.IsDestroyed, ground.IsDestroyed, map.Layers.Count), Is.EqualTo((true, false, 0)));
    }

    [Test]
    public void SmallerBlankLayerLiesOnAnIsometricMapsCells()
    {
        using var game = Start();
        var map = game.Scene.Add.Tilemap(MapData.Blank(9, 9, 16, 8, MapOrientation.Isometric));

        Assert.That(map.CreateBlankLayer("small", 3, 3).TileToWorld(1, 2), Near.To(map.GetLayer(0).TileToWorld(1, 2)));
    }

    [Test]
    public void TilesetImageIsCutAsAskedAndALayerDrawsOnlyItsOwn()
    {
        using var game = Start();
        var art = Art(24, 12);
        game.Scene.Textures.Add("art", art).AddFrame("right", new(16, 0, 8, 8));
        var map = game.Scene.Add.Tilemap(MapData.Blank(4, 4, 8, 8));
        var padded = map.AddTilesetImage(
            "art", new() { TileWidth = 6, TileHeight = 9, Margin = 1, Spacing = 2, FirstGid = 10, Offset = new(3, 5) });
        var part = map.AddTilesetImage("art", new() { Name = "part", Frame = "right" });

        map.CreateBlankLayer("padded", padded).PutTilesAt([11, 13], 0, 0);
        var picture = game.Snapshot();

        Assert.That((padded.Tiles.Count, part.FirstGid, map.GetTileset("part")), Is.EqualTo((3, 13, part)));
        Assert.That((picture.BoundsOf(), picture[3, 4]), Is.EqualTo((new Rectangle(3, 4, 6, 9), art[9, 1])));
        Assert.That(map.CurrentLayer.Tilesets, Is.EqualTo([padded]));
    }

    [Test]
    public void NewImageKeepsWhatTheTilesetSays()
    {
        using var game = Show(Level, out var map);
        game.Scene.Textures.Add("winter", new PixelBuffer(32, 16, Color.White));

        map.AddTilesetImage("winter", new() { Name = "main" });

        Assert.That((game.Snapshot()[3, 3], map.GetTileDefinition(2)?.Class, map.Tilesets.Count), Is.EqualTo((Color.White, "coin", 1)));
    }

    [Test]
    public void TileSizeSpreadsTheCellsAndRenderOrderSaysWhichIsOnTop()
    {
        using var game = Show(Map(2, 1, $"{Sheet}</tileset>{Layer(2, 1, (x, _) => (uint)x + 1)}"), out var map);
        var art = Art(32, 16);

        map.TileSize = new(4, 8);
        var rightOnTop = game.Snapshot()[5, 1];
        map.RenderOrder = RenderOrder.LeftDown;

        Assert.That((rightOnTop, game.Snapshot()[5, 1]), Is.EqualTo((art[9, 1], art[5, 1])));
        map.CurrentLayer.TileSize = new(20, 10);
        Assert.That((map.TileToWorld(1, 1), map.TileSize), Is.EqualTo((new Vector2(20, 10), new Vector2(4, 8))));
    }

    [TestCase("normal", 0xc04080)]
    [TestCase("add", 0xffffff)]
    [TestCase("multiply", 0x303040)]
    [TestCase("screen", 0xd0d0c0)]
    [TestCase("overlay", 0x60a181)]
    [TestCase("darken", 0x404080)]
    [TestCase("lighten", 0xc0c080)]
    [TestCase("color-dodge", 0xffffff)]
    [TestCase("color-burn", 0x010402)]
    [TestCase("hard-light", 0xa16081)]
    [TestCase("soft-light", 0x60a880)]
    [TestCase("difference", 0x808000)]
    [TestCase("exclusion", 0xa0a080)]
    [TestCase("from-a-newer-tiled", 0xc04080)]
    public void LayerBlendsInItsGroupsMode(string mode, int expected)
    {
        Files.With("tiles.png", PixelBuffer.Generate(16, 8, (x, _) => x < 8 ? 0x40c080 : 0xc04080));
        string layers = $"""{Layer(1, 1, (_, _) => 1)}<group mode="{mode}">{Layer(1, 1, (_, _) => 2)}</group>""";
        using var game = Show(Map(1, 1, $"{Sheet}</tileset>{layers}"), out var map);

        Assert.That(game.Snapshot()[4, 4], Near.ToColor(expected));
        map.GetLayer(1).DrawMode = TileDrawMode.Shader;
        Assert.That(game.Snapshot()[4, 4], Near.ToColor(expected));
    }
}
