using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>
/// Keeps a repeating frame from wrapping across its quad's outer edge. Where that edge lies on a seam, the filter would blend in the
/// frame's far side, so the last half texel is cut off as a strip that does not reach the seam.
/// </summary>
internal static class RepeatEdges
{
    // In texels. A strip keeps a little slope, because lighting turns normals by it.
    private const float Slope = 1f / 512;

    // In device pixels.
    private const float Slack = 0.02f;

    /// <summary>Adds a quad in up to nine pieces. Returns false, and adds nothing, if it can be drawn whole.</summary>
    public static bool TrySplit(Batch batch, Frame frame, Quad position, Quad texCoords, CornerColors tints, VertexModes modes)
    {
        var across = texCoords[1] - texCoords[0];
        var down = texCoords[2] - texCoords[0];
        bool isRectangle = across.X * across.Y == 0 && down.X * down.Y == 0 && texCoords[3] != texCoords[2]
            && Vector2.Distance(texCoords[3], texCoords[1] + down) < 0.01f;
        bool isAligned = IsOnWholePixels(position);
        if (!isRectangle || (isAligned && frame.Texture.Filter == TextureFilter.Nearest))
            return false;

        var columns = Axis.Of(frame, texCoords[0], across, isAligned ? Vector2.Distance(position[0], position[1]) : null);
        var rows = Axis.Of(frame, texCoords[0], down, isAligned ? Vector2.Distance(position[0], position[2]) : null);
        if (columns.IsWhole && rows.IsWhole)
            return false;

        for (int piece = 0; piece < 9; piece++)
        {
            var (row, column) = Math.DivRem(piece, 3);
            var shares = Between(columns.Edge(column), rows.Edge(row), columns.Edge(column + 1), rows.Edge(row + 1));
            if (shares[0].X == shares[3].X || shares[0].Y == shares[3].Y)
                continue;

            var sampled = Between(columns.Sampled(column), rows.Sampled(row), columns.Sampled(column + 1), rows.Sampled(row + 1));
            batch.AddWholeQuad(frame, PartOf(position, shares), PartOf(texCoords, sampled), tints.At(shares), modes);
        }

        return true;
    }

    private static bool IsOnWholePixels(Quad quad)
    {
        for (int corner = 0; corner < 4; corner++)
        {
            if (Vector2.Distance(quad[corner], Vector2.Round(quad[corner])) > Slack)
                return false;
        }

        return quad[0].X == quad[2].X || quad[0].Y == quad[2].Y;
    }

    private static Quad Between(float left, float top, float right, float bottom) =>
        new(new(left, top), new(right, top), new(left, bottom), new Vector2(right, bottom));

    private static Quad PartOf(Quad whole, Quad shares) =>
        new(PointOf(whole, shares[0]), PointOf(whole, shares[1]), PointOf(whole, shares[2]), PointOf(whole, shares[3]));

    private static Vector2 PointOf(Quad whole, Vector2 share) =>
        PortableMath.Lerp(PortableMath.Lerp(whole[0], whole[1], share.X), PortableMath.Lerp(whole[2], whole[3], share.X), share.Y);

    /// <summary>The strips at the two ends of one side of a quad, as shares of that side.</summary>
    private readonly record struct Axis(float First, float Last, float SlopeShare)
    {
        public bool IsWhole => First == 0 && Last == 0;

        /// <param name="frame">What repeats.</param>
        /// <param name="start">The texel at which the side begins.</param>
        /// <param name="run">From there to its end.</param>
        /// <param name="pixels">Its length on the device, if its ends are on whole pixels.</param>
        public static Axis Of(Frame frame, Vector2 start, Vector2 run, float? pixels)
        {
            float length = run.Length();
            if (length < 1)
                return default;

            var direction = run / length;
            float period = run.X != 0 ? frame.Region.Width : frame.Region.Height;
            float from = Vector2.Dot(start - new Vector2(frame.Region.X, frame.Region.Y), direction);
            return new(Strip(from), Strip(-(from + length)), Slope / length);

            float Strip(float edge)
            {
                float pastSeam = edge - period * MathF.Floor((edge + Slope) / period);
                float share = MathF.Max(0, 0.5f - pastSeam) / length;

                // A strip that ends before the middle of the first pixel is never sampled.
                return share * pixels <= 0.5f + Slack ? 0 : share;
            }
        }

        public float Edge(int index) => index switch { 0 => 0, 1 => First, 2 => 1 - Last, _ => 1 };

        public float Sampled(int index) => index switch
        {
            0 => First,
            1 => First == 0 ? 0 : First + SlopeShare,
            2 => Last == 0 ? 1 : 1 - Last - SlopeShare,
            _ => 1 - Last,
        };
    }
}
