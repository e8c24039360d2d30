namespace Phasor.Rendering;

/// <summary>The uniforms of a command's material, as they were when its quads were added.</summary>
public readonly ref struct UniformValues
{
    private readonly ReadOnlySpan<int> _words;

    internal UniformValues(ReadOnlySpan<UniformDeclaration> declarations, ReadOnlySpan<int> words, ReadOnlySpan<Texture?> textures)
    {
        Declarations = declarations;
        Textures = textures;
        _words = words;
    }

    /// <summary>The declaration of each of the uniforms.</summary>
    public ReadOnlySpan<UniformDeclaration> Declarations { get; }

    /// <summary>The textures of all the uniforms that are samplers, in order. One that has not been set is null.</summary>
    public ReadOnlySpan<Texture?> Textures { get; }

    /// <summary>The numbers of a uniform that is no sampler, with a float as its bits. There are none if it has not been set.</summary>
    public ReadOnlySpan<int> NumbersOf(UniformDeclaration uniform) =>
        _words.Slice(uniform.FirstWord + 1, _words[uniform.FirstWord] * uniform.Components);
}
