namespace Phasor.Physics;

/// <summary>A world's bodies, by small numbers that are used again. Adding or removing one never moves another.</summary>
internal sealed class BodySlots
{
    private readonly Stack<int> _free = [];
    private Body?[] _bodies = new Body?[16];
    private List<Body>? _ordered;
    private long _lastId;
    private int _used;
    private bool _hasRemoved;

    public int Capacity => _bodies.Length;

    public int Count => _used - _free.Count;

    /// <summary>The bodies by slot, with null for one that is free.</summary>
    public ReadOnlySpan<Body?> All => new(_bodies, 0, _used);

    /// <summary>The bodies, oldest first. The list is only kept once the game has asked for it.</summary>
    public List<Body> Ordered => _ordered ??= [.. _bodies.OfType<Body>().OrderBy(static body => body.Id)];

    public Body this[int slot] => _bodies[slot]!;

    public static int CompareIds(Body one, Body other) => one.Id.CompareTo(other.Id);

    /// <summary>Gives a body a slot, and returns its id.</summary>
    public long Add(Body body)
    {
        body.Slot = _free.TryPop(out int free) ? free : _used++;
        if (body.Slot == _bodies.Length)
            Array.Resize(ref _bodies, 2 * _bodies.Length);
        _bodies[body.Slot] = body;
        _ordered?.Add(body);
        return ++_lastId;
    }

    public void Remove(Body body)
    {
        _bodies[body.Slot] = null;
        _free.Push(body.Slot);
        _hasRemoved = true;
    }

    public void EndRemoving()
    {
        if (_hasRemoved)
            _ordered?.RemoveAll(static body => body.IsDestroyed);
        _hasRemoved = false;
    }
}
