using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>Compiles each variant of each shader when it is first needed.</summary>
internal sealed class ProgramCache(GLApi gl, PipelineState state, bool indexSamplers)
{
    private readonly Dictionary<(ShaderRecipe, ShaderVariant), ShaderProgram> _programs = [];

    public IEnumerable<(string Vertex, string Fragment)> Sources => _programs.Values.Select(program => program.Source);

    public ShaderProgram Use(ShaderRecipe recipe, ShaderVariant variant)
    {
        if (!_programs.TryGetValue((recipe, variant), out var program))
        {
            program = new(gl, state, recipe, variant with { IndexSamplers = indexSamplers, Dialect = gl.Dialect });
            _programs[(recipe, variant)] = program;
        }

        state.Use(program.Handle);
        return program;
    }

    public void DeleteAll()
    {
        foreach (var program in _programs.Values)
            gl.DeleteProgram(program.Handle);
        _programs.Clear();
    }
}
