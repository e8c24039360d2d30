namespace Phasor.Tests;

/// <summary>Only what shows is hit, and where it shows.</summary>
public sealed class HitVisibilityTests
{
    private readonly List<string> _log = [];

    [SetUp]
    public void ClearLog() => _log.Clear();

    [Test]
    public void WhatIsMaskedOutTakesNoClick(
        [Values("own", "container", "camera", "inverted", "bitmap", "clip", "turned clip")] string limit)
    {
        using var game = Games.With();
        var scene = game.Scene;
        var row = Button(scene, "row", 100, 100);
        var list = scene.Add.Container(0, 0, row);
        var left = new GeometryMask(scene, new Rectangle(0, 0, 100, 200));
        scene.Textures.Add("half", PixelBuffer.Generate(200, 200, (x, _) => x < 100 ? Color.White : default));
        row.Mask = limit switch
        {
            "own" => left,
            "inverted" => new GeometryMask(scene, new Circle(115, 100, 14)) { Inverted = true },
            "bitmap" => new BitmapMask(new Image(scene, 100, 100, "half")),
            _ => null,
        };
        list.Mask = limit == "container" ? left : null;
        scene.Cameras.Main.Mask = limit == "camera" ? left : null;
        list.ClipRect = limit.EndsWith("clip", StringComparison.Ordinal) ? new Rectangle(0, 0, 100, 200) : null;
        list.Angle = limit == "turned clip" ? 1 : 0;

        game.Click(110, 100);
        Assert.That(_log, Is.Empty);
        game.Click(90, 100);
        Assert.That(_log, Is.EqualTo(["row"]));

        row.X = 122;
        row.ScaleX = 0.25f;
        row.ScaleY = 0.25f;
        Assert.That(() => game.Click(row), Throws.TypeOf<TestGameException>().With.Message.Contains("mask"));
    }

    [Test]
    public void ChildThatDoesNotShowDoesNotWidenAButton([Values("hidden", "clear", "ignored", "masked")] string how)
    {
        using var game = Games.With();
        var scene = game.Scene;
        Button(scene, "neighbour", 200, 100);
        var tooltip = scene.Add.Image(100, 0, "box").SetVisible(how != "hidden").SetAlpha(how == "clear" ? 0 : 1);
        if (how == "ignored")
            scene.Cameras.Main.Ignore(tooltip);
        if (how == "masked")
            tooltip.Mask = new GeometryMask(scene, new Rectangle(0, 0, 1, 1));
        scene.Add.Container(100, 100, scene.Add.Image(0, 0, "box"), scene.Add.Container(0, 0, tooltip)).Click += _ => _log.Add("button");

        game.Click(200, 100);
        game.Click(100, 100);

        Assert.That(_log, Is.EqualTo(["neighbour", "button"]));
    }

    [Test]
    public void ButtonIsHitWhereATransitionHasMovedIt()
    {
        using var game = Games.With();
        var button = Button(game.Scene, "button", 600, 100);
        float worldX = 0;
        button.PointerDown += e => worldX = e.WorldPosition.X;
        var slide = new TransitionConfig { Effect = TransitionEffect.SlideLeft, Ease = Ease.Linear, AllowInput = true, Duration = 4000 };
        game.Scene.Scenes.Transition(() => new Upper(), slide);
        game.Advance(2000);

        game.Click(600, 100);
        Assert.That(_log, Is.Empty);
        game.Click(190, 100);

        Assert.That(_log, Is.EqualTo(["button"]));
        Assert.That(worldX, Is.EqualTo(600).Within(5));
    }

    [Test]
    public void RoundedObjectIsHitOnExactlyItsPixels()
    {
        using var game = Games.With(config: new() { PixelArt = true });
        var box = Button(game.Scene, "box", 100.45f, 100);
        game.Scene.Cameras.Main.ScrollX = -0.45f;

        var hit = Enumerable.Range(70, 60).Where(x => game.Scene.Input.HitTest(new(x + 0.5f, 100)).Contains(box));

        Assert.That(hit, Is.EqualTo(Enumerable.Range(80, 40)));
    }

    [Test]
    public void PixelPerfectIsRefusedAtOnceForARenderTexture()
    {
        using var game = Games.With();
        var canvas = game.Scene.Add.RenderTexture(100, 100, 40, 20);
        Assert.That(() => canvas.SetInteractive(pixelPerfect: true), Throws.InvalidOperationException.With.Message.Contains("HitArea"));

        // An image that is given one later is hit in its whole rectangle.
        Button(game.Scene, "image", 200, 100).SetInteractive(pixelPerfect: true).Frame = canvas.Frame;
        game.Click(200, 100);
        Assert.That(_log, Is.EqualTo(["image"]));
    }

    [Test]
    public void ButtonOfASceneThatTakesNoInputStillCoversTheWorld([Values] bool isInTransition)
    {
        using var game = Games.With();
        game.Scene.Input.PointerDown += e => _log.Add($"world at {e.Position.X}");
        game.Scenes.Launch(() => new Upper());
        game.Step();
        var upper = game.Scenes.Get<Upper>();
        Button(upper, "button", 100, 100);
        if (isInTransition)
            upper.Scenes.Transition(() => new Upper(), new() { Effect = TransitionEffect.None });
        else
            upper.Scenes.Pause();

        game.Click(100, 100);
        game.Tap(100, 100);
        game.Click(300, 100);

        Assert.That(_log, Is.EqualTo(["world at 300"]));
    }

