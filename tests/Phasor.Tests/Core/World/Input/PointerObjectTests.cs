using Phasor.Platform;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class PointerObjectTests
{
    [Test]
    public void OverTwoCamerasWithNothingHitBothAnswersComeFromTheTopOne()
    {
        using var game = Games.With();
        var top = game.Scene.Cameras.Add(0, 0, 400, 300).SetScroll(1000, 0);

        game.MoveMouse(10, 20);

        Assert.That(
            (game.Scene.Input.ActivePointer.Camera, game.Scene.Input.ActivePointer.WorldPosition),
            Is.EqualTo((top, new Vector2(1010, 20))));
    }

    [Test]
    public void GrabbedPointStaysUnderThePointerThroughAnyTransforms()
    {
        using var game = Games.With();
        var scene = game.Scene;
        var box = game.Scene.Add.Image(10, 5, "box").SetDraggable();
        var camera = scene.Cameras.Main.SetZoom(2).SetRotation(Angles.ToRadians(30));
        scene.Add.Container(400, 300, scene.Add.Container(0, 0, box).SetAngle(45).SetScale(0.5f)).SetScale(2);
        Vector2 Grabbed() => camera.GetScreenPoint(Vector2.Transform(new(7, -3), box.WorldTransform));
        var from = Grabbed();
        var to = Grabbed() + new Vector2(100, 0);
        scene.Cameras.Add(to.X - 20, to.Y - 20, 40, 40).SetScroll(-5000, 0);
        scene.Add.Image(-4980, 20, "box").SetDraggable();

        game.Drag(from, to);

        Assert.That(Grabbed(), Near.To(to, 0.01f));
    }

    [Test]
    public void MovingOverTenThousandObjectsAllocatesNothing()
    {
        using var game = Games.With();
        int overs = 0;
        for (int i = 0; i < 10_000; i++)
            game.Scene.Add.Image(i % 100 * 8, i / 100 * 6, "box").SetInteractive(handCursor: true).PointerOver += _ => overs++;
        void Sweep()
        {
            for (int i = 0; i < 60; i++)
                game.MoveMouse(13 * i, 10 * i);
        }

        Sweep();

        Assert.That((Allocation.Of(Sweep), overs), Is.EqualTo((0, 120)));
    }

    [Test]
    public void HitAreasAreShapesCallbacksOrTexels()
    {
        using var game = Games.With();
        game.Scene.Textures.Add("half", PixelBuffer.Generate(20, 20, (x, _) => x < 10 ? Color.White : default));
        var image = game.Scene.Add.Image(0, 0, "half").SetOrigin(0).SetInteractive(pixelPerfect: true);
        game.Scene.Add.Image(100, 0, "box").SetOrigin(0).SetInteractive(new Circle(10, 10, 5));
        game.Scene.Add.Zone(200, 0, 40, 40).SetOrigin(0).SetInteractive(local => local.Length() < 8);
        string Hits() => string.Concat(((float[])[5, 15, 110, 130, 202, 220]).Select(x => game.Scene.Input.HitTest(new(x, 7)).Count));

        Assert.That(Hits(), Is.EqualTo("101010"));
        image.FlipX = true;
        Assert.That(Hits(), Is.EqualTo("011010"));
    }

    [Test]
    public void ClickNeedsPressAndReleaseOnOneObjectAndCanBeStopped()
    {
        using var game = Games.With();
        List<string> log = [];
        var box = game.Scene.Add.Image(100, 100, "box").SetInteractive(handCursor: true);
        box.Click += e => log.Add($"click {e.LocalPosition.X}");
        box.PointerDown += e => e.StopPropagation();
        game.Scene.Input.PointerDown += _ => log.Add("scene");

        game.Drag(new(100, 100), new(300, 100));
        game.Drag(new(300, 100), new(100, 100));
        game.Click(105, 100);

        Assert.That((string.Join(", ", log), game.Game.Requests.Cursor), Is.EqualTo(("scene, click 25", Cursor.Hand)));
    }

    [Test]
    public void ButtonOfAHudKeepsPressesAndKeysFromTheLevel()
    {
        using var game = Games.With();
        var level = game.Scene;
        int presses = 0;
        level.Input.PointerDown += _ => presses++;
        game.Scenes.Launch(() => new Hud());
        game.Step();

        game.Click(20, 20);
        game.Click(200, 200);
        game.KeyDown(KeyCode.H);
        game.KeyDown(KeyCode.J);

        Assert.That(
            (presses, level.Input.Keyboard[KeyCode.H].IsDown, level.Input.Keyboard[KeyCode.J].IsDown), Is.EqualTo((1, false, true)));
    }

    [Test]
    public void TouchesAreInOrderOfContactAndTheEleventhIsPassedOver()
    {
        using var game = Games.With();
        var input = game.Scene.Input;
        for (int finger = 0; finger < 11; finger++)
            game.TouchDown(finger, 0, finger);

        game.TouchUp(0, 0, finger: 0);
        game.TouchDown(50, 0, finger: 50);
        game.Send(PlatformEvent.PointerLeave.By(PointerKind.Touch, 1));
        var cancelled = input.Touches[0];
        game.Step();

        Assert.That(input.Touches.Select(touch => touch.X), Is.EqualTo(new float[] { 2, 3, 4, 5, 6, 7, 8, 9, 50 }));
        Assert.That((cancelled.WasCanceled, cancelled.WasTouch, input.MousePointer.IsDown), Is.EqualTo((true, true, false)));
    }

    [Test]
    public void GesturesAreToldApart()
    {
        using var game = Games.With();
        var gestures = game.Scene.Input.Gestures;
        var log = new List<string>();
        gestures.Tap += _ => log.Add("tap");
        gestures.DoubleTap += _ => log.Add("double");
        gestures.Hold += _ => log.Add("hold");
        gestures.Swipe += e => log.Add($"swipe {e.Direction.Y}");
        gestures.Pinch += e => log.Add($"pinch {e.Scale}");

        game.Tap(10, 10);
        game.Tap(12, 10);
        game.Drag(new(100, 300), new(110, 100), frames: 10);
        game.TouchDown(100, 100);
        game.Advance(600);
        game.TouchDown(200, 100, finger: 1);
        game.TouchMove(300, 100, finger: 1);
        game.TouchUp(300, 100, finger: 1);
        game.TouchUp(100, 100);

        Assert.That(string.Join(", ", log), Is.EqualTo("tap, tap, double, swipe -1, hold, pinch 2"));
    }

    [Test]
    public void GestureThresholdsCanBeMoved()
    {
        using var game = Games.With();
        var gestures = game.Scene.Input.Gestures;
        var log = new List<string>();
        gestures.TapDistance = 100;
        gestures.SwipeDistance = 150;
        gestures.HoldTime = 200;
        gestures.Tap += _ => log.Add("tap");
        gestures.Hold += _ => log.Add("hold");
        gestures.Swipe += _ => log.Add("swipe");

        foreach (float length in (float[])[90, 140, 160])
            game.Drag(new(100, 100), new(100 + length, 100), frames: 4);
        game.TouchDown(100, 100);
        game.Advance(250);

        Assert.That(log, Is.EqualTo(["tap", "swipe", "hold"]));
    }

    [Test]
    public void VelocityIsTheSameAtAnyFrameRate([Values(30, 60, 120)] int rate)
    {
        using var game = Games.With();
        game.FrameRate = rate;
        game.MoveMouse(0, 0);

        for (int frame = 1; frame <= rate / 10; frame++)
            game.MoveMouse(0, 600f * frame / rate);

        Assert.That(game.Scene.Input.MousePointer.Velocity, Near.To(0, 600 * (1 - MathF.Pow(0.8f, 6)), 0.1f));
    }

    [Test]
    public void LockedPointerOnlyReportsMovement()
    {
        using var game = Games.With();
        game.MoveMouse(30, 40);

        game.Scene.Input.PointerLock = true;
        game.Send(PlatformEvent.PointerMove(new(99, 99), new(5, -2)));
        game.Send(PlatformEvent.PointerMove(new(99, 99), new(1, 0)));
        game.Step();

        Assert.That(
            (game.Scene.Input.MousePointer.Position, game.Scene.Input.MousePointer.Movement),
            Is.EqualTo((new Vector2(30, 40), new Vector2(6, -2))));
    }

    [Test]
    public void HoldingBeginsADragAndPausingEndsIt()
    {
        using var game = Games.With();
        var scene = game.Scene;
        var box = game.Scene.Add.Image(100, 100, "box");
        var log = new List<string>();
        scene.Input.DragDistanceThreshold = 50;
        scene.Input.DragTimeThreshold = 200;
        box.DragStart += _ => log.Add($"start {scene.Input.ActivePointer.Duration:0}");
        box.DragEnd += _ => log.Add("end");

        game.TouchDown(100, 100);
        game.Advance(400);
        scene.Scenes.Pause();
        game.Step();

        Assert.That((string.Join(", ", log), box.Input!.IsDragged), Is.EqualTo((log[0] + ", end", false)));
        Assert.That(log[0], Is.AnyOf("start 200", "start 217"));
    }

    [Test]
    public void CameraWithoutInputIsPassedThroughAndARemovedMainIsReplaced()
    {
        using var game = Games.With();
        var cameras = game.Scene.Cameras;
        var first = game.Scene.Cameras.Main;
        var top = cameras.Main = cameras.Add(0, 0, 800, 600).StartFollow(() => new(game.Game.Time.Frame, 0));
        top.InputEnabled = false;

        game.MoveMouse(5, 5);
        Assert.That((game.Scene.Input.MousePointer.Camera, top.MidPoint), Is.EqualTo((first, new Vector2(1, 0))));
        cameras.Remove(top);

        Assert.That(cameras.Main, Is.SameAs(first));
    }

    [Test]
    public void DropZoneHearsOfItsDrops()
    {
        using var game = Games.With();
        var box = game.Scene.Add.Image(100, 100, "box").SetDraggable();
        var zone = game.Scene.Add.Zone(300, 100, 50, 50);
        GameObject? dropped = null;
        zone.SetInteractive(dropZone: true).Drop += e => dropped = e.Target;

        game.Drag(box.Position, zone.Position);

        Assert.That((dropped == box, zone.Input!.Draggable), Is.EqualTo((true, false)));
    }

    [Test]
    public void GamesOwnSettingsLieBehindTheScenes()
    {
        using var game = Games.With();
        var input = game.Game.Input;
        int clicks = 0;
        game.Scene.Add.Image(100, 100, "box").SetInteractive(handCursor: true).Click += _ => clicks++;
        input.DefaultCursor = Cursor.Crosshair;
        input.Gamepads[0].Deadzone = 0.5f;

        game.MoveMouse(100, 100);
        Assert.That((game.Game.Requests.Cursor, game.Scene.Input.Gamepads[0].Deadzone), Is.EqualTo((Cursor.Hand, 0.5f)));
        input.Enabled = false;
        game.Click(100, 100);

        Assert.That((clicks, game.Game.Requests.Cursor), Is.EqualTo((0, Cursor.Crosshair)));
    }

    [Test]
    public void PointerRemembersItsGestureUntilItIsReset([Values] PointerButton button)
    {
        using var game = Games.With();
        var pointer = game.Scene.Input.MousePointer;
        var other = game.Scene.Cameras.Add(700, 0, 10, 10).SetScroll(1000, 0);

        game.Drag(new(10, 20), new(10, 120), frames: 2, button);

        Assert.That((pointer.LastButton, pointer[button].JustUp, pointer.IsDown), Is.EqualTo((button, true, false)));
        Assert.That(
            new[] { pointer.DownPosition, pointer.PreviousPosition, pointer.UpPosition, pointer.PositionToCamera(other) },
            Is.EqualTo(new Vector2[] { new(10, 20), new(10, 70), new(10, 120), new(310, 120) }));
        Assert.That(
            new[] { pointer.DownTime, pointer.MoveTime, pointer.UpTime, pointer.Duration, pointer.Gesture.Length },
            Is.EqualTo([1000 / 60.0, 50, 4000 / 60.0, 50, 100]).Within(1e-6));
        Assert.That(
            new[] { pointer.Gesture.Rotation, pointer.MotionRotation, pointer.MotionDistance },
            Is.EqualTo([Angles.QuarterTurn, Angles.QuarterTurn, 14.4f]).Within(1e-3));
        pointer.Reset();
        Assert.That((pointer[button].JustUp, pointer.Gesture.Length, pointer.Velocity), Is.EqualTo((false, 0f, Vector2.Zero)));
    }

    [Test]
    public void SmoothedPositionTrailsAndThePointsBetweenAreEven()
    {
        using var game = Games.With();
        var pointer = game.Scene.Input.MousePointer;
        var between = new Vector2[4];
        pointer.SmoothFactor = 0.25f;

        game.MoveMouse(0, 0);
        game.MoveMouse(100, 0);
        pointer.GetInterpolatedPositions(between);

        Assert.That(pointer.SmoothedPosition, Near.To(25, 0));
        Assert.That(between.Select(point => point.X), Is.EqualTo([25f, 50f, 75f, 100f]));
    }

    [Test]
    public void DisabledObjectHearsNothingAndItsNextClickCanBeAwaited()
    {
        using var game = Games.With();
        var box = game.Scene.Add.Image(100, 100, "box");
        var wheel = Vector2.Zero;
        var click = box.NextClick();
        box.Wheel += e => wheel += e.WheelDelta;

        box.DisableInteractive();
        game.Click(100, 100);
        Assert.That(click.HasEnded, Is.False);
        box.SetInteractive();
        game.Send(PlatformEvent.Wheel(new(100, 100), new(2, -1)));
        game.Click(100, 100);

        Assert.That((click.Event.Target == box, wheel), Is.EqualTo((true, new Vector2(2, -1))));
    }

    private sealed class Hud : Scene
    {
        protected override void Create()
        {
            Add.Zone(20, 20, 40, 40).SetInteractive();
            Input.Keyboard[KeyCode.H].Down += e => e.StopPropagation();
        }
    }

    [Test]
    public void DraggableMovesByItselfUntilAHandlerTakesOverOrItIsTurnedOff()
    {
        using var game = Games.With();
        var knob = game.Scene.Add.Zone(100, 100, 20, 20).SetDraggable();
        game.DragTo(knob, new(150, 120));
        Assert.That(knob.Position, Near.To(150, 120));

        knob.Drag += e => knob.X = Math.Min(e.DragPosition.X, 200);
        game.DragTo(knob, new(300, 300));
        Assert.That(knob.Position, Near.To(200, 120));

        game.DragTo(knob.SetDraggable(false), new(50, 50));
        Assert.That(knob.Position, Near.To(200, 120));
    }
}
