namespace MapViewer;

/// <summary>Shows or hides a layer, a group, or one map of a world. A group that is off leaves its members' switches alone.</summary>
public sealed class LayerSwitch
{
    private readonly List<LayerSwitch> _children = [];
    private readonly LayerSwitch? _parent;
    private readonly MapLayer? _layer;

    private LayerSwitch(string name, string kind, LayerSwitch? parent, MapLayer? layer, bool isOn)
    {
        Name = name;
        Kind = kind;
        _parent = parent;
        _layer = layer;
        Depth = parent is null ? 0 : parent.Depth + 1;
        parent?._children.Add(this);
        IsOn = isOn;
    }

    public string Name { get; }

    public string Kind { get; }

    /// <summary>How many groups it is in.</summary>
    public int Depth { get; }

    public bool IsOn
    {
        get;
        set
        {
            field = value;
            Apply();
        }
    }

    /// <summary>Whether it is on, and so is every group around it.</summary>
    public bool IsShown => IsOn && _parent?.IsShown != false;

    /// <summary>The top layer comes first, and a group comes before what is in it.</summary>
    public static IEnumerable<LayerSwitch> ForLayersOf(Tilemap map, LayerSwitch? root = null)
    {
        var members = map.Data.Layers.Reverse().ToLookup(layer => layer.Group);
        var shown = map.Layers.ToDictionary(layer => layer.Source);
        IEnumerable<LayerSwitch> Within(GroupLayerData? group, LayerSwitch? parent) => members[group].SelectMany(layer =>
        {
            // All that is in a hidden group reads as hidden. It starts on, or turning the group on would show nothing.
            bool isOn = layer.Visible || group is { Visible: false };
            var entry = new LayerSwitch(layer.Name, KindOf(layer), parent, shown.GetValueOrDefault(layer), isOn);
            return layer is GroupLayerData inner ? Within(inner, entry).Prepend(entry) : [entry];
        });
        return [.. Within(null, root)];
    }

    public static IEnumerable<LayerSwitch> ForMapOfWorld(Tilemap map, string name)
    {
        var root = new LayerSwitch(name, "map", null, null, isOn: true);
        return ForLayersOf(map, root).Prepend(root);
    }

    private static string KindOf(LayerData layer) =>
        layer switch { TileLayerData => "tiles", ObjectLayerData => "objects", ImageLayerData => "image", _ => "group" };

    private void Apply()
    {
        _layer?.Visible = IsShown;
        _children.ForEach(child => child.Apply());
    }
}
