using System.Numerics;
using Phasor;
using SkiaSharp;

namespace ArtGenerator;

/// <summary>A picture being drawn, with the few smooth-edged shapes that the art is made of.</summary>
internal sealed class Sketch : IDisposable
{
    private readonly SKBitmap _bitmap;
    private readonly SKCanvas _canvas;

    public Sketch(int width, int height)
    {
        _bitmap = new SKBitmap(width, height, SKColorType.Rgba8888, SKAlphaType.Premul);
        _canvas = new SKCanvas(_bitmap);
        _canvas.Clear();
    }

    public int Width => _bitmap.Width;

    public int Height => _bitmap.Height;

    /// <summary>Makes a picture by asking for the colour at the middle of each pixel.</summary>
    public static Sketch Shade(int width, int height, Func<Vector2, Color> colorAt)
    {
        var sketch = new Sketch(width, height);
        sketch._bitmap.Pixels =
            [.. Enumerable.Range(0, width * height).Select(i => ToSkia(colorAt(new(i % width + 0.5f, i / width + 0.5f))))];
        return sketch;
    }

    /// <summary>Makes later coordinates count from a point.</summary>
    public void MoveOriginTo(float x, float y) => _canvas.SetMatrix(SKMatrix.CreateTranslation(x, y));

    public void Circle(Vector2 center, float radius, Color color, float blur = 0) =>
        Draw(color, blur, paint => _canvas.DrawCircle(center.X, center.Y, radius, paint));

    public void Box(float x, float y, float width, float height, Color color, float radius = 0) =>
        Draw(color, 0, paint => _canvas.DrawRoundRect(x, y, width, height, radius, radius, paint));

    public void Line(Vector2 from, Vector2 to, float width, Color color) => Draw(color, 0, paint =>
    {
        paint.StrokeWidth = width;
        paint.StrokeCap = SKStrokeCap.Round;
        _canvas.DrawLine(from.X, from.Y, to.X, to.Y, paint);
    });

    /// <summary>Fills a shape that is written as SVG path data.</summary>
    public void Shape(string outline, Color color, float blur = 0) => Draw(color, blur, paint =>
    {
        using var path = SKPath.ParseSvgPathData(outline);
        _canvas.DrawPath(path, paint);
    });

    /// <summary>Fills a shape with a colour that changes from its top to its bottom.</summary>
    public void Gradient(string outline, Color top, Color bottom)
    {
        using var path = SKPath.ParseSvgPathData(outline);
        Fill(path, top, bottom);
    }

    public void Box(float x, float y, float width, float height, Color top, Color bottom, float radius)
    {
        using var builder = new SKPathBuilder();
        builder.AddRoundRect(SKRect.Create(x, y, width, height), radius, radius);
        using var path = builder.Detach();
        Fill(path, top, bottom);
    }

    public void Outline(string outline, float width, Color color) => Draw(color, 0, paint =>
    {
        using var path = SKPath.ParseSvgPathData(outline);
        paint.IsStroke = true;
        paint.StrokeWidth = width;
        paint.StrokeJoin = SKStrokeJoin.Round;
        paint.StrokeCap = SKStrokeCap.Round;
        _canvas.DrawPath(path, paint);
    });

    public void Paste(Sketch other, float x, float y) => _canvas.DrawBitmap(other._bitmap, x, y, SKSamplingOptions.Default);

    /// <summary>Draws something moved, turned by some degrees, and scaled.</summary>
    public void At(float x, float y, Action draw, float angle = 0, float scaleX = 1, float scaleY = 1)
    {
        _canvas.Save();
        _canvas.Translate(x, y);
        _canvas.RotateDegrees(angle);
        _canvas.Scale(scaleX, scaleY);
        draw();
        _canvas.Restore();
    }

    /// <summary>The smallest block of pixels that holds all that is not clear.</summary>
    public PixelRect FindContent()
    {
        var seen = _bitmap.Pixels.Index().Where(pixel => pixel.Item.Alpha > 0)
            .Select(pixel => (X: pixel.Index % Width, Y: pixel.Index / Width)).ToArray();
        int left = seen.Min(pixel => pixel.X);
        int top = seen.Min(pixel => pixel.Y);
        return new(left, top, seen.Max(pixel => pixel.X) + 1 - left, seen.Max(pixel => pixel.Y) + 1 - top);
    }

    /// <summary>Draws only inside a shape.</summary>
    public void Inside(string outline, Action draw)
    {
        using var path = SKPath.ParseSvgPathData(outline);
        _canvas.Save();
        _canvas.ClipPath(path, antialias: true);
        draw();
        _canvas.Restore();
    }

    /// <summary>Draws something, and its mirror image about y = 0.</summary>
    public void Mirrored(Action draw)
    {
        draw();
        _canvas.Save();
        _canvas.Scale(1, -1);
        draw();
        _canvas.Restore();
    }

    public void Save(string path)
    {
        using var png = _bitmap.Encode(SKEncodedImageFormat.Png, 100);
        File.WriteAllBytes(path, png.ToArray());
    }

    public void Dispose()
    {
        _canvas.Dispose();
        _bitmap.Dispose();
    }

    private static SKColor ToSkia(Color color) => new(color.R, color.G, color.B, color.A);

    private static void Draw(Color color, float blur, Action<SKPaint> draw)
    {
        using var softness = blur > 0 ? SKMaskFilter.CreateBlur(SKBlurStyle.Normal, blur) : null;
        using var paint = new SKPaint { Color = ToSkia(color), IsAntialias = true, MaskFilter = softness };
        draw(paint);
    }

    private void Fill(SKPath path, Color top, Color bottom) => Draw(Color.White, 0, paint =>
    {
        var bounds = path.TightBounds;
        using var shader =
            SKShader.CreateLinearGradient(new(0, bounds.Top), new(0, bounds.Bottom), [ToSkia(top), ToSkia(bottom)], SKShaderTileMode.Clamp);
        paint.Shader = shader;
        _canvas.DrawPath(path, paint);
    });
}
