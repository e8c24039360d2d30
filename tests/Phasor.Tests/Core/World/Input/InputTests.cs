using Phasor.Platform;

namespace Phasor.Tests;

public sealed class InputTests
{
    [Test]
    public void KeyGoesThroughJustDownHeldAndJustUp()
    {
        using var game = Games.With();
        var key = game.Scene.Input.Keyboard[KeyCode.Space];

        game.KeyDown(KeyCode.Space);
        Assert.That((key.IsDown, key.JustDown, key.JustDown, key.JustUp), Is.EqualTo((true, true, true, false)));

        game.Send(PlatformEvent.KeyDown(KeyCode.Space, isRepeat: true));
        game.Advance(500);
        Assert.That((key.IsDown, key.JustDown, Math.Round(key.Duration)), Is.EqualTo((true, false, 500.0)));

        game.KeyUp(KeyCode.Space);
        Assert.That((key.IsUp, key.JustUp, key.Duration), Is.EqualTo((true, true, 0.0)));
    }

    [Test]
    public void StuckKeysAreReleasedWhenFocusIsLost()
    {
        using var game = Games.With();
        var input = game.Scene.Input;
        var released = new List<KeyCode>();
        input.Keyboard.KeyUp += e => released.Add(e.Code);
        game.Send(PlatformEvent.PointerDown(default));
        game.KeyDown(KeyCode.Right);

        game.LoseFocus();
        game.GainFocus();

        Assert.That((input.Keyboard[KeyCode.Right].IsDown, input.ActivePointer.IsDown), Is.EqualTo((false, false)));
        Assert.That(released, Is.EqualTo(new[] { KeyCode.Right }));
    }

    [Test]
    public void StuckKeysAreNotLeftByAPause([Values] bool wholeGame)
    {
        using var game = Games.With();
        var scene = game.Scene;
        game.KeyDown(KeyCode.Right);

        (wholeGame ? game.Game.Pause : (Action)(() => scene.Scenes.Pause()))();
        game.KeyUp(KeyCode.Right);
        (wholeGame ? game.Game.Resume : (Action)(() => scene.Scenes.Resume()))();
        game.Step();

        Assert.That(scene.Input.Keyboard[KeyCode.Right].IsDown, Is.False);
    }

    [Test]
    public void PressDuringAPauseRaisesNothingAndIsOldNewsAfterIt()
    {
        int seen = 0;
        using var game = Games.With(new State { FixedUpdate = (s, _) => seen += s.Input.Keyboard[KeyCode.A].JustDown ? 1 : 0 });
        game.Scene.Input.Keyboard.KeyDown += _ => seen++;

        game.Game.Pause();
        game.KeyDown(KeyCode.A);
        game.Game.Resume();
        game.Step(3);

        Assert.That((seen, game.Scene.Input.Keyboard[KeyCode.A].IsDown), Is.EqualTo((0, true)));
    }

    [Test]
    public void ReleaseDuringAPauseIsRaisedOnceAfterItIfItsPressWas()
    {
        using var game = Games.With();
        var input = game.Scene.Input;
        var log = new List<string>();
        input.Keyboard.KeyUp += e => log.Add($"{e.Code}");
        input.Keyboard[KeyCode.A].Up += _ => log.Add("own");
        input.Gamepads.ButtonUp += e => log.Add($"{e.Button}");
        input.Actions.Bind("walk", KeyCode.A).Released += _ => log.Add("walk");
        game.ConnectGamepad();
        game.KeyDown(KeyCode.A);
        game.KeyDown(KeyCode.B);
        game.ButtonDown(GamepadButton.South);

        game.Game.Pause();
        game.KeyUp(KeyCode.A);
        game.ButtonUp(GamepadButton.South);
        game.Press(KeyCode.C);
        Assert.That(log, Is.Empty);

        for (int round = 0; round < 2; round++)
        {
            game.Game.Resume();
            game.Step(2);
            game.Game.Pause();
            game.Step();
        }

        Assert.That(log, Is.EqualTo(["own", "A", "South", "walk"]));
    }

    [Test]
    public void LostTapsInsideOneFrameAreSeen()
    {
        using var game = Games.With();
        var key = game.Scene.Input.Keyboard[KeyCode.Space];

        game.Game.Step(16, PlatformEvent.KeyDown(KeyCode.Space), PlatformEvent.KeyUp(KeyCode.Space));
        Assert.That((key.JustDown, key.JustUp, key.IsDown), Is.EqualTo((true, true, false)));

        game.Step();
        Assert.That(key.JustDown, Is.False);
    }

