namespace Phasor.Rendering;

/// <summary>The Bidi_Class property, by its names in UAX #9. The tables hold these numbers, so write them again after a change.</summary>
internal enum BidiClass : byte
{
    // Strong.
    L, R, AL,

    // Weak.
    EN, ES, ET, AN, CS, NSM,

    // Neutral.
    B, S, WS, ON,

    // Isolates.
    LRI, RLI, FSI, PDI,

    // Removed by rule X9. They come last, so that one comparison finds them.
    BN, LRE, RLE, LRO, RLO, PDF,
}
