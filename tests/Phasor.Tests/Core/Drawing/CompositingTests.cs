namespace Phasor.Tests;

/// <summary>Masks, clips, filters and fades, where they meet containers, cameras and the edge of the screen.</summary>
public sealed class CompositingTests : GLFixture
{
    [Test]
    public void MaskTakesNoOpacityFromItsParents([Values] bool isBitmap, [Values] bool isInverted)
    {
        using var game = NewGame(40, 40);
        var source = game.AddBlock(0, 0, 20, 40, Color.White).SetVisible(false);
        Mask mask = isBitmap ? new BitmapMask(source) : new GeometryMask(source);
        mask.Inverted = isInverted;
        game.Scene.Add.Container(0, 0, game.AddBlock(0, 0, 40, 40, Color.White).SetMask(mask), source).SetAlpha(0.5f);

        var picture = game.Snapshot();

        Assert.That(picture[isInverted ? 30 : 10, 20], Near.ToColor(0x808080));
        Assert.That(picture[isInverted ? 10 : 30, 20], Is.EqualTo(Color.Black));
    }

    [Test]
    public void MaskGoesWhereItsObjectIsDrawn()
    {
        using var game = NewGame(60, 40);
        var block = game.AddBlock(0, 0, 20, 20, Color.White).SetMask(new GeometryMask(game.Scene, new Rectangle(0, 0, 10, 10)));

        game.Scene.Add.RenderTexture(30, 20, 60, 40).Draw(block.SetVisible(false), 30, 15);

        Assert.That(game.Snapshot().BoundsOf(), Is.EqualTo(new Rectangle(30, 15, 10, 10)));
    }

    [Test]
    public void ClipRectCutsChildrenByScissorUnlessItIsAskew([Values(0, 90, 30)] float angle)
    {
        using var game = NewGame(60, 60);
        var list = game.Scene.Add.Container(30, 30, game.AddBlock(-50, -50, 100, 100, Color.White)).SetClipRect(-10, -5, 20, 10);

        list.Angle = angle;
        var picture = game.Snapshot();

        Assert.That(picture.Ink, Is.EqualTo(200).Within(angle == 30 ? 4 : 0));
        Assert.That(picture.BoundsOf(), Near.To(list.GetBounds(), within: angle == 30 ? 2 : 1e-3f));
        Assert.That(game.Game.DrawCalls.ToArray().Any(call => call.Target is not null), Is.EqualTo(angle == 30));
    }

    [Test]
    public void WhatStaysInViewOfAFilteredObjectDoesNotChange(
        [Values("vignette", "pixelate", "blur", "shadow")] string filter, [Values("strips", "text", "particles", "lit")] string kind)
    {
        using var game = NewGame(160, 100);
        var scene = game.Scene;
        scene.Textures.Add("art", PixelBuffer.Generate(10, 40, (x, y) => new((byte)(40 + x * 20), (byte)(40 + y * 5), 90)));
        GameObject item = kind switch
        {
            "text" => scene.Add.Text(30, 30, "Scrolled", new() { Size = 26 }),
            "particles" => scene.Add.Particles(0, 0, "art", new() { Emitting = false })
                .Explode(1, new(35, 50)).Explode(1, new(75, 50)).Explode(1, new(120, 50)),
            _ => scene.Add.Container(35, 50, [.. Enumerable.Range(0, 10).Select(i => scene.Add.Image(10 * i, 0, "art"))]),
        };
        scene.Lights.AddLight(90, 50, 100, z: 30);
        item.SetLighting(kind == "lit").Filters.Add<Filter>(filter switch
        {
            "vignette" => new VignetteFilter(),
            "pixelate" => new PixelateFilter { Size = 7 },
            "blur" => new BlurFilter(),
            _ => new ShadowFilter { Color = Color.White, Offset = new(12, 3) },
        });

        var whole = game.Snapshot();
        scene.Cameras.Main.ScrollX = 73;
        var part = game.Snapshot();

        Assert.That(part.Ink, Is.GreaterThan(10));
        Assert.That(part.All.Where(pixel => pixel.X < 160 - 73 && Pictures.Gap(pixel.Color, whole[pixel.X + 73, pixel.Y]) > 1), Is.Empty);
    }

    [Test]
    public void GlowOfAnObjectJustOutOfViewShows()
    {
        using var game = NewGame(40, 40);
        game.AddBlock(-21, 10, 20, 20, Color.White).AddFilter(new GlowFilter());

        Assert.That(game.Snapshot()[0, 20].R, Is.GreaterThan(100));
    }

