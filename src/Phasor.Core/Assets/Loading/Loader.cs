using System.Text.Json.Serialization.Metadata;
using Phasor.Platform;
using Phasor.Tweens;

namespace Phasor;

/// <summary>
/// Loads a scene's assets. Files are read and decoded in the background as soon as they are asked for, and arrive between
/// frames in the order they were asked for. <c>Create</c> waits for those asked for in <c>Preload</c>; await the later ones.
/// </summary>
/// <example><code>
/// protected override void Preload()
/// {
///     Load.BasePath = "assets";
///     Load.Image("sky", "sky.png");
///     Load.SpriteSheet("hero", "hero.png", new() { FrameWidth = 32, FrameHeight = 48 });
/// }
/// </code></example>
public sealed class Loader
{
    private readonly AssetHost _host;
    private readonly CancellationToken _lifetime;
    private readonly Queue<LoadTask> _pending = [];
    private readonly Dictionary<(Type Kind, string Key), LoadTask> _newestPending = [];
    private int _arrived;

    internal Loader(AssetHost host, CancellationToken lifetime)
    {
        _host = host;
        _lifetime = lifetime;
        Source = host.DefaultSource;
    }

    /// <summary>Raised for each asset that is ready to use.</summary>
    public event Action<LoadTask>? FileLoaded;

    /// <summary>
    /// Raised for each asset that cannot be loaded; see <see cref="LoadTask.Error"/>. With a handler here the game goes on.
    /// Without one the error is thrown from the frame.
    /// </summary>
    public event Action<LoadTask>? FileFailed;

    /// <summary>Raised after each file, loaded or failed. Objects added in <c>Preload</c> are drawn meanwhile.</summary>
    public event Action<Loader>? ProgressChanged;

    /// <summary>Raised when nothing is left to load. It always comes before <c>Create</c>, even if nothing had to be read.</summary>
    public event Action<Loader>? Completed;

