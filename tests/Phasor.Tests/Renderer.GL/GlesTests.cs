using Phasor.Platform;
using Phasor.Renderer.GL;

namespace Phasor.Tests;

/// <summary>The renderer keeps to what OpenGL ES 3.0 has, so that WebGL 2 can be put behind it.</summary>
public sealed class GlesTests
{
    [Test]
    public void EsDrawsTheDesktopsPicture()
    {
        using var desktop = Needs.OpenGL();
        using var es = new GlesWindow();

        var expected = Draw(desktop);

        Assert.That(Draw(es), Is.EqualTo(expected));
        Assert.That(expected.Distinct().Count(), Is.GreaterThan(50));
        Assert.That(es.TakeError(), Is.Zero);
    }

    [Test]
    public void ShaderThatOnlyTheDesktopAcceptsIsReportedWithItsLine()
    {
        using var window = new GlesWindow();
        using var renderer = new GLRenderer(window);
        using var game = new TestGame(new GameConfig { Scenes = { new State() } }, renderer);
        const string Code = "#version 330 core\nout vec4 color;\nvoid main() { float x = 1; color = vec4(x); }";

        Assert.That(() => game.Scene.Pipelines.Add("loose", new() { Fragment = Code }), Throws.Exception.With.Message.Contains("Line 3: "));
    }

    [Test]
    public void OneFileNamesTheNativeBinding()
    {
        var users = Directory.GetFiles(Repo.PathTo("src/Phasor.Renderer.GL"), "*.cs")
            .Where(file => File.ReadAllText(file).Contains("Silk.NET", StringComparison.Ordinal));

        Assert.That(users.Select(Path.GetFileName), Is.EqualTo((string[])["SilkGLApi.cs"]));
    }

    private static Color[] Draw(GameWindow window)
    {
        using var renderer = new GLRenderer(window, portableShaders: true);
        var config = new GameConfig { Width = 32, Height = 32, Background = 0x406080, Scenes = { new State() } };
        using var game = new TestGame(config, renderer);
        var add = game.Scene.Add;
        game.Game.Textures.Add("white", new PixelBuffer(8, 8, Color.White));
        game.Scene.Pipelines.Add("from Phaser", new()
        {
            Fragment = "precision mediump float; uniform vec2 uResolution; void main() { gl_FragColor = vec4(8.0 / uResolution, 0, 1); }",
        });
        game.Scene.Pipelines.Add("desktop", new() { Fragment = "#version 330 core\nout vec4 color; void main() { color = vec4(0.5); }" });
        game.Scene.Lights.AddLight();
        add.Image(4, 4, "white").SetLighting();
        add.Image(16, 4, "white").SetPipeline("from Phaser");
        add.Image(28, 4, "white").SetPipeline("desktop");
        add.Image(8, 16, "white").SetTint(0xff8040).SetBlendMode(BlendMode.Overlay);
        add.Image(22, 16, "white").SetAngle(30).AddFilter(new GlowFilter());
        add.Text(0, 18, "ES");
        game.Step(2);
        return game.Snapshot().Pixels.ToArray();
    }
}
