namespace Phasor.Tilemaps;

/// <summary>The tilesets that a map or a layer draws with, and a quick way from an index to its tile.</summary>
internal sealed class TilesetList
{
    // Indexes can be far apart, and those beyond the table are looked up the slow way.
    private const int SpareRoom = 4096;

    private readonly List<Tileset> _tilesets = [];
    private TileDefinition?[] _byIndex = [];

    public TilesetList(IEnumerable<Tileset> tilesets)
    {
        _tilesets.AddRange(tilesets);
        Rebuild();
    }

    /// <summary>By their first indexes.</summary>
    public IReadOnlyList<Tileset> All => _tilesets;

    /// <summary>One more than the highest index of any tile.</summary>
    public long NextIndex { get; private set; }

    /// <summary>How far a tile can stick out of its cell, on any side.</summary>
    public float MaxOverhang { get; private set; }

    /// <summary>Goes up with every change.</summary>
    public int Version { get; private set; }

    public TileDefinition? Find(int index) => (uint)index < (uint)_byIndex.Length ? _byIndex[index] : MapData.FindTile(_tilesets, index);

    public void Put(Tileset tileset, Tileset? insteadOf)
    {
        if (insteadOf is null)
            _tilesets.Add(tileset);
        else if (_tilesets.Contains(insteadOf))
            _tilesets[_tilesets.IndexOf(insteadOf)] = tileset;
        Rebuild();
    }

    /// <summary>Puts a map's new tilesets in the place of its old ones, by name. Those that the game has added stay.</summary>
    public void Swap(IReadOnlyList<Tileset> old, IReadOnlyList<Tileset> fresh, bool addsNew)
    {
        var hadNames = _tilesets.Intersect(old).Select(tileset => tileset.Name).ToHashSet();
        _tilesets.RemoveAll(old.Contains);
        var ownNames = _tilesets.Select(tileset => tileset.Name).ToHashSet();
        _tilesets.AddRange(fresh.Where(tileset => hadNames.Contains(tileset.Name) || (addsNew && !ownNames.Contains(tileset.Name))));
        Rebuild();
    }

    private void Rebuild()
    {
        Tileset[] sorted = [.. _tilesets.OrderBy(tileset => tileset.FirstGid)];
        sorted.CopyTo(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_tilesets));

        // A loop, because compiling LINQ for each type of number takes several milliseconds when the first map is shown.
        NextIndex = 0;
        MaxOverhang = 0;
        int count = 0;
        foreach (var tile in sorted.SelectMany(tileset => tileset.Tiles.Values))
        {
            count++;
            NextIndex = Math.Max(NextIndex, tile.Index + 1L);
            MaxOverhang = Math.Max(MaxOverhang, (tile.Frame?.Size.Length() ?? 0) + tile.Tileset.Offset.Length());
        }

        _byIndex = new TileDefinition?[Math.Min(NextIndex, 2 * count + SpareRoom)];
        for (int index = 0; index < _byIndex.Length; index++)
            _byIndex[index] = MapData.FindTile(_tilesets, index);
        Version++;
    }
}
