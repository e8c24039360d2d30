using System.Runtime.CompilerServices;
using Phasor.Rendering;

namespace Phasor.Tests;

[TestFixture(false)]
[TestFixture(true)]
public sealed class BatchTests(bool portableShaders) : GLFixture(portableShaders)
{
    [TestCase(1, 16, 1, 1)]
    [TestCase(8, 16, 1, 8)]
    [TestCase(16, 16, 1, 16)]
    [TestCase(17, 16, 13, 200)]
    [TestCase(8, 4, 50, 200)]
    [TestCase(2, 1, 200, 200)]
    public void DrawTakesAsManyTexturesAsItMayAndKeepsTheOrder(int textures, int maxTextures, int drawCalls, int binds)
    {
        using var game = NewGame(new GameConfig { Width = 200, Height = 1, MaxTextures = maxTextures });
        AddTextures(game, textures);

        // Each sprite covers all but the first pixel of the one before it.
        for (int i = 0; i < 200; i++)
            game.Scene.Add.Image(i, 0, $"{i % textures}").SetOrigin(0).SetScale(200, 1);

        Assert.That(game.Snapshot().Pixels.ToArray(), Is.EqualTo(Enumerable.Range(0, 200).Select(i => ColorOf(i % textures))));
        Assert.That((game.Game.Stats.DrawCalls, game.Game.Stats.Quads, game.Game.Stats.TextureBinds), Is.EqualTo((drawCalls, 200, binds)));
    }

    [Test]
    public void EveryQuadSurvivesManyChunksAndTheRingWrapping()
    {
        using var game = NewGame(250, 200);
        AddTextures(game, 7);
        for (int i = 0; i < 50_000; i++)
            game.Scene.Add.Image(i % 250, i / 250, $"{i % 7}").SetOrigin(0);
        game.Step();

        Assert.That(game.Snapshot().Pixels.SequenceEqual([.. Enumerable.Range(0, 50_000).Select(i => ColorOf(i % 7))]));
        Assert.That(game.Game.Stats.DrawCalls, Is.EqualTo(13));
    }

    [Test]
    public void NeighboursOfOneBlendModeShareADraw()
    {
        using var game = NewGame(4, 4);
        foreach (var mode in (BlendMode[])[BlendMode.Normal, BlendMode.Add, BlendMode.Add, BlendMode.Add, BlendMode.Normal])
            game.AddBlock(0, 0, 1, 1, Color.White).SetBlendMode(mode);

        game.Step();

        Assert.That(game.Game.Stats.DrawCalls, Is.EqualTo(3));
    }

    [Test]
    public void SteadyFrameAllocatesNothing()
    {
        var sprites = new List<Sprite>();
        var state = new State { Update = (_, time) => sprites[(int)time.Frame].Depth = time.Frame % 5 };
        using var game = NewGame(new GameConfig { Width = 32, Height = 32 }, state);
        AddTextures(game, 20);
        var container = game.Scene.Add.Container(4, 4).SetAngle(10);
        game.Scene.Add.TileSprite(0, 0, 50, 50, "0");
        game.Scene.Cameras.Main.StartFollow(container, 0.1f);
        for (int i = 0; i < 5000; i++)
        {
            sprites.Add(game.Scene.Add.Sprite(i % 40, i % 31, $"{i / 9 % 20}").SetRotation(i).SetFlip(i % 2 == 0));
            sprites[i].Interpolate = i % 50 == 0;
            if (i % 7 == 0)
                container.Add(
                    sprites[i].SetTint(1, 2, 3, 4).SetCrop(0, 0, 0.5f, 1).SetBlendMode(i % 700 == 0 ? BlendMode.Add : BlendMode.Normal));
        }

        Assert.That(game.BytesAllocatedIn(20), Is.Zero);
    }

    [Test]
    public void MaterialKeepsTheUniformsItHadForEachQuad()
    {
        var material = new Material("gain", "uniform vec3 gain; vec4 shade(vec4 color) { return color * vec4(gain, 1.0); }");
        using var game = Drawing(3, (draw, white) =>
        {
            for (int x = 0; x < 2; x++)
            {
                draw.Batch.Material = material.SetUniform("gain", new Vector3(1 - x, x, 0));
                draw.DrawFrame(white, new(x, 0, 1, 1));
            }

            draw.Batch.Material = null;
            draw.DrawFrame(white, new(2, 0, 1, 1));
        });

        Assert.That(game.Snapshot().Pixels.ToArray(), Is.EqualTo(new Color[] { 0xff0000, 0x00ff00, 0xffffff }));
    }

    [Test]
    public void BrokenMaterialNamesItselfAndItsOwnLine()
    {
        using var game = Drawing(1, (draw, white) =>
        {
            draw.Batch.Material = new Material("wobble", "vec4 shade(vec4 color)\n{\n    return colour;\n}");
            draw.DrawFrame(white, new(0, 0, 1, 1));
        });

        Assert.That(
            () => game.Step(),
            Throws.TypeOf<PhasorException>().With.Message.Match(@"Shader ""wobble"" does not compile.*\nLine 3: .*colour"));
    }

