using System.Text.Json;

namespace Phasor;

/// <summary>One file of a Phaser asset pack.</summary>
internal sealed class PackEntry(CheckedJson json, CheckedJson section)
{
    public CheckedJson Json => json;

    public string Type { get; } = (json.Find("type") ?? section.Find("defaultType") ?? json["type"]).Text;

    public string Key { get; } = section.Find("prefix")?.Text + json["key"].Text;

    public string? NormalMap =>
        (json.Find("normalMap")?.Text ?? UrlsOf(Has("textureURL") ? "textureURL" : "url").ElementAtOrDefault(1)) is { } url
            ? Whole(url)
            : null;

    /// <summary>The first of its sounds that is not in a format for Safari.</summary>
    public string SoundUrl => Whole(
        UrlsOf("url").OrderBy(url => Path.GetExtension(url).ToUpperInvariant() is ".M4A" or ".AAC" or ".AC3" or ".WEBM" or ".MP4")
            .FirstOrDefault() ?? throw json.Error("has no \"url\""));

    public SpriteSheetConfig Sheet
    {
        get
        {
            var config = json["frameConfig"];
            int Field(string name, int usual) => config.Find(name)?.Integer() ?? usual;
            if (Field("startFrame", 0) != 0)
                throw config["startFrame"].Error("must be 0. Count the frames from the start of the sheet");

            int width = config["frameWidth"].Integer();
            return new()
            {
                FrameWidth = width,
                FrameHeight = Field("frameHeight", width),
                Margin = Field("margin", 0),
                Spacing = Field("spacing", 0),
                FrameCount = Field("endFrame", -1) >= 0 ? Field("endFrame", -1) + 1 : null,
            };
        }
    }

    public bool Has(string name) => json.Find(name) is not null;

    /// <summary>With no path, the file is called like the key.</summary>
    public string Url(string extension, string name = "url") =>
        Whole(UrlsOf(name).FirstOrDefault() ?? $"{json["key"].Text}.{json.Find("extension")?.Text ?? extension}");

    private IEnumerable<string> UrlsOf(string name) => json.Find(name) is not { } urls ? []
        : (urls.Kind == JsonValueKind.Array ? urls.Items : [urls])
            .Select(url => url.Kind == JsonValueKind.Object ? url["url"].Text : url.Text);

    private string Whole(string url)
    {
        string Folder(string name) => section.Find(name)?.Text.TrimEnd('/') is { Length: > 0 } folder ? folder + "/" : "";

        string path = Folder("baseURL") + Folder("path") + url;
        return path.Contains("://", StringComparison.Ordinal) || url.StartsWith("data:", StringComparison.Ordinal)
            ? throw json.Error("names a web address. Put the file among the game's assets")
            : path;
    }
}
