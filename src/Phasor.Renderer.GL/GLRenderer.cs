using Phasor.Platform;
using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>Draws with OpenGL 3.3 core, OpenGL ES 3.0 or WebGL 2.</summary>
/// <remarks>
/// It draws into a texture of its own and copies that to the window, so a window and a test get the same pixels, and the
/// screen is the same way up as every other target.
/// </remarks>
public sealed class GLRenderer : GameRenderer
{
    private readonly GameWindow _window;
    private readonly Func<GLApi> _createApi;
    private readonly bool _portableShaders;
    private GLDevice _device;
    private int _contextNumber;
    private int _contextUsers;
    private int _restarts;
    private bool _isDisposed, _isTiming;
    private double? _gpuTime;

    /// <summary>Starts on a window's context. Dispose of the renderer before the window.</summary>
    /// <param name="window">Supplies the context.</param>
    /// <param name="portableShaders">Makes a software driver run the very shaders that a GPU gets, slow as they are there.</param>
    public GLRenderer(GameWindow window, bool portableShaders = false)
        : this(window, () => OperatingSystem.IsBrowser() ? new WebGLApi() : new SilkGLApi(window), portableShaders)
    {
    }

    /// <summary>Starts on a window's context through a binding of your own.</summary>
    /// <param name="window">Supplies the context.</param>
    /// <param name="createApi">Binds to the current context: now, and again whenever the window has replaced it.</param>
    public GLRenderer(GameWindow window, Func<GLApi> createApi) : this(window, createApi, portableShaders: false)
    {
    }

    private GLRenderer(GameWindow window, Func<GLApi> createApi, bool portableShaders)
    {
        _window = window ?? throw new ArgumentNullException(nameof(window));
        _createApi = createApi ?? throw new ArgumentNullException(nameof(createApi));
        _portableShaders = portableShaders;
        _contextNumber = window.ContextNumber;
        using var context = new ContextScope(this);
        _device = new(createApi(), portableShaders);
    }

    /// <inheritdoc/>
    public override RendererKind Kind => RendererKind.GL;

    /// <inheritdoc/>
    public override int MaxTextures => _device.MaxTextures;

    /// <inheritdoc/>
    public override int MaxTextureSize => _device.MaxTextureSize;

    /// <inheritdoc/>
    public override int MaxLights => _device.MaxLights;

    /// <inheritdoc/>
    public override int Restarts => _restarts;

    /// <inheritdoc/>
    public override bool DrawsSpriteBuffers => true;

    /// <inheritdoc/>
    public override double? GpuTime => _gpuTime;

    /// <summary>The name of the graphics device and its driver's version.</summary>
    public string Driver => _device.Driver;

    /// <summary>The number of textures in GPU memory.</summary>
    public int TextureCount => _device.Textures.Count;

    /// <summary>The GLSL of each program that the renderer has compiled.</summary>
    public IReadOnlyList<(string Vertex, string Fragment)> Programs => _device.ProgramSources;

    /// <inheritdoc/>
    public override void CheckDevice()
    {
        using var context = new ContextScope(this);
        if (!_device.IsContextLost)
            return;

        _device.WaitForReset();
        _window.ReplaceContext();
        MakeCurrent();
    }

    /// <inheritdoc/>
    public override void BeginFrame(int width, int height)
    {
        if (Math.Max(width, height) > MaxTextureSize)
            throw new PlatformException(
                $"The game is {width}x{height}, and this graphics driver's limit is {MaxTextureSize} pixels a side.");

        using var context = new ContextScope(this);
        _device.BeginFrame(width, height);
        _isTiming = MeasuresGpuTime;
        _gpuTime = _isTiming ? _device.TimeFrame(isStart: true) : null;
        _contextUsers++; // Held until EndFrame.
    }

    /// <inheritdoc/>
    public override void Draw(BatchChunk chunk)
    {
        using var context = new ContextScope(this);
        try
        {
            _device.Draw(chunk);
        }
        catch (PhasorException) when (_device.IsContextLost)
        {
            // A lost context refuses everything. The next frame starts a new one.
        }
    }

    /// <inheritdoc/>
    public override void EndFrame()
    {
        if (_isTiming)
            _gpuTime = _device.TimeFrame(isStart: false);
        LeaveContext();
    }

    /// <inheritdoc/>
    public override void Present()
    {
        var (width, height) = _window.PixelSize;
        if (_window.IsOffscreen || width <= 0 || height <= 0)
            return;

        using var context = new ContextScope(this);
        try
        {
            if (_device.CopyToWindow(width, height))
                _window.SwapBuffers();
        }
        catch (PhasorException) when (_device.IsContextLost)
        {
            // The next frame starts a new context.
        }
    }

    /// <inheritdoc/>
    public override PixelBuffer Read(Texture? target, PixelRect area)
    {
        using var context = new ContextScope(this);
        return _device.Read(target, area);
    }

    /// <inheritdoc/>
    public override void Compile(ShaderRecipe recipe)
    {
        using var context = new ContextScope(this);
        try
        {
            _device.Compile(recipe);
        }
        catch (PhasorException) when (_device.IsContextLost)
        {
            // The shader is not to blame. The next context compiles it when it is drawn with.
        }
    }

    /// <inheritdoc/>
    public override void Finish()
    {
        using var context = new ContextScope(this);
        _device.Finish();
    }

    /// <inheritdoc/>
    public override void Release(Texture texture) => _device.Textures.Forget(texture);

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        if (disposing && !_isDisposed)
        {
            using var context = new ContextScope(this);
            _device.Delete();
            _isDisposed = true;
        }

        base.Dispose(disposing);
    }

    // All that the device held went with its context, so nothing is deleted. Core has what it takes to make it all again.
    private void MakeCurrent()
    {
        _window.MakeCurrent();
        if (_contextNumber == _window.ContextNumber)
            return;

        _device = new(_createApi(), _portableShaders);
        _contextNumber = _window.ContextNumber;
        _restarts++;
    }

    // An off-screen context is let go between uses, because a test may take its next step on another thread.
    private void LeaveContext()
    {
        _contextUsers--;
        if (_contextUsers == 0 && _window.IsOffscreen)
            _window.ReleaseCurrent();
    }

    private readonly ref struct ContextScope
    {
        private readonly GLRenderer _renderer;

        public ContextScope(GLRenderer renderer)
        {
            ObjectDisposedException.ThrowIf(renderer._isDisposed, renderer);
            renderer.MakeCurrent();
            renderer._contextUsers++;
            _renderer = renderer;
        }

        public void Dispose() => _renderer.LeaveContext();
    }
}
