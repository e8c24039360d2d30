using ArtGenerator;
using MapViewer;
using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class MapViewerTests
{
    private static readonly string Island = Repo.PathTo("samples/MapViewer/assets/island.tmx");

    [Test]
    public void StartsFittedAndFollowsTheWindow()
    {
        using var game = Open(Island);
        var camera = Map(game).Cameras.Main;
        var bounds = Map(game).Shown.Bounds;
        void AssertFitted() => Assert.That(camera.WorldView.Contains(bounds) && !camera.WorldView.Contains(bounds.Inflate(40, 40)));
        AssertFitted();
        Assert.That(camera.Background, Is.EqualTo((Color)0x2b87c8));

        game.ResizeWindow(900, 600);

        AssertFitted();
        Assert.That(camera.Viewport.Size, Is.EqualTo(new Vector2(900 - ViewerGame.PanelWidth, 600 - ViewerGame.BarHeight)));
        Assert.That(Panel(game).Layers.GetBounds().Center.X, Is.EqualTo(900 - ViewerGame.PanelWidth / 2));
    }

    [Test]
    public void DragAndArrowsPanAndFitComesBack()
    {
        using var game = Open(Island);
        var camera = Map(game).Cameras.Main;
        var start = camera.Scroll;
        var gripped = camera.GetWorldPoint(new(300, 300));

        game.Drag(new(300, 300), new(420, 250), 4);
        AssertAt(camera.GetScreenPoint(gripped), 420, 250);
        game.Hold(KeyCode.Right, 200);
        Assert.That(camera.GetScreenPoint(gripped).X, Is.LessThan(320));
        game.Press(KeyCode.F);

        AssertAt(camera.Scroll, start.X, start.Y);
    }

    [Test]
    public void WheelAndPinchZoomAboutTheirPoint()
    {
        using var game = Open(Island);
        var camera = Map(game).Cameras.Main;
        float zoom = camera.Zoom;
        var held = camera.GetWorldPoint(new(200, 150));

        game.TurnWheel(200, 150, -2);
        Assert.That(camera.Zoom / zoom, Is.EqualTo(1.44f).Within(0.001f));
        AssertAt(camera.GetScreenPoint(held), 200, 150);

        game.TouchDown(150, 150);
        game.TouchDown(250, 150, finger: 1);
        game.TouchMove(100, 150);
        game.TouchMove(300, 150, finger: 1);
        Assert.That(camera.Zoom / zoom, Is.EqualTo(2.88f).Within(0.001f));
        AssertAt(camera.GetScreenPoint(held), 200, 150);
    }

    [Test]
    public void ListTogglesLayersAndAGroupRemembersItsOwn()
    {
        using var game = Open(Island);

        Toggle(game, "Surf");
        Assert.That(Hidden(game), Is.EqualTo(["Surf"]));
        Toggle(game, "Sea");
        Assert.That(Hidden(game), Is.EqualTo(["Water", "Shallows", "Surf"]));
        Toggle(game, "Sea");
        Assert.That(Hidden(game), Is.EqualTo(["Surf"]));
    }

    [Test]
    public void ListScrollsByWheelAndDragWithoutMovingTheMap()
    {
        using var game = Open(Island);
        game.ResizeWindow(800, 400);
        var list = Panel(game).Layers;
        var view = Map(game).Cameras.Main.WorldView;
        var top = game.PointOn(game.GetText("Labels"));
        Assert.Throws<TestGameException>(() => Toggle(game, "Water"));

        game.TurnWheel(top.X, top.Y, 20);
        game.Advance(500);
        Toggle(game, "Water");
        game.Drag(top, top + new Vector2(0, 110), 5);

        Assert.That(list.ScrollY, Is.LessThan(list.MaxScrollY - 100));
        Assert.That(Hidden(game), Is.EqualTo(["Water"]));
        Assert.That(Map(game).Cameras.Main.WorldView, Is.EqualTo(view));
    }

    [Test]
    public void HoveringTellsOfTheTilesOfVisibleLayers()
    {
        using var game = Open(Island);
        var fence = Map(game).Cameras.Main.GetScreenPoint(new Vector2(27.5f, 14.5f) * 32);
        string Facts() => string.Join('|', game.FindAll<UI.Label>().Select(label => label.Text));

        game.MoveMouse(fence.X, fence.Y);
        game.Step();
        Assert.That(Facts(), Does.Contain("Land/Details|cell|27, 14|index|25 (terrain, tile 24)|class|fence|solid|true|Land/Grass"));

        Toggle(game, "Details");
        Assert.That(Map(game).Hovered, Is.Empty, "The panel covers the pointer.");
        game.MoveMouse(fence.X, fence.Y);
        game.Step();
        Assert.That(Facts(), Does.Contain("Land/Grass").And.Not.Contain("fence"));
    }

    [TestCase(KeyCode.O)]
    [TestCase(KeyCode.C)]
    public void KeyDrawsOverTheMapUntilItIsPressedAgain(KeyCode key)
    {
        Needs.OpenGL().Dispose();
        using var game = Open(Island, "Sea");
        Color[] MapPixels() => [.. game.Snapshot().All.Where(pixel => pixel is { X: < 900, Y: < 700 }).Select(pixel => pixel.Color)];
        game.Step(3);
        var plain = MapPixels();

        game.Press(key);
        Assert.That(MapPixels().Zip(plain).Count(pair => pair.First != pair.Second), Is.GreaterThan(5000));
        game.Press(key);
        Assert.That(MapPixels().SequenceEqual(plain));
    }

    [Test]
    public void WorldListsItsMapsAndHidesByNameInAll()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["a.tmx"], """
            <map orientation="orthogonal" width="2" height="1" tilewidth="8" tileheight="8">
              <objectgroup name="Notes"/><group name="Deep"><objectgroup name="Notes"/><objectgroup name="Kept"/></group>
            </map>
            """);
        File.Copy(folder["a.tmx"], folder["b.tmx"]);
        File.WriteAllText(folder["two.world"], """{"maps":[{"fileName":"a.tmx","x":-16,"y":0},{"fileName":"b.tmx","x":0,"y":8}]}""");
        using var game = Open(folder["two.world"], "Notes");

        Assert.That(Map(game).Shown.Bounds, Is.EqualTo(new Rectangle(-16, 0, 32, 16)));
        Assert.That(Hidden(game), Is.EqualTo(["Notes", "Notes", "Notes", "Notes"]));
        Toggle(game, "a.tmx");
        Assert.That(Map(game).Shown.Maps.Select(map => map.GetLayer<ObjectLayer>("Kept").Visible), Is.EqualTo([false, true]));
    }

    [TestCase("infinite-csv", "--region", "-384,-192,{size}")]
    [TestCase("data-shapes-properties", "--hide", "Shapes")]
    public void ExportIsTiledsPicture(string name, string flag, string value)
    {
        var expected = PixelBuffer.Decode(File.ReadAllBytes(Repo.PathTo($"tests/reference/tiled/features/{name}/{name}.png")));

        var actual = Export($"{name}/{name}.tmx", flag, value.Replace("{size}", $"{expected.Width},{expected.Height}"));

        Assert.That((actual.Width, actual.Height), Is.EqualTo((expected.Width, expected.Height)));
        Assert.That(actual.Pixels.SequenceEqual(expected.Pixels));
    }

    [Test]
    public void WithoutOpenGLOnlyTheCanvasExports()
    {
        Needs.Linux();
        using var folder = new TempFolder();
        string map = Repo.PathTo("tests/reference/tiled/features/data-shapes-properties/data-shapes-properties");
        ProcessResult ExportWith(string renderer) => ChildProcess.Run(
            Repo.Program("MapViewer"), [$"{map}.tmx", "--hide", "Shapes", "--export", folder["out.png"], "--renderer", renderer],
            Probes.WithoutOpenGL);

        var refused = ExportWith("gl");
        Assert.That(refused.ExitCode, Is.EqualTo(1));
        Assert.That(refused.Error, Does.Contain("OpenGL"));
        Assert.That(folder["out.png"], Does.Not.Exist);

        Assert.That(ExportWith("canvas").ExitCode, Is.Zero);
        var actual = PixelBuffer.Decode(File.ReadAllBytes(folder["out.png"]));
        Assert.That(actual.Pixels.SequenceEqual(PixelBuffer.Decode(File.ReadAllBytes($"{map}.png")).Pixels));
    }

    [Test]
    public void AnLdtkLevelIsExportedAtTheOriginWithoutItsColorOrEntities()
    {
        using var folder = new TempFolder();
        new PixelBuffer(8, 8, Color.White).SavePng(folder["tile.png"]);
        var decor = Ldtk.LayerDefinition(2, "Decor", "Tiles", 8);
        var things = Ldtk.LayerDefinition(3, "Things", "Entities", 8);
        var door = Ldtk.EntityDefinition(4, "Door", "Tile");
        var entity = Ldtk.Entity(door, "a", 4, 8, 8, 8).With(("__tile", Ldtk.Rectangle(1, 0, 0, 8, 8)));
        var level = Ldtk.Level(
            "B", 64, 32, 24, 8, "#ff0000",
            Ldtk.Layer(things, 3, 1).With(("entityInstances", Ldtk.List(entity))), Ldtk.Layer(decor, 3, 1, 1, Ldtk.Tile(0, 16, 0)));
        var project = Ldtk.Project(
            "Free", [Ldtk.Tileset(1, "Tiles", "tile.png", 8, 1, 1)], [decor, things], [door],
            [Ldtk.Level("A", 0, 0, 8, 8, "#00ff00"), level]);
        File.WriteAllText(folder["a.ldtk"], project.ToJsonString());

        var picture = Export(folder["a.ldtk"], "--level", "B");

        Assert.That(picture.GapTo(PixelBuffer.Generate(24, 8, (x, _) => x >= 16 ? Color.White : default)), Is.Zero);
    }

    [Test]
    public void ExportLeavesOutEveryHiddenGroup()
    {
        var picture = Export(Island, "--region=480,480,40,40", "--hide", "Land", "--hide", "Sea", "--hide", "Village");

        Assert.That(picture.Pixels.ToArray().Select(color => color.A).Distinct(), Is.EqualTo([0]));
    }

    [TestCase("cut.tmx --export out.png", "cut.tmx")]
    [TestCase("cut.tmx --frames 1", "cut.tmx")]
    [TestCase("assets/island.tmx --export out.png", "island.tmx")]
    [TestCase("--export out.png --region 1,2,3", "four whole numbers")]
    [TestCase("--export out.png --region 0,0,-5,5", "is empty")]
    [TestCase("--export out.png --region 0,0,60000,60000", "too large")]
    [TestCase("--region 0,0,5,5", "needs --export")]
    [TestCase("--exprot out.png", "no flag --exprot")]
    public void BadInputGivesOneMessage(string commandLine, string expected)
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["cut.tmx"], File.ReadAllText(Island)[..900]);

        var result = ChildProcess.Run(Repo.Program("MapViewer"), commandLine.Split(' '), folder: folder.Root);

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.Error, Does.Contain(expected).And.Not.Contain("   at "));
        Assert.That(folder["out.png"], Does.Not.Exist);
    }

    private static TestGame Open(string path, params string[] hidden)
    {
        var game = new TestGame(ViewerGame.Config(new(path) { HiddenLayers = hidden }));
        game.Step();
        return game;
    }

    private static PixelBuffer Export(params string[] args)
    {
        Needs.OpenGL().Dispose();
        using var folder = new TempFolder();
        var result = ChildProcess.Run(
            Repo.Program("MapViewer"), [.. args, "--export", folder["out.png"]], folder: Repo.PathTo("tests/reference/tiled/features"));
        Assert.That((result.ExitCode, result.Error), Is.EqualTo((0, "")));
        return PixelBuffer.Decode(File.ReadAllBytes(folder["out.png"]));
    }

    private static MapScene Map(TestGame game) => game.Scenes.Get<MapScene>();

    private static PanelScene Panel(TestGame game) => game.Scenes.Get<PanelScene>();

    private static string[] Hidden(TestGame game) => [.. Map(game).Shown.Layers.Where(layer => !layer.Visible).Select(layer => layer.Name)];

    private static void Toggle(TestGame game, string layer) => game.Click(game.GetText(layer));

    private static void AssertAt(Vector2 point, float x, float y) => Assert.That(Vector2.Distance(point, new(x, y)), Is.LessThan(0.01f));
}
