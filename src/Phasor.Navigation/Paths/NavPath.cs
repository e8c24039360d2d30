using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Navigation;

/// <summary>What came of a search for a path.</summary>
public enum PathStatus
{
    /// <summary>No search has ended yet.</summary>
    None,

    /// <summary>The path leads to the goal.</summary>
    Found,

    /// <summary>The goal cannot be reached, and the path leads to the nearest place that can.</summary>
    Nearest,

    /// <summary>The start is off the map.</summary>
    StartOffMap,

    /// <summary>The start is in a wall, or too near one for the agent.</summary>
    StartBlocked,

    /// <summary>The goal is off the map.</summary>
    GoalOffMap,

    /// <summary>The goal is in a wall, or too near one for the agent.</summary>
    GoalBlocked,

    /// <summary>No way joins the start and the goal.</summary>
    Unreachable,
}

/// <summary>How a path is searched for.</summary>
public readonly record struct PathOptions
{
    /// <summary>
    /// Whether a goal that cannot be reached, or a start in a wall, gives way to the nearest place that will do. Defaults to false.
    /// </summary>
    public bool AcceptsNearest { get; init; }

    /// <summary>On a grid, the pixels that straightened lines keep from walls. Defaults to 0. A mesh has a radius of its own.</summary>
    public float Radius { get; init => field = Guard.NotNegative(value); }

    /// <summary>
    /// On a grid, whether the points are the centres of all the cells, and not smoothed to straight lines. Defaults to false.
    /// </summary>
    public bool KeepsEveryCell { get; init; }

    /// <summary>
    /// On a grid, how greedily the search heads for the goal, from 1 to 10. Above 1 it is quicker among scattered walls, and may find a
    /// longer path than the shortest. Defaults to 1.
    /// </summary>
    public float HeuristicWeight { get => field == 0 ? 1 : field; init => field = Guard.InRange(value, 1, 10); }
}

/// <summary>A path, or the reason that there is none. Pass one to a search to have it filled again, which makes no garbage.</summary>
public sealed class NavPath
{
    /// <summary>What came of the search.</summary>
    public PathStatus Status { get; private set; }

    /// <summary>Whether there is a way to walk: to the goal, or to the nearest place if that was accepted.</summary>
    public bool IsFound => Status is PathStatus.Found or PathStatus.Nearest;

    /// <summary>The corners of the path in the world, from the start to the end. It is empty if there is no path.</summary>
    public IReadOnlyList<Vector2> Points => PointList;

    /// <summary>On a grid, each cell of the path, from the start's to the end's.</summary>
    public IReadOnlyList<(int X, int Y)> Cells => CellList;

    /// <summary>
    /// On a grid, the sum of each move's length in cells times the cost of the cell that it enters. On a mesh, the length.
    /// </summary>
    public float Cost { get; internal set; }

    /// <summary>The length of the line through the path's points, in pixels.</summary>
    public float Length
    {
        get
        {
            float length = 0;
            for (int i = 1; i < PointList.Count; i++)
                length += Vector2.Distance(PointList[i - 1], PointList[i]);
            return length;
        }
    }

    internal List<Vector2> PointList { get; } = [];

    internal List<(int X, int Y)> CellList { get; } = [];

    /// <summary>Draws the path's line, from a scene's <c>Render</c>. Defaults to yellow.</summary>
    public void RenderDebug(DebugDraw debug, Color? color = null)
    {
        for (int i = 1; i < PointList.Count; i++)
        {
            debug.Shape(new Line(PointList[i - 1], PointList[i]), color ?? 0xffe040);
            debug.Point(PointList[i], color ?? 0xffe040);
        }
    }

    internal void Reset(PathStatus status)
    {
        Status = status;
        Cost = 0;
        PointList.Clear();
        CellList.Clear();
    }
}
