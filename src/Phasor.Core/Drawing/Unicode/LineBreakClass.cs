namespace Phasor.Rendering;

/// <summary>The Line_Break property, by its names in UAX #14. The tables hold these numbers, so write them again after a change.</summary>
internal enum LineBreakClass : byte
{
    // Letters, numbers and symbols.
    AL, HL, NU, ID, EB, EM, RI,

    // Hangul.
    H2, H3, JL, JV, JT,

    // Punctuation.
    OP, CL, CP, QU, EX, IS, SY, IN, NS, PR, PO, HY, BA, BB, B2, CB,

    // Spaces, joiners and marks.
    SP, ZW, GL, WJ, CM, ZWJ,

    // The ends of lines.
    BK, CR, LF, NL,

    // Replaced by rule LB1. They come last, so that one comparison finds them.
    AI, CJ, SA, SG, XX,
}
