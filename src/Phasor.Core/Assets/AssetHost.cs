using Phasor.Platform;
using Phasor.Rendering;

namespace Phasor;

/// <summary>All that loading needs of a game: where assets are kept, how they are read, and the hooks into live objects.</summary>
internal abstract class AssetHost
{
    protected AssetHost(RenderDevice device, WarningLog warnings, AssetSource defaultSource, AssetLimits limits)
    {
        Device = device;
        Warnings = warnings;
        DefaultSource = defaultSource;
        Limits = limits;
        Textures = new(this);
        Animations = new(Textures);
        Cache = new(Textures, Animations);
    }

    public RenderDevice Device { get; }

    public WarningLog Warnings { get; }

    public AssetSource DefaultSource { get; }

    public AssetLimits Limits { get; }

    public TextureManager Textures { get; }

    public AnimationManager Animations { get; }

    public AssetCache Cache { get; }

    public abstract LanguageState Languages { get; }

    /// <summary>The game's <see cref="TranslationCatalog"/>, once it has one. Untyped, it is trimmed from a game that has none.</summary>
    public object? Catalog { get; set; }

    /// <summary>What reloads assets when their files change, if anything does.</summary>
    public AssetWatcher? Watcher { get; set; }

    public DecodeMode DecodeMode { get; set; }

    public AssetFetcher? Fetcher { get; set; }

    public bool WaitsForLoads { get; set; }

    public ImageCache? Images { get; set; }

    /// <summary>Whether a loader's next file is handed over now. A replay gives the answer that was recorded.</summary>
    public abstract bool Arrives(bool isReady);

    /// <summary>Calls a reader's public hook, which takes the game.</summary>
    public abstract void Install<T>(AssetReader<T> reader, T asset)
        where T : notnull;

    /// <inheritdoc cref="Install"/>
    public abstract T Reload<T>(AssetReader<T> reader, T live, T fresh)
        where T : notnull;

    /// <summary>Tells every live object that a reloaded asset has taken the place of another.</summary>
    public abstract void ReplaceInObjects(object live, object fresh);
}
