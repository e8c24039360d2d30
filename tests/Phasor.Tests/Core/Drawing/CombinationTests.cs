using Phasor.Rendering;

namespace Phasor.Tests;

/// <summary>Lights, pipelines, masks, filters, cameras and targets, all at once.</summary>
[TestFixture(false)]
[TestFixture(true)]
public sealed class CombinationTests(bool portableShaders) : GLFixture(portableShaders)
{
    private const int Width = 48, Height = 24;

    [Test]
    public void EffectsThatChangeNothingLeaveABusyLitSceneAsItWas()
    {
        using var game = NewGame(Width, Height, 0x203040);
        game.ResizeWindow(Width + 10, Height, displayScale: 2);
        var (outer, inner) = AddBusyScene(game.Scene);
        var plain = game.Snapshot();

        var everywhere = new GeometryMask(game.Scene, new Rectangle(-99, -99, 300, 300));
        game.Scene.Pipelines.Add("same", new() { Fragment = "vec4 shade(vec4 color) { return color; }" });
        outer.SetPipeline("same").SetMask(everywhere).AddFilter(new ColorMatrixFilter(ColorMatrix.Identity));
        inner.SetMask(new GeometryMask(game.Scene, new Circle(-50, -50, 5)) { Inverted = true }).AddFilter(new PixelateFilter { Size = 0 });
        game.Scene.Cameras.Main.Filters.Add(new ColorMatrixFilter(ColorMatrix.Identity));
        game.Scene.Cameras.Main.Mask = everywhere;

        Assert.That(plain.Pixels.ToArray().Distinct().Count(), Is.GreaterThan(200));
        Assert.That(game.Snapshot().Pixels.ToArray(), Is.EqualTo(plain.Pixels.ToArray()));
        Assert.That(game.Game.Stats.Quads, Is.GreaterThan(2 * BatchChunk.MaxQuads));
        Assert.That(game.BytesAllocatedIn(2), Is.Zero);
    }

    [Test]
    public void FrameAfterOneThatThrewInsideMasksAndFiltersIsWhole()
    {
        using var game = NewGame(8, 8, 0x203040);
        var faulty = new Faulty(game.Scene);
        var box = game.Scene.Add.Container().SetLighting().AddFilter(new GlowFilter());
        box.SetMask(new GeometryMask(game.Scene, new Circle(4, 4, 3))).Add(game.AddBlock(2, 2, 3, 3, 0xff0000));
        box.Add(faulty.AddFilter(new BlurFilter()).SetPipeline("SinglePipeline"));
        game.Scene.Cameras.Main.Filters.Add(new VignetteFilter());
        var before = game.Snapshot();

        faulty.Throws = true;
        Assert.That(() => game.Step(), Throws.TypeOf<TimeoutException>());
        faulty.Throws = false;

        Assert.That(game.Snapshot().Pixels.ToArray(), Is.EqualTo(before.Pixels.ToArray()));
    }

    [Test]
    public void RestartsLeaveNoTargetsOrProgramsBehind()
    {
        using var game = NewGame(new GameConfig { Width = 8, Height = 8 }, new()
        {
            Create = s =>
            {
                s.Pipelines.Add("same", new() { Fragment = "vec4 shade(vec4 color) { return color; }", RenderTargets = [new()] });
                s.Add.RenderTexture(4, 4, 4, 4).Fill(Color.White).SetPipeline("same").SetLighting().AddFilter(new BlurFilter());
                s.Lights.AddLight();
                s.Lights.AddShadow(new Circle(3, 3, 1));
            },
        });
        (int, int) HeldAfter(int restarts)
        {
            for (int i = 0; i < restarts; i++)
            {
                game.Scene.Scenes.Restart();
                game.Step(3);
            }

            return (Renderer.TextureCount, Renderer.Programs.Count);
        }

        GC.Collect();
        var (textures, programs) = HeldAfter(2);
        var (laterTextures, laterPrograms) = HeldAfter(10);

        Assert.That(laterTextures, Is.AtMost(textures));
        Assert.That(laterPrograms, Is.EqualTo(programs));
    }

    // More quads than a chunk holds, of more textures than a draw takes, through two cameras.
    private static (Container Outer, Container Inner) AddBusyScene(Scene scene)
    {
        var random = new RandomSource(1);
        Color Any() => Color.FromRgb(random.Between(0, 0xffffff) | 0x80);
        for (int i = 0; i < 20; i++)
        {
            var texture = scene.Textures.Add($"{i}", new PixelBuffer(2, 2, Any()));
            texture.NormalMap = i % 5 == 0 ? null : Texture.FromPixels("normals", new(2, 2, Any()));
        }

        var outer = scene.Add.Container().SetLighting();
        var inner = scene.Add.Container();
        for (int i = 0; i < BatchChunk.MaxQuads + 500; i++)
            inner.Add(scene.Add.Image(random.Between(2, 22), random.Between(2, 22), $"{i / 40 % 20}").SetAngle(i));
        outer.Add(inner);
        scene.Lights.AddLight(8, 8, 40, z: 10).ShadowSoftness = 1;
        scene.Lights.AddShadow(new Circle(13, 13, 2));
        scene.Cameras.Main.Viewport = new(0, 0, Width / 2, Height);
        scene.Cameras.Add(Width / 2, 0, Width / 2, Height).SetZoom(0.8f).Angle = 20;
        return (outer, inner);
    }

    private sealed class Faulty(Scene scene) : GameObject(scene)
    {
        public bool Throws { get; set; }

        protected override void Draw(DrawContext context)
        {
            context.DrawFrame(this, Scene.Textures.White.BaseFrame, new(4, 4, 3, 3));
            if (Throws)
                throw new TimeoutException();
        }
    }
}
