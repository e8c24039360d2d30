namespace Phasor.Tests;

/// <summary>Faults in the picture that users of other engines meet again and again.</summary>
public sealed class PitfallTests : GLFixture
{
    private static readonly Color Red = 0xff0000, Green = 0x00ff00, Blue = 0x0000ff;

    [Test]
    public void TileSeamsNeverShow([Values] TextureFilter filter, [Values] bool roundPixels, [Values(0, 100_000)] int farAway)
    {
        using var game = NewGame(64, 48, Blue);
        AddRedAmongGreen(game, filter);
        for (int cell = 0; cell < 144; cell++)
            game.Scene.Add.Image(farAway + cell % 12 * 16 - 56, cell / 12 * 16 - 56, "tiles", 4).SetAngle(90 * cell).SetFlip(cell % 5 == 0);
        game.Scene.Cameras.Main.RoundPixels = roundPixels;

        SweepCamera(game, farAway);
    }

    [Test]
    public void TileSeamsNeverShowInATileSpriteOfAnAtlasFrame([Values] TextureFilter filter)
    {
        using var game = NewGame(64, 48, Blue);
        AddRedAmongGreen(game, filter);
        game.Scene.Add.TileSprite(32, 24, 200, 200, "tiles", 4).SetTilePosition(-3.3f, 1e6f);

        SweepCamera(game, 0);
    }

    [Test]
    public void DarkRimsNeverShowAroundAWhiteDisc()
    {
        using var game = NewGame(128, 128, Color.White);
        game.Game.Textures.Add(
            "disc", PixelBuffer.Generate(32, 32, (x, y) => float.Hypot(x - 15.5f, y - 15.5f) < 13 ? Color.White : Color.Transparent));
        game.Scene.Add.Image(64.3f, 63.6f, "disc").SetScale(3.3f);

        Assert.That(
            game.Snapshot().Pixels.ToArray().Min(pixel => Math.Min(pixel.R, Math.Min(pixel.G, pixel.B))), Is.GreaterThanOrEqualTo(254));

        game.Game.Background = Color.Black;
        Assert.That(game.Snapshot()[64, 64], Is.EqualTo(Color.White), "The disc must really be drawn.");
    }

    [Test]
    public void UnstableDepthNeverSwapsEquals()
    {
        using var game = NewGame(100, 20, Blue);
        var restless = game.AddBlock(-10, -10, 1, 1, Blue);
        for (int pair = 0; pair < 500; pair++)
        {
            game.AddBlock(pair % 50 * 2, pair / 50 * 2, 2, 2, Green);
            game.AddBlock(pair % 50 * 2, pair / 50 * 2, 2, 2, Red);
        }

        for (int frame = 0; frame < 60; frame++)
        {
            restless.Depth = frame % 3 - 1;
            game.Step();
            Assert.That(game.Game.Snapshot().Pixels.ContainsAnyExcept(Red), Is.False, $"frame {frame}");
        }
    }

    private static void AddRedAmongGreen(TestGame game, TextureFilter filter) => game.Game.Textures
        .AddSpriteSheet("tiles", PixelBuffer.Generate(48, 48, (x, y) => x / 16 == 1 && y / 16 == 1 ? Red : Green),
            new() { FrameWidth = 16 })
        .Filter = filter;

    private static void SweepCamera(TestGame game, float left)
    {
        for (float zoom = 0.5f; zoom <= 4; zoom += 0.07f)
        {
            for (int eighths = 0; eighths < 8; eighths++)
            {
                game.Scene.Cameras.Main.SetZoom(zoom).SetScroll(left + eighths / 8f, eighths * 3 % 8 / 8f);
                Assert.That(game.Snapshot().Pixels.ContainsAnyExcept(Red), Is.False, $"zoom {zoom}, scroll {eighths}/8");
            }
        }
    }
}
