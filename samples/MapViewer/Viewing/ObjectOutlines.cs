using System.Runtime.InteropServices;

namespace MapViewer;

/// <summary>Draws the outline of every object, which is all there is to see of a shape or a point.</summary>
public sealed class ObjectOutlines(IEnumerable<MapLayer> layers)
{
    private const float PointRadius = 5;

    private readonly (ObjectLayer Layer, MapObjectKind Kind, Vector2[] Corners)[] _outlines =
    [
        .. from layer in layers.OfType<ObjectLayer>() from item in layer.Objects where item.Visible
           select (layer, item.Kind, item.GetOutline()),
    ];

    private readonly List<Vector2> _inWorld = [];

    public void Draw(Graphics graphics, Camera camera)
    {
        var view = camera.WorldView;
        float pixel = 1 / camera.Zoom;
        foreach (var (layer, kind, corners) in _outlines)
        {
            var toWorld = layer.GetTransform(camera);
            var box = Rectangle.FromPoints(corners).GetBounds(toWorld).Inflate(PointRadius * pixel, PointRadius * pixel);
            if (!layer.Visible || box.Intersection(view).IsEmpty)
                continue;

            _inWorld.Clear();
            foreach (var corner in corners)
                _inWorld.Add(PortableMath.Transform(corner, toWorld));
            if (kind is MapObjectKind.Tile or MapObjectKind.Text)
                graphics.LineStyle(pixel, Color.White);
            else
                graphics.LineStyle(2.5f * pixel, 0xff3d9a);

            if (kind == MapObjectKind.Point)
                graphics.StrokeShape(new Circle(_inWorld[0], PointRadius * pixel));
            else
                graphics.StrokePoints(CollectionsMarshal.AsSpan(_inWorld), close: kind != MapObjectKind.Polyline);
        }
    }
}
