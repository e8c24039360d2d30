using Phasor.Platform;
using Phasor.UI;

namespace Phasor.Tests;

public sealed class WidgetTests : UITest
{
    [Test]
    public void EachDevicePressesAButtonOnceAndNoneADisabledOne([Values] bool isEnabled)
    {
        int clicks = 0;
        var button = Add.Button("a", () => clicks++);
        button.Focus();
        Add.Column(button).Enabled = isEnabled;

        Game.Click(button);
        Game.Tap(button);
        Game.Press(KeyCode.Enter);
        Game.Hold(GamepadButton.South, 1000);
        Game.DragTo(button, new(500, 500), 3);

        Assert.That(clicks, Is.EqualTo(isEnabled ? 4 : 0));
    }

    [Test]
    public void ASliderTakesStepsExactlyAndReportsOnlyThePlayer()
    {
        List<float> values = [];
        var slider = Add.Slider(0, 1, step: 0.1f).SetWidth(220);
        slider.Changed += e => values.Add(e.Value);
        slider.Focus();

        Press(KeyCode.Right, KeyCode.Right, KeyCode.Right);
        slider.Value = 0;
        Game.Drag(new(150, 10), new(700, 300));

        Assert.That(values, Is.EqualTo([0.1f, 0.2f, 0.3f, 0.7f, 1f]));
    }

    [Test]
    public void ASliderThatScalesTheUIHoldsStillAndCommitsOnce()
    {
        List<float> changes = [];
        List<float> commits = [];
        var slider = Add.Slider(0.5f, 2, 1, step: 0.25f).SetAnchor(Anchor.Center);
        slider.Changed += e => changes.Add(Game.Game.UI.Scale = e.Value);
        slider.Committed += e => commits.Add(e.Value);

        Game.Drag(Game.PointOn(slider) + new Vector2(70, 0), Game.PointOn(slider) + new Vector2(73, 0), frames: 6);

        Assert.That(changes, Is.EqualTo([2f]).And.EqualTo(commits));
    }

    [Test]
    public void APressThatTheGamesPauseCutsShortDoesNothing()
    {
        int clicks = 0;
        Game.MouseDown(Game.PointOn(Add.Button("a", () => clicks++)));

        Game.Game.Pause();
        Game.MouseUp(10, 10);
        Game.Game.Resume();
        Game.Step();

        Assert.That(clicks, Is.Zero);
    }

    [Test]
    public void SlotsAndDropDownsKeepTheirSizeWhateverTheyShow()
    {
        var full = Add.Slot(Add.Image(0, 0, "box").SetScale(5));
        var empty = Add.Slot();
        var dropDown = Add.DropDown(["a", "a very much longer option than the other"]);
        Shown(Add.Row(full, empty, dropDown));
        float width = dropDown.Width;

        dropDown.Value = 1;

        Assert.That((full.Size, full.GetBounds().Contains(full.Content!.GetBounds())), Is.EqualTo((empty.Size, true)));
        Assert.That((Shown(dropDown).Width, dropDown.TextObject.Overflows), Is.EqualTo((width, false)));
    }

    [Test]
    public void ASwipeOverASliderScrollsItsViewWithInertiaAndPressesNothing()
    {
        int clicks = 0;
        var slider = Add.Slider(0, 1, 0.5f);
        var view = Shown(Add.ScrollView([Add.Button("a", () => clicks++).SetHeight(150), slider, .. Buttons(40)]).SetSize(200, 300));

        Game.Swipe(new(30, 175), new(30, 75));
        double released = view.ScrollY;
        Game.Advance(2000);
        Assert.That((released >= 100, view.ScrollY > released + 150, slider.Value), Is.EqualTo((true, true, 0.5f)));

        view.ScrollY = 0;
        Game.Step();
        Game.Swipe(new(30, 120), new(30, 60));
        Assert.That(clicks, Is.Zero);
    }

    [Test]
    public void TheWheelAndTheBarScrollAndAnInnerViewAtItsEndPassesTheWheelOn()
    {
        var inner = Add.ScrollView(Buttons(4)).SetHeight(100).SetLayout(layout => layout.Shrink = 0);
        var outer = Shown(Add.ScrollView([inner, .. Buttons(20)]).SetSize(200, 300));

        Game.TurnWheel(50, 50, 5);
        Game.TurnWheel(50, 50, 1);
        Game.Advance(500);
        Assert.That((inner.ScrollY, outer.ScrollY), Is.EqualTo((inner.MaxScrollY, 48.0)));
        Game.Drag(new(195, 40), new(195, 500), 2);

        Assert.That(outer.ScrollY, Is.EqualTo(outer.MaxScrollY).And.Positive);
    }

