using System.Runtime.CompilerServices;

namespace Phasor.UI;

/// <summary>What is going on with a widget, which a theme's selectors name after a colon.</summary>
[Flags]
public enum WidgetStates
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>It is on, chosen or open.</summary>
    Checked = 1,

    /// <summary>It has the focus from a key or a gamepad, or is a text field that has it at all.</summary>
    Focus = 2,

    /// <summary>The mouse is over it.</summary>
    Hover = 4,

    /// <summary>It is being held.</summary>
    Pressed = 8,

    /// <summary>Its text fails validation, or it refuses what is dragged over it.</summary>
    Invalid = 16,

    /// <summary>It, or a widget around it, is not enabled.</summary>
    Disabled = 32,
}

/// <summary>A nine-slice picture that takes the place of a box's fill and border.</summary>
/// <param name="Texture">The key of a loaded texture.</param>
/// <param name="Borders">How many texels at each side keep their size.</param>
public sealed record Skin(string Texture, SliceBorders Borders)
{
    /// <summary>The frame of an atlas or a sheet. Defaults to the first, or the whole.</summary>
    public FrameId Frame { get; init; }

    /// <summary>How many pixels a texel covers. Defaults to 1.</summary>
    public float Scale { get; init => field = Guard.Positive(value); } = 1;

    /// <summary>Whether the middle parts repeat, in place of being stretched.</summary>
    public bool Tiles { get; init; }
}

/// <summary>The look of one part of a widget in some state. What it leaves null comes from the less specific styles.</summary>
/// <remarks>What affects layout counts only in a style with no state, so that hovering moves nothing.</remarks>
public sealed record Style
{
    /// <summary>The colour of the box.</summary>
    public Color? Fill { get; init; }

    /// <summary>The colour of its border.</summary>
    public Color? Border { get; init; }

    /// <summary>The width of the border, which lies inside the box.</summary>
    public float? BorderWidth { get; init => field = NotNegative(value); }

    /// <summary>The radius of its corners.</summary>
    public float? CornerRadius { get; init => field = NotNegative(value); }

    /// <summary>How far a soft shadow reaches from it.</summary>
    public float? Shadow { get; init => field = NotNegative(value); }

    /// <summary>A picture in place of the fill and the border.</summary>
    public Skin? Skin { get; init; }

    /// <summary>The colour that multiplies the skin.</summary>
    public Color? Tint { get; init; }

    /// <summary>How far the fill goes towards the colour of the text, from 0 to 1; or towards black, down to -1.</summary>
    public float? Highlight { get; init => field = value is { } share ? Guard.InRange(share, -1, 1) : null; }

    /// <summary>The opacity of the box and its text, from 0 to 1.</summary>
    public float? Opacity { get; init => field = value is { } share ? Guard.InRange(share, 0, 1) : null; }

    /// <summary>The colour of its text and marks.</summary>
    public Color? TextColor { get; init; }

    /// <summary>The key of a loaded font.</summary>
    public string? Font { get; init; }

    /// <summary>The size of its text.</summary>
    public float? FontSize { get; init => field = value is { } size ? Guard.Positive(size) : null; }

    /// <summary>The weight of its text, from 1 to 1000.</summary>
    public int? FontWeight { get; init => field = value is { } weight ? Guard.InRange(weight, 1, 1000) : null; }

    /// <summary>The room within its edge.</summary>
    public Edges? Padding { get; init => field = value?.Checked(nameof(Padding)); }

    /// <summary>The room between its children.</summary>
    public float? Gap { get; init => field = NotNegative(value); }

    /// <summary>A widget's least width, or the width of a part such as a slider's thumb.</summary>
    public float? MinWidth { get; init => field = NotNegative(value); }

    /// <summary>A widget's least height, or the height of a part.</summary>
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
