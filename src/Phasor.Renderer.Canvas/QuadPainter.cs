namespace Phasor.Renderer.Canvas;

/// <summary>Executes a draw command, quad by quad and in order.</summary>
internal sealed class QuadPainter : IDisposable
{
    private readonly SurfaceCache _surfaces;
    private readonly Brush _brush = new();
    private readonly TriangleBatch _triangles;

    public QuadPainter(SurfaceCache surfaces)
    {
        _surfaces = surfaces;
        _triangles = new(_brush);
    }

    public void Paint(Surface target, in DrawCommand command, ReadOnlySpan<BatchVertex> vertices, ReadOnlySpan<Texture> textures)
    {
        var canvas = target.Canvas;
        var scissor = command.Scissor;
        bool mayBeLinear = (command.Features & DrawFeatures.SmoothPixels) == 0;
        _brush.SetBlend(command, target.IsOpaque);
        target.IsOpaque &= Blenders.KeepsOpaque(command.Blend);

        Span<BatchVertex> quad = stackalloc BatchVertex[4];
        canvas.Save();
        canvas.ClipRect(SKRect.Create(scissor.X, scissor.Y, scissor.Width, scissor.Height));
        for (; !vertices.IsEmpty; vertices = vertices[4..])
        {
            var texture = textures[vertices[0].TextureSlot];
            bool isLinear = mayBeLinear && texture.Filter == TextureFilter.Linear;
            if (StyleOf(vertices[0], _surfaces.Get(texture), isLinear) is not { } style)
                continue;

            vertices[..4].CopyTo(quad);
            int mipmaps = style.Source is not null && (command.Features & DrawFeatures.Mipmaps) != 0 ? texture.MipmapCount : 0;
            int level = mipmaps > 0 ? Mipmapping.LevelOf(quad, style.Sampling, mipmaps) : 0;
            if (level > 0)
            {
                var mipmap = _surfaces.Get(texture.GetMipmap(level));
                style = style with { Source = mipmap, Sampling = Mipmapping.Reduce(style.Sampling, level) };
                Mipmapping.Reduce(quad, level);
            }

            // A render target has no version to tell that a copy of it is stale.
            if (style is { Source: { } source, Sampling: { IsLinear: true, Edges: VertexModes.Wrap } } && !texture.IsRenderTarget)
                style = source.TiledFrames.Tile(style, quad);
            PaintQuad(canvas, style, quad, scissor);
        }

        _triangles.Flush(canvas);
        canvas.Restore();
    }

    public void Dispose() => _brush.Dispose();

    private static QuadStyle? StyleOf(in BatchVertex vertex, Surface source, bool isLinear)
    {
        // Skia is handed the frame's address, so it must lie inside. One of a render target that has shrunk does not.
        var sampling = Sampling.Of(vertex, isLinear);
        var frame = sampling.Frame.Intersection(source.Bounds);
        if (frame.IsEmpty)
            return null;

        bool isPlain = frame is { Width: 1, Height: 1 } && (sampling.Edges & VertexModes.Bounded) == 0
            && source.Pixels[frame.Y * source.Width + frame.X] == Color.White;
        bool isTintFill = (vertex.Modes & VertexModes.TintFill) != 0;
        return isPlain ? default(QuadStyle) : new(source, sampling with { Frame = frame }, isTintFill);
    }

    private void PaintQuad(SKCanvas canvas, in QuadStyle style, ReadOnlySpan<BatchVertex> quad, PixelRect scissor)
    {
        if (AxisAlignedQuads.Accepts(quad))
        {
            _triangles.Flush(canvas);
            if (AxisAlignedQuads.TryDraw(canvas, _brush, style, quad, scissor))
                return;
        }

        _triangles.Add(canvas, style, quad[0], quad[1], quad[2]);
        _triangles.Add(canvas, style, quad[2], quad[1], quad[3]);
    }
}
