using static Phasor.Rendering.LineBreakClass;

namespace Phasor.Rendering;

/// <summary>
/// Unicode's line breaking algorithm, UAX #14, whose rules the comments name. It is strict for Japanese, and keeps numbers whole as
/// the standard's example 7 does. It has no dictionary, so Thai, Lao, Khmer and Myanmar break at spaces and U+200B.
/// </summary>
internal static class LineBreaker
{
    /// <summary>Finds where lines can end.</summary>
    /// <param name="text">The text, in logical order.</param>
    /// <param name="breaks">
    /// One for the gap before each UTF-16 unit, and one for the end of the text, which is always <see cref="LineBreak.Mandatory"/>.
    /// </param>
    public static void Find(ReadOnlySpan<char> text, Span<LineBreak> breaks)
    {
        breaks[..text.Length].Clear();
        breaks[text.Length] = LineBreak.Mandatory;

        // As after a line's end, a mark at the start has no base.
        var context = new LineBreakContext { Before = BK, BeforeSpaces = BK };
        bool isAfterJoiner = false;
        for (int index = 0; index < text.Length;)
        {
            int start = index;
            int codePoint = CodePoints.Next(text, ref index);
            var type = ClassOf(codePoint);
            bool isJoined = isAfterJoiner;
            isAfterJoiner = type == ZWJ;

            // The inside of a word, which is most of most text, changes nothing.
            if (type == AL && context.Before == AL)
            {
                context.BaseCodePoint = codePoint;
                continue;
            }

            // LB9 and LB10: a mark is part of its base, and a letter if it has none.
            if (type is CM or ZWJ)
            {
                if (context.Before is not (SP or ZW or BK or CR or LF or NL))
                    continue;
                type = AL;
            }

            if (start > 0)
                breaks[start] = Between(in context, type, codePoint, isJoined, text[index..]);
            context.Advance(type, codePoint);
        }
    }

    /// <summary>
    /// Whether a word of Thai, Lao, Khmer or Myanmar that is longer than its line can be cut before an index. It is true in other
    /// scripts, and knows nothing of their graphemes.
    /// </summary>
    public static bool IsSyllableBoundary(ReadOnlySpan<char> text, int index) =>
        index <= 0 || index >= text.Length || !SyllableClusters.Joins(text[..index], text[index..]);

    /// <summary>LB1.</summary>
    private static LineBreakClass ClassOf(int codePoint)
    {
        var type = UnicodeProperties.LineBreakClassOf(codePoint);
        return type switch
        {
            < AI => type,
            CJ => NS,
            SA when Has(codePoint, CharacterTraits.SoutheastAsianMark) => CM,
            _ => AL,
        };
    }

    private static LineBreak Between(
        in LineBreakContext context, LineBreakClass after, int codePoint, bool isJoined, ReadOnlySpan<char> rest)
    {
        // LB4 and LB5.
        if (context.Before is BK or CR or LF or NL)
            return context.Before == CR && after == LF ? LineBreak.Forbidden : LineBreak.Mandatory;

        // LB6 to LB8a.
        if (after is BK or CR or LF or NL or SP or ZW)
            return LineBreak.Forbidden;
        if (context.BeforeSpaces == ZW)
            return LineBreak.Allowed;
        if (isJoined || JoinsPunctuation(in context, after))
            return LineBreak.Forbidden;

        // LB18 to LB20.
        if (context.Before == SP)
            return LineBreak.Allowed;
        if (context.Before == QU || after == QU)
            return LineBreak.Forbidden;
        if (context.Before == CB || after == CB)
            return LineBreak.Allowed;

        bool joins = JoinsWord(in context, after, codePoint) || JoinsNumber(in context, after, rest);
        return joins ? LineBreak.Forbidden : LineBreak.Allowed;
    }

    /// <summary>LB11 to LB17, most of which hold across spaces.</summary>
    private static bool JoinsPunctuation(in LineBreakContext context, LineBreakClass after) =>
        context.Before is WJ or GL || context.BeforeSpaces == OP || after switch
        {
            WJ or CL or CP or EX or IS or SY => true,
            GL => context.Before is not (SP or BA or HY),
            OP => context.BeforeSpaces == QU,
            NS => context.BeforeSpaces is CL or CP,
            B2 => context.BeforeSpaces == B2,
            _ => false,
        };

    /// <summary>LB21 to LB30b, but for LB25.</summary>
    private static bool JoinsWord(in LineBreakContext context, LineBreakClass after, int codePoint)
    {
        if (after is BA or HY or NS or IN || context.Before == BB || context.IsAfterHebrewHyphen)
            return true;
        if (after == EM && Has(context.BaseCodePoint, CharacterTraits.UnassignedPictographic))
            return true;
        return context.Before switch
        {
            AL or HL or NU => after is AL or HL or NU or PR or PO || (after == OP && !Has(codePoint, CharacterTraits.EastAsianBracket)),
            CP => after is AL or HL or NU && !Has(context.BaseCodePoint, CharacterTraits.EastAsianBracket),
            PR => after is AL or HL or ID or EB or EM or JL or JV or JT or H2 or H3,
            PO or IS => after is AL or HL,
            SY => after == HL,
            ID or EM => after == PO,
            EB => after is PO or EM,
            JL => after is PO or JL or JV or H2 or H3,
            JV or H2 => after is PO or JV or JT,
            JT or H3 => after is PO or JT,
            RI => after == RI && context.IsInFlag,
            _ => false,
        };
    }

    /// <summary>LB25, as tailored: a sign, a bracket, digits and separators, a bracket and a sign.</summary>
    private static bool JoinsNumber(in LineBreakContext context, LineBreakClass after, ReadOnlySpan<char> rest) => after switch
    {
        NU => context.Before is PR or PO or HY || context.IsInNumber,
        PR or PO => context.IsInNumber || context.IsAfterClosedNumber,
        OP => context.Before is PR or PO && StartsWithDigit(rest),
        _ => false,
    };

    private static bool StartsWithDigit(ReadOnlySpan<char> text)
    {
        for (int index = 0; index < text.Length;)
        {
            var type = ClassOf(CodePoints.Next(text, ref index));
            if (type is not (CM or ZWJ))
                return type == NU;
        }
        return false;
    }

    private static bool Has(int codePoint, CharacterTraits trait) => (UnicodeProperties.TraitsOf(codePoint) & trait) != 0;
}
