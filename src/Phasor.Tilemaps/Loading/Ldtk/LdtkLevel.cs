using System.Collections;
using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>Makes a map of one level: its background, and then its layers from the bottom up.</summary>
internal sealed class LdtkLevel
{
    private readonly LdtkProject _project;
    private readonly CheckedJson _level;
    private readonly CheckedJson[] _layers;
    private readonly MapBuilder _map;
    private readonly Vector2 _size;

    public LdtkLevel(LdtkProject project, CheckedJson level)
    {
        _project = project;
        _level = level;
        _layers = [.. level["layerInstances"].Items.Reverse()];
        _size = new((int)level["pxWid"].Number(1, MapGrid.MaxSide), (int)level["pxHei"].Number(1, MapGrid.MaxSide));
        var tileLayers = _layers.Where(layer => layer["__type"].Text != "Entities");
        int cell = tileLayers.Select(layer => LdtkProject.SizeOf(layer, "__gridSize")).FirstOrDefault(project.GridSize);
        _map = new(new((int)MathF.Ceiling(_size.X / cell), (int)MathF.Ceiling(_size.Y / cell), new(cell)))
        {
            Background = LdtkProject.ColorOf(level["__bgColor"]),
            ParallaxOrigin = _size / 2,
            PixelSize = _size,
            Properties = project.Fields.Later(level, new(cell), default),
        };
    }

    public static Vector2 Pair(CheckedJson list) => Numbers(list, 2) is [var x, var y] ? new(x, y) : default;

    public IEnumerable Read()
    {
        foreach (var tileset in _project.Tilesets)
            _map.AddTileset(tileset);
        var color = _map.AddImageLayer(new() { Name = "Background color", Tint = _map.Background!.Value }, _project.White);
        color.Stretch = (new(default, _size), new(0, 0, 1, 1));
        foreach (object? step in ReadBackgroundImage())
            yield return step;

        foreach (var layer in _layers)
        {
            var definition = _project.Layers.TryGetValue(layer["layerDefUid"].Integer(), out var found)
                ? found
                : throw layer["layerDefUid"].Error("is of no layer that the project defines");
            var config = ConfigOf(layer, definition);
            var steps = layer["__type"].Text switch
            {
                "Entities" => new LdtkEntities(_project).Read(layer, config, _map),
                "IntGrid" or "Tiles" or "AutoLayer" => new LdtkTiles(_project, layer, definition).Read(config, _map),
                _ => throw layer["__type"].Error("must be IntGrid, Tiles, AutoLayer or Entities"),
            };
            foreach (object? step in steps)
                yield return step;
        }
    }

    public MapData Build() => _map.Build();

    private static float[] Numbers(CheckedJson list, int count) =>
        list.Items.Take(count + 1).Select(item => (float)item.Number()).ToArray() is { } numbers && numbers.Length == count
            ? numbers
            : throw list.Error($"must be {count} numbers");

    private static LayerConfig ConfigOf(CheckedJson layer, CheckedJson definition)
    {
        float Factor(string name) => (float)(definition.Find(name)?.Number(-100, 100) ?? 0);

        // A layer that is scaled by its parallax shrinks towards the middle of the view, as what is far away does.
        var parallax = new Vector2(1 - Factor("parallaxFactorX"), 1 - Factor("parallaxFactorY"));
        bool scales = parallax.X != 1 && (definition.Find("parallaxScaling")?.Boolean ?? true);
        float scale = scales ? MathF.Max(0.01f, parallax.X) : 1;
        return new()
        {
            Name = layer["__identifier"].Text,
            Class = layer["__type"].Text,
            Id = layer["layerDefUid"].Integer(),
            Offset = new Vector2(layer["__pxTotalOffsetX"].Integer(), layer["__pxTotalOffsetY"].Integer()) * scale,
            Alpha = (float)layer["__opacity"].Number(0, 1),
            Visible = layer.Find("visible")?.Boolean ?? true,
            Parallax = parallax,
            ParallaxOrigin = scales ? Vector2.Zero : null,
            Scale = scale,
        };
    }

    private IEnumerable ReadBackgroundImage()
    {
        if (_level.Find("bgRelPath")?.Text is not { } path || _level.Find("__bgPos") is not { } place)
            yield break;

        string name = _level["identifier"].Text;
        foreach (object? step in _project.LoadImage(name, path))
            yield return step;

        var image = _project.ImageOf(name, path);
        bool repeats = _level.Find("bgPos")?.Text == "Repeat";
        var layer = _map.AddImageLayer(new() { Name = "Background image" }, image, repeats, repeats);
        if (repeats)
        {
            var pivot = new Vector2((float)_level["bgPivotX"].Number(0, 1), (float)_level["bgPivotY"].Number(0, 1));
            layer.Stretch = (new(default, _size), new(Vector2.Round((image.BaseFrame.Size - _size) * pivot), _size));
            yield break;
        }

        float[] crop = Numbers(place["cropRect"], 4);
        var texels = new Rectangle(crop[0], crop[1], MathF.Max(0, crop[2]), MathF.Max(0, crop[3]));
        layer.Stretch = (new(Pair(place["topLeftPx"]), texels.Size * Vector2.Abs(Pair(place["scale"]))), texels);
    }
}
