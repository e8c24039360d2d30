using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;
using Phasor.Tilemaps;

namespace Phasor.Navigation;

/// <summary>
/// A navigation mesh: walkable ground of any shape, less obstacles, on which paths are the shortest that there are. It is built when it
/// is next used after a change.
/// </summary>
/// <example><code>var mesh = new NavMesh(agentRadius: 12).AddWalkable(map.Bounds).AddObstacles(map.GetLayer("Walls"));</code></example>
/// <param name="agentRadius">The pixels that paths keep from every wall.</param>
public sealed class NavMesh(float agentRadius = 0) : NavSpace
{
    /// <summary>How far off the mesh a point may be and count as on it, in pixels. A path's own points are rounded to floats.</summary>
    internal const float Slack = 0.05f;

    private readonly List<Vector2[]> _walkable = [];
    private readonly List<(IShape? Shape, Vector2[] Outline)> _obstacles = [];
    private readonly List<(TilemapLayer Layer, long Version, Matrix3x2 Place)> _layers = [];
    private MeshGraph? _graph;
    private Rectangle _bounds;
    private long _version;

    /// <summary>The pixels that paths keep from every wall.</summary>
    public float AgentRadius { get; } = Guard.InRange(agentRadius, 0, MeshOutlines.Reach, nameof(agentRadius));

    /// <summary>The rectangle around the walkable outlines.</summary>
    public Rectangle Bounds
    {
        get
        {
            _ = Graph;
            return _bounds;
        }
    }

    /// <inheritdoc/>
    public override long Version
    {
        get
        {
            FollowLayers();
            return _version;
        }
    }

    internal MeshGraph Graph
    {
        get
        {
            FollowLayers();
            return _graph ??= Build();
        }
    }

    /// <summary>Adds ground: a polygon, a rectangle, a triangle, a circle or an ellipse. Shapes that touch or overlap are one.</summary>
    public NavMesh AddWalkable(IShape shape)
    {
        _walkable.Add(MeshOutlines.Checked(MeshOutlines.Of(shape)));
        return Changed();
    }

    /// <summary>Adds the shapes of an object layer as ground.</summary>
    public NavMesh AddWalkable(ObjectLayer layer)
    {
        _walkable.AddRange([.. MeshOutlines.Of(layer).Select(MeshOutlines.Checked)]);
        return Changed();
    }

    /// <summary>Cuts a shape out of the ground.</summary>
    public NavMesh AddObstacle(IShape shape)
    {
        _obstacles.Add((shape, MeshOutlines.Checked(MeshOutlines.Of(shape))));
        return Changed();
    }

    /// <summary>
    /// Cuts the shapes of an object layer out of the ground. A polyline is a fence, and a tile object has its tile's shapes.
    /// </summary>
    public NavMesh AddObstacles(ObjectLayer layer)
    {
        _obstacles.AddRange([.. MeshOutlines.Of(layer).Select(outline => ((IShape?)null, MeshOutlines.Checked(outline)))]);
        return Changed();
    }

    /// <summary>
    /// Cuts out a layer's colliding tiles, and follows its edits. In a mesh with no other ground, its cells are the ground.
    /// </summary>
    public NavMesh AddObstacles(TilemapLayer layer)
    {
        _layers.Add((layer, layer.GridView.Version, layer.WorldTransform));
        return Changed();
    }

    /// <summary>Takes out an obstacle that was added, as when a door opens. Returns false if there is no such one.</summary>
    public bool RemoveObstacle(IShape shape)
    {
        int index = _obstacles.FindIndex(obstacle => shape.Equals(obstacle.Shape));
        if (index < 0)
            return false;

        _obstacles.RemoveAt(index);
        Changed();
        return true;
    }

    /// <summary>The nearest point where an agent can stand, or null if there is nowhere.</summary>
    public Vector2? GetNearestPoint(Vector2 point) => IsWalkable(point) ? point : PlaceNear(point, double.MaxValue)?.Point.InWorld;

    /// <inheritdoc/>
    public override bool IsWalkable(Vector2 point) => PlaceNear(point, 0) is not null;

    /// <inheritdoc/>
    public override bool CanReach(Vector2 from, Vector2 to) =>
        PlaceNear(from, AgentRadius) is { } start && start.Piece.Region == PlaceNear(to, 0)?.Piece.Region;

    /// <inheritdoc/>
    public override bool CanWalkStraight(Vector2 from, Vector2 to, float radius = 0) =>
        PlaceNear(from, 0) is { } start && PlaceNear(to, 0) is { } end && MeshGraph.IsClear(start, end);

    /// <summary>Draws the edge of where an agent's middle can go, and faintly the pieces of the mesh.</summary>
    public override void RenderDebug(DebugDraw debug)
    {
        foreach (var piece in Graph.Pieces)
        {
            debug.Shape(new Line(piece.CornerAt(1).InWorld, piece.CornerAt(2).InWorld), 0x50b0ff);
            debug.Shape(new Line(piece.CornerAt(3).InWorld, piece.CornerAt(0).InWorld), 0x50b0ff);
            debug.Shape(new Line(piece.CornerAt(0).InWorld, piece.CornerAt(1).InWorld), new Color(0x50, 0xb0, 0xff, 40));
        }
    }

    internal MeshPlace? PlaceNear(Vector2 point, double within)
    {
        var exact = MeshPoint.Of(Guard.Finite(point, nameof(point)));
        return Graph.Locate(exact) ?? Graph.FindNearest(exact, within + Slack);
    }

    private protected override Search NewSearch() => new MeshSearch(this);

    private NavMesh Changed()
    {
        _graph = null;
        _version++;
        return this;
    }

    private void FollowLayers()
    {
        for (int i = 0; i < _layers.Count; i++)
        {
            var layer = _layers[i].Layer;
            var now = (layer, layer.GridView.Version, layer.WorldTransform);
            if (now != _layers[i])
                Changed()._layers[i] = now;
        }
    }

    private MeshGraph Build()
    {
        if (_walkable.Count + _layers.Count == 0)
            throw new InvalidOperationException("The mesh has no ground. Call AddWalkable, as with the bounds of the level.");

        var ground = _walkable.Count > 0 ? _walkable : _layers.SelectMany(entry => MeshOutlines.Of(entry.Layer, collidingOnly: false));
        var obstacles = _layers.SelectMany(entry => MeshOutlines.Of(entry.Layer, collidingOnly: true))
            .Concat(_obstacles.Select(obstacle => obstacle.Outline));
        List<MeshEdge> edges = [.. MeshOutlines.EdgesOf(ground, areObstacles: false)];
        _bounds = edges.Count > 0 ? Rectangle.FromPoints([.. edges.Select(edge => edge.From.InWorld)]) : default;

        // An agent passes a gap of just its own width. Even one with no width keeps off the walls, so no crack between two lets it by.
        var whole = TrapezoidSweep.Run(edges.Concat(MeshOutlines.EdgesOf(obstacles, areObstacles: true)));
        return new(TrapezoidSweep.Run(MeshInset.Of(whole, Math.Max(AgentRadius - 0.02, 0.03))));
    }
}
