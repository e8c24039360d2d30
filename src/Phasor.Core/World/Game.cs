using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Phasor.Geometry;
using Phasor.Platform;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// A whole game. It reads no clock and no device: a host, such as <c>Run</c> or a test, hands each frame's length and events
/// to <see cref="Step"/>.
/// </summary>
/// <example><code>
/// int exitCode = new Game(800, 600, new State
/// {
///     Preload = s => s.Load.Image("jet", "jet.png"),
///     Create = s => s.Add.Sprite(400, 300, "jet"),
/// }).Run();
/// </code></example>
public sealed partial class Game : IDisposable
{
    private readonly SceneDirector _director;
    private readonly InputCollector _intake;
    private readonly PluginSet<GamePlugin> _plugins;
    private readonly CleanupStack _pluginShutdowns = new();
    private readonly WarningLog _warnings = new();
    private bool _advanceOnce, _isDisposed;

    /// <summary>Makes a game of one inline scene.</summary>
    public Game(int width, int height, State state) : this(new GameConfig { Width = width, Height = height, Scenes = { state } })
    {
    }

    /// <summary>Makes a game. Nothing runs until its host starts it.</summary>
    public Game(GameConfig config)
    {
        Config = config ?? throw new ArgumentNullException(nameof(config));
        Background = config.Background;
        Seed = config.Seed ?? RandomSource.NewSeed();
        Device = new(_warnings)
        {
            Fonts = new(config.TextShaper),
            MaxTextures = config.MaxTextures,
            IsTransparent = config.Transparent,
            SmoothPixelArt = config.SmoothPixelArt,
            UsesMipmaps = config.Mipmaps,
            Antialias = config.Antialias,
            DefaultFilter = config is { PixelArt: true, SmoothPixelArt: false } ? TextureFilter.Nearest : TextureFilter.Linear,
        };
        Assets = new(this, Device, _warnings);
        Translations = new(Assets) { SystemLanguages = config.SystemLanguages ?? [] };
        Texts = new(Assets.Cache, Device.Fonts, _warnings);
        Pipelines = new(this);
        Snapshots = new(this);
        HotReload = new(this);
        Screen = new(config);
        Requests.VSync = config.VSync;
        Requests.MaxFrameRate = config.MaxFrameRate;
        Storage = new(config.StorageBackend);
        _plugins = new(StartPlugin);
        _director = new(this);
        Continuations = new(Faults);
        SceneRenderer = new(this);
        _intake = new(Screen, Requests);
        Scale = new(this, scene: null);
        Input = new(this, new InputSettings(Requests), cameras: null);
        Scenes = new SceneManager(_director, callerKey: null);

        foreach (var (key, factory) in config.Scenes.Entries)
            _director.Register(key, factory);
        if (config.Scenes.FirstOrDefault() is { } first)
            Scenes.Start(first);
    }

    /// <summary>Raised in each frame that is not paused, after input and before any scene updates.</summary>
    public event Action<GameTime>? PreUpdate;

    /// <summary>Raised in each frame that is not paused, after every scene has updated.</summary>
    public event Action<GameTime>? PostUpdate;

    /// <summary>Raised in each frame while the game is paused, in place of the updates.</summary>
    public event Action<GameTime>? PauseUpdate;

    /// <summary>Raised in each frame, before it is drawn.</summary>
    public event Action<GameTime>? PreRender;

    /// <summary>Raised in each frame, after the scenes are drawn, to draw over them all in screen pixels.</summary>
    public event Action<DrawContext>? Overlay { add => SceneRenderer.Overlay += value; remove => SceneRenderer.Overlay -= value; }

    /// <summary>Raised in each frame, after it is drawn and before it is shown.</summary>
    public event Action<GameTime>? PostRender;

    /// <summary>Raised when the game is paused.</summary>
    public event Action<Game>? Paused;

    /// <summary>Raised when the game is resumed.</summary>
    public event Action<Game>? Resumed;

    /// <summary>Raised when the window gains the keyboard focus.</summary>
    public event Action<Game>? FocusGained;

    /// <summary>Raised when the window loses the keyboard focus. The game goes on unless you pause it.</summary>
    public event Action<Game>? FocusLost;

    /// <summary>
    /// Raised when the renderer has lost its device, or been replaced. Textures and shaders come back by themselves, but whatever was
    /// drawn into a texture must be drawn again.
    /// </summary>
    public event Action<Game>? RenderTargetsLost
    {
        add => SceneRenderer.TargetsLost += value;
        remove => SceneRenderer.TargetsLost -= value;
    }

    /// <summary>Raised for what goes wrong without stopping the game. With no handler here, it is written to standard error.</summary>
    public event Action<GameWarning>? Warned { add => _warnings.Warned += value; remove => _warnings.Warned -= value; }