    [Test]
    public void AListOfAMillionRowsMakesOnlyThoseInViewAndKeepsThemExact()
    {
        int made = 0;
        int chosen = -1;
        var list = Add.ListView(1_000_000, 31, () => Add.Button($"{made++}"), (row, index) => row.Text = $"Row {index}").SetHeight(200);
        list.Activated += e => chosen = e.Value;

        list.FocusItem(999_990);
        Game.Hold(KeyCode.Down, 2000);
        Game.Advance(500);
        Press(KeyCode.Up, KeyCode.Enter);

        Assert.That((chosen, made < 20), Is.EqualTo((999_998, true)));
        Assert.That(Game.GetText("Row 999999").GetBounds().Y - Game.GetText("Row 999998").GetBounds().Y, Is.EqualTo(39));
        list.Count = 3;
        Game.Step(2);
        Assert.That(list.IndexOf(Focused!), Is.InRange(0, 2));
    }

    [Test]
    public void ADropDownOpensOnItsChoiceAndTheFocusComesBack()
    {
        List<int> chosen = [];
        var dropDown = Add.DropDown([.. Enumerable.Range(0, 50).Select(n => $"Option {n}")], value: 40).SetAnchor(Anchor.Bottom);
        dropDown.Changed += e => chosen.Add(e.Value);
        dropDown.Focus();

        Press(KeyCode.Enter, KeyCode.Down, KeyCode.Enter, KeyCode.Enter, KeyCode.Down, KeyCode.Escape);
        Game.Tap(dropDown);
        Game.Tap(Game.GetText("Option 39"));
        Game.Click(dropDown);
        Game.Click(5, 5);

        Assert.That(chosen, Is.EqualTo([41, 39]));
        Assert.That((dropDown.Text, dropDown.HasFocus, Scene.UI.HasPopup), Is.EqualTo(("Option 39", true, false)));
    }

    [Test]
    public void RadioButtonsSteppersAndTabsChoose()
    {
        var radios = Add.RadioGroup(["a", "b"]);
        var stepper = Add.Stepper(["x", "y", "z"]);
        var tabs = Add.Tabs(("One", radios), ("Two", stepper));
        tabs.Focus();
        var size = tabs.Size;

        Press(KeyCode.Down, KeyCode.Down, KeyCode.Space);
        Game.Press(GamepadButton.RightShoulder);
        Press(KeyCode.Down, KeyCode.Left);

        Assert.That((radios.Value, tabs.Value, stepper.Value, radios.Visible, tabs.Size), Is.EqualTo((1, 1, 2f, false, size)));
        Assert.That(Game.GetText("z").Visible);
    }

    [Test]
    public void ATooltipWaitsAndAMenuComesByRightClickLongTouchOrGamepad()
    {
        int asked = 0;
        var button = Add.Button("a").SetTooltip("Hint");
        bool ShowsHint() => Game.FindAll<Label>(label => label is { Text: "Hint", Visible: true }).Count > 0;
        Game.MoveMouse(button);
        Assert.That(ShowsHint(), Is.False);
        Game.Advance(600);
        Assert.That(ShowsHint());

        button.MenuRequested += _ => asked++;
        button.Click += _ => Assert.Fail("It was pressed.");
        Game.Click(button, PointerButton.Right);
        Game.TouchDown(10, 10);
        Game.Advance(600);
        Game.TouchUp(10, 10);
        button.Focus();
        Game.Press(GamepadButton.West);

        Assert.That((asked, ShowsHint()), Is.EqualTo((3, false)));
    }

    [Test]
    public void AToastGoesByItselfAlsoInAFrozenScene()
    {
        Scene.TimeScale = 0;
        var toast = Scene.UI.ShowToast("Saved", 1000);

        Game.Advance(900);
        Assert.That(toast.Alpha, Is.EqualTo(1));
        Game.Advance(400);

        Assert.That((toast.IsDestroyed, toast.Gone.Outcome), Is.EqualTo((true, (bool?)true)));
    }

    [Test]
    public void SlotsSwapByPointerAndByGamepadUnlessOneRefuses()
    {
        Slot[] slots = [Add.Slot(Add.Image(0, 0, "box"), "sword"), Add.Slot(Add.Image(0, 0, "box"), "bread"), Add.Slot()];
        slots[2].Accepts = from => from.Item is "sword";
        Add.Row(slots).Focus();
        object?[] Items() => [.. slots.Select(slot => slot.Item)];

        Game.DragOnto(slots[0], slots[1], 3);
        Game.DragOnto(slots[0], slots[2], 3);
        Assert.That(Items(), Is.EqualTo(new[] { "bread", "sword", null }));
        foreach (var button in new[] { GamepadButton.DpadRight, GamepadButton.South, GamepadButton.DpadRight, GamepadButton.South })
            Game.Press(button);
        Press(KeyCode.Enter, KeyCode.Left, KeyCode.Escape);

        Assert.That(Items(), Is.EqualTo(new[] { "bread", null, "sword" }));
        Assert.That(slots.Select(slot => slot.Content?.Visible), Is.EqualTo(new bool?[] { true, null, true }));
    }

