using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>
/// Tiles that lie over each other, are translucent or are off the grid, as LDtk's do. They are sorted into planes within which none
/// overlap, so that drawing plane by plane keeps their order and costs only what is in view.
/// </summary>
internal sealed class TileStacks
{
    public const int MaxPlanes = 256;

    private readonly List<Plane> _planes = [];

    // How many planes lie on each cell so far. It is needed only until the last tile has been added.
    private Dictionary<(int X, int Y), int> _heights = [];

    public IReadOnlyList<Plane> Planes => _planes;

    /// <summary>The furthest that a tile lies from its cell.</summary>
    public float MaxShift { get; private set; }

    /// <summary>Whether one plain tile in each cell says it all.</summary>
    public bool IsPlain => _planes is [] or [{ Extras.Count: 0 }];

    /// <summary>Puts a tile over all the earlier ones.</summary>
    /// <param name="x">The column that it belongs to.</param>
    /// <param name="y">The row that it belongs to.</param>
    /// <param name="tile">What it shows.</param>
    /// <param name="extra">How far it is from there, and its opacity.</param>
    /// <param name="covered">The cells that it touches.</param>
    /// <returns>The number of cells that have been stored for it, or null if the stack is too high.</returns>
    public int? Add(int x, int y, Gid tile, (Vector2 Shift, float Alpha) extra, PixelRect covered)
    {
        int height = _heights.GetValueOrDefault((x, y));
        for (int i = 0; i < covered.Width * covered.Height; i++)
            height = Math.Max(height, _heights.GetValueOrDefault((covered.X + i % covered.Width, covered.Y + i / covered.Width)));
        if (height == MaxPlanes)
            return null;

        _heights[(x, y)] = height + 1;
        for (int i = 0; i < covered.Width * covered.Height; i++)
            _heights[(covered.X + i % covered.Width, covered.Y + i / covered.Width)] = height + 1;
        if (height == _planes.Count)
            _planes.Add(new(new(), []));

        bool isNewBlock = _planes[height].Cells.VersionAt(x, y) == 0;
        _planes[height].Cells[x, y] = tile;
        if (extra != (default, 1))
            _planes[height].Extras[(x, y)] = extra;
        MaxShift = MathF.Max(MaxShift, extra.Shift.Length());
        return isNewBlock ? CellGrid.BlockSide * CellGrid.BlockSide : 0;
    }

    public void Finish() => _heights = [];

    internal sealed record Plane(CellGrid Cells, Dictionary<(int X, int Y), (Vector2 Shift, float Alpha)> Extras);
}
