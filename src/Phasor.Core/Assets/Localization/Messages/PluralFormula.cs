using System.Globalization;

namespace Phasor;

/// <summary>Compiles the C expression of a PO file's <c>Plural-Forms</c>, which has no spaces left in it.</summary>
internal sealed class PluralFormula(string text)
{
    // It bounds the depth of the recursion too. Cornish, the longest in use, takes about 500.
    private const int MaxLength = 1000;
    private const int MaxDepth = 32;

    // Loosest first. Within a level, an operator comes before any that it starts with.
    private static readonly string[][] Levels = [["||"], ["&&"], ["==", "!="], ["<=", ">=", "<", ">"], ["+", "-"], ["*", "/", "%"]];

    private int _at;
    private int _depth;

    /// <exception cref="FormatException">It is malformed.</exception>
    public static Func<long, long> Compile(string text)
    {
        if (text.Length > MaxLength)
            throw new FormatException($"has a formula of more than {MaxLength} characters");

        var parser = new PluralFormula(text);
        var formula = parser.ReadConditional();
        return parser._at == text.Length ? formula : throw parser.Unexpected();
    }

    private static Func<long, long> Combine(string sign, Func<long, long> left, Func<long, long> right) => sign switch
    {
        "||" => n => left(n) != 0 || right(n) != 0 ? 1 : 0,
        "&&" => n => left(n) != 0 && right(n) != 0 ? 1 : 0,
        "==" => n => left(n) == right(n) ? 1 : 0,
        "!=" => n => left(n) != right(n) ? 1 : 0,
        "<=" => n => left(n) <= right(n) ? 1 : 0,
        ">=" => n => left(n) >= right(n) ? 1 : 0,
        "<" => n => left(n) < right(n) ? 1 : 0,
        ">" => n => left(n) > right(n) ? 1 : 0,
        "+" => n => left(n) + right(n),
        "-" => n => left(n) - right(n),
        "*" => n => left(n) * right(n),

        // It runs in a frame, so dividing by 0 must not throw.
        "/" => n => right(n) is > 0 and long divisor ? left(n) / divisor : 0,
        _ => n => right(n) is > 0 and long divisor ? left(n) % divisor : 0,
    };

    private Func<long, long> ReadConditional()
    {
        if (++_depth > MaxDepth)
            throw new FormatException($"has a formula more than {MaxDepth} levels deep");

        var formula = ReadLevel(0);
        if (Take("?"))
        {
            var condition = formula;
            var then = ReadConditional();
            var otherwise = Take(":") ? ReadConditional() : throw Unexpected();
            formula = n => condition(n) != 0 ? then(n) : otherwise(n);
        }

        _depth--;
        return formula;
    }

    private Func<long, long> ReadLevel(int level)
    {
        if (level == Levels.Length)
            return ReadOperand();

        var formula = ReadLevel(level + 1);
        while (Array.Find(Levels[level], Take) is { } sign)
            formula = Combine(sign, formula, ReadLevel(level + 1));
        return formula;
    }

    private Func<long, long> ReadOperand()
    {
        if (Take("n"))
            return static n => n;
        if (Take("!"))
            return Combine("==", ReadOperand(), static _ => 0);
        if (Take("("))
        {
            var inner = ReadConditional();
            return Take(")") ? inner : throw Unexpected();
        }

        int start = _at;
        while (_at < text.Length && char.IsAsciiDigit(text[_at]))
            _at++;
        return long.TryParse(text.AsSpan(start.._at), CultureInfo.InvariantCulture, out long number) ? _ => number : throw Unexpected();
    }

    private bool Take(string wanted)
    {
        bool isNext = text.AsSpan(_at).StartsWith(wanted);
        _at += isNext ? wanted.Length : 0;
        return isNext;
    }

    private FormatException Unexpected() =>
        new(_at < text.Length ? $"has a formula that makes no sense from \"{text[_at..]}\"" : "has a formula that ends too soon");
}
