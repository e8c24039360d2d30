namespace Phasor.Tilemaps;

/// <summary>Which of a map's objects are meant: those that have all that is set here.</summary>
public sealed record ObjectQuery
{
    /// <summary>The path or name of their layer.</summary>
    public string? Layer { get; init; }

    /// <summary>Their name.</summary>
    public string? Name { get; init; }

    /// <summary>Their class, which they may have from their template or their tile.</summary>
    public string? Class { get; init; }

    /// <summary>The number of the one object.</summary>
    public int? Id { get; init; }

    /// <summary>The index of their tile.</summary>
    public int? Gid { get; init; }

    /// <summary>Any other test.</summary>
    public Func<MapObject, bool>? Where { get; init; }

    internal IEnumerable<MapObject> In(MapData map) => (Layer is null ? map.Objects : map.GetLayer<ObjectLayerData>(Layer).Objects)
        .Where(item => (Name ?? item.Name) == item.Name && (Class ?? item.Class) == item.Class && (Id ?? item.Id) == item.Id)
        .Where(item => (Gid is null || Gid == item.Tile?.Index) && (Where?.Invoke(item) ?? true));
}
