using static Phasor.Rendering.BidiClass;

namespace Phasor.Rendering;

/// <summary>
/// Unicode's bidirectional algorithm, UAX #9, whose rules the comments name. An odd level runs from right to left.
/// It keeps its buffers between calls, so use one for each thread.
/// </summary>
internal sealed class BidiResolver
{
    private const int NeedResolving =
        1 << (int)R | 1 << (int)AL | 1 << (int)AN | 1 << (int)LRI | 1 << (int)RLI | 1 << (int)FSI | 1 << (int)RLE | 1 << (int)LRE
        | 1 << (int)RLO | 1 << (int)LRO;

    private readonly BidiEmbeddings _embeddings = new();
    private readonly BidiSequence _sequence = new();
    private BidiClass[] _classes = [];

    /// <summary>Finds the level of each UTF-16 unit of a paragraph, and returns the paragraph's.</summary>
    /// <param name="paragraph">The text, in logical order.</param>
    /// <param name="paragraphLevel">0 for left to right, 1 for right to left, or null to follow the first strong character.</param>
    /// <param name="levels">At least as long as the text.</param>
    public byte Resolve(ReadOnlySpan<char> paragraph, byte? paragraphLevel, Span<byte> levels)
    {
        levels = levels[..paragraph.Length];
        byte level = paragraphLevel.GetValueOrDefault();
        if ((level & 1) == 0 && IsPlainLeftToRight(paragraph))
        {
            levels.Fill(level);
            return level;
        }

        var classes = Classify(paragraph);
        level = _embeddings.Resolve(classes, paragraphLevel);
        _sequence.ResolveAll(paragraph, classes, _embeddings, level, levels);
        ResetSeparators(paragraph, levels, level);
        FillRemoved(classes, levels, level);
        ResetLineEnd(paragraph, levels, level);
        return level;
    }

    /// <summary>L1: gives the white space at the end of a wrapped line the paragraph's level.</summary>
    /// <remarks>A joiner or a soft hyphen straight after the last word stays in that word's run, where it is shaped.</remarks>
    public static void ResetLineEnd(ReadOnlySpan<char> line, Span<byte> levels, byte paragraphLevel) =>
        levels[StartOfTrailingSpace(line)..line.Length].Fill(paragraphLevel);

    /// <summary>L2: lists the indices of a line's items, such as its runs, from left to right.</summary>
    public static void Reorder(ReadOnlySpan<byte> levels, Span<int> visualToLogical)
    {
        int highest = 0;
        int lowest = byte.MaxValue;
        for (int i = 0; i < levels.Length; i++)
        {
            visualToLogical[i] = i;
            highest = Math.Max(highest, levels[i]);
            lowest = Math.Min(lowest, levels[i]);
        }

        // A reversal stays within a stretch of its level or higher, so the lower stretches are still where they were.
        for (int level = highest; level >= (lowest | 1); level--)
        {
            for (int end = 0; end < levels.Length; end++)
            {
                int start = end;
                while (end < levels.Length && levels[end] >= level)
                    end++;
                if (end - start > 1)
                    visualToLogical[start..end].Reverse();
            }
        }
    }

    private static bool IsPlainLeftToRight(ReadOnlySpan<char> text)
    {
        // Nothing before the Hebrew block needs resolving.
        int index = CodePoints.CountBelow(text, '\u0590');
        while (index < text.Length)
        {
            if ((NeedResolving >> (int)UnicodeProperties.BidiClassOf(CodePoints.Next(text, ref index)) & 1) != 0)
                return false;
        }
        return true;
    }

    private Span<BidiClass> Classify(ReadOnlySpan<char> text)
    {
        if (_classes.Length < text.Length)
            _classes = new BidiClass[Math.Max(text.Length, 2 * _classes.Length)];
        for (int index = 0; index < text.Length;)
        {
            int start = index;
            _classes[start] = UnicodeProperties.BidiClassOf(CodePoints.Next(text, ref index));

            // As a removed character, the second half of a pair is passed over, and then takes the level of the first.
            if (index - start == 2)
                _classes[start + 1] = BN;
        }
        return _classes.AsSpan(0, text.Length);
    }

    /// <summary>L1, for tabs and paragraph separators, and the white space before each.</summary>
    private static void ResetSeparators(ReadOnlySpan<char> text, Span<byte> levels, byte paragraphLevel)
    {
        int start = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is < ' ' or '\u0085' or '\u2029' && UnicodeProperties.BidiClassOf(text[i]) is S or B)
            {
                ResetLineEnd(text[start..(i + 1)], levels[start..], paragraphLevel);
                start = i + 1;
            }
        }
    }

    private static int StartOfTrailingSpace(ReadOnlySpan<char> text)
    {
        int start = text.Length;
        for (int index = text.Length; index > 0;)
        {
            var type = UnicodeProperties.BidiClassOf(CodePoints.Previous(text, ref index));
            if (type is WS or S or B or (>= LRI and <= PDI))
                start = index;
            else if (type < BN)
                break;
        }
        return start;
    }

    /// <summary>Gives what X9 removed the level before it, or at the start the level after it.</summary>
    private static void FillRemoved(ReadOnlySpan<BidiClass> classes, Span<byte> levels, byte paragraphLevel)
    {
        int first = 0;
        while (first < classes.Length && classes[first] >= BN)
            first++;
        byte level = first < classes.Length ? levels[first] : paragraphLevel;
        for (int i = 0; i < classes.Length; i++)
        {
            if (classes[i] >= BN)
                levels[i] = level;
            else
                level = levels[i];
        }
    }
}
