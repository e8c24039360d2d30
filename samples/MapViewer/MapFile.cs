namespace MapViewer;

/// <summary>The map or the world that was asked for.</summary>
/// <param name="Location">Its path, from the working directory.</param>
public sealed record MapFile(string Location)
{
    private const string Key = "map";

    /// <summary>The names of the layers and groups that start hidden.</summary>
    public IReadOnlyList<string> HiddenLayers { get; init; } = [];

    public string Name => Path.GetFileName(Location);

    /// <summary>Unlike the default source, this one never prefers a file beside the program.</summary>
    public static AssetSource Source => new FileSource(Environment.CurrentDirectory);

    private bool IsWorld => Location.EndsWith(".world", StringComparison.OrdinalIgnoreCase);

    public void Load(Scene scene) => _ = IsWorld ? scene.Load.TilemapWorld(Key, Location) : scene.Load.Tilemap(Key, Location);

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
        var maps = IsWorld ? scene.Add.TilemapWorld(Key) : [scene.Add.Tilemap(Key)];
        var switches = maps.Index().Reverse().SelectMany(map => IsWorld
            ? LayerSwitch.ForMapOfWorld(map.Item, Path.GetFileName(scene.Cache.TilemapWorlds[Key].Maps[map.Index].FileName))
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

    private Rectangle BoundsIn(Scene scene) => IsWorld ? scene.Cache.TilemapWorlds[Key].Bounds : scene.Cache.Tilemaps[Key].Bounds;
}
