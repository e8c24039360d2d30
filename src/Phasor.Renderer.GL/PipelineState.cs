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
    private uint _program;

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

    public void Use(uint program)
    {
        if (_program != program)
            _gl.UseProgram(_program = program);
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
        var color = mode.ColorFormula;
        var alpha = mode.AlphaFormula;
        _gl.BlendFuncSeparate(FactorOf(color.Source), FactorOf(color.Destination), FactorOf(alpha.Source), FactorOf(alpha.Destination));
        _gl.BlendEquationSeparate(EquationOf(color.Equation), EquationOf(alpha.Equation));
    }

    public void BindTexture(int unit, GpuTexture texture)
    {
        if (_units[unit] != texture)
            Select(unit, _units[unit] = texture);
    }

    /// <summary>Makes a texture the one that can be changed. It takes a unit that no shader has, so what is bound stays so.</summary>
    public void SelectTexture(GpuTexture texture) => Select(Batch.MaxTextures, texture);

    public void Clear(GpuTexture target, PixelRect area, Color premultiplied)
    {
        DrawTo(target);
        SetScissor(area);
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

    // OpenGL numbers the factors after the first two in the order that they have here.
    private static GLEnum FactorOf(BlendFactor factor) =>
        factor <= BlendFactor.One ? (GLEnum)factor : GLEnum.SrcColor + (factor - BlendFactor.SourceColor);

    private static GLEnum EquationOf(BlendEquation equation) => equation switch
    {
        BlendEquation.Subtract => GLEnum.FuncSubtract,
        BlendEquation.ReverseSubtract => GLEnum.FuncReverseSubtract,
        BlendEquation.Min => GLEnum.Min,
        BlendEquation.Max => GLEnum.Max,
        _ => GLEnum.FuncAdd,
    };

    private void Select(int unit, GpuTexture texture)
    {
        _gl.ActiveTexture(TextureUnit.Texture0 + unit);
        _gl.BindTexture(TextureTarget.Texture2D, texture.Handle);
    }
}
