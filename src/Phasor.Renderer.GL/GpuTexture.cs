using Phasor.Platform;

namespace Phasor.Renderer.GL;

/// <summary>An RGBA8 texture in the driver's memory, which can also be drawn into.</summary>
internal sealed class GpuTexture
{
    private readonly GLApi _gl;
    private readonly PipelineState _state;
    private (TextureFilter Filter, bool UsesMipmaps)? _sampling;
    private int? _mipmapVersion;
    private uint _framebuffer;

    /// <summary>Makes one from premultiplied pixels, or a clear one from none.</summary>
    public GpuTexture(GLApi gl, PipelineState state, int width, int height, ReadOnlySpan<Color> pixels = default)
    {
        _gl = gl;
        _state = state;
        Width = width;
        Height = height;
        Handle = gl.CreateTexture();
        state.SelectTexture(this);
        gl.TexParameter(GLConstants.TextureWrapS, GLConstants.ClampToEdge);
        gl.TexParameter(GLConstants.TextureWrapT, GLConstants.ClampToEdge);
        gl.TexParameter(GLConstants.TextureMaxLevel, 0);
        if (!gl.TexImage2D(width, height, pixels))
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
        _gl.TexSubImage2D(new(0, rows.Y, Width, rows.Height), pixels.Slice(rows.Y * Width, rows.Height * Width));
    }

    public void UploadMipmaps(Texture source)
    {
        if (_mipmapVersion == source.Version)
            return;

        _mipmapVersion = source.Version;
        _state.SelectTexture(this);
        _gl.TexParameter(GLConstants.TextureMaxLevel, (uint)source.MipmapCount);
        for (int level = 1; level <= source.MipmapCount; level++)
        {
            var mipmap = source.GetMipmap(level);
            if (!_gl.TexImage2D(mipmap.Width, mipmap.Height, mipmap.PremultipliedPixels, level))
                throw new PlatformException($"The graphics driver has no memory left for the mipmaps of {source}. Unload some textures.");
        }
    }

    public void Bind(int unit, TextureFilter filter, bool usesMipmaps = false)
    {
        _state.BindTexture(unit, this);
        if (_sampling == (filter, usesMipmaps))
            return;

        _sampling = (filter, usesMipmaps);
        _state.SelectTexture(this);
        uint mode = filter == TextureFilter.Nearest ? GLConstants.Nearest : GLConstants.Linear;
        _gl.TexParameter(GLConstants.TextureMinFilter, usesMipmaps ? GLConstants.LinearMipmapNearest : mode);
        _gl.TexParameter(GLConstants.TextureMagFilter, mode);
    }

    public void BindFramebuffer()
    {
        bool isNew = _framebuffer == 0;
        if (isNew)
            _framebuffer = _gl.CreateFramebuffer();
        _gl.BindFramebuffer(GLConstants.Framebuffer, _framebuffer);
        if (isNew)
            _gl.FramebufferTexture2D(Handle);
    }

    public void Delete()
    {
        _gl.DeleteFramebuffer(_framebuffer);
        _gl.DeleteTexture(Handle);
    }
}
