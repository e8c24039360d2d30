using System.Text.Json;
using System.Text.Json.Serialization;

namespace Site;

public sealed record TocItem(string Name, string? Href, IEnumerable<TocItem>? Items = null);

/// <summary>The folder that docfx reads. It is laid out as the site will be.</summary>
public sealed class Staging(string folder)
{
    private static readonly JsonSerializerOptions TocFormat = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public void Write(string path, string text) => File.WriteAllText(Prepare(path), text);

    public void WritePage(string path, Html page) => Write(path, $"{page}\n");

    // JSON is also YAML.
    public void WriteToc(string path, IEnumerable<TocItem> items) => Write(path, JsonSerializer.Serialize(items, TocFormat));

    /// <param name="source">A full path, or one from the top of the checkout.</param>
    /// <param name="path">Where the copy goes.</param>
    public void Copy(string source, string path) => File.Copy(Checkout.PathTo(source), Prepare(path), overwrite: true);

    private string Prepare(string path)
    {
        string file = Path.Combine(folder, path);
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        return file;
    }
}
