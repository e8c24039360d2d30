using System.Globalization;

namespace Phasor;

/// <summary>Reads colours as CSS writes them.</summary>
internal static class CssColors
{
    public static bool TryParse(string? css, out Color color)
    {
        string text = css?.Trim() ?? "";
        Color? parsed = text.StartsWith('#') ? FromHex(text.AsSpan(1)) : FromName(text);
        color = parsed.GetValueOrDefault();
        return parsed is not null;
    }

    private static Color? FromHex(ReadOnlySpan<char> digits)
    {
        if (!uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint bits))
            return null;

        byte Digit(int fromRight) => (byte)((bits >> (4 * fromRight) & 0xF) * 0x11);
        byte Pair(int fromRight) => (byte)(bits >> (8 * fromRight));

        return digits.Length switch
        {
            3 => new Color(Digit(2), Digit(1), Digit(0)),
            4 => new Color(Digit(3), Digit(2), Digit(1), Digit(0)),
            6 => new Color(Pair(2), Pair(1), Pair(0)),
            8 => new Color(Pair(3), Pair(2), Pair(1), Pair(0)),
            _ => null,
        };
    }

    // .NET's table is that of CSS, but it spells grey one way only, and adds the desktop theme's colours.
    private static Color? FromName(string name)
    {
        var known = System.Drawing.Color.FromName(name.Replace("grey", "gray", StringComparison.OrdinalIgnoreCase));
        if (!known.IsKnownColor || known.IsSystemColor)
            return null;
        return known.A == 0 ? Color.Transparent : new Color(known.R, known.G, known.B);
    }
}
