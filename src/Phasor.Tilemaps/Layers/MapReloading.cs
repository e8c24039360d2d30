namespace Phasor.Tilemaps;

/// <summary>Makes a map in a scene show its file's new contents, with the same layer objects, so that colliders and depths stay.</summary>
internal static class MapReloading
{
    /// <summary>Hands a map's place to its new contents. Sprites that were made of its tiles get the new pixels too.</summary>
    public static MapData Replace(MapData live, MapData fresh)
    {
        Replace(live, fresh, []);
        return fresh;
    }

    public static WorldData Replace(WorldData live, WorldData fresh)
    {
        static string KeyOf(WorldMap map) => map.Iid.Length > 0 ? map.Iid : map.FileName;

        HashSet<Texture> updated = [];
        foreach (var (old, now) in live.AllMaps.Join(fresh.AllMaps, KeyOf, KeyOf, (a, b) => (a.Data, b.Data)).Distinct())
            Replace(old, now, updated);
        return fresh;
    }

    public static void UpdateLayers(Tilemap map, MapData old, bool addsLayers)
    {
        var successors = old.Layers.Select(layer => (Old: layer, New: SuccessorOf(layer, old, map.Data))).ToDictionary();
        foreach (var layer in map.Layers.ToList())
        {
            if (!successors.TryGetValue(layer.Source, out var successor))
                continue;
            if (successor is null)
                layer.Destroy();
            else
                layer.Reload(successor);
        }

        static object KeyOf(MapObject item) => item.Iid.Length > 0 ? item.Iid : item.Id;
        var taken = map.SpawnedObjects.Select(KeyOf).ToHashSet();
        map.SpawnedObjects.Clear();
        map.SpawnedObjects.UnionWith(map.Data.Objects.Where(item => taken.Contains(KeyOf(item))));
        foreach (var layer in map.Data.Layers.Except(successors.Values).Where(layer => addsLayers && layer is not GroupLayerData))
            Insert(map, layer!);
    }

    // Names need not be unique, so the second of a name follows the second.
    public static LayerData? SuccessorOf(LayerData layer, MapData old, MapData fresh)
    {
        bool IsAlike(LayerData other) => other.Path == layer.Path && other.GetType() == layer.GetType();
        return fresh.Layers.Where(IsAlike).ElementAtOrDefault(old.Layers.Where(IsAlike).ToList().IndexOf(layer));
    }

    private static void Replace(MapData live, MapData fresh, HashSet<Texture> updated)
    {
        fresh.PreviousTextures = [.. live.PreviousTextures.Union(live.Textures)];
        foreach (var old in fresh.PreviousTextures.Where(updated.Add))
        {
            var namesakes = fresh.Textures.Where(texture => texture.Key == old.Key).ToList();
            if (namesakes is [var only] && (only.Width, only.Height) == (old.Width, old.Height))
                old.SetTexels(new(0, 0, old.Width, old.Height), only.PremultipliedPixels);
        }

        live.RaiseReplaced(fresh);
    }

    private static void Insert(Tilemap map, LayerData data)
    {
        var earlier = map.Data.Layers.TakeWhile(layer => layer != data).ToHashSet();
        var below = map.Layers.Where(layer => earlier.Contains(layer.Source)).MaxBy(map.Scene.Children.IndexOf);
        var added = map.CreateLayer(data);
        var neighbor = below ?? map.Layers[0];
        added.Depth = neighbor.Depth;
        if (neighbor != added && neighbor.DisplayList is { } list)
            list.Insert(list.IndexOf(neighbor) + (below is null ? 0 : 1), added);
    }
}
