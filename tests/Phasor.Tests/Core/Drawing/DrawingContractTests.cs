using Phasor.Rendering;

namespace Phasor.Tests;

/// <summary>What a renderer, a pipeline or a <c>Render</c> of a user's own relies on.</summary>
public sealed class DrawingContractTests : GLFixture
{
    [Test]
    public void VertexShowsARendererEachOfItsParts()
    {
        using var recorder = new Recorder();
        using var game = new TestGame(new GameConfig { Scenes = { new State() } }, recorder);
        var sheet = game.Game.Textures.Add("sheet", new PixelBuffer(16, 16));
        sheet.NormalMap = Texture.CreateBlank("normals", 16, 16);
        sheet.AddFrame("part", new(1, 2, 4, 8));
        game.AddBlock(0, 0, 1, 1, Color.White).SetLighting();
        game.Scene.Add.Image(10, 20, "sheet").SetOrigin(0).SetTintFill(0x123456).SetAlpha(0.2f).SetLighting();

        game.Step();

        var corner = recorder.LastVertex;
        var textures = recorder.LastTextures;
        Assert.That((corner.Position, corner.TexCoord), Is.EqualTo((new Vector2(14, 28), new Vector2(5, 10))));
        Assert.That((corner.Tint, corner.Modes), Is.EqualTo((new Color(0x12, 0x34, 0x56, 51), VertexModes.TintFill | VertexModes.Lit)));
        Assert.That(new int[] { corner.FrameLeft, corner.FrameTop, corner.FrameRight, corner.FrameBottom }, Is.EqualTo([1, 2, 5, 10]));
        Assert.That((textures[corner.TextureSlot], textures[corner.NormalSlot - 1]), Is.EqualTo((sheet, sheet.NormalMap)));
    }

    [Test]
    public void EachBlendModeIsTheOneThatItsNameFinds()
    {
        var modes = typeof(BlendMode).GetProperties().Where(property => property.PropertyType == typeof(BlendMode)).ToArray();

        Assert.That(modes.Select(mode => mode.Name), Is.EquivalentTo(Enum.GetNames<BlendKind>().Except([nameof(BlendKind.Custom)])));
        Assert.That(modes.Select(mode => mode.GetValue(null)), Is.EqualTo(modes.Select(mode => BlendMode.FromName(mode.Name))));
    }

    [Test]
    public void AttributesOfEverySizeReachTheShader()
    {
        using var game = NewGame(2, 2);
        game.Scene.Pipelines.Add("own", new()
        {
            Topology = Topology.Points,
            Attributes = [new("a", VertexFieldType.Float), new("b", VertexFieldType.Vector3), new("c", VertexFieldType.Vector4)],
            Vertex = """
                attribute float a; attribute vec3 b; attribute vec4 c; varying vec4 color; uniform mat4 uProjectionMatrix;
                void main() { color = vec4(a, b.z, c.w, 1.0); gl_PointSize = 1.0; gl_Position = uProjectionMatrix * vec4(b.x, c.y, 0, 1); }
                """,
            Fragment = "varying vec4 color; void main() { gl_FragColor = color; }",
        });
        game.Scene.Add.Existing(new Speck(game.Scene)).SetPipeline("own");

        Assert.That(game.Snapshot()[1, 0], Near.ToColor(new(51, 102, 153)));
        Assert.That(Renderer.Driver, Does.Contain("OpenGL"));
    }

    [Test]
    public void PointIsMarkedThroughTheCameraAndCountedAtOnce()
    {
        List<RenderStats> stats = [];
        using var game = NewGame(new GameConfig { Width = 40, Height = 40 }, new State
        {
            Render = (_, context) =>
            {
                stats.Add(context.StatsSoFar);
                context.Debug.Point(new(110, 25), Color.White);
                stats.Add(context.StatsSoFar);
            },
        });
        game.Scene.Cameras.Main.ScrollX = 100;
        game.AddBlock(100, 0, 1, 1, Color.Black);
        game.AddBlock(0, 0, 1, 1, Color.Black);

        Assert.That(game.Snapshot().BoundsOf(color => color.R > 127), Near.To(new Rectangle(5, 20, 10, 10)));
        Assert.That((stats[0].Quads, stats[0].Culled, stats[1].Quads > 1), Is.EqualTo((1, 1, true)));
    }

    [Test]
    public void ShapeThatHasBeenDrawnCanLoseItsSmoothing()
    {
        using var game = NewGame(16, 16);
        var circle = game.Scene.Add.Circle(8, 8, 6, Color.White);
        bool HasGreys() => game.Snapshot().All.Any(pixel => pixel.Color.R is > 0 and < 255);
        Assert.That((circle.Antialias, HasGreys()), Is.EqualTo((true, true)));

        circle.Antialias = false;

        Assert.That(HasGreys(), Is.False);
    }

    [TestCase(false, 10, 10, 8, 0.25)]
    [TestCase(true, 2, 2, 16, 0.75)]
    public void ArcOfAPathBeginsWithALineToIt(bool counterClockwise, float left, float top, float side, double share)
    {
        using var game = NewGame(20, 20);
        game.Scene.Add.Graphics().BeginPath().MoveTo(10, 10).Arc(10, 10, 8, 0, Angles.QuarterTurn, counterClockwise).FillPath();

        var picture = game.Snapshot();

        Assert.That(picture.BoundsOf(color => color.R > 127), Near.To(new Rectangle(left, top, side, side)));
        Assert.That(picture.Ink, Is.EqualTo(share * Math.PI * 64).Within(3).Percent);
    }

    private sealed class Speck(Scene scene) : GameObject(scene)
    {
        protected override void Draw(DrawContext context) =>
            context.Batch.AddVertices<Fields>([new(0.2f, new(1.5f, 0, 0.4f), new(0, 0.5f, 0, 0.6f))]);
    }

    private readonly record struct Fields(float A, Vector3 B, Vector4 C);

    private sealed class Recorder : GameRenderer
    {
        public BatchVertex LastVertex { get; private set; }

        public Texture[] LastTextures { get; private set; } = [];

        public override RendererKind Kind => RendererKind.None;

        public override void Draw(BatchChunk chunk)
        {
            if (chunk.Vertices.IsEmpty)
                return;

            LastVertex = chunk.Vertices[^1];
            LastTextures = [.. chunk.TexturesOf(chunk.Commands[^1])];
        }

        public override PixelBuffer Read(Texture? target, PixelRect area) => throw new NotSupportedException();

        public override void BeginFrame(int width, int height)
        {
        }

        public override void EndFrame()
        {
        }

        public override void Present()
        {
        }
    }
}
