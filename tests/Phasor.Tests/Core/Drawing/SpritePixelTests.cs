namespace Phasor.Tests;

public sealed class SpritePixelTests : GLFixture
{
    private static readonly Color Red = 0xff0000, Blue = 0x0000ff;

    [TestCase("normal", 164, 96, 80)]
    [TestCase("add", 228, 128, 160)]
    [TestCase("multiply", 114, 48, 80)]
    [TestCase("screen", 178, 112, 160)]
    [TestCase("erase", 64, 32, 80)]
    public void BlendModeFollowsItsFormula(string mode, byte r, byte g, byte b)
    {
        using var game = NewGame(2, 1, new Color(128, 64, 160));
        var block = game.AddBlock(0, 0, 1, 1, new Color(200, 128, 0)).SetAlpha(0.5f);
        game.Scene.Add.Container(0, 0, block).SetBlendMode(BlendMode.FromName(mode)!.Value);
        game.AddBlock(1, 0, 1, 1, Red);

        var picture = game.Snapshot();

        Assert.That(picture[0, 0], Near.ToColor(new Color(r, g, b)));
        Assert.That(picture[1, 0], Is.EqualTo(Red), "The mode must not leak to the next object.");
    }

    [Test]
    public void TransparentGameGivesStraightAlpha()
    {
        using var game = NewGame(new GameConfig { Width = 2, Height = 1, Transparent = true, Background = Blue });
        game.AddBlock(0, 0, 1, 1, 0xff8000).SetAlpha(0.5f);

        var picture = game.Snapshot();

        Assert.That(picture[0, 0], Near.ToColor(new Color(255, 128, 0, 128)));
        Assert.That(picture[1, 0], Is.EqualTo(Color.Transparent));
    }

    [Test]
    public void RoundPixelsKeepsALinearTextureSharp([Values] bool round)
    {
        using var game = NewGame(new GameConfig { Width = 8, Height = 1, RoundPixels = round });
        game.Game.Textures.Add("pair", Stripes());
        game.Scene.Add.Image(2.6f, 0, "pair").SetOrigin(0);
        game.Scene.Cameras.Main.ScrollX = -0.2f;

        Assert.That(game.Snapshot()[3, 0], round ? Is.EqualTo(Red) : Near.ToColor(new Color(204, 0, 51)));
    }

    [Test]
    public void TileSpriteIsOneQuadThatFiltersAcrossItsRepeat([Values] bool fromAtlas)
    {
        using var game = NewGame(8, 1);
        var texture = game.Game.Textures.Add("t", fromAtlas ? new PixelBuffer(6, 3, 0x00ff00) : Stripes());
        if (fromAtlas)
        {
            texture.SetPixels(Stripes(), 2, 1);
            texture.AddFrame("stripes", new(2, 1, 2, 1));
        }

        game.Scene.Add.TileSprite(0, 0, 5000, 1, "t").SetOrigin(0).TilePositionX = 0.25f;
        var picture = game.Snapshot();

        Assert.That(game.Game.Stats.Quads, Is.EqualTo(1));
        Assert.That(picture[4, 0], Near.ToColor(new Color(191, 0, 64)));
        Assert.That(picture[5, 0], Near.ToColor(new Color(64, 0, 191)));
    }

    [Test]
    public void TileSpriteOfAPackedFrameEqualsTheLooseImage([Values] bool rotated, [Values] bool trimmed, [Values] TextureFilter filter)
    {
        static Color Art(int x, int y) => new((byte)(60 * x + 40), (byte)(100 * y + 50), 200);

        using var game = NewGame(40, 30);
        var textures = game.Game.Textures;
        textures.DefaultFilter = filter;
        var untrimmed = trimmed ? new PixelRect(1, 2, 6, 5) : new PixelRect(0, 0, 3, 2);
        var loose = textures.Add("loose", new PixelBuffer(untrimmed.Width, untrimmed.Height));
        loose.SetPixels(PixelBuffer.Generate(3, 2, Art), untrimmed.X, untrimmed.Y);
        var stored = rotated ? PixelBuffer.Generate(2, 3, (x, y) => Art(y, 1 - x)) : PixelBuffer.Generate(3, 2, Art);
        var atlas = textures.Add("atlas", new PixelBuffer(8, 8, Red));
        atlas.SetPixels(stored, 4, 1);
        atlas.AddFrame("packed", new(4, 1, stored.Width, stored.Height), new() { Rotated = rotated, Untrimmed = untrimmed });
        var tiles = game.Scene.Add.TileSprite(20, 15, 40, 30, "loose").SetTileScale(2, 3).SetTilePosition(1, -2);

        var expected = game.Snapshot().Pixels.ToArray();
        tiles.SetTexture("atlas");

        Assert.That(
            game.Snapshot().Pixels.ToArray().Zip(expected, (a, b) => (a.ToVector() - b.ToVector()).Length() * 255), Is.All.LessThan(2));
    }

    [Test]
    public void CropMirrorsWithAFlippedImage()
    {
        using var game = NewGame(2, 1);
        game.Game.Textures.Add("pair", Stripes());
        game.Scene.Add.Image(0, 0, "pair").SetOrigin(0).SetCrop(0, 0, 1, 1).SetFlip(true);

        Assert.That(game.Snapshot().Pixels.ToArray(), Is.EqualTo(new[] { Color.Black, Red }));
    }

    [Test]
    public void CameraClipsToItsViewportOverItsBackground()
    {
        using var game = NewGame(4, 2);
        game.Scene.Cameras.Main.SetViewport(1, 0, 2, 1).SetBackground(Blue);
        game.AddBlock(1, -5, 10, 10, Red);

        Assert.That(
            game.Snapshot().Pixels.ToArray().Select(pixel => pixel.ToRgb()), Is.EqualTo(new[] { 0, 0x0000ff, 0xff0000, 0, 0, 0, 0, 0 }));
    }

    [Test]
    public void LiveSpriteShowsChangedPixelsAndFilter()
    {
        using var game = NewGame(8, 1);
        var texture = game.Game.Textures.Add("t", new PixelBuffer(2, 1, Color.White));
        game.Scene.Add.Image(0, 0, "t").SetOrigin(0).SetScale(4);
        game.Step();

        texture.SetPixels(Stripes());
        Assert.That(game.Snapshot()[3, 0], Near.ToColor(new Color(159, 0, 96)));

        texture.Filter = TextureFilter.Nearest;
        Assert.That(game.Snapshot()[3, 0], Is.EqualTo(Red));
    }

    private static PixelBuffer Stripes() => PixelBuffer.Generate(2, 1, (x, _) => x == 0 ? Red : Blue);

    [Test]
    public void CropOnATileSpriteMovesNothing()
    {
        using var game = NewGame(12, 1);
        game.Game.Textures.Add("stripes", PixelBuffer.Generate(3, 1, (x, _) => 0xff0000 >> 8 * x)).Filter = TextureFilter.Nearest;
        var tiles = game.Scene.Add.TileSprite(0, 0, 12, 1, "stripes").SetOrigin(0).SetTileScale(2).SetTilePosition(1, 0);
        var whole = game.Snapshot();

        tiles.SetCrop(3, 0, 6, 1);

        Assert.That(
            game.Snapshot().Pixels.ToArray(), Is.EqualTo(whole.Pixels.ToArray().Select((c, x) => x is >= 3 and < 9 ? c : Color.Black)));
    }
}
