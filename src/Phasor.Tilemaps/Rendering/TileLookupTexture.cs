using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>A texture with two texels for each tile that fills a cell: where its picture starts, and the number of its texture.</summary>
internal sealed class TileLookupTexture
{
    private const int PerRow = 256;
    private const int MostSheets = 64;

    private readonly Dictionary<TileDefinition, (int Entry, ulong Sheets)> _entries = [];
    private readonly List<(TileDefinition Tile, Frame? Shown)> _animated = [];
    private readonly List<Texture> _sheets = [];
    private readonly (TilesetList, int, Vector2) _madeFor;

    public TileLookupTexture(TilesetList tilesets, Vector2 cellSize)
    {
        _madeFor = (tilesets, tilesets.Version, cellSize);
        foreach (var tile in tilesets.All.SelectMany(tileset => tileset.Tiles.Values).Where(tile => tile.Tileset.Offset == default))
        {
            Frame?[] frames = [tile.Frame, .. tile.Animation.Select(step => step.Tile.Frame)];
            if (frames.All(frame => frame is null || (Fills(frame, cellSize) && Include(frame.Texture))))
                _entries[tile] = (_entries.Count + 1, SheetsOf(frames));
        }

        // Entry 0 stays clear, for empty cells.
        Texture = Texture.CreateBlank("tile table", 2 * PerRow, _entries.Count / PerRow + 1);
        foreach (var tile in _entries.Keys)
            Write(tile, tile.Frame);
        _animated.AddRange(_entries.Keys.Where(tile => tile.Animation.Count > 0).Select(tile => (tile, tile.Frame)));
    }

    public Texture Texture { get; }

    public IReadOnlyList<Texture> Sheets => _sheets;

    public bool Matches(TilesetList tilesets, Vector2 cellSize) => _madeFor == (tilesets, tilesets.Version, cellSize);

    /// <summary>A tile's place in the table, and a bit for each texture that it shows; null if it does not fill a cell.</summary>
    public (int Entry, ulong Sheets)? Find(TileDefinition tile) => _entries.TryGetValue(tile, out var entry) ? entry : null;

    public void Animate(double now)
    {
        for (int i = 0; i < _animated.Count; i++)
        {
            var (tile, shown) = _animated[i];
            var frame = tile.FrameAt(now);
            if (frame != shown)
                _animated[i] = (tile, Write(tile, frame));
        }
    }

    private static bool Fills(Frame frame, Vector2 cellSize) =>
        frame.Size == cellSize && new Vector2(frame.Region.Width, frame.Region.Height) == cellSize && !frame.Layout.Rotated;

    private ulong SheetsOf(Frame?[] frames) =>
        frames.OfType<Frame>().Aggregate(0UL, (all, frame) => all | 1UL << _sheets.IndexOf(frame.Texture));

    private bool Include(Texture sheet)
    {
        if (!_sheets.Contains(sheet) && _sheets.Count < MostSheets)
            _sheets.Add(sheet);
        return _sheets.Contains(sheet);
    }

    private Frame? Write(TileDefinition tile, Frame? frame)
    {
        int entry = _entries[tile].Entry;
        var corner = frame?.Region ?? default;
        int sheet = frame is null ? 0 : _sheets.IndexOf(frame.Texture) + 1;
        Texture.SetTexels(
            new(entry % PerRow * 2, entry / PerRow, 2, 1),
            [new((byte)corner.X, (byte)(corner.X >> 8), (byte)corner.Y, (byte)(corner.Y >> 8)), new((byte)sheet, 0, 0)]);
        return frame;
    }
}
