namespace Gallery;

/// <summary>Lists the examples, with a field to search them.</summary>
public sealed class Menu : Scene
{
    private const int Columns = 5;

    protected override void Create()
    {
        var about = Add.Label();
        about.Style = new() { TextColor = Palette.Amber };
        var entries = Example.All.Select(example => (Example: example, Button: AddEntry(example, about))).ToList();
        var search = Add.TextField(placeholder: "Search");
        search.Changed += e => entries.ForEach(entry => entry.Button.Visible = Mentions(entry.Example, e.Value));
        search.Submitted += _ => entries.Find(entry => entry.Button.Visible).Button?.Press();

        var title = Add.Text(0, 0, "Phasor Gallery", new() { Size = 30 }).SetTint(Palette.Sky, Palette.Rose, Palette.Sky, Palette.Rose);
        var header = Add.Row(title, Add.Spacer(), Add.Label("Escape comes back here.").SetVariant("muted"), search).SetGap(16);
        var grid = Add.Grid(Columns, [.. entries.Select(entry => entry.Button)]).SetGap(4, 0);
        Add.Column(header, Add.ScrollView(grid).SetGrow(), about).SetAnchor(Anchor.Fill, margin: new(12, 20));
        grid.Focus();
    }

    private static bool Mentions(Example example, string words) =>
        $"{example.Name} {example.About}".Contains(words.Trim(), StringComparison.OrdinalIgnoreCase);

    private Button AddEntry(Example example, Label about)
    {
        var button = Add.Button(example.Name, () => Scenes.Start(example.Make)).SetVariant("flat").SetJustify(Justify.Start);
        button.Style = new() { FontSize = 14, MinHeight = 26, Padding = new(0, 10) };
        button.PointerOver += _ => about.Text = example.About;
        button.FocusGained += _ => about.Text = example.About;
        return button;
    }
}
