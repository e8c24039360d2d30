namespace Phasor.Rendering;

/// <summary>Turns the batch's vertices and commands into pixels. It knows nothing of game objects.</summary>
/// <remarks>Every target holds premultiplied RGBA8, with its first row at the top.</remarks>
public abstract class GameRenderer : IDisposable
{
    /// <summary>A renderer that draws nothing, for servers and tests of logic.</summary>
    public static GameRenderer None { get; } = new NullRenderer();

    /// <summary>Which renderer this is.</summary>
    public abstract RendererKind Kind { get; }

    /// <summary>How many textures one command may use.</summary>
    public virtual int MaxTextures => Batch.MaxTextures;

    /// <summary>The most texels that a side of a texture may have.</summary>
    public virtual int MaxTextureSize => Texture.MaxSide;

    /// <summary>Starts a frame on a screen of this many device pixels.</summary>
    public abstract void BeginFrame(int width, int height);

    /// <summary>Carries out a chunk's commands in order.</summary>
    public abstract void Draw(BatchChunk chunk);

    /// <summary>Ends the frame. It is called even if drawing failed.</summary>
    public abstract void EndFrame();

    /// <summary>Shows the last frame in the window, if there is one.</summary>
    public abstract void Present();

    /// <summary>The last frame's premultiplied pixels.</summary>
    public abstract PixelBuffer ReadScreen();

    /// <summary>Waits until all drawing is done, which only a measurement needs.</summary>
    public virtual void Finish()
    {
    }

    /// <summary>Frees the renderer's copy of a texture. Drawing the texture again makes a new copy.</summary>
    public virtual void Release(Texture texture)
    {
    }

    /// <summary>Frees everything the renderer holds.</summary>
    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Frees everything the renderer holds. It may be called more than once.</summary>
    protected virtual void Dispose(bool disposing)
    {
    }

    internal string? FindSizeProblem(int width, int height) => Math.Max(width, height) > MaxTextureSize
        ? $"It is {width}x{height}, and this graphics driver's limit is {MaxTextureSize} pixels a side. Make it smaller, or split it."
        : null;

    private sealed class NullRenderer : GameRenderer
    {
        public override RendererKind Kind => RendererKind.None;

        public override void BeginFrame(int width, int height)
        {
        }

        public override void Draw(BatchChunk chunk)
        {
        }

        public override void EndFrame()
        {
        }

        public override void Present()
        {
        }

        public override PixelBuffer ReadScreen() => throw new PhasorException("There is no picture, because the game has no renderer.");
    }
}
