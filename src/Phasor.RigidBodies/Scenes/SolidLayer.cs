using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.RigidBodies;

/// <summary>Keeps a static body's shapes on the colliding tiles of a layer. An edit rebuilds only the blocks of cells near it.</summary>
internal sealed class SolidLayer(TilemapLayer layer, RigidBody body, ShapeSettings? settings)
{
    private const int BlockSide = 32;

    private readonly Dictionary<(int X, int Y), (long Version, int Revision, List<RigidShape> Shapes)> _blocks = [];
    private (long Version, Matrix3x2 Transform, int Revision) _built = (-1, default, 0);

    /// <returns>False once the layer is gone. A body that has been destroyed may yet be restored.</returns>
    public bool Update()
    {
        if (layer.IsDestroyed)
            body.Destroy();
        if (!body.IsDestroyed && _built != (layer.GridView.Version, layer.WorldTransform, body.Data.Revision))
            CatchUp();
        return !layer.IsDestroyed;
    }

    // Apart from Update, because its lambdas allocate as the method begins.
    private void CatchUp()
    {
        if (body.Data.FirstShape != Link.None)
            settings = body.World.State.Shapes[body.Data.FirstShape].Settings;

        // After the world has gone back to a snapshot, the blocks that have been built since have their older shapes again.
        List<RigidShape> old = [];
        bool hasMoved = _built.Transform != layer.WorldTransform;
        if (hasMoved || _built.Revision != body.Data.Revision)
        {
            foreach (var (key, _) in _blocks.Where(block => hasMoved || block.Value.Revision > body.Data.Revision).ToList())
                _blocks.Remove(key);
            old.AddRange(body.Shapes.Where(shape => !_blocks.ContainsKey(shape.Block)));
        }

        Rebuild(ChangedBlocks(), old);
        body.Data.Revision = _built.Revision + 1;
        _built = (layer.GridView.Version, layer.WorldTransform, body.Data.Revision);
    }

    private static (Vector2, Vector2, Vector2, (Vector2, Vector2)?) KeyOf(Convex shape) =>
        (shape.Points[0], shape.Points[1], shape.Centroid, shape.Neighbors);

    private List<(int X, int Y, long Version)> ChangedBlocks()
    {
        List<(int X, int Y, long Version)> changed = [];
        var bounds = layer.GridView.Bounds;
        var blocks = new HashSet<(int X, int Y)>(_blocks.Keys);
        for (int y = bounds.Y & -BlockSide; y < bounds.Bottom; y += BlockSide)
        {
            for (int x = bounds.X & -BlockSide; x < bounds.Right; x += BlockSide)
                blocks.Add((x, y));
        }

        const int Margin = MapSolids.Margin;
        foreach (var (x, y) in blocks)
        {
            long version = layer.GridView.GetVersion(new(x - Margin, y - Margin, BlockSide + 2 * Margin, BlockSide + 2 * Margin));
            if (!_blocks.TryGetValue((x, y), out var block) || block.Version != version)
                changed.Add((x, y, version));
        }

        return changed;
    }

    // The shapes that an edit leaves as they were keep their contacts, so that what rests on them does not land again.
    private void Rebuild(List<(int X, int Y, long Version)> changed, List<RigidShape> old)
    {
        old.AddRange(changed.SelectMany(block => _blocks.GetValueOrDefault((block.X, block.Y)).Shapes ?? []));
        old.RemoveAll(shape => shape.IsDestroyed);
        var spare = old.DistinctBy(shape => KeyOf(shape.Convex)).ToDictionary(shape => KeyOf(shape.Convex));
        HashSet<RigidShape> kept = [];
        foreach (var (x, y, version) in changed)
        {
            var shapes = MapSolids.Of(layer, new(x, y, BlockSide, BlockSide))
                .ConvertAll(convex => spare.Remove(KeyOf(convex), out var shape) ? shape : body.Attach(convex, settings));
            shapes.ForEach(shape => shape.Block = (x, y));
            _blocks[(x, y)] = (version, _built.Revision + 1, shapes);
            kept.UnionWith(shapes);
        }

        foreach (var shape in old.Where(shape => !kept.Contains(shape)))
            shape.Destroy();
    }
}
