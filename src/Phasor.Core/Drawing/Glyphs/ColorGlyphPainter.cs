using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Paints a colour glyph, such as an emoji: layers of outlines and gradients, or a picture.</summary>
internal sealed class ColorGlyphPainter(CoverageRasterizer rasterizer) : GlyphPath
{
    // A damaged font may ask for any amount of work. What lies past these is left out.
    private const int MostDepth = 16;
    private const long MostPixels = 100_000_000;

    private readonly Contours _lines = new();
    private readonly Stack<Matrix3x2> _transforms = new();

    // Each clip has the coverage of its own area in the masks, and each layer has all the pixels in the colours.
    private readonly Stack<(PixelRect Area, int Mask)> _clips = new();
    private readonly ScratchList<byte> _masks = new();
    private readonly ScratchList<Vector4> _layers = new();
    private readonly ScratchList<Color> _result = new();
    private readonly GradientSampler _gradient = new();

    private PixelRect _canvas;
    private Rectangle? _ink;
    private Color _foreground;
    private long _pixelsLeft;
    private int _groups;
    private bool _usesForeground;

    private bool IsMeasuring => _canvas.IsEmpty;

    private bool MayPaint => !IsMeasuring && _pixelsLeft > 0 && _groups < MostDepth;

    private Span<Vector4> Layer => _layers.Span[^(_canvas.Width * _canvas.Height)..];

    /// <summary>The rectangle that it paints in, or null if it is no colour glyph.</summary>
    public Rectangle? Measure(OutlineTypeface typeface, int glyph, Matrix3x2 toPixels)
    {
        Begin(toPixels, default);
        bool hasColor = typeface.Shaper.DrawColor(glyph, this);
        typeface.UsesForeground |= _usesForeground;
        return hasColor ? _ink ?? default : null;
    }

    /// <summary>Returns the premultiplied colours of an area.</summary>
    public ReadOnlySpan<Color> Paint(OutlineTypeface typeface, int glyph, Matrix3x2 toPixels, PixelRect area, Color foreground)
    {
        Begin(toPixels * Matrix3x2.CreateTranslation(-area.X, -area.Y), new(0, 0, area.Width, area.Height));
        _foreground = foreground;
        typeface.Shaper.DrawColor(glyph, this);
        var result = _result.Resize(area.Width * area.Height);
        for (int i = 0; i < result.Length; i++)
            result[i] = Color.FromVector(_layers[i]);
        return result;
    }

    public override void PushTransform(Matrix3x2 transform)
    {
        _transforms.Push(Transform);
        Transform = transform * Transform;
    }

    public override void PopTransform() => Transform = _transforms.TryPop(out var outer) ? outer : Transform;

    public override void PushClip()
    {
        Flattener.Flatten(Path.Close().Segments, IsMeasuring ? 0.25f : 0.05f, _lines);
        Path.Clear();
        bool isNested = _clips.TryPeek(out var outer);
        var area = _lines.Count > 0 ? Cover(_lines.Bounds) : default;
        area = isNested ? area.Intersection(outer.Area) : IsMeasuring ? area : area.Intersection(_canvas);
        if (area.IsEmpty || (!IsMeasuring && (_pixelsLeft <= 0 || _clips.Count >= MostDepth)))
            area = default;

        int start = _masks.Count;
        _clips.Push((area, start));
        if (IsMeasuring || area.IsEmpty)
            return;

        var mask = _masks.Resize(start + area.Width * area.Height)[start..];
        _pixelsLeft -= mask.Length + (long)_lines.PointCount * area.Height / 8;
        _lines.Transform(Matrix3x2.CreateTranslation(-area.X, -area.Y));
        rasterizer.Fill(_lines, mask, area.Width);
        for (int y = 0; isNested && y < area.Height; y++)
        {
            var within = _masks.Span[(outer.Mask + (area.Y + y - outer.Area.Y) * outer.Area.Width + area.X - outer.Area.X)..];
            for (int x = 0; x < area.Width; x++)
                mask[y * area.Width + x] = (byte)((mask[y * area.Width + x] * within[x] + 127) / 255);
        }
    }

    public override void PopClip() => _masks.Count = _clips.TryPop(out var clip) ? clip.Mask : 0;

    public override void Fill(GlyphColor color) => Fill(default, [color]);

    public override void Fill(in GlyphGradient gradient, ReadOnlySpan<GlyphColor> stops)
    {
        // With no clip it would fill the whole plane, which OpenType forbids.
        if (!_clips.TryPeek(out var clip) || clip.Area.IsEmpty || stops.IsEmpty)
            return;

        foreach (var stop in stops)
            _usesForeground |= stop.IsForeground;
        NoteInk(clip.Area);
        if (!MayPaint || !_gradient.Prepare(gradient, stops, _foreground, Transform))
            return;

        var area = clip.Area;
        var mask = _masks.Span[clip.Mask..];
        _pixelsLeft -= area.Width * area.Height;
        for (int y = 0; y < area.Height; y++)
        {
            var row = Layer.Slice((area.Y + y) * _canvas.Width + area.X, area.Width);
            for (int x = 0; x < row.Length; x++)
            {
                int coverage = mask[y * area.Width + x];
                if (coverage > 0)
                    row[x] = GlyphBlending.Over(_gradient.At(area.X + x + 0.5f, area.Y + y + 0.5f) * new Vector4(coverage / 255f), row[x]);
            }
        }
    }

    public override void DrawImage(byte[] png, Rectangle area)
    {
        var place = area.GetBounds(Transform);
        NoteInk(Cover(place));
        if (MayPaint)
            GlyphImage.Draw(png, place, Layer, _canvas.Width);
    }

    public override void PushGroup()
    {
        if (++_groups < MostDepth && !IsMeasuring)
            AddLayer();
    }

    public override void PopGroup(int mode)
    {
        if (_groups == 0 || _groups-- >= MostDepth || IsMeasuring)
            return;

        var source = Layer;
        _layers.Count -= source.Length;
        _pixelsLeft -= source.Length;
        if (_pixelsLeft > 0)
            GlyphBlending.Blend(mode, source, Layer);
    }

    private static PixelRect Cover(Rectangle bounds)
    {
        const float Far = 1 << 20;
        var from = Vector2.Clamp(Vector2.Round(bounds.TopLeft, MidpointRounding.ToNegativeInfinity), new(-Far), new(Far));
        var to = Vector2.Clamp(Vector2.Round(bounds.BottomRight, MidpointRounding.ToPositiveInfinity), new(-Far), new(Far));
        return new((int)from.X, (int)from.Y, (int)(to.X - from.X), (int)(to.Y - from.Y));
    }

    private void NoteInk(PixelRect area) => _ink = _ink?.Union(area.ToRectangle()) ?? area.ToRectangle();

    private void Begin(Matrix3x2 toPixels, PixelRect canvas)
    {
        Path.Clear();
        Transform = toPixels;
        _transforms.Clear();
        _clips.Clear();
        _masks.Count = 0;
        _layers.Count = 0;
        _canvas = canvas;
        _ink = null;
        _pixelsLeft = MostPixels;
        _groups = 0;
        _usesForeground = false;
        AddLayer();
    }

    private void AddLayer()
    {
        _layers.Resize(_layers.Count + _canvas.Width * _canvas.Height);
        if (_pixelsLeft > 0)
            Layer.Clear();
    }
}
