using System.Text.RegularExpressions;

namespace Site;

/// <summary>The tables of examples at the end of docs/gallery.md.</summary>
public static partial class GalleryIndex
{
    public const string Page = "docs/gallery.md";

    private const string Marker = "<!-- `dotnet run --project tools/Site -- --index` writes the rest of this page. -->\n";

    public static void Update() => File.WriteAllText(Checkout.PathTo(Page), Updated());

    /// <summary>The page as it should be.</summary>
    public static string Updated()
    {
        var tables = GalleryEntry.FindAll().GroupBy(entry => entry.Topic)
            .Select(topic => $"\n## {topic.Key}\n\n| example | shows |\n| --- | --- |\n{string.Concat(topic.Select(Row))}");
        return Checkout.Read(Page).Split(Marker)[0] + Marker + string.Concat(tables);
    }

    private static string Row(GalleryEntry entry) =>
        $"| [`{entry.Name}`](../{entry.Source}) | {MarkdownSign().Replace(entry.Example.About, @"\$0")} |\n";

    [GeneratedRegex(@"[\\`*_\[\]<>|&]")]
    private static partial Regex MarkdownSign();
}
