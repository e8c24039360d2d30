namespace Phasor.UI;

/// <summary>The keyboard that a gamepad types on. It repeats the field's text, since it may cover the field.</summary>
internal sealed class ScreenKeyboard : Popup
{
    // In graphemes. A longer text is shown by its end.
    private const int MostShown = 24;

    private readonly TextField _field;
    private readonly Label _preview;
    private readonly Box _keys;
    private readonly List<(Button Button, string Character)> _letters = [];
    private readonly Button _shift;
    private string? _shown;
    private int _page;

    public ScreenKeyboard(TextField field) : base(field, new Panel(field.Scene))
    {
        _field = field;
        _preview = new Label(Scene, "field", "").SetLayout(static layout => layout.MinWidth = 440);
        _preview.TextObject.MaxLines = 1;
        _keys = new Box(Scene).SetGap(4);
        _shift = Key("Shift", ShowCase);
        _shift.IsToggle = true;
        var commands = Row(_shift, Key("123#", TurnPage), Key("Space", () => Type(" ")).SetGrow(4), Key("Backspace", Erase));
        if (field.Lines > 1)
            commands.Add(Key("Enter", () => Type("\n")));
        commands.Add(Key("Done", Finish).SetVariant("primary"));
        Content.SetGap(4).SetPadding(10).Add(_preview.SetMargin(new(0, 0, 4, 0)), _keys, commands);
        Content.SetOrigin(0.5f, 1);
        ShowPage();
        _letters[Math.Min(10, _letters.Count - 1)].Button.Focus();
    }

    internal override bool OnButton(GamepadButton button)
    {
        Action? shortcut = button switch
        {
            GamepadButton.West => Erase,
            GamepadButton.North => () => Type(" "),
            GamepadButton.LeftStickPress => _shift.Press,
            GamepadButton.Start => Finish,
            _ => null,
        };
        shortcut?.Invoke();
        return shortcut is not null;
    }

    protected override void Refresh()
    {
        ShowText();

        // On a small screen it shrinks as a whole, since every key must show.
        var screen = UI.SafeArea.Inflate(-4, -4);
        var fit = screen.Size / Content.Size;
        Content.SetScale(Math.Clamp(MathF.Min(fit.X, fit.Y), 0, 1)).SetPosition(screen.Center.X, screen.Bottom);
    }

    private void ShowText()
    {
        if (ReferenceEquals(_shown, _field.ShownText))
            return;

        _shown = _field.ShownText;
        int[] edges = TextBoundaries.OfGraphemes(_shown);
        _preview.Text = (edges.Length > MostShown ? "…" + _shown[edges[^MostShown]..] : _shown).Replace('\n', '¶') + "|";
    }

    private Box Row(params ReadOnlySpan<GameObject> keys)
    {
        var row = new Box(Scene).SetGap(4);
        row.Layout.Direction = FlexDirection.Row;
        row.Layout.RightToLeft = false;
        row.Add(keys);
        return row;
    }

    private Button Key(string name, Action press)
    {
        var key = new Button(Scene, UI.Word(name)).SetGrow();
        key.Click += _ => press();
        return key;
    }

    private void ShowPage()
    {
        var pages = UI.Shared.KeyboardPages;
        _keys.Children.DestroyAll();
        _letters.Clear();
        foreach (string line in pages[_page % pages.Count].Split('\n'))
        {
            var row = _keys.Children.Add(Row());
            int[] edges = TextBoundaries.OfGraphemes(line);
            foreach (var (start, end) in edges.Zip(edges.Skip(1)))
            {
                var key = row.Children.Add(new Button(Scene, line[start..end])).SetGrow().SetPadding(0);
                key.Layout.Basis = 0;
                key.Click += _ => Type(key.Text);
                _letters.Add((key, key.Text));
            }
        }

        ShowCase();
    }

    private void TurnPage()
    {
        _page++;
        ShowPage();
    }

    private void ShowCase()
    {
        foreach (var (key, character) in _letters)
            key.Text = _shift.Value ? character.ToUpperInvariant() : character;
    }

    private void Type(string text)
    {
        _field.Insert(text, isTyped: true);
        _shift.Value = false;
        ShowCase();
    }

    private void Erase() => _field.Delete(isForward: false);

    private void Finish()
    {
        Destroy();
        _field.Submit();
    }
}
