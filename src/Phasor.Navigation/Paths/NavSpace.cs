using System.Numerics;
using Phasor.Rendering;

namespace Phasor.Navigation;

/// <summary>Somewhere that paths are found in: a <see cref="NavGrid"/> or a <see cref="NavMesh"/>. Use it from one thread.</summary>
public abstract class NavSpace
{
    private Search? _immediate;

    private protected NavSpace()
    {
    }

    /// <summary>
    /// A number that changes whenever the walls or the costs do. Keep it beside a path, and search again when it differs.
    /// </summary>
    public abstract long Version { get; }

    /// <summary>The search that is spread over frames, which must not be disturbed by those that are done at once.</summary>
    internal Search SlicedSearch => field ??= NewSearch();

    /// <summary>Finds the cheapest path between two points of the world.</summary>
    /// <param name="from">The start.</param>
    /// <param name="to">The goal.</param>
    /// <param name="options">What to do if it cannot be reached, and how to smooth the path.</param>
    /// <param name="into">A path to fill, in place of making one.</param>
    public NavPath FindPath(Vector2 from, Vector2 to, PathOptions options = default, NavPath? into = null)
    {
        into ??= new();
        _immediate ??= NewSearch();
        int budget = int.MaxValue;
        if (_immediate.Begin(Guard.Finite(from, nameof(from)), Guard.Finite(to, nameof(to)), options, into))
            _immediate.Continue(ref budget, into);
        return into;
    }

    /// <summary>Whether an agent can stand at a point of the world.</summary>
    public abstract bool IsWalkable(Vector2 point);

    /// <summary>Whether any path joins two points. It takes no search.</summary>
    public abstract bool CanReach(Vector2 from, Vector2 to);

    /// <summary>Whether an agent can walk straight from one point to another.</summary>
    /// <param name="from">The start.</param>
    /// <param name="to">The end.</param>
    /// <param name="radius">On a grid, the pixels to keep from walls. A mesh has a radius of its own.</param>
    public abstract bool CanWalkStraight(Vector2 from, Vector2 to, float radius = 0);

    /// <summary>Draws where agents can and cannot go, from a scene's <c>Render</c>.</summary>
    public abstract void RenderDebug(DebugDraw debug);

    private protected abstract Search NewSearch();
}

/// <summary>One search at a time, with the memory that it needs.</summary>
internal abstract class Search
{
    /// <summary>The request that it is working on. Two scenes may share a space.</summary>
    public PathRequest? Owner { get; set; }

    /// <returns>False if the answer is known without a search, and is in the path.</returns>
    public abstract bool Begin(Vector2 from, Vector2 to, PathOptions options, NavPath path);

    /// <summary>Goes on for as many nodes as a budget has left. The path is not touched until the end.</summary>
    /// <returns>Whether it has ended.</returns>
    public abstract bool Continue(ref int budget, NavPath path);

    protected static bool Refuse(NavPath path, PathStatus reason)
    {
        path.Reset(reason);
        return false;
    }
}
