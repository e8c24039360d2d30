namespace Phasor;

/// <summary>Turns the number formats of ICU and .NET into those of .NET that are safe to use.</summary>
internal static class NumberFormats
{
    /// <summary>More than the largest double takes in any format that passes.</summary>
    public const int MaxLength = 1024;

    /// <summary>ICU's <c>{n, number}</c> and <c>#</c>.</summary>
    public const string Grouped = "#,##0.###";

    /// <exception cref="FormatException">It is no number format.</exception>
    public static string Check(string format) => format switch
    {
        "integer" or "::integer" => "N0",
        "percent" => "P0",
        ['N' or 'n' or 'F' or 'f' or 'P' or 'p' or 'D' or 'd', .. { Length: <= 2 } digits] when digits.All(char.IsAsciiDigit) => format,
        { Length: <= 32 } when format.AsSpan().ContainsAny('0', '#') && format.All(letter => "0#,.%+-; ()".Contains(letter)) => format,
        _ => throw new FormatException(
            $"has the number format \"{format}\". Use N0, F1, P0, D3, integer, percent or a pattern such as 0.00"),
    };
}
