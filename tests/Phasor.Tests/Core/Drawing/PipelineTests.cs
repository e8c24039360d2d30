using Phasor.Rendering;

namespace Phasor.Tests;

[TestFixture(false)]
[TestFixture(true)]
public sealed class PipelineTests(bool portableShaders) : GLFixture(portableShaders)
{
    private const string Paint = "uniform vec3 paint = vec3(0.0, 0.0, 1.0); vec4 shade(vec4 color) { return vec4(paint, 1.0); }";

    private static readonly Color Red = 0xff0000, Green = 0x00ff00, Blue = 0x0000ff, White = Color.White;

    [Test]
    public void WebGLShaderWithPlaceholdersKeepsManyTexturesInOneDraw([Values(PipelineKind.Multi, PipelineKind.Single)] PipelineKind kind)
    {
        const string Fragment = """
            #extension GL_OES_standard_derivatives : enable
            precision mediump float;
            uniform sampler2D uMainSampler[%count%];
            varying vec2 outTexCoord;
            varying float outTexId;
            void main()
            {
                vec4 texture;
                %forloop%
                gl_FragColor = texture.gbra; // Grüße
            }
            """;
        using var game = NewGame(3, 1);
        game.Scene.Pipelines.Add("turn", new() { Fragment = Fragment, Kind = kind });
        foreach (var (x, color) in new[] { Red, Green, Blue }.Index())
            game.Scene.Add.Image(x + 0.5f, 0.5f, game.Game.Textures.Add($"{x}", new PixelBuffer(1, 1, color)).Key).SetPipeline("turn");

        Assert.That(Row(game), Is.EqualTo([Blue, Red, Green]));
        Assert.That(game.Game.Stats.DrawCalls, Is.EqualTo(kind == PipelineKind.Multi ? 1 : 3));
    }

    [Test]
    public void ShadersWrittenForPhasersVerticesShowTheSameTexelsAndTints([Values] bool withVertexShader)
    {
        const string Varyings = "varying vec2 outTexCoord; varying float outTexId, outTintEffect; varying vec4 outTint;";
        const string Vertex = $$"""
            uniform mat4 uProjectionMatrix;
            attribute vec2 inPosition;
            attribute vec2 inTexCoord;
            attribute float inTexId;
            attribute float inTintEffect;
            attribute vec4 inTint;
            {{Varyings}}
            void main()
            {
                gl_Position = uProjectionMatrix * vec4(inPosition, 1.0, 1.0);
                outTexCoord = inTexCoord; outTexId = inTexId; outTint = inTint; outTintEffect = inTintEffect;
            }
            """, Fragment = $$"""
            uniform sampler2D uMainSampler[%count%];
            {{Varyings}}
            void main()
            {
                vec4 texture;
                %forloop%
                gl_FragColor = vec4(outTint.bgr * outTint.a, outTint.a) * (outTintEffect == 1.0 ? texture.aaaa : texture);
            }
            """;
        using var game = NewGame(4, 1);
        game.Game.Textures.Add("pair", PixelBuffer.Generate(2, 1, (x, _) => x == 0 ? White : Green));
        game.Scene.Add.Image(1, 0.5f, "pair").SetTint(0xffff00).SetAlpha(0.6f);
        game.Scene.Add.Image(3, 0.5f, "pair").SetTintFill(Red);
        var config = new PipelineConfig { Fragment = Fragment, Vertex = withVertexShader ? new ShaderCode(Vertex) : null };
        game.Scene.DefaultPipeline = game.Scene.Pipelines.Add("ported", config);

        Assert.That(Row(game), Is.EqualTo([new Color(153, 153, 0), new Color(0, 153, 0), Red, Red]));
    }

