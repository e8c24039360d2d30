using System.Numerics;

namespace Phasor;

/// <summary>One of the glyphs that a TrueType glyph is made of, such as a letter or its accent, and where it goes.</summary>
internal readonly record struct GlyphPart(int Glyph, Matrix3x2 Place)
{
    private const int WideArguments = 1, ArgumentsAreOffsets = 2, OneScale = 8, MoreParts = 32, TwoScales = 64, FourScales = 128;

    /// <summary>The parts of a glyph; none if it has outlines of its own.</summary>
    public static IEnumerable<GlyphPart> Of(FontBytes glyph)
    {
        int at = 10;
        short Word() => glyph.S16((at += 2) - 2);
        float Factor() => Word() / 16384f;

        for (int flags = MoreParts; glyph.S16(0) < 0 && (flags & MoreParts) != 0;)
        {
            flags = Word();
            int part = (ushort)Word();
            Vector2 offset = (flags & WideArguments) != 0 ? new(Word(), Word()) : new((sbyte)glyph.U8(at++), (sbyte)glyph.U8(at++));
            var place = (flags & OneScale) != 0 ? Matrix3x2.CreateScale(Factor())
                : (flags & TwoScales) != 0 ? Matrix3x2.CreateScale(Factor(), Factor())
                : (flags & FourScales) != 0 ? new(Factor(), Factor(), Factor(), Factor(), 0, 0)
                : Matrix3x2.Identity;

            // A part that is placed by matching points is left where it is.
            yield return new(part, place with { Translation = (flags & ArgumentsAreOffsets) != 0 ? offset : default });
        }
    }
}
