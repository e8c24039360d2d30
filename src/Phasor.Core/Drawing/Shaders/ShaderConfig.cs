using Phasor.Rendering;

namespace Phasor;

/// <summary>What a shader is made of. With nothing set it is the standard one.</summary>
public record ShaderConfig
{
    /// <summary>
    /// GLSL that defines <c>vec4 shade(vec4 color)</c>, which is given the finished, premultiplied colour and returns another. Or,
    /// if it defines <c>main</c>, the whole fragment shader.
    /// </summary>
    public ShaderCode? Fragment { get; init; }

    /// <summary>The whole vertex shader. It needs a whole <see cref="Fragment"/> shader to go with it.</summary>
    public ShaderCode? Vertex { get; init; }

    /// <summary>Your own pieces of the standard shader. Defaults to none.</summary>
    public IReadOnlyList<ShaderAddition> Additions { get; init; } = [];

    /// <summary>The names or tags of the additions to leave out. Defaults to none.</summary>
    public IReadOnlyList<string> Without { get; init; } = [];

    /// <summary>
    /// The shader's own vertex attributes, for <see cref="Batch.AddVertices"/>. It then needs a <see cref="Vertex"/> shader. Defaults to
    /// none.
    /// </summary>
    public IReadOnlyList<VertexField> Attributes { get; init; } = [];

    /// <summary>What the shader's own vertices make. Defaults to triangles, and in a rope pipeline to a strip of them.</summary>
    public Topology? Topology { get; init; }
}
