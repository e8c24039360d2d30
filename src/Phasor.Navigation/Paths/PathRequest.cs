using System.Numerics;
using Phasor.Tweens;

namespace Phasor.Navigation;

/// <summary>A search that is spread over frames. Awaiting it gives true if it has found a path.</summary>
public sealed class PathRequest : Awaitable
{
    // A space that changes in every step would have it start again for ever.
    private const int MostRestarts = 2;

    private Vector2 _from, _to;
    private PathOptions _options;
    private long? _version;
    private int _restarts;

    internal PathRequest(NavSpace space) => Space = space;

    /// <summary>The path, or the reason for none, once the search has ended.</summary>
    public NavPath Path { get; } = new();

    internal NavSpace Space { get; }

    internal bool IsQueued { get; set; }

    /// <summary>Cancels the search.</summary>
    public void Cancel() => End(completed: false);

    internal PathRequest Aim(Vector2 from, Vector2 to, PathOptions options)
    {
        Rearm();
        _from = from;
        _to = to;
        _options = options;
        _version = null;
        _restarts = 0;
        return this;
    }

    /// <summary>Searches for as long as a budget lasts.</summary>
    internal void Work(ref int budget)
    {
        const int CostOfStarting = 20;

        var search = Space.SlicedSearch;
        if (_version != Space.Version || search.Owner != this)
        {
            _restarts += _version is null ? 0 : 1;
            _version = Space.Version;
            search.Owner = this;
            budget -= CostOfStarting;
            if (!search.Begin(_from, _to, _options, Path))
            {
                End(completed: false);
                return;
            }
        }

        int unlimited = int.MaxValue;
        if (search.Continue(ref _restarts > MostRestarts ? ref unlimited : ref budget, Path))
            End(Path.IsFound);
    }
}
