using Phasor;
using Phasor.Tilemaps;

namespace Bunnymark;

/// <summary>A square layer of 16 by 16 tiles, built from rows of indexes.</summary>
internal sealed class Tiles : Workload
{
    private int[][] _rows = [];

    protected override void Preload()
    {
        int side = (int)Math.Round(Math.Sqrt(Count));
        Textures.Add("tiles", new PixelBuffer(128, 128, Color.White));
        _rows = [.. Enumerable.Range(0, side).Select(_ => Enumerable.Range(0, side).Select(_ => (int)(64 * Next())).ToArray())];
    }

    protected override void Build() => Add.Tilemap(MapData.FromRows(_rows, 16, 16)).AddTilesetImage("tiles");
}
