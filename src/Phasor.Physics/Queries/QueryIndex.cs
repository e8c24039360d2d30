namespace Phasor.Physics;

/// <summary>
/// Where a world's bodies are, for queries. It is made for the first of them, and each brings up to date only the bodies that have moved.
/// </summary>
internal sealed class QueryIndex(ArcadePhysics world)
{
    private readonly List<int> _moved = [];
    private BodyIndex? _index;
    private bool[] _isListed = [];
    private bool _isMoving, _hasStepped;

    /// <summary>The index, with every body where it is now.</summary>
    public BodyIndex Current
    {
        get
        {
            if (_index is null)
            {
                _index = new(world.Slots);
                _index.Prepare();
                foreach (var body in world.Slots.All)
                    NoteMoved(body);
            }

            if (_hasStepped)
            {
                foreach (var body in new PrefetchedBodies(world.Stepping.Dynamic))
                    File(body);
                foreach (var body in world.Stepping.Obstacles)
                    File(body);
            }

            // A filter may ask in the middle of a step, while bodies move without a word.
            _hasStepped = _isMoving;
            for (int i = 0; i < _moved.Count; i++)
            {
                if (world.Slots.All[_moved[i]] is { } body)
                    File(body);
                _isListed[_moved[i]] = false;
            }

            _moved.Clear();
            return _index;
        }
    }

    public void BeginMoving()
    {
        _isMoving = true;
        _hasStepped = true;
    }

    public void EndMoving() => _isMoving = false;

    public void NoteMoved(Body? body)
    {
        if (_index is null || body is null)
            return;

        if (body.Slot >= _isListed.Length)
            Array.Resize(ref _isListed, world.Slots.Capacity);
        if (!_isListed[body.Slot])
            _moved.Add(body.Slot);
        _isListed[body.Slot] = true;
    }

    public void Remove(Body destroyed) => _index?.Remove(destroyed);

    private void File(Body body)
    {
        body.GameObject?.ListenForChange();
        if (body.IsActive)
            _index!.Set(body, body.Synced.Box);
        else
            _index!.Remove(body);
    }
}

/// <summary>What one query works with. Several can be in use at once, because a query's filter may run another query.</summary>
internal sealed class QueryScratch
{
    public SolidList Solids { get; } = new();

    public List<Body> Near { get; } = [];
}
