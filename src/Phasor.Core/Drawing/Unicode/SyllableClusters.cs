namespace Phasor.Rendering;

/// <summary>
/// The gaps that spelling alone shows to be inside a syllable of Thai, Lao, Khmer or Myanmar. Each rule looks at a few characters.
/// Only a dictionary could find the rest, such as a last consonant that might as well start the next syllable.
/// </summary>
internal static class SyllableClusters
{
    private const char KhmerCoeng = '\u17D2';
    private const char KhmerSamyokSannya = '\u17D0';
    private const char MyanmarDotBelow = '\u1037';
    private const char MyanmarVirama = '\u1039';
    private const char MyanmarAsat = '\u103A';

    /// <summary>Following vowels, marks of repetition and abbreviation, and full stops.</summary>
    private const string NeverFirst = "ะาำๅๆฯ" + "ະາຳຽໆຯ" + "ៗៜ។៕" + "၊။";

    /// <summary>Thai's mai han-akat, sara uee and maitaikhu, and Lao's mai kan, mai kon and nyo: more of the syllable follows.</summary>
    private const string NeverLast = "\u0E31\u0E37\u0E47\u0EB1\u0EBB\u0EBD";

    /// <summary>Whether the gap between two texts, neither of them empty, is inside a syllable.</summary>
    public static bool Joins(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        char next = after[0];
        if (next is < '\u0E00' or > '\uAAFF')
            return false;
        if (NeverFirst.Contains(next) || (UnicodeProperties.TraitsOf(next) & CharacterTraits.SoutheastAsianMark) != 0)
            return true;
        if (!IsSoutheastAsian(before[^1]) || !IsSoutheastAsian(next))
            return false;
        return next switch
        {
            <= '\u0EFF' => IsLeadingVowel(before[^1]) || (IsConsonant(next) && JoinsConsonant(before, after)),
            >= '\u1780' and <= '\u17FF' => JoinsKhmer(before[^1], after),
            _ => JoinsMyanmar(before[^1], after),
        };
    }

    /// <summary>For a consonant of Thai or Lao.</summary>
    private static bool JoinsConsonant(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        // A tone mark does not change which letters belong together.
        if (before.Length > 1 && before[^1] is (>= '\u0E48' and <= '\u0E4B') or (>= '\u0EC8' and <= '\u0ECB'))
            before = before[..^1];
        char last = before[^1];
        char following = At(after, 1);

        // ก็ is the one word that ends in maitaikhu.
        if (NeverLast.Contains(last) && (!before.EndsWith("ก็") || IsLeadingVowel(At(before, before.Length - 3))))
            return true;

        // A consonant that is silent, or has nothing after it to be its vowel, closes the syllable before.
        if (IsSilenced(after) || IsSilenced(after[1..]) || EndsSyllable(following))
            return true;

        return after[0] switch
        {
            // With no vowel of its own, it is the vowel of the consonant before.
            'อ' or 'ອ' => IsConsonant(last) && IsConsonant(following),

            // The end of the vowel เ-ีย.
            'ย' when last == '\u0E35' => At(before, before.Length - 3) == 'เ' || At(before, before.Length - 4) == 'เ',

            // Two consonants that start a syllable together.
            'ร' or 'ล' or 'ว' => "กขคตปผพห".Contains(last),
            'ง' or 'ญ' or 'น' or 'ม' or 'ย' => last == 'ห',
            'ງ' or 'ຍ' or 'ນ' or 'ມ' or 'ລ' or 'ວ' => last == 'ຫ',
            _ => false,
        };
    }

    /// <summary>A consonant under bantoc, robat, toandakhiat or viriam closes the syllable before.</summary>
    private static bool JoinsKhmer(char last, ReadOnlySpan<char> after) =>
        last is KhmerCoeng or KhmerSamyokSannya || At(after, 1) is '\u17CB' or '\u17CC' or '\u17CD' or '\u17D1';

    /// <summary>A consonant under asat, or at the top of a stack, closes the syllable before.</summary>
    private static bool JoinsMyanmar(char last, ReadOnlySpan<char> after) =>
        last == MyanmarVirama || At(after, At(after, 1) == MyanmarDotBelow ? 2 : 1) is MyanmarAsat or MyanmarVirama;

    /// <summary>Whether it starts with a consonant, perhaps sara i or sara u, and the sign that cancels them.</summary>
    private static bool IsSilenced(ReadOnlySpan<char> text) =>
        IsConsonant(At(text, 0)) && At(text, At(text, 1) is '\u0E34' or '\u0E38' ? 2 : 1) is '\u0E4C' or '\u0ECC';

    private static bool EndsSyllable(char c) => c is 'ฯ' or 'ๆ' or 'ຯ' or 'ໆ' || IsLeadingVowel(c) || !IsSoutheastAsian(c);

    private static bool IsConsonant(char c) => c is (>= 'ก' and <= 'ฮ') or (>= 'ກ' and <= 'ຮ') or (>= '\u0EDC' and <= '\u0EDF');

    private static bool IsLeadingVowel(char c) => c is (>= 'เ' and <= 'ไ') or (>= 'ເ' and <= 'ໄ');

    private static bool IsSoutheastAsian(char c) => UnicodeProperties.LineBreakClassOf(c) == LineBreakClass.SA;

    private static char At(ReadOnlySpan<char> text, int index) => (uint)index < (uint)text.Length ? text[index] : '\0';
}
