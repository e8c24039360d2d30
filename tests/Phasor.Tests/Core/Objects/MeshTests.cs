namespace Phasor.Tests;

public sealed class MeshTests : GLFixture
{
    private const string Quads = """
        # A red square in front, facing the viewer, and a larger green one behind it, facing away.
        mtllib paints.mtl
        v -1 -1 1
        v 1 -1 1
        v 1 1 1
        v -1 1 1
        vt 0 0
        usemtl red paint
        f 1/1 2/1/1 3//1 4
        v -3 -3 -1 0 1 0
        v -3 3 -1 0 1 0
        v 3 3 -1 0 1 0
        v 3 -3 -1 0 1 0
        f -4 -3 -2 -1
        """;

    private static readonly Color Red = 0xff0000, Green = 0x00ff00, Blue = 0x0000ff;

    [Test]
    public void ModelIsProjectedSortedAndCulled()
    {
        using var game = WithModel(Quads);
        var mesh = game.Scene.Add.Mesh(20, 20).SetPerspective(40, 40, fieldOfView: 90).LookAt(new(0, 0, 5)).AddModel("model");
        Rectangle Of(Color color) => game.Snapshot().BoundsOf(shown => shown == color);

        // At a right angle, a unit that is 4 away covers a quarter of half the view.
        Assert.That((Of(Red), Of(Green)), Is.EqualTo((new Rectangle(15, 15, 10, 10), new Rectangle(10, 10, 20, 20))));
        Assert.That((mesh.GetFaceAt(new(23, 22)), mesh.GetFaceAt(default)), Is.EqualTo((mesh.Faces[0], (Face?)null)));
        Assert.That(mesh.GetBounds(), Near.To(new Rectangle(10, 10, 20, 20)));
        Assert.That(game.BytesAllocatedIn(3), Is.Zero);
        mesh.DepthSort = false;
        Assert.That(game.Snapshot()[20, 20], Is.EqualTo(Green));
        mesh.CullBackFaces = true;
        Assert.That((game.Snapshot()[20, 20], game.Game.Stats.Quads), Is.EqualTo((Red, 2)));
        mesh.SetOrtho(2).ModelRotation = new(0, MathF.PI, 0);
        mesh.ModelScale = new(0.5f, 1, 1);
        mesh.ModelPosition = new(1, 2, 0);
        Assert.That(Of(Green), Is.EqualTo(new Rectangle(19, 10, 6, 12)));
        mesh.SetPerspective(40, 40).ModelPosition = new(0, 0, 50);
        Assert.That(game.Snapshot().Pixels.ToArray(), Is.All.EqualTo(Color.Black), "What is behind the viewer is left out.");
    }

    [TestCase("v 0 0 0\nv 1 zero 0", "line 2: \"zero\" is not a number")]
    [TestCase("v 0 0", "line 1: \"v\" has too few numbers")]
    [TestCase("v 0 0 0\n\nf 1 1 2", "line 3: \"2\" is none of the 1 vertices")]
    [TestCase("v 0 0 0\nf 1/4 1 1", "line 2: \"4\" is none of the 0 texture coordinates")]
    [TestCase("v 0 0 0\r\nf 1 1", "line 2: A face needs three corners")]
    [TestCase("mtllib gone.mtl", "It has no faces")]
    public void DamagedObjNamesItsLine(string obj, string message) =>
        Assert.That(() => WithModel(obj), Throws.TypeOf<AssetException>().With.Message.Contains("a.obj").And.Message.Contains(message));

    [Test]
    public void GridRopeAndBobsLookLikeTheImage([Values("flat grid", "model grid", "rope", "upright rope", "blitter")] string kind)
    {
        using var game = NewGame(new GameConfig { Width = 16, Height = 12, PixelArt = true });
        game.Game.Textures.Add("art", PixelBuffer.Generate(8, 4, (x, y) => new((byte)(30 * x), (byte)(60 * y), 200)));
        var add = game.Scene.Add;
        var image = game.Scene.Add.Image(7, 5, "art").SetFlip(kind == "blitter");
        var expected = game.Snapshot();
        image.Destroy();

        GameObject made = kind switch
        {
            "flat grid" => add.Mesh(7, 5, "art").AddGrid(8, 4, 3, 2),
            "model grid" => add.Mesh(7, 5, "art").SetOrtho(2).AddGrid(4, 2),
            "blitter" => add.Blitter(1, 1, "art"),
            _ => add.Rope(7, 5, "art", points: 5, horizontal: kind == "rope"),
        };
        (made as Mesh)?.CullBackFaces = true;
        (made as Blitter)?.Create(2, 2).FlipX = true;

        Assert.That(game.Snapshot().Pixels.ToArray(), Is.EqualTo(expected.Pixels.ToArray()));
        Assert.That((game.BytesAllocatedIn(3), made.GetBounds().Contains(new Vector2(7, 5))), Is.EqualTo((0L, true)));
    }

