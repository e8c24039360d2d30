namespace Phasor.Tests;

[Category("Quick")]
public sealed class TestPointingTests
{
    private int _clicks;

    private static IEnumerable<TestCaseData> Obstacles =>
    [
        Obstacle("it is off the screen, at (900, 100), and its camera shows (0, 0) to (800, 600)", (_, button) => button.X = 900),
        Obstacle("it is hidden", (_, button) => button.Visible = false),
        Obstacle("its container Container has an alpha of 0", (game, button) => game.Scene.Add.Container(0, 0).Add(button).Alpha = 0),
        Obstacle("it has been destroyed", (_, button) => button.Destroy()),
        Obstacle("it has not been added to the scene", (game, button) => game.Scene.Children.Remove(button)),
        Obstacle("its Input.Enabled is false", (_, button) => button.DisableInteractive()),
        Obstacle("no camera that takes input shows it", (game, button) => game.Scene.Cameras.Main.Ignore(button)),
        Obstacle("the scene is paused", (game, _) => game.Scene.Scenes.Pause()),
        Obstacle("the game is paused", (game, _) => game.Game.Pause()),
        Obstacle("no point of it passes its hit test, so check its size and its HitArea", (_, button) => button.SetInteractive(_ => false)),
        Obstacle("it is covered by Image \"lid\" in scene State", (game, _) => Lid(game.Scene)),
        Obstacle("it is covered by Image \"lid\" in scene top", (game, _) => Launch(game, Lid)),
        Obstacle("scene top holds all the input", (game, _) => Launch(game, top => top.Input.HoldsInput = true)),
    ];

    [SetUp]
    public void ResetClicks() => _clicks = 0;

    [Test]
    public void ClickGoesThroughContainersCamerasAndScaling([Values] ScaleMode mode, [Values(0, 0.5f, 1)] float scrollFactor)
    {
        using var game = Games.With(config: new() { Scale = new() { Mode = mode } });
        game.ResizeWindow(1100, 640, displayScale: 2);
        var scene = game.Scene;
        var button = Button(game, 30, -10).SetAngle(20);
        scene.Add.Container(260, 200).Add(scene.Add.Container(10, 10).Add(button).SetScale(0.25f))
            .SetAngle(70).SetScrollFactor(scrollFactor);
        var camera = scene.Cameras.Main;
        camera.Viewport = new(100, 80, 500, 400);
        camera.Scroll = new(40, 30);
        camera.Zoom = 1.5f;
        camera.Angle = 15;
        Vector2 local = default;
        button.Click += e => local = e.LocalPosition;

        game.Click(button);
        game.Tap(button);

        Assert.That(_clicks, Is.EqualTo(2));
        Assert.That(local, Near.To(20, 10, within: 0.01f));
    }

    [Test]
    public void ClickFindsThePartThatIsFree()
    {
        using var game = Games.With();
        var halfCovered = Button(game, 100, 100);
        var shaped = Button(game, 400, 400);
        var vast = Button(game, -1_999_990, 300).SetScale(100_000, 1);
        game.Scene.Add.Image(95, 100, "box").SetInteractive();
        shaped.SetInteractive(new Circle(100, 100, 3));

        Array.ForEach([halfCovered, vast, shaped], target => game.Click(target));

        Assert.That(_clicks, Is.EqualTo(3));
    }

    [Test]
    public void ClickUsesACameraThatShowsIt()
    {
        using var game = Games.With();
        var button = Button(game, 5000, 5000);
        game.Scene.Cameras.Add(700, 0, 100, 100).CenterOn(5000, 5000);

        game.Click(button);

        Assert.That((_clicks, game.Scene.Input.MousePointer.Position), Is.EqualTo((1, new Vector2(750, 50))));
    }

    [Test]
    public void ClickKeepsUpWithAFastObject()
    {
        using var game = Games.With();
        var button = Button(game, 100, 100);
        game.Game.PostUpdate += _ => button.X += 100;

        game.Click(button);

        Assert.That(_clicks, Is.EqualTo(1));
    }

    [Test]
    public void ClickOnALabelReachesTheButtonBehindItUnlessThatIsCovered()
    {
        using var game = Games.With();
        Button(game, 100, 100);
        game.Scene.Add.Text(100, 100, "Go").SetOrigin(0.5f);

        game.Click(game.GetText("Go"));
        Lid(game.Scene);

        Assert.That(_clicks, Is.EqualTo(1));
        Assert.That(() => game.Click(game.GetText("Go")), Throws.TypeOf<TestGameException>().With.Message.Contains("covered by"));
    }

    [Test]
    public void DragDropsOneObjectOnAnother()
    {
        using var game = Games.With();
        var slot = game.Scene.Add.Image(500, 300, "box").SetInteractive(dropZone: true);
        var card = game.Scene.Add.Image(100, 100, "box").SetDraggable();
        GameObject? droppedOn = null;
        card.Drop += e => droppedOn = e.DropZone;

        game.DragOnto(card, slot, frames: 3);

        Assert.That((droppedOn, card.Position), Is.EqualTo((slot, slot.Position)));
    }

    [TestCaseSource(nameof(Obstacles))]
    public void WhatAPlayerCannotReachSaysWhy(string reason, Action<TestGame, Image> obstruct)
    {
        using var game = Games.With();
        var button = Button(game, 100, 100).SetName("play");
        obstruct(game, button);
        game.Step();

        Assert.That(() => game.Click(button), Throws.TypeOf<TestGameException>().With.Message.EqualTo(
            $"A pointer cannot reach Image \"play\" in scene State: {reason}."));
    }

    private static TestCaseData Obstacle(string reason, Action<TestGame, Image> obstruct) =>
        new TestCaseData(reason, obstruct).SetArgDisplayNames(reason.Replace("\"", "", StringComparison.Ordinal).Split(',')[0]);

    private static void Lid(Scene scene) => scene.Add.Image(100, 100, "box").SetScale(3).SetName("lid").SetInteractive();

    private static void Launch(TestGame game, Action<Scene> create)
    {
        game.Scenes.Add("top", () => new Top(create));
        game.Scenes.Launch("top");
    }

    private Image Button(TestGame game, float x, float y)
    {
        var button = game.Scene.Add.Image(x, y, "box");
        button.Click += _ => _clicks++;
        return button;
    }

    private sealed class Top(Action<Scene> create) : Scene
    {
        protected override void Create() => create(this);
    }

    [Test]
    public void WaitingForASceneOutlastsItsTransitionAndItsRestart()
    {
        using var game = Games.With();
        game.Scene.Scenes.Transition(() => new Dialog(), new() { Duration = 1000 });
        game.Advance(700);
        var button = game.Scenes.Get<Dialog>().Add.Zone(50, 50, 20, 20).SetInteractive();
        Assert.That(() => game.Click(button), Throws.InstanceOf<TestGameException>().With.Message.Contains("in a transition"));

        var first = game.RunUntilScene<Dialog>();
        var clicked = button.NextClick();
        game.Click(game.PointOn(button));
        first.Scenes.Restart();

        Assert.That((clicked.Outcome, game.RunUntilScene<Dialog>() == first), Is.EqualTo(((bool?)true, false)));
    }

    private sealed class Dialog : ModalScene;
}
