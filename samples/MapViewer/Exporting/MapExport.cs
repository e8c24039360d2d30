namespace MapViewer;

/// <summary>Saves a map as a picture, as Tiled's own rasterizer draws it.</summary>
public static class MapExport
{
    /// <summary>Returns the exit code. With no region it saves the map's bounds.</summary>
    /// <exception cref="PhasorException">The region is bad, or the map cannot be measured.</exception>
    public static int Save(MapFile file, string picture, string? region, RunOptions options)
    {
        var area = region is null ? ExportRegion.Around(file.Measure(), file.Name) : ExportRegion.Parse(region);
        return new Game(Config(file, area)).Run(options with { Headless = true, Frames = 0, Screenshot = picture, Stats = false });
    }

    private static GameConfig Config(MapFile file, PixelRect area) => new()
    {
        Width = area.Width,
        Height = area.Height,
        Transparent = true,
        PixelArt = true,
        RoundPixels = false,
        Assets = MapFile.Source,
        Scenes = { new State { Preload = file.Load, Create = scene => ShowStill(scene, file, area) } },
    };

    private static void ShowStill(Scene scene, MapFile file, PixelRect area)
    {
        scene.TimeScale = 0;
        scene.Cameras.Main.Scroll = new(area.X, area.Y);
        foreach (var layer in file.Show(scene).Layers)
        {
            layer.Parallax = Vector2.One;
            layer.Visible &= layer.Map.Data.World is null || IsLdtkArt(layer.Source);
        }
    }

    // A level's colour, its entities and the colours of bare IntGrid values are left out.
    private static bool IsLdtkArt(LayerData layer) =>
        layer is TileLayerData { ShowsValues: false } or ImageLayerData { Name: "Background image" };
}
