using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace Phasor.Rendering;

/// <summary>
/// Breaks a text into lines and places its glyphs, with no game or scene. It runs from left to right, and does not join or reorder letters.
/// Running one again reuses its memory.
/// </summary>
public sealed class TextLayout
{
    private const int SpacesPerTab = 4;

    // Widths are sums of floats, and a text must fit in a wrap width that was measured from it.
    private const float Slack = 0.01f;

    private readonly List<PlacedGlyph> _glyphs = [];
    private readonly List<GlyphRun> _runs = [];
    private readonly List<TextLine> _lines = [];

    /// <summary>Every glyph, line by line. It is valid until the next <see cref="Run"/>.</summary>
    public ReadOnlySpan<PlacedGlyph> Glyphs => CollectionsMarshal.AsSpan(_glyphs);

    /// <summary>The glyphs, cut wherever the font or the line changes.</summary>
    public ReadOnlySpan<GlyphRun> Runs => CollectionsMarshal.AsSpan(_runs);

    /// <summary>The lines, from the top. An empty text has one.</summary>
    public ReadOnlySpan<TextLine> Lines => CollectionsMarshal.AsSpan(_lines);

    /// <summary>The size of the laid-out text in pixels.</summary>
    public Vector2 Size { get; private set; }

    /// <summary>The height of one line in pixels, without the line spacing.</summary>
    public float LineHeight { get; private set; }

    /// <summary>Lays a text out, in place of the last one.</summary>
    public TextLayout Run(ReadOnlySpan<char> text, in TextLayoutStyle style)
    {
        if (style.Font is null)
            throw new ArgumentException("The style has no font. Make it with new(), not with default.", nameof(style));

        _glyphs.Clear();
        _runs.Clear();
        _lines.Clear();
        int next = 0;
        while (next <= text.Length && _lines.Count < (style.MaxLines ?? int.MaxValue))
            next = AddLine(text, next, style);

        float width = 0;
        foreach (var line in Lines)
            width = MathF.Max(width, line.Width);
        LineHeight = style.Font.GetLineHeight(style.FontSize);
        float lineStep = LineHeight + style.LineSpacing;
        Size = new(style.FixedWidth ?? width, MathF.Max(0, _lines.Count * lineStep - style.LineSpacing));

        for (int row = 0; row < _lines.Count; row++)
            Align(_lines[row], style.Align, row * lineStep);
        return this;
    }

    /// <summary>Lays out the line that begins at a place in the text, and returns where the next begins.</summary>
    private int AddLine(ReadOnlySpan<char> text, int start, in TextLayoutStyle style)
    {
        int first = _glyphs.Count;
        int at = start;
        float pen = 0;
        float width = 0;
        float limit = (style.WrapWidth ?? float.PositiveInfinity) + Slack;
        (int At, int Glyphs, float Width)? lastBreak = null;
        Rune before = default;

        for (int length; at < text.Length && !LineBreaking.IsLineBreak(text[at]); at += length)
        {
            Rune.DecodeFromUtf16(text[at..], out var character, out length);
            bool isSpace = Rune.IsWhiteSpace(character);
            if (!isSpace && width > 0 && LineBreaking.MayBreakBetween(before, character))
                lastBreak = (at, _glyphs.Count, width);
            before = character;
            if (!isSpace && LineBreaking.IsInvisible(character))
                continue;

            bool isTab = character.Value == '\t';
            var glyph = style.Font.FindGlyph(isTab ? ' ' : character.Value, isSpace, style);
            if (_glyphs.Count > first && glyph.Advance > 0)
                pen += style.LetterSpacing + KerningBefore(glyph, style);
            if (isTab && glyph.Advance > 0)
            {
                float tabWidth = glyph.Advance * SpacesPerTab;
                glyph = glyph with { Advance = (MathF.Floor(pen / tabWidth + Slack) + 1) * tabWidth - pen };
            }

            if (!isSpace && glyph.Advance > 0 && pen + glyph.Advance > limit && width > 0)
            {
                // A word that is longer than a line is broken where it must be.
                var (next, glyphCount, keptWidth) = lastBreak ?? (at, _glyphs.Count, width);
                Truncate(glyphCount);
                _lines.Add(new() { Glyphs = first..glyphCount, Characters = start..next, Width = keptWidth, IsWrapped = true });
                return next;
            }

            Append(glyph.Font, new() { Id = glyph.Id, Index = at, Position = new(pen, 0), Advance = glyph.Advance, IsSpace = isSpace });
            pen += glyph.Advance;
            width = isSpace ? width : pen;
        }

        // Spaces at the end of a line that was not wrapped were typed on purpose, as before a caret.
        width = MathF.Max(width, MathF.Min(pen, limit - Slack));
        _lines.Add(new() { Glyphs = first.._glyphs.Count, Characters = start..at, Width = width });
        return at + (text[at..] is ['\r', '\n', ..] ? 2 : 1);
    }

    private float KerningBefore(Glyph glyph, in TextLayoutStyle style) =>
        style.Kerning && _runs[^1].Font == glyph.Font ? glyph.Font.KerningOf(_glyphs[^1].Id, glyph.Id, style.FontSize) : 0;

    private void Append(FontFace font, PlacedGlyph glyph)
    {
        _glyphs.Add(glyph);
        if (_runs is [.., var last] && last.Font == font && last.Line == _lines.Count)
            _runs[^1] = last with { Glyphs = last.Glyphs.Start.._glyphs.Count };
        else
            _runs.Add(new() { Font = font, Glyphs = (_glyphs.Count - 1).._glyphs.Count, Line = _lines.Count });
    }

    /// <summary>Drops the glyphs that have been wrapped onto the next line.</summary>
    private void Truncate(int glyphCount)
    {
        CollectionsMarshal.SetCount(_glyphs, glyphCount);
        while (_runs[^1].Glyphs.Start.Value >= glyphCount)
            _runs.RemoveAt(_runs.Count - 1);
        _runs[^1] = _runs[^1] with { Glyphs = _runs[^1].Glyphs.Start..glyphCount };
    }

    private void Align(TextLine line, TextAlign align, float top)
    {
        var glyphs = CollectionsMarshal.AsSpan(_glyphs)[line.Glyphs];
        float spare = Size.X - line.Width;
        float shift = align switch { TextAlign.Center => spare / 2, TextAlign.Right => spare, _ => 0 };
        int gaps = 0;
        for (int i = 1; i < glyphs.Length && align == TextAlign.Justify && line.IsWrapped; i++)
            gaps += glyphs[i - 1].IsSpace && !glyphs[i].IsSpace ? 1 : 0;

        for (int i = 0; i < glyphs.Length; i++)
        {
            shift += gaps > 0 && i > 0 && glyphs[i - 1].IsSpace && !glyphs[i].IsSpace ? spare / gaps : 0;
            glyphs[i] = glyphs[i] with { Position = new(glyphs[i].Position.X + shift, top) };
        }
    }
}
