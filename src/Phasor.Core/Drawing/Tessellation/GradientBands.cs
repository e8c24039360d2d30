namespace Phasor;

/// <summary>
/// Four colours blend along curves, but a triangle only along straight lines. In thin level bands the two look the same.
/// </summary>
internal static class GradientBands
{
    private const int Bands = 64;

    /// <summary>Whether large triangles would show creases.</summary>
    public static bool AreNeeded(CornerColors colors) =>
        (colors.TopLeft.ToVector() - colors.TopRight.ToVector() - colors.BottomLeft.ToVector() + colors.BottomRight.ToVector())
            .Length() > 4 / 255f;

    /// <summary>
    /// Copies outlines with more points on their tall edges, at each of which a <see cref="TrapezoidSweep"/> ends a trapezoid.
    /// </summary>
    public static Contours Cut(Contours outlines, Contours into)
    {
        into.Clear();
        float band = outlines.Bounds.Height / Bands;
        for (int run = 0; run < outlines.Count; run++)
        {
            var points = outlines[run];
            for (int i = 0, last = points.Length - 1; i < points.Length; last = i++)
            {
                // A band of about a pixel has no room for a crease.
                int pieces = (int)MathF.Min(MathF.Abs(points[i].Y - points[last].Y) / MathF.Max(band, 1.5f), Bands);
                for (int piece = 1; piece < pieces; piece++)
                    into.Add(points[last] + (points[i] - points[last]) * (piece / (float)pieces));
                into.Add(points[i]);
            }

            into.End(isClosed: true);
        }

        return into;
    }
}