    [Test]
    public void DestroyingWhatIsDraggedEndsTheDrag([Values] bool wholeSlot)
    {
        var from = Add.Slot(Add.Image(0, 0, "box"), "sword");
        var to = Add.Slot();
        Shown(Add.Row(from, to));
        var end = Game.PointOn(to);
        Game.MouseDown(Game.PointOn(from));
        Game.MoveMouse(end);

        (wholeSlot ? from : from.Content!).Destroy();
        Game.MouseUp(end);

        Assert.That((to.Item, from.IsCarried, Scene.Children.Count), Is.EqualTo(((object?)null, false, 1)));
    }

    [Test]
    public void AKeyBindingButtonSwapsAConflictAndTakesAStickWithoutMovingTheFocus()
    {
        var actions = Scene.Input.Actions;
        actions.Bind("jump", KeyCode.Space, GamepadButton.South).Pressed += _ => Assert.Fail("It fired.");
        actions.Bind("fire", KeyCode.F);
        var key = Add.KeyBinding("jump");
        var pad = Add.KeyBinding("jump", InputDevice.Gamepad);
        Add.Column(key, pad, Add.Button("below")).Focus();

        Press(KeyCode.Enter, KeyCode.Escape, KeyCode.Enter, KeyCode.F, KeyCode.Down, KeyCode.Enter);
        Game.MoveAxis(GamepadAxis.LeftY, 0.9f);
        Game.MoveAxis(GamepadAxis.LeftY, 1);

        Assert.That((key.Text, pad.Text, Focused), Is.EqualTo(("F", "Left Stick Down", pad)));
        Assert.That(actions["fire"].Bindings, Is.EqualTo(new InputBinding[] { KeyCode.Space }));
    }

    [Test]
    public void AKeyBindingButtonGivesNothingForASpareKey()
    {
        var actions = Scene.Input.Actions;
        actions.Bind("jump", KeyCode.J);
        actions.Bind("fire", KeyCode.F, KeyCode.G);
        Add.KeyBinding("jump").Focus();

        Press(KeyCode.Enter, KeyCode.G);

        Assert.That(actions["jump"].Bindings, Is.EqualTo(new InputBinding[] { KeyCode.G }));
        Assert.That(actions["fire"].Bindings, Is.EqualTo(new InputBinding[] { KeyCode.F }));
    }

    [Test]
    public void TouchControlsFeedActionsAndNeverStick()
    {
        var actions = Scene.Input.Actions;
        foreach (string name in new[] { "left", "right", "a", "b" })
            actions.Bind(name);
        int presses = 0;
        actions["a"].Pressed += _ => presses++;
        var stick = Add.TouchStick("left", "right").SetAnchor(Anchor.BottomLeft);
        Shown(Add.Row(Add.TouchButton("A", "a"), Add.TouchButton("B", "b")));

        Game.Send(PlatformEvent.PointerDown(new(30, 30)).By(PointerKind.Touch, 5));
        Game.Send(PlatformEvent.PointerUp(new(30, 30)).By(PointerKind.Touch, 5));
        Game.TouchDown(64, 536);
        Assert.That(presses, Is.EqualTo(1), "A tap within one frame counts.");
        Game.TouchMove(300, 536);
        Game.TouchDown(30, 30, finger: 1);
        Game.TouchMove(120, 30, finger: 1);
        Assert.That((actions.GetAxis("left", "right"), actions["a"].IsDown, actions["b"].IsDown), Is.EqualTo((1f, false, true)));

        stick.Destroy();
        Game.LoseFocus();
        Game.Step();
        Assert.That((actions["right"].Value, actions["b"].IsDown), Is.EqualTo((0f, false)));
    }

    [Test]
    public void AWidgetIgnoresTheCameraUnlessItIsInTheWorld()
    {
        int clicks = 0;
        var onScreen = Add.Button("screen", () => clicks++).SetSize(100, 40);
        var slider = Add.Slider().SetWidth(120).SetFixedToScreen(false).SetPosition(1000, 1000).SetAngle(90);
        Scene.Cameras.Main.SetZoom(2).CenterOn(1000, 1000);

        Game.Click(50, 20);
        Assert.That(Scene.Input.ActivePointer.WorldPosition, Is.EqualTo(new Vector2(825, 860)));
        Game.Click(380, 300 + 2 * 85);

        Assert.That((clicks, onScreen.ScreenBounds, slider.Value), Is.EqualTo((1, new Rectangle(0, 0, 100, 40), 0.75f)).Within(1e-3));
    }
}
