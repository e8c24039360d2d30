
namespace Phasor.Tests;

/// <summary>A default test game leaves out the frames that nobody reads, and must still be the same game.</summary>
public sealed class UnseenFrameTests
{
    [OneTimeSetUp]
    public void NeedOpenGL() => Needs.OpenGL().Dispose();

    [Test]
    public void RenderRunsInEveryFrameAndOnlyTheLastIsCounted()
    {
        List<bool> discarded = [];
        using var game = Games.With(new() { Render = (_, context) => discarded.Add(context.IsDiscarded) });
        game.Scene.Add.Image(50, 50, "box");

        game.Step(3);

        Assert.That(discarded, Is.EqualTo([true, true, false]));
        Assert.That((game.Game.Stats.Quads, game.Game.Renderer.Kind), Is.EqualTo((1, RendererKind.None)));
    }

    [Test]
    public void GameThatReadsItsStatsHasEveryFrameCounted()
    {
        List<int> quads = [];
        using var game = Games.With(new() { Update = (s, _) => quads.Add(s.Game.Stats.Quads) });
        game.Scene.Add.Image(50, 50, "box");

        game.Step(4);

        Assert.That(quads, Is.EqualTo([0, 1, 1, 1]));
    }

    [Test]
    public void StampsFromRenderAreKeptWithTheirMasksAndFilters() => AssertSameAsRealGame(game =>
    {
        var canvas = game.Scene.Add.RenderTexture(100, 50, 200, 100);
        var brush = new Image(game.Scene, 0, 0, "box").AddFilter(new BlurFilter { Strength = 1 });
        brush.Mask = new GeometryMask(game.Scene, new Rectangle(0, 0, 200, 55));
        game.Scene.Add.Image(150, 80, "box").AddFilter(new GlowFilter());
        int left = 8;
        game.Scene.Events.Render += _ =>
        {
            if (left-- > 0)
                canvas.Draw(brush, 20 * left, 10 * left);
        };
        game.Step(10);
    });

    [Test]
    public void TextDrawnIntoATextureOutlivesTheGlyphAtlas() => AssertSameAsRealGame(game =>
    {
        var canvas = game.Scene.Add.RenderTexture(100, 50, 200, 100);
        canvas.Draw(new Text(game.Scene, 5, 5, "Kept", new() { Size = 40 }));
        var scratch = new DynamicTexture(game.Game, 200, 100);
        var large = new Text(game.Scene, 0, -250, "W");
        for (int size = 400; size < 450; size++)
        {
            scratch.Draw(large.SetFontSize(size));
            game.Step();
        }
    });

    [Test]
    public void TextInTheMiddleOfAZoomLooksTheSame() => AssertSameAsRealGame(game =>
    {
        game.Scene.Add.Text(60, 30, "Zoom", new() { Size = 24 });
        game.Scene.Cameras.Main.ZoomTo(2, 1000);
        game.Step(23);
    });

    [Test]
    public void StampsIntoATextureKeepNoMemory()
    {
        using var game = Games.With();
        var canvas = game.Scene.Add.RenderTexture(32, 32, 64, 64);
        game.Scene.Events.Update += _ =>
        {
            canvas.Clear();
            for (int i = 0; i < 200; i++)
                canvas.Stamp("box", i % 64, i / 4);
        };

        Assert.That(game.BytesAllocatedIn(frames: 30), Is.Zero);
    }

    [Test]
    public void WhatTheRealGameWouldRefuseFailsTheTest()
    {
        using var game = Games.With();

        Assert.That(
            () => game.Scene.Add.Shader(new ShaderCode("vec4 shade(vec4 color) { return colour; }"), 0, 0, 8, 8),
            Throws.InstanceOf<PhasorException>().With.Message.Contains("colour"));
        using var other = Games.With();
        Assert.That(() => other.Scene.Add.RenderTexture(0, 0, 60_000, 8),
            Throws.InstanceOf<PhasorException>().With.Message.Contains("limit"));
    }

    private static void AssertSameAsRealGame(Action<TestGame> play)
    {
        PixelBuffer PictureOf(RendererKind renderer)
        {
            using var game = Games.With(config: new() { Width = 200, Height = 100, Renderer = renderer });
            play(game);
            return game.Snapshot();
        }

        var real = PictureOf(RendererKind.GL);
        Assert.That(real.Ink, Is.GreaterThan(100));
        Assert.That(PictureOf(RendererKind.Auto).Pixels.SequenceEqual(real.Pixels));
    }
}
