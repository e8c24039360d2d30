namespace Phasor.Tests;

[TestFixture(false)]
[TestFixture(true)]
public sealed class LightTests(bool portableShaders) : GLFixture(portableShaders)
{
    private const int Side = 32;

    private static IEnumerable<string> Kinds =>
    [
        "image", "tile sprite", "text", "graphics", "shape", "particles", "mesh", "rope", "blitter", "nine-slice", "container", "pipeline",
    ];

    [Test]
    public void TurnedNormalMapsAreBrightestTowardsTheLight()
    {
        using var game = NewGame(8 * Side, Side);
        var sphere = AddSphere(game, "sphere");
        Action<Image>[] poses =
        [
            _ => { }, image => image.Angle = 90, image => image.Angle = 180, image => image.FlipX = true,
            image => image.SetFlip(false, true).Angle = 270, image => image.ScaleX = -1, image => image.SetScale(1, 0.6f).Angle = 40,
            image => image.Frame = StoredTurned(game, sphere),
        ];
        foreach (var (i, pose) in poses.Index())
            pose(game.Scene.Add.Image((i + 0.5f) * Side, Side / 2, "sphere").SetLighting());
        game.Scene.Lights.SetAmbientColor(Color.Black).AddLight(-5000, Side / 2, 100_000, z: 100);

        var picture = game.Snapshot();

        Assert.That(game.Game.Stats.DrawCalls, Is.EqualTo(1));
        for (int middle = Side / 2; middle < picture.Width; middle += Side)
        {
            Assert.That(picture[middle - 9, 16].R, Is.GreaterThan(100), $"The left of the sphere at {middle}");
            Assert.That(picture[middle + 9, 16].R, Is.LessThan(10), $"The right of the sphere at {middle}");
        }
    }

    [Test]
    public void ThousandLitTurningSpritesOfFourTexturesTakeOneDrawAndNoGarbage()
    {
        List<Sprite> sprites = [];
        var config = new GameConfig { Width = 32, Height = 32 };
        using var game = NewGame(config, new() { Update = (_, _) => sprites.ForEach(s => s.Angle += 3) });
        for (int i = 0; i < 4; i++)
            AddSphere(game, $"{i}");
        for (int i = 0; i < 1000; i++)
            sprites.Add(game.Scene.Add.Sprite(i % 31, i % 29, $"{i % 4}").SetScale(0.1f).SetAngle(i).SetLighting(i % 100 != 99));
        var light = game.Scene.Lights.AddLight(8, 8, 60);
        game.Scene.Lights.AddShadow(new Circle(20, 20, 3));
        game.Scene.Tweens.Add(light, new() { X = 24, Color = (Color)0xff0000, Duration = 5000 });

        Assert.That(game.BytesAllocatedIn(10), Is.Zero);
        Assert.That((game.Game.Stats.DrawCalls, game.Game.Stats.Quads), Is.EqualTo((1, 1000)));
        Assert.That(light.X, Is.GreaterThan(8));
    }

    [TestCaseSource(nameof(Kinds))]
    public void AnyObjectCanBeLit(string kind)
    {
        using var game = NewGame(Side, Side);
        var add = game.Scene.Add;
        game.Game.Textures.Add("white", new PixelBuffer(Side, Side, Color.White));
        GameObject made = kind switch
        {
            "tile sprite" => add.TileSprite(16, 16, 50, 50, "white"),
            "text" => add.Text(0, 0, "  ", new() { Size = 60, Background = Color.White }),
            "graphics" => add.Graphics().FillStyle(Color.White).FillCircle(16, 16, 40),
            "shape" => add.Star(16, 16, 5, 40, 50, Color.White),
            "particles" => add.Particles(16, 16, "white", new() { Lifespan = 5000 }),
            "mesh" => add.Mesh(16, 16).AddGrid(50, 50),
            "rope" => add.Rope(16, 16, "white"),
            "blitter" => add.Blitter(0, 0, "white"),
            "nine-slice" => add.NineSlice(16, 16, 50, 50, "white", new(4, 4, 4, 4)),
            "container" => add.Container(0, 0, add.Image(16, 16, "white")),
            _ => add.Image(16, 16, "white"),
        };
        (made as Blitter)?.Create(0, 0);
        _ = kind == "pipeline" ? made.SetPipeline("Light2D") : made.SetLighting();
        game.Scene.Lights.SetAmbientColor(0x000040).AddLight(10.5f, 10.5f, 20, 0xff0000, z: 10);
        game.Step(3);

        // The light is straight above this pixel, at half its radius.
        Assert.That(game.Snapshot()[10, 10], Near.ToColor(new(191, 0, 64)));
        game.Scene.Lights.Enabled = false;
        Assert.That(game.Snapshot()[10, 10], Is.EqualTo(Color.White));
    }

    [TestCase(10)]
    [TestCase(64)]
    [TestCase(200)]
    public void CameraTakesTheNearestLightsThatItSees(int most)
    {
        using var game = Floor(new() { Width = 500, Height = 1, MaxLights = most });
        game.Scene.Cameras.Main.ScrollX = 1000;
        game.Scene.Lights.AddLight(1250, 40, 30);
        game.Scene.Lights.AddLight(1250, 0, 30).Visible = false;
        for (int x = 0; x < 500; x += 2)
            game.Scene.Lights.AddLight(1000.5f + x, 0.5f, 0.9f, z: 0.1f);

        int[] lit = [.. game.Snapshot().All.Where(pixel => pixel.Color.R > 200).Select(pixel => pixel.X)];

        Assert.That(lit, Is.EqualTo(Enumerable.Range(0, most).Select(i => 250 - most + 2 * i)));
    }

