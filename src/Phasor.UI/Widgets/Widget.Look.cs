using System.Numerics;

namespace Phasor.UI;

// A widget's theme and states, and the look that follows from them.
public abstract partial class Widget
{
    private StyleSheet? _sheet;
    private PartStyles? _styles;
    private WidgetStates _statesBefore;
    private double _changedAt = double.NegativeInfinity;
    private bool _isStyleStale;
    private bool _isLookSettled;

    /// <summary>
    /// The theme of the widget and its descendants, or null (the default) for that of the widget around it or of its scene.
    /// </summary>
    /// <exception cref="AssetException">The theme names a font, a texture or a sound that is not loaded.</exception>
    public Theme? Theme { get; set => field = UI.Shared.Checked(value); }

    /// <summary>The widget's style variant, as <c>primary</c> chooses the theme's <c>button.primary</c>; or null.</summary>
    public string? Variant { get; set => field = Restyle(field, value); }

    /// <summary>Changes to the widget's own box and text, over those of its theme; or null, the default.</summary>
    public Style? Style { get; set => field = Restyle(field, value); }

    /// <summary>Whether the widget and its descendants take input. If not, they are dimmed. Defaults to true.</summary>
    public bool Enabled { get; set; } = true;

    /// <summary>The widget's current states, such as hover or focus, which its look follows.</summary>
    public WidgetStates States { get; private set; }

    /// <summary>For a pop-up, the widget that opened it, whose theme and direction it takes.</summary>
    internal Widget? ThemeSource { get; set; }

    internal StyleSheet Sheet => _sheet ?? UI.Sheet;

    internal bool IsEnabled => Enabled && (ParentWidget?.IsEnabled ?? true);

    /// <summary>The colour that the widget's theme gives its text and marks at the moment.</summary>
    protected Color TextColor => Blend.Text;

    private protected string Part { get; }

    /// <summary>Its look with no state, from which its sizes come.</summary>
    private protected Look BaseLook => Styles[WidgetStates.None];

    private protected LookBlend Blend => BlendOf(Styles);

    private protected virtual bool ShowsFocusRing => true;

    private PartStyles Styles => _styles ??= Style is null ? Sheet[Part, Variant] : new(Sheet, Part, Variant, Style);

    internal bool Has(WidgetStates state) => (States & state) != 0;

    internal LookBlend BlendOf(string part) => BlendOf(Sheet[part, Variant]);

    /// <summary>Changes a state because of what the player did, with the theme's sound for it.</summary>
    internal void React(WidgetStates state, bool isOn)
    {
        if (isOn && !Has(state) && IsEnabled && Sheet.SoundOf(Part, Variant, state) is { } sound)
            UI.Shared.Play(sound);
        SetState(state, isOn);
    }

    /// <summary>Turns one of the widget's states on or off. Its look follows over the theme's transition.</summary>
    protected internal void SetState(WidgetStates state, bool isOn)
    {
        if (Has(state) == isOn)
            return;

        // A widget that has not been seen yet starts in its state. Several changes in one frame are one transition.
        if (_sheet is not null && _changedAt != UI.Now)
        {
            _statesBefore = States;
            _changedAt = UI.Now;
        }

        States = isOn ? States | state : States & ~state;
        _isLookSettled = false;
    }

    /// <summary>Draws what lies under the widget's children. By default it draws the widget's box.</summary>
    protected virtual void Paint(WidgetPainter painter) => painter.DrawBox(Blend, Box);

    /// <summary>Draws what lies over the widget's children.</summary>
    protected virtual void PaintOver(WidgetPainter painter)
    {
    }

    /// <summary>The size that the widget's theme gives a part, in pixels.</summary>
    protected Vector2 SizeOf(string part) => Sheet[part, Variant][WidgetStates.None].Size;

    /// <summary>Takes the sizes and fonts of a new theme, variant or style.</summary>
    private protected virtual void ApplyStyle()
    {
    }

    /// <summary>Takes the colours of its look, in each frame while that changes.</summary>
    private protected virtual void ApplyColors()
    {
    }

    /// <summary>The padding that it has unless the game sets one.</summary>
    private protected virtual Edges PaddingFrom(Edges themed) => themed;

    private protected void ApplyFont(Text text)
    {
        var style = BaseLook.Style;
        var usual = Scene.Game.Texts.DefaultStyle;
        text.Font = (style.Font ?? usual.Font) is { } key ? Scene.Cache.Fonts[key] : Font.Default;
        text.FontSize = style.FontSize ?? usual.Size;
        text.Weight = style.FontWeight ?? usual.Weight;
    }

    private LookBlend BlendOf(PartStyles styles)
    {
        // Nothing else shows on what is disabled.
        var to = styles[Has(WidgetStates.Disabled) ? States & (WidgetStates.Disabled | WidgetStates.Checked) : States];
        double elapsed = UI.Now - _changedAt;
        float duration = to.Style.Transition ?? 0;
        return elapsed >= duration ? new(to) : new(styles[_statesBefore], to, (float)(elapsed / duration));
    }

    private void SyncStyle(StyleSheet inherited, bool isParentDisabled)
    {
        SetState(WidgetStates.Disabled, !Enabled || isParentDisabled);
        var sheet = Theme is null ? inherited : UI.Shared.SheetOf(Theme);
        if (sheet != _sheet || _isStyleStale)
        {
            _sheet = sheet;
            _styles = null;
            _isStyleStale = false;
            _isLookSettled = false;
            if (Variant is not null && sheet.ComplainOf(Variant) is { } complaint)
                Scene.Game.Warn(complaint);
            ApplyStyle();
        }

        var look = BaseLook;
        Layout.SetDefaults(PaddingFrom(look.Style.Padding ?? 0), new(look.Style.Gap ?? 0), look.Size);
        if (_isLookSettled)
            return;

        _isLookSettled = Blend.Share == 1;
        ApplyColors();
    }

    private T Restyle<T>(T old, T value)
    {
        if (EqualityComparer<T>.Default.Equals(old, value))
            return value;

        _isStyleStale = true;
        Layout.Invalidate();
        return value;
    }

    private void PaintFocusRing(WidgetPainter painter)
    {
        var ring = Sheet["focus-ring", Variant][WidgetStates.None];
        float reach = ring.Style.Padding?.Left ?? 0;
        float radius = ring.Style.CornerRadius ?? (BaseLook.Radius > 0 ? BaseLook.Radius + reach : 0);
        painter.DrawBox(new(ring), Box.Inflate(reach, reach), radius);
    }
}
