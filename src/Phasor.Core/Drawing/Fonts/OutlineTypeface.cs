using System.Text;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Shapes with one face of a font, with its axes set. It makes up the bold and the italic that the font lacks.</summary>
internal sealed class OutlineTypeface : Typeface
{
    private const float MadeUpBold = 1f / 24, MadeUpLean = 0.2f, SlantDegrees = -12;

    private readonly Font _font;
    private readonly FontLibrary _library;
    private readonly ScratchList<FontSetting> _variations = new();
    private readonly Dictionary<int, LoneGlyph> _lone = new(capacity: 128);
    private readonly bool _makesUpBold;
    private float? _pixelSize;

    public OutlineTypeface(FontLibrary library, Font font, OpenTypeFace face, int weight, bool italic, string? variations)
        : base(font, face.UnitsPerEm)
    {
        _library = library;
        _font = font;
        Face = face;
        _makesUpBold = MakesUpBold(face, weight);
        Lean = italic && !face.CanBeItalic && !face.HasColor ? MadeUpLean : 0;

        if (face.FindAxis("wght") is not null)
            _variations.Add(new(FontSetting.TagOf("wght"), weight));
        if (italic && face.FindAxis("ital") is not null)
            _variations.Add(new(FontSetting.TagOf("ital"), 1));
        else if (italic && face.FindAxis("slnt") is not null)
            _variations.Add(new(FontSetting.TagOf("slnt"), SlantDegrees));
        FontSetting.Parse(variations, nameof(variations), _variations);
    }

    public OpenTypeFace Face { get; }

    /// <summary>Tells it from every other typeface of its game.</summary>
    public required int Number { get; init; }

    /// <summary>It is opened only once it is needed, which a fallback may never be.</summary>
    public ShaperFont Shaper => field ??= _library.Shaper.Open(Face.File, Face.Index, _variations.Span);

    /// <summary>How much thicker its strokes are made, as a share of the font size.</summary>
    public float Embolden => !_makesUpBold ? 0 : PixelSize > 0 ? PixelSize / UnitsPerEm : MadeUpBold;

    /// <summary>How far its glyphs are sheared to the right for each unit of height.</summary>
    public float Lean { get; }

    /// <summary>Whether one of its colour glyphs has been seen to use the text's colour.</summary>
    public bool UsesForeground { get; set; }

    /// <summary>For a font that is made of square pixels, the side of one in its units; and otherwise 0.</summary>
    public float PixelSize => _pixelSize ??= PixelFontProbe.Measure(this);

    public override bool HasColor => Face.HasColor;

    public override float ExtraAdvance => Embolden * UnitsPerEm;

    public static bool MakesUpBold(OpenTypeFace face, int weight) =>
        weight >= FontWeight.SemiBold && face.NearestWeight(weight) < FontWeight.SemiBold && !face.HasColor;

    public override float GetBaseline(float fontSize) => (_font.GetLineHeight(fontSize) + (_font.Ascent - _font.Descent) * fontSize) / 2;

    // The shaper is asked, and not the font's map, because it can also build a letter from its base and its accent.
    public override LoneGlyph? Find(int character)
    {
        if (!_lone.TryGetValue(character, out var glyph))
        {
            Span<char> units = stackalloc char[2];
            var shaped = ShapeAlone(units[..new Rune(character).EncodeToUtf16(units)], character);
            glyph = shaped is [var first, ..] && !LacksAny(shaped) ? new(first.Id, first.Advance) : default;
            _lone[character] = glyph;
        }

        return glyph.Id != 0 ? glyph : null;
    }

    public override bool Covers(ReadOnlySpan<char> grapheme)
    {
        int first = -1;
        foreach (var character in grapheme.EnumerateRunes())
        {
            // A font may have a whole letter and not its accent.
            if (!UnicodeProperties.IsDefaultIgnorable(character.Value) && Find(character.Value) is null)
                return first >= 0 && !LacksAny(ShapeAlone(grapheme, first));
            first = first < 0 ? character.Value : first;
        }

        return true;
    }

    public override ReadOnlySpan<ShapedGlyph> Shape(
        scoped ReadOnlySpan<char> context, int start, int length, scoped ShapingOptions options) =>
        _library.Runs.Shape(Shaper, Number, context, (start, length), options);

    private static bool LacksAny(ReadOnlySpan<ShapedGlyph> glyphs)
    {
        foreach (ref readonly var glyph in glyphs)
        {
            if (glyph.Id == 0)
                return true;
        }

        return false;
    }

    private ReadOnlySpan<ShapedGlyph> ShapeAlone(scoped ReadOnlySpan<char> text, int first) =>
        Shaper.Shape(text, 0, text.Length, new() { Script = UnicodeProperties.ScriptOf(first) });
}