    [Test]
    public void DesktopShadersCompileUnchangedAndGetTimeAndResolution()
    {
        const string Vertex = """
            #version 330 core
            in vec2 inPosition;
            uniform mat4 uProjectionMatrix;
            void main() { gl_Position = uProjectionMatrix * vec4(inPosition + vec2(1.0, 0.0), 0.0, 1.0); }
            """, Fragment = """
            #version 330 core
            uniform float uTime;
            uniform vec2 uResolution;
            out vec4 result;
            void main() { result = vec4(uTime, uResolution / 5.0, 1.0); }
            """;
        using var game = Blocks(1, width: 2);
        game.Scene.DefaultPipeline = game.Scene.Pipelines.Add("own", new() { Vertex = Vertex, Fragment = Fragment });
        game.Advance(200);

        Assert.That(Row(game), Is.EqualTo([Color.Black, new Color(51, 102, 51)]));
        Assert.That(Renderer.Programs, Does.Contain((Vertex + "\n", Fragment + "\n")));
    }

    [Test]
    public void ObjectsTakeTheScenesPipelineTheirContainersOrTheirOwn()
    {
        using var game = Blocks(5);
        var blocks = game.Scene.Children.ToArray();
        var green = new ShaderConfig { Fragment = Paint.Replace("(paint,", "(paint.xzy,") };
        var paint = game.Scene.Pipelines.Add("paint", new() { Fragment = Paint, Shaders = { ["green"] = green } });
        game.Scene.DefaultPipeline = paint;
        blocks[1].SetUniform("paint", Red);
        blocks[2].SetPipeline("MultiPipeline");
        game.Scene.Add.Container(0, 0, blocks[3], blocks[4]).SetPipeline("paint", "green");

        Assert.That(Row(game), Is.EqualTo([Blue, Red, White, Green, Green]));
        Assert.That((game.Game.Stats.DrawCalls, game.BytesAllocatedIn(3)), Is.EqualTo((4, 0L)));

        blocks[1].ResetPipeline();
        paint.SetShader("green").SetUniform("paint", new Vector3(1, 0, 1));
        Assert.That(Row(game)[..2], Is.All.EqualTo((Color)0xffff00));
        game.Scene.DefaultPipeline = null;
        Assert.That(Row(game)[..2], Is.All.EqualTo(White));
    }

    [Test]
    public void ChildsOwnUniformsGoOnTopOfItsContainers()
    {
        const string Fragment = "uniform float r, g, b; vec4 shade(vec4 color) { return vec4(r, g, b, 1.0); }";
        using var game = Blocks(2);
        var blocks = game.Scene.Children.ToArray();
        var box = game.Scene.Add.Container().SetPipeline(game.Scene.Pipelines.Add("mix", new() { Fragment = Fragment }));
        Array.ForEach(blocks, block => box.Add(block));
        box.SetUniform("r", 1).SetUniform("b", 1);
        blocks[0].SetUniform("g", 1).SetUniform("b", 0);

        Assert.That(Row(game), Is.EqualTo(new Color[] { 0xffff00, 0xff00ff }));
    }

    [Test]
    public void LitShaderMayUseEverydayNames()
    {
        const string Fragment = "uniform float shine; vec4 shade(vec4 color) { return color + shine; }";
        using var game = Blocks(1);
        var gloss = game.Scene.Pipelines.Add("gloss", new() { Kind = PipelineKind.Light, Fragment = Fragment });
        game.Scene.DefaultPipeline = gloss.SetUniform("shine", 1);

        Assert.That(Row(game), Is.EqualTo([White]));
    }

    [Test]
    public void LikelyMistakesAreToldHowToMendThem()
    {
        const string Whole = "uniform float uTime; void main() { gl_FragColor = vec4(uTime); }";
        using var game = Blocks(1);
        var pipelines = game.Scene.Pipelines;
        var dim = new ShaderAddition("dim") { Color = "color *= 0.5;" };

        Assert.That(
            () => pipelines.Add("a", new() { Fragment = Whole }).SetUniform("uTime", 1),
            Throws.ArgumentException.With.Message.Contains("is set by the renderer"));
        Assert.That(() => pipelines.Add("b", new() { Fragment = "key" }), Throws.Exception.With.Message.Contains("Cache.Shaders"));
        Assert.That(
            () => pipelines.Add("c", new() { Fragment = Whole, Additions = [dim] }),
            Throws.ArgumentException.With.Message.Contains("no place for the addition \"dim\""));
    }

