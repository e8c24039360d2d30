using System.Text.Json;
using System.Text.Json.Nodes;

namespace Site;

/// <summary>Something that the search finds. Each of its keywords is matched whole, with any dot in it.</summary>
public sealed record SearchEntry(string Href, string Title, string Summary, string[] Keywords);

/// <summary>docfx indexes only whole pages. This adds each section and member, so that a search leads straight to it.</summary>
public static class SearchIndex
{
    public static void Add(string site, IEnumerable<SearchEntry> entries)
    {
        string file = Path.Combine(site, "index.json");
        var index = JsonNode.Parse(File.ReadAllText(file))!;
        foreach (var entry in entries)
            index[entry.Href] = JsonSerializer.SerializeToNode(entry, JsonSerializerOptions.Web);
        File.WriteAllText(file, index.ToJsonString());
    }
}
