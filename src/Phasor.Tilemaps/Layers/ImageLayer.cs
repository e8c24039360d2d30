using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>An image layer in a scene. It is one quad, however often it repeats.</summary>
public sealed class ImageLayer : MapLayer
{
    internal ImageLayer(Tilemap map, ImageLayerData layer) : base(map, layer)
    {
    }

    /// <inheritdoc/>
    public override Rectangle LocalBounds => Picture.Stretch?.Area ?? new(default, Picture.Texture?.BaseFrame.Size ?? default);

    private ImageLayerData Picture => (ImageLayerData)Source;

    private protected override void Paint(in LayerView view)
    {
        if (Picture.Texture?.BaseFrame is not { } frame)
            return;

        if (Picture.Stretch is { } stretch)
        {
            // LDtk samples at the very middle of a pixel, with none of Tiled's rounding.
            var exact = view with { ToDevice = view.ToDevice with { Translation = view.ToDevice.Translation - new Vector2(TieBreak) } };
            exact.Cover(stretch.Area, frame, stretch.Texels, Picture.RepeatX ? VertexModes.Wrap : default);
            return;
        }

        if (!Picture.RepeatX && !Picture.RepeatY)
        {
            view.Context.DrawFrame(frame, Matrix3x2.Identity, view.ToDevice, view.Tint);
            return;
        }

        var (left, width) = Picture.RepeatX ? (view.Area.X, view.Area.Width) : (0, frame.Width);
        var (top, height) = Picture.RepeatY ? (view.Area.Y, view.Area.Height) : (0, frame.Height);

        // Whole repeats are taken off the texels, which keeps them precise far from the origin.
        var skipped = Vector2.Round(new Vector2(left, top) / frame.Size, MidpointRounding.ToNegativeInfinity) * frame.Size;
        view.Cover(new(left, top, width, height), frame, skipped, VertexModes.Wrap);
    }
}
