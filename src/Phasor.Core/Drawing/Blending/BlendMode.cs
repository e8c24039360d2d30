namespace Phasor;

/// <summary>The name of a <see cref="BlendMode"/>.</summary>
public enum BlendKind : byte
{
    /// <inheritdoc cref="BlendMode.Normal"/>
    Normal,

    /// <inheritdoc cref="BlendMode.Add"/>
    Add,

    /// <inheritdoc cref="BlendMode.Multiply"/>
    Multiply,

    /// <inheritdoc cref="BlendMode.Screen"/>
    Screen,

    /// <inheritdoc cref="BlendMode.Erase"/>
    Erase,

    /// <summary>A blend mode with factors of its own.</summary>
    Custom,

    /// <inheritdoc cref="BlendMode.Overlay"/>
    Overlay,

    /// <inheritdoc cref="BlendMode.Darken"/>
    Darken,

    /// <inheritdoc cref="BlendMode.Lighten"/>
    Lighten,

    /// <inheritdoc cref="BlendMode.ColorDodge"/>
    ColorDodge,

    /// <inheritdoc cref="BlendMode.ColorBurn"/>
    ColorBurn,

    /// <inheritdoc cref="BlendMode.HardLight"/>
    HardLight,

    /// <inheritdoc cref="BlendMode.SoftLight"/>
    SoftLight,

    /// <inheritdoc cref="BlendMode.Difference"/>
    Difference,

    /// <inheritdoc cref="BlendMode.Exclusion"/>
    Exclusion,

    /// <inheritdoc cref="BlendMode.Hue"/>
    Hue,

    /// <inheritdoc cref="BlendMode.Saturation"/>
    Saturation,

    /// <inheritdoc cref="BlendMode.Color"/>
    Color,

    /// <inheritdoc cref="BlendMode.Luminosity"/>
    Luminosity,
}

/// <summary>
/// How a colour s with opacity a (both premultiplied) combines with the colour d that is already there. The modes from
/// <see cref="Overlay"/> on follow the W3C's formulas, and cost a copy of what is behind them. The default is <see cref="Normal"/>.
/// </summary>
public readonly record struct BlendMode
{
    private readonly BlendFormula _color, _alpha;

    private BlendMode(BlendKind kind, BlendFormula color = default, BlendFormula alpha = default)
    {
        Kind = kind;
        _color = color;
        _alpha = alpha;
    }

    /// <summary>Covers what is behind: s + d(1 − a). Here s is the drawn colour, a its opacity, and d the colour behind.</summary>
    public static BlendMode Normal => default;

    /// <summary>Brightens what is behind, like light: s + d. Here s is the drawn colour, and d the colour behind.</summary>
    public static BlendMode Add => new(BlendKind.Add);

    /// <summary>
    /// Darkens what is behind, like a shadow: s·d + d(1 − a). Where nothing is there yet, it is as normal. Here s is the drawn colour, a
    /// its opacity, and d the colour behind.
    /// </summary>
    public static BlendMode Multiply => new(BlendKind.Multiply);

    /// <summary>Brightens what is behind without burning out: s + d(1 − s). Here s is the drawn colour, and d the colour behind.</summary>
    public static BlendMode Screen => new(BlendKind.Screen);

    /// <summary>Erases what is behind: d(1 − a). Here a is the drawn opacity, and d the colour behind.</summary>
    public static BlendMode Erase => new(BlendKind.Erase);

    /// <summary>Multiplies where what is behind is dark, and screens where it is light.</summary>
    public static BlendMode Overlay => new(BlendKind.Overlay);

    /// <summary>Keeps the darker of what is drawn and what is behind, channel by channel.</summary>
    public static BlendMode Darken => new(BlendKind.Darken);

    /// <summary>Keeps the lighter of what is drawn and what is behind, channel by channel.</summary>
    public static BlendMode Lighten => new(BlendKind.Lighten);

    /// <summary>Brightens what is behind: d / (1 − s). Here s is the drawn colour, and d the colour behind.</summary>
    public static BlendMode ColorDodge => new(BlendKind.ColorDodge);

    /// <summary>Darkens what is behind: 1 − (1 − d) / s. Here s is the drawn colour, and d the colour behind.</summary>
    public static BlendMode ColorBurn => new(BlendKind.ColorBurn);

    /// <summary>Multiplies where what is drawn is dark, and screens where it is light.</summary>
    public static BlendMode HardLight => new(BlendKind.HardLight);

    /// <summary>A gentler <see cref="HardLight"/>.</summary>
    public static BlendMode SoftLight => new(BlendKind.SoftLight);

    /// <summary>The absolute difference of what is drawn (s) and what is behind (d): |s − d|.</summary>
    public static BlendMode Difference => new(BlendKind.Difference);

    /// <summary>A softer <see cref="Difference"/> of what is drawn (s) and what is behind (d): s + d − 2·s·d.</summary>
    public static BlendMode Exclusion => new(BlendKind.Exclusion);

    /// <summary>Takes the hue of what is drawn, with the saturation and luminosity of what is behind.</summary>
    public static BlendMode Hue => new(BlendKind.Hue);

    /// <summary>Takes the saturation of what is drawn, with the hue and luminosity of what is behind.</summary>
    public static BlendMode Saturation => new(BlendKind.Saturation);

    /// <summary>Takes the hue and saturation of what is drawn, with the luminosity of what is behind, as to tint a grey picture.</summary>
    public static BlendMode Color => new(BlendKind.Color);

    /// <summary>Takes the luminosity of what is drawn, with the hue and saturation of what is behind.</summary>
    public static BlendMode Luminosity => new(BlendKind.Luminosity);

    /// <summary>Which blend mode this is.</summary>
    public BlendKind Kind { get; }

    /// <summary>The mode's formula for red, green and blue. A mode that no factors can give has that of <see cref="Normal"/>.</summary>
    public BlendFormula ColorFormula => Kind switch
    {
        BlendKind.Add => new(BlendFactor.One, BlendFactor.One),
        BlendKind.Multiply => new(BlendFactor.DestinationColor, BlendFactor.OneMinusSourceAlpha),
        BlendKind.Screen => new(BlendFactor.One, BlendFactor.OneMinusSourceColor),
        BlendKind.Custom => _color,
        _ => AlphaFormula,
    };

    /// <summary>The mode's formula for the opacity.</summary>
    public BlendFormula AlphaFormula => Kind == BlendKind.Custom
        ? _alpha
        : new(Kind == BlendKind.Erase ? BlendFactor.Zero : BlendFactor.One, BlendFactor.OneMinusSourceAlpha);

    internal static BlendMode Replace => Custom(new(BlendFactor.One, BlendFactor.Zero));

    /// <summary>A mode with factors of its own. The opacity's formula defaults to the colour's.</summary>
    public static BlendMode Custom(BlendFormula color, BlendFormula? alpha = null) =>
        color.IsDefined && (alpha ?? color).IsDefined
            ? new(BlendKind.Custom, color, alpha ?? color)
            : throw new ArgumentOutOfRangeException(nameof(color), "There is no such factor or equation.");

    /// <summary>The mode of a name, such as <c>add</c>, <c>ColorDodge</c> or Tiled's <c>color-dodge</c>; or null.</summary>
    public static BlendMode? FromName(string name)
    {
        string word = name.Replace("-", "", StringComparison.Ordinal);
        return word.All(char.IsAsciiLetter) && Enum.TryParse(word, ignoreCase: true, out BlendKind kind) && kind != BlendKind.Custom
            ? new(kind)
            : null;
    }

    /// <inheritdoc/>
    public override string ToString() => Kind.ToString();
}
