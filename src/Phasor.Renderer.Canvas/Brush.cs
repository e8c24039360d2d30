namespace Phasor.Renderer.Canvas;

/// <summary>The one paint that everything is drawn with. It skips the calls into Skia that would change nothing.</summary>
internal sealed class Brush : IDisposable
{
    private readonly SKPaint _paint = new() { IsAntialias = false };
    private readonly Blenders _blenders = new();
    private readonly BoundedCache<(int Rgb, bool IsFill), SKColorFilter> _tints = new(capacity: 1024);
    private SKShader? _shader;
    private SKColorFilter? _tint;

    public static SKColor ToSkia(Color color) => new(color.R, color.G, color.B, color.A);

    /// <summary>Whether a tint needs a colour filter, which is one more object to make for each new colour.</summary>
    public static bool NeedsFilter(in QuadStyle style, Color tint) =>
        style.Source is not null && (style.IsTintFill || tint.ToRgb() != 0xffffff);

    public void SetBlend(in DrawCommand command, bool isTargetOpaque) => _blenders.Apply(_paint, command, isTargetOpaque);

    public SKPaint PaintFor(in QuadStyle style, Color tint)
    {
        var shader = style.Source?.ShaderFor(style.Sampling);
        var filter = NeedsFilter(style, tint) ? FilterFor(tint, style.IsTintFill) : null;
        if (shader != _shader)
            _paint.Shader = shader;
        if (filter != _tint)
            _paint.ColorFilter = filter;
        _shader = shader;
        _tint = filter;
        _paint.Color = ToSkia(tint);
        return _paint;
    }

    public void Dispose()
    {
        _paint.Dispose();
        _blenders.Dispose();
        _tints.Dispose();
    }

    // The opacity is left to the paint, so that a fade needs no new filters.
    private SKColorFilter FilterFor(Color tint, bool isFill)
    {
        var key = (tint.ToRgb(), isFill);
        var mode = isFill ? SKBlendMode.SrcIn : SKBlendMode.Modulate;
        return _tints.Find(key) ?? _tints.Add(key, SKColorFilter.CreateBlendMode(ToSkia(tint with { A = 255 }), mode));
    }
}
