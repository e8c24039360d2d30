using System.Numerics;

namespace Phasor.Renderer.Canvas;

/// <summary>OpenGL's rasterisation rules: which pixels a shape covers, and which texel each of them shows.</summary>
internal static class RasterRules
{
    /// <summary>Corners are rounded to this many steps a pixel.</summary>
    public const float Subpixels = 256;

    public static Vector2 Snap(Vector2 position) => Vector2.Round(position * Subpixels) / Subpixels;

    /// <summary>The pixels of a scissor whose centres are between two corners. A centre on the top or left edge is inside.</summary>
    public static PixelRect Covered(Vector2 a, Vector2 b, PixelRect scissor)
    {
        Vector2 Edge(Vector2 at) => Vector2.Clamp(
            Vector2.Round(Snap(at) - new Vector2(0.5f), MidpointRounding.ToPositiveInfinity),
            new(scissor.X, scissor.Y),
            new(scissor.Right, scissor.Bottom));

        var low = Edge(Vector2.Min(a, b));
        var high = Edge(Vector2.Max(a, b));
        return new((int)low.X, (int)low.Y, (int)(high.X - low.X), (int)(high.Y - low.Y));
    }

    /// <summary>The mapping to a triangle's texels from pixels that are counted from its first corner; or null if it has no area.</summary>
    public static Matrix3x2? TexelsOf(in BatchVertex a, in BatchVertex b, in BatchVertex c)
    {
        var ab = b.Position - a.Position;
        var ac = c.Position - a.Position;
        var abTexels = b.TexCoord - a.TexCoord;
        var acTexels = c.TexCoord - a.TexCoord;
        float area = Vector2.Cross(ab, ac);
        return area != 0 && float.IsFinite(area)
            ? Matrix3x2.Create((abTexels * ac.Y - acTexels * ab.Y) / area, (acTexels * ab.X - abTexels * ac.X) / area, a.TexCoord)
            : null;
    }
}
