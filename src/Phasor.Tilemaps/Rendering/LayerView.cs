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
    public void Cover(Rectangle part, Frame frame, Vector2 offset, VertexModes modes = default)
    {
        var toDevice = ToDevice;
        if (Context.Camera.RoundPixels)
            toDevice.Translation += new Vector2(MapLayer.TieBreak);
        var tint = Tint;
        Corner At(Vector2 point) => new(PortableMath.Transform(point, toDevice), point - offset, tint);
        Context.Batch.AddQuad(frame, At(part.TopLeft), At(part.TopRight), At(part.BottomLeft), At(part.BottomRight), modes);
    }
}
