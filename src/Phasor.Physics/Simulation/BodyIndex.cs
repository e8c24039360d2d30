using System.Numerics;

namespace Phasor.Physics;

/// <summary>A spatial hash of some of a world's bodies.</summary>
internal sealed class BodyIndex(BodySlots slots)
{
    // Up to this many slots, room is made before it is needed, so that a small game's steps make no garbage.
    private const int ReadyUpTo = 1024;

    private readonly SpatialHash _hash = new();
    private readonly List<int> _found = new(64);

    public int Count => _hash.Count;

    public float CellSize => _hash.CellSize;

    /// <summary>A box around all of its bodies, which may be larger than it need be.</summary>
    public Aabb Extent => new(_hash.Extent.Min, _hash.Extent.Max);

    public Aabb? BoxOf(Body body) =>
        _hash.Contains(body.Slot) && _hash.BoxOf(body.Slot) is (Vector2 min, Vector2 max) ? new(min, max) : null;

    public void Prepare() => _hash.Reserve(Math.Min(slots.Capacity, ReadyUpTo));

    public void Set(Body body, in Aabb box) => _hash.Set(body.Slot, box.Min, box.Max);

    public void Remove(Body body) => _hash.Remove(body.Slot);

    /// <summary>Fills a list with the bodies whose boxes touch one, in no particular order.</summary>
    public void Query(in Aabb area, List<Body> found)
    {
        found.Clear();
        _found.Clear();
        _hash.Query(area.Min, area.Max, _found);
        foreach (int slot in _found)
            found.Add(slots[slot]);
    }
}
