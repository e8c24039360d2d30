namespace Phasor.Rendering;

/// <summary>Vertices and the commands that draw them, in order. The memory is reused once the renderer returns.</summary>
public readonly ref struct BatchChunk
{
    /// <summary>The most quads in one chunk. Their vertices fit in a core's cache, and 16-bit indices reach them all.</summary>
    public static int MaxQuads => 4096;

    private readonly CommandList _list;

    internal BatchChunk(ReadOnlySpan<BatchVertex> vertices, CommandList list, float time)
    {
        Vertices = vertices;
        _list = list;
        Time = time;
    }

    /// <summary>Four for each quad.</summary>
    public ReadOnlySpan<BatchVertex> Vertices { get; }

    /// <summary>What to do with them.</summary>
    public ReadOnlySpan<DrawCommand> Commands => _list.Commands;

    /// <summary>The game's time in seconds, for shaders. It starts again from 0 at 7,100.</summary>
    public float Time { get; }

    /// <summary>A command's textures, by <see cref="BatchVertex.TextureSlot"/>.</summary>
    public ReadOnlySpan<Texture> TexturesOf(in DrawCommand command) => _list.Textures[command.Textures]!;

    /// <summary>The uniforms of a command's material, as they were when its quads were added.</summary>
    public UniformValues UniformsOf(in DrawCommand command) =>
        new(command.Material?.Values.Layout.All, _list.Words[command.Uniforms], _list.Textures[command.UniformTextures]);

    /// <summary>The vertices of a command whose material has attributes of its own. It then has no quads.</summary>
    public ReadOnlySpan<byte> OwnVerticesOf(in DrawCommand command) => _list.Bytes[command.OwnVertices];
}
