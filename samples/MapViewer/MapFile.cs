namespace MapViewer;

/// <summary>The map or the world that was asked for.</summary>
/// <param name="Location">Its path, from the working directory.</param>
public sealed record MapFile(string Location)
{
    private const string Key = "map";

    /// <summary>The names of the layers and groups that start hidden.</summary>
    public IReadOnlyList<string> HiddenLayers { get; init; } = [];

    /// <summary>The one level of a project or map of a world to show, at the origin. With none, all are in their places.</summary>
    public string? Level { get; init; }

    public string Name => Path.GetFileName(Location);

    /// <summary>Unlike the default source, this one never prefers a file beside the program.</summary>
    public static AssetSource Source => new FileSource(Environment.CurrentDirectory);

    private bool IsTiledWorld => Location.EndsWith(".world", StringComparison.OrdinalIgnoreCase);

    // By its whole path, so that a Tiled project above the working directory is found.
    public void Load(Scene scene)
    {
        string path = OperatingSystem.IsBrowser() ? Location : Path.GetFullPath(Location);
        _ = IsTiledWorld ? scene.Load.TilemapWorld(Key, path) : scene.Load.Tilemap(Key, path);
    }

    /// <summary>Loads it in a game that draws nothing, and returns its bounds. A game's size is settled before it can load.</summary>
    /// <exception cref="AssetException">It cannot be read.</exception>
    public Rectangle Measure()
    {
        Rectangle bounds = default;
        var state = new State { Preload = Load, Create = scene => bounds = BoundsIn(scene) };
        using var game = new Game(new GameConfig { Assets = Source, Scenes = { state } }) { WaitForLoads = true };
        game.Boot();
        return bounds;
    }

    /// <summary>Adds what was loaded to the scene.</summary>
    public ShownMaps Show(Scene scene)
    {
        var world = Level is null ? WorldIn(scene) : null;
        var maps = world is not null ? scene.Add.TilemapWorld(world) : [scene.Add.Tilemap(MapIn(scene))];
        var switches = maps.Index().Reverse().SelectMany(map => world is not null
            ? LayerSwitch.ForMapOfWorld(map.Item, Path.GetFileName(world.Maps[map.Index].FileName))
            : LayerSwitch.ForLayersOf(map.Item)).ToArray();

        foreach (string name in HiddenLayers)
        {
            var named = Array.FindAll(switches, entry => entry.Name == name);
            Array.ForEach(named, entry => entry.IsOn = false);
            if (named.Length == 0)
                Console.Error.WriteLine($"Warning: {Name} has no layer \"{name}\" to hide.");
        }

        return new(maps, switches, BoundsIn(scene));
    }

    private WorldData? WorldIn(Scene scene) => IsTiledWorld ? scene.Cache.TilemapWorlds[Key] : scene.Cache.Tilemaps[Key].World;

    private MapData MapIn(Scene scene)
    {
        try
        {
            return Level is null
                ? scene.Cache.Tilemaps[Key]
                : WorldIn(scene)?.GetMap(Level).Data ?? throw new PhasorException($"{Name} is a single map, so leave out --level.");
        }
        catch (KeyNotFoundException e)
        {
            throw new PhasorException(e.Message, e);
        }
    }

    private Rectangle BoundsIn(Scene scene) => Level is null && WorldIn(scene) is { } world ? world.Bounds : MapIn(scene).Bounds;
}
