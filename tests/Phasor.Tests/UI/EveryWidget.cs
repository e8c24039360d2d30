using Phasor.UI;

namespace Phasor.Tests;

/// <summary>A screen with each kind of widget. It needs an action "jump".</summary>
internal static class EveryWidget
{
    public static Panel AddTo(Scene scene)
    {
        var add = scene.Add;
        var menu = add.Button("Menu").SetTooltip("A hint");
        menu.Click += _ => scene.UI.ShowMenu(menu, new("One"), MenuItem.Separator, new("Two") { Enabled = false }, new("Three"));
        var password = add.TextField("secret");
        password.IsPassword = true;
        var form = add.Form(
            ("Name", add.TextField("abc שלום 👩‍👩‍👧 é")),
            ("Secret", password),
            ("Volume", add.Row(add.Slider(0, 10, 5, 1).SetGrow(), add.Button("Mute"))),
            ("Lives", add.Row(add.Button("?"), add.Stepper(1, 9))),
            ("Mode", add.DropDown([.. Enumerable.Range(1, 30).Select(n => $"Mode {n}")])),
            ("Jump", add.Row(add.KeyBinding("jump"), add.KeyBinding("jump", InputDevice.Gamepad))),
            ("Notes", add.TextField("one\ntwo", lines: 3)));
        var buttons = add.Row(
            add.Button("Dialog", () => scene.UI.ShowDialog("Title", "Message", "Yes", "No")),
            add.Button("Toast", () => scene.UI.ShowToast("Done")), menu, add.ToggleButton("Toggle"), add.Button("Off").SetEnabled(false));
        var slots = add.Grid(3, [.. Enumerable.Range(0, 5).Select(i => add.Slot(i < 2 ? add.Image(0, 0, "box") : null, i))]);
        var list = add.ListView(12, 30, () => add.Button(), (row, index) => row.Text = $"Row {index}", columns: 2).SetHeight(90);
        var tabs = add.Tabs(("A", add.RadioGroup(["x", "y"])), ("B", add.CheckBox("Check")));
        var story = add.ScrollView(add.RichLabel("[b]Long[/b] ago,\nfar\naway,\nthere\nwas\na tale.")).SetHeight(50);
        var strip = add.ScrollView(ScrollDirection.Horizontal, [.. Enumerable.Range(0, 9).Select(i => add.Button($"Card {i}"))]);
        var columns = add.Row(add.ScrollView(form).SetGrow().SetHeight(260), add.Column(slots, list, tabs, story).SetWidth(220));
        add.TouchStick("jump", null).SetSize(60, 60).SetAnchor(Anchor.BottomLeft);
        add.TouchButton("A", "jump").SetSize(50, 50).SetAnchor(Anchor.BottomRight);
        return add.Panel(buttons, columns, strip, add.ProgressBar(0.5f)).SetWidth(660).SetAnchor(Anchor.Center);
    }
}
