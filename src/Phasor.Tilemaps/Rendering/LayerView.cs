using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>How one camera sees one layer.</summary>
/// <param name="Context">What draws.</param>
/// <param name="ToDevice">From the layer's pixels.</param>
/// <param name="Area">The part of the layer that can be seen.</param>
/// <param name="Tint">With the layer's opacity in it.</param>
internal readonly record struct LayerView(DrawContext Context, Matrix3x2 ToDevice, Rectangle Area, Color Tint)
{
    /// <summary>Covers a part of the layer with one quad. A corner shows the texel that is its place, less an offset.</summary>
    public void Cover(Rectangle part, Frame frame, Vector2 offset, VertexModes modes = default) =>
        Cover(part, frame, part.Offset(-offset), modes);

    /// <summary>Stretches some of a frame's texels over a part of the layer.</summary>
    public void Cover(Rectangle part, Frame frame, Rectangle texels, VertexModes modes)
    {
        var toDevice = ToDevice;
        if (Context.Camera.RoundPixels)
            toDevice.Translation += new Vector2(MapLayer.TieBreak);
        var tint = Tint;
        Corner At(Vector2 point, Vector2 texel) => new(PortableMath.Transform(point, toDevice), texel, tint);
        Context.Batch.AddQuad(
            frame, At(part.TopLeft, texels.TopLeft), At(part.TopRight, texels.TopRight), At(part.BottomLeft, texels.BottomLeft),
            At(part.BottomRight, texels.BottomRight), modes);
    }
}
