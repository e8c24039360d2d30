using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Phasor.Audio;

namespace Phasor.UI;

/// <summary>What the widgets of all scenes share. It is <c>Game.UI</c>.</summary>
public sealed class GameUI : GamePlugin
{
    private readonly ConditionalWeakTable<Theme, StyleSheet> _sheets = [];
    private readonly ConditionalWeakTable<Theme, Theme> _reloaded = [];

    internal GameUI()
    {
    }

    /// <summary>The theme of every scene that has none of its own. Defaults to <see cref="Theme.Dark"/>.</summary>
    /// <exception cref="AssetException">The theme names a font, a texture or a sound that is not loaded.</exception>
    public Theme Theme { get; set => field = Checked(value ?? throw new ArgumentNullException(nameof(value))); } = Theme.Dark;

    /// <summary>
    /// The UI scale: how large everything that is fixed to the screen is drawn, from 0.25 to 8. Layouts follow. Defaults to 1.
    /// </summary>
    public float Scale { get; set => field = Guard.InRange(value, 0.25f, 8); } = 1;

    /// <summary>How many milliseconds a direction is held before it repeats. Defaults to 400.</summary>
    public double RepeatDelay { get; set => field = Guard.Positive(value); } = 400;

    /// <summary>How many milliseconds lie between the repeats of a held direction, at least 10. Defaults to 80.</summary>
    public double RepeatInterval { get; set => field = Guard.InRange(value, 10, double.MaxValue); } = 80;

    /// <summary>How many milliseconds a tooltip waits before it shows. Defaults to 500.</summary>
    public double TooltipDelay { get; set => field = Guard.NotNegative(value); } = 500;

    /// <summary>The pages of the keyboard that a gamepad types on. Each is rows of characters, with line breaks between.</summary>
    public IReadOnlyList<string> KeyboardPages
    {
        get;
        set => field = value is [_, ..] && !value.Any(string.IsNullOrWhiteSpace)
            ? [.. value]
            : throw new ArgumentException("The keyboard needs a page, and each page a character.", nameof(value));
    } = ["1234567890\nqwertyuiop\nasdfghjkl'\nzxcvbnm,.-", "!@#$%&*()?\n+=/:;\"_<>~\náàâäãåçéèê\níîñóôöøúüß"];

    /// <summary>The scene whose text field has last had the focus, while it still has.</summary>
    internal UIManager? Typist { get; set; }

    internal ShapeAtlas Atlas => field ??= new();

    [return: NotNullIfNotNull(nameof(theme))]
    internal Theme? Checked(Theme? theme)
    {
        if (theme is not null)
            SheetOf(theme);
        return theme;
    }

    internal StyleSheet SheetOf(Theme theme)
    {
        if (_reloaded.TryGetValue(theme, out var fresh))
            return SheetOf(fresh);
        if (_sheets.TryGetValue(theme, out var sheet))
            return sheet;

        ThemeAssets.Check(Game, theme);
        return _sheets.GetValue(theme, static theme => new(theme));
    }

    /// <summary>Has whatever holds a theme show the one that hot reload has read in its place.</summary>
    internal void Replace(Theme live, Theme fresh) => _reloaded.AddOrUpdate(live, fresh);

    // It is the game's sound, so that a click is heard out although it ends its scene.
    internal void Play(string sound) => Game.Sound.Play(sound);

    /// <inheritdoc/>
    protected override void Start() => UIActions.BindDefaults(Game.Input.Actions);
}