    [Test]
    public void TargetsNestAndAreDrawnLikeAnyTexture()
    {
        Texture outer = Texture.CreateRenderTarget("outer", 2, 1);
        Texture inner = Texture.CreateRenderTarget("inner", 1, 1);
        using var game = Drawing(3, (draw, _) =>
        {
            draw.Batch.PushTarget(outer);
            draw.Batch.Clear(0xff0000);
            draw.Batch.PushTarget(inner);
            draw.Batch.Clear(Color.FromRgb(0x0000ff).WithAlpha(0.5f));
            draw.Batch.PopTarget();
            draw.DrawFrame(inner.BaseFrame, new(1, 0, 1, 1));
            draw.Batch.PopTarget();
            draw.DrawFrame(outer.BaseFrame, new(1, 0, 2, 1));
        });

        Assert.That(game.Snapshot().Pixels.ToArray(), Is.EqualTo(new Color[] { 0x000000, 0xff0000, 0x7f0080 }));
    }

    [Test]
    public void TargetCannotBeDrawnIntoItself()
    {
        var target = Texture.CreateRenderTarget("mirror", 1, 1);
        using var game = Drawing(1, (draw, _) =>
        {
            draw.Batch.PushTarget(target);
            draw.DrawFrame(target.BaseFrame, new(0, 0, 1, 1));
        });

        Assert.That(() => game.Step(), Throws.InvalidOperationException.With.Message.StartsWith("\"mirror\" cannot be drawn into itself"));
    }

    [Test]
    public void UsersObjectDrawsUnderTheSameTransformAsASprite()
    {
        using var game = NewGame(16, 16);
        game.Scene.Cameras.Main.SetScroll(100, 0);
        game.Scene.Add.Container(108, 8, new Wedge(game.Scene)).SetScale(2).SetAngle(90);

        var picture = game.Snapshot();

        Assert.That(new[] { picture[6, 9], picture[9, 9], picture[1, 15] }, Is.EqualTo(new[] { Color.White, Color.Black, Color.Black }));
    }

    [Test]
    public void DriversCopyGoesWhenATextureIsUnloadedOrCollected()
    {
        using var game = NewGame(4, 4);
        AddTextures(game, 1);
        var image = game.Scene.Add.Image(0, 0, "0");
        GC.Collect();
        DrawALooseTexture(game);
        int withBoth = Renderer.TextureCount;

        GC.Collect();
        game.Step();
        Assert.That(Renderer.TextureCount, Is.EqualTo(withBoth - 1));

        image.Visible = false;
        game.Game.Textures.Remove("0");
        game.Step();
        Assert.That(Renderer.TextureCount, Is.EqualTo(withBoth - 2));

        image.SetVisible(true).SetOrigin(0);
        Assert.That(game.Snapshot()[0, 0], Is.EqualTo(ColorOf(0)), "A live object keeps what it holds.");
    }

    [Test]
    public void ImageAboveTheDriversLimitSaysSo()
    {
        var wide = new PixelBuffer(Renderer.MaxTextureSize + 1, 1);
        var config =
            new GameConfig { Assets = new MemorySource().With("wide.png", wide), Limits = new() { MaxImageSide = Texture.MaxSide } };
        string limit = $"this graphics driver's limit is {Renderer.MaxTextureSize}";

        Assert.That(
            () => NewGame(config, new State { Preload = s => s.Load.Image("wide", "wide.png") }),
            Throws.TypeOf<AssetException>().With.Message.Contains("\"wide\" from \"wide.png\"").And.Message.Contains(limit));

        using var game = NewGame(4, 4);
        game.Game.Textures.Add("made", wide);
        game.Scene.Add.Image(0, 0, "made");
        Assert.That(() => game.Step(), Throws.TypeOf<AssetException>().With.Message.Contains("\"made\"").And.Message.Contains(limit));
    }

    private static Color ColorOf(int texture) => new((byte)(10 + 12 * texture), (byte)(250 - 12 * texture), 77);

    private static void AddTextures(TestGame game, int count)
    {
        for (int i = 0; i < count; i++)
            game.Game.Textures.Add($"{i}", new PixelBuffer(1, 1, ColorOf(i)));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void DrawALooseTexture(TestGame game)
    {
        var loose = game.Scene.Add.Existing(new Image(game.Scene, 0, 0, Texture.FromPixels("loose", new(1, 1)).BaseFrame));
        game.Step();
        game.Scene.Children.Remove(loose);
        game.Step();
        GC.KeepAlive(loose);
    }

    private TestGame Drawing(int width, Action<DrawContext, Frame> draw) =>
        NewGame(
            new GameConfig { Width = width, Height = 1 }, new State { Render = (s, context) => draw(context, s.Textures.White.BaseFrame) });

    private sealed class Wedge(Scene scene) : GameObject(scene)
    {
        protected override void Draw(DrawContext context)
        {
            Corner At(float x, float y) => new(Vector2.Transform(new(x, y), context.TransformOf(this)), default, Color.White);

            context.Batch.AddTriangle(Scene.Textures.White.BaseFrame, At(0, 0), At(4, 0), At(0, 4));
        }
    }
}
