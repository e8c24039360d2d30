using System.Runtime.CompilerServices;

namespace Phasor.Rendering;

/// <summary>The properties of code points that layout needs. A number that is no code point has those of an unassigned one.</summary>
internal static class UnicodeProperties
{
    private const int Unassigned = 0x50000;

    public static BidiClass BidiClassOf(int codePoint) => (BidiClass)UnicodeTables.BidiClasses[RecordOf(codePoint)];

    /// <summary>The class as Unicode lists it, before rule LB1.</summary>
    public static LineBreakClass LineBreakClassOf(int codePoint) => (LineBreakClass)UnicodeTables.LineBreakClasses[RecordOf(codePoint)];

    /// <summary>The ISO 15924 tag, with its first letter in the highest byte, as HarfBuzz takes it.</summary>
    public static uint ScriptOf(int codePoint) => UnicodeTables.ScriptTags[UnicodeTables.Scripts[RecordOf(codePoint)]];

    public static CharacterTraits TraitsOf(int codePoint) => (CharacterTraits)UnicodeTables.Traits[RecordOf(codePoint)];

    /// <summary>Whether it draws nothing, even in a font that lacks it, as joiners and variation selectors do.</summary>
    public static bool IsDefaultIgnorable(int codePoint) => (TraitsOf(codePoint) & CharacterTraits.DefaultIgnorable) != 0;

    public static bool IsExtendedPictographic(int codePoint) => (TraitsOf(codePoint) & CharacterTraits.ExtendedPictographic) != 0;

    /// <summary>Whether it is drawn as a colour emoji when no variation selector follows.</summary>
    public static bool HasEmojiPresentation(int codePoint) => (TraitsOf(codePoint) & CharacterTraits.EmojiPresentation) != 0;

    /// <summary>The character to draw in its place in right-to-left text, such as ")" for "(". Itself, if there is none.</summary>
    public static int MirrorOf(int codePoint)
    {
        int index = (uint)codePoint <= char.MaxValue ? UnicodeTables.Mirrored.AsSpan().BinarySearch((ushort)codePoint) : -1;
        return index < 0 ? codePoint : codePoint + UnicodeTables.MirrorOffsets[index];
    }

    /// <summary>A number that an opening bracket shares with the brackets that close it, and with no others.</summary>
    public static int BracketPairOf(int codePoint, CharacterTraits traits)
    {
        int closing = (traits & CharacterTraits.OpeningBracket) != 0 ? MirrorOf(codePoint) : codePoint;

        // The two kinds of angle bracket are canonically equivalent.
        return closing == 0x232A ? 0x3009 : closing;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RecordOf(int codePoint) =>
        (uint)codePoint < UnicodeTables.DirectCount ? UnicodeTables.Records[codePoint] : RecordInTrie(codePoint);

    private static int RecordInTrie(int codePoint)
    {
        const int RowBits = UnicodeTables.RowBits;
        const int PageBits = UnicodeTables.PageBits;
        if ((uint)codePoint > 0x10FFFF)
            codePoint = Unassigned;
        int page = UnicodeTables.Pages[codePoint >> (PageBits + RowBits)];
        int row = UnicodeTables.Rows[(page << PageBits) + ((codePoint >> RowBits) & ((1 << PageBits) - 1))];
        return UnicodeTables.Records[(row << RowBits) + (codePoint & ((1 << RowBits) - 1))];
    }
}
