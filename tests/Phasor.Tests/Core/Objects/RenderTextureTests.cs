using Phasor.Platform.Sdl;
using Phasor.Renderer.GL;

namespace Phasor.Tests;

public sealed class RenderTextureTests : GLFixture
{
    private static readonly Color Red = 0xff0000, Green = 0x00ff00, Clear = Color.Transparent;

    [Test]
    public void EachCallCountsWhenItIsMade()
    {
        using var game = NewGame(8, 1);
        var dot = game.Game.Textures.Add("dot", new PixelBuffer(1, 1, Red));
        var brush = game.Scene.Add.Image(0.5f, 0.5f, "dot").SetVisible(false);
        var surface = game.Scene.Add.RenderTexture(0, 0, 8, 1).SetOrigin(0);

        surface.Draw(brush).Draw(brush, 1.5f, 0.5f);
        dot.SetPixels(new(1, 1, Green));
        surface.Stamp("dot", 2, 0, new() { Origin = default, Scale = new(4, 1) }).Erase(brush, 3.5f, 0.5f).Clear(new(4, 0, 1, 1));
        surface.Fill(0x0000ff, 0.6f, new(5, 0, 2, 1)).Erase(brush).Repeat(dot.BaseFrame, new(7, 0, 1, 1));

        Color[] expected = [Clear, Red, Green, Clear, Clear, new(0, 102, 153), new(0, 0, 255, 153), Green];
        Assert.That(surface.Snapshot().Pixels.ToArray(), Is.EqualTo(expected));
        Assert.That(game.Snapshot()[6, 0], Is.EqualTo(new Color(0, 0, 153)));
    }

    [Test]
    public void DynamicTextureIsUsedLikeAnyOtherAndItsImagesFollowAResize()
    {
        using var game = NewGame(8, 8);
        var texture = game.Game.Textures.AddDynamicTexture("paint", 2, 2).Fill(Red);
        var image = game.Scene.Add.Image(0, 0, "paint").SetOrigin(0);
        game.Scene.Add.TileSprite(0, 7, 8, 1, "paint").SetOrigin(0);
        Assert.That(game.Snapshot().Ink, Is.EqualTo(4 + 8));

        texture.Resize(5, 3);
        Assert.That((game.Snapshot().Ink, image.Size), Is.EqualTo((0.0, new Vector2(5, 3))));
        texture.Fill(Red);
        Assert.That(game.Snapshot().Ink, Is.EqualTo(15 + 8));
    }

    [Test]
    public void ObjectsKeepTheirLightsFiltersAndDepthsThroughItsCamera()
    {
        using var game = NewGame(1, 1);
        var surface = game.Scene.Add.RenderTexture(0, 0, 3, 1);
        surface.Camera.ScrollX = 50;
        game.AddBlock(51, 0, 1, 1, Color.White).SetDepth(1).SetLighting();
        game.AddBlock(50, 0, 2, 1, Red).AddFilter(new ColorMatrixFilter(ColorMatrix.Negative));
        game.AddBlock(52, 0, 1, 1, Red).SetVisible(false);
        game.Scene.Lights.AmbientColor = Green;

        surface.Draw(game.Scene.Children).SaveTexture("saved");
        surface.Destroy();
        game.Step();

        Assert.That(surface.Snapshot().Pixels.ToArray(), Is.EqualTo(new[] { 0x00ffff, Green, Clear }));
        Assert.That(game.Game.Textures["saved"], Is.SameAs(surface.Texture));
    }

    [Test]
    public void DrawingInEveryFrameAndInTheMiddleOfOneMakesNoGarbage()
    {
        RenderTexture surface = null!;
        Image block = null!;
        var state = new State
        {
            Update = (_, _) => surface.Clear().Draw(block),
            Render = (s, context) =>
            {
                surface.Fill(Green, 1, new(1, 0, 1, 1));
                context.DrawFrame(surface.Frame, new(2, 0, 2, 1));
            },
        };
        using var game = NewGame(new GameConfig { Width = 4, Height = 1 }, state);
        surface = game.Scene.Add.RenderTexture(1, 0.5f, 2, 1);
        block = new Image(game.Scene, 0.5f, 0.5f, game.Game.Textures.White.BaseFrame);

        Assert.That(game.BytesAllocatedIn(5), Is.Zero);
        Assert.That(game.Game.Snapshot().Pixels.ToArray(), Is.EqualTo(new[] { Color.White, Color.Black, Color.White, Green }));
    }

    [Test]
    public void ErasingRubsOutWhateverTheBrushsBlendMode([Values] bool isFiltered)
    {
        using var game = NewGame(2, 1);
        var surface = game.Scene.Add.RenderTexture(1, 0.5f, 2, 1).Fill(Red);
        var brush = game.Scene.Add.Container();
        brush.Add(game.AddBlock(0, 0, 1, 1, Green).SetBlendMode(BlendMode.Add));
        brush.Filters.Add(new ColorMatrixFilter(ColorMatrix.Negative)).Enabled = isFiltered;

        Assert.That(surface.Erase(brush).Snapshot().Pixels.ToArray(), Is.EqualTo(new[] { Clear, Red }));
        Assert.That(surface.Fill(Red).Draw(brush).Snapshot()[0, 0], Is.EqualTo((Color)(isFiltered ? 0xff00ff : 0xffff00)));
    }

