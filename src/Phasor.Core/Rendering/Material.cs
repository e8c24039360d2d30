using System.Numerics;
using System.Runtime.InteropServices;

namespace Phasor.Rendering;

/// <summary>The value of one uniform.</summary>
/// <param name="Name">As the shader declares it.</param>
/// <param name="Components">1 for a <c>float</c>, up to 4 for a <c>vec4</c>.</param>
/// <param name="Value">The components; the unused ones are 0.</param>
public readonly record struct Uniform(string Name, int Components, Vector4 Value);

/// <summary>A shader and the values of its uniforms. It is plain data, which each renderer compiles for itself.</summary>
/// <param name="name">What messages call it.</param>
/// <param name="source">
/// GLSL 3.30 that defines <c>vec4 shade(vec4 color)</c>. It is given the tinted, premultiplied texel and returns the colour
/// to blend.
/// </param>
public sealed class Material(string name, string source)
{
    private readonly List<Uniform> _uniforms = [];

    /// <summary>What messages call it.</summary>
    public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    /// <summary>Its GLSL.</summary>
    public string Source { get; } = source ?? throw new ArgumentNullException(nameof(source));

    internal ReadOnlySpan<Uniform> Uniforms => CollectionsMarshal.AsSpan(_uniforms);

    /// <summary>Sets a <c>float</c> uniform.</summary>
    public Material Set(string uniform, float value) => Set(new(uniform, 1, new(value, 0, 0, 0)));

    /// <summary>Sets a <c>vec2</c> uniform.</summary>
    public Material Set(string uniform, Vector2 value) => Set(new(uniform, 2, new(value, 0, 0)));

    /// <summary>Sets a <c>vec3</c> uniform.</summary>
    public Material Set(string uniform, Vector3 value) => Set(new(uniform, 3, new(value, 0)));

    /// <summary>Sets a <c>vec4</c> uniform.</summary>
    public Material Set(string uniform, Vector4 value) => Set(new(uniform, 4, value));

    private Material Set(Uniform uniform)
    {
        int index = 0;
        while (index < _uniforms.Count && _uniforms[index].Name != uniform.Name)
            index++;

        if (index < _uniforms.Count)
            _uniforms[index] = uniform;
        else
            _uniforms.Add(uniform);
        return this;
    }
}
