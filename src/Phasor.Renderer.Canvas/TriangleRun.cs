namespace Phasor.Renderer.Canvas;

/// <summary>Gathers neighbouring triangles of one look, and hands them to Skia in one call.</summary>
internal sealed class TriangleRun(Brush brush)
{
    private const int MostTriangles = 1024;

    // Skia cannot map a triangle whose texels lie on a line or a point, so such a one is given a sliver of this many.
    private const float Sliver = 1f / 128;

    // Skia gives a pixel whose centre is on an edge to the shape above or left of it, and OpenGL to the other.
    private static readonly Vector2 Nudge = new(-0.5f / Raster.Subpixels);

    private readonly CornerArrays _gathered = new(MostTriangles * 3);

    // SkiaSharp takes only whole arrays, so there is a set for each power of two.
    private readonly CornerArrays?[] _bySize = new CornerArrays?[BitOperations.Log2(MostTriangles) + 1];
    private Look _look;
    private Color _firstTint;
    private bool _hasOneTint;
    private int _corners;

    public void Add(SKCanvas canvas, in Look look, in BatchVertex a, in BatchVertex b, in BatchVertex c)
    {
        if (Raster.TexelsOf(a, b, c) is not { } toTexels)
            return;
        if (look != _look || _corners == _gathered.Positions.Length)
            Flush(canvas);
        if (_corners == 0)
        {
            _look = look;
            _firstTint = a.Tint;
            _hasOneTint = true;
        }

        toTexels.Translation -= look.Origin + look.Sampling.Corner;
        toTexels = look.Sampling.BreakTies(toTexels);
        AddCorner(a, a.Position, toTexels);
        AddCorner(b, a.Position, toTexels);
        AddCorner(c, a.Position, toTexels);
        if (look.Source is not null)
            GiveArea(_gathered.Texels.AsSpan(_corners - 3, 3));
    }

    public void Flush(SKCanvas canvas)
    {
        if (_corners == 0)
            return;

        int power = BitOperations.Log2(BitOperations.RoundUpToPowerOf2((uint)_corners / 3));
        var arrays = _bySize[power] ??= new(3 << power);
        arrays.Take(_gathered, _corners);
        _corners = 0;

        // Skia has a quicker way with triangles that have no colours of their own.
        bool tintsPaint = _hasOneTint && !Brush.NeedsFilter(_look, _firstTint);
        using var vertices = SKVertices.CreateCopy(
            SKVertexMode.Triangles, arrays.Positions, _look.Source is null ? null : arrays.Texels, tintsPaint ? null : arrays.Tints);
        var paint = brush.PaintFor(_look with { IsTintFill = false }, tintsPaint ? _firstTint : Color.White);
        canvas.DrawVertices(vertices, _look.IsTintFill ? SKBlendMode.DstIn : SKBlendMode.Modulate, paint);
        _look = default;
    }

    private static void GiveArea(Span<SKPoint> texels)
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

    private void AddCorner(in BatchVertex vertex, Vector2 origin, in Matrix3x2 toTexels)
    {
        var position = Raster.Snap(vertex.Position) + Nudge;
        _gathered.Positions[_corners] = position;
        _gathered.Texels[_corners] = Vector2.Transform(position - origin, toTexels);
        _gathered.Tints[_corners++] = Brush.ToSkia(vertex.Tint);
        _hasOneTint &= vertex.Tint == _firstTint;
    }

    private sealed class CornerArrays(int corners)
    {
        public SKPoint[] Positions { get; } = new SKPoint[corners];

        public SKPoint[] Texels { get; } = new SKPoint[corners];

        public SKColor[] Tints { get; } = new SKColor[corners];

        /// <summary>Copies the first corners of another. The triangles left over get no area, and so draw nothing.</summary>
        public void Take(CornerArrays other, int count)
        {
            other.Positions.AsSpan(0, count).CopyTo(Positions);
            other.Texels.AsSpan(0, count).CopyTo(Texels);
            other.Tints.AsSpan(0, count).CopyTo(Tints);
            Positions.AsSpan(count).Fill(Positions[0]);
        }
    }
}