    [Test]
    public void OneThatIsDestroyedRightAfterItWasDrawnStillCounts()
    {
        using var game = NewGame(1, 1);
        var surface = game.Scene.Add.RenderTexture(0.5f, 0.5f, 1, 1);
        var scrap = game.Scene.Add.RenderTexture(0.5f, 0.5f, 1, 1).Fill(Red);
        game.Step();

        surface.Draw(scrap);
        scrap.Destroy();

        Assert.That(game.Snapshot()[0, 0], Is.EqualTo(Red));
    }

    [Test]
    public void ItTakesMaskedObjectsBeforeAndAfterAResize()
    {
        using var game = NewGame(1, 1);
        var block = game.AddBlock(0, 0, 9, 1, Red).SetMask(new GeometryMask(game.Scene, new Rectangle(1, -1, 2, 3)));
        var surface = game.Scene.Add.RenderTexture(0, 0, 2, 1).SetOrigin(0);
        var copy = game.Scene.Add.RenderTexture(0, 0, 4, 1);

        copy.Draw(surface.Draw(block));
        surface.Resize(4, 1).Draw(block);

        Assert.That(copy.Snapshot().Pixels.ToArray(), Is.EqualTo(new[] { Clear, Red, Clear, Clear }));
        Assert.That(surface.Snapshot().Pixels.ToArray(), Is.EqualTo(new[] { Clear, Red, Red, Clear }));
    }

    [Test]
    public void DrawingItIntoItselfIsRefusedAtTheCall()
    {
        using var game = NewGame(2, 2);
        var surface = game.Scene.Add.RenderTexture(1, 1, 2, 2).Fill(Red);

        Assert.That(() => surface.Draw(surface), Throws.InvalidOperationException.With.Message.Contains("cannot be drawn into itself"));
        Assert.That(() => surface.Snapshot(new(1, 1, 2, 2)), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(game.Snapshot().Ink, Is.EqualTo(4));
    }

    [Test]
    public void TestGameKeepsWhatWasDrawnBeforeItsRendererStarted()
    {
        Needs.OpenGL().Dispose();
        using var game = Games.With(config: new() { Width = 2, Height = 1 });
        var surface = game.Scene.Add.RenderTexture(1, 0.5f, 2, 1).Fill(Red);
        game.Step(3);
        surface.Clear(new(0, 0, 1, 1));

        Assert.That(game.Snapshot().Pixels.ToArray(), Is.EqualTo(new[] { Color.Black, Red }));
    }

    [Test]
    public void SnapshotsAreAwaitedAndCanBeEncoded()
    {
        using var game = NewGame(16, 8, Green);
        game.ResizeWindow(16, 8, displayScale: 2);
        game.AddBlock(8, 0, 8, 8, Red);
        (PixelBuffer Whole, PixelBuffer Area, Color Pixel)? taken = null;
        var shots = game.Game.Snapshots;
        game.Scene.Run(async () => taken = (await shots.Frame(), await shots.Area(new(6, 2, 40, 3)), await shots.Pixel(8, 7)));

        game.Step(5);

        var (whole, area, pixel) = taken!.Value;
        Assert.That((whole.Width, area.Width, area.Height, area[3, 0], area[4, 0], pixel), Is.EqualTo((32, 20, 6, Green, Red, Red)));
        Assert.That(PixelBuffer.Decode(whole.EncodePng()).Pixels.SequenceEqual(whole.Pixels));
        Assert.That(PixelBuffer.Decode(whole.EncodeJpeg())[28, 8], Near.ToColor(Red, 3));
        Assert.That(() => shots.Pixel(16, 0), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void TexturesAndProgramsComeBackAfterTheContextIsLost()
    {
        using SdlWindow window = Needs.OpenGL();
        using var renderer = new GLRenderer(window);
        using var game = new TestGame(new GameConfig { Width = 3, Height = 1, Scenes = { new State() } }, renderer);
        game.Game.Textures.Add("red", new PixelBuffer(1, 1, Red));
        game.Scene.Pipelines.Add("swap", new() { Fragment = "vec4 shade(vec4 c) { return c.grba; }" });
        game.Scene.Add.Image(0.5f, 0.5f, "red").SetPipeline("swap");
        game.Scene.Add.Image(1.5f, 0.5f, "red").AddFilter(new ColorMatrixFilter(ColorMatrix.Negative));
        var surface = game.Scene.Add.RenderTexture(2.5f, 0.5f, 1, 1).Fill(Red);
        game.Game.RenderTargetsLost += _ => surface.Fill(Green, 0.2f);
        game.Step(2);

        window.ReplaceContext();
        game.Step(2);

        Assert.That(game.Snapshot().Pixels.ToArray(), Is.EqualTo(new[] { Green, 0x00ffff, 0x003300 }));
    }
}
