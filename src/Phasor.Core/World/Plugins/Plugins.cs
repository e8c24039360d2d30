using System.Collections;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Something that lives as long as its game. It hooks into the frame through the game's events.</summary>
public abstract class GamePlugin
{
    /// <summary>Its game, from <see cref="Start"/> on.</summary>
    public Game Game
    {
        get => field ?? throw new InvalidOperationException($"{GetType().Name} has not started. Move this to Start.");
        internal set;
    }

    /// <summary>Runs once: before the first scene if it is in the config, and otherwise when it is first asked for.</summary>
    protected internal virtual void Start()
    {
    }

    /// <summary>Runs when the game is disposed of, after its scenes have shut down.</summary>
    protected internal virtual void Shutdown()
    {
    }
}

/// <summary>Something that each scene has one of. It hooks into the frame through <see cref="Scene.Events"/>.</summary>
/// <remarks>An extension property makes it read like a part of the scene: <c>Weather => scene.GetPlugin(() => new Weather())</c>.</remarks>
public abstract class ScenePlugin
{
    /// <summary>Its scene, from <see cref="Start"/> on.</summary>
    public Scene Scene
    {
        get => field ?? throw new InvalidOperationException($"{GetType().Name} has not started. Move this to Start.");
        internal set;
    }

    /// <summary>Runs once: before the scene's <c>Init</c> if it is in the config, and otherwise when it is first asked for.</summary>
    protected internal virtual void Start()
    {
    }

    /// <summary>Runs when the scene shuts down, after its objects have been destroyed.</summary>
    protected internal virtual void Shutdown()
    {
    }

    /// <summary>Draws what it knows, as a scene's <c>Render</c> would, while <see cref="Inspector.ShowsBodies"/> is on.</summary>
    protected internal virtual void DrawForInspector(DrawContext context)
    {
    }

    /// <summary>What it knows of the object that the <see cref="Inspector"/> has selected, a line for each fact.</summary>
    protected internal virtual IEnumerable<(string Name, string Value)> DescribeForInspector(GameObject target) => [];
}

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
