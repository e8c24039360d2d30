using Phasor.Rendering;
using Phasor.Tweens;

namespace Phasor;

/// <summary>
/// One part of a game, such as a menu or a level. Override the steps you need. Every start makes a new instance, so no field
/// is left over from the last time; pass it typed data through its constructor.
/// </summary>
/// <example><code>
/// public sealed class Stage(int number) : Scene
/// {
///     protected override void Preload() => Load.Image("map", $"stage{number}.png");
///
///     protected override void Create() => Add.Image(400, 300, "map");
///
///     protected override void Update(GameTime time)
///     {
///         if (Input.Keyboard[KeyCode.Enter].JustDown)
///             Scenes.Start(() => new Stage(number + 1));
///     }
/// }
/// </code></example>
public abstract class Scene
{
    private SceneRuntime? _runtime;

    /// <summary>The game that runs the scene.</summary>
    public Game Game => Runtime.Game;

    /// <summary>The key that the scene runs under, which by default is its type's name.</summary>
    public string Key => Runtime.Key;

    /// <summary>The factory that creates game objects and adds them to the scene, as in <c>Add.Sprite(x, y, "hero")</c>.</summary>
    public GameObjectFactory Add => Runtime.Factory;

    /// <summary>The scene's display list: the game objects that it draws.</summary>
    public DisplayList Children => Runtime.Children;

    /// <summary>The scene's asset loader. What it loads belongs to the game, so every scene can use it.</summary>
    public Loader Load => Runtime.Loader;

    /// <summary>The game's textures.</summary>
    public TextureManager Textures => Game.Textures;

    /// <summary>The game's animations.</summary>
    public AnimationManager Anims => Game.Anims;

    /// <summary>The game's cache of loaded assets other than textures and animations.</summary>
    public AssetCache Cache => Game.Cache;

    /// <summary>The scene's cameras.</summary>
    public CameraManager Cameras => Runtime.Cameras;

    /// <summary>The scene's view of the pointers, the keyboard and the gamepads.</summary>
    public InputManager Input => Runtime.Input;

    /// <summary>The scene's tween manager.</summary>
    public TweenManager Tweens => Runtime.Tweens;

    /// <summary>The scene's timers, delays and timelines.</summary>
    public Clock Time => Runtime.Time;

    /// <summary>The scene manager, which starts, stops and finds scenes with this scene as the caller.</summary>
    public SceneManager Scenes => Runtime.Scenes;

    /// <summary>The scene's lifecycle events.</summary>
    public SceneEvents Events => Runtime.Events;

    /// <summary>The scene's view of the scale manager: the game's size and how it fits the window.</summary>
    public ScaleManager Scale => Runtime.Scale;

    /// <summary>The game's window and displays, with handlers that go when the scene shuts down.</summary>
    public WindowManager Window => field ??= new(Game, Runtime);

    /// <summary>The scene's view of the values that all scenes share.</summary>
    public DataManager Registry => Runtime.Registry;

    /// <summary>The scene's view of the saved games and settings.</summary>
    public Storage Storage => Runtime.Storage;

    /// <summary>The scene's view of the game's language and string tables.</summary>
    public Translations Translations => field ??= new(Game.Assets, Own);

    /// <summary>The scene's own key-value store, which lasts until the scene shuts down.</summary>
    public DataManager Data => field ??= new();

    /// <summary>The data that the scene was started with, as passed to <see cref="Init"/>.</summary>
    public object? StartData => Runtime.StartData;

    /// <summary>Multiplies the passing of time for everything in the scene; 0 freezes it. Defaults to 1.</summary>
    public double TimeScale { get; set => field = Guard.NotNegative(value); } = 1;

    /// <summary>
    /// A token that is cancelled when the scene shuts down. Pass it to work that runs outside the game, such as a download.
    /// </summary>
    public CancellationToken Lifetime => Runtime.Lifetime;

    /// <summary>The scene's light manager, whose lights shine on lit objects.</summary>
    public LightManager Lights => LightsIfAny ??= new(Game.Config);

    /// <summary>The game's render pipelines.</summary>
    public PipelineManager Pipelines => Game.Pipelines;

