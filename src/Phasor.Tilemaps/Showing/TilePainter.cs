using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>Writes one layer's pictures into the batch, for one camera.</summary>
/// <param name="Batch">Where they go.</param>
/// <param name="ToDevice">From the layer's pixels.</param>
/// <param name="View">The part of the layer that can be seen.</param>
/// <param name="Tint">With the layer's opacity in it.</param>
internal readonly record struct TilePainter(Batch Batch, Matrix3x2 ToDevice, Rectangle View, Color Tint)
{
    /// <summary>How much a picture is scaled to go in a box.</summary>
    public static Vector2 ScaleInto(Vector2 box, Frame frame, Tileset tileset) =>
        box / frame.Size is var scale && tileset.KeepsShape ? new(MathF.Min(scale.X, scale.Y)) : scale;

    public static Matrix3x2 Mirror(TileFlips flips) =>
        Matrix3x2.CreateScale((flips & TileFlips.Horizontal) != 0 ? -1 : 1, (flips & TileFlips.Vertical) != 0 ? -1 : 1);

    /// <summary>Draws a frame at a size, about the origin of a matrix that leads to the layer's pixels.</summary>
    public void Paint(Frame frame, Vector2 size, Matrix3x2 toLayer, Color tint)
    {
        // The corners are found in the layer first, where those that two tiles share are the very same numbers.
        var toDevice = ToDevice;
        Corner At(int right, int down) => new(
            Vector2.Transform(Vector2.Transform(size * new Vector2(right - 0.5f, down - 0.5f), toLayer), toDevice),
            frame.Size * new Vector2(right, down), tint);

        Batch.AddQuad(frame, At(0, 0), At(1, 0), At(0, 1), At(1, 1));
    }
}
