using Phasor.Platform;

namespace Phasor.Renderer.GL;

/// <summary>An RGBA8 texture in the driver's memory, which can also be drawn into.</summary>
internal sealed class GpuTexture
{
    private readonly Gl _gl;
    private readonly PipelineState _state;
    private TextureFilter? _filter;
    private uint _framebuffer;

    /// <summary>Makes one from premultiplied pixels, or a clear one from none.</summary>
    public GpuTexture(Gl gl, PipelineState state, int width, int height, ReadOnlySpan<Color> pixels = default)
    {
        _gl = gl;
        _state = state;
        Width = width;
        Height = height;
        Handle = gl.GenTexture();
        state.SelectTexture(this);
        gl.TexParameter(TextureTarget.Texture2D, TextureParameterName.TextureWrapS, (int)TextureWrapMode.ClampToEdge);
        gl.TexParameter(TextureTarget.Texture2D, TextureParameterName.TextureWrapT, (int)TextureWrapMode.ClampToEdge);
        gl.TexParameter(TextureTarget.Texture2D, TextureParameterName.TextureMaxLevel, 0);

        gl.TexImage2D(
            TextureTarget.Texture2D, 0, InternalFormat.Rgba8, (uint)width, (uint)height, 0,
            PixelFormat.Rgba, PixelType.UnsignedByte, pixels);
        if (gl.GetError() == GLEnum.OutOfMemory)
            throw new PlatformException($"The graphics driver has no memory left for a texture of {width}x{height}. Unload some textures.");

        // A texture made from no pixels would hold whatever was in that memory.
        if (pixels.IsEmpty)
            state.Clear(this, new(0, 0, width, height), default);
    }

    public uint Handle { get; }

    public int Width { get; }

    public int Height { get; }

    public void Upload(ReadOnlySpan<Color> pixels, PixelRect rows)
    {
        _state.SelectTexture(this);
        _gl.TexSubImage2D(
            TextureTarget.Texture2D, 0, 0, rows.Y, (uint)Width, (uint)rows.Height, PixelFormat.Rgba, PixelType.UnsignedByte,
            pixels[(rows.Y * Width)..]);
    }

    public void Bind(int unit, TextureFilter filter)
    {
        _state.BindTexture(unit, this);
        if (_filter == filter)
            return;

        _filter = filter;
        _state.SelectTexture(this);
        int mode = (int)(filter == TextureFilter.Nearest ? GLEnum.Nearest : GLEnum.Linear);
        _gl.TexParameter(TextureTarget.Texture2D, TextureParameterName.TextureMinFilter, mode);
        _gl.TexParameter(TextureTarget.Texture2D, TextureParameterName.TextureMagFilter, mode);
    }

    public void BindFramebuffer()
    {
        bool isNew = _framebuffer == 0;
        if (isNew)
            _framebuffer = _gl.GenFramebuffer();
        _gl.BindFramebuffer(FramebufferTarget.Framebuffer, _framebuffer);
        if (isNew)
            _gl.FramebufferTexture2D(
                FramebufferTarget.Framebuffer, FramebufferAttachment.ColorAttachment0, TextureTarget.Texture2D, Handle, 0);
    }

    public void Delete()
    {
        _gl.DeleteFramebuffer(_framebuffer);
        _gl.DeleteTexture(Handle);
    }
}
