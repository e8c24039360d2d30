using System.Collections;
using System.Numerics;
using System.Text.Json;

namespace Phasor.Tilemaps;

/// <summary>Reads an LDtk project: its worlds, and their levels, which may each be in a file of their own.</summary>
internal sealed class LdtkReader(AssetFile file, TilemapConfig config)
{
    private long _numbers;

    public static bool IsOne(AssetFile file, byte[] bytes)
    {
        using var reader = TextDecoder.OpenAscii(bytes);
        Span<char> start = stackalloc char[2048];
        start = start[..reader.ReadBlock(start)];
        return start.TrimStart() is ['{' or '/', ..] && (file.Path.EndsWith(".ldtk", StringComparison.OrdinalIgnoreCase)
            || start.IndexOf("\"__header__\"") >= 0 || start.IndexOf("\"jsonVersion\"") >= 0
            || bytes.AsSpan().IndexOf("\"layerInstances\":"u8) >= 0);
    }

    /// <summary>Yields null after each step, and then the first world.</summary>
    public IEnumerable<WorldData?> Read(byte[] bytes)
    {
        var tree = new JsonTree(TextDecoder.Decode(bytes, file.Path));
        foreach (object? _ in Parse(tree))
            yield return null;

        var root = new CheckedJson(tree);
        if (root.Find("defs") is null && root.Find("layerInstances") is not null)
            throw new InvalidDataException("It is one level of an LDtk project. Load the .ldtk file, and add the level by its name.");

        // A project with one world has that world's fields as its own.
        CheckedJson[] sources = [.. (root.Find("worlds")?.Items ?? []).DefaultIfEmpty(root)];
        var project = new LdtkProject(file, root, config);
        project.Prefetch([.. sources.SelectMany(world => world["levels"].Items)]);
        foreach (object? _ in project.ReadTilesets())
            yield return null;

        List<WorldData> worlds = [];
        foreach (var world in sources)
        {
            List<WorldMap> maps = [];
            foreach (object? _ in ReadLevels(project, world, maps))
                yield return null;
            if (maps.Count > 0)
                worlds.Add(new(maps) { Name = world.Find("identifier")?.Text ?? "World" });
        }

        foreach (object? _ in project.Fields.FillAll())
            yield return null;
        foreach (var world in worlds)
        {
            world.AllWorlds = worlds;
            foreach (var map in world.Maps)
                map.Data.World = world;
        }

        yield return worlds.Count > 0 ? worlds[0] : throw new InvalidDataException("The project has no levels.");
    }

    private static InvalidDataException? Explain(Exception e, string place) => e switch
    {
        JsonException { LineNumber: var line } =>
            new InvalidDataException($"{place}, on line {line + 1}: {e.Message.Split(" LineNumber:")[0]}", e),
        InvalidDataException or IOException => new InvalidDataException($"{place}: {e.Message}", e),
        _ => null,
    };

    private IEnumerable Parse(JsonTree tree) => file.Limits.ParseJson(tree, _ => TiledElement.CheckCells(++_numbers, file.Limits));

    private IEnumerable ReadLevels(LdtkProject project, CheckedJson world, List<WorldMap> maps)
    {
        string? layout = world.Find("worldLayout")?.Text;
        Vector2 next = default;
        foreach (var level in world["levels"].Items)
        {
            string name = level["identifier"].Text;
            string? path = level.Find("externalRelPath")?.Text;
            string place = $"In level \"{name}\"" + (path is null ? "" : $" of \"{file.Sibling(path).Path}\"");
            MapData? data = null;
            foreach (object? step in Steps.Explained(ReadLevel(project, level, path, read => data = read), e => Explain(e, place)))
                yield return step;

            // In a linear layout the levels have no places of their own.
            bool isLinear = layout is "LinearHorizontal" or "LinearVertical";
            var position = isLinear ? next : new(level["worldX"].Integer(), level["worldY"].Integer());
            next += data!.Bounds.Size * (layout == "LinearVertical" ? Vector2.UnitY : Vector2.UnitX);
            maps.Add(new(name, position, data) { Iid = level.Find("iid")?.Text ?? "", Depth = level.Find("worldDepth")?.Integer() ?? 0 });
        }
    }

    private IEnumerable ReadLevel(LdtkProject project, CheckedJson level, string? path, Action<MapData> take)
    {
        if (path is not null && level.Find("layerInstances") is null)
        {
            string? text;
            while (!file.TryRead(file.Sibling(path).ReadText, out text))
                yield return null;

            var tree = new JsonTree(text);
            foreach (object? step in Parse(tree))
                yield return step;
            level = new(tree);
        }

        var reader = new LdtkLevel(project, level);
        foreach (object? step in reader.Read())
            yield return step;
        take(reader.Build());
    }
}
