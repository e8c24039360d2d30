namespace Phasor;

/// <summary>The plugins of one game or one scene.</summary>
/// <param name="start">Gives a new one its owner, starts it, and sees to its shutdown.</param>
internal sealed class PluginSet<TBase>(Action<TBase> start) where TBase : class
{
    private readonly List<TBase> _plugins = [];

    public IReadOnlyList<TBase> All => _plugins;

    public T Add<T>(T plugin) where T : TBase
    {
        _plugins.Add(plugin ?? throw new InvalidOperationException("A plugin's factory returned null."));
        start(plugin);
        return plugin;
    }

    public T Get<T>(Func<T>? factory) where T : TBase
    {
        foreach (var plugin in _plugins)
        {
            if (plugin is T found)
                return found;
        }

        return factory is not null
            ? Add(factory())
            : throw new InvalidOperationException(
                $"There is no plugin {typeof(T).Name}. Put it in GameConfig.Plugins, or pass GetPlugin a factory.");
    }
}
