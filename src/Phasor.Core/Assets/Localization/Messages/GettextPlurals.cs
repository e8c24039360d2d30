using System.Globalization;

namespace Phasor;

/// <summary>Which <c>msgstr[n]</c> of a PO file goes with a number.</summary>
internal sealed class GettextPlurals
{
    private readonly Func<long, long> _formula;
    private readonly int[] _indexOfForm = new int[PluralRules.FormNames.Length];
    private readonly PluralRule _rule;

    private GettextPlurals(int count, Func<long, long> formula, PluralRule rule)
    {
        Count = count;
        _formula = formula;
        _rule = rule;

        // The formula knows only whole numbers. A fraction takes the text of a whole number that has its form in CLDR. Failing that, it
        // takes the text that no whole number reaches, which some tools add for fractions, or else the last.
        var reached = new bool[count];
        Array.Fill(_indexOfForm, -1);
        for (int n = 1000; n >= 0; n--)
        {
            long index = formula(n);
            if (index < 0 || index >= count)
                throw new FormatException($"gives form {index} for n = {n}, and nplurals is {count}");
            reached[index] = true;
            if (n > 0)
                _indexOfForm[(int)rule(new(n))] = (int)index;
        }

        reached[IndexFor(new(1_000_000))] = true;
        int spare = Array.LastIndexOf(reached, false);
        _indexOfForm.AsSpan().Replace(-1, spare >= 0 ? spare : count - 1);
    }

    public int Count { get; }

    /// <summary>Reads a header such as <c>nplurals=2; plural=(n != 1);</c>.</summary>
    /// <exception cref="FormatException">It is malformed.</exception>
    public static GettextPlurals Parse(string header, string language)
    {
        string[] settings = string.Concat(header.Where(letter => !char.IsWhiteSpace(letter))).Split(';');
        string? Setting(string start) => Array.Find(settings, text => text.StartsWith(start, StringComparison.Ordinal))?[start.Length..];

        if (!int.TryParse(Setting("nplurals="), NumberStyles.None, CultureInfo.InvariantCulture, out int count) || count is < 1 or > 20)
            throw new FormatException("needs an nplurals from 1 to 20");
        string formula = Setting("plural=") ?? throw new FormatException("has no \"plural=\"");
        return new(count, PluralFormula.Compile(formula), PluralRules.Cardinal(language));
    }

    /// <summary>For a file that has no such header: the forms that whole numbers take in CLDR, in order.</summary>
    public static GettextPlurals Of(string language)
    {
        var rule = PluralRules.Cardinal(language);
        var forms = PluralRules.WholeForms(rule);
        return new(forms.Length, n => Array.IndexOf(forms, rule(new(n))) is >= 0 and int index ? index : forms.Length - 1, rule);
    }

    public int IndexFor(PluralOperands number) =>
        number.V > 0 ? _indexOfForm[(int)_rule(number)] : (int)Math.Clamp(_formula(number.I), 0, Count - 1);
}
