using System.Numerics;

namespace Phasor.Rendering;

/// <summary>One form of a shader. A draw gets the smallest that will do, because a driver may pay for all that a shader has.</summary>
/// <param name="Samplers">How many textures its quads choose from.</param>
/// <param name="Features">What its quads may need.</param>
/// <param name="Lights">The most lights.</param>
/// <param name="IndexSamplers">Whether the driver can pick a sampler by a number that differs between the quads of a draw.</param>
public readonly record struct ShaderVariant(int Samplers, DrawFeatures Features, int Lights, bool IndexSamplers = false)
{
    /// <summary>The version of GLSL to write. Defaults to the desktop's.</summary>
    public GlslDialect Dialect { get; init; }

    /// <summary>
    /// The exact number of lights, written out in place of a loop; or 0. A software driver is slow to index an array by a variable.
    /// </summary>
    public int UnrolledLights { get; init; }

    /// <summary>Whether cones and self-shadows are left out, because no light or quad has one.</summary>
    public bool HasPlainLights { get; init; }
}

/// <summary>A shader from which a renderer has each variant's GLSL. Two that are made of the same are equal, and share programs.</summary>
public sealed class ShaderRecipe : IEquatable<ShaderRecipe>
{
    private readonly (ShaderConfig Config, bool IsSingleTexture) _madeOf;
    private readonly string _key;
    private readonly int _hash;
    private readonly DrawFeatures _featuresThatCount;

    internal ShaderRecipe(string name, ShaderConfig config, bool isSingleTexture = false)
    {
        Name = name;
        Vertex = config.Vertex;
        Attributes = [.. config.Attributes];
        Topology = config.Topology ?? Topology.Triangles;
        Fragment = config.Fragment is { } code && Glsl.Defines(code, "main") ? code : null;
        Own = [.. config.Additions, .. Fragment is null && config.Fragment is { } shade ? [AdditionOf(shade)] : (ShaderAddition[])[]];
        Check(config);

        bool IsOn(ShaderAddition addition) => !config.Without.Contains(addition.Name) && !addition.Tags.Intersect(config.Without).Any();
        Own = [.. Own.Where(IsOn)];
        Standard = [.. StandardAdditions.All.Where(IsOn)];
        _featuresThatCount = Fragment is not null ? default : Standard.Aggregate(DrawFeatures.None, (all, part) => all | part.NeededFor);

        ShaderCode?[] parts = [Vertex, Fragment, .. Own.SelectMany(addition => addition.Parts)];
        _madeOf = (config, isSingleTexture);
        Parts = parts;
        Uniforms = [.. parts.OfType<ShaderCode>().SelectMany(Glsl.UniformsOf)];
        ExpectsPhasersLights = Fragment is not null && PhaserGlsl.ExpectsPhasersLights(Fragment.Text);
        var samplers = Uniforms.FirstOrDefault(uniform => uniform.Name == "uMainSampler" && Fragment is not null);
        MaxTextures = isSingleTexture ? 1 : Math.Min(samplers?.Length ?? Batch.MaxTextures, Batch.MaxTextures);
        VertexSize = Attributes.Sum(attribute => attribute.Size);
        MovesVertices = Vertex is not null
            || Own.Any(addition => addition.Vertex?.Text.Contains("position", StringComparison.Ordinal) == true);

        _key = string.Join('\0', parts.Select(part => part?.Text).Concat(Own.Select(addition => $"{addition.Name}<{addition.Before}"))
            .Concat(Standard.Select(addition => addition.Name)).Append($"{string.Concat(Attributes)}{Topology}{MaxTextures}"));
        _hash = _key.GetHashCode(StringComparison.Ordinal);
    }

    /// <summary>The shader of everything that has no other.</summary>
    public static ShaderRecipe Default { get; } = new("standard", new());

    /// <summary>What messages call the shader.</summary>
    public string Name { get; }

    /// <summary>The shader's own vertex attributes, if it has any.</summary>
    public IReadOnlyList<VertexField> Attributes { get; }

    /// <summary>The bytes in one of the shader's own vertices, or 0.</summary>
    public int VertexSize { get; }

    /// <summary>What the shader's own vertices make.</summary>
    public Topology Topology { get; }

