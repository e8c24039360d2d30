using System.Runtime.Intrinsics;
using Phasor.Rendering;

namespace Phasor;

internal enum TextLayer
{
    Highlight,
    Shadow,
    Stroke,
    Fill,
}

/// <summary>How one layer of a text paints the cluster at hand. It is worked out again only where the font or the span changes.</summary>
internal struct GlyphBrush
{
    // In pixels of the screen. Below this a glyph is painted for each quarter of a pixel.
    private const float LargestShiftedGlyph = 40;

    // A shadow with a wider blur than this has no detail to lose, so it is painted smaller and stretched.
    private const float WidestPaintedBlur = 6;

    public readonly TextLayer Layer;
    public readonly bool IsStretched;

    // In pixels of the screen.
    public readonly float OffsetX;
    public readonly float OffsetY;

    public GlyphStyle Style;
    public int StyleNumber;
    public CornerColors Colors;
    public bool PaintsGlyphs;

    /// <summary>Whether it also has a picture, a highlight or a line to draw.</summary>
    public bool HasExtras;

    /// <summary>Whether a glyph is placed to a quarter of a pixel, and not to a whole one.</summary>
    public bool IsShifted;

    // In the text's own pixels.
    public float FontSize;
    public float Stroke;
    public float Margin;

    private readonly RenderDevice _device;
    private readonly TextPaint _paint;
    private readonly TextShadow _shadow;
    private readonly bool _isResizing;
    private readonly float _zoom;
    private readonly float _paintedAt;
    private readonly float _paintedPerPixel;
    private readonly Vector128<float> _toText;
    private Typeface? _typeface;
    private int _span;

    public GlyphBrush(RenderDevice device, TextPaint paint, TextLayer layer, float zoom, bool isResizing)
    {
        _device = device;
        _paint = paint;
        _zoom = zoom;
        _isResizing = isResizing;
        _shadow = layer == TextLayer.Shadow ? paint.Shadow!.Value : default;
        Layer = layer;
        OffsetX = MathF.Round(_shadow.OffsetX * zoom);
        OffsetY = MathF.Round(_shadow.OffsetY * zoom);
        IsStretched = _shadow.Blur * zoom > WidestPaintedBlur;
        _paintedAt = IsStretched ? WidestPaintedBlur / _shadow.Blur : zoom;
        _paintedPerPixel = _paintedAt / zoom;
        if (isResizing && IsStretched)
        {
            _paintedPerPixel = ZoomedMeshes.Step(_paintedPerPixel);
            _paintedAt = _paintedPerPixel * zoom;
        }

        _toText = Vector128.Create(1 / _paintedAt);
    }

    public void Dip(in Cluster cluster)
    {
        if (cluster.Typeface == _typeface && cluster.Span == _span)
            return;

        _typeface = cluster.Typeface;
        _span = cluster.Span;
        var typeface = (OutlineTypeface)cluster.Typeface;
        ref readonly var ink = ref _paint.Inks[_span];
        var color = Layer switch
        {
            TextLayer.Highlight => ink.Highlight,
            TextLayer.Shadow => _shadow.Color,
            TextLayer.Stroke => ink.StrokeThickness > 0 ? ink.StrokeColor : default,
            _ => _paint.HasStroke ? ink.Color : ink.Color.Faded(_paint.Opacity),
        };
        Colors = new(color);
        PaintsGlyphs = color.A > 0 && Layer != TextLayer.Highlight;
        HasExtras = color.A > 0 && (Layer == TextLayer.Highlight || ink.Underline || ink.Strikethrough || ink.Image is not null);
        FontSize = cluster.Scale * typeface.UnitsPerEm;
        Stroke = Layer == TextLayer.Fill ? 0 : ink.StrokeThickness;
        Margin = Stroke / 2 + 2 * _shadow.Blur + 2 / _zoom;
        bool isCrisp = _device.IsPixelArt && typeface.PixelSize > 0;
        IsShifted = !isCrisp && FontSize * _zoom < LargestShiftedGlyph && _device.Antialias;

        // Sizes that differ by too little to see share their pictures.
        Style = new(
            typeface,
            MathF.Round(FontSize * _paintedAt * 8) / 8,
            Quantize(Stroke * _paintedAt, 4),
            Quantize(_shadow.Blur * _paintedAt, 2),
            Layer == TextLayer.Fill && typeface.HasColor ? ink.Color with { A = 255 } : null,
            isCrisp);
        StyleNumber = _device.Glyphs.NumberOf(Style);
    }

    /// <summary>Takes a glyph's area in the atlas's texels to the text's own pixels, from a pen in those of the screen.</summary>
    public readonly Quad Place(in Quad area, float x, float y)
    {
        x *= _paintedPerPixel;
        y *= _paintedPerPixel;
        var pen = Vector128.Create(x, y, x, y);
        return new((area.Top + pen) * _toText, (area.Bottom + pen) * _toText);
    }

    private readonly float Quantize(float length, float stepsPerPixel) =>
        MathF.Round((_isResizing && length > 0 ? ZoomedMeshes.Step(length) : length) * stepsPerPixel) / stepsPerPixel;
}
