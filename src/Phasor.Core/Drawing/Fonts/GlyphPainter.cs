using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>One picture of a glyph. Lengths are pixels of the screen.</summary>
/// <param name="Font">Its font.</param>
/// <param name="Glyph">Its number there.</param>
/// <param name="Size">The font size.</param>
/// <param name="Shift">How far right of a whole pixel it begins.</param>
/// <param name="Stroke">The width of a stroke that is added to it.</param>
/// <param name="Blur">How far it is smeared.</param>
internal readonly record struct GlyphKey(Font Font, int Glyph, float Size, float Shift, float Stroke, float Blur);

/// <summary>Works out how much of each pixel a glyph covers.</summary>
internal sealed class GlyphPainter
{
    private const float Tolerance = 0.05f;

    private readonly PathBuilder _path = new();
    private readonly Contours _lines = new(), _stroke = new();
    private byte[] _coverage = [];

    /// <summary>Returns the pixels that it takes up, measured from the start of its baseline, with a clear one on each side.</summary>
    /// <param name="key">What to paint.</param>
    /// <param name="mostSide">A glyph that is larger than this is left out.</param>
    /// <param name="coverage">Row by row. The next call overwrites it.</param>
    public PixelRect Paint(in GlyphKey key, int mostSide, out ReadOnlySpan<byte> coverage)
    {
        Flattener.Flatten(key.Font.Trace(key.Glyph, key.Size, _path.Clear()).Segments, Tolerance, _lines);
        int blurRadius = (int)MathF.Ceiling(key.Blur / 2);
        float margin = 1 + key.Stroke / 2 + Tolerance + 3 * blurRadius;
        var bounds = _lines.Bounds.Offset(new(key.Shift, 0)).Inflate(margin, margin);
        int left = (int)MathF.Floor(bounds.Left);
        int top = (int)MathF.Floor(bounds.Top);
        var area = new PixelRect(left, top, (int)MathF.Ceiling(bounds.Right) - left, (int)MathF.Ceiling(bounds.Bottom) - top);

        coverage = default;
        if (_lines.Count == 0 || area.Width > mostSide || area.Height > mostSide)
            return default;
        if (_coverage.Length < area.Width * area.Height)
            _coverage = new byte[2 * area.Width * area.Height];

        var pixels = _coverage.AsSpan(0, area.Width * area.Height);
        _lines.Transform(Matrix3x2.CreateTranslation(key.Shift - left, -top));
        StbGlyphs.Fill(_lines, pixels, area.Width);
        if (key.Stroke > 0)
            AddStroke(pixels, area.Width, key.Stroke);
        if (blurRadius > 0)
            Blur(pixels, area.Width, key.Blur / 2);

        coverage = pixels;
        return area;
    }

    /// <summary>The rectangle around a glyph of size 1, measured from the start of its baseline.</summary>
    public Rectangle Measure(Font font, int glyph)
    {
        const float Size = 1000;
        var bounds = Flattener.Flatten(font.Trace(glyph, Size, _path.Clear()).Segments, 0.5f, _lines).Bounds;
        return new(bounds.TopLeft / Size, bounds.Size / Size);
    }

    /// <summary>Three runs of a box each way, which is close to a Gaussian blur of about that deviation.</summary>
    private static void Blur(Span<byte> pixels, int width, float radius)
    {
        int height = pixels.Length / width;
        for (int run = 0; run < 3; run++)
        {
            for (int row = 0; row < height; row++)
                Average(pixels[(row * width)..], width, 1, radius);
            for (int column = 0; column < width; column++)
                Average(pixels[column..], height, width, radius);
        }
    }

    private static void Average(Span<byte> pixels, int count, int stride, float radius)
    {
        using var borrowed = new PooledArray<int>(count + 1);
        var totals = borrowed.Span;
        totals[0] = 0;
        for (int i = 0; i < count; i++)
            totals[i + 1] = totals[i] + pixels[i * stride];

        // The box's width need not be whole: its outermost pixels count in part.
        int whole = (int)radius;
        for (int i = 0; i < count; i++)
        {
            int inner = totals[Math.Min(i + whole + 1, count)] - totals[Math.Max(i - whole, 0)];
            int outer = totals[Math.Min(i + whole + 2, count)] - totals[Math.Max(i - whole - 1, 0)];
            pixels[i * stride] = (byte)(PortableMath.Lerp(inner, outer, radius - whole) / (2 * radius + 1) + 0.5f);
        }
    }

    private void AddStroke(Span<byte> pixels, int width, float strokeWidth)
    {
        using var stroke = new PooledArray<byte>(pixels.Length);
        StbGlyphs.Fill(new Stroker(new(strokeWidth, LineJoin.Round), Tolerance, _stroke).Stroke(_lines), stroke.Span, width);
        for (int i = 0; i < pixels.Length; i++)
            pixels[i] = Math.Max(pixels[i], stroke.Span[i]);
    }
}
