using System.Globalization;

namespace Phasor;

/// <summary>
/// The value of a translation's argument. A number, a string, a <see cref="LocalizedText"/>, a Boolean or an enum converts to it by itself,
/// and a number does so without garbage.
/// </summary>
public readonly struct TextValue
{
    private readonly Kind _kind;
    private readonly decimal _exact;
    private readonly object? _other;

    private TextValue(Kind kind, double number, decimal exact = 0)
    {
        _kind = kind;
        _exact = exact;
        Number = number;
    }

    private TextValue(object? other) => _other = other;

    private enum Kind : byte
    {
        Text,
        Whole,
        Single,
        Double,
        Decimal,
    }

    internal bool IsNumber => _kind != Kind.Text;

    internal double Number { get; }

    internal LocalizedText? Nested => _other as LocalizedText;

    /// <summary>What <c>select</c> compares: a string itself, or a nested text's key.</summary>
    internal string Text => _other as string ?? Nested?.Key ?? "";

    /// <summary>Converts a whole number to a translation's argument.</summary>
    public static implicit operator TextValue(int value) => new(Kind.Whole, value, value);

    /// <summary>Converts a whole number to a translation's argument.</summary>
    public static implicit operator TextValue(long value) => new(Kind.Whole, value, value);

    /// <summary>Converts a number to a translation's argument, which without a format shows up to 7 digits.</summary>
    public static implicit operator TextValue(float value) => new(Kind.Single, value);

    /// <summary>Converts a number to a translation's argument, which without a format shows up to 15 digits.</summary>
    public static implicit operator TextValue(double value) => new(Kind.Double, value);

    /// <summary>Converts a number to a translation's argument, which without a format keeps the zeros at its end.</summary>
    public static implicit operator TextValue(decimal value) => new(Kind.Decimal, (double)value, value);

    /// <summary>Converts text to a translation's argument that is shown as it is, and is never read as markup. Null is empty.</summary>
    public static implicit operator TextValue(string? value) => new(value);

    /// <summary>Converts one character to a translation's argument.</summary>
    public static implicit operator TextValue(char value) => new(value.ToString());

    /// <summary>Converts another translation to an argument, which follows the language too.</summary>
    public static implicit operator TextValue(LocalizedText? value) => new(value);

    /// <summary>Converts a Boolean to the text <c>true</c> or <c>false</c>, for <c>select</c>.</summary>
    public static implicit operator TextValue(bool value) => new(value ? "true" : "false");

    /// <summary>Converts an enum to the name of its member, for <c>select</c>.</summary>
    public static implicit operator TextValue(Enum? value) => new(value?.ToString());

    /// <summary>The value as text, with a number in the invariant culture.</summary>
    public override string ToString() =>
        IsNumber ? Write(new char[NumberFormats.MaxLength], null, NumberFormatInfo.InvariantInfo).ToString() : _other?.ToString() ?? "";

    internal TextValue Minus(int offset) => _kind is Kind.Single or Kind.Double || Math.Abs(Number) > 1e28
        ? new(_kind, Number - offset, _exact)
        : new(_kind, Number - offset, _exact - offset);

    /// <summary>Writes the number, in a format that <see cref="NumberFormats"/> has passed.</summary>
    internal ReadOnlySpan<char> Write(Span<char> buffer, string? format, NumberFormatInfo symbols)
    {
        // With no format, .NET would turn to exponents.
        const string Plain = "0.###############";
        int length;
        if (format is ['D' or 'd', ..])
            (_kind == Kind.Whole ? (long)_exact : (long)Math.Round(Number)).TryFormat(buffer, out length, format, symbols);
        else if (_kind == Kind.Single)
            ((float)Number).TryFormat(buffer, out length, format ?? Plain, symbols);
        else if (_kind == Kind.Double)
            Number.TryFormat(buffer, out length, format ?? Plain, symbols);
        else
            _exact.TryFormat(buffer, out length, format, symbols);

        // A countdown that has just passed 0 should not read "-0".
        var written = buffer[..length];
        return double.IsFinite(Number) && written.StartsWith(symbols.NegativeSign) && !written.ContainsAnyInRange('1', '9')
            ? written[symbols.NegativeSign.Length..]
            : written;
    }
}
