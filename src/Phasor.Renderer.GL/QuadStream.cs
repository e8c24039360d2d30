using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>
/// Streams the batch's quads to the driver through a ring buffer. Each chunk goes to memory that no earlier draw uses, so
/// the copy never waits for the GPU, and the buffer is orphaned only when the ring wraps.
/// </summary>
internal sealed class QuadStream
{
    /// <summary>The attributes' names, by location.</summary>
    public static readonly string[] Attributes = ["inPosition", "inTexCoord", "inTint", "inFrame", "inSlots", "inTexId"];

    private const int VerticesPerQuad = 4;
    private const int IndicesPerQuad = 6;

    private static readonly int RingQuads = 8 * BatchChunk.MaxQuads;
    private static readonly int BytesPerQuad = VerticesPerQuad * Unsafe.SizeOf<BatchVertex>();

    private readonly GLApi _gl;
    private readonly uint _array;
    private readonly uint _vertexBuffer;
    private readonly uint _indexBuffer;
    private int _nextQuad;

    public QuadStream(GLApi gl)
    {
        _gl = gl;
        _array = gl.CreateVertexArray();
        _vertexBuffer = gl.CreateBuffer();
        _indexBuffer = gl.CreateBuffer();
        Bind();
        gl.BindBuffer(GLConstants.ElementArrayBuffer, _indexBuffer);
        gl.BufferData(GLConstants.ElementArrayBuffer, MemoryMarshal.AsBytes<int>(RingIndices()), GLConstants.StaticDraw);
        gl.BufferData(GLConstants.ArrayBuffer, RingQuads * BytesPerQuad, GLConstants.StreamDraw);

        // These follow the fields of BatchVertex.
        int stride = Unsafe.SizeOf<BatchVertex>();
        gl.VertexAttribPointer(0, 2, GLConstants.Float, normalized: false, stride, 0);
        gl.VertexAttribPointer(1, 2, GLConstants.Float, normalized: false, stride, 8);
        gl.VertexAttribPointer(2, 4, GLConstants.UnsignedByte, normalized: true, stride, 16);
        gl.VertexAttribPointer(3, 4, GLConstants.UnsignedShort, normalized: false, stride, 20);
        gl.VertexAttribIPointer(4, 4, GLConstants.UnsignedByte, stride, 28);
        gl.VertexAttribPointer(5, 1, GLConstants.UnsignedByte, normalized: false, stride, 28);
        for (int location = 0; location < Attributes.Length; location++)
            gl.EnableVertexAttribArray(location);
    }

    public void Bind()
    {
        _gl.BindVertexArray(_array);
        _gl.BindBuffer(GLConstants.ArrayBuffer, _vertexBuffer);
    }

    /// <summary>Copies a chunk's vertices in, and returns the position of its first quad in the ring.</summary>
    public int Append(ReadOnlySpan<BatchVertex> vertices)
    {
        if (vertices.IsEmpty)
            return 0;

        int quads = vertices.Length / VerticesPerQuad;
        int first = _nextQuad + quads <= RingQuads ? _nextQuad : 0;
        _gl.StreamVertices(first * BytesPerQuad, MemoryMarshal.AsBytes(vertices));
        _nextQuad = first + quads;
        return first;
    }

    public void Draw(int firstQuad, int quadCount) =>
        _gl.DrawElements(quadCount * IndicesPerQuad, firstQuad * IndicesPerQuad * sizeof(int));

    public void Delete()
    {
        _gl.DeleteVertexArray(_array);
        _gl.DeleteBuffer(_vertexBuffer);
        _gl.DeleteBuffer(_indexBuffer);
    }

    // OpenGL ES 3.0 has no base vertex, so the indices cover the whole ring, and a draw starts at an offset into them.
    private static int[] RingIndices()
    {
        int[] indices = new int[RingQuads * IndicesPerQuad];
        for (int at = 0, corner = 0; at < indices.Length; at += IndicesPerQuad, corner += VerticesPerQuad)
        {
            indices[at] = corner;
            indices[at + 1] = corner + 1;
            indices[at + 2] = corner + 2;
            indices[at + 3] = corner + 2;
            indices[at + 4] = corner + 1;
            indices[at + 5] = corner + 3;
        }

        return indices;
    }
}
