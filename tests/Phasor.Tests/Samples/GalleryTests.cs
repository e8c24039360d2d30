using Gallery;
using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class GalleryTests : GLFixture
{
    private static readonly string Assets = Repo.PathTo("samples/Gallery/assets");

    private static IEnumerable<string> Names => Example.All.Select(example => example.Name);

    [TestCaseSource(nameof(Names))]
    public void ExampleRunsAndShowsSomething(string name)
    {
        var example = Example.All.Single(example => example.Name == name);
        using var game = new TestGame(GalleryGame.Config(example, Assets));

        // Only the last frame needs pixels. Its step tells the example of the new renderer.
        example.Play(game);
        game.Game.Renderer = Renderer;
        game.Step();
        var colors = game.Snapshot().Pixels.ToArray();

        Assert.That(colors.Count(color => color != Palette.Night), Is.GreaterThan(colors.Length / 50));
        Assert.That(colors.Distinct().Count(), Is.GreaterThan(20));
        if (game.Scene.Children.OfType<ParticleEmitter>().ToArray() is { Length: > 0 } emitters)
            Assert.That(emitters.Sum(emitter => emitter.Particles.Length), Is.Positive);
    }

    [Test]
    public void MenuOpensAnExampleAndEscapeComesBack()
    {
        using var game = new TestGame(GalleryGame.Config(null, Assets));
        game.Game.WithEscape();

        game.Press(KeyCode.Right);
        game.Press(KeyCode.Enter);
        Assert.That(game.Scene, Is.TypeOf<SpriteLooks>());
        game.Press(KeyCode.Escape);
        game.Click(game.GetText("hello"));
        game.Step();

        Assert.That(game.Scene, Is.TypeOf<Hello>());
    }

    [Test]
    public void MenuShowsEveryNameWholeAndFindsOne()
    {
        using var game = new TestGame(GalleryGame.Config(null, Assets));
        Assert.That(Names.Where(name => game.GetText(name).Overflows), Is.Empty);

        game.Click(game.Get<UI.TextField>());
        game.TypeText("Crates\n");
        game.Step();

        Assert.That(game.Scene, Is.TypeOf<Stacks>());
    }

    [Test]
    public void WheelScrollsAListAndOnlyRowsThatShowTakeClicks()
    {
        using var game = new TestGame(GalleryGame.Config(Example.All.Single(example => example.Name == "clipping"), Assets));
        var caption = game.Scene.Children.OfType<Text>().Single();

        game.TurnWheel(200, 92, 4);
        game.Click(200, 92);
        Assert.That(caption.Text, Is.EqualTo("You chose Level 3."));
        game.Click(200, 56);

        Assert.That(caption.Text, Is.EqualTo("You chose Level 3."));
    }

    [Test]
    public void ClickRaisesLandAndTheSeaBrushSinksIt()
    {
        using var game = new TestGame(GalleryGame.Config(Example.All.Single(example => example.Name == "tile-painting"), Assets));
        var grass = game.Scene.Children.OfType<TilemapLayer>().Single(layer => layer.Name == "Grass");

        game.Click(600, 200);
        Assert.That(grass.GetTileAtWorld(new(600, 200))?.Definition?.Class, Is.EqualTo("grass"));
        for (int brush = 0; brush < 4; brush++)
            game.Click(600, 200, PointerButton.Right);
        game.Click(600, 200);

        Assert.That(grass.HasTileAtWorld(new(600, 200)), Is.False);
    }

    [Test]
    public void ClickAndKeyRebindALamp()
    {
        using var game = new TestGame(GalleryGame.Config(Example.All.Single(example => example.Name == "rebinding"), Assets));
        game.Step();

        game.Click(game.GetText("J"));
        game.Step();
        game.Press(KeyCode.X);
        game.Step();

        Assert.That(game.Scene.Input.Actions.GetPrompt("red"), Is.EqualTo("X"));
    }

    [TestCase("migrations")]
    [TestCase("replay")]
    [TestCase("cutscene")]
    public void ExampleRunsToItsEndAndAgain(string name)
    {
        using var game = new TestGame(GalleryGame.Config(Example.All.Single(example => example.Name == name), Assets));

        game.Advance(7000);
        game.Scene.Scenes.Restart();

        Assert.DoesNotThrow(() => game.Advance(100));
    }

    [Test]
    public void CommandLineListsRunsAndRefuses()
    {
        Needs.OpenGL().Dispose();
        using var folder = new TempFolder();
        ProcessResult Run(params string[] args) => ChildProcess.Run(Repo.Program("Gallery"), args, folder: folder.Root);
        int ColorsInCorner(params string[] flags) =>
            Run(["fills", "--headless", "--frames", "3", "--screenshot", "shot.png", .. flags]).ExitCode == 0
            ? PixelBuffer.Decode(File.ReadAllBytes(folder["shot.png"])).All.Where(pixel => pixel is { X: < 300, Y: > 415 })
                .DistinctBy(pixel => pixel.Color).Count()
            : -1;

        Assert.That(
            Run("--list").Output.Split('\n', StringSplitOptions.RemoveEmptyEntries),
            Is.EqualTo(Names).And.Unique.And.All.Match("^[a-z-]+$"));
        Assert.That(ColorsInCorner(), Is.EqualTo(1));
        Assert.That(ColorsInCorner("--stats"), Is.GreaterThan(20), "The overlay should show.");
        Assert.That(Run("nothing") is { ExitCode: 1 } refused ? refused.Error : "", Does.Contain("There is no example \"nothing\""));
    }
}
