namespace MapViewer;

public static class ViewerGame
{
    public const int PanelWidth = 300, BarHeight = 34;

    public static GameConfig Config(MapFile file) => new()
    {
        Width = 1280,
        Height = 796,
        Title = $"{file.Name} - Phasor Map Viewer",
        Background = 0x11161d,
        Scale = new() { Mode = ScaleMode.Resize, MinSize = new(640, 400) },
        SmoothPixelArt = true,
        Assets = MapFile.Source,
        Scenes = { () => new MapScene(file) },
    };
}
