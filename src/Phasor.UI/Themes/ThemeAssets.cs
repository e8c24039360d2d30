using Phasor.Audio;

namespace Phasor.UI;

/// <summary>Makes sure that what a theme names has been loaded, before a state that needs it is first shown.</summary>
internal static class ThemeAssets
{
    /// <exception cref="AssetException">Something is missing. The message lists the near keys.</exception>
    public static void Check(Game game, Theme theme)
    {
        Check(game, theme, "its own settings", new() { Font = theme.Font });
        foreach (var (selector, style) in theme.Rules)
            Check(game, theme, $"its style \"{selector}\"", style);
    }

    private static void Check(Game game, Theme theme, string place, Style style)
    {
        string field = "font";
        try
        {
            if (style.Font is { } font)
                _ = game.Cache.Fonts[font];
            field = "sound";
            if (style.Sound is { } sound)
                _ = game.Cache.Audio[sound];
            field = "skin";
            if (style.Skin is { } skin)
                Check(game, skin);
        }
        catch (AssetException e)
        {
            string which = theme.Path is null ? "A theme" : $"The theme \"{theme.Path}\"";
            throw new AssetException(e.Key, $"{which} has a \"{field}\" in {place} that cannot be used. {e.Message}");
        }
    }

    private static void Check(Game game, Skin skin)
    {
        var frame = game.Textures.GetFrame(skin.Texture, skin.Frame);
        var (left, right, top, bottom) = skin.Borders;
        if (left + right >= frame.Width || top + bottom >= frame.Height)
            throw new AssetException(skin.Texture, $"Its borders leave no middle in the {frame.Width}x{frame.Height} frame \"{frame}\".");
    }
}
