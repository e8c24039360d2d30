using System.Numerics;
using System.Runtime.InteropServices;

namespace Phasor.Renderer.Canvas;

/// <summary>Has a quad that is drawn small show a mipmap, as far as that keeps to its own frame's texels.</summary>
internal static class Mipmapping
{
    /// <summary>The level at which a pixel covers from one to two texels, or fewer if the quad shrinks in one direction only.</summary>
    public static int LevelOf(ReadOnlySpan<BatchVertex> quad, in Sampling sampling, int count)
    {
        float across = Vector2.Distance(quad[0].TexCoord, quad[1].TexCoord) / Vector2.Distance(quad[0].Position, quad[1].Position);
        float down = Vector2.Distance(quad[0].TexCoord, quad[2].TexCoord) / Vector2.Distance(quad[0].Position, quad[2].Position);
        float shrink = MathF.Min(MathF.Max(across, down) / 1.025f, 1.9f * MathF.Min(across, down));
        var frame = sampling.Frame;
        int level = shrink >= 2 ? MathF.ILogB(shrink) : 0;
        level = Math.Clamp(BitOperations.Log2((uint)Math.Min(frame.Width, frame.Height)) - 1, 0, Math.Min(level, count));

        // A frame that repeats must keep its length.
        int aligned = BitOperations.TrailingZeroCount(frame.X | frame.Y | frame.Width | frame.Height);
        return (sampling.Edges & VertexModes.Wrap) != 0 ? Math.Min(level, aligned) : level;
    }

    public static Sampling Reduce(in Sampling sampling, int level)
    {
        int left = (sampling.Frame.X + (1 << level) - 1) >> level;
        int top = (sampling.Frame.Y + (1 << level) - 1) >> level;
        return sampling with { Frame = new(left, top, (sampling.Frame.Right >> level) - left, (sampling.Frame.Bottom >> level) - top) };
    }

    public static void Reduce(Span<BatchVertex> quad, int level)
    {
        // A vertex is as long as four vectors, of which the second is its texel.
        var vectors = MemoryMarshal.Cast<BatchVertex, Vector2>(quad);
        for (int at = 1; at < vectors.Length; at += 4)
            vectors[at] /= 1 << level;
    }
}
