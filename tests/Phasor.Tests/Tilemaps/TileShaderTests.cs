using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>The one-quad way of drawing a layer, against a quad for each tile.</summary>
public sealed class TileShaderTests : MapFixture
{
    private const string Animated = """
        <tile id="0"><animation><frame tileid="5" duration="50"/><frame tileid="2" duration="50"/></animation></tile>
        """;

    [Test]
    public void TilesLeaveNoSeams([Values(TileDrawMode.Quads, TileDrawMode.Shader)] TileDrawMode mode, [Values] bool isPixelArt)
    {
        Files.With("tiles.png", PixelBuffer.Generate(24, 24, (x, y) => x / 8 == 1 && y / 8 == 1 ? 0xff0000 : 0x00ff00));
        using var game = Show(
            Map(40, 40, $"{Sheet}</tileset>{Layer(40, 40, (x, y) => 5 | (uint)(x + 3 * y) % 8 << 29)}"),
            out var map,
            new() { Width = 48, Height = 48, Background = 0x0000ff, PixelArt = isPixelArt, RoundPixels = false });
        map.CurrentLayer.DrawMode = mode;

        for (float zoom = 0.5f; zoom <= 4; zoom += 0.07f)
        {
            for (int eighth = 0; eighth < 8; eighth++)
            {
                game.Scene.Cameras.Main.SetZoom(zoom).SetScroll(100 + eighth / 8f, 120 + eighth * 3 / 8f);
                Assert.That(game.Snapshot().Pixels.ContainsAnyExcept((Color)0xff0000), Is.False, $"Zoom {zoom}, {eighth} eighths");
            }
        }

        Assert.That(game.Game.Stats.Quads == 1, Is.EqualTo(mode == TileDrawMode.Shader));
    }

    [TestCase(1, 0, true)]
    [TestCase(3, 0, true)]
    [TestCase(2, 90, true)]
    [TestCase(2, 0, false)]
    [TestCase(1.37f, 0, true)]
    [TestCase(1.37f, 0, false)]
    [TestCase(0.5f, 0, true)]
    public void FlippedTilesAreOneQuad(float zoom, float angle, bool isPixelArt)
    {
        using var game = Show(
            Map(30, 30, $"{Sheet}</tileset>{Layer(30, 30, Mixed)}"), out var map, new() { Width = 96, Height = 64, PixelArt = isPixelArt });
        game.Scene.Cameras.Main.SetZoom(zoom).SetScroll(13, 21).Angle = angle;

        Assert.That(QuadsOfTheSamePicture(game, map, within: isPixelArt ? 0 : 1), Is.EqualTo(1));
    }

    [Test]
    public void EachTextureIsOneQuadWhateverItsMarginAndSpacing()
    {
        const string Second = """
            <tileset firstgid="9" tilewidth="8" tileheight="8" margin="3" spacing="2"><image source="padded.png"/></tileset>
            """;
        Files.With("padded.png", Art(304, 124, salt: 1));
        string layer = Layer(20, 20, (x, y) => (uint)(x * 37 + y * 5) % 369);
        using var game = Show(Map(20, 20, $"{Sheet}</tileset>{Second}{layer}"), out var map);

        Assert.That(QuadsOfTheSamePicture(game, map), Is.EqualTo(2));
    }

    [Test]
    public void OblongCellsFarFromTheOriginAreOneQuad()
    {
        using var game = Start();
        game.Scene.Textures.Add("art", Art(30, 12));
        var map = game.Scene.Add.Tilemap(MapData.Blank(6000, 6000, 10, 6));
        map.AddTilesetImage("art");
        map.ForEachTile(
            tile => map.PutTileAt((tile.X + tile.Y) % 6, tile.X, tile.Y, (TileFlips)(tile.X % 4 * 4)), new(5000, 5000, 20, 20));
        game.Scene.Cameras.Main.SetScroll(50_003, 30_001);

        Assert.That(QuadsOfTheSamePicture(game, map), Is.EqualTo(1));
        map.PutTileAt(1, 5003, 5003, TileFlips.Diagonal);
        Assert.That(QuadsOfTheSamePicture(game, map), Is.GreaterThan(100));
    }

    [Test]
    public void AnimationsGoOn()
    {
        using var game = Show(Map(12, 8, $"{Sheet}{Animated}</tileset>{Layer(12, 8, Mixed)}"), out var map);
        var below = map.CreateLayer("Ground");
        map.GetLayer(0).DrawMode = TileDrawMode.Shader;
        below.DrawMode = TileDrawMode.Quads;
        below.Y = 64;
        game.Scene.Cameras.Main.Viewport = new(0, 0, 96, 32);
        game.Scene.Cameras.Add(0, 32, 96, 32).ScrollY = 64;
        HashSet<Color> seen = [];

        for (int i = 0; i < 8; i++, game.Step())
        {
            var picture = game.Snapshot();
            Assert.That(picture.Pixels[..(96 * 32)].SequenceEqual(picture.Pixels[(96 * 32)..]));
            seen.Add(picture[8, 0]);
        }

        Assert.That(seen, Has.Count.EqualTo(2));
    }

