using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// A way to draw objects with shaders of your own. Register it with <see cref="PipelineManager.Add{T}"/>, and derive from it for its
/// hooks. Neighbours with the same pipeline and the same uniforms share a draw call.
/// </summary>
/// <param name="config">What it is made of.</param>
public class Pipeline(PipelineConfig config) : IFlushListener
{
    /// <summary>The name of the pipeline's first shader.</summary>
    public const string MainShader = "main";

    private readonly Dictionary<string, Material> _shaders = [];
    private readonly PipelineConfig _config = config ?? throw new ArgumentNullException(nameof(config));
    private Texture[] _targets = [];
    private Material? _current;
    private (int Width, int Height) _windowSize;
    private long _cameraPass;

    /// <summary>The name that the pipeline is registered under.</summary>
    public string Name { get; private set; } = "";

    /// <summary>The pipeline's game, once it is registered.</summary>
    public Game Game { get => field ?? throw NotRegistered(); private set; }

    /// <summary>The kind of drawing that the pipeline is for.</summary>
    public PipelineKind Kind => _config.Kind;

    /// <summary>The shader of the objects that name none.</summary>
    public Material CurrentShader => _current ?? throw NotRegistered();

    /// <summary>The pipeline's render targets, for <see cref="Batch.PushTarget(Texture)"/> and for uniforms.</summary>
    public IReadOnlyList<Texture> RenderTargets => _targets;

    /// <summary>Whether it is a built-in one whose shader changes nothing, and which so needs no renderer's help.</summary>
    internal bool IsStandard { get; init; }

    /// <summary>One of the pipeline's shaders.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists those that there are.</exception>
    public Material GetShader(string name) => _shaders.GetValueOrDefault(name) ?? throw (_current is null
        ? NotRegistered()
        : new KeyNotFoundException($"Pipeline \"{Name}\" has no shader \"{name}\". It has: {NearNames.List(name, _shaders.Keys)}."));

    /// <summary>Makes a shader the <see cref="CurrentShader"/>.</summary>
    public Pipeline SetShader(string name)
    {
        _current = GetShader(name);
        return this;
    }

    /// <summary>Sets a uniform for all the objects that have no value of their own.</summary>
    /// <exception cref="ArgumentException">There is none of that name and type. The message lists those that there are.</exception>
    public Pipeline SetUniform(string name, scoped UniformValue value)
    {
        CurrentShader.SetUniform(name, value);
        return this;
    }

    /// <summary>Runs once, when the pipeline has been registered.</summary>
    protected virtual void OnBoot()
    {
    }

    /// <summary>Runs before the pipeline's first frame, and before each in which the window has another size in device pixels.</summary>
    protected virtual void OnResize(int width, int height)
    {
    }

    /// <summary>Runs before the first object that each camera draws with the pipeline, in each frame.</summary>
    protected virtual void OnCamera(DrawContext context)
    {
    }

    /// <summary>Runs before an object if anything else has been drawn since the pipeline's last one.</summary>
    protected virtual void OnBind(DrawContext context)
    {
    }

    /// <summary>Runs before each of the pipeline's objects is drawn.</summary>
    protected virtual void OnObject(GameObject gameObject, DrawContext context)
    {
    }

    /// <summary>
    /// Runs before each of the pipeline's draw calls is closed. Uniforms that it sets count for that call. It must not draw.
    /// </summary>
    protected virtual void OnBeforeFlush()
    {
    }

    /// <summary>Runs after each of the pipeline's draw calls is closed. It must not draw.</summary>
    protected virtual void OnAfterFlush()
    {
    }

    internal void Boot(Game game, string name)
    {
        if (_current is not null)
            throw new InvalidOperationException($"This pipeline is registered already, as \"{Name}\". Make another.");

        ShaderRecipe Recipe(string title, ShaderConfig shader) => new(
            title,
            Kind == PipelineKind.Rope ? shader with { Topology = shader.Topology ?? Topology.TriangleStrip } : shader,
            Kind == PipelineKind.Single);
        var recipes = _config.Shaders.ToDictionary(shader => shader.Key, shader => Recipe($"{name}/{shader.Key}", shader.Value));
        recipes.TryAdd(MainShader, Recipe(name, _config));
        var values = new UniformSet(new(name, recipes.Values.SelectMany(recipe => recipe.Uniforms)));
        foreach (var (key, recipe) in recipes)
            _shaders[key] = IsStandard ? new(recipe, values, this) : new Material(recipe, values, this).CompiledBy(game.Renderer);

        Game = game;
        Name = name;
        _current = _shaders[MainShader];
        var sizes = _config.RenderTargets.Select(target => target.Size ?? (1, 1));
        _targets = [.. sizes.Select(size => Texture.CreateRenderTarget(name, size.Width, size.Height))];
        OnBoot();
    }

    internal void BeginFrame(Batch batch, int width, int height)
    {
        for (int i = 0; i < _targets.Length; i++)
        {
            var target = _config.RenderTargets[i];
            if (target.Size is null)
                _targets[i].Resize(Math.Max(1, (int)(width * target.Scale)), Math.Max(1, (int)(height * target.Scale)));
            if (target.AutoClear)
                batch.ClearTarget(_targets[i], _targets[i].Bounds);
        }

        if (_windowSize == (width, height))
            return;

        _windowSize = (width, height);
        OnResize(width, height);
    }

    internal void BeginObject(GameObject gameObject, DrawContext context)
    {
        bool isNewCamera = _cameraPass != context.Pass;
        _cameraPass = context.Pass;
        if (isNewCamera)
            OnCamera(context);
        if (context.Batch.Bind(this) || isNewCamera)
            OnBind(context);
        OnObject(gameObject, context);
    }

    void IFlushListener.BeforeFlush(UniformSnapshot pending)
    {
        CurrentShader.Values.Echo = pending;
        try
        {
            OnBeforeFlush();
        }
        finally
        {
            CurrentShader.Values.Echo = null;
        }
    }

    void IFlushListener.AfterFlush() => OnAfterFlush();

    private InvalidOperationException NotRegistered() =>
        new($"This {GetType().Name} is not registered. Pass it to Pipelines.Add first, or move this to OnBoot.");
}