    [Test]
    public void RopeBendsWithItsPointsAndTakesTheirColours()
    {
        using var game = NewGame(30, 30);
        var rope = game.Scene.Add.Existing(new Rope(game.Scene, 0, 0, game.Game.Textures.White.BaseFrame, 2) { Thickness = 4 });
        rope.SetPoints([new(2, 5), new(12, 5), new(25, 5), new(25, 18), new(25, 28)]).Colors[3..].Fill(Blue);
        rope.Points[4].Y = 24;

        var picture = game.Snapshot();

        Assert.That((picture.BoundsOf(), picture[5, 4], picture[25, 21]), Is.EqualTo((new Rectangle(2, 3, 25, 21), Color.White, Blue)));
        Assert.That(() => rope.SetPoints([default]), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void BobsAreTintedHiddenAndRemoved()
    {
        using var game = NewGame(4, 1);
        var blitter = game.Scene.Add.Existing(new Blitter(game.Scene, 0, 0, game.Game.Textures.White));
        Bob[] bobs = [.. Enumerable.Range(0, 6).Select(x => blitter.Create(x, 0))];
        bobs[0].Tint = Red;
        bobs[0].Alpha = 0.2f;
        bobs[1].Visible = false;
        bobs[5].X = 3;

        Assert.That((blitter.Remove(bobs[2]), blitter.RemoveAll(bob => bob == bobs[3]), blitter.Bobs.Length), Is.EqualTo((true, 1, 4)));
        Assert.That(game.Snapshot().Pixels.ToArray(), Is.EqualTo(new Color[] { 0x330000, 0, 0, 0xffffff }));
        blitter.Clear();
        Assert.That(game.Snapshot().Ink, Is.Zero);
    }

    [Test]
    public void ShaderObjectSpeaksShadertoy()
    {
        const string Code = """
            #define color 0.0
            uniform float blue;
            void mainImage(out vec4 fragColor, in vec2 fragCoord)
            {
                vec2 uv = fragCoord / iResolution.xy;
                fragColor = uv.x < 0.5 ? vec4(uv.y, iTime, blue, 0.2) : texture(iChannel1, uv + 1.0) + iMouse.y / 100.0;
            }
            """;
        using var game = NewGame(new GameConfig { Width = 10, Height = 10, PixelArt = true });
        game.Game.Textures.Add("rows", PixelBuffer.Generate(1, 2, (_, y) => y == 0 ? Red : Green));
        var shader = game.Scene.Add.Shader(new ShaderCode(Code), 5, 5, 10, 10).SetUniform("blue", 1).SetChannel(1, "rows");
        game.Advance(200);

        var picture = game.Snapshot();
        shader.Transparent = true;

        Assert.That(picture[0, 0], Near.ToColor(new(242, 51, 255)), "Its y goes up.");
        Assert.That((picture[9, 0], picture[9, 9], game.Snapshot()[0, 0].B), Is.EqualTo((Red, Green, (byte)51)));
        game.TouchDown(3, 2);
        game.Step();
        Assert.That(game.Snapshot()[9, 0].B, Is.EqualTo(20).Within(1));
        Assert.That(game.BytesAllocatedIn(3), Is.Zero);
    }

    [TestCase("void mainImage(out vec4 c, const in vec2 at) { c = vec4(at / iResolution.xy, iChannelTime[0] * iSampleRate, 1.0); }")]
    [TestCase("uniform vec2 iResolution, iMouse; varying vec2 fragCoord;\n"
        + "void main() { gl_FragColor = vec4(fragCoord / iResolution, iMouse.x, 1.0); }")]
    public void ShaderObjectTakesGlslAsTextWithShadertoysNamesAsPortsDeclareThem(string code)
    {
        using var game = NewGame(10, 10);
        game.Scene.Add.Shader(new ShaderCode(code), 5, 5, 10, 10);

        Assert.That(game.Snapshot()[2, 2], Near.ToColor(new(64, 191, 0)));
    }

    [Test]
    public void ShaderObjectSpeaksPhaser()
    {
        const string Code = """
            uniform float time; uniform vec2 resolution; varying vec2 fragCoord;
            void main() { gl_FragColor = vec4(fragCoord / resolution, time, 1.0); }
            """;
        var config = new GameConfig { Width = 10, Height = 10, Assets = new MemorySource().With("a.frag", Code) };
        using var game = NewGame(
            config, new() { Preload = s => s.Load.Shader("a", "a.frag"), Create = s => s.Add.Shader("a", 5, 5, 10, 10) });
        game.Advance(400);

        Assert.That(game.Snapshot()[2, 2], Near.ToColor(new(64, 191, 102)));
    }

    private TestGame WithModel(string obj) => NewGame(
        new GameConfig
        {
            Width = 40,
            Height = 40,
            Assets = new MemorySource().With("a.obj", obj).With("paints.mtl", "newmtl red paint\nKd 1 0 0"),
        },
        new() { Preload = s => s.Load.Obj("model", "a.obj") });
}
