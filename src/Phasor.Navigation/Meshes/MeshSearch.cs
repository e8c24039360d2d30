using System.Numerics;

namespace Phasor.Navigation;

/// <summary>A* over the corners of a mesh.</summary>
internal sealed class MeshSearch(NavMesh mesh) : Search
{
    private const double UnitsPerPixel = 1024;

    private readonly NodeTable _table = new();
    private readonly List<int> _seen = [];
    private readonly HashSet<int> _seeGoal = [];
    private MeshGraph _graph = null!;
    private MeshPlace _start, _goal;
    private Vector2 _from, _to;
    private bool _isExact;

    // The goal is the node after the last corner.
    private int GoalNode => _graph.CornerCount;

    public override bool Begin(Vector2 from, Vector2 to, PathOptions options, NavPath path)
    {
        // An agent that leans on a wall is just off the mesh, and must still get away.
        _graph = mesh.Graph;
        if (mesh.PlaceNear(from, options.AcceptsNearest ? double.MaxValue : mesh.AgentRadius) is not { } start)
            return Refuse(path, mesh.Bounds.Contains(from) ? PathStatus.StartBlocked : PathStatus.StartOffMap);

        var goal = mesh.PlaceNear(to, 0);
        _isExact = goal?.Piece.Region == start.Piece.Region;
        if (!_isExact && !options.AcceptsNearest)
            return Refuse(
                path,
                goal is not null ? PathStatus.Unreachable : mesh.Bounds.Contains(to) ? PathStatus.GoalBlocked : PathStatus.GoalOffMap);

        _start = start;
        _goal = (_isExact ? goal : _graph.FindNearest(MeshPoint.Of(to), double.MaxValue, start.Piece.Region)) ?? start;
        _from = from;
        _to = _isExact ? to : _goal.Point.InWorld;
        _table.Reset(GoalNode + 1);
        if (MeshGraph.IsClear(_start, _goal))
        {
            _table.Offer(GoalNode, -1, 0);
            return true;
        }

        _seeGoal.Clear();
        foreach (int corner in Look(_goal))
            _seeGoal.Add(corner);
        foreach (int corner in Look(_start))
            Offer(corner, -1, 0, _start.Point);
        return true;
    }

    public override bool Continue(ref int budget, NavPath path)
    {
        while (budget > 0)
        {
            if (!_table.TryClose(out int node))
                return !Refuse(path, PathStatus.Unreachable);
            if (node == GoalNode)
                return Fill(path);

            int work = _graph.Work;
            long cost = _table.Nodes[node].Cost;
            var point = _graph.PointOf(node);
            var seen = _graph.SeenFrom(node);
            foreach (int corner in seen)
            {
                if (!_table.IsClosed(corner))
                    Offer(corner, node, cost, point);
            }

            if (_seeGoal.Contains(node))
                _table.Offer(GoalNode, node, cost + Between(point, _goal.Point));
            budget -= 1 + (seen.Length + _graph.Work - work) / 4;
        }

        return false;
    }

    private static long Between(MeshPoint a, MeshPoint b) => (long)(a.DistanceTo(b) * UnitsPerPixel);

    private List<int> Look(MeshPlace eye)
    {
        _seen.Clear();
        _graph.Look(eye, _seen);
        return _seen;
    }

    // Each corner costs a little, so that none is taken in the middle of a straight line.
    private void Offer(int corner, int parent, long cost, MeshPoint from) =>
        _table.Offer(corner, parent, cost + 2 + Between(from, _graph.PointOf(corner)), Between(_graph.PointOf(corner), _goal.Point));

    private bool Fill(NavPath path)
    {
        path.Reset(_isExact ? PathStatus.Found : PathStatus.Nearest);
        var points = path.PointList;
        void Add(Vector2 point)
        {
            if (points.Count == 0 || Vector2.Distance(point, points[^1]) > 0.002f)
                points.Add(point);
        }

        Add(_to);
        for (int corner = _table.Nodes[GoalNode].Parent; corner >= 0; corner = _table.Nodes[corner].Parent)
            Add(_graph.PointOf(corner).InWorld);
        Add(_start.Point.InWorld);
        Add(_from);
        points[^1] = _from;
        points.Reverse();
        path.Cost = path.Length;
        return true;
    }
}
