using System.Text;

namespace Phasor.Rendering;

/// <summary>What the layout needs to know of languages and scripts, beyond Unicode's algorithms.</summary>
internal static class WritingSystems
{
    public const char SoftHyphen = '\u00AD';

    /// <summary>Whether a BCP 47 tag names a language that is written from right to left.</summary>
    public static bool IsRightToLeft(ReadOnlySpan<char> tag)
    {
        Span<char> lower = stackalloc char[4];
        bool isRightToLeft = false;
        foreach (var range in tag.SplitAny("-_"))
        {
            var part = lower[..Math.Max(0, tag[range].ToLowerInvariant(lower))];
            if (range.Start.Value == 0)
                isRightToLeft = part is "ar" or "he" or "iw" or "fa" or "ur" or "ps" or "sd" or "ug" or "yi" or "dv" or "ckb" or "syr";
            else if (part.Length == 4)
                return part is "arab" or "hebr" or "thaa" or "nkoo" or "adlm" or "syrc";
        }

        return isRightToLeft;
    }

    /// <summary>Whether a script's letters are joined, so that space between them would tear its words.</summary>
    public static bool IsCursive(uint script) => script is
        0x41726162 /* Arab */ or 0x53797263 /* Syrc */ or 0x4D6F6E67 /* Mong */ or 0x4E6B6F6F /* Nkoo */ or 0x41646C6D /* Adlm */
        or 0x44657661 /* Deva */ or 0x42656E67 /* Beng */ or 0x47757275 /* Guru */;

    /// <summary>Whether a character is of a script, such as Thai, whose words only a dictionary could tell apart.</summary>
    public static bool HasNoSpaces(char character) => UnicodeProperties.LineBreakClassOf(character) == LineBreakClass.SA;

    /// <summary>Whether a character is white space that a line may end at.</summary>
    public static bool IsBreakingSpace(char character) =>
        character == ' ' || (character > '\u00A0' && char.IsWhiteSpace(character) && character is not ('\u2007' or '\u202F'));

    /// <summary>Whether text begins with a Chinese or Japanese character, between which a line is justified.</summary>
    public static bool IsIdeographic(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out var character, out _);
        return UnicodeProperties.LineBreakClassOf(character.Value) == LineBreakClass.ID;
    }
}
