using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>An image layer in a scene. It is one quad, however often it repeats.</summary>
public sealed class ImageLayer : MapLayer
{
    private const int MostCopies = 256;

    internal ImageLayer(Tilemap map, ImageLayerData layer) : base(map, layer)
    {
    }

    /// <inheritdoc/>
    public override Rectangle LocalBounds => new(default, Picture.Texture?.BaseFrame.Size ?? default);

    private ImageLayerData Picture => (ImageLayerData)Source;

    private protected override void Paint(in LayerView view)
    {
        if (Picture.Texture?.BaseFrame is not { } frame)
            return;

        var (left, width) = Picture.RepeatX ? (view.Area.X, view.Area.Width) : (0, frame.Width);
        var (top, height) = Picture.RepeatY ? (view.Area.Y, view.Area.Height) : (0, frame.Height);

        // Whole repeats are taken off the texels, which keeps them precise far from the origin.
        var skipped = Vector2.Round(new Vector2(left, top) / frame.Size, MidpointRounding.ToNegativeInfinity) * frame.Size;
        var area = new Rectangle(left, top, width, height);
        var copies = Vector2.Round((area.BottomRight - skipped) / frame.Size, MidpointRounding.ToPositiveInfinity);
        if (Picture.RepeatX == Picture.RepeatY || !(copies.X * copies.Y <= MostCopies))
        {
            view.Cover(area, frame, skipped, Picture.RepeatX || Picture.RepeatY ? VertexModes.Wrap : default);
            return;
        }

        // Wrapping goes both ways, and would show a line of the far edge along the edge that does not repeat.
        var step = Picture.RepeatX ? new Vector2(frame.Width, 0) : new(0, frame.Height);
        for (int i = 0; i < copies.X * copies.Y; i++)
            view.Cover(new(skipped + i * step, frame.Size), frame, skipped + i * step);
    }
}
