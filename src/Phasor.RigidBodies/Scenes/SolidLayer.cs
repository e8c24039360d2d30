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
        body.RemoveShapes();
        var origin = layer.TileToWorld(0, 0);
        var across = layer.TileToWorld(1, 0) - origin;
        var down = layer.TileToWorld(0, 1) - origin;
        var corner = layer.GetTileCenter(0, 0) - (across + down) / 2;
        foreach (var loop in CellOutlines.Trace(view.Bounds, (x, y) => view[x, y].Collides))
        {
            var points = Array.ConvertAll(loop, cell => corner + across * cell.X + down * cell.Y);
            if (across.Across(down) < 0)
                Array.Reverse(points);
            body.AddChain(points, isLoop: true, settings);
        }

        return true;
    }
}
