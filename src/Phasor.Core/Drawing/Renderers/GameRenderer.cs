namespace Phasor.Rendering;

/// <summary>What not every renderer can draw. A game that uses what its renderer lacks is warned once, and goes on without it.</summary>
[Flags]
public enum RenderFeatures
{
    /// <summary>None of the optional features.</summary>
    None = 0,

    /// <summary>Dynamic lights. Without them, lit objects are drawn unlit.</summary>
    Lights = 1,

    /// <summary>Cast shadows.</summary>
    Shadows = 2,

    /// <summary>Post-processing filters. Without them, objects and cameras are drawn unfiltered.</summary>
    Filters = 4,

    /// <summary>A game's own GLSL. Without it, objects have the standard look, and a <see cref="Shader"/> is not drawn.</summary>
    Shaders = 8,

    /// <summary>All the optional features.</summary>
    All = Lights | Shadows | Filters | Shaders,
}

/// <summary>Turns the batch's vertices and commands into pixels. It knows nothing of game objects.</summary>
/// <remarks>Every target holds premultiplied RGBA8, with its first row at the top.</remarks>
public abstract class GameRenderer : IDisposable
{
    /// <summary>A renderer that draws nothing, for servers and tests of logic.</summary>
    public static GameRenderer None { get; } = new NullRenderer();

    /// <summary>Which renderer this is.</summary>
    public abstract RendererKind Kind { get; }

    /// <summary>What the renderer can draw, of what not every renderer can.</summary>
    public virtual RenderFeatures Features => RenderFeatures.All;

    /// <summary>How many textures one command may use.</summary>
    public virtual int MaxTextures => Batch.MaxTextures;

    /// <summary>The most texels that a side of a texture may have.</summary>
    public virtual int MaxTextureSize => Texture.MaxSide;

    /// <summary>How many lights one command may have.</summary>
    public virtual int MaxLights => LightRig.MaxCapacity;

    /// <summary>
    /// A count that goes up whenever the renderer has lost its device and started again, which leaves every render target clear.
    /// </summary>
    public virtual int Restarts => 0;

    /// <summary>
    /// Whether the renderer is given every frame. If not, it gets only the frames that will be read, and whatever is drawn into textures.
    /// Defaults to true.
    /// </summary>
    public virtual bool DrawsEveryFrame => true;

    /// <summary>Whether the renderer draws <see cref="DrawCommand.Sprites"/>. If not, it is given quads. Defaults to false.</summary>
    public virtual bool DrawsSpriteBuffers => false;

    /// <summary>Whether the renderer times its frames on the GPU, as it does under <c>--stats</c>. Defaults to false.</summary>
    public bool MeasuresGpuTime { get; set; }

    /// <summary>The milliseconds that the GPU took for a recent frame, or null if it is not measured or the driver cannot tell.</summary>
    public virtual double? GpuTime => null;

    /// <summary>Whether the renderer can draw all of a set of features.</summary>
    public bool Supports(RenderFeatures features) => (Features & features) == features;

    /// <summary>Whether the renderer can hold a texture of some size.</summary>
    public virtual bool Fits(int width, int height) => Math.Max(width, height) <= MaxTextureSize;

    /// <summary>Restarts the renderer if its device has been lost. It is called before each frame is updated.</summary>
    public virtual void CheckDevice()
    {
    }

    /// <summary>Starts a frame on a screen of this many device pixels.</summary>
    public abstract void BeginFrame(int width, int height);

    /// <summary>Carries out a chunk's commands in order. Between frames, they all have render targets.</summary>
    public abstract void Draw(BatchChunk chunk);

    /// <summary>Ends the part of the frame that <see cref="GpuTime"/> counts. Only the inspector is drawn after this.</summary>
    public virtual void EndMeasuring()
    {
    }

    /// <summary>Ends the frame. It is called even if drawing failed.</summary>
    public abstract void EndFrame();

    /// <summary>Shows the last frame in the window, if there is one.</summary>
    public abstract void Present();

    /// <summary>The premultiplied pixels of an area that lies within a render target, or with null within the last frame.</summary>
    public abstract PixelBuffer Read(Texture? target, PixelRect area);

    /// <summary>Compiles a shader before it is needed, so that a mistake in it is thrown where it was made.</summary>
    public virtual void Compile(ShaderRecipe recipe)
    {
    }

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

    internal string? FindSizeProblem(int width, int height) => !Fits(width, height)
        ? $"It is {width}x{height}, and this graphics driver's limit is {MaxTextureSize} pixels a side. Make it smaller, or split it."
        : null;

    internal void CheckSize(Texture texture)
    {
        if (FindSizeProblem(texture.Width, texture.Height) is { } problem)
            throw new AssetException(texture.Key, $"Cannot draw texture \"{texture.Key}\". {problem}");
    }

    private sealed class NullRenderer : GameRenderer
    {
        public override RendererKind Kind => RendererKind.None;

        public override bool DrawsEveryFrame => false;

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

        public override PixelBuffer Read(Texture? target, PixelRect area) =>
            throw new PhasorException("There is no picture, because the game has no renderer.");
    }
}
