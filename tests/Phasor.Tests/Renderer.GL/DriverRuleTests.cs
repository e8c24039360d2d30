using Phasor.Platform;
using Phasor.Renderer.GL;
using Phasor.Rendering;
using Silk.NET.OpenGL;
using Gl = Silk.NET.OpenGL.GL;

namespace Phasor.Tests;

/// <summary>What OpenGL allows a driver to do, and Mesa never does.</summary>
public sealed unsafe class DriverRuleTests
{
    private static readonly Color Red = 0xff0000;

    private delegate void DrawElements(uint mode, int count, uint type, nint indices);

    private delegate nint MapRange(uint target, nint offset, nint length, uint access);

    private delegate byte Unmap(uint target);

    private delegate uint ResetStatus();

    private delegate void BindFramebuffer(uint target, uint framebuffer);

    [Test]
    public void TheFrameReachesAWindowThatTheDriverHasMultisampled()
    {
        using var window = new InterceptingWindow { PlaysVisible = true };
        window.MakeCurrent();
        using var gl = Gl.GetApi(window.GetProcAddress);
        uint Target(uint samples)
        {
            uint framebuffer = gl.GenFramebuffer();
            uint colors = gl.GenRenderbuffer();
            gl.BindRenderbuffer(GLEnum.Renderbuffer, colors);
            gl.RenderbufferStorageMultisample(GLEnum.Renderbuffer, samples, GLEnum.Rgba8, 1, 1);
            gl.BindFramebuffer(GLEnum.Framebuffer, framebuffer);
            gl.FramebufferRenderbuffer(GLEnum.Framebuffer, GLEnum.ColorAttachment0, GLEnum.Renderbuffer, colors);
            return framebuffer;
        }

        uint multisampled = Target(4);
        var bind = window.Real<BindFramebuffer>("glBindFramebuffer");
        window.Replace<BindFramebuffer>("glBindFramebuffer", (target, asked) => bind(target, asked == 0 ? multisampled : asked));
        using var renderer = new GLRenderer(window);
        using var game = NewGame(renderer);
        game.Game.Background = Red;

        game.Step();

        uint resolved = Target(0);
        bind((uint)GLEnum.ReadFramebuffer, multisampled);
        gl.BlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, ClearBufferMask.ColorBufferBit, BlitFramebufferFilter.Nearest);
        bind((uint)GLEnum.ReadFramebuffer, resolved);
        Color shown;
        gl.ReadPixels(0, 0, 1, 1, PixelFormat.Rgba, PixelType.UnsignedByte, &shown);
        Assert.That((shown, gl.GetError()), Is.EqualTo((Red, GLEnum.NoError)));
    }

    [Test]
    public void NoSamplerOfADrawIsEmptyOrHoldsItsTarget()
    {
        using var window = new InterceptingWindow();
        using var gl = Gl.GetApi(window.GetProcAddress);
        List<string> draws = [];
        window.Replace<DrawElements>("glDrawElements", (mode, count, type, indices) =>
        {
            draws.Add(string.Join(' ', SamplersOfTheDraw(gl)));
            window.Real<DrawElements>("glDrawElements")(mode, count, type, indices);
        });
        using var renderer = new GLRenderer(window, portableShaders: true);
        using var game = NewGame(renderer);
        var three = game.Scene.Add.Container(0, 0);
        foreach (string key in (string[])["a", "b", "c"])
        {
            game.Game.Textures.Add(key, new PixelBuffer(1, 1, Red));
            three.Add(game.Scene.Add.Image(0.5f, 0.5f, key));
        }

        game.Step();
        var fourth = game.Scene.Add.RenderTexture(0.5f, 0.5f, 1, 1);
        game.Step();
        fourth.Draw(three);
        game.Step();

        Assert.That(draws, Has.Count.EqualTo(4).And.All.EqualTo("ok ok ok ok"));
    }

    [Test]
    public void VerticesThatTheDriverLostAreSentAgain()
    {
        using var window = new InterceptingWindow();
        (nint Start, nint Length) mapped = default;
        window.Replace<MapRange>("glMapBufferRange", (target, offset, length, access) =>
            (mapped = (window.Real<MapRange>("glMapBufferRange")(target, offset, length, access), length)).Start);
        window.Replace<Unmap>("glUnmapBuffer", target =>
        {
            new Span<byte>((void*)mapped.Start, (int)mapped.Length).Clear();
            window.Real<Unmap>("glUnmapBuffer")(target);
            return 0;
        });
        using var renderer = new GLRenderer(window);
        using var game = NewGame(renderer);
        game.AddBlock(0, 0, 2, 2, Red);
        game.Step();

        Assert.That(game.Snapshot()[0, 0], Is.EqualTo(Red));
    }

    [TestCase(1)]
    [TestCase(4)]
    public void GameOutlivesAResetInMidFrame(int timesItIsTold)
    {
        const uint InnocentReset = 0x8254;
        using var window = new InterceptingWindow();
        bool isLost = false;
        int toTell = 0;
        int leftToTell = -1;
        window.Replace<ResetStatus>("glGetGraphicsResetStatusARB", () => toTell > 0 && toTell-- > 0 ? InnocentReset : 0);
        window.Replace<MapRange>("glMapBufferRange", (target, offset, length, access) =>
            isLost ? 0 : window.Real<MapRange>("glMapBufferRange")(target, offset, length, access));
        window.ReplacingContext = () => (isLost, leftToTell) = (false, toTell);
        using var renderer = new GLRenderer(window);
        window.MakeCurrent();
        Needs.That(Gl.GetApi(window.GetProcAddress).IsExtensionPresent("ARB_robustness"), "A driver that tells of resets is needed.");
        using var game = NewGame(renderer);
        game.AddBlock(0, 0, 2, 2, Red);
        game.Game.PreRender += time => (isLost, toTell) = time.Frame == 2 ? (true, timesItIsTold) : (isLost, toTell);

        game.Step(3);

        Assert.That((renderer.Restarts, leftToTell, game.Snapshot()[0, 0]), Is.EqualTo((1, 0, Red)));
    }

    [Test]
    public void RefusalThatIsNoResetIsReported()
    {
        using var window = new InterceptingWindow();
        window.Replace<MapRange>("glMapBufferRange", (_, _, _, _) => 0);
        using var renderer = new GLRenderer(window);
        using var game = NewGame(renderer);
        game.AddBlock(0, 0, 2, 2, Red);

        Assert.That(() => game.Step(), Throws.TypeOf<PlatformException>().With.Message.Contains("vertices"));
    }

    [Test]
    public void PointCoordinatesStartAtTheTop([Values] GlslDialect dialect)
    {
        using GameWindow window = dialect == GlslDialect.Es ? new GlesWindow() : Needs.OpenGL();
        using var renderer = new GLRenderer(window);
        using var game = NewGame(renderer);
        game.Scene.Pipelines.Add("points", new()
        {
            Topology = Topology.Points,
            Attributes = [new("place", VertexFieldType.Vector2)],
            Vertex = "attribute vec2 place; void main() { gl_PointSize = 2.0; gl_Position = vec4(place, 0.0, 1.0); }",
            Fragment = "void main() { gl_FragColor = vec4(step(0.5, gl_PointCoord), 0.0, 1.0); }",
        });
        game.Scene.Add.Existing(new Dot(game.Scene)).SetPipeline("points");

        Assert.That(game.Snapshot().Pixels.ToArray(), Is.EqualTo(new Color[] { 0x000000, 0xff0000, 0x00ff00, 0xffff00 }));
    }

    private static TestGame NewGame(GLRenderer renderer) =>
        new(new GameConfig { Width = 2, Height = 2, Scenes = { new State() } }, renderer);

    private static IEnumerable<string> SamplersOfTheDraw(Gl gl)
    {
        uint program = (uint)gl.GetInteger(GLEnum.CurrentProgram);
        gl.GetFramebufferAttachmentParameter(
            GLEnum.DrawFramebuffer, GLEnum.ColorAttachment0, GLEnum.FramebufferAttachmentObjectName, out int target);
        for (int slot = 0; gl.GetUniformLocation(program, $"uMainSampler[{slot}]") >= 0; slot++)
        {
            gl.ActiveTexture(TextureUnit.Texture0 + slot);
            int bound = gl.GetInteger(GLEnum.TextureBinding2D);
            yield return bound == 0 ? "empty" : bound == target ? "target" : "ok";
        }
    }

    private sealed class Dot(Scene scene) : GameObject(scene)
    {
        protected override void Draw(DrawContext context) => context.Batch.AddVertices<Vector2>([Vector2.Zero]);
    }
}