    /// <summary>Whether this program is a published game, and is not run from its source as by <c>dotnet run</c>.</summary>
    public static bool IsPublished => SourceBuild.Current is null;

    /// <summary>The configuration that the game was made with.</summary>
    public GameConfig Config { get; }

    /// <summary>The width of the screen in game pixels. Some scale modes change it with the window.</summary>
    public int Width => (int)Screen.Layout.GameSize.X;

    /// <summary>The height of the screen in game pixels.</summary>
    public int Height => (int)Screen.Layout.GameSize.Y;

    /// <summary>The colour behind every scene. Defaults to <see cref="GameConfig.Background"/>.</summary>
    public Color Background { get; set; }

    /// <summary>The scene manager, which starts, stops and finds scenes.</summary>
    public SceneManager Scenes { get; }

    /// <summary>The game's textures, by key.</summary>
    public TextureManager Textures => Assets.Textures;

    /// <summary>The game's sprite animations, by key.</summary>
    public AnimationManager Anims => Assets.Animations;

    /// <summary>The default style and fallback fonts of all texts, and the named styles and effects of rich text.</summary>
    public TextManager Texts { get; }

    /// <summary>The game's render pipelines.</summary>
    public PipelineManager Pipelines { get; }

    /// <summary>Takes pictures of the game's next frame.</summary>
    public Snapshots Snapshots { get; }

    /// <summary>The game's cache of loaded assets other than textures and animations, by kind and key.</summary>
    public AssetCache Cache => Assets.Cache;

    /// <summary>
    /// The game's view of all input, whatever is paused or held. Its handlers outlive scenes, so a scene should use its own.
    /// </summary>
    public InputManager Input { get; }

    /// <summary>The game's size, and how it fills its window.</summary>
    public ScaleManager Scale { get; }

    /// <summary>The game's window and displays. Its handlers outlive scenes, so a scene should use its own.</summary>
    public WindowManager Window => field ??= new(this, scene: null);

    /// <summary>The key-value store that all scenes share.</summary>
    public DataManager Registry { get; } = new();

    /// <summary>The storage for saved games and settings.</summary>
    public Storage Storage { get; }

    /// <summary>The game's language and string tables. Its handlers outlive scenes, so a scene should use its own.</summary>
    public Translations Translations { get; }

    /// <summary>Brings changed assets and code into the game while it runs.</summary>
    public HotReload HotReload { get; }

    /// <summary>What the game wants of its window and devices, for the host to carry out.</summary>
    public PlatformRequests Requests { get; } = new();

    /// <summary>Random numbers for the game's own code. The engine never draws from it unless it is handed it.</summary>
    public RandomSource Random { get; } = new(0);

    /// <summary>
    /// The seed of <see cref="Random"/>. Setting it starts the sequence again. Defaults to <see cref="GameConfig.Seed"/>, or else to one
    /// that differs from run to run.
    /// </summary>
    public long Seed
    {
        get;
        set
        {
            field = value;
            Random.Reseed(value);
            Streams.Reseed(value);
        }
    }

    /// <summary>The time of the latest frame that was not paused.</summary>
    public GameTime Time { get; private set; }

    /// <summary>What the latest frame drew.</summary>
    public RenderStats Stats => SceneRenderer.ReadStats();

    /// <summary>Where the latest frame's CPU time went, by subsystem.</summary>
    public FrameProfile Profile { get; } = new();

    /// <summary>Whether the game is paused by <see cref="Pause"/>.</summary>
    public bool IsPaused { get; private set; }

    /// <summary>Whether the game's window has the keyboard focus.</summary>
    public bool HasFocus { get; private set; } = true;

    /// <summary>Whether the game's first scene has got through <c>Create</c>.</summary>
    public bool IsReady => _director.HasCreatedScene;

    /// <summary>The code that <see cref="Quit"/> was given, or null while the game should go on.</summary>
    public int? ExitCode { get; private set; }

