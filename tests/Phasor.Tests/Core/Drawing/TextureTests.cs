namespace Phasor.Tests;

[Category("Quick")]
public sealed class TextureTests
{
    [Test]
    public void SheetIsCutWithMarginAndSpacingBeforeAnySpriteExists()
    {
        using var game = Games.With();
        var config = new SpriteSheetConfig { FrameWidth = 10, FrameHeight = 8, Margin = 3, Spacing = 2 };

        var sheet = game.Game.Textures.AddSpriteSheet("sheet", new PixelBuffer(40, 24), config);

        Assert.That(sheet.Frames, Has.Count.EqualTo(6));
        Assert.That(game.Game.Textures.GetFrame("sheet", 4).Region, Is.EqualTo(new PixelRect(15, 13, 10, 8)));
        Assert.That(new[] { game.Game.Textures.GetFrame("sheet"), sheet["0"] }, Is.All.SameAs(sheet[0]));
    }

    [Test]
    public void UnknownKeyOrFrameListsTheNearOnes()
    {
        using var game = Games.With();
        foreach (string key in (string[])["sky", "jet", .. Enumerable.Range(0, 20).Select(i => $"enemy{i}")])
            game.Game.Textures.Add(key, new PixelBuffer(4, 4)).AddFrame("idle", new(0, 0, 2, 2));

        Assert.That(
            () => game.Scene.Add.Sprite(0, 0, "jte"),
            Throws.TypeOf<AssetException>().With.Message.Match("^No texture \"jte\". Loaded: \"jet\", .* and 15 more.$"));
        Assert.That(
            () => game.Scene.Add.Sprite(0, 0, "jet", "idel"),
            Throws.TypeOf<AssetException>().With.Message.EndsWith("Its frames: \"idle\"."));
        Assert.That(
            () => game.Scene.Add.Sprite(0, 0, "jet", 1), Throws.TypeOf<AssetException>().With.Message.EndsWith("Its frames are 0 to 0."));
    }

    [Test]
    public void FrameOutsideItsTextureIsRefused() => Assert.That(
        () => Texture.FromPixels("small", new PixelBuffer(8, 8)).AddFrame("big", new(4, 0, 5, 8)),
        Throws.ArgumentException.With.Message.StartsWith("Frame \"big\", 5x8 at (4, 0), is outside the 8x8 texture \"small\"."));

    [Test]
    public void PixelsAreCopiedPremultipliedAndVersioned()
    {
        var pixels = new PixelBuffer(2, 2, new Color(200, 100, 0, 128));
        var texture = Texture.FromPixels("t", pixels);
        pixels[0, 0] = Color.White;

        texture.SetPixels(new PixelBuffer(1, 1, 0x00ff00), 1, 1);

        Assert.That(texture.PremultipliedPixels[0], Is.EqualTo(new Color(100, 50, 0, 128)));
        Assert.That(texture.GetPixel(0, 0), Near.ToColor(new Color(200, 100, 0, 128)));
        Assert.That((texture.GetPixel(1, 1), texture.Version), Is.EqualTo((Color.FromRgb(0x00ff00), 1)));
    }

    [Test]
    public void PixelArtMeansNearestAndRounding([Values] bool pixelArt)
    {
        using var game = Games.With(config: new() { PixelArt = pixelArt });

        Assert.That(game.Game.Textures["box"].Filter, Is.EqualTo(pixelArt ? TextureFilter.Nearest : TextureFilter.Linear));
        Assert.That(game.Scene.Cameras.Main.RoundPixels, Is.EqualTo(pixelArt));
    }
}
