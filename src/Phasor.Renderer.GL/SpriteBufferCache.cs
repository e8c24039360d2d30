using System.Runtime.CompilerServices;
using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>The GPU copy of each <see cref="SpriteBuffer"/> that is being drawn. One that is no longer drawn is deleted.</summary>
internal sealed class SpriteBufferCache(GLApi gl)
{
    private const int FramesToKeep = 300, WordsPerAttribute = 4;

    private readonly ConditionalWeakTable<SpriteBuffer, Copy> _bySource = [];
    private readonly List<Copy> _copies = [];

    /// <summary>Draws the sprites with the program in use. It leaves their vertex array bound.</summary>
    public void Draw(SpriteBuffer sprites)
    {
        if (!_bySource.TryGetValue(sprites, out var copy) || copy.IdleFrames > FramesToKeep)
        {
            copy = MakeCopy();
            _bySource.AddOrUpdate(sprites, copy);
        }

        gl.BindVertexArray(copy.Array);
        if (copy.Version != sprites.Version)
            Upload(copy, sprites);
        copy.IdleFrames = 0;
        gl.DrawArraysInstanced(GLConstants.TriangleStrip, 4, sprites.Count);
    }

    public void DeleteUnused()
    {
        for (int i = _copies.Count - 1; i >= 0; i--)
        {
            if (++_copies[i].IdleFrames <= FramesToKeep)
                continue;
            Delete(_copies[i]);
            _copies.RemoveAt(i);
        }
    }

    public void DeleteAll() => _copies.ForEach(Delete);

    private void Delete(Copy copy)
    {
        gl.DeleteVertexArray(copy.Array);
        gl.DeleteBuffer(copy.Buffer);
    }

    private Copy MakeCopy()
    {
        var copy = new Copy(gl.CreateVertexArray(), gl.CreateBuffer());
        _copies.Add(copy);
        gl.BindVertexArray(copy.Array);
        gl.BindBuffer(GLConstants.ArrayBuffer, copy.Buffer);
        for (int location = 0; location < SpriteBuffer.Attributes.Count; location++)
        {
            int offset = location * WordsPerAttribute * sizeof(uint);
            gl.VertexAttribIPointer(location, WordsPerAttribute, GLConstants.UnsignedInt, SpriteBuffer.Stride, offset);
            gl.VertexAttribDivisor(location, 1);
            gl.EnableVertexAttribArray(location);
        }

        return copy;
    }

    private void Upload(Copy copy, SpriteBuffer sprites)
    {
        gl.BindBuffer(GLConstants.ArrayBuffer, copy.Buffer);
        if (copy.Size != sprites.Bytes.Length)
        {
            gl.BufferData(GLConstants.ArrayBuffer, sprites.Bytes, GLConstants.StaticDraw);
        }
        else
        {
            var (offset, length) = sprites.FindChange(copy.Version, 0);
            for (; length > 0; (offset, length) = sprites.FindChange(copy.Version, offset + length))
                gl.BufferSubData(offset, sprites.Bytes.Slice(offset, length));
        }

        copy.Size = sprites.Bytes.Length;
        copy.Version = sprites.Version;
    }

    private sealed class Copy(uint array, uint buffer)
    {
        public uint Array => array;

        public uint Buffer => buffer;

        public int Size { get; set; }

        public int Version { get; set; }

        public int IdleFrames { get; set; }
    }
}