    /// <summary>The pipeline of the objects that have none of their own. Defaults to null, for the standard shader.</summary>
    public Pipeline? DefaultPipeline { get; set; }

    internal LightManager? LightsIfAny { get; private set; }

    internal SceneRuntime Runtime
    {
        get => _runtime ?? throw new InvalidOperationException(
            $"{GetType().Name} has not started. A constructor or field initializer is too early for this: move it to Init or Create.");
        set => _runtime = _runtime is null
            ? value
            : throw new InvalidOperationException(
                $"This {GetType().Name} has already run. A scene's factory must make a new one each time.");
    }

    /// <summary>The scene's plugin of a type. If it has none, the factory makes one, which is started.</summary>
    /// <exception cref="InvalidOperationException">There is neither.</exception>
    public T GetPlugin<T>(Func<T>? factory = null) where T : ScenePlugin => Runtime.Plugins.Get(factory);

    /// <summary>A translation with named arguments, as in <c>Add.Text(8, 8, Tr("coins", ("count", 3)))</c>.</summary>
    public LocalizedText Tr(string key, params ReadOnlySpan<(string Name, TextValue Value)> arguments) => Translations.Tr(key, arguments);

    /// <summary>Disposes of a resource when the scene shuts down.</summary>
    public T Own<T>(T resource) where T : IDisposable
    {
        ArgumentNullException.ThrowIfNull(resource);
        Own(resource.Dispose);
        return resource;
    }

    /// <summary>
    /// Freezes or slows the scene for a moment, to give a blow weight. Sounds go on, and presses wait for the next fixed step. Awaiting it
    /// gives true when it is over. Of several at once, the slowest counts.
    /// </summary>
    /// <param name="duration">In real milliseconds.</param>
    /// <param name="timeScale">Multiplies <see cref="TimeScale"/> meanwhile, from 0 to 1.</param>
    public Awaitable HitStop(double duration, double timeScale = 0) =>
        Runtime.HitStop(Guard.NotNegative(duration, nameof(duration)), Guard.InRange(timeScale, 0, 1, nameof(timeScale)));

    /// <summary>Runs a clean-up at shutdown, such as removing a handler from something that outlives the scene.</summary>
    public void Own(Action cleanUp) => Runtime.Own(cleanUp);

    /// <summary>
    /// Starts an async routine. It resumes on the game thread, only while the scene runs, and never after shutdown, not even
    /// for its <c>finally</c> blocks. If it throws, the exception leaves through <see cref="Game.Step"/>.
    /// </summary>
    public void Run(Func<Task> routine) => Runtime.Run(routine ?? throw new ArgumentNullException(nameof(routine)));

    /// <summary>The built-in types' own set-up, which a subclass cannot skip.</summary>
    internal virtual void OnAttached()
    {
    }

    /// <summary>The first step of the scene's lifecycle, which receives its start data.</summary>
    /// <param name="data">What the scene was started with, or else what it was started with the last time.</param>
    protected internal virtual void Init(object? data)
    {
    }

    /// <summary>Runs after <see cref="Init"/> and before <see cref="Create"/>. Ask <see cref="Load"/> for assets here.</summary>
    protected internal virtual void Preload()
    {
    }

    /// <summary>Runs once the assets have arrived. Build the scene here.</summary>
    protected internal virtual void Create()
    {
    }

    /// <summary>
    /// The fixed timestep update, which runs <see cref="GameConfig.FixedStepRate"/> times a second: in one frame perhaps twice, or not at
    /// all.
    /// </summary>
    protected internal virtual void FixedUpdate(GameTime time)
    {
    }

    /// <summary>Runs once a frame, after the fixed steps and before the cameras move.</summary>
    protected internal virtual void Update(GameTime time)
    {
    }

    /// <summary>Runs in place of the updates while the whole game is paused. Input can be read, but raises no events.</summary>
    protected internal virtual void PauseUpdate(GameTime time)
    {
    }

    /// <summary>Runs after the scene's objects are drawn, to draw over them in screen pixels.</summary>
    protected internal virtual void Render(DrawContext context)
    {
    }

    /// <summary>Runs once when the scene stops, before its objects are destroyed.</summary>
    protected internal virtual void Shutdown()
    {
    }
}
