using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Phasor;

/// <summary>
/// What the compiler turns <c>$"Score {score}"</c> into, so that no string is made. Numbers are written the same in every culture.
/// </summary>
[InterpolatedStringHandler]
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct TextFormatter(int literalLength, int formattedCount)
{
    private DefaultInterpolatedStringHandler _text = new(literalLength, formattedCount, CultureInfo.InvariantCulture);

    internal readonly ReadOnlySpan<char> Text => _text.Text;

    /// <summary>Appends a literal part of the interpolated string.</summary>
    public void AppendLiteral(string value) => _text.AppendLiteral(value);

    /// <summary>Appends an interpolated value.</summary>
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null) => _text.AppendFormatted(value, alignment, format);

    /// <summary>Appends an interpolated number.</summary>
    public void AppendFormatted(int value, int alignment = 0, string? format = null) => AppendNumber(value, alignment, format);

    /// <summary>Appends an interpolated number.</summary>
    public void AppendFormatted(long value, int alignment = 0, string? format = null) => AppendNumber(value, alignment, format);

    /// <summary>Appends an interpolated number.</summary>
    public void AppendFormatted(float value, int alignment = 0, string? format = null) => AppendNumber(value, alignment, format);

    /// <summary>Appends an interpolated number.</summary>
    public void AppendFormatted(double value, int alignment = 0, string? format = null) => AppendNumber(value, alignment, format);

    /// <summary>Appends an interpolated number.</summary>
    public void AppendFormatted(decimal value, int alignment = 0, string? format = null) => AppendNumber(value, alignment, format);

    /// <summary>Appends interpolated characters.</summary>
    public void AppendFormatted(scoped ReadOnlySpan<char> value, int alignment = 0) => _text.AppendFormatted(value, alignment);

    /// <summary>Gives its memory back.</summary>
    internal void Release() => _text.Clear();

    // The general form boxes a number until the runtime has optimised it, which can take many seconds.
    private void AppendNumber<T>(T value, int alignment, string? format) where T : ISpanFormattable
    {
        Span<char> digits = stackalloc char[64];
        if (value.TryFormat(digits, out int length, format, CultureInfo.InvariantCulture))
            _text.AppendFormatted(digits[..length], alignment);
        else
            _text.AppendFormatted(value, alignment, format);
    }
}
