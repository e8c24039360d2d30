using System.Runtime.CompilerServices;

namespace Phasor.UI;

/// <summary>The states of a widget, which a theme's selectors name after a colon.</summary>
[Flags]
public enum WidgetStates
{
    /// <summary>The widget is in its normal state.</summary>
    None = 0,

    /// <summary>The widget is on, chosen or open.</summary>
    Checked = 1,

    /// <summary>The widget has the focus from a key or a gamepad, or is a text field that has it at all.</summary>
    Focus = 2,

    /// <summary>The mouse is over the widget.</summary>
    Hover = 4,

    /// <summary>The widget is being held.</summary>
    Pressed = 8,

    /// <summary>The widget's text fails validation, or it refuses what is dragged over it.</summary>
    Invalid = 16,

    /// <summary>The widget, or one around it, is not enabled.</summary>
    Disabled = 32,
}

/// <summary>A nine-slice picture that takes the place of a box's fill and border.</summary>
/// <param name="Texture">The key of a loaded texture.</param>
/// <param name="Borders">How many texels at each side keep their size.</param>
public sealed record Skin(string Texture, SliceBorders Borders)
{
    /// <summary>The frame of an atlas or a sheet that the skin uses. Defaults to the first, or the whole.</summary>
    public FrameId Frame { get; init; }

    /// <summary>How many pixels a texel of the skin covers. Defaults to 1.</summary>
    public float Scale { get; init => field = Guard.Positive(value); } = 1;

    /// <summary>Whether the skin's middle parts repeat, in place of being stretched. Defaults to false.</summary>
    public bool Tiles { get; init; }
}

/// <summary>The look of one part of a widget in some state. What it leaves null comes from the less specific styles.</summary>
/// <remarks>What affects layout counts only in a style with no state, so that hovering moves nothing.</remarks>
public sealed record Style
{
    /// <summary>The fill colour of the styled box.</summary>
    public Color? Fill { get; init; }

    /// <summary>The colour of the styled box's border.</summary>
    public Color? Border { get; init; }

    /// <summary>The width of the styled box's border, in pixels. The border lies inside the box.</summary>
    public float? BorderWidth { get; init => field = NotNegative(value); }

    /// <summary>The radius of the styled box's corners, in pixels.</summary>
    public float? CornerRadius { get; init => field = NotNegative(value); }

    /// <summary>How far a soft shadow reaches from the styled box, in pixels.</summary>
    public float? Shadow { get; init => field = NotNegative(value); }

    /// <summary>A nine-slice picture in place of the styled box's fill and border.</summary>
    public Skin? Skin { get; init; }

    /// <summary>The colour that multiplies the skin.</summary>
    public Color? Tint { get; init; }

    /// <summary>How far the fill goes towards the colour of the text, from 0 to 1; or towards black, down to -1.</summary>
    public float? Highlight { get; init => field = value is { } share ? Guard.InRange(share, -1, 1) : null; }

    /// <summary>The opacity of the box and its text, from 0 to 1.</summary>
    public float? Opacity { get; init => field = value is { } share ? Guard.InRange(share, 0, 1) : null; }

    /// <summary>The colour of the styled box's text and marks.</summary>
    public Color? TextColor { get; init; }

    /// <summary>The key of the loaded font for widgets' text.</summary>
    public string? Font { get; init; }

    /// <summary>The size of the styled box's text, in pixels.</summary>
    public float? FontSize { get; init => field = value is { } size ? Guard.Positive(size) : null; }

    /// <summary>The weight of the styled box's text, from 1 to 1000.</summary>
    public int? FontWeight { get; init => field = value is { } weight ? Guard.InRange(weight, 1, 1000) : null; }

    /// <summary>The space within the styled box's edge, in pixels.</summary>
    public Edges? Padding { get; init => field = value?.Checked(nameof(Padding)); }

    /// <summary>The space between the styled box's children, in pixels.</summary>
    public float? Gap { get; init => field = NotNegative(value); }

    /// <summary>A widget's minimum width in pixels, or the width of a part such as a slider's thumb.</summary>
    public float? MinWidth { get; init => field = NotNegative(value); }

    /// <summary>A widget's minimum height in pixels, or the height of a part.</summary>
    public float? MinHeight { get; init => field = NotNegative(value); }

    /// <summary>How many milliseconds the change to this look takes.</summary>
    public float? Transition { get; init => field = NotNegative(value); }

    /// <summary>The key of a sound that plays when the player brings a widget into this state.</summary>
    public string? Sound { get; init; }

    /// <summary>This style with what another sets put over it.</summary>
    internal Style Under(Style over) => new()
    {
        Fill = over.Fill ?? Fill,
        Border = over.Border ?? Border,
        BorderWidth = over.BorderWidth ?? BorderWidth,
        CornerRadius = over.CornerRadius ?? CornerRadius,
        Shadow = over.Shadow ?? Shadow,
        Skin = over.Skin ?? Skin,
        Tint = over.Tint ?? Tint,
        Highlight = over.Highlight ?? Highlight,
        Opacity = over.Opacity ?? Opacity,
        TextColor = over.TextColor ?? TextColor,
        Font = over.Font ?? Font,
        FontSize = over.FontSize ?? FontSize,
        FontWeight = over.FontWeight ?? FontWeight,
        Padding = over.Padding ?? Padding,
        Gap = over.Gap ?? Gap,
        MinWidth = over.MinWidth ?? MinWidth,
        MinHeight = over.MinHeight ?? MinHeight,
        Transition = over.Transition ?? Transition,
        Sound = over.Sound ?? Sound,
    };

    private static float? NotNegative(float? value, [CallerMemberName] string name = "") =>
        value is { } given ? Guard.NotNegative(given, name) : null;
}