    [TestCase("alpha")]
    [TestCase("container")]
    [TestCase("tint")]
    [TestCase("colours")]
    public void TranslucentTextWithAStrokeFadesAsOnePicture(string how)
    {
        using var game = NewGame(160, 60);
        var style = new TextStyle { Size = 40, StrokeThickness = 12, StrokeColor = 0xff0000, Color = 0x00ff00, LetterSpacing = -1 };
        var text = game.Scene.Add.Text(5, 0, "mmmo", style);
        var opaque = game.Snapshot();

        if (how == "colours")
            text.SetColor(new(0, 255, 0, 128)).StrokeColor = new(255, 0, 0, 128);
        else if (how == "tint")
            text.Tint = new(255, 255, 255, 128);
        else
            (how == "alpha" ? text : (GameObject)game.Scene.Add.Container(0, 0, text)).Alpha = 0.5f;

        Color Half(Color color) => new((byte)(color.R / 2), (byte)(color.G / 2), 0);
        Assert.That(game.Snapshot().All.Where(pixel => Pictures.Gap(pixel.Color, Half(opaque[pixel.X, pixel.Y])) > 2), Is.Empty);
    }

    [Test]
    public void RepeatingFrameDoesNotWrapAcrossItsOuterEdge(
        [Values("tile sprite", "nine-slice")] string kind, [Values] bool smoothPixelArt, [Values(1.35f, 1.7f, 3)] float scale)
    {
        using var game = NewGame(new GameConfig { Width = 60, Height = 60, SmoothPixelArt = smoothPixelArt });
        game.ResizeWindow(60 * scale, 60 * scale);

        // Only the last row and column show, so the pattern begins clear and ends white.
        game.Game.Textures.Add("corner", PixelBuffer.Generate(16, 16, (x, y) => x == 15 || y == 15 ? Color.White : default));
        GameObject item = kind == "tile sprite"
            ? new TileSprite(game.Scene, 11, 11, 32, 32, "corner")
            : new NineSlice(game.Scene, 11, 11, 32, 32, game.Game.Textures.GetFrame("corner"), 0) { TileX = true, TileY = true };
        game.Scene.Add.Existing(item).SetOrigin(0);

        var picture = game.Snapshot();

        var diagonal = Enumerable.Range(0, picture.Width).Select(i => picture[i, i].R).ToArray();
        Assert.That(diagonal[..(int)(24 * scale)], Is.All.Zero);
        Assert.That(diagonal.Last(red => red > 0), Is.EqualTo(255));
    }

    [Test]
    public void DynamicTextureOutlivesItsKey()
    {
        using var game = NewGame(40, 20);
        var textures = game.Game.Textures;
        foreach (var (key, x) in new[] { ("removed", 10), ("rebound", 30) })
        {
            textures.AddDynamicTexture(key, 20, 20).Fill(0xff0000);
            game.Scene.Add.Image(x, 10, key);
        }

        game.Step();
        textures.Remove("removed");
        textures.AddDynamicTexture("rebound", 20, 20).Fill(0x0000ff);
        game.Step();

        Assert.That(game.Snapshot().Ink, Is.EqualTo(40 * 20));
    }

    [Test]
    public void FlippedFrameMirrorsAboutItsAtlasPivot()
    {
        using var game = NewGame(100, 20);
        var texture = game.Game.Textures.Add("knight", new PixelBuffer(48, 8, Color.White));
        texture.AddFrame("stand", new(0, 0, 16, 8), new() { Pivot = new(0.5f, 1) });
        texture.AddFrame("stab", new(0, 0, 48, 8), new() { Pivot = new(8 / 48f, 1) });
        var knight = game.Scene.Add.Sprite(50, 10, "knight", "stand").SetFlip(true).SetFrame("stab");
        Assert.That(game.Snapshot().BoundsOf(), Is.EqualTo(new Rectangle(10, 2, 48, 8)));
        Assert.That(knight.GetBounds(), Near.To(new Rectangle(10, 2, 48, 8)));

        knight.FlipX = false;
        Assert.That(game.Snapshot().BoundsOf(), Is.EqualTo(new Rectangle(42, 2, 48, 8)));

        knight.SetOrigin(0).FlipX = true;
        Assert.That(knight.GetBounds(), Near.To(new Rectangle(50, 10, 48, 8)), "An origin of the game's own stays.");
    }

    [Test]
    public void ShaderTimeTellsFramesApartAfterAWeek([Values("uTime", "iTime")] string clock)
    {
        const double Week = 7 * 24 * 3_600_000.0;
        using var game = NewGame(new GameConfig { Width = 2, Height = 2, MaxDelta = Week, FixedStepRate = 1 });
        game.Scene.Add.Shader(new ShaderCode($"void mainImage(out vec4 c, in vec2 at) {{ c = vec4(fract({clock})); }}"), 1, 1, 2, 2);
        game.Game.Step(Week);

        HashSet<byte> shades = [];
        for (int frame = 0; frame < 60; frame++)
        {
            game.Step();
            shades.Add(game.Game.Snapshot()[0, 0].R);
        }

        Assert.That(shades, Has.Count.EqualTo(60));
    }
}
