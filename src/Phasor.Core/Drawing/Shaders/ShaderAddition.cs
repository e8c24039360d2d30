namespace Phasor;

/// <summary>
/// A named piece of the standard shader. Phasor's own tint, lighting and sampling are such pieces, and yours go in beside them.
/// </summary>
/// <param name="Name">What switches it off, and what <see cref="Before"/> calls it.</param>
public sealed record ShaderAddition(string Name)
{
    /// <summary>Other words that switch the addition off. Defaults to none.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>
    /// The addition whose statements this addition's own come before. By default they come first where they choose a texel, and last
    /// otherwise.
    /// </summary>
    public string? Before { get; init; }

    /// <summary>Declarations and functions of the vertex shader.</summary>
    public ShaderCode? VertexHeader { get; init; }

    /// <summary>Statements that may change <c>position</c>, in device pixels, and set varyings.</summary>
    public ShaderCode? Vertex { get; init; }

    /// <summary>Declarations and functions of the fragment shader.</summary>
    public ShaderCode? FragmentHeader { get; init; }

    /// <summary>Statements that may change <c>texCoord</c> before the texture is sampled.</summary>
    public ShaderCode? Coordinates { get; init; }

    /// <summary>Statements at the start of every sampling, which may change <c>at</c> or return a texel.</summary>
    public ShaderCode? Sampling { get; init; }

    /// <summary>Statements that may change <c>color</c>, which is premultiplied and starts as <c>texel</c>.</summary>
    public ShaderCode? Color { get; init; }

    /// <summary>Functions that come after <c>main</c>, where their macros can disturb nothing.</summary>
    internal ShaderCode? Footer { get; init; }

    /// <summary>What a draw must need for it to be put in, if anything.</summary>
    internal Rendering.DrawFeatures NeededFor { get; init; }

    internal IEnumerable<ShaderCode?> Parts => [VertexHeader, Vertex, FragmentHeader, Coordinates, Sampling, Color, Footer];
}
