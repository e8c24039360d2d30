using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Draws plain coloured quads into pixels, so that a drawing can become a texture with any renderer or none.</summary>
internal static class MeshRasterizer
{
    public static PixelBuffer ToPremultipliedPixels(QuadMesh mesh, int width, int height)
    {
        var picture = new PixelBuffer(width, height);
        foreach (ref readonly var quad in mesh.Quads)
        {
            var at = quad.Position;
            var colors = quad.Colors;
            Fill(picture, (at[0], colors.TopLeft), (at[1], colors.TopRight), (at[2], colors.BottomLeft));
            Fill(picture, (at[2], colors.BottomLeft), (at[1], colors.TopRight), (at[3], colors.BottomRight));
        }

        return picture;
    }

    private static double Side(Vector2 from, Vector2 to, Vector2 point) =>
        ((double)to.X - from.X) * ((double)point.Y - from.Y) - ((double)to.Y - from.Y) * ((double)point.X - from.X);

    // A pixel on an edge goes to just one of the two triangles that share it.
    private static bool IsInside(double side, Vector2 from, Vector2 to) =>
        side > 0 || (side == 0 && (to.Y < from.Y || (to.Y == from.Y && to.X > from.X)));

    private static void Fill(PixelBuffer picture, (Vector2 At, Color Color) a, (Vector2 At, Color Color) b, (Vector2 At, Color Color) c)
    {
        double area = Side(a.At, b.At, c.At);
        if (area < 0)
            (b, c) = (c, b);
        area = Math.Abs(area);

        var box = Rectangle.FromPoints(a.At, b.At, c.At).Intersection(new(0, 0, picture.Width, picture.Height));
        for (int y = (int)box.Top; y < MathF.Min(box.Bottom, picture.Height) && area > 0; y++)
        {
            for (int x = (int)box.Left; x < MathF.Min(box.Right, picture.Width); x++)
            {
                var center = new Vector2(x + 0.5f, y + 0.5f);
                double toA = Side(b.At, c.At, center);
                double toB = Side(c.At, a.At, center);
                double toC = Side(a.At, b.At, center);
                if (!IsInside(toA, b.At, c.At) || !IsInside(toB, c.At, a.At) || !IsInside(toC, a.At, b.At))
                    continue;

                Vector4 Share(Color color, double weight) => color.Premultiplied().ToVector() * (float)(weight / area);
                var source = Share(a.Color, toA) + Share(b.Color, toB) + Share(c.Color, toC);
                picture[x, y] = Color.FromVector(source + picture[x, y].ToVector() * (1 - source.W));
            }
        }
    }
}
