using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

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

    /// <summary>The chunk's vertices, four for each quad.</summary>
    public ReadOnlySpan<BatchVertex> Vertices { get; }

    /// <summary>The commands that draw the chunk's vertices.</summary>
    public ReadOnlySpan<DrawCommand> Commands => _list.Commands;

    /// <summary>The game's time in seconds, for shaders. It starts again from 0 at 7,100.</summary>
    public float Time { get; }

    /// <summary>A command's textures, by <see cref="BatchVertex.TextureSlot"/>.</summary>
    public ReadOnlySpan<Texture> TexturesOf(in DrawCommand command) => _list.Textures[command.Textures]!;

    /// <summary>The texture slots, as bits, that have mipmaps and that a command shows below half their size.</summary>
    public int FindMinified(in DrawCommand command)
    {
        var textures = TexturesOf(command);
        int candidates = 0;
        for (int slot = 0; slot < textures.Length && (command.Features & DrawFeatures.Mipmaps) != 0; slot++)
            candidates |= textures[slot].MipmapCount > 0 ? 1 << slot : 0;
        if (command.Sprites is not null)
            return candidates;

        // Each vertex starts with its position and its texel. A little over 2 keeps art that is drawn at just half its size sharp.
        var vertices = Vertices.Slice(4 * command.FirstQuad, 4 * command.QuadCount);
        var halves = MemoryMarshal.Cast<BatchVertex, Vector128<float>>(vertices);
        var weights = Vector128.Create(-4.1f, -4.1f, 1, 1);
        int found = 0;
        for (int at = 0; at + 4 < halves.Length && (found & candidates) != candidates; at += 8)
        {
            var across = halves[at + 2] - halves[at];
            var down = halves[at + 4] - halves[at];
            if (Vector128.Dot(across * across, weights) > 0 || Vector128.Dot(down * down, weights) > 0)
                found |= 1 << vertices[at / 2].TextureSlot | 1 << vertices[at / 2].NormalSlot >> 1;
        }

        return found & candidates;
    }

    /// <summary>The uniforms of a command's material, as they were when its quads were added.</summary>
    public UniformValues UniformsOf(in DrawCommand command) =>
        new(command.Material?.Values.Layout.All, _list.Words[command.Uniforms], _list.Textures[command.UniformTextures]);

    /// <summary>The vertices of a command whose material has attributes of its own. It then has no quads.</summary>
    /// <remarks>For a command with <see cref="DrawCommand.Sprites"/>, these are the vectors of its <c>uSpriteView</c>.</remarks>
    public ReadOnlySpan<byte> OwnVerticesOf(in DrawCommand command) => _list.Bytes[command.OwnVertices];
}
