using System.Globalization;
using System.Numerics;
using System.Text.Json;

namespace Phasor;

/// <summary>Reads TexturePacker's JSON as a hash, an array or a multi-atlas, and Aseprite's, which adds times and tags.</summary>
internal static class JsonAtlas
{
    public static void Read(JsonPlace root, AtlasBuilder atlas)
    {
        foreach (var page in root.Find("textures")?.Items ?? [root])
        {
            var frames = page["frames"];
            string? Named(string field) => (page.Find(field) ?? page.Find("meta")?.Find(field))?.Text;
            atlas.AddPage(Named("image"), Named("normalMap"));
            var named = frames.Kind == JsonValueKind.Array ? frames.Items.Select(item => (item["filename"].Text, item)) : frames.Fields;
            foreach (var (name, frame) in named)
                AddFrame(name, frame, atlas);
        }

        foreach (var tag in root.Find("meta")?.Find("frameTags")?.Items ?? [])
            atlas.First.Table.Tags.Add(ReadTag(tag, atlas.First.Frames.Count));
    }

    private static void AddFrame(string name, JsonPlace json, AtlasBuilder atlas)
    {
        // The size is that of the upright picture, also where it is stored on its side.
        var box = json["frame"];
        bool isRotated = json.Find("rotated")?.Flag ?? false;
        var trim = json.Find("spriteSourceSize");
        var source = json.Find("sourceSize");
        var pivot = json.Find("pivot") ?? json.Find("anchor");
        atlas.AddFrame(name, new(box["x"].Whole, box["y"].Whole, box[isRotated ? "h" : "w"].Whole, box[isRotated ? "w" : "h"].Whole), new()
        {
            Rotated = isRotated,
            Untrimmed = source is { } size ? new(trim?["x"].Whole ?? 0, trim?["y"].Whole ?? 0, size["w"].Whole, size["h"].Whole) : null,
            Pivot = pivot is { } point ? new Vector2(point["x"].Number, point["y"].Number) : null,
            Duration = json.Find("duration") is not { } time
                ? null
                : time.Number >= 0 ? time.Number : throw time.Wrong("must be 0 or more"),
        });
    }

    private static FrameTag ReadTag(JsonPlace json, int frameCount)
    {
        string direction = json.Find("direction")?.Text ?? "forward";
        var tag = new FrameTag(json["name"].Text is [_, ..] name ? name : throw json["name"].Wrong("must not be empty"))
        {
            From = json["from"].Whole,
            To = json["to"].Whole,
            IsReversed = direction.EndsWith("reverse", StringComparison.Ordinal),
            IsPingPong = direction.StartsWith("pingpong", StringComparison.Ordinal),
            Plays = json.Find("repeat") is { } repeat && int.TryParse(repeat.ToString(), CultureInfo.InvariantCulture, out int plays)
                && plays > 0 ? plays : null,
        };

        return direction is not ("forward" or "reverse" or "pingpong" or "pingpong_reverse")
            ? throw json["direction"].Wrong("must be forward, reverse, pingpong or pingpong_reverse")
            : tag.From >= 0 && tag.From <= tag.To && tag.To < frameCount
                ? tag
                : throw new InvalidDataException(
                    $"Tag \"{tag.Name}\" runs from frame {tag.From} to {tag.To}, but the frames are 0 to {frameCount - 1}.");
    }
}
