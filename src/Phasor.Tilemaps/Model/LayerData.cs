using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>A layer of a map. Its offset, opacity, tint, parallax and visibility include those of the groups that it is in.</summary>
public abstract class LayerData
{
    private protected LayerData()
    {
    }

    /// <summary>The layer's name, which need not be unique.</summary>
    public string Name { get; internal set; } = "";

    /// <summary>The layer's name after those of its groups, such as <c>Group/Layer</c>.</summary>
    public string Path => Group is null ? Name : $"{Group.Path}/{Name}";

    /// <summary>The layer's id in its file, or 0.</summary>
    public int Id { get; internal set; }

    /// <summary>The layer's class, or empty.</summary>
    public string Class { get; internal set; } = "";

    /// <summary>The group that the layer is in, if any.</summary>
    public GroupLayerData? Group { get; internal set; }

    /// <summary>How far the layer is moved, in pixels.</summary>
    public Vector2 Offset { get; internal set; }

    /// <summary>The layer's opacity, from 0 to 1.</summary>
    public float Alpha { get; internal set; } = 1;

    /// <summary>The tint that multiplies the layer's colours.</summary>
    public Color Tint { get; internal set; } = Color.White;

    /// <summary>The parallax factor: how far the layer moves with the camera; 1 is as the world does.</summary>
    public Vector2 Parallax { get; internal set; } = Vector2.One;

    /// <summary>Whether the layer is shown.</summary>
    public bool Visible { get; internal set; } = true;

    /// <summary>How the layer combines with what is behind it. A layer in the normal mode has its group's.</summary>
    public BlendMode BlendMode { get; internal set; }

    /// <summary>The layer's custom properties.</summary>
    public MapProperties Properties { get; internal set; } = MapProperties.None;

    /// <summary>Its own settings, before those of its groups are combined with them.</summary>
    internal LayerConfig Own { get; set; } = new();
}

/// <summary>A layer of cells.</summary>
public sealed class TileLayerData : LayerData
{
    internal TileLayerData(CellGrid cells) => Cells = cells;

    /// <summary>The columns and rows around all of the layer's tiles.</summary>
    public PixelRect UsedCells => Cells.Used;

    /// <summary>Whether the layer is an IntGrid layer of LDtk. A cell's index is then its value.</summary>
    public bool IsIntGrid => Values is not null;

    /// <summary>Whether the layer is an IntGrid layer with no tiles, which shows as a colour for each value.</summary>
    public bool ShowsValues => IsIntGrid && Stacks is null;

    internal CellGrid Cells { get; }

    /// <summary>Its grid, if that is not the map's.</summary>
    internal MapGrid? OwnGrid { get; init; }

    /// <summary>For an IntGrid layer, a tile for each value.</summary>
    internal Tileset? Values { get; init; }

    /// <summary>What its cells look like until they are edited, if that is more than one plain tile each.</summary>
    internal TileStacks? Stacks { get; init; }

    /// <summary>What a cell holds. One that is off the map is empty.</summary>
    public Gid this[int x, int y] => Cells[x, y];

    internal static TileLayerData Blank(string name) => new(new()) { Name = name };
}

/// <summary>A layer of objects.</summary>
public sealed class ObjectLayerData : LayerData
{
    internal ObjectLayerData(MapObject[] objects, bool drawsTopDown)
    {
        Objects = objects;
        DrawsTopDown = drawsTopDown;
    }

    /// <summary>The layer's objects, in the order of the file.</summary>
    public IReadOnlyList<MapObject> Objects { get; }

    /// <summary>Whether the objects are drawn sorted by y, and not in the order of the file.</summary>
    public bool DrawsTopDown { get; }

    internal Dictionary<MapObject, int> Indexes =>
        field ??= Objects.Index().ToDictionary(
            entry => entry.Item, entry => entry.Index, (IEqualityComparer<MapObject>)ReferenceEqualityComparer.Instance);
}

/// <summary>A layer of one image.</summary>
public sealed class ImageLayerData : LayerData
{
    internal ImageLayerData(Texture? texture, bool repeatX, bool repeatY)
    {
        Texture = texture;
        RepeatX = repeatX;
        RepeatY = repeatY;
    }

    /// <summary>The layer's image, if it has one.</summary>
    public Texture? Texture { get; }

    /// <summary>Whether the image repeats horizontally.</summary>
    public bool RepeatX { get; }

    /// <summary>Whether the image repeats vertically.</summary>
    public bool RepeatY { get; }

    /// <summary>The part of the layer that is covered, and the texels that cover it; null for the whole image at its own size.</summary>
    internal (Rectangle Area, Rectangle Texels)? Stretch { get; set; }
}

/// <summary>A group of layers, each of which names it as its <see cref="LayerData.Group"/>.</summary>
public sealed class GroupLayerData : LayerData
{
    internal GroupLayerData()
    {
    }
}