    [Test]
    public void EditsAndTintedTilesShow()
    {
        using var game = Show(Map(12, 8, $"{Sheet}</tileset>{Layer(12, 8, Mixed)}"), out var map);
        map.CurrentLayer.SetTint(0xffc080).SetAlpha(0.8f);
        QuadsOfTheSamePicture(game, map);

        map.Fill(3, new(1, 1, 4, 2));
        map.RemoveTileAt(6, 6);
        Assert.That(QuadsOfTheSamePicture(game, map), Is.EqualTo(1));

        var tinted = map.PutTileAt(2, 3, 3);
        var faded = map.PutTileAt(4, 9, 1, TileFlips.Diagonal);
        tinted.Tint = 0x00ff00;
        faded.Alpha = 0.5f;
        Assert.That(QuadsOfTheSamePicture(game, map), Is.EqualTo(3));

        tinted.Tint = Color.White;
        faded.Flips = TileFlips.Vertical;
        Assert.That(QuadsOfTheSamePicture(game, map), Is.EqualTo(2));

        game.Scene.Textures.Add("other", Art(32, 16, salt: 2));
        map.AddTilesetImage("other", new() { Name = "main" });
        Assert.That(QuadsOfTheSamePicture(game, map), Is.EqualTo(2));
    }

    [Test]
    public void ViewScrollsOverNegativeCellsAndGaps()
    {
        string chunks = Chunk(-70, -40, 60, Mixed) + Chunk(5, -3, 50, Mixed);
        using var game = Show(
            Map(4, 4, $"""{Sheet}</tileset><layer><data encoding="csv">{chunks}</data></layer>""", """infinite="1" """), out var map);

        for (int step = 0; step < 30; step++)
        {
            game.Scene.Cameras.Main.SetScroll(-600 + step * 33, -340 + step * 21).SetZoom(step % 7 == 6 ? 2 : 1);
            Assert.That(QuadsOfTheSamePicture(game, map), Is.AtMost(1));
        }
    }

    [Test]
    public void TwoCamerasSeeTheirOwnParts()
    {
        using var game = Show(Map(200, 200, $"{Sheet}</tileset>{Layer(200, 200, Mixed)}"), out var map);
        game.Scene.Cameras.Add(50, 10, 40, 40).SetScroll(1027, 515).SetZoom(2);

        Assert.That(QuadsOfTheSamePicture(game, map), Is.EqualTo(2));
    }

    [Test]
    public void TilesetsNormalMapLightsBothAlike()
    {
        const string Normals = """<properties><property name="normalMap" type="file" value="normals.png"/></properties>""";
        Files.With("normals.png", PixelBuffer.Generate(32, 16, (x, y) => new((byte)(40 + x % 8 * 24), (byte)(220 - y % 8 * 14), 220)));
        using var game = Show(Map(12, 8, $"{Sheet}{Normals}</tileset>{Layer(12, 8, Mixed)}"), out var map);
        map.CurrentLayer.Lit = true;
        game.Scene.Lights.AddLight(20, 20, 150);

        Assert.That(QuadsOfTheSamePicture(game, map, within: 1), Is.EqualTo(1));
        var bumpy = game.Snapshot();
        map.GetTileDefinition(1)!.Frame!.Texture.NormalMap = null;
        Assert.That(CountDifferent(bumpy, game.Snapshot(), within: 8), Is.GreaterThan(1000));
    }

    [Test]
    public void TileThatDoesNotFillItsCellFallsBackToQuads()
    {
        const string Large = """<tileset firstgid="9" tilewidth="16" tileheight="16"><image source="tiles.png"/></tileset>""";
        using var game = Show(Map(12, 8, $"{Sheet}</tileset>{Large}{Layer(12, 8, (_, _) => 2)}"), out var map);

        map.PutTileAt(9, 4, 4);
        Assert.That(QuadsOfTheSamePicture(game, map), Is.EqualTo(96));
        var tile = map.PutTileAt(1, 4, 4);
        Assert.That(QuadsOfTheSamePicture(game, map), Is.EqualTo(1));
        tile.Rotation = 0.4f;
        Assert.That(QuadsOfTheSamePicture(game, map), Is.EqualTo(96));
    }

    [Test]
    public void ManyCellsInViewBecomeOneQuadUnasked()
    {
        using var game = Show(Map(200, 200, $"{Sheet}</tileset>{Layer(200, 200, Mixed)}"), out _);
        game.Snapshot();
        int near = game.Game.Stats.Quads;

        game.Scene.Cameras.Main.SetZoom(0.06f).CenterOn(800, 800);
        game.Snapshot();

        Assert.That((near > 50, game.Game.Stats.Quads), Is.EqualTo((true, 1)));
    }

    [Test]
    public void ScrollingAndEditingMakeNoGarbage([Values(TileDrawMode.Quads, TileDrawMode.Shader)] TileDrawMode mode)
    {
        using var game = Show(Map(200, 40, $"{Sheet}{Animated}</tileset>{Layer(200, 40, Mixed)}"), out var map);
        map.CurrentLayer.DrawMode = mode;
        var camera = game.Scene.Cameras.Main.SetScroll(200, 100);

        // The first edit in a block copies it from the loaded map.
        map.Fill(2, new(0, 16, 200, 1));
        game.Game.PostUpdate += _ =>
        {
            camera.ScrollX += 7;
            map.PutTileAtWorld(3, camera.MidPoint);
        };

        Assert.That(game.BytesAllocatedIn(40), Is.Zero);
        Assert.That((camera.ScrollX, game.Game.Stats.Quads == 1), Is.EqualTo((760f, mode == TileDrawMode.Shader)));
    }

    private static uint Mixed(int x, int y) => (uint)(x + y * 5) % 9 | (uint)(x * 3 + y) % 8 << 29;

    private static int QuadsOfTheSamePicture(TestGame game, Tilemap map, int within = 0)
    {
        map.CurrentLayer.DrawMode = TileDrawMode.Quads;
        var expected = game.Snapshot();
        map.CurrentLayer.DrawMode = TileDrawMode.Shader;
        Assert.That(CountDifferent(game.Snapshot(), expected, within), Is.Zero);
        return game.Game.Stats.Quads;
    }
}
