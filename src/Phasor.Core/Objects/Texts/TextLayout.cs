using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace Phasor;

/// <summary>A glyph as the layout knows it: which font has it, its number there, and how many pixels it moves the pen on.</summary>
internal readonly record struct Glyph(object? Font, int Id, float Advance);

/// <summary>A glyph in its place.</summary>
/// <param name="Glyph">Which.</param>
/// <param name="Index">Where its character is in the text.</param>
/// <param name="Position">The left of its advance, and the top of its line.</param>
/// <param name="IsSpace">Whether it has nothing to draw.</param>
internal readonly record struct PlacedGlyph(Glyph Glyph, int Index, Vector2 Position, bool IsSpace);

/// <summary>One line: its glyphs, its characters, its width without trailing spaces, and whether wrapping ended it.</summary>
internal readonly record struct TextLine(Range Glyphs, Range Characters, float Width, bool IsWrapped);

/// <summary>Breaks a text into lines, and places its glyphs. It runs from left to right, and does not join or reorder letters.</summary>
internal sealed class TextLayout
{
    private const int SpacesPerTab = 4;

    // Widths are sums of floats, and a text must fit in a wrap width that was measured from it.
    private const float Slack = 0.01f;

    private readonly List<PlacedGlyph> _glyphs = [];
    private readonly List<TextLine> _lines = [];

    public Span<PlacedGlyph> Glyphs => CollectionsMarshal.AsSpan(_glyphs);

    public ReadOnlySpan<TextLine> Lines => CollectionsMarshal.AsSpan(_lines);

    public Vector2 Size { get; private set; }

    public TextLayout Run(ReadOnlySpan<char> text, TextObject style)
    {
        _glyphs.Clear();
        _lines.Clear();
        for (int at = 0; at <= text.Length && _lines.Count < (style.MaxLines ?? int.MaxValue);)
            at = AddLine(text, at, style);

        float width = 0;
        foreach (var line in Lines)
            width = MathF.Max(width, line.Width);
        Size = new(style.FixedWidth ?? width, MathF.Max(0, _lines.Count * (style.LineHeight + style.LineSpacing) - style.LineSpacing));

        for (int row = 0; row < _lines.Count; row++)
            Align(_lines[row], style.Align, row * (style.LineHeight + style.LineSpacing));
        return this;
    }

    private static bool IsLineBreak(int character) => character is '\n' or '\r' or 0x2028 or 0x2029;

    // Joiners, direction marks, soft hyphens and variation selectors steer other characters, and have no look of their own.
    private static bool IsInvisible(Rune character) =>
        Rune.GetUnicodeCategory(character) is UnicodeCategory.Format or UnicodeCategory.Control
        || character.Value is (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF);

    // Chinese and Japanese have no spaces, and break between any two characters.
    private static bool IsIdeograph(int character) =>
        character is (>= 0x2E80 and <= 0x9FFF) or (>= 0xF900 and <= 0xFAFF) or (>= 0xFF00 and <= 0xFFEF) or (>= 0x20000 and <= 0x3FFFF);

    private static bool MayBreakBetween(Rune before, Rune after) =>
        (before.Value is 0x200B or '-' or 0x2013 or 0x2014 && Rune.IsLetter(after)) || IsBreakingSpace(before)
        || ((IsIdeograph(before.Value) || IsIdeograph(after.Value)) && Rune.GetUnicodeCategory(before) != UnicodeCategory.OpenPunctuation
            && (Rune.IsLetterOrDigit(after) || Rune.GetUnicodeCategory(after) == UnicodeCategory.OpenPunctuation));

    private static bool IsBreakingSpace(Rune character) =>
        Rune.IsWhiteSpace(character) && character.Value is not (0xA0 or 0x2007 or 0x202F);

    /// <summary>Lays out the line that begins at a place in the text, and returns where the next begins.</summary>
    private int AddLine(ReadOnlySpan<char> text, int start, TextObject style)
    {
        int first = _glyphs.Count;
        int at = start;
        float pen = 0;
        float width = 0;
        float limit = (style.WrapWidth ?? float.PositiveInfinity) + Slack;
        (int At, int Glyphs, float Width)? lastBreak = null;
        Rune before = default;

        for (int length; at < text.Length && !IsLineBreak(text[at]); at += length)
        {
            Rune.DecodeFromUtf16(text[at..], out var character, out length);
            bool isSpace = Rune.IsWhiteSpace(character);
            if (!isSpace && width > 0 && MayBreakBetween(before, character))
                lastBreak = (at, _glyphs.Count, width);
            before = character;
            if (!isSpace && IsInvisible(character))
                continue;

            var glyph = style.FindGlyph(character.Value == '\t' ? ' ' : character.Value, isSpace);
            if (_glyphs.Count > first && glyph.Advance > 0)
                pen += style.LetterSpacing + (
                    style.Kerning && _glyphs[^1].Glyph.Font == glyph.Font ? style.KerningOf(_glyphs[^1].Glyph, glyph) : 0);
            if (character.Value == '\t' && glyph.Advance * SpacesPerTab is > 0 and var tab)
                glyph = glyph with { Advance = (MathF.Floor(pen / tab + Slack) + 1) * tab - pen };

            if (!isSpace && glyph.Advance > 0 && pen + glyph.Advance > limit && width > 0)
            {
                // A word that is longer than a line is broken where it must be.
                var (next, glyphs, kept) = lastBreak ?? (at, _glyphs.Count, width);
                CollectionsMarshal.SetCount(_glyphs, glyphs);
                _lines.Add(new(first..glyphs, start..next, kept, IsWrapped: true));
                return next;
            }

            _glyphs.Add(new(glyph, at, new(pen, 0), isSpace));
            pen += glyph.Advance;
            width = isSpace ? width : pen;
        }

        // Spaces at the end of a line that was not wrapped were typed on purpose, as before a caret.
        _lines.Add(new(first.._glyphs.Count, start..at, MathF.Max(width, MathF.Min(pen, limit - Slack)), IsWrapped: false));
        return at + (text[at..] is ['\r', '\n', ..] ? 2 : 1);
    }

    private void Align(TextLine line, TextAlign align, float top)
    {
        var glyphs = Glyphs[line.Glyphs];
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
