using System.Globalization;

namespace Phasor;

/// <summary>How a language writes numbers in the digits 0 to 9. It comes from CLDR, and never from the machine.</summary>
internal sealed partial class NumberSymbols
{
    private readonly NumberFormatInfo _grouped;
    private readonly NumberFormatInfo _ungrouped;
    private readonly double _groupsFrom;

    private NumberSymbols(string point, string separator, string minus, int laterGroups, int leastGrouped, int percentPattern)
    {
        _grouped = Make([3, laterGroups]);
        _ungrouped = Make([0]);
        _groupsFrom = leastGrouped switch { 1 => 0, 2 => 10_000, _ => 100_000 };

        NumberFormatInfo Make(int[] groups) => new()
        {
            NumberDecimalSeparator = point,
            PercentDecimalSeparator = point,
            NumberGroupSeparator = separator,
            PercentGroupSeparator = separator,
            NumberGroupSizes = groups,
            PercentGroupSizes = groups,
            NegativeSign = minus,
            PositiveInfinitySymbol = "∞",
            NegativeInfinitySymbol = minus + "∞",

            // .NET's own patterns put a space before or after the sign at which a line could break.
            PercentSymbol = percentPattern switch { 0 => "\u00A0%", 3 => "%\u00A0", _ => "%" },
            PercentPositivePattern = percentPattern < 2 ? 1 : 2,
            PercentNegativePattern = percentPattern < 2 ? 1 : 2,
        };
    }

    public static NumberSymbols Of(string tag) => Find(LanguageTag.RegionalOf(tag)) ?? Find(LanguageTag.BaseOf(tag))
        ?? new(".", ",", "-", laterGroups: 3, leastGrouped: 1, percentPattern: 1);

    /// <summary>The symbols for one number. Some languages, such as Spanish and Polish, leave four digits together.</summary>
    public NumberFormatInfo For(double number) => Math.Abs(number) < _groupsFrom ? _ungrouped : _grouped;
}
