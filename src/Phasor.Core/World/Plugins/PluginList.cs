using System.Collections;

namespace Phasor;

/// <summary>
/// The plugins that a game starts with: <c>Plugins = { () => new Achievements() }</c>. Going through it gives their factories.
/// </summary>
public sealed class PluginList : IEnumerable<Delegate>
{
    internal List<Func<GamePlugin>> ForGame { get; } = [];

    internal List<Func<ScenePlugin>> ForScenes { get; } = [];

    /// <summary>Adds a plugin of the game.</summary>
    public void Add(Func<GamePlugin> factory) => ForGame.Add(factory ?? throw new ArgumentNullException(nameof(factory)));

    /// <summary>Adds a plugin that every scene gets.</summary>
    public void Add(Func<ScenePlugin> factory) => ForScenes.Add(factory ?? throw new ArgumentNullException(nameof(factory)));

    /// <inheritdoc/>
    public IEnumerator<Delegate> GetEnumerator() => ForGame.Concat<Delegate>(ForScenes).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
