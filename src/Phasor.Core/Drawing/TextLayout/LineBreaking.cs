using System.Globalization;
using System.Text;

namespace Phasor.Rendering;

/// <summary>Which characters end a line, allow a break, or take no room.</summary>
internal static class LineBreaking
{
    public static bool IsLineBreak(int character) => character is '\n' or '\r' or 0x2028 or 0x2029;

    // Joiners, direction marks, soft hyphens and variation selectors steer other characters, and have no look of their own.
    public static bool IsInvisible(Rune character) =>
        Rune.GetUnicodeCategory(character) is UnicodeCategory.Format or UnicodeCategory.Control
        || character.Value is (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF);

    public static bool MayBreakBetween(Rune before, Rune after) =>
        (before.Value is 0x200B or '-' or 0x2013 or 0x2014 && Rune.IsLetter(after)) || IsBreakingSpace(before)
        || ((IsIdeograph(before.Value) || IsIdeograph(after.Value)) && Rune.GetUnicodeCategory(before) != UnicodeCategory.OpenPunctuation
            && (Rune.IsLetterOrDigit(after) || Rune.GetUnicodeCategory(after) == UnicodeCategory.OpenPunctuation));

    // Chinese and Japanese have no spaces, and break between any two characters.
    private static bool IsIdeograph(int character) =>
        character is (>= 0x2E80 and <= 0x9FFF) or (>= 0xF900 and <= 0xFAFF) or (>= 0xFF00 and <= 0xFFEF) or (>= 0x20000 and <= 0x3FFFF);

    private static bool IsBreakingSpace(Rune character) =>
        Rune.IsWhiteSpace(character) && character.Value is not (0xA0 or 0x2007 or 0x202F);
}