    /// <summary>Where the files asked for from now on are found. Defaults to <see cref="GameConfig.Assets"/>.</summary>
    public AssetSource Source { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); }

    /// <summary>A folder that is put before the relative paths asked for from now on. Defaults to none.</summary>
    public string BasePath { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); } = "";

    /// <summary>Whether any file is still on its way.</summary>
    public bool IsLoading => _pending.Count > 0;

    /// <summary>The fraction of files that have arrived since the loader was last idle, from 0 to 1. It is 1 while idle.</summary>
    public float Progress => IsLoading ? _arrived / (float)(_arrived + _pending.Count) : 1;

    internal AssetHost Host => _host;

    /// <summary>What has to wait until every file has arrived.</summary>
    internal Queue<Action> BeforeCompleted { get; } = [];

    /// <summary>
    /// Loads a PNG, JPEG, WebP, GIF, QOI, BMP, TGA or Aseprite file as a texture, with the image of its normals if it has one. Of an
    /// animation it takes the first frame.
    /// </summary>
    public LoadTask Image(string key, string path, string? normalMap = null) =>
        Add(key, path, NormalMappedReader.Around(new TextureReader(null), this, normalMap));

    /// <summary>Loads an image as a texture, with the image of its normals if it has one, and cuts it into equal frames.</summary>
    public LoadTask SpriteSheet(string key, string path, SpriteSheetConfig config, string? normalMap = null) =>
        Add(key, path, NormalMappedReader.Around(
            new TextureReader(config ?? throw new ArgumentNullException(nameof(config))), this, normalMap));

    /// <summary>Loads a text file into <see cref="AssetCache.Text"/>.</summary>
    public LoadTask Text(string key, string path) => Add(key, path, new PlainTextReader());

    /// <summary>Loads a JSON file into <see cref="AssetCache.Json"/>.</summary>
    public LoadTask Json(string key, string path) => Add(key, path, new JsonTreeReader());

    /// <summary>Loads a JSON file as your own type, into <see cref="AssetCache.Of{T}"/>.</summary>
    public LoadTask Json<T>(string key, string path, JsonTypeInfo<T> typeInfo) where T : notnull =>
        Add(key, path, new TypedJsonReader<T>(typeInfo ?? throw new ArgumentNullException(nameof(typeInfo))));

    /// <summary>Loads a curve or a path in Phaser's JSON into <see cref="AssetCache.Curves"/>.</summary>
    public LoadTask Curve(string key, string path) => Add(key, path, new CurveReader());

    /// <summary>Loads any file into <see cref="AssetCache.Bytes"/>.</summary>
    public LoadTask Bytes(string key, string path) => Add(key, path, new BytesReader());

    /// <summary>
    /// Loads a file with any reader. Asking again for the same key, path and reader is free. Asking for the same key from
    /// elsewhere rebinds the key, and live objects keep what they hold.
    /// </summary>
    public LoadTask Add<T>(string key, string path, AssetReader<T> reader) where T : notnull
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        ArgumentNullException.ThrowIfNull(reader);

        var origin = new AssetOrigin(Resolve(path), _host.Watcher?.Redirect(Source) ?? Source, reader);
        var earlier = _newestPending.GetValueOrDefault((typeof(T), key)) is { HasEnded: false } pending ? pending : null;
        if (earlier?.Origin == origin)
            return earlier;

        var task = new LoadTask<T>(key, origin, reader);
        if (_lifetime.IsCancellationRequested || (earlier is null && _host.Cache.Of<T>().Holds(key, origin)))
        {
            task.Finish(loaded: !_lifetime.IsCancellationRequested);
            return task;
        }

        task.StartReading(_host);
        _pending.Enqueue(task);
        _newestPending[(typeof(T), key)] = task;
        return task;
    }

    /// <summary>Waits until every file asked for so far has arrived. It gives true if they all loaded.</summary>
    public Awaitable WhenLoaded() => Awaitable.All(_pending);

    /// <summary>A path with <see cref="BasePath"/> before it, as a reader's second file needs it.</summary>
    public string Resolve(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        return AssetPaths.Join(BasePath, path);
    }

    internal bool IsPending<T>(string key) => _newestPending.GetValueOrDefault((typeof(T), key)) is { HasEnded: false };

    /// <summary>Stores the assets that are ready, or waits for them all.</summary>
    internal void Deliver()
    {
        if (_host.Fetcher is { } fetcher)
            AdvanceReaders(fetcher);

        for (int delivered = 0; _pending.TryPeek(out var task) && _host.Arrives(IsDue(task, delivered)); delivered++)
        {
            _pending.Dequeue();
            _arrived++;
            task.Store(_host);
            task.Finish(loaded: task.Error is null);
            if (task.Error is { } error && FileFailed is null)
                throw error;

            (task.Outcome == true ? FileLoaded : task.Error is null ? null : FileFailed)?.Invoke(task);
            ProgressChanged?.Invoke(this);
            if (IsLoading)
                continue;

            _arrived = 0;
            _newestPending.Clear();
            while (BeforeCompleted.TryDequeue(out var finish))
                finish();
            Completed?.Invoke(this);
        }
    }

    /// <summary>Lets a loading bar finish although every asset was there already, as on a second visit to a scene.</summary>
    internal void ReportIfIdle()
    {
        if (IsLoading)
            return;
        ProgressChanged?.Invoke(this);
        Completed?.Invoke(this);
    }

    internal void Abandon()
    {
        while (_pending.TryDequeue(out var task))
            task.Abort();
    }

    // One reader goes on in every frame, however little time there is.
    private void AdvanceReaders(AssetFetcher fetcher)
    {
        foreach (var task in _pending)
        {
            if (task.Advance() && !fetcher.HasTime)
                break;
        }
    }

    private bool IsDue(LoadTask task, int deliveredInFrame) => _host.WaitsForLoads
        || (task.IsRead && (_host.DecodeMode == DecodeMode.Threaded || deliveredInFrame == 0 || _host.Fetcher is { HasTime: true }));
}
