namespace Phasor.UI;

/// <summary>
/// The look and sound of widgets. A few colours and sizes give every widget its look, and <see cref="WithStyle"/> changes any part.
/// Start from <see cref="Dark"/> or <see cref="Light"/>, and change it with <c>with</c>.
/// </summary>
/// <example><code>Game.UI.Theme = Theme.Dark with { Accent = 0xffc21a, CornerRadius = 10, FontSize = 18 };</code></example>
public sealed record Theme
{
    /// <summary>The dark theme, which is the default. It needs no asset.</summary>
    public static Theme Dark { get; } = new();

    /// <summary>The light theme: dark text on white.</summary>
    public static Theme Light { get; } = new()
    {
        Surface = 0xffffff,
        Control = 0xe6e9f1,
        Well = 0xf3f5f9,
        Border = 0xc3c9d9,
        Text = 0x1a1f2e,
        MutedText = 0x5f6980,
        Accent = 0x2563d9,
        OnAccent = 0xffffff,
        Danger = 0xcc2f2a,
    };

    /// <summary>The theme's colour for panels, dialogs and menus. Defaults to 0x1d2230.</summary>
    public Color Surface { get; init; } = 0x1d2230;

    /// <summary>The theme's colour for buttons. Defaults to 0x333b52.</summary>
    public Color Control { get; init; } = 0x333b52;

    /// <summary>The theme's colour for what is sunk in: fields, slots and tracks. Defaults to 0x12151f.</summary>
    public Color Well { get; init; } = 0x12151f;

    /// <summary>The theme's colour for borders. Defaults to 0x414b68.</summary>
    public Color Border { get; init; } = 0x414b68;

    /// <summary>The theme's colour for text. Defaults to 0xeef1f8.</summary>
    public Color Text { get; init; } = 0xeef1f8;

    /// <summary>The theme's colour for hints and placeholders. Defaults to 0x9ba5bf.</summary>
    public Color MutedText { get; init; } = 0x9ba5bf;

    /// <summary>The theme's colour for what is on, chosen or foremost. Defaults to 0x6aa8ff.</summary>
    public Color Accent { get; init; } = 0x6aa8ff;

    /// <summary>The theme's colour for text on the accent. Defaults to 0x0c1424.</summary>
    public Color OnAccent { get; init; } = 0x0c1424;

    /// <summary>The theme's colour for errors, and for buttons that destroy. Defaults to 0xff7a72.</summary>
    public Color Danger { get; init; } = 0xff7a72;

    /// <summary>The key of the loaded font for widgets' text, or null for that of <see cref="TextManager.DefaultStyle"/>.</summary>
    public string? Font { get; init; }

    /// <summary>The theme's font size in pixels, from which that of controls follows. Defaults to 16.</summary>
    public float FontSize { get; init => field = Guard.Positive(value); } = 16;

    /// <summary>The radius of the corners of controls, in pixels. Defaults to 6.</summary>
    public float CornerRadius { get; init => field = Guard.NotNegative(value); } = 6;

    /// <summary>The gap between widgets in pixels, from which paddings follow. Defaults to 8.</summary>
    public float Spacing { get; init => field = Guard.NotNegative(value); } = 8;

    /// <summary>How many milliseconds a widget's change of state takes. Defaults to 100.</summary>
    public float Transition { get; init => field = Guard.NotNegative(value); } = 100;

    /// <summary>The file that it was read from, for messages.</summary>
    internal string? Path { get; init; }

    internal (Selector Selector, Style Style)[] Rules { get; private init; } = [];

    /// <summary>Returns a copy of the theme with one more style, which is put over those that it has for the same selector.</summary>
    /// <param name="selector">
    /// A part, with any variant and states, as in <c>button</c> or <c>button.primary:hover</c>; or several, with commas between them.
    /// </param>
    /// <param name="style">What changes.</param>
    /// <exception cref="ArgumentException">There is no such part or state. The message lists the near ones.</exception>
    public Theme WithStyle(string selector, Style style)
    {
        ArgumentNullException.ThrowIfNull(selector);
        ArgumentNullException.ThrowIfNull(style);
        return this with { Rules = [.. Rules, .. selector.Split(',').Select(one => (Selector.Parse(one), style))] };
    }
}
