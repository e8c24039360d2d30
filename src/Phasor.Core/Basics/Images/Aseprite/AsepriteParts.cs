using System.Numerics;

namespace Phasor;

internal sealed class AsepriteLayer
{
    public required string Name { get; init; }

    public required AsepriteLayer? Parent { get; init; }

    public required int Index { get; init; }

    public bool IsVisible { get; set; }

    public bool IsBackground { get; init; }

    public bool IsGroup { get; init; }

    public AsepriteBlend Blend { get; init; }

    public byte Opacity { get; init; }

    public int Tileset { get; init; }

    public int Depth => Parent is null ? 0 : Parent.Depth + 1;

    public string Path => Parent is null ? Name : $"{Parent.Path}/{Name}";
}

/// <summary>One layer's picture in one frame.</summary>
/// <param name="Layer">The layer.</param>
/// <param name="X">Its left edge.</param>
/// <param name="Y">Its top edge.</param>
/// <param name="Opacity">Its own, beside the layer's.</param>
/// <param name="Raise">How many layers higher it is drawn.</param>
/// <param name="Content">Its pixels or tiles.</param>
internal sealed record AsepriteCel(AsepriteLayer Layer, int X, int Y, byte Opacity, int Raise, AsepriteGrid Content);

/// <summary>Pixels, or the numbers of tiles, as they are stored.</summary>
internal sealed record AsepriteGrid(int Width, int Height, ArraySegment<byte> Data, bool IsPacked = true)
{
    /// <summary>For tiles, the bits of a number that are the tile and that flip it.</summary>
    public (int Tile, int X, int Y, int Diagonal)? Masks { get; init; }
}

internal sealed record AsepriteFrame(int Duration, Dictionary<int, AsepriteCel> Cels, Color[] Palette);

internal sealed record AsepriteTag(string Name, int From, int To, int Direction, int Plays);

/// <summary>A named rectangle, as it is from one frame on. Its middle and its pivot count from its corner.</summary>
internal sealed record AsepriteSlice(string Name, int Frame, PixelRect Bounds, PixelRect? Middle, Vector2? Pivot);