    [Test]
    public void EveryTypeOfUniformArrives()
    {
        const string Fragment = """
            #define COUNT 3
            struct Lamp { vec2 at; float power; };
            uniform highp float f, fromInt /* uniform int hidden; */;
            uniform int i; uniform uint u; uniform bool b; uniform ivec2 pair; uniform bvec2 flags;
            uniform vec2 v2; uniform vec4 v4; uniform mat2 m2; uniform mat3x2 m32; uniform mat3 m3; uniform mat4 m4;
            uniform float list[COUNT]; uniform vec3[2] points; uniform Lamp lamps[2];
            uniform sampler2D extra, more[2];
            vec4 shade(vec4 color)
            {
                bool right = f == 0.5 && fromInt == 2.0 && i == -3 && u == 4u && b && pair == ivec2(5, 6) && flags == bvec2(false, true)
                    && v2 == vec2(1, 2) && v4 == vec4(1, 0, 0, 1) && m2[1].x == 3.0 && m32 * vec3(1, 1, 1) == vec2(9, 12)
                    && m3 * vec3(1, 1, 1) == vec3(9, 12, 1) && m4 * vec4(0, 0, 0, 1) == vec4(7, 8, 9, 1)
                    && list[1] == 2.0 && list[2] == 0.0 && points[1].z == 6.0 && lamps[1].power == 7.0;
                return right ? texture(extra, vec2(0.5)) + texture(more[1], vec2(0.5)) : vec4(0.0);
            }
            """;
        using var game = Blocks(1);
        Texture Of(Color color) => Texture.FromPixels("extra", new(1, 1, color));
        var matrix = new Matrix3x2(1, 2, 3, 4, 5, 6);

        game.Scene.DefaultPipeline = game.Scene.Pipelines.Add("all", new() { Fragment = Fragment })
            .SetUniform("f", 0.5).SetUniform("fromInt", 2).SetUniform("i", -3).SetUniform("u", 4).SetUniform("b", true)
            .SetUniform("pair", new[] { 5, 6 }).SetUniform("flags", new[] { 0, 1 })
            .SetUniform("v2", new Vector2(1, 2)).SetUniform("v4", Red).SetUniform("m2", new float[] { 1, 2, 3, 4 })
            .SetUniform("m32", matrix).SetUniform("m3", matrix)
            .SetUniform("m4", Matrix4x4.CreateTranslation(7, 8, 9)).SetUniform("list", new float[] { 1, 2 })
            .SetUniform("lamps[1].power", 7f)
            .SetUniform("points", new Vector3[] { new(1, 2, 3), new(4, 5, 6) }).SetUniform("extra", Of(Red))
            .SetUniform("more", new[] { Of(Green), Of(Blue) });

        Assert.That(Row(game), Is.EqualTo(new Color[] { 0xff00ff }));
        Assert.That(game.Scene.DefaultPipeline!.CurrentShader.Uniforms.Select(uniform => uniform.Name), Has.No.Member("hidden"));
    }

    [Test]
    public void UnknownUniformOrWrongTypeThrowsAtTheCallWithAnyRenderer()
    {
        using var game = Games.With();
        var pipeline = game.Scene.Pipelines.Add("paint", new() { Fragment = "uniform float mix2[2]; uniform float uTime;" + Paint });
        var listsThem = Throws.ArgumentException.With.Message.Contains("It has: float mix2[2], vec3 paint.");

        Assert.That(() => pipeline.SetUniform("pain", 1), listsThem);
        Assert.That(
            () => pipeline.SetUniform("paint", Vector2.One),
            Throws.ArgumentException.With.Message.Contains("vec3 paint, which this Vector2"));
        Assert.That(
            () => pipeline.SetUniform("mix2", new float[3]), Throws.ArgumentException.With.Message.Contains("float mix2[2], which"));
        Assert.That(() => pipeline.SetUniform("paint", game.Game.Textures.White), Throws.ArgumentException);
        Assert.That(() => game.Scene.Add.Image(0, 0, "box").SetUniform("paint", Red), Throws.InvalidOperationException);
        Assert.That(() => game.Scene.Pipelines["pain"], Throws.TypeOf<KeyNotFoundException>().With.Message.Contains("\"paint\""));
        Assert.That(() => pipeline.SetShader("other"), Throws.TypeOf<KeyNotFoundException>().With.Message.Contains("\"main\""));
        Assert.That((game.Scene.Pipelines.Remove("paint"), game.Scene.Pipelines.Has("paint")), Is.EqualTo((true, false)));
    }

