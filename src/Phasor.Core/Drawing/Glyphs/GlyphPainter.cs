using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>How the glyphs of one layer of a text are painted. Lengths are pixels of the screen.</summary>
/// <param name="Typeface">Their font.</param>
/// <param name="Size">The font size.</param>
/// <param name="Stroke">The width of a stroke that is added to them.</param>
/// <param name="Blur">How far they are smeared.</param>
/// <param name="Foreground">For colour glyphs in their colours, the text's own colour; or null for their silhouettes.</param>
/// <param name="IsCrisp">Whether their corners are moved onto whole pixels.</param>
internal readonly record struct GlyphStyle(OutlineTypeface Typeface, float Size, float Stroke, float Blur, Color? Foreground, bool IsCrisp);

/// <summary>A painted glyph, with a clear pixel on each side. It has either coverage or premultiplied colours, row by row.</summary>
internal readonly ref struct GlyphPicture
{
    /// <summary>Its pixels, measured from the start of its baseline.</summary>
    public PixelRect Area { get; init; }

    public ReadOnlySpan<byte> Coverage { get; init; }

    public ReadOnlySpan<Color> Colors { get; init; }
}

/// <summary>Paints glyphs into pixels. Each picture is overwritten by the next.</summary>
/// <param name="mostSide">A glyph that is larger than this is left out.</param>
internal sealed class GlyphPainter(int mostSide)
{
    private const float Tolerance = 0.05f;

    private readonly GlyphPath _path = new();
    private readonly CoverageRasterizer _rasterizer = new();
    private readonly Contours _lines = new(), _stroke = new();
    private readonly ScratchList<byte> _coverage = new();

    private ColorGlyphPainter ColorPainter => field ??= new(_rasterizer);

    /// <param name="style">How to paint it.</param>
    /// <param name="glyph">Its number in the font.</param>
    /// <param name="shift">How far right of a whole pixel it begins.</param>
    public GlyphPicture Paint(in GlyphStyle style, int glyph, float shift)
    {
        var toPixels = GlyphPath.ToPixels(style.Typeface, style.Size) with { M31 = shift };
        float margin = 1 + Tolerance + 3 * MathF.Ceiling(style.Blur / 2);
        if (style.Typeface.HasColor && ColorPainter.Measure(style.Typeface, glyph, toPixels) is { } colored)
            return PaintColors(style, glyph, toPixels, AreaAround(colored, margin));

        // Bold is made up with a stroke. A pixel font is drawn again instead, one of its pixels to the right.
        float bold = style.Typeface.Embolden * style.Size;
        bool isSmeared = bold > 0 && style.Typeface.PixelSize > 0;
        toPixels.M31 += isSmeared ? 0 : bold / 2;
        Flattener.Flatten(_path.Trace(style.Typeface, glyph, toPixels), Tolerance, _lines);
        float stroke = style.Stroke + (isSmeared ? 0 : bold);
        if (isSmeared)
            Repeat(_lines, bold);
        if (style.IsCrisp)
        {
            stroke = 2 * MathF.Ceiling(stroke / 2);
            foreach (ref var point in _lines.Points)
                point = new(MathF.Floor(point.X + 0.5f), MathF.Floor(point.Y + 0.5f));
        }

        var area = _lines.Count > 0 ? AreaAround(_lines.Bounds, margin + stroke / 2) : default;
        if (area.IsEmpty)
            return default;

        var pixels = _coverage.Resize(area.Width * area.Height);
        _lines.Transform(Matrix3x2.CreateTranslation(-area.X, -area.Y));
        _rasterizer.Fill(_lines, pixels, area.Width);
        if (stroke > 0)
            AddStroke(pixels, area.Width, new(stroke, style.IsCrisp ? LineJoin.Miter : LineJoin.Round));
        for (int i = 0; style.IsCrisp && i < pixels.Length; i++)
            pixels[i] = pixels[i] < 128 ? byte.MinValue : byte.MaxValue;
        return Blurred(style, area, pixels);
    }

    /// <summary>The rectangle around a glyph of size 1, measured from the start of its baseline.</summary>
    public Rectangle Measure(OutlineTypeface typeface, int glyph)
    {
        const float Size = 1000;
        var toPixels = GlyphPath.ToPixels(typeface, Size);
        var bounds = (typeface.HasColor ? ColorPainter.Measure(typeface, glyph, toPixels) : null)
            ?? Flattener.Flatten(_path.Trace(typeface, glyph, toPixels), 0.5f, _lines).Bounds;
        return new Rectangle(bounds.TopLeft / Size, bounds.Size / Size).Inflate(typeface.Embolden, typeface.Embolden);
    }

    private static void Repeat(Contours outlines, float toRight)
    {
        for (int run = 0, count = outlines.Count; run < count; run++)
        {
            for (int i = 0; i < outlines[run].Length; i++)
                outlines.Add(outlines[run][i] + new Point2(toRight, 0));
            outlines.End(isClosed: true);
        }
    }

    private static GlyphPicture Blurred(in GlyphStyle style, PixelRect area, Span<byte> pixels)
    {
        if (style.Blur > 0)
            CoverageBlur.Apply(pixels, area.Width, style.Blur / 2);
        return new() { Area = area, Coverage = pixels };
    }

    private PixelRect AreaAround(Rectangle ink, float margin)
    {
        var bounds = ink.Inflate(margin, margin);
        if (!(bounds.Width < mostSide - 2 && bounds.Height < mostSide - 2 && MathF.Abs(bounds.X) + MathF.Abs(bounds.Y) < 1e6f))
            return default;

        int left = (int)MathF.Floor(bounds.Left);
        int top = (int)MathF.Floor(bounds.Top);
        return new(left, top, (int)MathF.Ceiling(bounds.Right) - left, (int)MathF.Ceiling(bounds.Bottom) - top);
    }

    private GlyphPicture PaintColors(in GlyphStyle style, int glyph, Matrix3x2 toPixels, PixelRect area)
    {
        if (area.IsEmpty)
            return default;

        var colors = ColorPainter.Paint(style.Typeface, glyph, toPixels, area, style.Foreground ?? Color.White);
        if (style.Foreground is not null)
            return new() { Area = area, Colors = colors };

        var pixels = _coverage.Resize(colors.Length);
        for (int i = 0; i < pixels.Length; i++)
            pixels[i] = colors[i].A;
        return Blurred(style, area, pixels);
    }

    private void AddStroke(Span<byte> pixels, int width, Pen pen)
    {
        using var borrowed = new PooledArray<byte>(pixels.Length);
        var stroke = borrowed.Span;
        _rasterizer.Fill(new Stroker(pen, Tolerance, _stroke).Stroke(_lines), stroke, width);
        for (int i = 0; i < pixels.Length; i++)
            pixels[i] = Math.Max(pixels[i], stroke[i]);
    }
}
