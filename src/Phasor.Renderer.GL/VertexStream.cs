using Phasor.Platform;
using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>
/// Carries chunks of vertices to the driver through a ring buffer. Each chunk goes to memory that no earlier draw uses, so
/// the copy never waits for the GPU, and the buffer is given up for a new one only when the ring wraps.
/// </summary>
internal sealed unsafe class VertexStream
{
    /// <summary>By their locations.</summary>
    public static readonly string[] Attributes = ["inPosition", "inTexCoord", "inTint", "inFrame", "inSlots", "inTexId"];

    private const int IndicesPerQuad = 6;

    private static readonly int RingVertices = 8 * BatchChunk.MaxQuads * 4;

    private readonly Gl _gl;
    private readonly uint _array, _vertexBuffer, _indexBuffer;
    private int _nextVertex;

    public VertexStream(Gl gl)
    {
        _gl = gl;
        _array = gl.GenVertexArray();
        _vertexBuffer = gl.GenBuffer();
        _indexBuffer = gl.GenBuffer();
        gl.BindVertexArray(_array);
        gl.BindBuffer(BufferTargetARB.ElementArrayBuffer, _indexBuffer);
        gl.BufferData<ushort>(BufferTargetARB.ElementArrayBuffer, QuadIndices(), BufferUsageARB.StaticDraw);
        gl.BindBuffer(BufferTargetARB.ArrayBuffer, _vertexBuffer);
        gl.BufferData(BufferTargetARB.ArrayBuffer, (nuint)(RingVertices * sizeof(BatchVertex)), null, BufferUsageARB.StreamDraw);

        // These follow the fields of BatchVertex.
        uint stride = (uint)sizeof(BatchVertex);
        gl.VertexAttribPointer(0, 2, VertexAttribPointerType.Float, false, stride, (void*)0);
        gl.VertexAttribPointer(1, 2, VertexAttribPointerType.Float, false, stride, (void*)8);
        gl.VertexAttribPointer(2, 4, VertexAttribPointerType.UnsignedByte, true, stride, (void*)16);
        gl.VertexAttribPointer(3, 4, VertexAttribPointerType.UnsignedShort, false, stride, (void*)20);
        gl.VertexAttribIPointer(4, 4, VertexAttribIType.UnsignedByte, stride, (void*)28);
        gl.VertexAttribPointer(5, 1, VertexAttribPointerType.UnsignedByte, false, stride, (void*)28);
        for (uint location = 0; location < Attributes.Length; location++)
            gl.EnableVertexAttribArray(location);
    }

    public void Bind()
    {
        _gl.BindVertexArray(_array);
        _gl.BindBuffer(BufferTargetARB.ArrayBuffer, _vertexBuffer);
    }

    /// <summary>Copies a chunk's vertices in, and returns the number that the first of them has in the ring.</summary>
    public int Append(ReadOnlySpan<BatchVertex> vertices)
    {
        if (vertices.IsEmpty)
            return 0;

        var access = MapBufferAccessMask.WriteBit | MapBufferAccessMask.InvalidateRangeBit | MapBufferAccessMask.UnsynchronizedBit;
        if (_nextVertex + vertices.Length > RingVertices)
        {
            _nextVertex = 0;
            access = MapBufferAccessMask.WriteBit | MapBufferAccessMask.InvalidateBufferBit;
        }

        int first = _nextVertex;
        void* memory = _gl.MapBufferRange(BufferTargetARB.ArrayBuffer, first * sizeof(BatchVertex),
            (nuint)(vertices.Length * sizeof(BatchVertex)), access);
        if (memory is null)
            throw new PlatformException($"The graphics driver would not take the frame's vertices ({_gl.GetError()}).");

        // A driver may lose mapped memory, as when the display's mode changes.
        vertices.CopyTo(new Span<BatchVertex>(memory, vertices.Length));
        if (!_gl.UnmapBuffer(BufferTargetARB.ArrayBuffer))
            _gl.BufferSubData(BufferTargetARB.ArrayBuffer, first * sizeof(BatchVertex), vertices);
        _nextVertex += vertices.Length;
        return first;
    }

    public void Draw(int baseVertex, int firstQuad, int quadCount) => _gl.DrawElementsBaseVertex(
        PrimitiveType.Triangles, (uint)(quadCount * IndicesPerQuad), DrawElementsType.UnsignedShort, null, baseVertex + firstQuad * 4);

    public void Delete()
    {
        _gl.DeleteVertexArray(_array);
        _gl.DeleteBuffer(_vertexBuffer);
        _gl.DeleteBuffer(_indexBuffer);
    }

    private static ushort[] QuadIndices()
    {
        ReadOnlySpan<ushort> corners = [0, 1, 2, 2, 1, 3];
        var indices = new ushort[BatchChunk.MaxQuads * IndicesPerQuad];
        for (int i = 0; i < indices.Length; i++)
            indices[i] = (ushort)(i / IndicesPerQuad * 4 + corners[i % IndicesPerQuad]);
        return indices;
    }
}
