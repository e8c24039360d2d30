using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Takes a glyph's outline into pixels, measured from the start of its baseline with y down.</summary>
internal class GlyphPath : GlyphCanvas
{
    public PathBuilder Path { get; } = new();

    /// <summary>From the font's units to pixels.</summary>
    protected Matrix3x2 Transform { get; set; }

    public static Matrix3x2 ToPixels(OutlineTypeface typeface, float size)
    {
        float scale = size / typeface.UnitsPerEm;
        return new(scale, 0, typeface.Lean * scale, -scale, 0, 0);
    }

    public ReadOnlySpan<PathSegment> Trace(OutlineTypeface typeface, int glyph, Matrix3x2 toPixels)
    {
        Path.Clear();
        Transform = toPixels;
        typeface.Shaper.DrawOutline(glyph, this);
        return Path.Close().Segments;
    }

    public sealed override void MoveTo(Vector2 point) => Path.Close().MoveTo(At(point));

    public sealed override void LineTo(Vector2 point) => Path.LineTo(At(point));

    public sealed override void QuadraticTo(Vector2 control, Vector2 point) => Path.QuadraticTo(At(control), At(point));

    public sealed override void CubicTo(Vector2 first, Vector2 second, Vector2 point) => Path.CubicTo(At(first), At(second), At(point));

    private Vector2 At(Vector2 point) => PortableMath.Transform(point, Transform);
}
