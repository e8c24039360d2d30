namespace Phasor.Rendering;

/// <summary>The yes-or-no properties of a code point. The tables hold these numbers, so write them again after a change.</summary>
[Flags]
internal enum CharacterTraits : ushort
{
    None = 0,
    DefaultIgnorable = 1 << 0,
    ExtendedPictographic = 1 << 1,
    EmojiPresentation = 1 << 2,

    /// <summary>A paired bracket, whose partner is its mirror.</summary>
    OpeningBracket = 1 << 3,
    ClosingBracket = 1 << 4,

    /// <summary>Of line breaking class OP or CP, and fullwidth, wide or halfwidth. For rule LB30.</summary>
    EastAsianBracket = 1 << 5,

    /// <summary>Kept for a future emoji. For rule LB30b.</summary>
    UnassignedPictographic = 1 << 6,

    /// <summary>A combining mark of line breaking class SA. For rule LB1.</summary>
    SoutheastAsianMark = 1 << 7,

    /// <summary>The values of Indic_Conjunct_Break, as Unicode 15.1 derives them. For rule GB9c.</summary>
    ConjunctConsonant = 1 << 8,
    ConjunctLinker = 1 << 9,
    ConjunctExtend = 1 << 10,
}