    [Test]
    public void LostTapsOfTwoClicksInOneFrameGiveTwoEvents()
    {
        using var game = Games.With();
        var clicks = new List<Vector2>();
        game.Scene.Input.PointerDown += e => clicks.Add(e.Position);
        Vector2 first = new(1, 2);
        Vector2 second = new(30, 40);

        game.Game.Step(
            16, PlatformEvent.PointerDown(first),
            PlatformEvent.PointerUp(first), PlatformEvent.PointerDown(second), PlatformEvent.PointerUp(second));

        Assert.That(clicks, Is.EqualTo(new[] { first, second }));
    }

    [Test]
    public void LostTapsReachAFixedUpdateExactlyOnce([Values(0, 1, 3)] int stepsInThatFrame)
    {
        int steps = 0;
        int seenInSteps = 0;
        int seenInUpdates = 0;
        using var game = Games.With(
            new State
            {
                FixedUpdate = (s, _) =>
                    (steps, seenInSteps) = (steps + 1, seenInSteps + (s.Input.Keyboard[KeyCode.Space].JustDown ? 1 : 0)),
                Update = (s, _) => seenInUpdates += s.Input.Keyboard[KeyCode.Space].JustDown ? 1 : 0,
            },
            new() { FixedStepRate = 50 });

        game.Game.Step(20 * stepsInThatFrame + 1, PlatformEvent.KeyDown(KeyCode.Space), PlatformEvent.KeyUp(KeyCode.Space));
        Assert.That(steps, Is.EqualTo(stepsInThatFrame));

        game.Step(10);
        Assert.That((seenInSteps, seenInUpdates), Is.EqualTo((1, 1)));
    }

    [Test]
    public void NewSceneKnowsWhatIsHeldButNotThePressThatStartedIt()
    {
        int starts = 0;
        using var game = Games.With(new State
        {
            Create = _ => starts++,
            Update = (s, _) =>
            {
                if (s.Input.Keyboard[KeyCode.R].JustDown)
                    s.Scenes.Restart();
            },
        });
        game.MoveMouse(12, 34);

        game.KeyDown(KeyCode.R);
        game.Step(5);

        Assert.That((starts, game.Scene.Input.Keyboard[KeyCode.R].IsDown, game.Scene.Input.ActivePointer.X), Is.EqualTo((2, true, 12f)));
    }

    [Test]
    public void PointerEventIsASnapshotWithModifiersAndWorldPosition()
    {
        using var game = Games.With();
        PointerEvent seen = default;
        game.Scene.Cameras.Main.SetScroll(1000, 0).SetZoom(2);
        game.Scene.Input.PointerDown += e => seen = e;

        game.KeyDown(KeyCode.RightShift);
        game.Click(600, 300, PointerButton.Right);
        game.MoveMouse(0, 0);

        Assert.That(
            (seen.Button, seen.Modifiers, seen.Position), Is.EqualTo((PointerButton.Right, KeyModifiers.Shift, new Vector2(600, 300))));
        Assert.That(seen.WorldPosition, Near.To(1500, 300));
        Assert.That(seen.Pointer.WorldPosition, Near.To(1200, 150));
    }

    [Test]
    public void WheelAddsUpWithinAFrame()
    {
        using var game = Games.With();
        var pointer = game.Scene.Input.MousePointer;

        game.Game.Step(16, PlatformEvent.Wheel(default, new(0, 1)), PlatformEvent.Wheel(default, new(-1, 2)));
        Assert.That(pointer.WheelDelta, Is.EqualTo(new Vector2(-1, 3)));

        game.Step();
        Assert.That(pointer.WheelDelta, Is.EqualTo(Vector2.Zero));
    }

    [Test]
    public void GamesOwnInputShowsAFixedStepEachTapOnce([Values(20, 60, 240)] int rate)
    {
        int seen = 0;
        using var game = Games.With(new State { FixedUpdate = (s, _) => seen += s.Game.Input.Keyboard[KeyCode.A].JustDown ? 1 : 0 });
        game.FrameRate = rate;

        game.Press(KeyCode.A);
        game.Advance(200);

        Assert.That(seen, Is.EqualTo(1));
    }

    [Test]
    public void TapWhileTimeIsFrozenIsNotKeptForLater()
    {
        int seen = 0;
        using var game = Games.With(new State { FixedUpdate = (s, _) => seen += s.Input.Keyboard[KeyCode.A].JustDown ? 1 : 0 });

        game.Scene.TimeScale = 0;
        game.Press(KeyCode.A);
        game.Scene.TimeScale = 1;
        game.Step(3);

        Assert.That(seen, Is.Zero);
    }
}
