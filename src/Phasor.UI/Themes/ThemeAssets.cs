using Phasor.Audio;

namespace Phasor.UI;

/// <summary>Makes sure that what a theme names has been loaded, before a state that needs it is first shown.</summary>
internal static class ThemeAssets
{
    /// <exception cref="AssetException">Something is missing. The message lists the near keys.</exception>
    public static void Check(Game game, Theme theme)
    {
        foreach (var style in theme.Rules.Select(rule => rule.Style).Append(new() { Font = theme.Font }))
        {
            if (style.Font is { } font)
                _ = game.Cache.Fonts[font];
            if (style.Sound is { } sound)
                _ = game.Cache.Audio[sound];
            if (style.Skin is not { Borders: var borders } skin)
                continue;

            var frame = game.Textures.GetFrame(skin.Texture, skin.Frame);
            if (borders.Left + borders.Right >= frame.Width || borders.Top + borders.Bottom >= frame.Height)
                throw new ArgumentException($"A skin's {borders} leave no middle in the {frame.Width}x{frame.Height} frame \"{frame}\".");
        }
    }
}
