using System.Numerics;

namespace Phasor;

/// <summary>An object under a pointer, and where on it.</summary>
internal readonly record struct Hit(GameObject Target, Vector2 Local);

/// <summary>Which of a scene's objects a hit test looks at.</summary>
internal enum HitScope
{
    All,

    /// <summary>Those that take input first.</summary>
    Overlay,

    /// <summary>The others.</summary>
    Scene,
}

/// <summary>Finds a scene's interactive objects at a point, by the same transforms and in the same order as they are drawn.</summary>
internal sealed class HitTester(CameraManager? cameras)
{
    private readonly HitIndex _index = new();
    private readonly List<Interactive> _near = [];
    private readonly List<Hit> _scratch = [];

    /// <summary>Whether the scene is hidden, so that none of its objects can be hit.</summary>
    public bool IsSceneHidden { get; set; }

    /// <summary>Orders objects front first, with those that are no longer drawn at the end.</summary>
    public static int CompareFrontFirst(GameObject a, GameObject b) =>
        IsInScene(a) && IsInScene(b) ? CompareDrawOrder(b, a) : IsInScene(b).CompareTo(IsInScene(a));

    public Interactive Add(Interactive input)
    {
        _index.Add(input);
        return input;
    }

    public void NoteChange(Interactive input) => _index.NoteChange(input);

    /// <summary>
    /// Fills a list with the hits, front first, and returns the camera that they were found through, or else the top one.
    /// </summary>
    public Camera? Find(Vector2 screenPoint, List<Hit> hits, HitScope scope = HitScope.All)
    {
        hits.Clear();
        if (cameras is null || _index.Scene is null || IsSceneHidden)
            return cameras?.At(screenPoint);
        if (Finds(cameras.Screen, screenPoint, hits, scope))
            return cameras.Screen;

        var all = cameras.InOrder;
        for (int i = all.Length - 1; i >= 0; i--)
        {
            if (Finds(all[i], screenPoint, hits, scope))
                return all[i];
        }

        return cameras.At(screenPoint);
    }

    /// <summary>Like <see cref="Find"/> for the overlay, which finds nothing where another object of the scene lies in front.</summary>
    public Camera? FindInOverlay(Vector2 screenPoint, List<Hit> hits)
    {
        var camera = Find(screenPoint, hits, HitScope.Overlay);
        if (hits.Count == 0)
            return camera;

        // Only the screen lies over the screen, so most of a world need not be tested.
        if (camera!.IsScreen)
            Finds(camera, screenPoint, _scratch, HitScope.Scene);
        else
            Find(screenPoint, _scratch, HitScope.Scene);
        if (_scratch is [var (other, _), ..] && (other.IsOnScreen != camera.IsScreen || CompareDrawOrder(other, hits[0].Target) > 0))
            hits.Clear();
        _scratch.Clear();
        return camera;
    }

    /// <summary>The camera that shows the world at a point where one was hit, which for the screen's is another.</summary>
    public Camera? WorldCameraFor(Camera? hit, Vector2 screenPoint) => hit is { IsScreen: true } ? cameras!.At(screenPoint) : hit;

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
        if (cameras is null || IsSceneHidden)
            return false;

        foreach (var camera in target.IsOnScreen ? [cameras.Screen] : cameras.InOrder)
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
        return a.DisplayList!.CompareOrder(a, b);
    }

    private bool Finds(Camera camera, Vector2 screenPoint, List<Hit> hits, HitScope scope)
    {
        if (!camera.TakesInputAt(screenPoint) || (camera.IsScreen && _index.Scene is { Children.HasFixedObjects: false }))
            return false;

        var probe = new HitProbe(camera, screenPoint);

        // A game's own hit test may run another, whose objects then come after these.
        int first = _near.Count;
        _index.Find(probe.World, probe.Tolerance, _near);
        for (int i = first, end = _near.Count; i < end; i++)
        {
            var target = _near[i].Owner;
            if ((scope != HitScope.All && target.IsInOverlay != (scope == HitScope.Overlay)) || (camera.IsScreen && !target.IsOnScreen))
                continue;
            if (target.Input!.Enabled && probe.Hits(target) && probe.LocalOf(target) is { } local)
                hits.Add(new(target, local));
        }

        _near.RemoveRange(first, _near.Count - first);
        hits.Sort(static (a, b) => CompareDrawOrder(b.Target, a.Target));
        return hits.Count > 0;
    }
}
