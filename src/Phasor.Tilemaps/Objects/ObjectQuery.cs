namespace Phasor.Tilemaps;

/// <summary>A filter for a map's objects. An object must match every property that is set.</summary>
public sealed record ObjectQuery
{
    /// <summary>The path or name of the layer that the objects must be in.</summary>
    public string? Layer { get; init; }

    /// <summary>The name that the objects must have.</summary>
    public string? Name { get; init; }

    /// <summary>The class that the objects must have, of their own or from their template or tile.</summary>
    public string? Class { get; init; }

    /// <summary>The id of the one object to find.</summary>
    public int? Id { get; init; }

    /// <summary>The index of the tile that the objects must show.</summary>
    public int? Gid { get; init; }

    /// <summary>A further condition that the objects must meet.</summary>
    public Func<MapObject, bool>? Where { get; init; }

    internal IEnumerable<MapObject> In(MapData map) => (Layer is null ? map.Objects : map.GetLayer<ObjectLayerData>(Layer).Objects)
        .Where(item => (Name ?? item.Name) == item.Name && (Class ?? item.Class) == item.Class && (Id ?? item.Id) == item.Id)
        .Where(item => (Gid is null || Gid == item.Tile?.Index) && (Where?.Invoke(item) ?? true));
}