    [Test]
    public void EventBubblesToContainersUntilItIsStopped([Values] bool topOnly)
    {
        using var game = Games.With();
        game.Scene.Input.TopOnly = topOnly;
        var button = Button(game.Scene, "button", 100, 100).SetName("button");
        var row = game.Scene.Add.Container(0, 0, game.Scene.Add.Container(0, 0, button)).SetName("row");
        var list = game.Scene.Add.Container(0, 0, row).SetName("list");
        row.Click += e => _log.Add(e.CurrentTarget!.Name);
        list.Click += e => _log.Add($"{e.CurrentTarget!.Name} from {e.Target!.Name}");
        button.Input!.Bubbles = true;
        row.Input!.Bubbles = true;

        game.Click(100, 100);
        row.Click += e => e.StopPropagation();
        game.Click(100, 100);

        Assert.That(_log, Is.EqualTo(["button", "row", topOnly ? "list from button" : "list from list", "button", "row"]));
    }

    [Test]
    public void ContainerIsClickedAndDraggedThroughChildrenThatBubble()
    {
        using var game = Games.With();
        Image[] rows = [Button(game.Scene, "first", 100, 100), Button(game.Scene, "second", 200, 100)];
        var panel = game.Scene.Add.Container(0, 0, rows);
        panel.Click += _ => _log.Add("panel");
        Array.ForEach(rows, row => row.Input!.Bubbles = true);

        game.Drag(new(100, 100), new(200, 100));
        Assert.That(_log, Is.EqualTo(["panel"]));
        panel.SetDraggable();
        game.Drag(new(100, 100), new(130, 150));
        game.Click(130, 150);

        Assert.That(panel.Position, Is.EqualTo(new Vector2(30, 50)));
        Assert.That(_log, Is.EqualTo(["panel", "first", "panel"]));
    }

    [Test]
    public void ClippedContainerTakesTheWheelWhereItHasNoChild()
    {
        using var game = Games.With();
        var list = game.Scene.Add.Container(0, 0, Button(game.Scene, "row", 20, 20)).SetClipRect(0, 0, 100, 200);
        list.Wheel += e => _log.Add($"{e.Position.Y}");

        game.TurnWheel(50, 190, 1);
        game.TurnWheel(50, 210, 1);

        Assert.That(_log, Is.EqualTo(["190"]));
    }

    [Test]
    public void WhatIsCroppedOffTakesNoClick([Values] bool isFlipped, [Values] bool isInContainer)
    {
        using var game = Games.With();
        var bar = game.Scene.Add.Image(100, 100, "box");
        bar.SetCrop(0, 0, bar.Width / 2, bar.Height).FlipX = isFlipped;
        GameObject target = isInContainer ? game.Scene.Add.Container(0, 0, bar) : bar;
        target.Click += e => _log.Add($"{e.Position.X}");

        game.Click(95, 100);
        game.Click(105, 100);

        Assert.That(_log, Is.EqualTo([isFlipped ? "105" : "95"]));
    }

    [Test]
    public void TileLayerMasksThePointerByItsCells()
    {
        using var game = Games.With();
        var layer = game.AddLevel("# #");
        var cell = layer.Map.TileSize;
        var cover = game.Scene.Add.Zone(0, 0, 400, 400);
        cover.Mask = new BitmapMask(layer);
        cover.Click += _ => _log.Add("hit");

        game.Click(cell * new Vector2(1.5f, 0.5f));
        Assert.That(_log, Is.Empty);
        game.Click(cell * new Vector2(2.5f, 0.5f));

        Assert.That(_log, Is.EqualTo(["hit"]));
    }

    [Test]
    public void TransparentCameraTakesNoClick()
    {
        using var game = Games.With();
        Button(game.Scene, "button", 100, 100);
        game.Scene.Cameras.Main.Alpha = 0;

        game.Click(100, 100);

        Assert.That(_log, Is.Empty);
    }

    [Test]
    public void ScrollFactorInARotatedLayerGoesByTheWorldsAxes([Values] bool roundsPixels)
    {
        using var game = Games.With();
        var button = Button(game.Scene, "button", 0, 0).SetScrollFactor(0, 1);
        game.Scene.Add.Layer().Add(button).SetPosition(100, 100).SetAngle(90);
        game.Scene.Cameras.Main.SetScroll(60, 50).RoundPixels = roundsPixels;

        game.Click(100, 50);

        Assert.That(_log, Is.EqualTo(["button"]));
        Assert.That(game.Snapshot()[100, 50], Is.Not.EqualTo(Color.Black));
        Assert.That(game.Snapshot()[40, 100], Is.EqualTo(Color.Black));
    }

    [Test]
    public void EventDoesNotBubbleByDefault()
    {
        using var game = Games.With();
        game.Scene.Add.Container(0, 0, Button(game.Scene, "button", 100, 100)).Click += _ => _log.Add("container");

        game.Click(100, 100);

        Assert.That(_log, Is.EqualTo(["button"]));
    }

    private Image Button(Scene scene, string name, float x, float y)
    {
        var button = scene.Add.Image(x, y, "box");
        button.Click += _ => _log.Add(name);
        return button;
    }

    private sealed class Upper : Scene;
}
