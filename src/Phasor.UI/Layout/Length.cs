namespace Phasor.UI;

/// <summary>What a <see cref="Length"/> is measured in.</summary>
public enum LengthUnit
{
    /// <summary>No unit: the content decides the length.</summary>
    Auto,

    /// <summary>A length in pixels.</summary>
    Pixels,

    /// <summary>A percentage of the space in the parent.</summary>
    Percent,

    /// <summary>A length in shares of what a grid's other columns leave, as CSS's <c>fr</c>.</summary>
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

    /// <summary>A length that is as large as the content. It is the default.</summary>
    public static Length Auto => default;

    /// <summary>The length's number, in its <see cref="Unit"/>.</summary>
    public float Value { get; }

    /// <summary>What the length is measured in.</summary>
    public LengthUnit Unit { get; }

    /// <summary>Converts a number of pixels, 0 or more, to a length.</summary>
    public static implicit operator Length(float pixels) => new(pixels, LengthUnit.Pixels);

    /// <summary>Makes a length that is a percentage of the parent, within its padding, where 100 is all.</summary>
    public static Length Percent(float percent) => new(percent, LengthUnit.Percent);

    /// <summary>Makes a length for a grid's column, in shares of the width that is left.</summary>
    public static Length Fraction(float shares = 1) => new(shares, LengthUnit.Fraction);

    /// <returns>NaN if the content decides, as it does for a percentage of a size that is not known.</returns>
    internal float Resolve(float whole) => Unit switch
    {
        LengthUnit.Pixels => Value,
        LengthUnit.Percent => Value * whole / 100,
        _ => float.NaN,
    };
}
