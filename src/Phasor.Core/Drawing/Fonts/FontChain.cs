using System.Text;
using Phasor.Rendering;

namespace Phasor;

/// <summary>All that decides which glyphs some characters get. The size does not, as fonts are shaped in their own units.</summary>
internal readonly record struct FontChoice(
    FontFace Font, int Weight, bool Italic, string? Variations, string? Features, string? Language, bool Kerning, bool Ligatures);

/// <summary>The typefaces that a stretch of text may use, in the order that they are tried, and how to shape with them.</summary>
internal sealed class FontChain
{
    private const char TextStyleSelector = '\uFE0E', EmojiStyleSelector = '\uFE0F';

    private readonly ScratchList<Typeface> _typefaces = new(capacity: 4);
    private readonly ScratchList<FontSetting> _features = new(capacity: 0);

    // A bit for each ASCII character that the first typeface is known to have.
    private ulong _lowAscii, _highAscii;

    public FontChoice Choice { get; private set; }

    public string? Language { get; private set; }

    public Typeface Primary { get; private set; } = null!;

    public ReadOnlySpan<FontSetting> Features => _features.Span;

    public void Resolve(FontLibrary library, in FontChoice choice, ReadOnlySpan<Font> fallbacks)
    {
        Choice = choice;
        Language = choice.Language ?? library.Language;
        _lowAscii = _highAscii = 0;
        _typefaces.Span.Clear();
        _typefaces.Count = 0;
        Primary = library.GetTypeface(choice.Font, choice.Weight, choice.Italic, choice.Variations);
        _typefaces.Add(Primary);
        if (choice.Font is Font)
        {
            AddFallbacks(library, fallbacks);
            AddFallbacks(library, library.Fallbacks);
            AddFallbacks(library, [Font.Default]);
        }

        _features.Count = 0;
        if (!choice.Kerning)
            _features.Add(new(FontSetting.TagOf("kern"), 0));
        if (!choice.Ligatures)
        {
            _features.Add(new(FontSetting.TagOf("liga"), 0));
            _features.Add(new(FontSetting.TagOf("clig"), 0));
        }

        FontSetting.Parse(choice.Features, nameof(choice.Features), _features);
    }

    /// <summary>Whether an ASCII character is known to come from <see cref="Primary"/>. Most do, and need no search.</summary>
    public bool IsPlain(char character) => character < 128 && ((character < 64 ? _lowAscii : _highAscii) >> character & 1) != 0;

    /// <summary>The first typeface that has all of a grapheme, or null.</summary>
    public Typeface? Find(ReadOnlySpan<char> grapheme)
    {
        // An emoji prefers a colour font. Digits and signs, which those also have, prefer any other but the text's own.
        bool isEmoji = IsEmoji(grapheme);
        Typeface? secondBest = null;
        foreach (var typeface in _typefaces.Span)
        {
            bool suits = typeface.HasColor == isEmoji || (typeface == Primary && !isEmoji);
            if ((!suits && secondBest is not null) || !typeface.Covers(grapheme))
                continue;

            if (typeface == Primary && grapheme is [< '\u007F' and >= ' '])
                (grapheme[0] < 64 ? ref _lowAscii : ref _highAscii) |= 1ul << grapheme[0];
            if (suits)
                return typeface;
            secondBest = typeface;
        }

        return secondBest;
    }

    /// <summary>For a grapheme that none has: the first that has its base letter, or else the one with a box to show.</summary>
    public Typeface FindStandIn(ReadOnlySpan<char> grapheme)
    {
        // Many fonts leave their own missing glyph blank, and the default one does not.
        Rune.DecodeFromUtf16(grapheme, out _, out int length);
        return Find(grapheme[..length]) ?? _typefaces[_typefaces.Count - 1];
    }

    private static bool IsEmoji(ReadOnlySpan<char> grapheme)
    {
        if (grapheme.Contains(TextStyleSelector))
            return false;

        foreach (var character in grapheme.EnumerateRunes())
        {
            if (character.Value == EmojiStyleSelector || UnicodeProperties.HasEmojiPresentation(character.Value))
                return true;
        }

        return false;
    }

    private void AddFallbacks(FontLibrary library, ReadOnlySpan<Font> fonts)
    {
        foreach (var font in fonts)
            _typefaces.Add(library.GetTypeface(font, Choice.Weight, Choice.Italic, Choice.Variations));
    }
}