    [TestCase("vec4 shade(vec4 color)\r\n{\r\n    return oops;\r\n}")]
    [TestCase("uniform sampler2D uMainSampler[%count%]; varying vec2 outTexCoord; varying float outTexId;\n"
        + "void main() { vec4 texture; %forloop%\ngl_FragColor = oops; }")]
    [TestCase("#version 330 core\nout vec4 color;\nvoid main() { color = oops; }")]
    public void ShaderThatDoesNotCompileNamesItsFileAndItsOwnLine(string code)
    {
        var config = new GameConfig { Assets = new MemorySource().With("fx/bad.frag", code) };
        using var game = NewGame(config, new() { Preload = s => s.Load.Shader("bad", "fx/bad.frag") });

        Assert.That(
            () => game.Scene.Pipelines.Add("broken", new() { Fragment = game.Scene.Cache.Shaders["bad"] }),
            Throws.TypeOf<PhasorException>().With.Message.Match("\"broken\" does not compile.*\n\"fx/bad.frag\", line 3: .*oops"));
        Assert.That(game.Scene.Pipelines.Has("broken"), Is.False);
    }

    [Test]
    public void AdditionsComposeAreSwitchedOffAndSharePrograms()
    {
        ShaderAddition half = new("half") { Tags = ["mine"], FragmentHeader = "uniform float by = 0.4;", Color = "color.rgb *= by;" };
        ShaderAddition lift = new("lift") { Before = "tint", Color = "color.g = 0.2;" };
        lift = lift with { FragmentHeader = "uniform float uTime;", Vertex = "position.y += 0.0 * uTime;" };
        using var game = Blocks(4);
        string[][] without = [[], ["mine"], ["tint", "light"], []];
        game.Scene.Lights.AmbientColor = 0x80ffff;
        foreach (var (i, block) in game.Scene.Children.Cast<Image>().Index())
        {
            var pipeline = game.Scene.Pipelines.Add($"{i}", new() { Additions = [half, lift], Without = without[i] });
            block.SetTint(0xffff00).SetLighting().SetPipeline(pipeline);
        }

        Assert.That(Row(game), Is.EqualTo(new Color[] { new(51, 20, 0), new(128, 51, 0), new(102, 20, 102), new(51, 20, 0) }));
        int composed = Renderer.Programs.Count(program => program.Fragment.Contains("*= by") && program.Fragment.Contains("*= light"));
        Assert.That(composed, Is.EqualTo(1));
        Assert.That(
            () => game.Scene.Pipelines.Add("typo", new() { Without = ["tnit"] }),
            Throws.ArgumentException.With.Message.Contains("no addition \"tnit\"").And.Message.Contains("normal-map"));
    }

    [Test]
    public void LightPipelineHandsAWholeShaderTheLightsAndTheNormalMap()
    {
        const string Fragment = """
            uniform sampler2D uMainSampler, uNormSampler;
            uniform vec4 uLightColor[%LIGHT_COUNT%];
            uniform int uLightCount;
            varying vec2 outTexCoord;
            void main()
            {
                float normal = texture2D(uNormSampler, outTexCoord).r;
                gl_FragColor = vec4(uLightColor[uLightCount - 1].r, float(%LIGHT_COUNT%) / 50.0, normal, 1.0);
            }
            """;
        using var game = Blocks(1, width: 2);
        game.Game.Textures.Add("bumpy", new PixelBuffer(1, 1, White)).NormalMap = Texture.FromPixels("normals", new(1, 1, 0x2080ff));
        game.Scene.Add.Image(1.5f, 0.5f, "bumpy");
        game.Scene.Lights.AddLight(color: 0x660000, intensity: 2);
        game.Scene.DefaultPipeline = game.Scene.Pipelines.Add("lit", new() { Kind = PipelineKind.Light, Fragment = Fragment });

        Assert.That(Row(game), Is.EqualTo(new Color[] { 0xcc3380, 0xcc3320 }));
    }

