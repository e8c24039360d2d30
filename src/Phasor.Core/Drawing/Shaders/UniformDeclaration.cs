namespace Phasor.Rendering;

/// <summary>What the numbers of a uniform are.</summary>
public enum UniformKind
{
    /// <summary>A <c>float</c> or a <c>vec</c>.</summary>
    Float,

    /// <summary>An <c>int</c> or an <c>ivec</c>.</summary>
    Int,

    /// <summary>A <c>uint</c> or a <c>uvec</c>.</summary>
    UInt,

    /// <summary>A <c>bool</c> or a <c>bvec</c>, as 0 or 1.</summary>
    Bool,

    /// <summary>A <c>mat2</c>, <c>mat3x2</c>, <c>mat3</c> or <c>mat4</c>, column by column.</summary>
    Matrix,

    /// <summary>A <c>sampler2D</c>.</summary>
    Texture,
}

/// <summary>A uniform as a shader declares it.</summary>
public sealed record UniformDeclaration
{
    private static readonly string[] Supplied =
    [
        "uMainSampler", "uNormSampler", "uTexels", "uResolution", "uTime", "uProjectionMatrix", "uDeviceToWorld", "uAmbientLightColor",
        "uSelfShadow", "uLightCount", "uLightPlace", "uLightColor", "uLightCone", "uShadowMap",
    ];

    private UniformDeclaration(string name, string type, int length, UniformKind kind, int components)
    {
        Name = name;
        Type = type;
        Length = length;
        Kind = kind;
        Components = components;
    }

    /// <summary>The uniform's name. A member of a struct has its whole path.</summary>
    public string Name { get; }

    /// <summary>The uniform's type in GLSL.</summary>
    public string Type { get; }

    /// <summary>How many elements the uniform has, which is 1 unless it is an array.</summary>
    public int Length { get; }

    /// <summary>What the uniform's numbers are.</summary>
    public UniformKind Kind { get; }

    /// <summary>How many numbers an element of the uniform has.</summary>
    public int Components { get; }

    /// <summary>Where its count lies among a set's words. Its numbers follow.</summary>
    internal int FirstWord { get; init; }

    internal int FirstTexture { get; init; }

    internal int WordCount => 1 + (Kind == UniformKind.Texture ? 0 : Length * Components);

    internal int TextureCount => Kind == UniformKind.Texture ? Length : 0;

    /// <inheritdoc/>
    public override string ToString() => Length > 1 ? $"{Type} {Name}[{Length}]" : $"{Type} {Name}";

    /// <summary>Whether the renderer sets the uniform of a name.</summary>
    internal static bool IsSupplied(string name) => Supplied.Contains(name);

    internal static UniformDeclaration? Of(string name, string type, int length) => type switch
    {
        "float" => new(name, type, length, UniformKind.Float, 1),
        "int" => new(name, type, length, UniformKind.Int, 1),
        "uint" => new(name, type, length, UniformKind.UInt, 1),
        "bool" => new(name, type, length, UniformKind.Bool, 1),
        "sampler2D" => new(name, type, length, UniformKind.Texture, 1),
        "mat3x2" => new(name, type, length, UniformKind.Matrix, 6),
        ['m', 'a', 't', >= '2' and <= '4' and var side] => new(name, type, length, UniformKind.Matrix, (side - '0') * (side - '0')),
        ['v', 'e', 'c', >= '2' and <= '4' and var size] => new(name, type, length, UniformKind.Float, size - '0'),
        ['i' or 'u' or 'b', 'v', 'e', 'c', >= '2' and <= '4' and var size] =>
            new(name, type, length, type[0] == 'i' ? UniformKind.Int : type[0] == 'u' ? UniformKind.UInt : UniformKind.Bool, size - '0'),
        _ => null,
    };
}
