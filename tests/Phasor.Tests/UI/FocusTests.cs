using Phasor.UI;

namespace Phasor.Tests;

public sealed class FocusTests : UITest
{
    [Test]
    public void DirectionsFollowAGridAndTabFollowsItsOrder()
    {
        var cells = Buttons(6);
        Add.Grid(3, cells).Focus();

        Press(KeyCode.Right, KeyCode.Down, KeyCode.Right, KeyCode.Right);
        Assert.That(Focused, Is.SameAs(cells[5]));
        Press(KeyCode.Tab);
        Assert.That(Focused, Is.SameAs(cells[0]));
        Chord(KeyCode.LeftShift, KeyCode.Tab, KeyCode.Tab);

        Assert.That(Focused, Is.SameAs(cells[4]));
    }

    [Test]
    public void TouchButtonsThatFeedTheUIActionsWorkAMenu()
    {
        var rows = Buttons(4);
        List<string> clicked = [];
        Array.ForEach(rows, row => row.Click += _ => clicked.Add(row.Text));
        Add.Column(rows).Focus();
        var down = Add.TouchButton("v", UIActions.Down).SetAnchor(Anchor.BottomLeft);
        var accept = Shown(Add.TouchButton("A", UIActions.Accept).SetAnchor(Anchor.BottomRight));

        Game.Tap(down);
        Game.Tap(accept);
        Game.Advance(1000);

        Assert.That(clicked, Is.EqualTo(["1"]));
        Assert.That(Focused, Is.SameAs(rows[1]));
    }

    [Test]
    public void AHeldStickRepeatsAtAnyFrameRateAndStopsAtTheEnd([Values(30, 60, 144)] int rate)
    {
        var rows = Buttons(10);
        Add.Column(rows).Focus();
        Game.FrameRate = rate;

        Game.Hold(GamepadAxis.LeftY, 1, 630);
        Assert.That(Focused, Is.SameAs(rows[4]));
        Game.Step();
        Game.Hold(GamepadButton.DpadDown, 3000);

        Assert.That(Focused, Is.SameAs(rows[9]));
    }

    [Test]
    public void ANeighbourOverridesAndWhatIsDisabledIsSkipped()
    {
        var rows = Buttons(4);
        rows[1].Enabled = false;
        rows[2].SetFocusNeighbor(UICommand.Right, rows[0]);
        Add.Column(rows).Focus();

        Press(KeyCode.Down);
        Assert.That(Focused, Is.SameAs(rows[2]));
        Press(KeyCode.Right);

        Assert.That(Focused, Is.SameAs(rows[0]));
    }

    [Test]
    public void TheRingIsOnlyForKeysAndGamepads()
    {
        var button = Add.Button("a");
        button.Focus();
        bool HasRing() => button.States.HasFlag(WidgetStates.Focus);

        Game.Click(button);
        Assert.That(HasRing(), Is.False);
        Game.Press(GamepadButton.DpadDown);
        Assert.That(HasRing());
        Game.Tap(button);

        Assert.That((HasRing(), button.HasFocus), Is.EqualTo((false, true)));
    }

    [Test]
    public void AClickOnAHudLeavesTheKeysToTheGameAndSoDoesAMenuThatCloses()
    {
        int jumps = 0;
        int clicks = 0;
        Scene.Input.Actions.Bind("jump", KeyCode.Space).Pressed += _ => jumps++;
        Game.Click(Add.Button("hud", () => clicks++).SetAnchor(Anchor.TopRight));
        Press(KeyCode.Space);
        Assert.That((jumps, clicks), Is.EqualTo((1, 1)));

        var menu = Add.Panel(Buttons(2));
        menu.Focus();
        Press(KeyCode.Space);
        menu.Visible = false;
        Press(KeyCode.Space);

        Assert.That((jumps, clicks, Focused), Is.EqualTo((2, 1, (Widget?)null)));
    }

    [Test]
    public void DestroyingTheFocusedButtonInItsHandlerPassesTheFocusOn()
    {
        var rows = Buttons(3);
        rows[1].Click += e => e.Widget.Destroy();
        Add.Column(rows).Focus();

        Press(KeyCode.Down, KeyCode.Enter);

        Assert.That(Focused, Is.SameAs(rows[0]).Or.SameAs(rows[2]));
    }

    [Test]
    public void AcceptCanBeRebound()
    {
        int clicks = 0;
        Add.Button("a", () => clicks++).Focus();
        Scene.Input.Actions.Bind(UIActions.Accept, KeyCode.E, GamepadButton.East);

        Press(KeyCode.Enter, KeyCode.E);
        Game.Press(GamepadButton.South);
        Game.Press(GamepadButton.East);

        Assert.That(clicks, Is.EqualTo(2));
    }

