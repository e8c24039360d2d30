namespace Phasor.UI;

/// <summary>The styles that follow from a theme's colours and sizes.</summary>
internal static class BuiltInStyles
{
    // A radius that no box reaches, so that its ends are half circles.
    private const float Round = 1000;

    public static IReadOnlyList<string> Parts { get; } =
    [
        "box", "panel", "label", "separator", "focus-ring", "button", "check-row", "checkbox", "radio", "slider", "slider-track",
        "slider-fill", "slider-thumb", "stepper", "progress", "progress-fill", "dropdown", "menu", "menu-item", "tab-bar", "tab", "scroll",
        "scroll-thumb", "field", "placeholder", "selection", "tooltip", "toast", "scrim", "slot", "stick", "stick-knob", "touch-button",
    ];

    public static IEnumerable<(Selector Selector, Style Style)> Of(Theme theme) => Basics(theme).Concat(Buttons(theme))
        .Concat(Ranges(theme)).Concat(Others(theme)).Select(rule => (Selector.Parse(rule.Selector), rule.Style));

    private static float ControlHeight(Theme theme) => MathF.Round(theme.FontSize * 1.25f + 2 * theme.Spacing);

    private static float MarkSize(Theme theme) => 2 * MathF.Round(theme.FontSize * 0.625f);

    private static float RoundIn(Theme theme) => theme.CornerRadius > 0 ? Round : 0;

    private static Style Control(Theme theme) => new()
    {
        Fill = theme.Control,
        CornerRadius = theme.CornerRadius,
        Padding = new(theme.Spacing / 2, 1.5f * theme.Spacing),
        MinHeight = ControlHeight(theme),
    };

    private static Style Well(Theme theme) => Control(theme) with { Fill = theme.Well, Border = theme.Border, BorderWidth = 1 };

    private static Style Card(Theme theme) => new()
    {
        Fill = theme.Surface,
        Border = theme.Border,
        BorderWidth = 1,
        CornerRadius = 1.5f * theme.CornerRadius,
        Shadow = 16,
    };

    private static (string Selector, Style Style)[] Basics(Theme theme) =>
    [
        ("*", new() { TextColor = theme.Text, Font = theme.Font, FontSize = theme.FontSize, Gap = theme.Spacing }),
        ("*", new() { Transition = theme.Transition }),
        ("*:pressed", new() { Transition = 0 }),
        ("*:disabled", new() { Opacity = 0.4f }),
        ("box:disabled", new() { Opacity = 1 }),
        ("panel", Card(theme) with { Padding = 2 * theme.Spacing, CornerRadius = 2 * theme.CornerRadius }),
        ("panel.bar", new() { CornerRadius = 0, BorderWidth = 0, Padding = theme.Spacing, Shadow = 8 }),
        ("panel:disabled", new() { Opacity = 1 }),
        ("label.title", new() { FontSize = MathF.Round(1.5f * theme.FontSize) }),
        ("label.muted", new() { TextColor = theme.MutedText, FontSize = MathF.Round(0.875f * theme.FontSize) }),
        ("label.danger", new() { TextColor = theme.Danger, FontSize = MathF.Round(0.875f * theme.FontSize) }),
        ("separator", new() { Fill = theme.Border, MinWidth = 1, MinHeight = 1 }),
        ("focus-ring", new() { Border = theme.Text, BorderWidth = 2, Padding = 3 }),
        ("scrim", new() { Fill = new Color(4, 6, 12, 160) }),
    ];

    private static (string Selector, Style Style)[] Buttons(Theme theme) =>
    [
        ("button", Control(theme) with { MinWidth = ControlHeight(theme) }),
        ("button.primary", new() { Fill = theme.Accent, TextColor = theme.OnAccent }),
        ("button.danger", new() { Fill = theme.Danger, TextColor = theme.OnAccent }),
        ("button.flat", new() { Fill = theme.Control with { A = 0 } }),
        ("button.flat:hover", new() { Fill = theme.Control }),
        ("button:checked", new() { Fill = theme.Accent, TextColor = theme.OnAccent }),
        ("button.flat:pressed", new() { Fill = theme.Control }),
        ("button.primary:disabled", new() { Fill = theme.Control, TextColor = theme.Text }),
        ("button.danger:disabled", new() { Fill = theme.Control, TextColor = theme.Text }),
        ("button:invalid", new() { Border = theme.Danger, BorderWidth = 2 }),
        ("button.flat:checked:hover", new() { Fill = theme.Accent }),
        ("check-row", new() { CornerRadius = theme.CornerRadius, MinHeight = MarkSize(theme) + theme.Spacing, Padding = new(0, 3) }),
        .. Marks(theme, "checkbox", theme.CornerRadius * 2 / 3),
        .. Marks(theme, "radio", Round),
        ("dropdown", Control(theme) with { MinWidth = 8 * theme.FontSize }),
        ("menu", Card(theme) with { Padding = theme.Spacing / 4, Gap = 0 }),
        ("menu-item", Control(theme) with { Fill = theme.Control with { A = 0 }, MinHeight = ControlHeight(theme) - theme.Spacing / 2 }),
        ("menu-item:checked", new() { TextColor = theme.Accent }),
        ("menu-item:hover", new() { Fill = theme.Control }),
        ("menu-item:focus", new() { Fill = theme.Control }),
        ("tab-bar", Well(theme) with { Padding = 4, Gap = 4, CornerRadius = 1.5f * theme.CornerRadius }),
        ("tab", Control(theme) with { Fill = theme.Control with { A = 0 }, MinHeight = ControlHeight(theme) - 6 }),
        ("tab", new() { TextColor = theme.MutedText }),
        ("tab:hover", new() { TextColor = theme.Text }),
        ("tab:checked", new() { Fill = theme.Control, TextColor = theme.Text }),
        .. Reactions("button", "dropdown", "checkbox", "radio", "stepper", "slot"),
    ];

