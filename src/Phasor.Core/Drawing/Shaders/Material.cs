namespace Phasor.Rendering;

/// <summary>A shader and the values of its uniforms. It is plain data, which each renderer compiles for itself.</summary>
public sealed class Material
{
    /// <summary>Makes a material from a fragment shader, as <see cref="ShaderConfig.Fragment"/> takes it.</summary>
    public Material(string name, ShaderCode fragment) : this(name, new ShaderConfig { Fragment = fragment })
    {
    }

    /// <summary>Makes a material from any shader.</summary>
    /// <param name="name">What messages call it.</param>
    /// <param name="config">What it is made of.</param>
    public Material(string name, ShaderConfig config) : this(new ShaderRecipe(name, config))
    {
    }

    internal Material(ShaderRecipe recipe, UniformSet? shared = null, IFlushListener? pipeline = null)
    {
        Recipe = recipe;
        Values = shared ?? new(new(recipe.Name, recipe.Uniforms));
        Pipeline = pipeline;
        foreach (var part in recipe.Parts)
            part?.AddUser(this);
    }

    /// <summary>The recipe from which a renderer compiles the material's shader.</summary>
    public ShaderRecipe Recipe { get; internal set; }

    /// <summary>The uniforms that can be set.</summary>
    public IReadOnlyList<UniformDeclaration> Uniforms => Values.Layout.All;

    internal UniformSet Values { get; }

    internal IFlushListener? Pipeline { get; }

    /// <summary>Sets a uniform.</summary>
    /// <exception cref="ArgumentException">There is none of that name and type. The message lists those that there are.</exception>
    public Material SetUniform(string name, scoped UniformValue value)
    {
        Values.Set(name, value);
        return this;
    }

    internal void SetIfDeclared(string name, scoped UniformValue value)
    {
        if (Values.Layout.Find(name) is not null)
            Values.Set(name, value);
    }

    /// <summary>Sets as many of some numbers as a uniform has room for, since ported shaders often shorten a vector.</summary>
    internal void SetWhatFits(string name, params ReadOnlySpan<float> numbers)
    {
        if (Values.Layout.Find(name) is { Kind: UniformKind.Float } uniform && uniform.Components <= numbers.Length)
            Values.Set(name, numbers[..uniform.Components]);
    }

    /// <summary>Compiles it now, so that a mistake throws at the call that made it.</summary>
    internal Material CompiledBy(GameRenderer renderer)
    {
        renderer.Compile(Recipe);
        return this;
    }
}
