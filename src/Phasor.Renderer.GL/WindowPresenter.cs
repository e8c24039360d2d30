using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>Draws the finished frame over the window. A blit would fail where a driver's settings force multisampling on it.</summary>
internal sealed class WindowPresenter
{
    // One triangle covers the window, whose rows run from the bottom.
    private const string VertexCode = """
        out vec2 at;
        void main()
        {
            vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
            at = vec2(corner.x, 1.0 - corner.y);
            gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
        }
        """;

    private const string FragmentCode = """
        uniform sampler2D uScreen;
        in vec2 at;
        out vec4 color;
        void main() { color = textureLod(uScreen, at, 0.0); }
        """;

    private static readonly BlendMode Replace = BlendMode.Custom(new(BlendFactor.One, BlendFactor.Zero));

    private readonly GLApi _gl;
    private readonly PipelineState _state;
    private readonly uint _program;

    public WindowPresenter(GLApi gl, PipelineState state)
    {
        _gl = gl;
        _state = state;
        string header = GlslHeader.For(gl.Dialect);
        _program = ProgramLinker.Link(gl, "window", ($"{header}\n{VertexCode}", null), ($"{header}\n{FragmentCode}", null), []);
    }

    public void Show(GpuTexture screen, int width, int height)
    {
        _state.DrawToWindow(width, height);
        _state.Use(_program);
        _state.SetBlend(Replace);
        screen.Bind(0, TextureFilter.Nearest);
        _gl.DrawArrays(GLConstants.Triangles, 3);
    }

    public void Delete() => _gl.DeleteProgram(_program);
}
