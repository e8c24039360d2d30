using Phasor.Renderer.Canvas;
using Phasor.Rendering;

namespace Phasor.Tests;

/// <summary>Draws one scene with both renderers, and compares what they store.</summary>
public sealed class CanvasAgainstGLTests : GLFixture
{
    private const int Side = 64;

    // Each renderer rounds to 8 bits in its own places: after the filter, the tint and the blend.
    private const int Rounding = 3;

    // Skia keeps corners to 1/64 of a pixel and OpenGL to 1/256, so a few pixels on a slanted edge go the other way.
    private const int SlantedEdgePixels = 8;

    private static IEnumerable<BlendMode> NamedModes =>
        Enum.GetNames<BlendKind>().Select(BlendMode.FromName).OfType<BlendMode>();

    private static IEnumerable<BlendFormula> Formulas =>
    [
        .. Enum.GetValues<BlendFactor>().Select(factor => new BlendFormula(factor, BlendFactor.One)),
        .. Enum.GetValues<BlendFactor>().Select(factor => new BlendFormula(BlendFactor.Zero, factor)),
        .. Enum.GetValues<BlendEquation>().Select(equation => new BlendFormula(BlendFactor.SourceAlpha, BlendFactor.SourceColor, equation)),
    ];

    [Test]
    public void BlendModes([ValueSource(nameof(NamedModes))] BlendMode mode, [Values] bool transparent) =>
        AssertSame(game => Blend(game, mode), transparent: transparent);

    [Test]
    public void CustomFactors([ValueSource(nameof(Formulas))] BlendFormula formula, [Values] bool alphaDiffers) => AssertSame(
        game => Blend(game, BlendMode.Custom(formula, alphaDiffers ? new(BlendFactor.DestinationAlpha, BlendFactor.SourceAlpha) : null)),
        transparent: true);

    [Test]
    public void AddingWhereTheScreenWasErased() => AssertSame(game =>
    {
        game.AddBlock(0, 0, 32, Side, Color.White).SetBlendMode(BlendMode.Erase);
        game.Scene.Add.Image(32, 32, "noise").SetScale(2).SetBlendMode(BlendMode.Add);
        game.Scene.Add.Image(16, 32, "noise").SetBlendMode(BlendMode.Multiply);
    });

    [Test]
    public void PixelCentresAndTies(
        [Values(0, 0.5f, 0.51f)] float shift, [Values(1, -1, 0.5f, 2)] float scale, [Values] bool asTriangles) => AssertSame(game =>
    {
        game.Scene.Textures["noise"].Filter = TextureFilter.Nearest;
        game.Scene.Add.Image(32 + shift, 32 + shift, "noise", "part").SetScale(scale)
            .SetTint(Color.White, Color.White, Color.White, asTriangles ? 0xfffffe : Color.White);
    });

    [Test]
    public void Sampling(
        [Values] TextureFilter filter,
        [Values(VertexModes.None, VertexModes.Wrap, VertexModes.Bounded, VertexModes.TintFill)] VertexModes modes,
        [Values] bool oneTint) => AssertSame(game =>
    {
        game.Scene.Textures["noise"].Filter = filter;
        Corner At(int x, int y) =>
            new(new(x * Side, y * Side), new(x * 24 + 2, y * 24 + 3), oneTint || x == y ? 0xffc080 : new Color(0, 80, 255, 99));
        game.Scene.Add.Existing(new Drawn(game.Scene, batch =>
            batch.AddQuad(game.Scene.Textures["noise"]["part"], At(0, 0), At(1, 0), At(0, 1), At(1, 1), modes)));
    });

    [Test]
    public void LargeTileSpriteThatScrollsGrowsAndChanges([Values(0, 0.4f)] float rotation) => AssertSame(game =>
    {
        var tiles = game.Scene.Add.TileSprite(32, 32, 130, 130, "noise", "part").SetRotation(rotation);
        game.Step();
        tiles.TilePosition = new(-40.3f, 1000.6f);
        tiles.Width = 600;
        game.Step();
        game.Scene.Textures["noise"].SetPixels(new(4, 4, 0xff00ff), 8, 8);
    });

    [TestCase(0, 0)]
    [TestCase(16, 0)]
    [TestCase(0, 16)]
    public void QuadWhoseTexelsHaveNoArea(int width, int height) => AssertSame(game =>
    {
        Corner At(int x, int y) => new(new(x * Side, y * Side), new(4.5f + x * width, 4.5f + y * height), Color.White);
        game.Scene.Add.Existing(new Drawn(game.Scene, batch =>
            batch.AddQuad(game.Scene.Textures["noise"].BaseFrame, At(0, 0), At(1, 0), At(0, 1), At(1, 1))));
    });

    [Test]
    public void NestedMasks([Values] bool inverted) => AssertSame(
        game =>
        {
            var scene = game.Scene;
            var stencil = scene.Add.Image(28, 28, "noise").SetVisible(false);
            scene.Add.Image(32, 32, "noise").SetScale(2).SetMask(new BitmapMask(stencil) { Inverted = inverted });
            scene.Cameras.Main.Mask = new GeometryMask(scene, new Circle(20, 30, 22)) { Inverted = inverted };
        },
        SlantedEdgePixels);

