using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>A group layer in a scene. It hides, fades and moves the layers in it, and the objects that were made from them.</summary>
public sealed class LayerGroup
{
    private readonly Tilemap _map;

    internal LayerGroup(Tilemap map, GroupLayerData source)
    {
        _map = map;
        Path = source.Path;
        Own = new(source.Own.Visible, source.Own.Alpha, source.Own.Offset);
    }

    /// <summary>The group's name after those of the groups that it is in.</summary>
    public string Path { get; }

    /// <summary>The layers in the group, and in the groups in it.</summary>
    public IReadOnlyList<MapLayer> Layers => [.. _map.Layers.Where(Holds)];

    /// <summary>Whether the group is shown. Its layers come back as each was before it was hidden.</summary>
    public bool Visible { get => Own.Visible; set => Change(value, Alpha, Offset); }

    /// <summary>The opacity that multiplies that of the group's layers, from 0 to 1.</summary>
    public float Alpha { get => Own.Alpha; set => Change(Visible, Guard.Fraction(value, nameof(Alpha)), Offset); }

    /// <summary>How far the group is moved from the map or from its own group, in pixels.</summary>
    public Vector2 Offset { get => Own.Offset; set => Change(Visible, Alpha, Guard.Finite(value)); }

    private GroupState Own { get; set; }

    /// <summary>Gives a layer that has just been made what has changed in its groups.</summary>
    internal static void CatchUp(MapLayer layer)
    {
        var now = Combined(layer);
        layer.Visible = layer.Source.Own.Visible && now.Visible;
        layer.Alpha = layer.Source.Own.Alpha * now.Alpha;
        layer.Position += now.Offset - (layer.Source.Group?.Offset ?? default);
    }

    /// <summary>Takes the settings that a reloaded file has changed, as its layers do.</summary>
    internal LayerGroup Following(LayerConfig old, LayerConfig fresh)
    {
        bool visible = old.Visible == fresh.Visible ? Visible : fresh.Visible;
        Own = new(visible, old.Alpha == fresh.Alpha ? Alpha : fresh.Alpha, Offset + fresh.Offset - old.Offset);
        return this;
    }

    internal static GroupState Combined(MapLayer layer)
    {
        GroupState all = new(true, 1, default);
        for (var group = layer.Source.Group; group is not null; group = group.Group)
        {
            var own = layer.Map.GroupOf(group).Own;
            all = new(all.Visible && own.Visible, all.Alpha * own.Alpha, all.Offset + own.Offset);
        }

        return all;
    }

    private bool Holds(MapLayer layer)
    {
        var group = layer.Source.Group;
        while (group is not null && _map.GroupOf(group) != this)
            group = group.Group;
        return group is not null;
    }

    private void Change(bool visible, float alpha, Vector2 offset)
    {
        var before = Own;
        for (int i = 0; i < _map.Layers.Count; i++)
        {
            var layer = _map.Layers[i];
            if (!Holds(layer))
                continue;

            Own = before;
            var old = Combined(layer);
            Own = new(visible, alpha, offset);
            var now = Combined(layer);
            layer.OwnLook = old.Change(layer, layer.OwnLook, now);
            layer.Made.Follow(old, now);
        }

        Own = new(visible, alpha, offset);
    }
}
