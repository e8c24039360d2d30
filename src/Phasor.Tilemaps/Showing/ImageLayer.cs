using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>An image layer in a scene. It is one quad, however often it repeats.</summary>
public sealed class ImageLayer : MapLayer
{
    private readonly ImageLayerData _layer;

    internal ImageLayer(Tilemap map, ImageLayerData layer) : base(map, layer) => _layer = layer;

    /// <inheritdoc/>
    public override Rectangle LocalBounds => new(default, _layer.Texture?.BaseFrame.Size ?? default);

    private protected override void Paint(in LayerView view)
    {
        if (_layer.Texture?.BaseFrame is not { } frame)
            return;

        var (left, width) = _layer.RepeatX ? (view.Area.X, view.Area.Width) : (0, frame.Width);
        var (top, height) = _layer.RepeatY ? (view.Area.Y, view.Area.Height) : (0, frame.Height);

        // Whole repeats are taken off the texels, which keeps them precise far from the origin.
        var skipped = Vector2.Round(new Vector2(left, top) / frame.Size, MidpointRounding.ToNegativeInfinity) * frame.Size;
        view.Cover(new(left, top, width, height), frame, skipped, _layer.RepeatX || _layer.RepeatY ? VertexModes.Wrap : default);
    }
}
