namespace Phasor.Tilemaps;

/// <summary>Finds the objects that a file's properties refer to, once its map has been built.</summary>
internal sealed class ObjectIds
{
    private Dictionary<int, MapObject>? _byId;

    public MapData? Map { get; set; }

    /// <summary>Null for 0, which is Tiled's "none", and for an object that has been deleted.</summary>
    public MapObject? Find(int id) => id == 0 || Map is null
        ? null
        : (_byId ??= Map.Objects.DistinctBy(item => item.Id).ToDictionary(item => item.Id)).GetValueOrDefault(id);
}
