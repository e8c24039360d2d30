using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>A world's colliders. During a step it filters and queues contacts, and afterwards it raises their events.</summary>
internal sealed class ColliderSet
{
    private readonly List<Collider> _all = [];
    private readonly List<(Collider Collider, long Step)> _orphans = [];
    private readonly List<(Collider? Collider, ContactPair ContactPair)> _queued = [];
    private readonly List<(float Time, int Index)> _order = [];
    private readonly Dictionary<Key, bool> _filterResults = [];
    private readonly HashSet<Key> _seen = [];
    private bool _hasDestroyed;
    private long _step, _lastId;

    public ColliderGraph Graph { get; } = new();

    public List<Collider> All => _all;

    public bool HasDestroyed => _hasDestroyed;

    public bool HasOverlaps => _all.Exists(static collider => collider.IsOverlap);

    /// <summary>Whether a filter has run in this step. It is game code, so it may have moved something.</summary>
    public bool HasRunFilters => _filterResults.Count > 0;

    public void Add(Collider collider)
    {
        collider.Id = ++_lastId;
        _all.Add(collider);
        Graph.Add(collider);
    }

    public void Forget(Collider collider)
    {
        _hasDestroyed = true;
        Graph.Remove(collider);
    }

    /// <summary>Schedules the end of the colliders that had a destroyed body as a whole side, for after their exit events.</summary>
    public void Orphan(Body body)
    {
        if (BodySide.Of(body) is not { } side)
            return;

        foreach (var collider in side.Links.Values.SelectMany(static link => link.Colliders).Concat(side.TileColliders))
            _orphans.Add((collider, _step));
    }

    /// <summary>The same for the colliders of a destroyed layer.</summary>
    public void Orphan(TilemapLayer layer)
    {
        foreach (var collider in _all)
        {
            if (collider.Layer == layer)
                _orphans.Add((collider, _step));
        }
    }

    /// <summary>Lets go of destroyed bodies and colliders without a step. A collider that still owes an exit event waits for one.</summary>
    public void RemoveDestroyed()
    {
        EndOrphans(isStep: false);
        _filterResults.Clear();
        _seen.Clear();
    }

    /// <summary>Starts a step, and wakes the bodies whose colliders or layers the game has changed.</summary>
    public void BeginStep(ChangeTracker changes)
    {
        Graph.WarnOfMissingBodies();
        foreach (var collider in _all)
        {
            var now = (collider.Enabled, collider.HasFilter, collider.HasListeners);
            if (!collider.IsDestroyed && (collider.Seen != now || (collider.Layer is { } layer && changes.HasChanged(layer))))
                Graph.Wake(collider, partsBodies: collider.Seen.Enabled && !now.Enabled);
            collider.Seen = now;
        }

        _step++;
        _queued.Clear();
        _filterResults.Clear();
        _seen.Clear();
    }

    /// <summary>Whether any collider, or overlap, accepts a contact. Unless it is a trial, their events are queued.</summary>
    public bool TryContact(in ContactPair pair, bool overlap, bool isTrial = false)
    {
        bool isAccepted = false;
        for (long last = 0; NextFor(pair, overlap, last, out bool isFirst) is { } collider; last = collider.Id)
        {
            // An earlier filter may have destroyed or disabled either of them.
            if ((HasRunFilters && !pair.IsAlive) || (pair.Other is null && !overlap && !PassesTileFilter(pair)))
                return false;

            bool isReported = !isTrial && collider.HasListeners;
            isAccepted |= (!isReported && !collider.HasFilter)
                || FilterAndQueue(collider, isFirst ? pair : pair.Reversed, isReported);
        }

        return isAccepted && pair.IsAlive;
    }

    /// <summary>Queues a tile's own callback, if it has one.</summary>
    public void Touch(in ContactPair pair)
    {
        if (pair.Body.GameObject is null || !pair.Tile.Layer.HasTileCallbacks)
            return;

        pair.KeepAwake();
        if (_seen.Add(Key.Of(null, pair)))
            _queued.Add((null, pair));
    }

    /// <summary>Raises the step's events, the earliest first, and returns whether there were any.</summary>
    public bool Report()
    {
        _order.Clear();
        for (int i = 0; i < _queued.Count; i++)
        {
            _queued[i].ContactPair.ClearTeleports();
            _order.Add((_queued[i].ContactPair.Time, i));
        }

        _order.Sort();

        foreach (var (_, index) in _order)
        {
            var (collider, pair) = _queued[index];
            if (!pair.IsAlive || pair.IsOutdated)
                continue;
            if (collider is null)
                pair.Tile.Touch(pair.Body.GameObject!);
            else if (collider.Enabled)
                collider.Report(pair, _step);
        }

        bool wereAny = _order.Count > 0;
        for (int i = 0; i < _all.Count; i++)
            wereAny |= _all[i].ReportExits(_step);
        EndOrphans(isStep: true);
        _queued.Clear();
        return wereAny;
    }

    private static Collider? NextFor(in ContactPair pair, bool overlap, long after, out bool isFirst)
    {
        isFirst = true;
        return pair.Other is { } other
            ? Pairing.Next(pair.Body, other, overlap, after, out isFirst)
            : Pairing.Next(pair.Body, pair.Tile.Layer, overlap, after);
    }

    private void EndOrphans(bool isStep)
    {
        foreach (var (collider, step) in _orphans)
        {
            if (isStep ? step < _step : !collider.HasContacts)
                collider.Destroy();
        }

        if (_hasDestroyed)
            _all.RemoveAll(static collider => collider.IsDestroyed);
        Graph.RemoveEmptyLinks();
        _orphans.RemoveAll(static orphan => orphan.Collider.IsDestroyed);
        _hasDestroyed = false;
    }

    private bool PassesTileFilter(in ContactPair pair)
    {
        if (!pair.Tile.Layer.HasTileFilters || pair.Body.GameObject is not { } gameObject)
            return true;

        pair.KeepAwake();
        var key = Key.Of(null, pair);
        if (!_filterResults.TryGetValue(key, out bool passes))
        {
            passes = pair.Tile.PassesFilter(gameObject);
            _filterResults[key] = passes;
        }

        return passes && pair.IsAlive;
    }

    private bool FilterAndQueue(Collider collider, in ContactPair pair, bool isReported)
    {
        pair.KeepAwake();
        var key = Key.Of(collider, pair);
        bool isAccepted = true;
        if (collider.HasFilter && !_filterResults.TryGetValue(key, out isAccepted))
        {
            isAccepted = collider.PassesFilter(pair);
            _filterResults[key] = isAccepted;
        }

        if (isAccepted && isReported && _seen.Add(key))
            _queued.Add((collider, pair));
        return isAccepted;
    }

    /// <summary>Identifies a contact, whichever body comes first.</summary>
    private readonly record struct Key(Collider? Collider, (long, long) Ids, Tile Tile)
    {
        public static Key Of(Collider? collider, in ContactPair pair) => new(collider, pair.Ids, pair.Tile);
    }
}
