using System.Runtime.InteropServices;

namespace Phasor.Rendering;

// Adds whole arrays of quads: those of emitters and blitters, and those that the GPU keeps.
public sealed partial class Batch
{
    // Waking a worker takes about as long as writing a block or two.
    private const int LeastBlocksToShare = 4;

    private QuadWorkers? _workers;

    /// <summary>Whether the renderer can draw a <see cref="SpriteBuffer"/> in the present state.</summary>
    internal bool CanAddSprites =>
        _device.Renderer.DrawsSpriteBuffers && Material?.Recipe.Vertex is null && !_commands.NeedsBackdrop(_state);

    /// <summary>Draws sprites that the GPU keeps, in a draw call of their own.</summary>
    internal void AddSprites(SpriteBuffer sprites, Texture texture, SpriteView view)
    {
        CloseCommand(SplitReasons.OwnVertices);
        uint slots = MakeRoom(texture.BaseFrame);
        view = view with { Words = view.Words with { W = slots } };
        _commands.Features |= DrawFeatures.Instanced | DrawFeatures.ClampToFrame | DrawFeatures.Mipmaps;
        _commands.Close(Written, SplitReasons.OwnVertices, MemoryMarshal.AsBytes(new ReadOnlySpan<SpriteView>(in view)), sprites);

        // The game may change them before the chunk is full.
        Flush(SplitReasons.OwnVertices);
    }

    /// <summary>Adds the items of a source that are in view.</summary>
    internal void AddQuads(QuadSource source)
    {
        int count = source.Count;

        // A source that is out of view must not end a draw call, so room is only made for an item that shows.
        int next = source.Write(0, count, default).Next;
        if (count - next >= LeastBlocksToShare * BatchChunk.MaxQuads)
            next = AddBlocks(source, next);
        while (next < count)
            next = source.Write(AddRun(source, next, count), count, default).Next;
    }

    /// <summary>Adds items while they fit in the chunk and have the first one's texture, and returns the index of the next.</summary>
    private int AddRun(QuadSource source, int from, int to)
    {
        var frame = source.FrameOf(from);
        uint slots = SlotsFor(frame);
        to = Math.Min(to, from + BatchChunk.MaxQuads - _quadCount);
        var written = source.Write(from, to, new(frame.Texture, slots, _vertices, _quadCount));
        _quadCount += written.Quads;
        _commands.Features |= written.Features;
        return written.Next;
    }

    /// <summary>Adds whole blocks, as far as they have one texture. The draw calls are the same whichever thread writes a block.</summary>
    private int AddBlocks(QuadSource source, int first)
    {
        // In an empty chunk the texture always gets the same slot.
        var frame = source.FrameOf(first);
        Flush(SplitReasons.ChunkFull);
        var room = new QuadRoom(frame.Texture, MakeRoom(frame), _vertices, 0);

        // A pipeline's hooks run at each flush, and might change the source.
        var workers = QuadWorkers.AreAvailable && Material?.Pipeline is null ? _workers ??= new() : null;
        workers?.Begin(source, first, room);
        try
        {
            int next = first;
            for (int index = 0; next == first + index * BatchChunk.MaxQuads && next + BatchChunk.MaxQuads <= source.Count; index++)
            {
                var block = workers?.Take(index);
                var written = block?.Written ?? source.Write(next, next + BatchChunk.MaxQuads, room);
                Submit(block?.Vertices ?? _vertices, written, frame);
                next = written.Next;
            }

            return next == source.Count ? next : source.Write(next, source.Count, default).Next;
        }
        finally
        {
            workers?.End();
        }
    }

    private void Submit(BatchVertex[] vertices, QuadsWritten written, Frame frame)
    {
        if (written.Quads == 0)
            return;

        MakeRoom(frame);
        _commands.Features |= written.Features;
        Want(_state);
        _commands.Submit(vertices.AsSpan(0, 4 * written.Quads), SplitReasons.ChunkFull);
    }
}