    [Test]
    public void ShaderWithPhasersLightUniformsLightsAsTheStandardOneDoes([Values(0, 90, 200)] float angle, [Values(1, 2)] float zoom)
    {
        const string Fragment = """
            precision mediump float;
            struct Light { vec3 position; vec3 color; float intensity; float radius; vec2 direction; vec3 cone; };
            uniform Light uLights[%LIGHT_COUNT%];
            uniform int uLightCount;
            uniform vec4 uCamera;
            uniform mat3 uInverseRotationMatrix;
            uniform sampler2D uMainSampler, uNormSampler;
            varying vec2 outTexCoord;
            void main()
            {
                vec3 normal = normalize(uInverseRotationMatrix * (texture2D(uNormSampler, outTexCoord).rgb * 2.0 - 1.0));
                vec3 sum = vec3(0.0);
                for (int i = 0; i < uLightCount; i++)
                {
                    Light light = uLights[i];
                    vec3 way = light.position - vec3(gl_FragCoord.xy, 0.0);
                    float share = max(1.0 - pow(length(way) / (light.radius * uCamera.w), 2.0), 0.0);
                    share *= light.cone.z > 0.5 ? smoothstep(light.cone.x, light.cone.y, dot(normalize(-way.xy), light.direction)) : 1.0;
                    sum += light.color * light.intensity * share * max(dot(normal, normalize(way)), 0.0);
                }
                gl_FragColor = vec4(sum, 1.0);
            }
            """;
        using var game = NewGame(24, 16);
        game.Game.Textures.Add("slope", new PixelBuffer(64, 64, White)).NormalMap = Texture.FromPixels("normals", new(64, 64, 0xc0b0e0));
        var slope = game.Scene.Add.Image(12, 8, "slope").SetAngle(angle);
        slope.SetLighting();
        game.Scene.Cameras.Main.SetZoom(zoom).SetRotation(0.3f).SetScroll(2, 1);
        game.ResizeWindow(24 * zoom, 16 * zoom);
        game.Scene.Lights.AmbientColor = Color.Black;
        game.Scene.Lights.AddLight(10, 6, 30, 0x804000, 1.5f).Z = 5;
        var spot = game.Scene.Lights.AddLight(18, 12, 20, 0x0040ff);
        spot.Z = 4;
        spot.ConeAngle = 100;
        spot.Rotation = 4;
        var standard = game.Snapshot();

        var ported = game.Scene.Pipelines.Add("ported", new() { Kind = PipelineKind.Light, Fragment = Fragment });
        slope.SetPipeline(ported);

        var shown = game.Snapshot().Pixels.ToArray();
        Assert.That(shown.Distinct().Count(), Is.GreaterThan(100));
        Assert.That(
            shown.Zip(standard.Pixels.ToArray(), (a, b) => Vector4.Distance(a.ToVector(), b.ToVector())), Has.All.LessThan(2.5f / 255));
        Assert.That(() => ported.SetUniform("uCamera", Vector4.One), Throws.ArgumentException);
        game.Scene.Lights.Enabled = false;
        Assert.That(game.Snapshot().Pixels.ToArray(), Has.All.EqualTo(White));
    }

    [Test]
    public void HooksRunInOrderAndItsTargetsFollowTheWindow()
    {
        using var game = Blocks(4);
        var spy = game.Scene.Pipelines.Add("spy", new Spy());
        foreach (int i in (int[])[0, 1, 3])
            game.Scene.Children[i].SetName($"{i}").SetPipeline(spy);

        game.Step();

        Assert.That(string.Join(' ', spy.Calls), Is.EqualTo("boot resize4 camera bind 0 1 before after bind 3 before after"));
        Assert.That(Row(game), Is.EqualTo([Green, Green, White, Green]));
        game.ResizeWindow(40, 10);
        game.Step();
        Assert.That(spy.RenderTargets.Select(target => target.Width), Is.EqualTo([20, 7]));
        Assert.That(spy.Calls, Has.One.EqualTo("resize40"));
    }

