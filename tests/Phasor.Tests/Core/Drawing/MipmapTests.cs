namespace Phasor.Tests;

public sealed class MipmapTests : GLFixture
{
    [Test]
    public void FineStripesDrawnSmallAreAnEvenGrey(
        [Values(0.42f, 0.3f, 0.23f, 0.11f, 0.06f)] float scale, [Values(0, 30)] float angle, [Values] bool usesCanvas)
    {
        using var game = Start(usesCanvas);
        Stripes(game).SetScale(scale).SetAngle(angle);

        Assert.That(Middle(game), Has.All.InRange(105, 150));
    }

    [Test]
    public void TheyCanBeSwitchedOff([Values] bool forTheGame)
    {
        using var game = Start(usesCanvas: false, mipmaps: !forTheGame);
        Stripes(game).SetScale(0.11f).Frame.Texture.UsesMipmaps = forTheGame;

        Assert.That(Middle(game).Max() - Middle(game).Min(), Is.GreaterThan(150));
    }

    [Test]
    public void NoNeighbourBleedsIntoAFrame([Values(0.4f, 0.2f, 0.09f, 0.03f)] float scale, [Values] bool usesCanvas)
    {
        using var game = Start(usesCanvas);
        var random = new RandomSource(4);
        for (int i = 0; i < 12; i++)
        {
            var region = new PixelRect(random.Between(1, 60), random.Between(1, 60), random.Between(40, 130), random.Between(40, 130));
            var sheet = PixelBuffer.Generate(
                201, 195, (x, y) => region.ToRectangle().Contains(new Vector2(x + 0.5f, y + 0.5f)) ? 0x00ff00 : 0xff0000);
            game.Scene.Textures.Add($"{i}", sheet).AddFrame("it", region);
            game.Scene.Add.Image(8.3f + 16 * (i % 4), 10 + 20 * (i / 4), $"{i}").SetScale(scale).SetAngle(i % 2 * 37);
        }

        var picture = game.Snapshot();

        Assert.That((picture.Ink, picture.All.Any(pixel => pixel.Color.G == 255)), Is.EqualTo((0.0, true)));
    }

    [Test]
    public void OneSmallSpriteChangesNoOtherOfItsDraw()
    {
        using var game = Start(usesCanvas: false);
        game.Scene.Textures.Add("art", MapFixture.Art(64, 64));
        game.Scene.Add.Image(20.3f, 20, "art").SetScale(0.5f).SetAngle(10);
        var alone = game.Snapshot();

        game.Scene.Add.Image(58, 58, "art").SetScale(0.1f);
        var picture = game.Snapshot();

        Assert.That(
            alone.All.Where(pixel => pixel.Color != picture[pixel.X, pixel.Y]).Select(pixel => pixel.X),
            Is.Not.Empty.And.All.GreaterThan(52));
    }

    [Test]
    public void SqueezingAPictureDoesNotBlurItTheOtherWay([Values] bool usesCanvas)
    {
        using var game = Start(usesCanvas);
        Stripes(game).SetScale(1, 0.05f);

        Assert.That(Middle(game), Has.All.AnyOf(0, 255));
    }

    [Test]
    public void TheyFollowAChangeOfTheTexture([Values] bool usesCanvas)
    {
        using var game = Start(usesCanvas);
        var texture = Stripes(game).SetScale(0.1f).Frame.Texture;
        game.Snapshot();

        texture.SetPixels(new(200, 200, Color.White), 100, 101);

        Assert.That(Middle(game), Has.All.EqualTo(255));
        Assert.That(game.BytesAllocatedIn(3), Is.Zero);
    }

    private static Image Stripes(TestGame game)
    {
        game.Scene.Textures.Add("stripes", PixelBuffer.Generate(400, 400, (x, _) => x % 2 == 0 ? Color.White : Color.Black));
        return game.Scene.Add.Image(32, 32, "stripes");
    }

    private static List<int> Middle(TestGame game) =>
        [.. game.Snapshot().All.Where(pixel => pixel is { X: >= 26 and < 38, Y: >= 26 and < 38 }).Select(pixel => (int)pixel.Color.R)];

    private TestGame Start(bool usesCanvas, bool mipmaps = true)
    {
        var config = new GameConfig { Width = 64, Height = 64, Mipmaps = mipmaps };
        return usesCanvas ? Games.With(config: config with { Renderer = RendererKind.Canvas }) : NewGame(config);
    }
}
