using System.Numerics;

namespace Phasor.Renderer.Canvas;

/// <summary>Which texels a quad may show, and how it reads them.</summary>
/// <param name="Frame">The texels.</param>
/// <param name="IsLinear">Whether it blends the nearest four.</param>
/// <param name="Edges">What lies beyond the frame: <see cref="VertexModes.Wrap"/>, <see cref="VertexModes.Bounded"/> or its rim.</param>
internal readonly record struct Sampling(PixelRect Frame, bool IsLinear, VertexModes Edges)
{
    public Vector2 Corner => new(Frame.X, Frame.Y);

    public static Sampling Of(in BatchVertex vertex, bool isLinear) => new(
        new(vertex.FrameLeft, vertex.FrameTop, vertex.FrameRight - vertex.FrameLeft, vertex.FrameBottom - vertex.FrameTop),
        isLinear,
        vertex.Modes & (VertexModes.Wrap | VertexModes.Bounded));

    /// <summary>Whether samples between two points read only the frame's own texels, so that its edges do not matter.</summary>
    public bool Contains(Vector2 low, Vector2 high)
    {
        var margin = new Vector2(IsLinear ? 0.5f : 1f / 64);
        return Vector2.GreaterThanOrEqualAll(low - margin, Corner)
            && Vector2.LessThanOrEqualAll(high + margin, new(Frame.Right, Frame.Bottom));
    }

    /// <summary>The mapping that makes Skia read the texels that OpenGL does.</summary>
    public Matrix3x2 BreakTies(Matrix3x2 toTexels)
    {
        // Exactly between two texels, Skia takes the first and OpenGL the second.
        var texelsPerPixel = Vector2.Abs(new(toTexels.M11, toTexels.M12)) + Vector2.Abs(new(toTexels.M21, toTexels.M22));
        if (!IsLinear)
            toTexels.Translation += Vector2.Min(texelsPerPixel, Vector2.One) / 512;
        return toTexels;
    }
}
