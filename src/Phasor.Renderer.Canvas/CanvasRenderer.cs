using Phasor.Platform;

namespace Phasor.Renderer.Canvas;

/// <summary>Draws on the CPU with SkiaSharp. It needs no OpenGL, and has no lights, shadows, filters or GLSL.</summary>
public sealed class CanvasRenderer : GameRenderer
{
    private readonly GameWindow? _window;
    private readonly SurfaceCache _surfaces = new();
    private readonly QuadPainter _painter;
    private Surface? _screen;
    private bool _isDisposed;

    /// <summary>Creates a renderer for a window, or off-screen. Dispose of the renderer before the window.</summary>
    /// <param name="window">One that can <see cref="GameWindow.ShowPixels"/>, or null to draw off-screen.</param>
    /// <exception cref="PlatformException">Skia's native library is missing.</exception>
    public CanvasRenderer(GameWindow? window = null)
    {
        _window = window;
        try
        {
            // Until this is called, Skia does not use the processor's wider instructions, and is three times as slow.
            SKGraphics.Init();
        }
        catch (Exception e) when (e is DllNotFoundException or TypeInitializationException)
        {
            throw new PlatformException(
                "The Skia library that comes with Phasor.Renderer.Canvas could not be loaded. It must be shipped with the game.", e);
        }

        _painter = new(_surfaces);
    }

    /// <inheritdoc/>
    public override RendererKind Kind => RendererKind.Canvas;

    /// <inheritdoc/>
    public override RenderFeatures Features => RenderFeatures.None;

    /// <inheritdoc/>
    public override int MaxTextureSize => Surface.MaxSide;

    /// <inheritdoc/>
    public override void BeginFrame(int width, int height)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (Math.Max(width, height) > MaxTextureSize)
            throw new PlatformException(
                $"The game is {width}x{height}, and the canvas renderer's limit is {MaxTextureSize} pixels a side.");
        if (_screen is not null && (_screen.Width, _screen.Height) == (width, height))
            return;

        _screen?.Dispose();
        _screen = new(width, height);
    }

    /// <inheritdoc/>
    public override void Draw(BatchChunk chunk)
    {
        foreach (ref readonly var command in chunk.Commands)
        {
            var target = SurfaceOf(command.Target);
            var vertices = chunk.Vertices.Slice(command.FirstQuad * 4, command.QuadCount * 4);
            if (command.ClearColor is { } color)
                target.Clear(command.Scissor, color);
            else
                _painter.Paint(target, command, vertices, chunk.TexturesOf(command));
        }
    }

    /// <inheritdoc/>
    public override void EndFrame()
    {
    }

    /// <inheritdoc/>
    public override void Present()
    {
        if (_window is { IsOffscreen: false } && _screen is not null)
            _window.ShowPixels(_screen.Pixels, _screen.Width, _screen.Height);
    }

    /// <inheritdoc/>
    public override PixelBuffer Read(Texture? target, PixelRect area) => SurfaceOf(target).Read(area);

    /// <inheritdoc/>
    public override void Release(Texture texture) => _surfaces.Forget(texture);

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        if (disposing && !_isDisposed)
        {
            _painter.Dispose();
            _surfaces.Dispose();
            _screen?.Dispose();
            _screen = null;
            _isDisposed = true;
        }

        base.Dispose(disposing);
    }

    private Surface SurfaceOf(Texture? target)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        return target is not null
            ? _surfaces.Get(target)
            : _screen ?? throw new InvalidOperationException("No frame has been drawn yet. Step the game first.");
    }
}
