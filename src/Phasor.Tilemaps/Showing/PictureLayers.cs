using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>Shows the tile objects of an object layer. Its shapes and texts are only data.</summary>
internal sealed class TileObjectLayer(Scene scene, Tilemap map, ObjectLayerData layer) : MapLayer(scene, map, layer)
{
    private readonly MapObject[] _inOrder =
        [
            .. layer.Objects.Where(item => item is { Visible: true, Tile: not null })
                .OrderBy(item => layer.DrawsTopDown ? item.Position.Y : 0),
        ];

    private protected override void Paint(in TilePainter painter)
    {
        foreach (var item in _inOrder)
        {
            if (item.Tile!.FrameAt(Scene.Time.Now) is not { } frame)
                continue;

            var (tileset, position) = (item.Tile.Tileset, Grid.Project(item.Position));
            var origin = tileset.ObjectOrigin ?? new(Grid.Orientation == MapOrientation.Isometric ? 0.5f : 0, 1);
            var scale = TilePainter.ScaleInto(item.Size, frame, tileset);
            var middle = (new Vector2(0.5f) - origin) * item.Size + tileset.Offset * scale;
            float reach = middle.Length() + item.Size.Length() / 2;
            if (!painter.View.Inflate(reach, reach).Contains(position))
                continue;

            var turn = Matrix3x2.CreateRotation(Angles.ToRadians(item.Angle)) with { Translation = position };
            painter.Paint(
                frame,
                frame.Size * scale,
                (TilePainter.Mirror(item.Flips) with { Translation = middle }) * turn,
                Faded(painter.Tint, item.Alpha));
        }
    }
}

/// <summary>Shows an image layer as one quad, however often it repeats.</summary>
internal sealed class BackdropLayer(Scene scene, Tilemap map, ImageLayerData layer) : MapLayer(scene, map, layer)
{
    private protected override void Paint(in TilePainter painter)
    {
        if (layer.Texture?.BaseFrame is not { } frame)
            return;

        var (view, toDevice, tint) = (painter.View, painter.ToDevice, painter.Tint);
        var area = new Rectangle(
            layer.RepeatX ? view.X : 0,
            layer.RepeatY ? view.Y : 0,
            layer.RepeatX ? view.Width : frame.Width,
            layer.RepeatY ? view.Height : frame.Height);

        // Whole repeats are taken off the texels, which keeps them precise far from the origin.
        var skipped = Vector2.Round(area.TopLeft / frame.Size, MidpointRounding.ToNegativeInfinity) * frame.Size;
        Corner At(Vector2 point) => new(Vector2.Transform(point, toDevice), point - skipped, tint);
        painter.Batch.AddQuad(
            frame,
            At(area.TopLeft),
            At(area.TopRight),
            At(area.BottomLeft),
            At(area.BottomRight),
            layer.RepeatX || layer.RepeatY ? VertexModes.Wrap : default);
    }
}
