namespace Quest;

/// <summary>What the options screen sets, apart from the key bindings, which save themselves.</summary>
public sealed class Settings
{
    private const string Key = "settings";

    public float Volume { get; set; } = 1;

    public float Music { get; set; } = 0.6f;

    public float Effects { get; set; } = 0.8f;

    public bool FullScreen { get; set; }

    public bool Shake { get; set; } = true;

    /// <summary>Null until the player has chosen one.</summary>
    public string? Language { get; set; }

    public static Settings Of(Game game) => game.Registry.Get<Settings>(Key);

    public static void Load(Game game)
    {
        var settings = Read(game.Storage) ?? new();
        game.Registry.Set(Key, settings);
        game.Input.Actions.Load();
        game.Sound.Volume = settings.Volume;
        game.Sound.Music.Volume = settings.Music;
        game.Sound.Effects.Volume = settings.Effects;

        // As a preference and not as a choice, so that --language still wins.
        if (settings.Language is not null)
            game.Translations.SystemLanguages = [settings.Language];
        if (settings.FullScreen)
            game.Window.SetMode(WindowMode.Borderless);
    }

    public void Save(Game game)
    {
        Volume = game.Sound.Volume;
        Music = game.Sound.Music.Volume;
        Effects = game.Sound.Effects.Volume;
        FullScreen = game.Scale.IsFullScreen;
        try
        {
            game.Storage.SetJson(Key, this, QuestJson.Default.Settings);
            game.Input.Actions.Save();
        }
        catch (StorageException error)
        {
            game.Warn($"The options last only until the game is closed. {error.Message}");
        }
    }

    private static Settings? Read(Storage storage)
    {
        try
        {
            return storage.GetJson(Key, QuestJson.Default.Settings);
        }
        catch (StorageException)
        {
            return null; // The defaults are better than a game that does not start.
        }
    }
}
