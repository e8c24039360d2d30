namespace Quest;

public static class QuestGame
{
    public static GameConfig Config => new()
    {
        Width = 640,
        Height = 360,
        Title = "The Dawn Amulet",
        PixelArt = true,
        Background = Look.Night,
        Scenes = { () => new BootScene() },
    };

    /// <summary>A game that plays itself from the title on. Its saves are in memory, so that it leaves the player's alone.</summary>
    public static GameConfig WithAutopilot(Action<Game>? atEnd = null) => Config with
    {
        Seed = 1,
        StorageBackend = new MemoryStorage(),
        Plugins = [() => new AutopilotPlugin(atEnd)],
    };
}

/// <summary>What is drawn over what. The map's ground is at 0.</summary>
public static class Depths
{
    public const float Floor = 1, Actors = 2, Roofs = 3, Effects = 4;
}