    private static (string Selector, Style Style)[] Ranges(Theme theme) =>
    [
        ("slider", new() { CornerRadius = theme.CornerRadius, MinWidth = 10 * theme.FontSize }),
        ("slider", new() { MinHeight = MarkSize(theme) + theme.Spacing }),
        ("slider-track", new() { Fill = theme.Border, CornerRadius = RoundIn(theme), MinHeight = 6 }),
        ("slider-fill", new() { Fill = theme.Accent, CornerRadius = RoundIn(theme) }),
        ("slider-thumb", new() { Fill = Color.White, Border = theme.Accent, BorderWidth = 2, CornerRadius = RoundIn(theme), Shadow = 3 }),
        ("slider-thumb", new() { MinWidth = MarkSize(theme), MinHeight = MarkSize(theme) }),
        ("slider-thumb:hover", new() { BorderWidth = 4 }),
        ("slider-thumb:pressed", new() { BorderWidth = 6 }),
        ("slider-thumb:disabled", new() { Fill = theme.Control, Border = theme.Border, Opacity = 1, Shadow = 0 }),
        ("stepper", Control(theme) with { Padding = new(theme.Spacing / 2, ControlHeight(theme)), MinWidth = 8 * theme.FontSize }),
        ("progress", new() { Fill = theme.Border, CornerRadius = RoundIn(theme), MinWidth = 10 * theme.FontSize, MinHeight = 10 }),
        ("progress-fill", new() { Fill = theme.Accent, CornerRadius = RoundIn(theme) }),
        ("progress-fill.danger", new() { Fill = theme.Danger }),
        ("scroll", new() { CornerRadius = theme.CornerRadius }),
        ("scroll:disabled", new() { Opacity = 1 }),
        ("scroll-thumb", new() { Fill = theme.MutedText.WithAlpha(0.55f), CornerRadius = RoundIn(theme), MinWidth = 6, MinHeight = 24 }),
        ("scroll-thumb:hover", new() { Fill = theme.MutedText }),
        ("scroll-thumb:pressed", new() { Fill = theme.Accent }),
    ];

    private static (string Selector, Style Style)[] Others(Theme theme) =>
    [
        ("field", Well(theme) with { MinWidth = 12 * theme.FontSize, Padding = new(theme.Spacing, 1.25f * theme.Spacing) }),
        ("field:hover", new() { Border = theme.MutedText }),
        ("field:focus", new() { Border = theme.Accent, BorderWidth = 2 }),
        ("field:focus:hover", new() { Border = theme.Accent }),
        ("field:invalid", new() { Border = theme.Danger, BorderWidth = 2 }),
        ("field:focus:hover:invalid", new() { Border = theme.Danger }),
        ("placeholder", new() { TextColor = theme.MutedText }),
        ("selection", new() { Fill = theme.Accent.WithAlpha(0.35f) }),
        ("tooltip", new() { Fill = theme.Text, TextColor = theme.Surface, CornerRadius = theme.CornerRadius, Shadow = 8 }),
        ("tooltip", new() { Padding = new(0.75f * theme.Spacing, 1.25f * theme.Spacing), FontSize = MathF.Round(0.875f * theme.FontSize) }),
        ("toast", Card(theme) with { Fill = theme.Control, Padding = new(1.25f * theme.Spacing, 2 * theme.Spacing) }),
        ("toast.danger", new() { Fill = theme.Danger, TextColor = theme.OnAccent, BorderWidth = 0 }),
        ("slot", Well(theme) with { Padding = theme.Spacing / 2, MinWidth = 3.5f * theme.FontSize, MinHeight = 3.5f * theme.FontSize }),
        ("slot:checked", new() { Border = theme.Accent, BorderWidth = 2 }),
        ("slot:invalid", new() { Border = theme.Danger, BorderWidth = 2 }),
        ("stick", Glass(theme, 8 * theme.FontSize)),
        ("stick-knob", Glass(theme, 3.5f * theme.FontSize) with { Fill = theme.Text.WithAlpha(0.75f), BorderWidth = 0, Shadow = 6 }),
        ("stick-knob:pressed", new() { Fill = theme.Accent }),
        ("touch-button", Glass(theme, 4.5f * theme.FontSize)),
        ("touch-button:pressed", new() { Fill = theme.Accent.WithAlpha(0.85f), TextColor = theme.OnAccent }),
    ];

    private static Style Glass(Theme theme, float size) => new()
    {
        Fill = theme.Surface.WithAlpha(0.55f),
        Border = theme.Text.WithAlpha(0.45f),
        BorderWidth = 2,
        CornerRadius = Round,
        MinWidth = size,
        MinHeight = size,
    };

    private static (string Selector, Style Style)[] Marks(Theme theme, string part, float radius) =>
    [
        (part, new() { Fill = theme.Well, Border = theme.MutedText, BorderWidth = 1.5f, CornerRadius = radius }),
        (part, new() { MinWidth = MarkSize(theme), MinHeight = MarkSize(theme) }),
        ($"{part}:checked", new() { Fill = theme.Accent, Border = theme.Accent, TextColor = theme.OnAccent }),
    ];

    // They shade whatever fill a theme gives, so that one colour is enough for a button of one's own.
    private static IEnumerable<(string Selector, Style Style)> Reactions(params string[] parts) => parts.SelectMany(part => new[]
    {
        ($"{part}:hover", new Style { Highlight = 0.12f }),
        ($"{part}:pressed", new Style { Highlight = -0.2f }),
    });
}
