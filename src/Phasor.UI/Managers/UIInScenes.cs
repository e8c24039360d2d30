namespace Phasor.UI;

/// <summary>Adds <c>UI</c> to scenes and games, and themes to the loader.</summary>
public static class UIInScenes
{
    extension(Scene scene)
    {
        /// <summary>The scene's UI manager: its theme, focus and pop-ups.</summary>
        public UIManager UI => scene.GetPlugin(static () => new UIManager());
    }

    extension(Game game)
    {
        /// <summary>The theme and scale of all scenes' widgets.</summary>
        public GameUI UI => game.GetPlugin(static () => new GameUI());
    }

    extension(Loader load)
    {
        /// <summary>Loads a theme from JSON. The fonts, textures and sounds that it names are loaded apart, by their keys.</summary>
        public LoadTask Theme(string key, string path) => load.Add(key, path, new ThemeReader());
    }

    extension(AssetCache cache)
    {
        /// <summary>The themes that have been loaded.</summary>
        public AssetStore<Theme> Themes => cache.Of<Theme>();
    }
}