    /// <summary>
    /// The renderer that draws the game. The host sets this, and disposes of it. Defaults to <see cref="GameRenderer.None"/>.
    /// </summary>
    public GameRenderer Renderer
    {
        get => Device.Renderer;
        set => Device.Renderer = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>
    /// The audio device that plays the game's sound. The host sets this. Defaults to null: sounds run their course unheard.
    /// </summary>
    public AudioDevice? AudioDevice { get; set; }

    /// <summary>
    /// Whether the game's recording also keeps each object's properties in each frame, so that a replay which diverges can name the first
    /// that differs. That makes the file larger and the game slower. Set it before the first frame. Defaults to false.
    /// </summary>
    public bool RecordsDetails { get; set; }

    /// <summary>
    /// Whether a frame first waits for the files on their way, so that every run is the same. The host sets this. Defaults to false.
    /// </summary>
    public bool WaitForLoads { get => Assets.WaitsForLoads; set => Assets.WaitsForLoads = value; }

    /// <summary>Decoded images that the game shares with other games, or null. The host sets this.</summary>
    public ImageCache? ImageCache { get => Assets.Images; set => Assets.Images = value; }

    /// <summary>Whether assets are decoded on background threads, the default, or on the game's. The host sets this.</summary>
    public DecodeMode DecodeMode { get => Assets.DecodeMode; set => Assets.DecodeMode = value; }

    /// <summary>What downloads the game's assets, with <see cref="DecodeMode.Inline"/>. The host sets this. Defaults to none.</summary>
    public AssetFetcher? AssetFetcher { get => Assets.Fetcher; set => Assets.Fetcher = value; }

    /// <summary>
    /// Whether the game goes on after <c>Run</c> has returned, as in a browser. <see cref="Dispose"/> then does nothing, so that a
    /// <c>using</c> does not end it. The host sets this, and clears it to dispose of the game itself. Defaults to false.
    /// </summary>
    public bool IsHeldByHost { get; set; }

    /// <summary>
    /// Whether a frame that the renderer does not draw is still counted in <see cref="Stats"/>. Without this, objects skip such frames,
    /// until the game first reads its stats. <c>Render</c> callbacks and drawing into textures run either way. The host sets this. Defaults
    /// to true.
    /// </summary>
    public bool CountsUnseenFrames { get; set; } = true;

    internal RenderDevice Device { get; }

    internal GameAssets Assets { get; }

    internal PhaseSchedule<GamePhase> Phases { get; } = new();

    internal SceneRenderer SceneRenderer { get; }

    internal bool HasBooted { get; private set; }

    /// <summary>Whether it is booting, stepping, drawing or shutting down.</summary>
    internal bool IsBusy { get; private set; }

    /// <summary>What records or replays it, if anything.</summary>
    internal FrameJournal? Journal { get; set; }

    /// <summary>Takes what is meant for the inspector out of a frame's events.</summary>
    internal Func<ReadOnlySpan<PlatformEvent>, ReadOnlySpan<PlatformEvent>>? EventFilter { get; set; }

    internal WarningLog Warnings => _warnings;

    /// <summary>How many device pixels a game pixel covers.</summary>
    internal float DisplayScale => MathF.Max(Screen.Layout.PixelScale.X, Screen.Layout.PixelScale.Y);

    internal GameScreen Screen { get; }

    internal WindowState WindowState { get; } = new();

    internal ContinuationQueue Continuations { get; }

    internal RandomStreams Streams { get; } = new();

    /// <summary>The scenes that have started and not shut down, bottom first.</summary>
    internal ReadOnlySpan<SceneRuntime> AliveScenes => _director.Alive;

    /// <summary>Exceptions from async code, on their way out through <see cref="Step"/>.</summary>
    internal ConcurrentQueue<ExceptionDispatchInfo> Faults { get; } = [];

    /// <summary>The game's plugin of a type. If it has none, the factory makes one, which is started.</summary>
    /// <exception cref="InvalidOperationException">There is neither.</exception>
    public T GetPlugin<T>(Func<T>? factory = null) where T : GamePlugin => _plugins.Get(factory);

    /// <summary>The frame that was drawn last. It has straight alpha if the game is transparent, and is solid otherwise.</summary>
    public PixelBuffer Snapshot() => SceneRenderer.Snapshot();

    /// <summary>
    /// Pauses the game: stops time from the next frame on. The scenes are still drawn, and <see cref="PauseUpdate"/> is raised.
    /// </summary>
    public void Pause() => SetPaused(true);

    /// <summary>Resumes the game from the next frame.</summary>
    public void Resume() => SetPaused(false);

    /// <summary>Runs exactly one more frame, and then pauses the game.</summary>
    public void AdvanceOneFrame()
    {
        Pause();
        _advanceOnce = true;
    }

    /// <summary>Asks the host to end the game after this frame. Closing the window does the same.</summary>
    public void Quit(int exitCode = 0) => ExitCode ??= exitCode;

    /// <summary>Raises <see cref="Warned"/>, for a plugin that has something to report.</summary>
    public void Warn(string message) => _warnings.Warn(message);

    /// <summary>Shuts every scene down and unloads every asset. Calling it again does nothing.</summary>
    public void Dispose()
    {
        if (_isDisposed || (IsHeldByHost && !IsBusy))
            return;

        using var entry = new Entry(this);
        _isDisposed = true;
        CleanupStack.RunAll(
            _director.StopAll, _pluginShutdowns.Release, Continuations.Close, Cache.Clear, SceneRenderer.Batch.Reset,
            () => Journal?.Close(),
            ThrowFault);
    }
}
