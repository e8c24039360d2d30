using MapViewer;

var options = RunOptions.Parse(
    args,
    new GameFlag("--export", "save the map as PNG, at 1:1 on a transparent background", "FILE"),
    new GameFlag("--region", "the map pixels to export; by default, the map's bounds", "X,Y,W,H"),
    new GameFlag("--level", "show only this level of an LDtk project, at the origin", "NAME"),
    new GameFlag("--hide", "hide every layer or group of this name; can be repeated", "LAYER"));

if (options.Help)
{
    Console.WriteLine(options.Usage.Replace("[flags]", "[MAP] [flags]"));
    Console.WriteLine("\nMAP is a Tiled map (TMX or JSON), a .world file or an LDtk project.");
    return 0;
}

string? mistake = options.Error ?? options switch
{
    { Arguments.Count: > 0 } when OperatingSystem.IsBrowser() => "A link cannot name a map.",
    { Arguments.Count: > 1 } => $"Name one map, not {options.Arguments.Count}: {string.Join(", ", options.Arguments)}.",
    { Arguments: [var path] } when string.IsNullOrWhiteSpace(path) => "The map's name is empty.",
    _ when options.Has("--region") && !options.Has("--export") => "--region needs --export.",
    { Screenshot: not null } when options.Has("--export") => "--export saves the picture itself, so leave out --screenshot.",
    { Renderer: RendererKind.None } when options.Has("--export") => "--export needs a picture, and the renderer is none.",
    _ => null,
};
if (mistake is not null)
{
    Console.Error.WriteLine($"{mistake} --help lists the flags.");
    return 1;
}

var file = new MapFile(options.Arguments is [var named] ? named : Path.Combine(AppContext.BaseDirectory, "assets", "island.tmx"))
{
    HiddenLayers = options.ValuesOf("--hide"),
    Level = options.ValuesOf("--level") is [.., var level] ? level : null,
};
try
{
    if (!OperatingSystem.IsBrowser() && options.ValuesOf("--export") is [.., var picture])
        return MapExport.Save(file, picture, options.ValuesOf("--region") is [.., var region] ? region : null, options);

    // A bad map is reported before a window opens, and also where none can.
    if (!options.Headless && !OperatingSystem.IsBrowser())
        file.Measure();
    return new Game(ViewerGame.Config(file)).Run(options);
}
catch (PhasorException e)
{
    Console.Error.WriteLine(e.Message);
    return 1;
}
