using System.Text;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Shapes with a bitmap font: a glyph for each character, with the font's kerning. A glyph's number is its character.</summary>
internal sealed class BitmapTypeface(BitmapFont font) : Typeface(font, font.Size)
{
    private static readonly uint KerningTag = FontSetting.TagOf("kern");

    private readonly ScratchList<ShapedGlyph> _glyphs = new();

    public override float GetBaseline(float fontSize) => font.GetLineHeight(fontSize);

    public override LoneGlyph? Find(int character) =>
        font.Glyphs.TryGetValue(character, out var glyph) ? new(character, glyph.Advance) : null;

    public override bool Covers(ReadOnlySpan<char> grapheme)
    {
        foreach (var character in grapheme.EnumerateRunes())
        {
            if (!font.HasGlyph(character) && !Rune.IsWhiteSpace(character) && !UnicodeProperties.IsDefaultIgnorable(character.Value))
                return false;
        }

        return true;
    }

    public override ReadOnlySpan<ShapedGlyph> Shape(scoped ReadOnlySpan<char> context, int start, int length, scoped ShapingOptions options)
    {
        _glyphs.Count = 0;
        for (int at = start, units; at < start + length; at += units)
        {
            Rune.DecodeFromUtf16(context[at..], out var character, out units);
            if (!UnicodeProperties.IsDefaultIgnorable(character.Value))
                _glyphs.Add(ShapeOne(character, at, options.IsRightToLeft));
        }

        var glyphs = _glyphs.Span;
        if (options.IsRightToLeft)
            glyphs.Reverse();
        if (font.Kernings.Count > 0 && !options.Features.Contains(new(KerningTag, 0)))
        {
            for (int i = 0; i + 1 < glyphs.Length; i++)
            {
                float kerning = font.Kernings.GetValueOrDefault((glyphs[i].Id, glyphs[i + 1].Id));
                glyphs[i] = glyphs[i] with { Advance = glyphs[i].Advance + kerning };
            }
        }

        return glyphs;
    }

    private ShapedGlyph ShapeOne(Rune character, int at, bool isRightToLeft)
    {
        bool isSpace = Rune.IsWhiteSpace(character);
        int standIn = isSpace ? ' ' : BitmapFont.MissingCharacter;
        var glyph = Find(isRightToLeft ? UnicodeProperties.MirrorOf(character.Value) : character.Value)
            ?? Find(standIn)
            ?? new(standIn, MathF.Round(font.Size * (isSpace ? 0.3f : 0.6f)));
        return new(glyph.Id, at, glyph.Advance, 0, 0);
    }
}
