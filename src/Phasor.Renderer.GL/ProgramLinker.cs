using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>Compiles and links a pair of shaders, and turns the driver's complaints into the user's terms.</summary>
internal static class ProgramLinker
{
    /// <summary>The attributes get their places in their list as their locations.</summary>
    public static uint Link(
        Gl gl, string name, (string Code, ShaderText? Origin) vertex, (string Code, ShaderText? Origin) fragment,
        IEnumerable<string> attributes)
    {
        uint program = gl.CreateProgram();
        string? failure = Attach(gl, program, ShaderType.VertexShader, vertex) ?? Attach(gl, program, ShaderType.FragmentShader, fragment);
        if (failure is null)
        {
            foreach (var (location, attribute) in attributes.Index())
                gl.BindAttribLocation(program, (uint)location, attribute);
            gl.LinkProgram(program);
            if (gl.GetProgram(program, ProgramPropertyARB.LinkStatus) != 0)
                return program;
            failure = $"does not link.\n{gl.GetProgramInfoLog(program).Trim()}";
        }

        gl.DeleteProgram(program);
        throw new PhasorException($"Shader \"{name}\" {failure}");
    }

    private static string? Attach(Gl gl, uint program, ShaderType type, (string Code, ShaderText? Origin) source)
    {
        // What a comment may hold is more than some drivers take, and more bytes than the binding counts.
        uint shader = gl.CreateShader(type);
        gl.ShaderSource(shader, string.Concat(source.Code.Select(character => char.IsAscii(character) ? character : '?')));
        gl.CompileShader(shader);
        gl.AttachShader(program, shader);
        gl.DeleteShader(shader); // It lives on until the program goes.
        if (gl.GetShader(shader, ShaderParameterName.CompileStatus) != 0)
            return null;

        string log = gl.GetShaderInfoLog(shader);
        string stage = type == ShaderType.VertexShader ? "vertex" : "fragment";
        return $"does not compile, in its {stage} shader.\n{source.Origin?.Explain(log) ?? log}";
    }
}
