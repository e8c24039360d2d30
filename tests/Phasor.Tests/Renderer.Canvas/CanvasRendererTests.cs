using Phasor.Platform;
using Phasor.Renderer.Canvas;
using Phasor.Rendering;

namespace Phasor.Tests;

public sealed class CanvasRendererTests
{
    private const string Green = "#version 330 core\nout vec4 color; void main() { color = vec4(0.0, 1.0, 0.0, 1.0); }";

    private static readonly Color Orange = 0xff8000;

    [Test]
    public void EachOmissionWarnsOnceAndTheObjectIsDrawnPlain()
    {
        using var game = NewGame();
        List<string> warnings = [];
        game.Game.Warned += warning => warnings.Add(warning.Message);
        game.Scene.Lights.AddLight(4, 4).CastsShadows = true;
        game.Scene.Lights.AddShadow(new Rectangle(0, 0, 4, 4));
        game.AddBlock(0, 0, 8, 8, Orange).SetLighting();
        game.AddBlock(16, 0, 8, 8, Orange).Filters.Add(new BlurFilter());
        game.Scene.Add.Shader(new ShaderCode(Green), 32, 32, 64, 64);

        game.Step(3);
        var picture = game.Snapshot();

        Assert.That((game.Game.Renderer.Kind, game.Game.Renderer.Features), Is.EqualTo((RendererKind.Canvas, RenderFeatures.None)));
        Assert.That(warnings, Has.Count.EqualTo(4).And.Unique.And.All.StartWith("The Canvas renderer"));
        Assert.That(picture.Pixels.ToArray().Where(color => color != Color.Black), Is.EqualTo(Enumerable.Repeat(Orange, 2 * 8 * 8)));
    }

    [TestCase(0f, 1f)]
    [TestCase(0f, 1.37f)]
    [TestCase(0.3f, 1.37f)]
    [TestCase(MathF.PI / 4, 2.5f)]
    public void TilesHaveNoSeamsAndShowNothingOfTheirNeighboursInTheSheet(float rotation, float zoom)
    {
        using var game = NewGame();
        var sheet = PixelBuffer.Generate(24, 24, (x, y) => x / 8 == 1 && y / 8 == 1 ? 0xff0000 : 0x00ff00);
        game.Scene.Textures.Add("sheet", sheet).AddFrame("middle", new(8, 8, 8, 8));
        for (int i = 0; i < 256; i++)
            game.Scene.Add.Image(i % 16 * 8 - 32, i / 16 * 8 - 32, "sheet", "middle").SetAlpha(0.5f);
        var camera = game.Scene.Cameras.Main;
        camera.Rotation = rotation;
        camera.Zoom = zoom;
        camera.Scroll = new(0.5f, 0.25f);

        var colors = game.Snapshot().All.Select(pixel => pixel.Color).Distinct();

        Assert.That(colors, Is.SubsetOf(new Color[] { 0x7f0000, 0x800000 }));
    }

    [Test]
    public void SmoothPixelArtIsNearest()
    {
        using var game = Games.With(config: new() { Width = 64, Height = 64, Renderer = RendererKind.Canvas, SmoothPixelArt = true });
        game.Scene.Textures.Add("two", PixelBuffer.Generate(2, 1, (x, _) => x == 0 ? Orange : Color.White));
        game.Scene.Add.Image(32, 32, "two").SetScale(100).SetRotation(0.3f);

        Assert.That(game.Snapshot().All.Select(pixel => pixel.Color).Distinct(), Is.EquivalentTo(new[] { Orange, Color.White }));
    }

    [Test]
    public void UprightSpritesAndTextAllocateNothing()
    {
        using var game = NewGame();
        game.Scene.Add.Text(0, 0, "Lap 1", new() { Color = Orange });
        var box = game.Scene.Add.Image(0, 0, "box").SetTint(Orange).SetMask(new BitmapMask(game.AddBlock(0, 0, 40, 40, Orange)));
        game.Game.PostUpdate += _ => (box.X, box.Alpha) = (box.X + 0.3f, box.Alpha * 0.99f);

        Assert.That(game.BytesAllocatedIn(30), Is.Zero);
    }

    [Test]
    public void ShapesFarBeyondTheScreenStillCoverIt()
    {
        using var game = NewGame();
        game.Scene.Add.Image(32, 32, "box").SetScale(1e5f).SetRotation(0.3f).SetTint(Orange);

        Assert.That(game.Snapshot().All.Select(pixel => pixel.Color).Distinct(), Is.EqualTo(new[] { Orange }));
    }

    [Test]
    public void MisuseIsAClearError()
    {
        var renderer = new CanvasRenderer();

        Assert.That(() => renderer.Read(null, new(0, 0, 1, 1)), Throws.InvalidOperationException.With.Message.StartWith("No frame"));
        Assert.That(() => renderer.BeginFrame(20000, 1), Throws.TypeOf<PlatformException>().With.Message.Contain("16384 pixels a side"));
        renderer.Dispose();
        renderer.Dispose();
        Assert.That(() => renderer.BeginFrame(1, 1), Throws.TypeOf<ObjectDisposedException>());
    }

    private static TestGame NewGame() =>
        Games.With(config: new() { Width = 64, Height = 64, Background = Color.Black, Renderer = RendererKind.Canvas });
}
