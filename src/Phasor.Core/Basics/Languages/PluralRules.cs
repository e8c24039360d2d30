namespace Phasor;

/// <summary>CLDR's plural categories, in its order.</summary>
internal enum PluralForm
{
    Zero,
    One,
    Two,
    Few,
    Many,
    Other,
}

internal delegate PluralForm PluralRule(PluralOperands number);

/// <summary>What a plural rule asks of a number as it is written, under the letters of Unicode's TR35.</summary>
/// <param name="I">The digits before the point.</param>
/// <param name="V">How many digits follow the point.</param>
/// <param name="F">Those digits.</param>
/// <param name="T">Those digits, without zeros at their end.</param>
/// <param name="E">The exponent of a compact number such as "1.2M", which is never written here.</param>
internal readonly record struct PluralOperands(long I, int V = 0, long F = 0, long T = 0, int E = 0)
{
    /// <summary>The number if it is whole, and otherwise -1, which no rule names.</summary>
    public long N => T == 0 ? I : -1;

    /// <summary>Reads digits with a full stop as their point, and passes over all else.</summary>
    public static PluralOperands Parse(ReadOnlySpan<char> written)
    {
        int point = written.IndexOf('.');
        var fraction = point < 0 ? [] : written[(point + 1)..];
        int length = fraction.IndexOfAnyExceptInRange('0', '9');
        fraction = length < 0 ? fraction : fraction[..length];
        return new(Digits(point < 0 ? written : written[..point]), fraction.Length, Digits(fraction), Digits(fraction.TrimEnd('0')));
    }

    private static long Digits(ReadOnlySpan<char> text)
    {
        // Rules look at the last few digits, and at whether a number is small.
        const long Large = 1_000_000_000_000_000;
        long value = 0;
        foreach (char digit in text)
        {
            if (char.IsAsciiDigit(digit))
                value = 10 * value + (digit - '0');
            if (value >= Large)
                value = Large + value % Large;
        }

        return value;
    }
}

/// <summary>Which form of a word goes with a number, in each language.</summary>
internal static partial class PluralRules
{
    public static string[] FormNames { get; } = ["zero", "one", "two", "few", "many", "other"];

    /// <summary>The rule for amounts. A language that CLDR does not know has one form.</summary>
    public static PluralRule Cardinal(string tag) =>
        FindCardinal(RuleTag(tag)) ?? FindCardinal(LanguageTag.BaseOf(tag)) ?? (static _ => PluralForm.Other);

    /// <summary>The rule for places, as in 1st, 2nd and 3rd.</summary>
    public static PluralRule Ordinal(string tag) => FindOrdinal(LanguageTag.BaseOf(tag)) ?? (static _ => PluralForm.Other);

    /// <summary>The forms that everyday whole numbers take, in order.</summary>
    public static PluralForm[] WholeForms(PluralRule rule) => [.. Enumerable.Range(0, 20).Select(n => rule(new(n))).Distinct().Order()];

    /// <summary>Whether any number takes a form.</summary>
    public static bool Uses(PluralRule rule, PluralForm form) => form == PluralForm.Other || rule(new(1_000_000)) == form
        || rule(new(1, 1, 5, 5)) == form || Enumerable.Range(0, 101).Any(n => rule(new(n)) == form);

    // The other regions that follow Portugal's usage have no rule of their own.
    private static string RuleTag(string tag) =>
        LanguageTag.BaseOf(tag) == "pt" && LanguageTag.RegionOf(tag) is not (null or "BR") ? "pt-PT" : LanguageTag.RegionalOf(tag);
}
