namespace Gallery;

public static class GalleryGame
{
    /// <summary>A game that opens on an example, or on the menu.</summary>
    public static GameConfig Config(Example? example, string? assets = null) => new()
    {
        Width = 800,
        Height = 450,
        Title = "Phasor Gallery",
        Background = Palette.Night,
        Assets = new FileSource(assets ?? Path.Combine(AppContext.BaseDirectory, "assets")),
        Scenes = example is null ? new() { () => new Menu() } : new() { example.Make, () => new Menu() },
    };

    /// <summary>Lets Escape lead back to the menu from any example.</summary>
    public static Game WithEscape(this Game game)
    {
        game.Input.Keyboard.KeyDown += e =>
        {
            var running = game.Scenes.Keys.Where(game.Scenes.IsActive).Select(game.Scenes.Get);
            if (e.Code != KeyCode.Escape || running.Any(scene => scene.UI.HasPopup))
                return;
            foreach (string key in game.Scenes.Keys)
                game.Scenes.Stop(key);
            game.Scenes.Start(nameof(Menu));
        };
        return game;
    }
}

/// <summary>The colours that the examples share.</summary>
public static class Palette
{
    public static Color Night => 0x12162b;

    public static Color Slate => 0x262d52;

    public static Color Mist => 0x9aa6d6;

    public static Color Rose => 0xff5d8f;

    public static Color Amber => 0xffb547;

    public static Color Mint => 0x43e6b0;

    public static Color Sky => 0x4db8ff;

    public static Color Violet => 0xa583ff;

    /// <summary>A bright colour for each share of a turn.</summary>
    public static Color Hue(float share) => Color.FromHsv(share, 0.62f, 1);
}
