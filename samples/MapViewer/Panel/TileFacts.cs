using System.Globalization;

namespace MapViewer;

/// <summary>Puts what there is to know of a tile into words.</summary>
public static class TileFacts
{
    public static IEnumerable<(string Name, string Value)> Of(Tile tile)
    {
        yield return ("cell", $"{tile.X}, {tile.Y}");
        yield return ("index", tile.Definition is { } known ? $"{tile.Index} ({known.Tileset.Name}, tile {known.Id})" : $"{tile.Index}");
        if (tile.Flips != TileFlips.None)
            yield return ("flips", tile.Flips.ToString().ToLowerInvariant());
        if (tile.Definition is { Class: not "" and var className })
            yield return ("class", className);
        if (tile.Definition is { Animation.Count: > 0 and var frames })
            yield return ("animation", $"{frames} frames");
        foreach (string name in tile.Properties.Names)
            yield return (name, Describe(tile.Properties[name]));
    }

    private static string Describe(object? value) => value switch
    {
        null => "unset",
        bool flag => flag ? "true" : "false",
        string text => text.ReplaceLineEndings(" "),
        MapProperties members => $"{{{string.Join(", ", members.Names.Select(name => $"{name}: {Describe(members[name])}"))}}}",
        IEnumerable<object?> items => $"[{string.Join(", ", items.Select(Describe))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
