using Phasor.Platform;
using Phasor.Renderer.GL;
using Phasor.Rendering;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>Mesa accepts what stricter drivers refuse, so Khronos's own compiler checks every shader.</summary>
public sealed class ShaderVariantTests
{
    [Test]
    public void EveryVariantOfTheStandardShaderIsValid([Values] GlslDialect dialect)
    {
        var all = (DrawFeatures)Enum.GetValues<DrawFeatures>().Sum(feature => (int)feature);
        var recipe = ShaderRecipe.Default;
        var variants =
            from features in Enumerable.Range(0, (int)all + 1).Select(bits => (DrawFeatures)bits)
            where features.HasFlag(DrawFeatures.Lit) || (features & (DrawFeatures.NormalMap | DrawFeatures.Shadows)) == 0
            from textures in (int[])[1, 2, 4, 8, 15, 16]
            select recipe.VariantFor(textures, textures, features, textures == 16 ? 64 : 10) with { Dialect = dialect };

        AssertValid([.. variants.Distinct().Select(recipe.Assemble).Select(pair => ($"{pair.Vertex}", $"{pair.Fragment}"))], atLeast: 300);
    }

    [Test]
    public void EveryOtherShaderOfTheEngineIsValid([Values] GlslDialect dialect)
    {
        using GameWindow window = dialect == GlslDialect.Es ? new GlesWindow() : Needs.OpenGL();
        using var renderer = new GLRenderer(window, portableShaders: true);
        var config = new GameConfig { Width = 16, Height = 16, SmoothPixelArt = true, Scenes = { new State() } };
        using var game = new TestGame(config, renderer);
        var sheet = game.Game.Textures.Add("sheet", new PixelBuffer(8, 8, Color.White));
        sheet.NormalMap = Texture.FromPixels("normals", new(8, 8, 0x8080ff));
        Filter[] filters =
        [
            new BlurFilter(), new GlowFilter(), new BloomFilter(), new ShadowFilter(), new VignetteFilter(), new PixelateFilter(),
            new ColorMatrixFilter(ColorMatrix.Sepia), new DisplacementFilter(sheet),
        ];
        var image = game.Scene.Add.Image(8, 8, "sheet").SetBlendMode(BlendMode.Overlay);
        Array.ForEach(filters, filter => image.AddFilter(game.Scene.Cameras.Main.Filters.Add(filter)));
        game.Scene.Add.Shader(new ShaderCode("void mainImage(out vec4 c, in vec2 at) { c = texture(iChannel0, at); }"), 8, 8, 4, 4);
        game.Scene.Add.Shader(new ShaderCode("varying vec2 fragCoord; void main() { gl_FragColor = fragCoord.xyxy; }"), 8, 8, 4, 4);
        game.Scene.Pipelines.Add("from Phaser", new()
        {
            Vertex = "attribute vec2 inTexCoord; attribute float inTintEffect;"
                + "void main() { gl_Position = inTexCoord.xyxy * inTintEffect; }",
            Fragment = "void main() { gl_FragColor = vec4(1.0); }",
        });
        var map = game.Scene.Add.Tilemap(MapData.FromRows([[0]], 8, 8));
        map.AddTilesetImage("sheet");
        map.CurrentLayer.DrawMode = TileDrawMode.Shader;
        game.Step();
        map.CurrentLayer.Lit = true;
        game.Scene.Lights.AddLight();
        game.Scene.Lights.AddShadow(new Circle(9, 9, 2));
        game.Step();

        AssertValid([.. renderer.Programs], atLeast: 24);
        string version = dialect == GlslDialect.Es ? "#version 300 es" : "#version 330 core";
        Assert.That(renderer.Programs.SelectMany(program => new[] { program.Vertex, program.Fragment }), Has.All.StartsWith(version));
    }

    [Test]
    public void ValidatorRefusesWhatOnlyMesaTakes()
    {
        var (vertex, fragment) = ShaderRecipe.Default.Assemble(new(4, default, 1, IndexSamplers: true));

        Assert.That(Validate(("vert", $"{vertex}"), ("frag", $"{fragment}".Replace("#extension", "//"))).ExitCode, Is.Not.Zero);
    }

    private static void AssertValid((string Vertex, string Fragment)[] programs, int atLeast)
    {
        var stages = programs.SelectMany(program => new[] { ("vert", program.Vertex), ("frag", program.Fragment) });
        var result = Validate([.. stages.Distinct()]);

        Assert.That(result.ExitCode, Is.Zero, string.Join('\n', result.Output.Split('\n').Where(line => line.Contains("ERROR")).Take(10)));
        Assert.That(programs, Has.Length.AtLeast(atLeast));
    }

    private static ProcessResult Validate(params (string Stage, string Code)[] shaders)
    {
        Needs.Program("glslangValidator", "glslang-tools");
        using var folder = new TempFolder();
        string[] files = [.. shaders.Select((shader, i) => $"{i}.{shader.Stage}")];
        foreach (var (file, shader) in files.Zip(shaders))
            File.WriteAllText(folder[file], shader.Code);
        return ChildProcess.Run("glslangValidator", files, folder: folder.Root);
    }
}
