using System.Numerics;
using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>
/// Implements the blend modes that fixed-function blending lacks. Quads are drawn to a scratch target, with any shader, and then
/// mixed with a copy of what is behind them.
/// </summary>
internal sealed class BackdropBlender
{
    private const string VertexCode = """
        void main() { gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, 0.0, 1.0); }
        """;

    private static readonly string FragmentCode = $$"""
        uniform sampler2D uLayers[2];
        out vec4 color;
        {{BlendGlsl.Code}}
        void main()
        {
            color = composite(texelFetch(uLayers[1], ivec2(gl_FragCoord.xy), 0), texelFetch(uLayers[0], ivec2(gl_FragCoord.xy), 0));
        }
        """;

    // Each quad of a run is checked against those before it.
    private const int LongestRun = 512;

    private static readonly BlendMode Replace = BlendMode.Custom(new(BlendFactor.One, BlendFactor.Zero));

    private readonly GLApi _gl;
    private readonly PipelineState _state;
    private readonly uint _program;
    private readonly int _modeLocation;
    private readonly PixelRect[] _run = new PixelRect[LongestRun];
    private GpuTexture? _source;
    private GpuTexture? _backdrop;

    public BackdropBlender(GLApi gl, PipelineState state)
    {
        _gl = gl;
        _state = state;
        string header = GlslHeader.For(gl.Dialect);
        Source = ($"{header}\n{VertexCode}", $"{header}\n{FragmentCode}");
        _program = ProgramLinker.Link(gl, "blend", (Source.Vertex, null), (Source.Fragment, null), []);
        state.Use(_program);
        gl.Uniform(gl.GetUniformLocation(_program, "uLayers"), 1, [0, 1]);
        _modeLocation = gl.GetUniformLocation(_program, "uMode");
    }

    public (string Vertex, string Fragment) Source { get; }

    /// <summary>Counts the next quads that do not overlap each other, and gives their bounds.</summary>
    public (int Count, PixelRect Area) NextRun(ReadOnlySpan<BatchVertex> vertices, PixelRect scissor, bool mayBeAnywhere)
    {
        if (mayBeAnywhere)
            return (vertices.Length / 4, scissor);

        int count = 0;
        var min = new Vector2(float.MaxValue);
        var max = new Vector2(float.MinValue);
        for (; count < Math.Min(vertices.Length / 4, LongestRun); count++)
        {
            Vector2 low = new(float.MaxValue);
            Vector2 high = new(float.MinValue);
            foreach (ref readonly var vertex in vertices.Slice(count * 4, 4))
            {
                low = Vector2.Min(low, vertex.Position);
                high = Vector2.Max(high, vertex.Position);
            }

            _run[count] = Covered(low, high, 0.5f, scissor);
            if (Overlaps(_run[count], _run.AsSpan(0, count)))
                break;
            min = Vector2.Min(min, low);
            max = Vector2.Max(max, high);
        }

        return (count, Covered(min - Vector2.One, max + Vector2.One, 0, scissor));
    }

    /// <summary>Returns what to draw a run into.</summary>
    public GpuTexture Begin(GpuTexture target, PixelRect area)
    {
        _backdrop = AtLeast(_backdrop, target);
        if ((_source?.Width, _source?.Height) != (target.Width, target.Height))
        {
            _source?.Delete();
            _source = new(_gl, _state, target.Width, target.Height);
        }

        _state.Clear(_source!, area, default);
        return _source!;
    }

    public void End(GpuTexture target, PixelRect area, BlendKind mode)
    {
        _state.DrawTo(target);
        _state.SelectTexture(_backdrop!);
        _gl.CopyTexSubImage2D(area);
        _source!.Bind(0, TextureFilter.Nearest);
        _backdrop!.Bind(1, TextureFilter.Nearest);
        _state.Use(_program);
        _state.SetBlend(Replace);
        _gl.Uniform(_modeLocation, 1, [(int)mode]);
        _gl.DrawArrays(GLConstants.Triangles, 3);
    }

    public void Delete()
    {
        _source?.Delete();
        _backdrop?.Delete();
        _gl.DeleteProgram(_program);
    }

    private static PixelRect Covered(Vector2 low, Vector2 high, float centre, PixelRect scissor)
    {
        var min = new Vector2(scissor.X, scissor.Y);
        var max = new Vector2(scissor.Right, scissor.Bottom);
        low = Vector2.Clamp(Vector2.Round(low - new Vector2(centre), MidpointRounding.ToPositiveInfinity), min, max);
        high = Vector2.Clamp(Vector2.Round(high - new Vector2(centre), MidpointRounding.ToPositiveInfinity), min, max);
        return new((int)low.X, (int)low.Y, (int)(high.X - low.X), (int)(high.Y - low.Y));
    }

    private static bool Overlaps(PixelRect area, ReadOnlySpan<PixelRect> others)
    {
        foreach (var other in others)
        {
            if (!area.Intersection(other).IsEmpty)
                return true;
        }

        return false;
    }

    private GpuTexture AtLeast(GpuTexture? old, GpuTexture target)
    {
        if (old?.Width >= target.Width && old.Height >= target.Height)
            return old;
        old?.Delete();
        return new(_gl, _state, Math.Max(target.Width, old?.Width ?? 0), Math.Max(target.Height, old?.Height ?? 0));
    }
}
