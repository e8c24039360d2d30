using System.Numerics;

namespace Phasor.Navigation;

/// <summary>Keeps an agent's path to its goal fresh, and says where along it to head.</summary>
internal sealed class PathFollower(Navigator navigator, NavSpace space)
{
    private readonly PathRequest _request = new(space);
    private Vector2? _plannedGoal;
    private long _plannedVersion;
    private bool _isPlanning;
    private int _next, _steps;

    public NavPath Path => _request.Path;

    /// <summary>Whether <see cref="Path"/> is for the present journey, though a newer one may be on its way.</summary>
    public bool HasAnswer { get; private set; }

    /// <summary>Whether it has a path, and no newer one is on its way.</summary>
    public bool IsCurrent => HasAnswer && !_isPlanning && _plannedGoal is not null;

    /// <summary>How many of the path's points are left.</summary>
    public int PointsLeft => Path.PointList.Count - _next;

    public void Reset()
    {
        _request.Cancel();
        _plannedGoal = null;
        _isPlanning = false;
        HasAnswer = false;
    }

    public void Doubt() => _plannedGoal = null;

    /// <summary>Asks for a path if the space has changed, or the goal has moved by much for how far away it is.</summary>
    public void Plan(Vector2 position, Vector2 goal, PathOptions options)
    {
        float slack = Path.Status == PathStatus.Nearest || PointsLeft > 1 ? Vector2.Distance(position, goal) / 8 : options.Radius;
        if (_isPlanning || (_plannedGoal is { } planned && Vector2.Distance(planned, goal) <= slack && space.Version == _plannedVersion))
            return;

        _plannedGoal = goal;
        _plannedVersion = space.Version;
        _isPlanning = true;
        navigator.Enqueue(_request.Aim(position, goal, options));
    }

    /// <summary>The way to the next corner, or null if there is no path yet or none at all.</summary>
    /// <param name="position">Where the agent is.</param>
    /// <param name="goal">Where its goal is now.</param>
    /// <param name="radius">The agent's.</param>
    /// <param name="stride">How far it goes in a step.</param>
    /// <param name="isCaught">Whether its body is held up, and so may never land on a corner that it is near.</param>
    public Vector2? GetWay(Vector2 position, Vector2 goal, float radius, float stride, bool isCaught)
    {
        if (_isPlanning && _request.HasEnded)
        {
            _isPlanning = false;
            HasAnswer = true;
            _next = Math.Min(1, Path.PointList.Count - 1);
        }

        if (!HasAnswer || !Path.IsFound)
            return null;

        // One that has been pushed past a corner does not go back for it. Looking is dear, so it does so now and then.
        var points = Path.PointList;
        bool looks = ++_steps % 8 == 0;
        if (isCaught && PointsLeft > 1 && Vector2.Distance(position, points[_next]) <= radius / 2)
            _next++;
        while (PointsLeft > 1 && IsPast(position, radius, stride, looks))
            _next++;
        if (looks && !space.CanWalkStraight(position, points[_next]) && space.IsWalkable(position))
            Doubt();

        bool goesToGoal = PointsLeft == 1 && Path.Status == PathStatus.Found && Vector2.Distance(goal, points[^1]) <= radius;
        return (goesToGoal ? goal : points[_next]) - position;
    }

    public float LengthLeft(Vector2 position)
    {
        float length = 0;
        for (int i = _next; i < Path.PointList.Count; i++)
            length += Vector2.Distance(i == _next ? position : Path.PointList[i - 1], Path.PointList[i]);
        return length;
    }

    /// <summary>The squared speed, over the acceleration, at which it can round the next corner within its radius.</summary>
    public float TurningRoom(Vector2 way, float radius)
    {
        if (!HasAnswer || !Path.IsFound || PointsLeft < 2)
            return float.PositiveInfinity;

        var onward = Path.PointList[_next + 1] - Path.PointList[_next];
        float along = Math.Max(0, Vector2.Dot(way, onward));
        float sineSquared = 1 - along * along / Math.Max(way.LengthSquared() * onward.LengthSquared(), 1e-9f);
        return Math.Max(radius, 1) / Math.Max(sineSquared, 0.01f);
    }

    private bool IsPast(Vector2 position, float radius, float stride, bool looks)
    {
        float distance = Vector2.Distance(position, Path.PointList[_next]);
        var after = Path.PointList[_next + 1];
        bool isBeyond = distance <= radius && Vector2.Dot(position - Path.PointList[_next], after - Path.PointList[_next]) > 0;
        bool mayCut = distance <= stride || (looks && distance <= 6 * radius);

        // At a sharp corner it may be beyond the point and still behind the wall.
        return distance <= 0.01f * stride
            || (isBeyond && space.CanWalkStraight(position, after))
            || (mayCut && space.CanWalkStraight(position, after, radius));
    }
}
