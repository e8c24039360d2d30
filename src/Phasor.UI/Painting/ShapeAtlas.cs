using System.Numerics;
using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>The small marks that widgets draw with no asset.</summary>
public enum Mark
{
    /// <summary>A tick, or check mark.</summary>
    Check,

    /// <summary>A round dot.</summary>
    Dot,

    /// <summary>An arrowhead that points left.</summary>
    Left,

    /// <summary>An arrowhead that points right.</summary>
    Right,

    /// <summary>An arrowhead that points down.</summary>
    Down,
}

/// <summary>White pictures of corners and marks, painted for the very size in device pixels at which they are shown.</summary>
internal sealed class ShapeAtlas
{
    /// <summary>In device pixels. A larger corner or mark is stretched.</summary>
    public const int Largest = 200;

    private const int Side = 1024;

    private readonly Dictionary<(int Size, int Border, int Blur, Mark? Mark), Frame> _frames = [];
    private readonly Texture _texture = Texture.CreateBlank("widgets", Side, Side);
    private PixelRect _shelf;

    public ShapeAtlas() => _texture.Filter = TextureFilter.Linear;

    /// <summary>A rounded box whose middle texel is to be stretched, with a clear rim of 1 + blur texels.</summary>
    /// <param name="radius">Of the corners.</param>
    /// <param name="border">The width of its line, or 0 for all of it.</param>
    /// <param name="blur">How far its edge is smeared each way.</param>
    public Frame Box(int radius, int border, int blur) =>
        _frames.TryGetValue((radius, border, blur, null), out var frame) ? frame : PaintBox(radius, border, blur);

    public Frame Of(Mark mark, int size) => _frames.TryGetValue((size, 0, 0, mark), out var frame) ? frame : PaintMark(mark, size);

    private static Vector2[] StrokeOf(Mark mark) => mark switch
    {
        Mark.Check => [new(0.26f, 0.52f), new(0.43f, 0.69f), new(0.74f, 0.33f)],
        Mark.Left => [new(0.6f, 0.28f), new(0.38f, 0.5f), new(0.6f, 0.72f)],
        Mark.Right => [new(0.4f, 0.28f), new(0.62f, 0.5f), new(0.4f, 0.72f)],
        Mark.Down => [new(0.28f, 0.4f), new(0.5f, 0.62f), new(0.72f, 0.4f)],
        _ => [new(0.5f), new(0.5f), new(0.5f)],
    };

    private static float DistanceToSegment(Vector2 point, Vector2 from, Vector2 to)
    {
        float share = from == to ? 0 : Math.Clamp(Vector2.Dot(point - from, to - from) / Vector2.DistanceSquared(from, to), 0, 1);
        return Vector2.Distance(point, from + (to - from) * share);
    }

    private Frame PaintBox(int radius, int border, int blur)
    {
        int corner = Math.Max(radius, border) + 2 * blur + 1;
        float half = corner - blur - 0.5f;
        return _frames[(radius, border, blur, null)] = Paint(2 * corner + 1, point =>
        {
            // The signed distance from a rounded square.
            var beyond = Vector2.Abs(point - new Vector2(corner + 0.5f)) - new Vector2(half - radius);
            float distance = Vector2.Max(beyond, default).Length() + MathF.Min(MathF.Max(beyond.X, beyond.Y), 0) - radius;
            if (blur > 0)
                return 1 - GameMath.SmootherStep(distance, -blur, blur);
            return Math.Clamp(0.5f - distance, 0, 1) - (border > 0 ? Math.Clamp(0.5f - distance - border, 0, 1) : 0);
        });
    }

    private Frame PaintMark(Mark mark, int size)
    {
        var stroke = Array.ConvertAll(StrokeOf(mark), point => point * size);
        float reach = size * (mark == Mark.Dot ? 0.22f : 0.055f);
        return _frames[(size, 0, 0, mark)] = Paint(size, point =>
        {
            float distance = MathF.Min(DistanceToSegment(point, stroke[0], stroke[1]), DistanceToSegment(point, stroke[1], stroke[2]));
            return Math.Clamp(0.5f + reach - distance, 0, 1);
        });
    }

    private Frame Paint(int side, Func<Vector2, float> coverageAt)
    {
        if (_shelf.Right + side > Side)
            _shelf = new(0, _shelf.Bottom, 0, 0);
        if (_shelf.Y + side > Side)
        {
            // What has been drawn from it is flushed before it changes, and the rest is painted again when it is next needed.
            _frames.Clear();
            _shelf = default;
        }

        var area = new PixelRect(_shelf.Right, _shelf.Y, side, side);
        _shelf = _shelf with { Width = area.Right, Height = Math.Max(_shelf.Height, side) };
        var pixels = PixelBuffer.Generate(side, side, (x, y) => Color.White.WithAlpha(coverageAt(new(x + 0.5f, y + 0.5f))));
        _texture.SetPixels(pixels, area.X, area.Y);
        return _texture.BaseFrame.GetPart(area);
    }
}
