using System.Numerics;
using System.Text.RegularExpressions;

namespace Phasor.Tilemaps;

/// <summary>Reads a <c>.world</c> file and every map in it. They share their images and their limits.</summary>
internal static class WorldReader
{
    // Each takes most of a megabyte to compile, and a world seldom has two.
    private const int MaxPatterns = 64;

    public static IEnumerable<WorldData?> Read(AssetFile file, byte[] bytes, TilemapConfig config)
    {
        var files = new MapFiles(file.Limits, config);
        var document = new TiledDocument(file, "world", files.Project);
        foreach (object? _ in document.Parse(bytes))
            yield return null;
        foreach (object? _ in files.Project.Load(file, config.Project))
            yield return null;

        var world = document.Root;
        var listed = world.Children("map")
            .Select(map => (Asker: map, Name: map.Text("fileName") ?? throw map.Error("It has no fileName"), At: map.Vector("x", "y")));
        var patterns = world.Children("pattern").ToList();
        if (patterns.Count > MaxPatterns)
            throw world.Error($"It has more than {MaxPatterns} patterns");
        var places = listed.Concat(patterns.SelectMany(Matches)).ToList();
        if (places.Count == 0)
            throw world.Error(patterns.Count == 0 ? "It lists no maps" : "It lists no maps, and its patterns match no file beside it");

        places.ForEach(place => file.Sibling(place.Name).Prefetch());
        Dictionary<string, MapData> read = [];
        List<WorldMap> maps = [];
        List<string> missing = [];
        foreach (var (asker, name, position) in places)
        {
            string path = file.Sibling(name).Path;
            if (!read.ContainsKey(path))
            {
                byte[][]? found;
                while (!file.TryRead(() => ReadIfThere(file.Sibling(name), asker, mustExist: places.Count == missing.Count + 1), out found))
                    yield return null;
                if (found is [])
                {
                    missing.Add(name);
                    continue;
                }

                var mapDocument = new TiledDocument(file.Sibling(name), "map", files.Project);
                foreach (object? _ in MapFiles.LoadOnce(asker, mapDocument, found[0]))
                    yield return null;
                foreach (var map in TiledReader.Read(mapDocument, files))
                {
                    if (map is not null)
                        read[path] = map;
                    yield return null;
                }
            }

            maps.Add(new(name, position, read[path]));
        }

        yield return new(maps) { Properties = PropertyReader.Read(world), MissingMaps = missing };
    }

    // Tiled too opens a world of which a map has been deleted.
    private static byte[][] ReadIfThere(AssetFile map, TiledElement asker, bool mustExist)
    {
        try
        {
            return [map.ReadBytes()];
        }
        catch (FileNotFoundException e)
        {
            return mustExist ? throw asker.Error(e.Message, e) : [];
        }
    }

    private static IEnumerable<(TiledElement Asker, string Name, Vector2 At)> Matches(TiledElement pattern)
    {
        var expression = Compile(pattern);
        foreach (string name in pattern.File.ListSiblings().Order(StringComparer.Ordinal))
        {
            if (expression.Match(name) is not { Success: true, Groups: var found })
                continue;
            var cell = new Vector2((float)pattern.Parse(found[1].Value, "column"), (float)pattern.Parse(found[2].Value, "row"));
            yield return (pattern, name, cell * pattern.Vector("multiplierX", "multiplierY", 1) + pattern.Vector("offsetX", "offsetY"));
        }
    }

    private static Regex Compile(TiledElement pattern)
    {
        try
        {
            // Without backtracking no expression can take long.
            var expression = new Regex(pattern.Text("regexp") ?? "", RegexOptions.NonBacktracking | RegexOptions.CultureInvariant);
            return expression.GetGroupNumbers().Length == 3 ? expression : throw pattern.Error("Its regexp needs two groups, for x and y");
        }
        catch (Exception e)
        {
            if (e is not (ArgumentException or NotSupportedException))
                throw;

            throw pattern.Error($"Its regexp cannot be used. {e.Message}", e);
        }
    }
}
