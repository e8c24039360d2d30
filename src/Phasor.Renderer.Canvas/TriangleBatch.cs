using System.Numerics;

namespace Phasor.Renderer.Canvas;

/// <summary>Batches consecutive triangles of one style, and hands them to Skia in one call.</summary>
internal sealed class TriangleBatch(Brush brush)
{
    private const int MaxTriangles = 1024;

    // Skia cannot map a triangle whose texels lie on a line or a point, so such a one is given a sliver of this many.
    private const float Sliver = 1f / 128;

    // Skia gives a pixel whose centre is on an edge to the shape above or left of it, and OpenGL to the other.
    private static readonly Vector2 Nudge = new(-0.5f / RasterRules.Subpixels);

    private readonly VertexArrays _gathered = new(MaxTriangles * 3);

    // SkiaSharp takes only whole arrays, so there is a set for each power of two.
    private readonly VertexArrays?[] _bySize = new VertexArrays?[BitOperations.Log2(MaxTriangles) + 1];
    private QuadStyle _style;
    private Color _firstTint;
    private bool _hasOneTint;
    private int _vertexCount;

    public void Add(SKCanvas canvas, in QuadStyle style, in BatchVertex a, in BatchVertex b, in BatchVertex c)
    {
        if (RasterRules.TexelsOf(a, b, c) is not { } toTexels)
            return;
        if (style != _style || _vertexCount == _gathered.Positions.Length)
            Flush(canvas);
        if (_vertexCount == 0)
        {
            _style = style;
            _firstTint = a.Tint;
            _hasOneTint = true;
        }

        toTexels.Translation -= style.Origin + style.Sampling.Corner;
        toTexels = style.Sampling.BreakTies(toTexels);
        AddVertex(a, a.Position, toTexels);
        AddVertex(b, a.Position, toTexels);
        AddVertex(c, a.Position, toTexels);
        if (style.Source is not null)
            WidenIfDegenerate(_gathered.Texels.AsSpan(_vertexCount - 3, 3));
    }

    public void Flush(SKCanvas canvas)
    {
        if (_vertexCount == 0)
            return;

        int power = BitOperations.Log2(BitOperations.RoundUpToPowerOf2((uint)_vertexCount / 3));
        var arrays = _bySize[power] ?? new(3 << power);
        _bySize[power] = arrays;
        arrays.CopyFrom(_gathered, _vertexCount);
        _vertexCount = 0;

        // Skia has a quicker way with triangles that have no colours of their own.
        bool tintsPaint = _hasOneTint && !Brush.NeedsFilter(_style, _firstTint);
        using var vertices = SKVertices.CreateCopy(
            SKVertexMode.Triangles, arrays.Positions, _style.Source is null ? null : arrays.Texels, tintsPaint ? null : arrays.Tints);
        var paint = brush.PaintFor(_style with { IsTintFill = false }, tintsPaint ? _firstTint : Color.White);
        canvas.DrawVertices(vertices, _style.IsTintFill ? SKBlendMode.DstIn : SKBlendMode.Modulate, paint);
        _style = default;
    }

    private static void WidenIfDegenerate(Span<SKPoint> texels)
    {
        Vector2 ab = texels[1] - texels[0];
        Vector2 ac = texels[2] - texels[0];
        var longer = ab.LengthSquared() > ac.LengthSquared() ? ab : ac;
        if (MathF.Abs(Vector2.Cross(ab, ac)) > longer.Length() * Sliver / 64)
            return;

        if (longer.Length() < Sliver)
        {
            texels[1] = texels[0] + new SKPoint(Sliver, 0);
            texels[2] = texels[0] + new SKPoint(0, Sliver);
        }
        else
            texels[longer == ab ? 2 : 1] += (SKPoint)(Vector2.Normalize(new(longer.Y, -longer.X)) * Sliver);
    }

    private void AddVertex(in BatchVertex vertex, Vector2 origin, in Matrix3x2 toTexels)
    {
        var position = RasterRules.Snap(vertex.Position) + Nudge;
        _gathered.Positions[_vertexCount] = position;
        _gathered.Texels[_vertexCount] = PortableMath.Transform(position - origin, toTexels);
        _gathered.Tints[_vertexCount++] = Brush.ToSkia(vertex.Tint);
        _hasOneTint &= vertex.Tint == _firstTint;
    }

    private sealed class VertexArrays(int corners)
    {
        public SKPoint[] Positions { get; } = new SKPoint[corners];

        public SKPoint[] Texels { get; } = new SKPoint[corners];

        public SKColor[] Tints { get; } = new SKColor[corners];

        /// <summary>Copies the first corners of another. The triangles left over get no area, and so draw nothing.</summary>
        public void CopyFrom(VertexArrays other, int count)
        {
            other.Positions.AsSpan(0, count).CopyTo(Positions);
            other.Texels.AsSpan(0, count).CopyTo(Texels);
            other.Tints.AsSpan(0, count).CopyTo(Tints);
            Positions.AsSpan(count).Fill(Positions[0]);
        }
    }
}
