using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>One rule of rounding holds for every kind of object.</summary>
public sealed class PixelRoundingTests : GLFixture
{
    private static readonly string[] Kinds =
        ["image", "tile sprite", "nine-slice", "rectangle", "graphics", "blitter", "particle", "tile layer", "tile shader", "container"];

    private static readonly string[] TexturedKinds = [.. Kinds.Except(["rectangle", "graphics"])];

    [Test]
    public void NeighboursLeaveNoGapAtAnyZoom([ValueSource(nameof(Kinds))] string kind)
    {
        using var game = PixelGame();
        game.Game.Textures.Add("art", new PixelBuffer(16, 16, Color.White));
        Add(game.Scene, kind, 16, 16);
        Add(game.Scene, kind, 32, 16);
        Add(game.Scene, "image", 48, 16);

        for (int i = 0; i < 24; i++)
        {
            game.Scene.Cameras.Main.SetZoom(1.05f + i * 0.017f).SetScroll(i / 7f, i / 11f);
            var picture = game.Snapshot();
            var box = picture.BoundsOf();
            Assert.That(picture.Ink, Is.EqualTo(box.Width * box.Height), $"View {i}");
        }
    }

    [Test]
    public void EveryKindHasTheTexelsOfAnImage([ValueSource(nameof(TexturedKinds))] string kind, [Values(1, 1.5f, 2.5f)] float scale)
    {
        using var game = PixelGame(scale);
        game.Game.Textures.Add("art", PixelBuffer.Generate(16, 16, (x, y) => new((byte)(x * 16), (byte)(y * 16), 255)));
        var image = Add(game.Scene, "image", 21, 13);
        var other = Add(game.Scene, kind, 21, 13);

        for (int i = 0; i < 4; i++)
        {
            game.Scene.Cameras.Main.SetScroll(i * 0.25f, i * 0.4f);
            image.Visible = true;
            other.Visible = false;
            var expected = game.Snapshot();
            image.Visible = false;
            other.Visible = true;
            Assert.That(game.Snapshot().Pixels.SequenceEqual(expected.Pixels), $"Scroll {i}");
        }
    }

    [Test]
    public void OddSpriteHoldsStillAgainstTheGroundAndItsParent([Values(1, 1.5f, 3)] float scale, [Values] bool parentMoves)
    {
        using var game = PixelGame(scale);
        var ground = game.AddBlock(20, 30, 16, 8, 0x00ff00);
        var sprite = game.AddBlock(30, 20, 15, 15, 0xff0000).SetOrigin(0.5f);
        var parent = parentMoves ? game.Scene.Add.Container(0, 0, ground, sprite) : null;

        HashSet<Vector2> offsets = [];
        for (int i = 1; i < 20; i++)
        {
            parent?.X = i * 0.23f;
            game.Scene.Cameras.Main.Scroll = new(i * 0.37f, i * 0.19f);
            var picture = game.Snapshot();
            offsets.Add(picture.BoundsOf(color => color.R > 0).TopLeft - picture.BoundsOf(color => color.G > 0).TopLeft);
        }

        Assert.That(offsets, Has.Count.EqualTo(1));
    }

    [Test]
    public void FollowedSpriteHoldsStillOnTheScreen([Values(1, 1.5f, 3)] float scale, [Values(15, 16)] int side)
    {
        using var game = PixelGame(scale);
        game.Game.Textures.Add("hero", new PixelBuffer(side, side, Color.White));
        var hero = game.Scene.Add.Image(100, 100, "hero");
        game.Scene.Cameras.Main.StartFollow(hero);

        HashSet<Vector2> corners = [];
        for (int i = 0; i < 20; i++)
        {
            hero.Position += new Vector2(0.37f, 0.21f);
            game.Step();
            corners.Add(game.Game.Snapshot().BoundsOf().TopLeft);
        }

        Assert.That(corners, Has.Count.EqualTo(1));
    }

    [Test]
    public void StripesKeepOnePatternAtHalfScales([Values(1.5f, 2.5f, 4.5f)] float scale)
    {
        using var game = PixelGame(scale);
        var stripes = PixelBuffer.Generate(90, 22, (x, _) => x % 2 == 0 ? 0xff0000 : 0x0000ff);
        game.Game.Textures.AddSpriteSheet("stripes", stripes, new() { FrameWidth = 30, FrameHeight = 22 });
        var sprite = game.Scene.Add.Image(0, 0, "stripes", 1).SetOrigin(0);

        HashSet<string> rows = [];
        for (int i = 0; i < 12; i++)
        {
            sprite.SetPosition(1 + 3.1f * i, 1 + 2 * i);
            var shown = game.Snapshot().All.Where(pixel => pixel.Color.ToRgb() != 0).GroupBy(pixel => pixel.Y);
            rows.UnionWith(shown.Select(row => string.Concat(row.Select(pixel => pixel.Color.R / 255))));
        }

        Assert.That(rows, Has.Count.EqualTo(1));
    }

    private static GameObject Add(Scene scene, string kind, float x, float y) => kind switch
    {
        "image" => scene.Add.Image(x, y, "art").SetOrigin(0),
        "tile sprite" => scene.Add.TileSprite(x, y, 16, 16, "art").SetOrigin(0),
        "nine-slice" => scene.Add.NineSlice(x, y, 16, 16, "art", 4).SetOrigin(0),
        "rectangle" => scene.Add.Rectangle(x, y, 16, 16, Color.White).SetOrigin(0),
        "graphics" => scene.Add.Graphics().FillRect(0, 0, 16, 16).SetPosition(x, y),
        "blitter" => WithOneBob(scene.Add.Blitter(x, y, "art")),
        "particle" => scene.Add.Particles(0, 0, "art", new() { Emitting = false }).Explode(1, new(x + 8, y + 8)),
        "container" => scene.Add.Container(x, y, Add(scene, "image", 0, 0)),
        _ => OneTile(scene, kind == "tile shader" ? TileDrawMode.Shader : TileDrawMode.Quads).SetPosition(x, y),
    };

    private static Blitter WithOneBob(Blitter blitter)
    {
        blitter.Create(0, 0);
        return blitter;
    }

    private static TilemapLayer OneTile(Scene scene, TileDrawMode mode)
    {
        var map = scene.Add.Tilemap(MapData.FromRows([[0]], 16, 16));
        map.AddTilesetImage("art");
        map.GetLayer(0).DrawMode = mode;
        return map.GetLayer(0);
    }

    private TestGame PixelGame(float scale = 1)
    {
        var game = NewGame(new GameConfig { Width = 80, Height = 60, PixelArt = true });
        game.ResizeWindow(80 * scale, 60 * scale);
        return game;
    }
}
