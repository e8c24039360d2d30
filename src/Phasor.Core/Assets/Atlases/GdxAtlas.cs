using System.Collections;
using System.Globalization;

namespace Phasor;

/// <summary>Reads the <c>.atlas</c> text of libGDX's TexturePacker and of Spine, in its old and its new spelling.</summary>
internal static class GdxAtlas
{
    public static bool IsOne(string text) => text.Contains("size:", StringComparison.Ordinal);

    public static IEnumerable Read(string text, AssetLimits limits, AtlasBuilder atlas)
    {
        var pages = Parse(text, limits);
        pages.ForEach(entries => atlas.Prefetch(entries[0].Name));
        foreach (var entries in pages)
        {
            var frames = entries.Skip(1).Select(FrameOf).ToList();
            var turned = frames.Where(frame => frame.IsTurned).Select(frame => frame.Region).ToHashSet();
            bool isPremultiplied = entries[0].Attributes.GetValueOrDefault("pma") == "true";
            foreach (object? step in atlas.AddPage(entries[0].Name, prepare: picture => Prepare(picture, turned, isPremultiplied)))
                yield return step;

            atlas.First.Table.Turned.UnionWith(turned);
            foreach (var (name, region, layout, _) in frames)
            {
                atlas.AddFrame(name, region, layout);
                yield return null;
            }
        }
    }

    /// <summary>Turns regions upside down. These tools store a picture a quarter turn anticlockwise, and frames lie clockwise.</summary>
    public static PixelBuffer Prepare(PixelBuffer picture, HashSet<PixelRect> turned, bool isPremultiplied = false)
    {
        if (turned.Sum(region => (long)region.Width * region.Height) > 4L * picture.Pixels.Length)
            throw new InvalidDataException("Its rotated regions lie on top of each other.");

        var stored = turned.Count > 0 ? picture.Clone() : picture;
        foreach (var region in turned.Where(region => region.FitsIn(picture.Width, picture.Height)))
        {
            for (int y = 0; y < region.Height; y++)
            {
                var row = picture.Pixels.Slice((region.Y + y) * picture.Width + region.X, region.Width);
                stored.Pixels.Slice((region.Bottom - 1 - y) * picture.Width + region.X, region.Width).CopyTo(row);
                row.Reverse();
            }
        }

        foreach (ref var pixel in isPremultiplied ? picture.Pixels : default)
            pixel = pixel.Unpremultiplied();
        return picture;
    }

    /// <summary>The entries of each page, of which the first is the page itself. A blank line comes before each page.</summary>
    private static List<List<MarkupElement>> Parse(string text, AssetLimits limits)
    {
        using var lines = new StringReader(text);
        List<List<MarkupElement>> pages = [];
        MarkupElement? entry = null;
        bool isAfterBlank = true;
        for (int number = 1; lines.ReadLine()?.Trim() is { } line; number++)
        {
            limits.CheckElements(number, "lines");
            if (line.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var value] && entry is not null)
            {
                entry.Attributes[name] = value;
            }
            else if (line.Length > 0)
            {
                entry = new(line, number, []);
                if (pages.Count == 0 || (isAfterBlank && Path.HasExtension(line)))
                    pages.Add([]);
                pages[^1].Add(entry);
            }

            isAfterBlank = line.Length == 0;
        }

        return pages;
    }

    private static (string Name, PixelRect Region, FrameLayout Layout, bool IsTurned) FrameOf(MarkupElement entry)
    {
        int degrees = entry.Attributes.GetValueOrDefault("rotate", "false") switch
        {
            "false" or "0" => 0,
            "true" or "90" => 90,
            "180" => 180,
            "270" => 270,
            _ => throw entry.Wrong("rotate must be true, false or a multiple of 90"),
        };
        int[] box = entry.Has("bounds") ? Numbers(entry, "bounds", 4) : [.. Numbers(entry, "xy", 2), .. Numbers(entry, "size", 2)];
        int[] trim = entry.Has("offsets") ? Numbers(entry, "offsets", 4)
            : entry.Has("orig") ? [.. entry.Has("offset") ? Numbers(entry, "offset", 2) : [0, 0], .. Numbers(entry, "orig", 2)]
            : [0, 0, box[2], box[3]];
        bool isOnItsSide = degrees % 180 != 0;
        int index = entry.Whole("index", -1);

        // The offset counts from the bottom.
        var layout = new FrameLayout
        {
            Rotated = isOnItsSide,
            Untrimmed = new(trim[0], trim[3] - box[3] - trim[1], trim[2], trim[3]),
            Borders = entry.Has("split") && Numbers(entry, "split", 4) is [var left, var right, var top, var bottom]
                ? new(left, right, top, bottom)
                : null,
        };
        string name = index < 0 ? entry.Name : string.Create(CultureInfo.InvariantCulture, $"{entry.Name}_{index}");
        return (name, new(box[0], box[1], box[isOnItsSide ? 3 : 2], box[isOnItsSide ? 2 : 3]), layout, degrees is 90 or 180);
    }

    private static int[] Numbers(MarkupElement entry, string name, int count)
    {
        string[] parts = entry.Text(name).Split(',');
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++)
        {
            if (parts.Length != count || !int.TryParse(parts[i], CultureInfo.InvariantCulture, out numbers[i])
                || numbers[i] is < -(1 << 24) or > 1 << 24)
                throw entry.Wrong($"{name} must be {count} whole numbers, but is \"{entry.Text(name)}\"");
        }

        return numbers;
    }
}
