using System.Numerics;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Tells a font that is made of square pixels: even its roundest letters have only level and upright edges.</summary>
internal sealed class PixelFontProbe : GlyphCanvas
{
    // Latin, Cyrillic, Japanese, Chinese and Korean, as a font may have only one of them.
    private const string RoundLetters = "oSaO08сあ人이";

    // A font's pixels need not be a whole number of its units.
    private const float Rounding = 1.5f;

    private Vector2 _pen;
    private float _shortest = float.PositiveInfinity;
    private bool _isBent;

    /// <summary>The side of a typeface's pixels in its units, or 0 if it has none.</summary>
    public static float Measure(OutlineTypeface typeface)
    {
        var probe = new PixelFontProbe();
        foreach (char letter in RoundLetters)
        {
            if (!probe._isBent && typeface.Find(letter) is { } glyph)
                typeface.Shaper.DrawOutline(glyph.Id, probe);
        }

        return probe._isBent || !float.IsFinite(probe._shortest) ? 0 : probe._shortest;
    }

    public override void MoveTo(Vector2 point) => _pen = point;

    public override void LineTo(Vector2 point)
    {
        var step = Vector2.Abs(point - _pen);
        float length = MathF.Max(step.X, step.Y);
        _isBent |= step is { X: > Rounding, Y: > Rounding };
        _shortest = length > Rounding ? MathF.Min(_shortest, length) : _shortest;
        _pen = point;
    }

    public override void QuadraticTo(Vector2 control, Vector2 point) => _isBent = true;

    public override void CubicTo(Vector2 first, Vector2 second, Vector2 point) => _isBent = true;
}
