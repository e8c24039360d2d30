using System.Numerics;

namespace Phasor.Rendering;

/// <summary>A stretch of a text that has one font and size, up to an index.</summary>
/// <param name="End">Where the next begins.</param>
/// <param name="Font">Its font.</param>
/// <param name="Size">Its font size.</param>
/// <param name="Image">The size of the picture that its one character stands for, if any.</param>
internal readonly record struct LayoutSpan(int End, FontChoice Font, float Size, Vector2? Image = null);

internal enum ClusterKind : byte
{
    Letter,
    Image,

    /// <summary>A control character, which takes no room.</summary>
    Hidden,

    // These hang beyond the end of a wrapped line.
    Space,
    Tab,
    LineEnd,
}

/// <summary>A glyph of a cluster, placed from the cluster's left and up from the baseline, in the font's units.</summary>
internal readonly record struct ClusterGlyph(int Id, float X, float Y, float Advance);

/// <summary>
/// Characters and their glyphs, which are wrapped and revealed as one: a letter with its accents, a syllable, a ligature.
/// </summary>
internal struct Cluster
{
    // What shaping finds. A hyphen or an ellipsis that the layout adds has no characters.
    public Typeface Typeface;
    public int Start;
    public int End;
    public int FirstGlyph;
    public int GlyphCount;
    public int Span;
    public float Advance;
    public ClusterKind Kind;
    public byte Level;
    public byte ParagraphLevel;
    public bool IsCursive;
    public bool MayBreakBefore;

    // What the layout finds, in pixels. The gap is the letter spacing before it.
    public float Scale;
    public float Width;
    public float Gap;
    public float Left;
    public bool IsRightToLeft;

    public readonly bool Hangs => Kind >= ClusterKind.Space;

    public readonly float Right => Left + Width;

    /// <summary>Whether letter spacing would tear it from a neighbour.</summary>
    public readonly bool IsJoinedTo(in Cluster other) => IsCursive && other.IsCursive && !Hangs && !other.Hangs;

    /// <summary>Whether it is still to come, when only so many characters show. An added hyphen comes with the one before it.</summary>
    public readonly bool IsHiddenBy(int? visibleCharacters) => (End > Start ? Start : Start - 1) >= visibleCharacters;
}
