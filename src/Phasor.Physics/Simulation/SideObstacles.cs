namespace Phasor.Physics;

/// <summary>The static and immovable bodies of one side of colliders, so that a body never looks at those that it cannot meet.</summary>
internal sealed class SideObstacles
{
    private readonly Dictionary<Body, int> _ids = [];
    private readonly List<Body> _bodies = [];
    private readonly SpatialHash _hash = new();

    public void Set(Body body, in Aabb box)
    {
        if (_ids.TryAdd(body, _bodies.Count))
            _bodies.Add(body);
        _hash.Set(_ids[body], box.Min, box.Max);
    }

    public void Remove(Body body)
    {
        if (!_ids.Remove(body, out int id))
            return;

        int last = _bodies.Count - 1;
        _hash.Remove(id);
        if (id != last)
        {
            _hash.Renumber(last, id);
            _bodies[id] = _bodies[last];
            _ids[_bodies[id]] = id;
        }

        _bodies.RemoveAt(last);
    }

    /// <summary>Appends the bodies whose boxes touch an area.</summary>
    public void Query(in Aabb area, List<int> scratch, List<Body> found)
    {
        scratch.Clear();
        _hash.Query(area.Min, area.Max, scratch);
        foreach (int id in scratch)
            found.Add(_bodies[id]);
    }
}