    /// <summary>Whether the recipe's vertex shader may put a quad elsewhere than the batch has it.</summary>
    public bool MovesVertices { get; }

    internal ShaderCode?[] Parts { get; }

    internal int MaxTextures { get; }

    internal UniformDeclaration[] Uniforms { get; }

    internal bool ExpectsPhasersLights { get; }

    internal ShaderCode? Vertex { get; }

    /// <summary>The whole fragment shader, if it has one.</summary>
    internal ShaderCode? Fragment { get; }

    internal ShaderAddition[] Own { get; }

    internal ShaderAddition[] Standard { get; }

    /// <summary>The variant that serves a draw.</summary>
    /// <param name="textures">How many the draw has.</param>
    /// <param name="freeUnits">How many samplers the driver has room for, once the shader's other textures have theirs.</param>
    /// <param name="features">What the draw needs.</param>
    /// <param name="lights">The most lights.</param>
    public ShaderVariant VariantFor(int textures, int freeUnits, DrawFeatures features, int lights)
    {
        features = (features & DrawFeatures.Wrap) != 0 ? features | DrawFeatures.ClampToFrame : features;
        int samplers = Math.Clamp((int)BitOperations.RoundUpToPowerOf2((uint)textures), 1, Math.Max(1, freeUnits));
        return new(samplers, features & (_featuresThatCount | DrawFeatures.Instanced), (features & DrawFeatures.Lit) != 0 ? lights : 1);
    }

    /// <summary>Writes a variant's two shaders.</summary>
    public (ShaderText Vertex, ShaderText Fragment) Assemble(ShaderVariant variant) =>
        (ShaderAssembler.Vertex(this, variant), ShaderAssembler.Fragment(this, variant));

    /// <inheritdoc/>
    public bool Equals(ShaderRecipe? other) => ReferenceEquals(this, other) || (_hash == other?._hash && _key == other._key);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ShaderRecipe);

    /// <inheritdoc/>
    public override int GetHashCode() => _hash;

    /// <summary>The same again, from its parts' texts as they are now.</summary>
    internal ShaderRecipe Remake() => new(Name, _madeOf.Config, _madeOf.IsSingleTexture);

    private ShaderAddition AdditionOf(ShaderCode code) => Glsl.Defines(code, "shade")
        ? new("shade") { FragmentHeader = "vec4 shade(vec4 color);", Color = "color = shade(color);", Footer = code }
        : throw new PhasorException(
            $"Shader \"{Name}\" ({code}) defines neither void main() nor vec4 shade(vec4 color)."
            + (code.Text.Contains('{') ? "" : " If that is the key of a loaded shader, pass Cache.Shaders[key]."));

    private void Check(ShaderConfig config)
    {
        if (Vertex is not null && Fragment is null)
            throw new ArgumentException($"Shader \"{Name}\" has a vertex shader, so its fragment shader must define main.", nameof(config));
        if (Attributes.Count > 0 && Vertex is null)
            throw new ArgumentException($"Shader \"{Name}\" has attributes of its own, so it needs a vertex shader.", nameof(config));

        bool HasNoPlace(ShaderAddition addition) => (Vertex is not null && (addition.VertexHeader ?? addition.Vertex) is not null)
            || (Fragment is not null
                && (addition.FragmentHeader ?? addition.Coordinates ?? addition.Sampling ?? addition.Color) is not null);
        if (Own.FirstOrDefault(HasNoPlace) is { } homeless)
            throw new ArgumentException(
                $"Shader \"{Name}\" defines main, so it has no place for the addition \"{homeless.Name}\". Define shade instead.",
                nameof(config));

        string[] names = [.. StandardAdditions.All.Concat(Own).Select(addition => addition.Name)];
        string[] words = [.. names.Union(StandardAdditions.All.Concat(Own).SelectMany(addition => addition.Tags))];
        var strangers = config.Without.Except(words).Concat(Own.Select(addition => addition.Before).Except(names));
        if (strangers.FirstOrDefault(word => word is not null) is { } unknown)
            throw new ArgumentException(
                $"Shader \"{Name}\" has no addition \"{unknown}\". It has: {string.Join(", ", words)}.", nameof(config));
    }
}
