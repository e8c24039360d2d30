using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>Sets the context's target, scissor, blending and textures, and skips the calls that would change nothing.</summary>
internal sealed class PipelineState
{
    private readonly Gl _gl;
    private readonly GpuTexture?[] _units = new GpuTexture?[Batch.MaxTextures];
    private GpuTexture? _target;
    private PixelRect? _scissor;
    private BlendMode? _blend;

    public PipelineState(Gl gl)
    {
        _gl = gl;
        gl.Enable(EnableCap.Blend);
        gl.Enable(EnableCap.ScissorTest);
        gl.Disable(EnableCap.Dither);
    }

    public void DrawTo(GpuTexture target)
    {
        if (_target == target)
            return;

        _target = target;
        target.BindFramebuffer();
        _gl.Viewport(0, 0, (uint)target.Width, (uint)target.Height);
    }

    public void SetScissor(PixelRect area)
    {
        if (_scissor == area)
            return;

        _scissor = area;
        _gl.Scissor(area.X, area.Y, (uint)area.Width, (uint)area.Height);
    }

    public void SetBlend(BlendMode mode)
    {
        if (_blend == mode)
            return;

        _blend = mode;
        var (source, destination) = mode switch
        {
            BlendMode.Add => (BlendingFactor.One, BlendingFactor.One),
            BlendMode.Multiply => (BlendingFactor.DstColor, BlendingFactor.OneMinusSrcAlpha),
            BlendMode.Screen => (BlendingFactor.One, BlendingFactor.OneMinusSrcColor),
            BlendMode.Erase => (BlendingFactor.Zero, BlendingFactor.OneMinusSrcAlpha),
            _ => (BlendingFactor.One, BlendingFactor.OneMinusSrcAlpha),
        };
        var sourceAlpha = mode == BlendMode.Erase ? BlendingFactor.Zero : BlendingFactor.One;
        _gl.BlendFuncSeparate(source, destination, sourceAlpha, BlendingFactor.OneMinusSrcAlpha);
    }

    public void BindTexture(int unit, GpuTexture texture)
    {
        if (_units[unit] != texture)
            SelectTexture(unit, texture);
    }

    /// <summary>Binds a texture and makes its unit the active one, so that it can be changed.</summary>
    public void SelectTexture(int unit, GpuTexture texture)
    {
        _units[unit] = texture;
        _gl.ActiveTexture(TextureUnit.Texture0 + unit);
        _gl.BindTexture(TextureTarget.Texture2D, texture.Handle);
    }

    public void Clear(Color premultiplied)
    {
        var color = premultiplied.ToVector();
        _gl.ClearColor(color.X, color.Y, color.Z, color.W);
        _gl.Clear(ClearBufferMask.ColorBufferBit);
    }

    /// <summary>Copies a target over the whole window, whose rows run from the bottom.</summary>
    public void CopyToWindow(GpuTexture source, int width, int height)
    {
        DrawTo(source);
        _gl.BindFramebuffer(FramebufferTarget.DrawFramebuffer, 0);
        _target = null;
        SetScissor(new(0, 0, width, height));
        _gl.BlitFramebuffer(
            0, 0, source.Width, source.Height, 0, height, width, 0, ClearBufferMask.ColorBufferBit, BlitFramebufferFilter.Nearest);
    }
}
