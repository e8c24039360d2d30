namespace Phasor.Curves;

/// <summary>The paths that hold a curve. They are held weakly, so that one curve can serve any number of short-lived paths.</summary>
internal sealed class ParentPaths
{
    private readonly List<WeakReference<CurvePath>> _paths = [];

    public void Remove(WeakReference<CurvePath> path) => _paths.Remove(path);

    public void Add(WeakReference<CurvePath> path)
    {
        if (_paths.Count == _paths.Capacity)
        {
            _paths.RemoveAll(static known => !known.TryGetTarget(out _));
            _paths.EnsureCapacity(2 * _paths.Count);
        }

        _paths.Add(path);
    }

    public void Invalidate()
    {
        foreach (var known in _paths)
        {
            if (known.TryGetTarget(out var path))
                path.Invalidate();
        }
    }
}
