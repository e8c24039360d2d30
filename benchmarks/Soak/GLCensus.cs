using Phasor.Platform;
using Silk.NET.OpenGL;

namespace Soak;

/// <summary>Counts a context's objects by asking the driver about each name, so that it also finds what the renderer has lost.</summary>
internal sealed class GLCensus : IDisposable
{
    // Mesa hands out rising names, so a new one is above them all. If it fills gaps instead, they are shorter than this.
    private const uint LongestGap = 4096;

    private readonly GameWindow _window;
    private readonly GL _gl;

    public GLCensus(GameWindow window)
    {
        _window = window;
        _gl = GL.GetApi(window.GetProcAddress);
    }

    /// <summary>What <see cref="Take"/> counts, in its order.</summary>
    public static IReadOnlyList<string> Kinds { get; } = ["textures", "framebuffers", "buffers", "arrays", "programs", "shaders"];

    public int[] Take()
    {
        _window.MakeCurrent();
        int[] counts =
        [
            Count(_gl.GenTexture, _gl.DeleteTexture, _gl.IsTexture),
            Count(_gl.GenFramebuffer, _gl.DeleteFramebuffer, _gl.IsFramebuffer),
            Count(_gl.GenBuffer, _gl.DeleteBuffer, _gl.IsBuffer),
            Count(_gl.GenVertexArray, _gl.DeleteVertexArray, _gl.IsVertexArray),
            Count(_gl.CreateProgram, _gl.DeleteProgram, _gl.IsProgram),
            Count(_gl.CreateProgram, _gl.DeleteProgram, _gl.IsShader), // Shaders and programs share their names.
        ];
        _window.ReleaseCurrent();
        return counts;
    }

    public void Dispose() => _gl.Dispose();

    private static int Count(Func<uint> make, Action<uint> delete, Func<uint, bool> exists)
    {
        uint highest = make();
        delete(highest);
        int count = 0;
        for (uint name = 1; name <= highest + LongestGap; name++)
        {
            if (exists(name))
            {
                count++;
                highest = Math.Max(highest, name);
            }
        }

        return count;
    }
}
