using System.Text;
using Phasor.Rendering;

namespace Phasor;

/// <summary>A TrueType or OpenType font. It never changes, so games on several threads can share one.</summary>
public sealed class Font : FontFace
{
    private static readonly Lazy<Font> BuiltIn = new(ReadBuiltIn);

    private readonly CharacterMap _characters;
    private readonly Kerning _kerning;
    private readonly StbGlyphs _outlines;
    private readonly FontBytes _advances;
    private readonly float _unit;

    private Font(ReadOnlySpan<byte> file)
    {
        byte[] pinned = GC.AllocateArray<byte>(file.Length + OutlineCheck.Padding, pinned: true);
        file.CopyTo(pinned);
        var asSaved = new FontTables(pinned.AsMemory(0, file.Length));
        int mappedGlyphs = asSaved["maxp"].U16(4);
        _characters = new(asSaved["cmap"], mappedGlyphs);
        StbGlyphs.MarkFirstMapAsUnicode(asSaved);

        // Tables may overlap, so all that the library will trust is read and checked after that change.
        var tables = new FontTables(pinned.AsMemory(0, file.Length));
        FontBytes header = tables["head"];
        FontBytes horizontal = tables["hhea"];
        int glyphCount = tables["maxp"].U16(4);
        int ascent = horizontal.S16(4);
        int descent = horizontal.S16(6);

        int unitsPerEm = header.U16(18);
        int widthCount = horizontal.U16(34);
        _unit = unitsPerEm >= 16 ? 1f / unitsPerEm : throw header.Damaged("gives it no size");
        _advances = widthCount > 0 ? tables["hmtx"].Part(0, 4 * widthCount) : throw horizontal.Damaged("gives no widths");
        Ascent = ascent * _unit;
        Descent = Math.Abs(descent) * _unit;
        LineGap = Math.Max(0, (int)horizontal.S16(8)) * _unit;

        OutlineCheck.Run(tables, glyphCount == mappedGlyphs ? glyphCount : throw tables["maxp"].Damaged("lies over another table"));
        _kerning = new(tables);
        _outlines = new StbGlyphs(pinned, tables);
    }

    /// <summary>Roboto Medium, which is built in. It has Latin, Greek and Cyrillic, and digits of one width.</summary>
    public static Font Default => BuiltIn.Value;

    /// <summary>How far its line reaches above the baseline, as a share of the font size.</summary>
    public float Ascent { get; }

    /// <summary>How far its line reaches below the baseline, as a share of the font size.</summary>
    public float Descent { get; }

    /// <summary>The room that it asks for between lines, as a share of the font size.</summary>
    public float LineGap { get; }

    /// <summary>Reads a font from the bytes of a TTF or OTF file, or the first of a TTC. <c>Load.Font</c> does so from a file.</summary>
    /// <exception cref="InvalidDataException">They are damaged, or of another format.</exception>
    public static Font FromBytes(ReadOnlySpan<byte> file) => new(file);

    /// <summary>Whether it can draw a character.</summary>
    public bool HasGlyph(Rune character) => GlyphOf(character.Value) != 0;

    /// <inheritdoc/>
    public override float GetLineHeight(float fontSize) => MathF.Round((Ascent + Descent + LineGap) * fontSize);

    internal override Glyph FindGlyph(int character, bool isSpace, in TextLayoutStyle style)
    {
        var fallbacks = style.FallbackFonts;
        for (int i = -1; i <= fallbacks.Count; i++)
        {
            var font = i < 0 ? this : i < fallbacks.Count ? fallbacks[i] : Default;
            int id = font.GlyphOf(character);
            if (id != 0)
                return new(font, id, font.AdvanceOf(id) * style.FontSize);
        }

        // Many fonts leave their own missing glyph blank.
        return isSpace ? FindGlyph(' ', isSpace, style) : new(Default, 0, Default.AdvanceOf(0) * style.FontSize);
    }

    internal int GlyphOf(int character) => _characters[character];

    // The glyphs after the last width in the list all have that one.
    internal float AdvanceOf(int glyph) => _advances.U16(Math.Min(4 * glyph, _advances.Length - 4)) * _unit;

    internal override float KerningOf(int first, int second, float fontSize) => _kerning.Between(first, second) * _unit * fontSize;

    internal PathBuilder Trace(int glyph, float size, PathBuilder path) => _outlines.Trace(glyph, size * _unit, path);

    private static Font ReadBuiltIn()
    {
        using var stream = typeof(Font).Assembly.GetManifestResourceStream("DefaultFont")!;
        byte[] file = new byte[stream.Length];
        stream.ReadExactly(file);
        return new(file);
    }
}
