using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>
/// A texture of the cells in view, which wraps round as the view moves. Only a block that has come into view or changed is written
/// again, so neither scrolling nor an edit costs more on a larger map.
/// </summary>
internal sealed class CellTexture(TilemapLayer layer)
{
    private const int Side = CellGrid.BlockSide;
    private const int Shift = CellGrid.BlockShift;

    private readonly List<(int X, int Y)> _tinted = [];
    private Slot[,] _slots = new Slot[0, 0];
    private (PixelRect Blocks, int Version) _covered;
    private TileLookupTexture? _table;
    private ulong _sheets;
    private bool _allFit;

    public Texture Texture { get; private set; } = null!;

    public bool Shows(int sheet) => (_sheets >> sheet & 1) != 0;

    /// <summary>Brings some cells up to date. Returns false if a tile does not fill its cell, or if they are too many.</summary>
    public bool TryCover(PixelRect cells, TileLookupTexture table)
    {
        int left = cells.X >> Shift;
        int top = cells.Y >> Shift;
        var blocks = new PixelRect(left, top, (cells.Right - 1 >> Shift) + 1 - left, (cells.Bottom - 1 >> Shift) + 1 - top);
        if (table != _table || blocks.Width > _slots.GetLength(0) || blocks.Height > _slots.GetLength(1))
        {
            if (!TryStartAgain(blocks, table))
                return false;
        }
        else if (_covered == (blocks, layer.Store.Cells.Version))
        {
            return _allFit;
        }

        _covered = (blocks, layer.Store.Cells.Version);
        _allFit = true;
        _sheets = 0;
        _tinted.Clear();
        for (int y = blocks.Y; y < blocks.Bottom; y++)
        {
            for (int x = blocks.X; x < blocks.Right; x++)
                Include(x << Shift, y << Shift, ref _slots[x & _slots.GetLength(0) - 1, y & _slots.GetLength(1) - 1]);
        }

        return _allFit;
    }

    /// <summary>Paints the tiles that have a tint or an opacity of their own, which the texture leaves out.</summary>
    public void PaintTinted(in TileQuadRenderer painter)
    {
        foreach (var (x, y) in _tinted)
            painter.Paint(x, y, layer.Store[x, y]);
    }

    private bool TryStartAgain(PixelRect blocks, TileLookupTexture table)
    {
        int across = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(blocks.Width, _slots.GetLength(0)));
        int down = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(blocks.Height, _slots.GetLength(1)));
        if (Math.Max(across, down) > Math.Min(4096, layer.Scene.Game.Renderer.MaxTextureSize) / Side)
            return false;

        _table = table;
        _slots = new Slot[across, down];
        Texture = Texture.CreateBlank("tile cells", across * Side, down * Side);
        return true;
    }

    private void Include(int left, int top, ref Slot slot)
    {
        // A version is that of one write, so it tells the block too. Every missing block has 0, like a slot that is still clear.
        int version = layer.Store.Cells.VersionAt(left, top);
        if (version != slot.Version)
            slot = Write(left, top) with { Version = version };

        _allFit = _allFit && !slot.HasMisfit;
        _sheets |= slot.Sheets;
        for (int i = 0; slot.HasTinted && i < Side * Side; i++)
        {
            if (IsTinted(layer.Store.OverridesOf(left + i % Side, top + i / Side)))
                _tinted.Add((left + i % Side, top + i / Side));
        }
    }

    private Slot Write(int left, int top)
    {
        Span<Color> texels = stackalloc Color[Side * Side];
        var slot = default(Slot);
        bool isSquare = layer.TileSize.X == layer.TileSize.Y;
        for (int row = 0; row < Side; row++)
        {
            var run = layer.Store.Cells.RunFrom(left, top + row);
            for (int column = 0; column < run.Length; column++)
            {
                var gid = run[column];
                var overrides = layer.Store.OverridesOf(left + column, top + row);
                if (gid.IsEmpty || layer.TilesetList.Find(gid.Index) is not { } tile)
                    continue;

                bool isTurned = overrides?.Rotation is not (null or 0) || (!isSquare && (gid.Flips & TileFlips.Diagonal) != 0);
                if (isTurned || _table!.Find(tile) is not { } found)
                    slot.HasMisfit = true;
                else if (IsTinted(overrides))
                    slot.HasTinted = true;
                else
                {
                    texels[row * Side + column] = TexelOf(found.Entry, gid.Flips);
                    slot.Sheets |= found.Sheets;
                }
            }
        }

        Texture.SetTexels(new(left & Texture.Width - 1, top & Texture.Height - 1, Side, Side), texels);
        return slot;
    }

    private static Color TexelOf(int entry, TileFlips flips) => new((byte)entry, (byte)(entry >> 8), (byte)(entry >> 16), (byte)flips);

    private static bool IsTinted(TileOverrides? overrides) => overrides is { } own && (own.Alpha != 1 || own.Tint != Color.White);

    private record struct Slot(int Version, ulong Sheets, bool HasMisfit, bool HasTinted);
}