    [Test]
    public void CancelBubblesToTheSceneAndOtherwiseReachesTheGame()
    {
        List<string> log = [];
        var panel = Add.Panel(Add.Button("a"));
        panel.Focus();
        Scene.Input.Keyboard.KeyDown += _ => log.Add("game");
        Press(KeyCode.Escape);
        Scene.UI.Canceled += _ => log.Add("scene");
        Press(KeyCode.Escape);
        panel.Canceled += _ => log.Add("panel");
        Press(KeyCode.Escape);

        Assert.That(log, Is.EqualTo(["game", "scene", "panel"]));
    }

    [Test]
    public void ADialogTrapsTheFocusGivesItsAnswerAndGivesTheFocusBack()
    {
        int? answer = -1;
        var rows = Buttons(2);
        rows[1].Click += async _ => answer = await Scene.UI.ShowDialog("Sure?", "", "Yes", "No");
        Add.Column(rows).Focus();

        Press(KeyCode.Down, KeyCode.Enter, KeyCode.Up, KeyCode.Tab, KeyCode.Tab, KeyCode.Tab, KeyCode.Enter);
        Game.Step(2);
        Assert.That((answer, Focused), Is.EqualTo(((int?)1, rows[1])));
        Press(KeyCode.Enter, KeyCode.Escape);
        Game.Step(2);

        Assert.That((answer, Focused), Is.EqualTo(((int?)null, rows[1])));
    }

    [Test]
    public void WhatWidgetsTakeNeverReachesTheGameOrTheScenesBelow()
    {
        List<string> heard = [];
        var below = Scene.Input;
        Game.Scenes.Launch(() => new Hud());
        Game.Step();
        var hud = Game.Scenes.Get<Hud>();
        foreach (var input in new[] { below, hud.Input })
        {
            input.PointerDown += _ => heard.Add("down");
            input.Wheel += _ => heard.Add("wheel");
            input.Gestures.Tap += _ => heard.Add("tap");
            input.Keyboard.KeyDown += _ => heard.Add("key");
            input.Gamepads.ButtonDown += _ => heard.Add("button");
        }

        var point = Game.PointOn(Game.Get<Button>());
        Game.Tap(point.X, point.Y);
        Game.TurnWheel(point.X, point.Y, 1);
        Game.MouseDown(point);
        Game.KeyDown(KeyCode.Down);
        Game.MoveAxis(GamepadAxis.LeftX, 1);

        Assert.That(heard, Is.Empty);
        Assert.That(new[] { below, hud.Input }.Select(Held), Has.All.EqualTo((false, false, Vector2.Zero)));
        static (bool, bool, Vector2) Held(InputManager input) =>
            (input.MousePointer.IsDown, input.Keyboard[KeyCode.Down].IsDown, input.Gamepads[0].LeftStick);
    }

    [Test]
    public void TheFocusStaysInItsMenuAndComesBackToAListThatWasEmpty()
    {
        Add.Button("hud").SetAnchor(Anchor.Bottom);
        Add.Button("world").SetFixedToScreen(false).SetPosition(400, 2000);
        var list = Add.ListView(50, 30, () => Add.Button(), (row, index) => row.Text = $"{index}");
        Add.Panel(list).SetAnchor(Anchor.Center);
        list.FocusItem(49);
        Game.Advance(500);

        list.FocusItem(0);
        Press(KeyCode.Up, KeyCode.Tab);
        Assert.That(list.IndexOf(Focused!), Is.Zero);
        list.Count = 0;
        Game.Step(2);
        list.Count = 9;
        Game.Step();
        Press(KeyCode.Down);

        Assert.That(list.IndexOf(Focused!), Is.InRange(0, 8));
    }

    [Test]
    public void AChatBoxKeepsItsKeysFromScenesAboveAndGivesWayToTheirFieldsAndToEscape()
    {
        int jumps = 0;
        var chat = Add.TextField().SetAnchor(Anchor.Bottom);
        Game.Scenes.Launch(() => new Hud());
        Game.Step();
        var above = Game.Scenes.Get<Hud>();
        above.UI.ClearFocus();
        above.Input.Actions.Bind("jump", KeyCode.J).Pressed += _ => jumps++;
        chat.Focus();
        Game.Step();

        Press(KeyCode.J, KeyCode.Escape, KeyCode.J);
        Assert.That((chat.Value, jumps), Is.EqualTo(("j", 1)));
        Game.Click(chat);
        Game.Click(above.Add.TextField().SetAnchor(Anchor.Center));

        Assert.That(chat.HasFocus, Is.False);
    }

    private sealed class Hud : Scene
    {
        protected override void Create() => Add.Panel(Add.Button("a")).Focus();
    }
}
