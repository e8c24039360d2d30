using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>How <see cref="Tilemap.AddTilesetImage"/> makes a tileset of a texture.</summary>
public sealed record TilesetConfig
{
    /// <summary>
    /// The tileset's name; by default the texture's key. If the map has a tileset of that name, the texture gives that one new pictures,
    /// and the other settings default to what it had.
    /// </summary>
    public string? Name { get; init; }

    /// <summary>The frame of an atlas that holds the tiles. Defaults to the whole texture.</summary>
    public string? Frame { get; init; }

    /// <summary>
    /// The width of a tile, in pixels. By default the texture's own frames are the tiles, and without any it is the map's.
    /// </summary>
    public int? TileWidth { get; init => field = value is { } width ? Guard.InRange(width, 1, Texture.MaxSide) : null; }

    /// <summary>The height of a tile, in pixels. Defaults to <see cref="TileWidth"/>.</summary>
    public int? TileHeight { get; init => field = value is { } height ? Guard.InRange(height, 1, Texture.MaxSide) : null; }

    /// <summary>The pixels before the first row and column. Defaults to 0.</summary>
    public int? Margin { get; init => field = value is { } margin ? Guard.InRange(margin, 0, Texture.MaxSide) : null; }

    /// <summary>The pixels between tiles. Defaults to 0.</summary>
    public int? Spacing { get; init => field = value is { } spacing ? Guard.InRange(spacing, 0, Texture.MaxSide) : null; }

    /// <summary>The index of the tileset's first tile. By default it follows the tiles that there are, or is 0.</summary>
    public int? FirstGid { get; init => field = value is { } index ? Guard.InRange(index, 0, Gid.MaxIndex) : null; }

    /// <summary>How far the tileset's tiles are moved when they are drawn, in pixels.</summary>
    public Vector2? Offset { get; init => field = value is { } offset ? Guard.Finite(offset) : null; }

    /// <summary>The tileset's Wang sets, for autotiling. Defaults to none.</summary>
    public IReadOnlyList<WangSet>? WangSets { get; init; }

    internal Tileset Make(Texture texture, string name, Tileset? old, int nextIndex, Vector2 cellSize)
    {
        var fallback = old?.Layout ?? new((int)cellSize.X, (int)cellSize.Y, 0, 0);
        var layout = new SheetLayout(
            TileWidth ?? fallback.Width,
            TileHeight ?? TileWidth ?? fallback.Height,
            Margin ?? fallback.Margin,
            Spacing ?? fallback.Spacing);
        bool usesFrames = (Frame, TileWidth, TileHeight, Margin, Spacing) is (null, null, null, null, null) && texture.Frames.Count > 0;
        var frames = usesFrames ? texture.Frames : layout.Cut(Frame is null ? texture.BaseFrame : texture[Frame]);
        if (frames.Count == 0)
        {
            throw new ArgumentException(
                $"The texture {texture} is too small for one tile of {layout.Width}x{layout.Height}.", nameof(texture));
        }

        var builder = new TilesetBuilder(name, FirstGid ?? old?.FirstGid ?? nextIndex)
        {
            Class = old?.Class ?? "",
            Offset = Offset ?? old?.Offset ?? default,
            Properties = old?.Properties ?? MapProperties.None,
            ObjectOrigin = old?.ObjectOrigin,
            FillsCells = old?.FillsCells ?? false,
            PreservesAspect = old?.PreservesAspect ?? false,
        };
        builder.AddSheet(layout, frames);
        foreach (var set in WangSets ?? old?.WangSets ?? [])
            builder.AddWangSet(set);
        foreach (var (id, was) in old?.ById ?? [])
        {
            builder.ConfigureTile(id, new()
            {
                Class = was.Class,
                Properties = was.Properties,
                Probability = was.Probability,
                CollisionShapes = was.CollisionShapes,
                Animation = [.. was.Animation.Select(step => (step.Tile.Id, step.Duration))],
            });
        }

        return builder.Build();
    }
}
