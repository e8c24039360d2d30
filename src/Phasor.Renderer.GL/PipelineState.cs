using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>Sets the context's target, scissor, blending and textures, and skips the calls that would change nothing.</summary>
internal sealed class PipelineState
{
    private readonly GLApi _gl;
    private readonly GpuTexture?[] _units = new GpuTexture?[Batch.MaxTextures];
    private GpuTexture? _target;
    private PixelRect? _scissor;
    private BlendMode? _blend;
    private uint _program;

    public PipelineState(GLApi gl)
    {
        _gl = gl;
        gl.Enable(GLConstants.Blend);
        gl.Enable(GLConstants.ScissorTest);
        gl.Disable(GLConstants.Dither);
    }

    public void DrawTo(GpuTexture target)
    {
        if (_target == target)
            return;

        _target = target;
        target.BindFramebuffer();
        _gl.Viewport(target.Width, target.Height);
    }

    public void Use(uint program)
    {
        if (_program == program)
            return;

        _program = program;
        _gl.UseProgram(program);
    }

    public void SetScissor(PixelRect area)
    {
        if (_scissor == area)
            return;

        _scissor = area;
        _gl.Scissor(area);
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
        if (_units[unit] == texture)
            return;

        _units[unit] = texture;
        _gl.BindTexture(unit, texture.Handle);
    }

    /// <summary>Binds a texture for editing, on a unit that no shader uses, so that the other bindings stay.</summary>
    public void SelectTexture(GpuTexture texture) => _gl.BindTexture(Batch.MaxTextures, texture.Handle);

    public void Clear(GpuTexture target, PixelRect area, Color premultiplied)
    {
        DrawTo(target);
        SetScissor(area);
        var color = premultiplied.ToVector();
        _gl.Clear(color.X, color.Y, color.Z, color.W);
    }

    public void DrawToWindow(int width, int height)
    {
        _target = null;
        _gl.BindFramebuffer(GLConstants.Framebuffer, 0);
        _gl.Viewport(width, height);
        SetScissor(new(0, 0, width, height));
    }

    // OpenGL numbers the factors after the first two in the order that they have here.
    private static uint FactorOf(BlendFactor factor) =>
        factor <= BlendFactor.One ? (uint)factor : GLConstants.SourceColor + (uint)(factor - BlendFactor.SourceColor);

    private static uint EquationOf(BlendEquation equation) => equation switch
    {
        BlendEquation.Subtract => GLConstants.FuncSubtract,
        BlendEquation.ReverseSubtract => GLConstants.FuncReverseSubtract,
        BlendEquation.Min => GLConstants.Min,
        BlendEquation.Max => GLConstants.Max,
        _ => GLConstants.FuncAdd,
    };
}
