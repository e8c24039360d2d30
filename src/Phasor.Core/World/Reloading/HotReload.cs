namespace Phasor;

/// <summary>Brings changed assets and edited code into a running game.</summary>
public sealed class HotReload
{
    private readonly Game _game;
    private int _codeEditsSeen = CodeEdits.Count;

    internal HotReload(Game game) => _game = game;

    /// <summary>Raised, after <see cref="WatchAssets"/>, for each asset that has been read again.</summary>
    public event Action<AssetReload>? AssetReloaded;

    /// <summary>Raised in the first frame after <c>dotnet watch</c> or a debugger has changed the program's code.</summary>
    public event Action<Game>? CodeReloaded;

    /// <summary>Whether <see cref="WatchAssets"/> has been called.</summary>
    public bool IsWatchingAssets => _game.Assets.Watcher is not null;

    /// <summary>Has the assets that are loaded from now on read again whenever their files change, as <c>--watch</c> does.</summary>
    /// <param name="sourceFolder">Where to look first for what would be looked for beside the program: the project's own folder.</param>
    public void WatchAssets(string? sourceFolder = null) =>
        _game.Assets.Watcher ??= new(_game.Assets, sourceFolder, reload => AssetReloaded?.Invoke(reload));

    internal void Update(double delta)
    {
        _game.Assets.Watcher?.Update(delta);
        if (_codeEditsSeen == CodeEdits.Count)
            return;

        _codeEditsSeen = CodeEdits.Count;
        CodeReloaded?.Invoke(_game);
        if (_game.Config.RestartOnCodeReload && _game.AliveScenes is [var bottom, ..])
            bottom.Scenes.Restart(bottom.StartData);
    }
}
