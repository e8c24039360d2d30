using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Text.Json;

namespace Phasor;

/// <summary>Reads TexturePacker's JSON as a hash, an array or a multi-atlas, and Aseprite's, which adds times and tags.</summary>
internal static class JsonAtlas
{
    public static IEnumerable Read(string text, AssetLimits limits, AtlasBuilder atlas)
    {
        var tree = new JsonTree(text);
        foreach (object? step in limits.ParseJson(tree))
            yield return step;

        var root = new CheckedJson(tree);
        CheckedJson[] pages = [.. root.Find("textures")?.Items ?? [root]];
        foreach (var page in pages)
        {
            atlas.Prefetch(Named(page, "image"));
            atlas.Prefetch(Named(page, "normalMap"));
        }

        foreach (var page in pages)
        {
            var frames = page["frames"];
            foreach (object? step in atlas.AddPage(Named(page, "image"), Named(page, "normalMap")))
                yield return step;

            var named = frames.Kind == JsonValueKind.Array ? frames.Items.Select(item => (item["filename"].Text, item)) : frames.Fields;
            foreach (var (name, frame) in named)
            {
                AddFrame(name, frame, atlas);
                yield return null;
            }
        }

        foreach (var tag in root.Find("meta")?.Find("frameTags")?.Items ?? [])
            atlas.First.Table.Tags.Add(ReadTag(tag, atlas.First.Frames.Count));
        var slices = root.Find("meta")?.Find("slices")?.Items ?? [];
        AsepriteReader.AddSlices(atlas.First, slices.SelectMany(slice => slice["keys"].Items.Select(key => ReadSlice(slice, key))));
    }

    private static PixelRect ReadBox(CheckedJson box) =>
        new(box["x"].Integer(), box["y"].Integer(), box["w"].Integer(), box["h"].Integer());

    private static AsepriteSlice ReadSlice(CheckedJson slice, CheckedJson key) => new(
        slice["name"].Text,
        key["frame"].Integer(),
        ReadBox(key["bounds"]),
        key.Find("center") is { } middle ? ReadBox(middle) : null,
        key.Find("pivot") is { } pivot ? new(pivot["x"].Integer(), pivot["y"].Integer()) : null);

    private static string? Named(CheckedJson page, string field) => (page.Find(field) ?? page.Find("meta")?.Find(field))?.Text;

    private static void AddFrame(string name, CheckedJson json, AtlasBuilder atlas)
    {
        // The size is that of the upright picture, also where it is stored on its side.
        var box = json["frame"];
        bool isRotated = json.Find("rotated")?.Boolean ?? false;
        var trim = json.Find("spriteSourceSize");
        var source = json.Find("sourceSize");
        var pivot = json.Find("pivot") ?? json.Find("anchor");
        int width = box["w"].Integer();
        int height = box["h"].Integer();
        var region = new PixelRect(box["x"].Integer(), box["y"].Integer(), isRotated ? height : width, isRotated ? width : height);
        atlas.AddFrame(name, region, new()
        {
            Rotated = isRotated,
            Untrimmed = source is { } size
                ? new(trim?["x"].Integer() ?? 0, trim?["y"].Integer() ?? 0, size["w"].Integer(), size["h"].Integer())
                : null,
            Pivot = pivot is { } point ? new Vector2((float)point["x"].Number(), (float)point["y"].Number()) : null,
            Duration = (float?)json.Find("duration")?.Number(min: 0),
            Borders = json.Find("scale9Borders") is { } middle ? BordersAround(ReadBox(middle), source ?? box) : null,
        });
    }

    private static SliceBorders? BordersAround(PixelRect middle, CheckedJson size) =>
        middle.FitsIn(size["w"].Integer(), size["h"].Integer())
            ? new(middle.X, size["w"].Integer() - middle.Right, middle.Y, size["h"].Integer() - middle.Bottom)
            : null;

    private static FrameTag ReadTag(CheckedJson json, int frameCount)
    {
        string direction = json.Find("direction")?.Text ?? "forward";
        var tag = new FrameTag(json["name"].Text is [_, ..] name ? name : throw json["name"].Error("must not be empty"))
        {
            From = json["from"].Integer(),
            To = json["to"].Integer(),
            IsReversed = direction.EndsWith("reverse", StringComparison.Ordinal),
            IsPingPong = direction.StartsWith("pingpong", StringComparison.Ordinal),
            Plays = int.TryParse(json.Find("repeat")?.ScalarText, CultureInfo.InvariantCulture, out int plays) && plays > 0 ? plays : null,
        };

        if (direction is not ("forward" or "reverse" or "pingpong" or "pingpong_reverse"))
            throw json["direction"].Error("must be forward, reverse, pingpong or pingpong_reverse");
        return tag.From >= 0 && tag.From <= tag.To && tag.To < frameCount
            ? tag
            : throw new InvalidDataException(
                $"Tag \"{tag.Name}\" runs from frame {tag.From} to {tag.To}, but the frames are 0 to {frameCount - 1}.");
    }
}
