namespace Phasor.UI;

/// <summary>What a <see cref="Length"/> is measured in.</summary>
public enum LengthUnit
{
    /// <summary>Nothing: the content decides.</summary>
    Auto,

    /// <summary>Pixels.</summary>
    Pixels,

    /// <summary>Hundredths of the room in the parent.</summary>
    Percent,

    /// <summary>Shares of what a grid's other columns leave, as CSS's <c>fr</c>.</summary>
    Fraction,
}

/// <summary>A size in a layout. A number converts to pixels.</summary>
public readonly record struct Length
{
    private Length(float value, LengthUnit unit)
    {
        Value = Guard.NotNegative(value, "size");
        Unit = unit;
    }

    /// <summary>As large as the content. It is the default.</summary>
    public static Length Auto => default;

    /// <summary>How many of its unit.</summary>
    public float Value { get; }

    /// <summary>What it is measured in.</summary>
    public LengthUnit Unit { get; }

    /// <summary>Some pixels, 0 or more.</summary>
    public static implicit operator Length(float pixels) => new(pixels, LengthUnit.Pixels);

    /// <summary>A share of the parent, within its padding, where 100 is all.</summary>
    public static Length Percent(float percent) => new(percent, LengthUnit.Percent);

    /// <summary>For a grid's column: some shares of the width that is left.</summary>
    public static Length Fraction(float shares = 1) => new(shares, LengthUnit.Fraction);

    /// <returns>NaN if the content decides, as it does for a percentage of a size that is not known.</returns>
    internal float Resolve(float whole) => Unit switch
    {
        LengthUnit.Pixels => Value,
        LengthUnit.Percent => Value * whole / 100,
        _ => float.NaN,
    };
}
