namespace Phasor.Rendering;

/// <summary>Vertices and the commands that draw them, in order. The memory is reused once the renderer returns.</summary>
public readonly ref struct BatchChunk
{
    /// <summary>The most quads in one chunk. Their vertices fit in a core's cache, and 16-bit indices reach them all.</summary>
    public const int MaxQuads = 4096;

    private readonly ReadOnlySpan<Texture> _textures;
    private readonly ReadOnlySpan<Uniform> _uniforms;

    internal BatchChunk(
        ReadOnlySpan<BatchVertex> vertices, ReadOnlySpan<DrawCommand> commands, ReadOnlySpan<Texture> textures,
            ReadOnlySpan<Uniform> uniforms)
    {
        Vertices = vertices;
        Commands = commands;
        _textures = textures;
        _uniforms = uniforms;
    }

    /// <summary>Four for each quad.</summary>
    public ReadOnlySpan<BatchVertex> Vertices { get; }

    /// <summary>What to do with them.</summary>
    public ReadOnlySpan<DrawCommand> Commands { get; }

    /// <summary>A command's textures, by <see cref="BatchVertex.TextureSlot"/>.</summary>
    public ReadOnlySpan<Texture> TexturesOf(in DrawCommand command) => _textures[command.Textures];

    /// <summary>The uniforms of a command's material, as they were when its quads were added.</summary>
    public ReadOnlySpan<Uniform> UniformsOf(in DrawCommand command) => _uniforms[command.Uniforms];
}
