using Phasor.Rendering;

namespace Phasor;

/// <summary>Ties the loader to a game: to its recording, to the hooks of readers, and to its live objects.</summary>
internal sealed class GameAssets(Game game, RenderDevice device, WarningLog warnings)
    : AssetHost(device, warnings, game.Config.Assets, game.Config.Limits)
{
    public Game Game => game;

    /// <summary>How often an asset has been reloaded, which may resize objects without their knowing.</summary>
    public int Reloads { get; private set; }

    public override LanguageState Languages { get; } = Tie(game.Config.DefaultLanguage, device.Fonts);

    public override bool Arrives(bool isReady) => game.Journal?.Arrives(isReady) ?? isReady;

    public override void Install<T>(AssetReader<T> reader, T asset) => reader.Install(game, asset);

    public override T Reload<T>(AssetReader<T> reader, T live, T fresh)
    {
        Reloads++;
        return reader.Reload(game, live, fresh);
    }

    public override void ReplaceInObjects(object live, object fresh)
    {
        game.Texts.OnAssetReplaced(live, fresh);
        foreach (var scene in game.AliveScenes)
            ReplaceIn(scene.Children, live, fresh);
    }

    private static LanguageState Tie(string defaultLanguage, FontLibrary fonts) =>
        new(defaultLanguage) { Written = language => fonts.Language = language };

    private static void ReplaceIn(DisplayList list, object live, object fresh)
    {
        foreach (var child in list)
        {
            child.OnAssetReplaced(live, fresh);
            if (child is Container container)
                ReplaceIn(container.Children, live, fresh);
        }
    }
}
