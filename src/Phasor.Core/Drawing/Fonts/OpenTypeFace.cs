using System.Text;
using Phasor.Rendering;

namespace Phasor;

/// <summary>The range of an axis of a variable font.</summary>
internal readonly record struct FontAxis(float Min, float Max);

/// <summary>
/// One font of a file: what is needed to choose it and to space its lines. A loader's thread reads it, so it uses no shaper.
/// </summary>
internal sealed class OpenTypeFace
{
    private const uint HeaderMagic = 0x5F0F3CF5;
    private const int FamilyName = 1, FullName = 4, PostScriptName = 6, TypographicFamilyName = 16;

    private static readonly string[] GlyphTables = ["glyf", "CFF ", "CFF2", "CBDT", "sbix"];

    private readonly Dictionary<uint, FontAxis> _axes = [];

    public OpenTypeFace(byte[] file, int index)
    {
        File = file;
        Index = index;
        var tables = new FontTables(file, index);
        var header = tables["head"];
        var horizontal = tables["hhea"];
        UnitsPerEm = header.U16(18);
        if (header.U32(12) != HeaderMagic || UnitsPerEm is < 16 or > 16384)
            throw header.Damaged("gives it no size");
        if (tables["maxp"].U16(4) == 0 || tables["cmap"].U16(2) == 0 || tables["hmtx"].Length == 0 || !GlyphTables.Any(tables.Has))
            throw new InvalidDataException("The font is damaged: it has no glyphs that can be drawn.");

        Ascent = horizontal.S16(4) / UnitsPerEm;
        Descent = Math.Abs((int)horizontal.S16(6)) / UnitsPerEm;
        LineGap = Math.Max(0, (int)horizontal.S16(8)) / UnitsPerEm;
        HasColor = tables.Has("COLR") || tables.Has("CBDT") || tables.Has("sbix");

        int macStyle = header.U16(44);
        Weight = (macStyle & 1) != 0 ? 700 : 400;
        IsItalic = (macStyle & 2) != 0;
        if (tables.Find("OS/2") is { Length: >= 64 } windows)
        {
            Weight = windows.U16(4) is >= 100 and <= 1000 ? windows.U16(4) : Weight;
            IsItalic |= (windows.U16(62) & 0x201) != 0;
            StrikeoutTop = windows.S16(28) > 0 ? windows.S16(28) / UnitsPerEm : StrikeoutTop;
        }

        if (tables.Find("post") is { Length: >= 12 } post && post.S16(10) > 0)
        {
            UnderlineTop = post.S16(8) / UnitsPerEm;
            LineThickness = post.S16(10) / UnitsPerEm;
        }

        if (tables.Find("fvar") is { } variations)
            ReadAxes(variations);
        Names = tables.Find("name") is { Length: >= 6 } names ? ReadNames(names) : [];
    }

    public byte[] File { get; }

    public int Index { get; }

    /// <summary>Its English names: the family first, then its full and PostScript names.</summary>
    public string[] Names { get; }

    public float UnitsPerEm { get; }

    // These six are shares of the font size. The tops of the lines are measured up from the baseline.
    public float Ascent { get; }

    public float Descent { get; }

    public float LineGap { get; }

    public float UnderlineTop { get; } = -0.1f;

    public float StrikeoutTop { get; } = 0.3f;

    public float LineThickness { get; } = 0.06f;

    public int Weight { get; }

    public bool IsItalic { get; }

    public bool HasColor { get; }

    public bool CanBeItalic => IsItalic || FindAxis("ital") is { Max: > 0 } || FindAxis("slnt") is { Min: < 0 };

    public FontAxis? FindAxis(string name) => _axes.TryGetValue(FontSetting.TagOf(name), out var axis) ? axis : null;

    /// <summary>The weight nearest to one that it can have.</summary>
    public int NearestWeight(int wanted) => FindAxis("wght") is { } axis ? (int)Math.Clamp(wanted, axis.Min, axis.Max) : Weight;

    // Names only serve to choose a face, so one that points astray is passed over.
    private static string[] ReadNames(FontBytes table)
    {
        var names = new Dictionary<int, string>();
        int end = Math.Min(6 + 12 * table.U16(2), table.Length - 11);
        for (int at = 6; at < end; at += 12)
        {
            int kind = table.U16(at + 6);
            int start = table.U16(4) + table.U16(at + 10);
            int length = table.U16(at + 8);
            bool isEnglish = table.U16(at) == 3 && table.U16(at + 4) == 0x409;
            if (isEnglish && kind <= TypographicFamilyName && !names.ContainsKey(kind) && start + length <= table.Length)
                names[kind] = Encoding.BigEndianUnicode.GetString(table.Part(start, length).Span);
        }

        int[] kinds = [TypographicFamilyName, FamilyName, FullName, PostScriptName];
        return [.. kinds.Where(names.ContainsKey).Select(kind => names[kind])];
    }

    private void ReadAxes(FontBytes table)
    {
        for (long axis = 0; axis < table.U16(8); axis++)
        {
            long at = table.U16(4) + axis * table.U16(10);
            float usual = table.Fixed(at + 8);
            _axes.TryAdd(table.U32(at), new(MathF.Min(table.Fixed(at + 4), usual), MathF.Max(table.Fixed(at + 12), usual)));
        }
    }
}