    [Test]
    public void ConeFollowsItsCarrierAndGoesOutWithIt()
    {
        using var game = Floor(new() { Width = 100, Height = 100 });
        var car = game.Scene.Add.Container(50, 30).SetAngle(45);
        var cone = game.Scene.Lights.AddConeLight(0, 0, 1000, angle: 45, coneAngle: 60);
        cone.FollowTarget = car;
        cone.ConeSoftness = 0;

        var picture = game.Snapshot();
        car.Destroy();

        bool Lit(float degrees) =>
            new Vector2(50, 30) + Angles.ToDirection(Angles.ToRadians(degrees)) * 28 is var at && picture[(int)at.X, (int)at.Y].R > 0;
        Assert.That(new float[] { 55, 65, 90, 115, 125, 270 }.Select(Lit), Is.EqualTo([false, true, true, true, false, false]));
        Assert.That((game.Snapshot().Ink, game.Scene.Lights.All.Count), Is.EqualTo((0.0, 0)));
    }

    [Test]
    public void ScrollFactorFixesALightToTheScreen()
    {
        using var game = Floor(new() { Width = 20, Height = 20 });
        var light = game.Scene.Lights.AddLight(5, 5, 4);
        light.ScrollFactor = default;
        game.Scene.Cameras.Main.SetScroll(300, 70);

        Assert.That(game.Snapshot().BoundsOf(), Is.EqualTo(new Rectangle(1, 1, 8, 8)));
        Assert.That(game.Scene.Lights.RemoveLight(light) ? game.Snapshot().Ink : -1, Is.Zero);
    }

    [Test]
    public void SelfShadowKeepsLowLightOutOfDarkTexels([Values(40, 255)] byte brightness)
    {
        using var game = NewGame(1, 1);
        game.Game.Textures.Add("texel", new PixelBuffer(1, 1, new(brightness, brightness, brightness)));
        game.Scene.Add.Image(0.5f, 0.5f, "texel").SetLighting(selfShadow: true);
        game.Scene.Lights.SelfShadowPenumbra = 0.4f;
        game.Scene.Lights.SelfShadowThreshold = 0.25f;
        game.Scene.Lights.SetAmbientColor(Color.Black).AddLight(40.5f, 0.5f, 1e6f, z: 30);

        float facing = 0.6f;
        float hollow = 1 - MathF.Min(1, brightness / 255f / 0.25f);
        float expected = brightness * facing * GameMath.SmoothStep(facing, hollow, hollow + 0.4f);
        Assert.That(game.Snapshot()[0, 0].R, Is.EqualTo(expected).Within(1));
    }

    [Test]
    public void NormalMapComesWithItsImageSheetOrAtlasAndMustBeOfItsSize()
    {
        const string Atlas = """{ "frames": { "a": { "frame": { "x": 0, "y": 0, "w": 2, "h": 2 } } }, "meta": { "normalMap": "n.png" } }""";
        var files = new MemorySource().With("a.png", new PixelBuffer(4, 4)).With("n.png", new PixelBuffer(4, 4, 0x8080ff))
            .With("small.png", new PixelBuffer(2, 4)).With("a.json", Atlas);
        TestGame Loading(Action<Loader> load) => Games.With(new() { Preload = s => load(s.Load) }, new() { Assets = files });
        using var game = Loading(load =>
        {
            load.SpriteSheet("sheet", "a.png", new() { FrameWidth = 2 }, normalMap: "n.png");
            load.Atlas("named", "a.json");
            load.Atlas("given", "a.png", "a.json", "n.png");
        });

        Assert.That(new[] { "sheet", "named", "given" }.Select(key => game.Game.Textures[key].NormalMap?.Key), Is.All.EqualTo("n.png"));
        Assert.That(
            () => Loading(load => load.Image("wall", "a.png", "small.png")),
            Throws.TypeOf<AssetException>().With.Message.Contains("\"small.png\" is 2x4, and its image is 4x4"));
        Assert.That(() => game.Game.Textures["box"].NormalMap = game.Game.Textures["sheet"], Throws.ArgumentException);
    }

    private static Texture AddSphere(TestGame game, string key)
    {
        var texture = game.Game.Textures.Add(key, new PixelBuffer(Side, Side, Color.White));
        texture.NormalMap = Texture.FromPixels("normals", PixelBuffer.Generate(Side, Side, (x, y) =>
        {
            var across = new Vector2(x + 0.5f, Side - 0.5f - y) / (Side / 2) - Vector2.One;
            var normal = across.Length() < 1 ? new(across, MathF.Sqrt(1 - across.LengthSquared())) : Vector3.UnitZ;
            return Color.FromVector(new((normal + Vector3.One) / 2, 1));
        }));
        return texture;
    }

    private static Frame StoredTurned(TestGame game, Texture upright)
    {
        var texture = game.Game.Textures.Add("turned", new PixelBuffer(Side, Side, Color.White));
        var turnedNormals = PixelBuffer.Generate(Side, Side, (x, y) => upright.NormalMap!.GetPixel(y, Side - 1 - x));
        texture.NormalMap = Texture.FromPixels("turned", turnedNormals);
        return texture.AddFrame("sphere", new(0, 0, Side, Side), new() { Rotated = true });
    }

    private TestGame Floor(GameConfig config)
    {
        var game = NewGame(config);
        game.AddBlock(0, 0, 2000, 2000, Color.White).SetLighting();
        game.Scene.Lights.AmbientColor = Color.Black;
        return game;
    }
}
