using System.Globalization;
using System.Text.RegularExpressions;

namespace Phasor;

/// <summary>Reads BMFont's text, XML and binary files, which hold the same entries in three spellings.</summary>
/// <param name="ImagePath">Stands in for the file name of the first page.</param>
internal sealed partial record BitmapFontReader(string? ImagePath) : AssetReader<BitmapFont>
{
    public override BitmapFont Read(AssetFile file)
    {
        var entries = ReadEntries(file).ToLookup(entry => entry.Name);
        if (entries["distanceField"].FirstOrDefault() is { } field)
            throw new InvalidDataException(DistanceField(field.Attributes.GetValueOrDefault("fieldType", "sdf")));

        var common =
            entries["common"].FirstOrDefault() ?? throw new InvalidDataException("It is not a BMFont file: it has no \"common\" entry.");
        var pages = ReadPages(file, entries["page"], common);

        // A negative size says that it measures the letters and not the cell.
        float lineHeight = common.Number("lineHeight");
        float size = MathF.Abs(entries["info"].FirstOrDefault()?.Number("size", 0) ?? 0);
        if (lineHeight <= 0)
            throw common.Wrong("lineHeight must be above 0");

        var font = new BitmapFont(size > 0 ? size : lineHeight, lineHeight, [.. pages.Values]);
        foreach (var entry in entries["char"])
            font.Glyphs[entry.Whole("id")] = ReadGlyph(entry, pages);
        foreach (var entry in entries["kerning"])
            font.Kernings[(entry.Whole("first"), entry.Whole("second"))] = entry.Number("amount");

        // Some tools count one character more than they write.
        int promised = entries["chars"].FirstOrDefault()?.Whole("count", 0) ?? 0;
        int found = entries["char"].Count();
        return found > 0 && found + 1 >= promised
            ? font
            : throw new InvalidDataException(
                $"It has {found} characters{(promised > 0 ? $", and says that it has {promised}" : "")}. Is it cut short?");
    }

    internal override BitmapFont Reload(AssetHost host, BitmapFont live, BitmapFont fresh)
    {
        host.ReplaceInObjects(live, fresh);
        return fresh;
    }

    internal override void Install(AssetHost host, BitmapFont asset)
    {
        foreach (var page in asset.Pages)
            host.Textures.Prepare(page);
    }

    private static string DistanceField(string kind) =>
        $"It is a distance-field font ({kind}), which would be drawn blurred. Load its TTF with Load.Font, which is sharp at any size.";

    private static IEnumerable<MarkupElement> ReadEntries(AssetFile file)
    {
        byte[] bytes = file.ReadBytes();
        if (bytes is [(byte)'B', (byte)'M', (byte)'F', < 9, ..])
            return BinaryBitmapFont.Read(bytes, file.Limits);

        // Older tools write the font's name in the system's code page, and nothing else in the file depends on it.
        using var reader = TextDecoder.OpenAscii(bytes);
        string text = reader.ReadToEnd();
        return text.AsSpan().TrimStart() switch
        {
            ['<', ..] => MarkupElement.FromXml(text, file.Limits),
            ['{', ..] => throw new InvalidDataException(text.Contains("distance", StringComparison.Ordinal)
                ? DistanceField("as JSON")
                : "It is JSON. Export the font as BMFont's text, XML or binary."),
            _ => FromLines(text, file.Limits),
        };
    }

    private static IEnumerable<MarkupElement> FromLines(string text, AssetLimits limits)
    {
        using var lines = new StringReader(text);
        long count = 0;
        for (int number = 1; lines.ReadLine()?.Trim() is { } line; number++)
        {
            if (line.Length == 0)
                continue;

            count += 1 + Pair().Count(line);
            limits.CheckElements(count);
            var entry = new MarkupElement(line.Split([' ', '\t'], 2)[0], number, []);
            for (var pair = Pair().Match(line); pair.Success; pair = pair.NextMatch())
                entry.Attributes.TryAdd(pair.Groups[1].Value, pair.Groups[2].Value.Trim('"'));
            yield return entry;
        }
    }

    [GeneratedRegex("""\b(\w+)=("[^"]*"|\S*)""", RegexOptions.None)]
    private static partial Regex Pair();

    private static BitmapGlyph ReadGlyph(MarkupElement entry, Dictionary<int, Texture> pages)
    {
        var region = new PixelRect(entry.Whole("x"), entry.Whole("y"), entry.Whole("width"), entry.Whole("height"));
        var page = pages.GetValueOrDefault(entry.Whole("page", 0)) ?? throw entry.Wrong($"there is no page {entry.Whole("page", 0)}");
        if (!region.IsEmpty && !region.FitsIn(page.Width, page.Height))
            throw entry.Wrong($"character {entry.Whole("id")}, {region}, is outside its {page.Width}x{page.Height} image");

        var frame = region.IsEmpty ? null : page.BaseFrame.Part(region);
        return new(frame, new(entry.Number("xoffset", 0), entry.Number("yoffset", 0)), entry.Number("xadvance"));
    }

    // An 8-bit page decodes as solid greys, which say how much of each pixel is covered.
    private static PixelBuffer WithCoverageAsAlpha(PixelBuffer page)
    {
        foreach (var pixel in page.Pixels)
        {
            if (pixel != new Color(pixel.R, pixel.R, pixel.R))
                return page;
        }

        foreach (ref var pixel in page.Pixels)
            pixel = Color.White with { A = pixel.R };
        return page;
    }

    private Dictionary<int, Texture> ReadPages(AssetFile file, IEnumerable<MarkupElement> entries, MarkupElement common)
    {
        if (common.Whole("packed", 0) != 0)
            throw common.Wrong("its characters are packed into colour channels. Export it without that");

        // The other values say that the alpha is all 0 or all 1.
        bool alphaHoldsGlyphs = common.Whole("alphaChnl", 4) <= 2;
        Texture Page(string name, PixelBuffer image) => Texture.Adopt(name, alphaHoldsGlyphs ? WithCoverageAsAlpha(image) : image);

        Dictionary<int, Texture> pages = [];
        if (ImagePath is not null)
            pages[0] = Page(file.Key, file.Other(ImagePath).ReadNamedImage());
        foreach (var entry in entries.Where(entry => !pages.ContainsKey(entry.Whole("id"))))
            pages[entry.Whole("id")] = Page(
                string.Create(CultureInfo.InvariantCulture, $"{file.Key} {pages.Count}"), file.ReadSiblingImage(entry.Text("file")));
        return pages;
    }
}
