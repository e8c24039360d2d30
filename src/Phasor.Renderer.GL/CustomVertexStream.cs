using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>Draws the vertices of a shader that has custom attributes. It leaves its own vertex array bound.</summary>
internal sealed class CustomVertexStream(GLApi gl)
{
    private readonly uint _array = gl.CreateVertexArray();
    private readonly uint _buffer = gl.CreateBuffer();

    public void Draw(ShaderRecipe recipe, ReadOnlySpan<byte> vertices)
    {
        gl.BindVertexArray(_array);
        gl.BindBuffer(GLConstants.ArrayBuffer, _buffer);
        gl.BufferData(GLConstants.ArrayBuffer, vertices, GLConstants.StreamDraw);
        int offset = 0;
        for (int i = 0; i < recipe.Attributes.Count; i++)
        {
            var attribute = recipe.Attributes[i];
            if (attribute.Type == VertexFieldType.Color)
                gl.VertexAttribPointer(i, 4, GLConstants.UnsignedByte, normalized: true, recipe.VertexSize, offset);
            else
                gl.VertexAttribPointer(i, attribute.Size / sizeof(float), GLConstants.Float, normalized: false, recipe.VertexSize, offset);
            gl.EnableVertexAttribArray(i);
            offset += attribute.Size;
        }

        gl.DrawArrays(PrimitiveOf(recipe.Topology), vertices.Length / recipe.VertexSize);
        for (int i = 0; i < recipe.Attributes.Count; i++)
            gl.DisableVertexAttribArray(i);
    }

    public void Delete()
    {
        gl.DeleteVertexArray(_array);
        gl.DeleteBuffer(_buffer);
    }

    private static uint PrimitiveOf(Topology topology) => topology switch
    {
        Topology.TriangleStrip => GLConstants.TriangleStrip,
        Topology.TriangleFan => GLConstants.TriangleFan,
        Topology.Lines => GLConstants.Lines,
        Topology.LineStrip => GLConstants.LineStrip,
        Topology.Points => GLConstants.Points,
        _ => GLConstants.Triangles,
    };
}
