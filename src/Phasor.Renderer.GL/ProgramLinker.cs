using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>Compiles and links a pair of shaders, and reports errors by the user's own files and lines.</summary>
internal static class ProgramLinker
{
    /// <summary>Makes a program. Each attribute's location is its index in the list.</summary>
    public static uint Link(
        GLApi gl, string name, (string Code, ShaderText? Origin) vertex, (string Code, ShaderText? Origin) fragment,
        IEnumerable<string> attributes)
    {
        uint program = gl.CreateProgram();
        string? failure = Compile(gl, program, GLConstants.VertexShader, vertex)
            ?? Compile(gl, program, GLConstants.FragmentShader, fragment);
        if (failure is null)
        {
            foreach (var (location, attribute) in attributes.Index())
                gl.BindAttribLocation(program, location, attribute);
            if (gl.LinkProgram(program) is not { } log)
                return program;
            failure = $"does not link.\n{log.Trim()}";
        }

        gl.DeleteProgram(program);
        throw new PhasorException($"Shader \"{name}\" {failure}");
    }

    private static string? Compile(GLApi gl, uint program, uint type, (string Code, ShaderText? Origin) source)
    {
        // Some drivers refuse anything but ASCII, even in a comment.
        string ascii = string.Concat(source.Code.Select(character => char.IsAscii(character) ? character : '?'));
        if (gl.CompileShader(program, type, ascii) is not { } log)
            return null;

        string stage = type == GLConstants.VertexShader ? "vertex" : "fragment";
        return $"does not compile, in its {stage} shader.\n{source.Origin?.Explain(log) ?? log}";
    }
}
