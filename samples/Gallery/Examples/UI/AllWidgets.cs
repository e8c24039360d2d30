using Phasor.Audio;

namespace Gallery;

/// <param name="theme">Null loads the pixel-art one.</param>
public sealed class AllWidgets(Theme? theme) : Scene
{
    protected override void Preload()
    {
        Load.SpriteSheet("pixel-skin", "pixel-skin.png", new() { FrameWidth = 10 });
        Load.Audio("click", "sounds/chime.wav");
        Load.Theme("pixel", "pixel-theme.json");
        Load.Image("ruby", "gems/ruby.png");
    }

    protected override void Create()
    {
        Textures["pixel-skin"].Filter = TextureFilter.Nearest;
        this.UI.Theme = theme ?? Cache.Themes["pixel"];
        Cameras.Main.Background = theme is null ? 0x3f6b4a : theme == Theme.Light ? 0xdde2ee : Palette.Night;

        var levels = Add.ListView(100_000, 32, () => Add.Button(), (button, index) => button.SetText($"Level {index + 1:N0}"));
        levels.Activated += e => this.UI.ShowToast($"You chose level {e.Value + 1}.");
        var side = Add.Panel(Add.Label("100,000 rows").SetVariant("muted"), levels.SetGrow()).SetWidth(210);
        var tabs = Add.Tabs(("Options", Options()), ("Buttons", Buttons()), ("Text", Texts()));
        var screen = Add.Row(Add.Panel(tabs.SetGrow()).SetGrow().SetWidth(400), side).SetAlignItems(Align.Stretch).SetGap(16);
        screen.SetAnchor(Anchor.Fill, margin: 16).Focus();
    }

    private ScrollView Options()
    {
        var progress = Add.ProgressBar(60, max: 100);
        var volume = Add.Slider(0, 100, value: 60, step: 5);
        volume.Changed += e => progress.Value = e.Value;
        var difficulty = Add.RadioGroup(["Easy", "Normal", "Hard"], value: 1).SetGap(20);
        difficulty.Layout.Direction = FlexDirection.Row;
        return Add.ScrollView(Add.Form(
            ("Name", Add.TextField(placeholder: "Your name")),
            ("Volume", volume),
            ("Level", progress),
            ("Window", Add.DropDown(["Windowed", "Borderless", "Full screen"])),
            ("Lives", Add.Stepper(1, 9, value: 3)),
            ("Difficulty", difficulty),
            ("Extras", Add.Row(Add.CheckBox("Subtitles", true), Add.CheckBox("Rumble"), Add.CheckBox("HDR").SetEnabled(false)).SetGap(20)),
            ("Profile", Add.Row(Add.Button("Save").SetVariant("primary"), Add.Button("Reset"), Add.Button("Share").SetEnabled(false)))));
    }

    private Box Buttons()
    {
        var more = Add.Button("Menu");
        more.Click += _ => this.UI.ShowMenu(
            more, new("Copy"), new("Paste") { Enabled = false }, MenuItem.Separator, new("Show hints") { Checked = true });
        var erase = Add.Button("Dialog").SetVariant("danger");
        erase.Click += async _ =>
        {
            if (await this.UI.ShowDialog("Delete this save?", "Twelve hours of play will be gone for good.", "Keep", "Delete") == 1)
                this.UI.ShowToast("The save is gone.").SetVariant("danger");
        };
        var grid = Add.Grid(
            3,
            Add.Button("Primary").SetVariant("primary"), Add.Button("Flat").SetVariant("flat"), Add.ToggleButton("Toggle"),
            Add.Button("Icon", icon: Add.Image(0, 0, "ruby").SetHeight(22)), Add.Button("Tooltip").SetTooltip("It waits a moment."),
            Add.Button("Toast", () => this.UI.ShowToast("Saved.")), more, erase, Add.Button("Disabled").SetEnabled(false));
        var slots = Add.Row([Add.Slot(Add.Image(0, 0, "ruby").SetWidth(40)), .. Enumerable.Range(0, 5).Select(_ => Add.Slot())]);
        return Add.Column(grid.SetMargin(new(4, 0)), Add.Separator(), Add.Label("Drag the gem.").SetVariant("muted"), slots);
    }

    private Box Texts() => Add.Column(
        Add.Label("A title").SetVariant("title"),
        Add.Label("A label wraps to the width that its layout gives it, and the layout follows the height that it then has."),
        Add.RichLabel("A rich one has [b]bold[/b], [color=#e0682a]colour[/color] and [wave]waves[/wave]."),
        Add.TextField("A field can have many lines.\nSelect, copy, paste and undo in it.", lines: 5));
}