    [TestCase(PipelineKind.Rope, null, 16)]
    [TestCase(PipelineKind.Multi, Topology.Points, 4)]
    public void OwnAttributesAndTopologyAreDrawn(PipelineKind kind, Topology? topology, int pixels)
    {
        using var game = NewGame(8, 8);
        game.Scene.Pipelines.Add("own", new()
        {
            Kind = kind,
            Topology = topology,
            Attributes = [new("place", VertexFieldType.Vector2), new("ink", VertexFieldType.Color)],
            Vertex = """
                attribute vec2 place; attribute vec4 ink; varying vec4 color; uniform mat4 uProjectionMatrix;
                void main() { color = ink; gl_PointSize = 1.0; gl_Position = uProjectionMatrix * vec4(place, 0.0, 1.0); }
                """,
            Fragment = "varying vec4 color; void main() { gl_FragColor = color; }",
        });
        var square = game.Scene.Add.Existing(new Square(game.Scene)).SetPipeline("own");
        game.AddBlock(7, 7, 1, 1, Green);

        var picture = game.Snapshot();

        Assert.That((picture.Ink, picture[1, 1], picture[7, 7]), Is.EqualTo(((double)pixels, Red, Green)));
        Assert.That(game.Game.DrawCalls[1].Reasons.HasFlag(SplitReasons.OwnVertices));
        square.ResetPipeline();
        Assert.That(() => game.Step(), Throws.InvalidOperationException.With.Message.Contains("has 12 bytes"));
        game.Scene.Children[1].SetPipeline("own");
        square.Destroy();
        Assert.That(() => game.Step(), Throws.InvalidOperationException.With.Message.Contains("attributes of its own"));
    }

    [Test]
    public void SmoothPixelArtBlendsOnlyThePixelWhereTexelsMeet()
    {
        using var game = NewGame(new GameConfig { Width = 9, Height = 1, SmoothPixelArt = true });
        game.Game.Textures.Add("pair", PixelBuffer.Generate(2, 1, (x, _) => x == 0 ? Red : Blue));
        game.Scene.Add.Image(4.25f, 0, "pair").SetScale(10);

        Assert.That(Row(game).Select(color => (int)color.R), Is.EqualTo([255, 255, 255, 255, 64, 0, 0, 0, 0]).Within(1));
    }

    private static Color[] Row(TestGame game) => game.Snapshot().Pixels.ToArray();

    private TestGame Blocks(int count, int? width = null)
    {
        var game = NewGame(width ?? count, 1);
        for (int x = 0; x < count; x++)
            game.AddBlock(x, 0, 1, 1, White);
        return game;
    }

    private sealed class Spy() : Pipeline(new() { Fragment = Paint, RenderTargets = [new() { Scale = 0.5f }, new() { Size = (7, 7) }] })
    {
        public List<string> Calls { get; } = [];

        protected override void OnBoot() => Calls.Add("boot");

        protected override void OnResize(int width, int height) => Calls.Add($"resize{width}");

        protected override void OnCamera(DrawContext context) => Calls.Add("camera");

        protected override void OnBind(DrawContext context) => Calls.Add("bind");

        protected override void OnObject(GameObject gameObject, DrawContext context) => Calls.Add(gameObject.Name);

        protected override void OnBeforeFlush() => Calls.Add(SetUniform("paint", Green) == this ? "before" : "");

        protected override void OnAfterFlush() => Calls.Add(SetUniform("paint", Red) == this ? "after" : "");
    }

    private readonly record struct Dot(Vector2 Place, Color Ink);

    private sealed class Square(Scene scene) : GameObject(scene)
    {
        protected override void Draw(DrawContext context) =>
            context.Batch.AddVertices<Dot>(
                [new(new(1.4f, 1.4f), Red), new(new(5.4f, 1.4f), Red), new(new(1.4f, 5.4f), Red), new(new(5.4f, 5.4f), Red)]);
    }
}
