namespace Phasor.Tests;

[Category("Quick")]
public sealed class TestInputTests
{
    [Test]
    public void MouseButtonStaysDownUntilItIsLetGo()
    {
        using var game = Games.With();
        var mouse = game.Scene.Input.MousePointer;

        game.MouseDown(10, 20);
        game.Step(5);
        Assert.That((mouse.IsDown, mouse.Position), Is.EqualTo((true, new Vector2(10, 20))));

        game.MouseUp(30, 40);
        Assert.That((mouse.IsDown, mouse.Position), Is.EqualTo((false, new Vector2(30, 40))));
    }

    [Test]
    public void MouseMovesByAnAmountLockedOrNot([Values] bool locked)
    {
        using var game = Games.With();
        game.ResizeWindow(1600, 1200);
        game.MoveMouse(100, 100);
        game.Scene.Input.PointerLock = locked;

        game.MoveMouseBy(7, -3);

        Assert.That(game.Scene.Input.MousePointer.Movement, Near.To(7, -3));
    }

    [Test]
    public void GamepadIsHeldForThatLong()
    {
        using var game = Games.With();
        var pad = game.Scene.Input.Gamepads[0];
        int button = 0;
        int stick = 0;
        game.Game.PostUpdate += _ => (button, stick) = (button + (pad[GamepadButton.South].IsDown ? 1 : 0), stick + (int)pad.LeftStick.X);
        game.ConnectGamepad();

        game.Hold(GamepadButton.South, 500);
        game.Hold(GamepadAxis.LeftX, 1, 250);
        game.Step(5);

        Assert.That((button, stick), Is.EqualTo((30, 15)));
    }

    [Test]
    public void SwipeAndPinchAreSeenAsGestures()
    {
        using var game = Games.With();
        var swiped = Vector2.Zero;
        float scale = 1f;
        game.Scene.Input.Gestures.Swipe += e => swiped += e.Direction;
        game.Scene.Input.Gestures.Pinch += e => scale *= e.Scale;

        game.Swipe(new(300, 100), new(100, 100));
        game.Pinch(new(400, 300), 100, 250);

        Assert.That(swiped, Is.EqualTo(-Vector2.UnitX));
        Assert.That(scale, Is.EqualTo(2.5).Within(1e-3));
    }

    [Test]
    public void MouseCanLeaveAndTheWindowCanClose()
    {
        using var game = Games.With();
        var box = game.Scene.Add.Image(50, 50, "box");
        int outs = 0;
        box.PointerOut += _ => outs++;

        game.MoveMouse(box);
        game.MoveMouseOut();
        game.CloseWindow();

        Assert.That((outs, game.Game.ExitCode), Is.EqualTo((1, 0)));
    }

    [Test]
    public void TwoGamesOnTwoThreadsLoadAPngTakeAClickAndStep600Frames()
    {
        using var folder = new TempFolder();
        using var together = new Barrier(2);

        (float Width, int Clicks, float X, long Frames) Play(int size)
        {
            new PixelBuffer(size, size, Color.White).SavePng(folder[$"{size}/ship.png"]);
            using var game = Games.With(
                new State { Preload = s => s.Load.Image("ship", "ship.png"), Create = s => s.Add.Image(100, 100, "ship") },
                new() { Assets = new FileSource(folder[$"{size}"]) });
            var ship = game.Get<Image>();
            int clicks = 0;
            ship.Click += _ => clicks++;
            game.Click(ship);
            game.Game.PostUpdate += _ => ship.X += clicks * size;

            // In step, so that the two really overlap.
            for (int frames = 0; frames < 600 && together.SignalAndWait(TimeSpan.FromMinutes(1)); frames += 50)
                game.Step(50);
            return (ship.Width, clicks, ship.X, game.Game.Time.Frame);
        }

        var games = Array.ConvertAll([8, 16], size => Task.Factory.StartNew(() => Play(size), TaskCreationOptions.LongRunning));

        Assert.That(games.Select(game => game.Result), Is.EqualTo(new[] { (8f, 1, 4900f, 602L), (16f, 1, 9700f, 602L) }));
    }
}
