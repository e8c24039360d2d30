using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.RigidBodies;

/// <summary>Keeps a static body's chains around the colliding tiles of a layer.</summary>
internal sealed class SolidLayer(TilemapLayer layer, RigidBody body, ShapeSettings? settings)
{
    private (long Version, Matrix3x2 Transform)? _built;

    /// <returns>False once the layer or the body is gone.</returns>
    public bool Update()
    {
        if (layer.IsDestroyed || body.IsDestroyed)
        {
            body.Destroy();
            return false;
        }

        var view = layer.GridView;
        if (_built == (view.Version, layer.WorldTransform))
            return true;

        _built = (view.Version, layer.WorldTransform);
        var shapes = body.Shapes;
        settings = shapes.Count > 0 ? shapes[0].Settings : settings;
        var known = shapes.ToLookup(shape => KeyOf(shape.Convex));
        List<Convex> links = [];
        var origin = layer.TileToWorld(0, 0);
        var across = layer.TileToWorld(1, 0) - origin;
        var down = layer.TileToWorld(0, 1) - origin;
        var corner = layer.GetTileCenter(0, 0) - (across + down) / 2;
        foreach (var loop in CellOutlines.Trace(view.Bounds, (x, y) => view[x, y].Collides))
        {
            var points = Array.ConvertAll(loop, cell => corner + across * cell.X + down * cell.Y);
            if (across.Across(down) < 0)
                Array.Reverse(points);
            links.AddRange(RigidShapes.LinksOf(points, isLoop: true));
        }

        // The links that an edit leaves as they were keep their contacts, so that what rests on them does not land again.
        var wanted = links.Select(KeyOf).ToHashSet();
        if (shapes.Any(shape => wanted.Contains(KeyOf(shape.Convex))))
            shapes.Where(shape => !wanted.Contains(KeyOf(shape.Convex))).ToList().ForEach(shape => shape.Destroy());
        else
            body.RemoveShapes();
        body.Attach(links.Where(link => !known.Contains(KeyOf(link))), settings);
        return true;
    }

    private static (Vector2, Vector2, (Vector2, Vector2)?) KeyOf(Convex link) => (link.Points[0], link.Points[^1], link.Neighbors);
}
