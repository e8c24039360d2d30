using System.Numerics;

namespace Phasor.Renderer.Canvas;

/// <summary>The fast path for an axis-aligned quad of one tint. It draws whole pixels, and allocates nothing.</summary>
internal static class AxisAlignedQuads
{
    // A rectangle reaches Skia in texels, and a float must still tell its pixels apart.
    private const float MaxPixelsFromOrigin = 1 << 18;

    public static bool Accepts(ReadOnlySpan<BatchVertex> quad) =>
        quad[0].Tint == quad[1].Tint && quad[0].Tint == quad[2].Tint && quad[0].Tint == quad[3].Tint
        && IsAxisAligned(quad[0].Position, quad[1].Position, quad[2].Position, quad[3].Position);

    /// <summary>Draws one, unless its texture is slanted or stretched too far for this.</summary>
    public static bool TryDraw(SKCanvas canvas, Brush brush, QuadStyle style, ReadOnlySpan<BatchVertex> quad, PixelRect scissor)
    {
        var area = RasterRules.Covered(quad[0].Position, quad[3].Position, scissor);
        if (area.IsEmpty)
            return true;

        var corner = new Vector2(area.X, area.Y);
        var size = new Vector2(area.Width, area.Height);
        if (style.Source is null)
        {
            canvas.DrawRect(area.X, area.Y, area.Width, area.Height, brush.PaintFor(style, quad[0].Tint));
            return true;
        }

        if (!IsAxisAligned(quad[0].TexCoord, quad[1].TexCoord, quad[2].TexCoord, quad[3].TexCoord)
            || RasterRules.TexelsOf(quad[0], quad[1], quad[2]) is not { } toTexels)
            return false;

        toTexels.Translation -= style.Origin;
        toTexels.Translation = PortableMath.Transform(corner - quad[0].Position, toTexels);
        style = style with { Sampling = Simplify(style.Sampling, style.Source.Bounds, ref toTexels, size) };
        toTexels.Translation -= style.Sampling.Corner;
        if (!Matrix3x2.Invert(toTexels, out var toPixels) || !(toPixels.Translation.Length() < MaxPixelsFromOrigin))
            return false;

        var start = toTexels.Translation;
        var end = PortableMath.Transform(size, toTexels);
        toPixels.Translation += corner;
        canvas.SetMatrix(new SKMatrix(toPixels.M11, toPixels.M21, toPixels.M31, toPixels.M12, toPixels.M22, toPixels.M32, 0, 0, 1));
        canvas.DrawRect(new SKRect(start.X, start.Y, end.X, end.Y).Standardized, brush.PaintFor(style, quad[0].Tint));
        canvas.ResetMatrix();
        return true;
    }

    private static bool IsAxisAligned(Vector2 a, Vector2 b, Vector2 c, Vector2 d) =>
        (b == new Vector2(d.X, a.Y) && c == new Vector2(a.X, d.Y)) || (c == new Vector2(d.X, a.Y) && b == new Vector2(a.X, d.Y));

    // A copy of texels to pixels needs no filter. A quad that stays inside its frame needs no shader of its own, which
    // matters for a mask's target, whose frame changes whenever it moves.
    private static Sampling Simplify(Sampling sampling, PixelRect texture, ref Matrix3x2 toTexels, Vector2 size)
    {
        if (toTexels == Matrix3x2.CreateTranslation(Vector2.Round(toTexels.Translation)))
            sampling = sampling with { IsLinear = false };
        else
            toTexels = sampling.BreakTies(toTexels);

        var first = PortableMath.Transform(new(0.5f), toTexels);
        var last = PortableMath.Transform(size - new Vector2(0.5f), toTexels);
        return sampling.Contains(Vector2.Min(first, last), Vector2.Max(first, last)) ? new(texture, sampling.IsLinear, default) : sampling;
    }
}
