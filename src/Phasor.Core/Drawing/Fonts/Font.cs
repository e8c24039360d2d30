namespace Phasor;

/// <summary>
/// A TrueType or OpenType font, or a family of them in several weights and italics. It never changes, so games on several threads can
/// share one.
/// </summary>
public sealed class Font : FontFace
{
    private static readonly Lazy<Font> BuiltIn = new(ReadBuiltIn);

    private readonly OpenTypeFace[] _faces;
    private readonly OpenTypeFace _regular;

    private Font(params OpenTypeFace[] faces)
    {
        _faces = faces;
        _regular = Match(FontWeight.Regular, italic: false);
    }

    /// <summary>Roboto Medium, which is built in. It has Latin, Greek and Cyrillic, and digits of one width.</summary>
    public static Font Default => BuiltIn.Value;

    /// <summary>The name of the font's family, as the file gives it; or an empty string.</summary>
    public string Name => _regular.Names is [var family, ..] ? family : "";

    /// <summary>How far the font's line reaches above the baseline, as a fraction of the font size.</summary>
    public float Ascent => _regular.Ascent;

    /// <summary>How far the font's line reaches below the baseline, as a fraction of the font size.</summary>
    public float Descent => _regular.Descent;

    /// <summary>The room that the font asks for between lines, as a fraction of the font size.</summary>
    public float LineGap => _regular.LineGap;

    /// <summary>Reads a font from the bytes of a TTF, OTF, TTC, WOFF or WOFF2 file. <c>Load.Font</c> does so from a file.</summary>
    /// <param name="file">The bytes, which are copied.</param>
    /// <param name="face">Which font of a collection, from 0.</param>
    /// <exception cref="InvalidDataException">They are damaged, of another format, or have no such face.</exception>
    public static Font FromBytes(ReadOnlySpan<byte> file, int face = 0) => Adopt(file.ToArray(), face);

    /// <summary>Reads the font of a collection that has a family, full or PostScript name, such as "Noto Sans CJK SC".</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged, of another format, or have no such face.</exception>
    public static Font FromBytes(ReadOnlySpan<byte> file, string face) =>
        Adopt(file.ToArray(), face ?? throw new ArgumentNullException(nameof(face)));

    /// <summary>Joins fonts into a family, from which a text takes the nearest to its weight and italic.</summary>
    public static Font Family(params IEnumerable<Font> members)
    {
        OpenTypeFace[] faces = [.. members.SelectMany(member => member._faces)];
        return faces.Length > 0 ? new(faces) : throw new ArgumentException("A family needs at least one font.", nameof(members));
    }

    /// <inheritdoc/>
    public override float GetLineHeight(float fontSize) => MathF.Round((Ascent + Descent + LineGap) * fontSize);

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal static Font Adopt(byte[] file, int face, AssetLimits? limits = null)
    {
        file = WebFont.Unpack(file, (limits ?? new()).CheckFontSize);
        return face >= 0 && face < FontTables.CountFaces(file) ? new(new OpenTypeFace(file, face)) : throw NoSuchFace(file, $"{face}");
    }

    internal static Font Adopt(byte[] file, string face, AssetLimits? limits = null)
    {
        file = WebFont.Unpack(file, (limits ?? new()).CheckFontSize);
        var named = FacesOf(file).Where(candidate => candidate.Names.Contains(face.Trim(), StringComparer.OrdinalIgnoreCase)).ToArray();
        return named.Length > 0 ? new(named) : throw NoSuchFace(file, $"\"{face}\"");
    }

    /// <summary>The face for a style, by the rules of CSS: the slant comes first, and then the weight.</summary>
    internal OpenTypeFace Match(int weight, bool italic)
    {
        var best = _faces[0];
        foreach (var face in _faces.AsSpan(1))
        {
            if (Distance(face, weight, italic) < Distance(best, weight, italic))
                best = face;
        }

        return best;
    }

    private static int Distance(OpenTypeFace face, int wanted, bool italic)
    {
        // A bold text would rather be bolder, and a light one lighter. Regular and medium stand in for each other.
        int weight = face.NearestWeight(wanted);
        int rank = wanted switch
        {
            > FontWeight.Medium => weight >= wanted ? 0 : 1,
            < FontWeight.Regular => weight <= wanted ? 0 : 1,
            _ => weight > FontWeight.Medium ? 2 : weight >= wanted ? 0 : 1,
        };
        bool hasSlant = italic ? face.CanBeItalic : !face.IsItalic;
        return (hasSlant ? 0 : 1_000_000) + 100_000 * rank + Math.Abs(weight - wanted);
    }

    private static IEnumerable<OpenTypeFace> FacesOf(byte[] file) =>
        Enumerable.Range(0, FontTables.CountFaces(file)).Select(index => new OpenTypeFace(file, index));

    private static InvalidDataException NoSuchFace(byte[] file, string wanted) => new(
        $"It has no face {wanted}. It has {string.Join(", ", FacesOf(file).Select(face => $"{face.Index} \"{new Font(face)}\""))}.");

    private static Font ReadBuiltIn()
    {
        using var stream = typeof(Font).Assembly.GetManifestResourceStream("DefaultFont")!;
        byte[] file = new byte[stream.Length];
        stream.ReadExactly(file);
        return new(new OpenTypeFace(file, 0));
    }
}
