using System.Numerics;

namespace Phasor;

/// <summary>An object under a pointer, and where on it.</summary>
internal readonly record struct Hit(GameObject Target, Vector2 Local);

/// <summary>Finds a scene's interactive objects at a point, by the same transforms and in the same order as they are drawn.</summary>
internal sealed class HitTester(CameraManager? cameras)
{
    private readonly List<GameObject> _objects = [];
    private readonly List<Hit> _scratch = [];

    /// <summary>Whether the scene is hidden, so that none of its objects can be hit.</summary>
    public bool IsSceneHidden { get; set; }

    /// <summary>Orders objects front first, with those that are no longer drawn at the end.</summary>
    public static int CompareFrontFirst(GameObject a, GameObject b) =>
        IsInScene(a) && IsInScene(b) ? CompareDrawOrder(b, a) : IsInScene(b).CompareTo(IsInScene(a));

    public void Add(GameObject target)
    {
        if (_objects.Count == _objects.Capacity)
        {
            _objects.RemoveAll(static known => known.IsDestroyed);
            _objects.EnsureCapacity(2 * _objects.Count);
        }

        _objects.Add(target);
    }

    /// <summary>
    /// Fills a list with the hits, front first, and returns the camera that they were found through, or else the top one.
    /// </summary>
    public Camera? Find(Vector2 screenPoint, List<Hit> hits)
    {
        hits.Clear();
        var all = cameras is null ? default : cameras.InOrder;
        for (int i = all.Length - 1; i >= 0 && _objects.Count > 0 && !IsSceneHidden; i--)
        {
            if (all[i].TakesInputAt(screenPoint))
                Find(all[i], screenPoint, hits);
            if (hits.Count == 0)
                continue;
            hits.Sort(static (a, b) => CompareDrawOrder(b.Target, a.Target));
            return all[i];
        }

        return cameras?.At(screenPoint);
    }

    public bool FindsAny(Vector2 screenPoint)
    {
        Find(screenPoint, _scratch);
        bool found = _scratch.Count > 0;
        _scratch.Clear();
        return found;
    }

    /// <summary>Whether some camera that takes input would show an object at a point, as far as its masks and clips go.</summary>
    public bool Sees(GameObject target, Vector2 screenPoint)
    {
        foreach (var camera in cameras is null || IsSceneHidden ? default : cameras.InOrder)
        {
            if (camera.TakesInputAt(screenPoint) && new HitProbe(camera, screenPoint).Sees(target))
                return true;
        }

        return false;
    }

    private static bool IsInScene(GameObject target) => target.DisplayList is { } list && (list.Owner is null || IsInScene(list.Owner));

    private static int Nesting(GameObject target) => target.Parent is { } parent ? 1 + Nesting(parent) : 0;

    /// <summary>Above 0 if the first is drawn later. A child comes after its container.</summary>
    private static int CompareDrawOrder(GameObject a, GameObject b)
    {
        int deeper = Nesting(a) - Nesting(b);
        for (int step = deeper; step > 0; step--)
            a = a.Parent!;
        for (int step = deeper; step < 0; step++)
            b = b.Parent!;
        if (a == b)
            return deeper;

        while (a.DisplayList != b.DisplayList)
        {
            a = a.Parent!;
            b = b.Parent!;
        }
        return a.DisplayList!.SortByDepth && a.Depth != b.Depth ? a.Depth.CompareTo(b.Depth) : a.ListSlot - b.ListSlot;
    }

    private void Find(Camera camera, Vector2 screenPoint, List<Hit> hits)
    {
        var probe = new HitProbe(camera, screenPoint);
        for (int i = 0; i < _objects.Count; i++)
        {
            var target = _objects[i];
            if (target.Input!.Enabled && probe.Hits(target) && probe.LocalOf(target) is { } local)
                hits.Add(new(target, local));
        }
    }
}
