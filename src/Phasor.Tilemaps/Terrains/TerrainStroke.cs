namespace Phasor.Tilemaps;

/// <summary>One painting or erasing of a terrain: first the marks that the cells should have, and then a tile for each.</summary>
internal sealed class TerrainStroke(TilemapLayer layer, WangTiles tiles, int terrain)
{
    // A set that lacks a tile can pass a mismatch on for ever, so it is followed only this many cells from the brush.
    private const int Reach = 16;

    private readonly Dictionary<(int X, int Y), (WangMarks Marks, int Settled, int Distance)> _wanted = [];
    private readonly Queue<(int X, int Y)> _open = [];
    private readonly HashSet<(int X, int Y)> _done = [];

    private WangTerrain Terrain => tiles.Set.Terrains[terrain - 1];

    public void Run(HashSet<(int X, int Y)> cells, bool erases)
    {
        foreach (var cell in cells)
        {
            _wanted[cell] = (tiles.MarksOf(layer.Store[cell.X, cell.Y]) ?? default, 0, 0);
            _open.Enqueue(cell);
        }

        int laid = erases ? GroundAround(cells) : terrain;
        bool IsJoined((int X, int Y) cell) => cells.Contains(cell) || Shows(cell);
        foreach (var cell in cells)
        {
            for (int place = tiles.FirstPlace; place < 8; place += tiles.PlaceStep)
            {
                bool changes = erases
                    ? _wanted[cell].Marks[place] == terrain
                    : !tiles.JoinsCells || SharersOf(cell, place).All(other => IsJoined(other.Cell));
                if (changes)
                    Settle(cell, place, laid);
            }
        }

        while (_open.TryDequeue(out var cell))
            Finish(cell, keepsTerrain: tiles.JoinsCells && (cells.Contains(cell) ? !erases : Shows(cell)));
    }

    // The same cell always makes the same choice, so painting needs no random source and replays alike.
    private static double ChanceAt((int X, int Y) cell)
    {
        uint mixed = (uint)cell.X * 0x9E3779B1 ^ ((uint)cell.Y + 1) * 0x85EBCA77;
        mixed = (mixed ^ mixed >> 15) * 0xC2B2AE3D;
        return ((mixed ^ mixed >> 13) * 0x27D4EB2F + 0.5) / (1L << 32);
    }

    /// <summary>What takes the terrain's place: nothing if its tiles can end so, or else the commonest that they border on.</summary>
    private int GroundAround(HashSet<(int X, int Y)> cells)
    {
        int[] others = [.. tiles.TerrainsBeside(terrain)];
        if (others.Length == 0 || others.Contains(0))
            return 0;

        var near = cells.SelectMany(cell => Enumerable.Range(0, 8).Select(way => layer.Grid.GetNeighbor(cell.X, cell.Y, way)))
            .Select(cell => tiles.MarksOf(layer.Store[cell.X, cell.Y]) ?? default).ToList();
        return others.MaxBy(other => near.Count(marks => marks.Has(other)));
    }

    private bool Shows((int X, int Y) cell) => tiles.MarksOf(layer.Store[cell.X, cell.Y])?.Has(terrain) == true
        || (layer.PaintedCells.TryGetValue(cell, out var painted) && painted.Terrain.Name == Terrain.Name
            && painted.Tile == layer.Store[cell.X, cell.Y]);

    /// <summary>The other cells that have an edge or a corner, and where each has it.</summary>
    private IEnumerable<((int X, int Y) Cell, int Place)> SharersOf((int X, int Y) cell, int place)
    {
        for (int turn = -(place & 1); turn <= (place & 1); turn++)
            yield return (layer.Grid.GetNeighbor(cell.X, cell.Y, place + turn), (place + 4 + 2 * turn) & 7);
    }

    private void Settle((int X, int Y) cell, int place, int mark)
    {
        int distance = _wanted[cell].Distance + 1;
        foreach (var (other, theirs) in SharersOf(cell, place).Append((cell, place)))
        {
            if (_done.Contains(other) || !layer.Store.Contains(other.X, other.Y))
                continue;
            if (!_wanted.TryGetValue(other, out var wanted))
            {
                // Tiles from outside the set stay as they are.
                if (tiles.MarksOf(layer.Store[other.X, other.Y]) is not { } marks || marks[theirs] == mark || distance > Reach)
                    continue;
                wanted = (marks, 0, distance);
                _open.Enqueue(other);
            }

            _wanted[other] = (wanted.Marks.With(theirs, mark), wanted.Settled | 1 << theirs, wanted.Distance);
        }
    }

    private void Finish((int X, int Y) cell, bool keepsTerrain)
    {
        var (marks, settled, _) = _wanted[cell];
        var tile = layer.Store[cell.X, cell.Y];
        if (marks == default && !keepsTerrain)
            tile = default;
        else if (tile.IsEmpty || tiles.MarksOf(tile) != marks)
            tile = tiles.Pick(marks, settled, terrain, ChanceAt(cell));
        if (tile != layer.Store[cell.X, cell.Y])
            layer.Store[cell.X, cell.Y] = tile;
        if (keepsTerrain)
            layer.PaintedCells[cell] = (Terrain, tile);
        else
            layer.PaintedCells.Remove(cell);

        // Where no tile has just these marks, as between water and grass with only sand to join them, the neighbours give way.
        _done.Add(cell);
        var shown = tiles.MarksOf(tile) ?? default;
        for (int place = tiles.FirstPlace; place < 8 && !tiles.JoinsCells; place += tiles.PlaceStep)
        {
            if (marks[place] != 0)
                Settle(cell, place, shown[place]);
        }
    }
}
