using System.Numerics;
using Phasor.Platform;
using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>Draws with OpenGL 3.3 core.</summary>
/// <remarks>
/// It draws into a texture of its own and copies that to the window, so a window and a test get the same pixels, and the
/// screen is the same way up as every other target.
/// </remarks>
public sealed class GLRenderer : GameRenderer
{
    private readonly GameWindow _window;
    private readonly Gl _gl;
    private readonly VertexStream _vertices;
    private readonly TextureCache _textures;
    private readonly ProgramCache _programs;
    private readonly PipelineState _state;
    private GpuTexture? _screen;
    private int _contextUsers;
    private bool _isDisposed;

    /// <summary>Starts on a window's context. Dispose of the renderer before the window.</summary>
    /// <param name="window">Supplies the context.</param>
    /// <param name="portableShaders">Makes a software driver run the very shaders that a GPU gets, slow as they are there.</param>
    public GLRenderer(GameWindow window, bool portableShaders = false)
    {
        _window = window ?? throw new ArgumentNullException(nameof(window));
        using var context = new ContextScope(this);
        _gl = Gl.GetApi(window.GetProcAddress);
        MaxTextures = Math.Min(Batch.MaxTextures, _gl.GetInteger(GetPName.MaxTextureImageUnits));
        MaxTextureSize = _gl.GetInteger(GetPName.MaxTextureSize);
        Driver = $"{_gl.GetStringS(StringName.Renderer)}, OpenGL {_gl.GetStringS(StringName.Version)}";
        _state = new PipelineState(_gl);
        _vertices = new VertexStream(_gl);
        _textures = new TextureCache(_gl, _state);

        // llvmpipe runs every branch of a choice between samplers, but it shades one triangle at a time, so there alone it
        // is safe to index them. That is what tests and servers draw with, and it more than halves their frames.
        bool isLlvmpipe = Driver.StartsWith("llvmpipe", StringComparison.Ordinal);
        _programs = new ProgramCache(_gl, indexSamplers: !portableShaders && isLlvmpipe && _gl.IsExtensionPresent("ARB_gpu_shader5"));
    }

    /// <inheritdoc/>
    public override RendererKind Kind => RendererKind.GL;

    /// <inheritdoc/>
    public override int MaxTextures { get; }

    /// <inheritdoc/>
    public override int MaxTextureSize { get; }

    /// <summary>The name of the graphics device and its driver's version.</summary>
    public string Driver { get; }

    /// <summary>How many textures it holds a copy of.</summary>
    public int TextureCount => _textures.Count;

    private GpuTexture Screen => _screen ?? throw new InvalidOperationException("No frame has been drawn yet. Step the game first.");

    /// <inheritdoc/>
    public override void BeginFrame(int width, int height)
    {
        if (Math.Max(width, height) > MaxTextureSize)
            throw new PlatformException(
                $"The game is {width}x{height}, and this graphics driver's limit is {MaxTextureSize} pixels a side.");

        using var context = new ContextScope(this);
        _textures.DeleteUnused();
        if (_screen is null || (_screen.Width, _screen.Height) != (width, height))
        {
            _screen?.Delete();
            _screen = new GpuTexture(_gl, _state, width, height);
        }

        _contextUsers++; // Held until EndFrame.
    }

    /// <inheritdoc/>
    public override void Draw(BatchChunk chunk)
    {
        int baseVertex = _vertices.Append(chunk.Vertices);
        foreach (ref readonly var command in chunk.Commands)
        {
            var target = command.Target is { } texture ? _textures.Get(texture) : Screen;
            _state.DrawTo(target);
            _state.SetScissor(command.Scissor);
            if (command.ClearColor is { } color)
            {
                _state.Clear(color);
                continue;
            }

            var textures = chunk.TexturesOf(command);
            var program = _programs.Use(textures.Length, command.Features, command.Material);
            program.SetTarget(new(target.Width, target.Height));
            program.SetUniforms(chunk.UniformsOf(command));
            BindTextures(textures, program);
            _state.SetBlend(command.Blend);
            _vertices.Draw(baseVertex, command.FirstQuad, command.QuadCount);
        }
    }

    /// <inheritdoc/>
    public override void EndFrame() => LeaveContext();

    /// <inheritdoc/>
    public override void Present()
    {
        var (width, height) = _window.PixelSize;
        if (_window.IsOffscreen || _screen is null || width <= 0 || height <= 0)
            return;

        using var context = new ContextScope(this);
        _state.CopyToWindow(_screen, width, height);
        _window.SwapBuffers();
    }

    /// <inheritdoc/>
    public override PixelBuffer ReadScreen()
    {
        using var context = new ContextScope(this);
        var picture = new PixelBuffer(Screen.Width, Screen.Height);
        _state.DrawTo(Screen);
        _gl.ReadPixels(0, 0, (uint)picture.Width, (uint)picture.Height, PixelFormat.Rgba, PixelType.UnsignedByte, picture.Pixels);
        return picture;
    }

    /// <inheritdoc/>
    public override void Finish()
    {
        using var context = new ContextScope(this);
        _gl.Finish();
    }

    /// <inheritdoc/>
    public override void Release(Texture texture) => _textures.Forget(texture);

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        if (disposing && !_isDisposed)
        {
            using var context = new ContextScope(this);
            _screen?.Delete();
            _textures.DeleteAll();
            _programs.DeleteAll();
            _vertices.Delete();
            _gl.Dispose();
            _isDisposed = true;
        }

        base.Dispose(disposing);
    }

    private void BindTextures(ReadOnlySpan<Texture> textures, ShaderProgram program)
    {
        // Making a copy takes over a unit, so all are made before any is bound.
        foreach (var texture in textures)
            _textures.Get(texture);

        Span<Vector4> texels = stackalloc Vector4[Batch.MaxTextures];
        for (int slot = 0; slot < textures.Length; slot++)
        {
            var texture = textures[slot];
            _textures.Get(texture).Bind(slot, texture.Filter);
            texels[slot] = new(1f / texture.Width, 1f / texture.Height, texture.Filter == TextureFilter.Linear ? 1 : 0, 0);
        }

        program.SetTexels(texels[..textures.Length]);
    }

    // An off-screen context is let go between uses, because a test may take its next step on another thread.
    private void LeaveContext()
    {
        if (--_contextUsers == 0 && _window.IsOffscreen)
            _window.ReleaseCurrent();
    }

    private readonly ref struct ContextScope
    {
        private readonly GLRenderer _renderer;

        public ContextScope(GLRenderer renderer)
        {
            ObjectDisposedException.ThrowIf(renderer._isDisposed, renderer);
            renderer._window.MakeCurrent();
            renderer._contextUsers++;
            _renderer = renderer;
        }

        public void Dispose() => _renderer.LeaveContext();
    }
}
