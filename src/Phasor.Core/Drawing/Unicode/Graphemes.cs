using System.Globalization;

namespace Phasor.Rendering;

/// <summary>Finds what a reader takes for one character: the clusters of UAX #29, with Indic conjuncts and Khmer stacks whole.</summary>
internal static class Graphemes
{
    private const char FirstCombiningMark = '\u0300';
    private const char KhmerCoeng = '\u17D2';

    /// <summary>Says for each UTF-16 unit whether a cluster starts there.</summary>
    public static void Find(ReadOnlySpan<char> text, Span<bool> starts)
    {
        starts[..text.Length].Clear();
        int previous = 0;
        for (int index = 0; index < text.Length;)
        {
            char unit = text[index];
            starts[index] = unit < FirstCombiningMark || index == 0 || !IsConjunct(text[previous..index], unit);
            previous = index;

            // Before the combining marks, only CR LF is a cluster of two.
            bool isAlone = unit < FirstCombiningMark && unit != '\r' && (index + 1 == text.Length || text[index + 1] < FirstCombiningMark);
            index += isAlone ? 1 : StringInfo.GetNextTextElementLength(text[index..]);
        }
    }

    /// <summary>Rule GB9c, which .NET lacks, and the same for Khmer: whether a virama joins a letter to the cluster before.</summary>
    private static bool IsConjunct(ReadOnlySpan<char> cluster, char letter)
    {
        if (letter is >= '\u1780' and <= '\u17B3')
            return cluster[^1] == KhmerCoeng;
        if ((UnicodeProperties.TraitsOf(letter) & CharacterTraits.ConjunctConsonant) == 0)
            return false;

        bool isLinked = false;
        for (int index = cluster.Length; index > 0;)
        {
            var traits = UnicodeProperties.TraitsOf(CodePoints.Previous(cluster, ref index));
            if ((traits & CharacterTraits.ConjunctLinker) != 0)
                isLinked = true;
            else if ((traits & CharacterTraits.ConjunctExtend) == 0)
                return isLinked && (traits & CharacterTraits.ConjunctConsonant) != 0;
        }
        return false;
    }
}