    [Test]
    public void RenderTextureDrawnBetweenFramesAndResized() => AssertSame(game =>
    {
        var target = game.Scene.Add.RenderTexture(32, 32, 16, 16).Fill(0xff0000);
        game.Step();
        target.Resize(48, 40).Fill(0x2080ff, 0.5f, new Rectangle(4, 4, 30, 30)).Stamp("noise", 30, 20);
        game.Step();
        target.Stamp("noise", 8, 8, new() { BlendMode = BlendMode.Erase }).Clear(new(40, 0, 8, 8));
        game.Scene.Textures.Add("read back", target.Snapshot(new(10, 12, 20, 16)));
        game.Scene.Add.Image(10, 56, "read back");
    });

    [Test]
    public void TextureThatChanges() => AssertSame(game =>
    {
        game.Scene.Add.Image(32, 32, "noise").SetScale(2);
        game.Step();
        game.Scene.Textures["noise"].SetPixels(new(10, 6, 0xff00ff), 4, 20);
    });

    [Test]
    public void AwaitedSnapshot() => AssertSame(game =>
    {
        game.Scene.Add.Image(16, 16, "noise");
        var area = game.Game.Snapshots.Area(new(4, 6, 24, 20));
        game.Step(2);
        game.Scene.Textures.Add("taken", area.IsCompleted ? area.Result : throw new AssertionException("No snapshot came."));
        game.Scene.Add.Image(48, 48, "taken");
    });

    [Test]
    public void Text([Values(0, 0.4f)] float rotation) => AssertSame(
        game => game.Scene.Add.Text(12, 2, "Wavy\njig", new() { Size = 22, Color = 0xffcc00 }).SetRotation(rotation), SlantedEdgePixels);

    [Test]
    public void MeshInPerspective() => AssertSame(
        game =>
        {
            var mesh = game.Scene.Add.Mesh(32, 32, "noise").AddGrid(2, 2, 3, 3).SetPerspective(Side, Side).LookAt(new(0, 0, 3.5f));
            mesh.ModelRotation = new(0.5f, 0.6f, 0.1f);
        },
        SlantedEdgePixels);

    private static void Blend(TestGame game, BlendMode mode)
    {
        // What is behind is copied rather than blended, since dodging and burning would magnify a difference in its rounding.
        var noise = game.Scene.Textures["noise"];
        Color Behind(int x, int y) =>
            noise.GetPixel(x / 2, y / 2) is var color && game.Game.Config.Transparent ? color : color.WithAlpha(1);
        game.Scene.Textures.Add("behind", PixelBuffer.Generate(Side, Side - 4, Behind));
        game.Scene.Add.Image(0, 0, "behind").SetOrigin(0);
        game.Scene.Add.Image(16, 16, "noise").SetBlendMode(mode);
        game.Scene.Add.Mesh(48, 16, "noise").AddGrid(32, 32).SetOrtho(1).SetBlendMode(mode);
        game.AddBlock(4, 32, Side, 32, 0xff9900).SetAlpha(0.6f).SetBlendMode(mode);
    }

    private static PixelBuffer Draw(GameRenderer renderer, Action<TestGame> build, bool transparent)
    {
        var config = new GameConfig { Width = Side, Height = Side, Background = 0x305070, Scenes = { new State() } };
        using var game = new TestGame(transparent ? config with { Transparent = true, Background = default } : config, renderer);
        var random = new RandomSource(1);
        byte Any() => (byte)random.Between(0, 255);
        game.Scene.Textures.Add("noise", PixelBuffer.Generate(32, 32, (x, _) => new(Any(), Any(), Any(), x % 3 == 0 ? (byte)255 : Any())))
            .AddFrame("whole", new(0, 0, 32, 32)).Texture.AddFrame("part", new(8, 8, 12, 12));
        var empty = game.Snapshot();

        build(game);

        Assert.That(game.Snapshot().Pixels.SequenceEqual(empty.Pixels), Is.False, "The scene shows nothing.");
        return renderer.Read(null, new(0, 0, Side, Side));
    }

    private static bool Differ(Color a, Color b) =>
        Math.Max(Math.Max(Math.Abs(a.R - b.R), Math.Abs(a.G - b.G)), Math.Max(Math.Abs(a.B - b.B), Math.Abs(a.A - b.A))) > Rounding;

    private void AssertSame(Action<TestGame> build, int strayPixels = 0, bool transparent = false)
    {
        using var canvas = new CanvasRenderer();
        var expected = Draw(Renderer, build, transparent);
        var actual = Draw(canvas, build, transparent);

        string[] differing =
        [
            .. actual.All.Where(at => Differ(at.Color, expected[at.X, at.Y]))
                .Select(at => $"({at.X}, {at.Y}) is {at.Color}, not {expected[at.X, at.Y]}"),
        ];
        Assert.That(differing, Has.Length.AtMost(strayPixels), string.Join("; ", differing.Take(4)));
    }

    private sealed class Drawn(Scene scene, Action<Batch> draw) : GameObject(scene, 0, 0)
    {
        protected override void Draw(DrawContext context) => draw(context.Batch);
    }
}
