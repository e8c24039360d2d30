using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>An object under a pointer, and where on it.</summary>
internal readonly record struct Hit(GameObject Target, Vector2 Local);

/// <summary>Finds a scene's interactive objects at a point, by the same transforms and in the same order as they are drawn.</summary>
internal sealed class HitTester(CameraManager? cameras)
{
    private readonly List<GameObject> _objects = [];

    /// <summary>Whether the scene is hidden, so that none of its objects can be hit.</summary>
    public bool IsSceneHidden { get; set; }

    /// <summary>A point of the screen in the pixels of an object's parent, which is where its position counts.</summary>
    public static Vector2? ToParent(GameObject target, Camera camera, Vector2 screenPoint) =>
        InParent(target, WorldFor(target, camera, camera.FromScroll(screenPoint)));

    /// <summary>
    /// A point of the screen as <see cref="PointerEvent.LocalPosition"/> gives it; null if the object has been scaled to nothing.
    /// </summary>
    public static Vector2? LocalOf(GameObject target, Camera camera, Vector2 screenPoint) =>
        FromCorner(target, camera, camera.FromScroll(screenPoint));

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

    private static Vector2 WorldFor(GameObject target, Camera camera, Vector2 fromScroll) =>
            fromScroll + camera.Scroll * target.WorldScrollFactor;

    private static Vector2? FromCorner(GameObject target, Camera camera, Vector2 fromScroll) =>
        ToLocal(target, WorldFor(target, camera, fromScroll)) + target.DisplayOrigin;

    private static Vector2? InParent(GameObject target, Vector2 world) => target.Parent is { } parent ? ToLocal(parent, world) : world;

    // Each step is undone by itself, which loses less than inverting the whole chain would.
    private static Vector2? ToLocal(GameObject target, Vector2 world)
    {
        if (InParent(target, world) is not { } point || target.ScaleX == 0 || target.ScaleY == 0)
            return null;
        point -= target.Position;
        if (target.Rotation != 0)
            point = PortableMath.Transform(point, Rendering.Rotations.Matrix(Vector2.One, -target.Rotation, default));
        return point / target.Scale;
    }

    private static bool IsShown(GameObject target, Camera camera) =>
        !target.Has(ObjectFlags.NotDrawn) && !camera.Ignores(target) && target.DisplayList is { } list
            && (list.Owner is null || IsShown(list.Owner, camera));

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
        var fromScroll = camera.FromScroll(screenPoint);
        for (int i = 0; i < _objects.Count; i++)
        {
            var target = _objects[i];
            if (target.Input!.Enabled && IsShown(target, camera)
                && FromCorner(target, camera, fromScroll) is { } local && target.Input.Contains(local))
            {
                hits.Add(new(target, local));
            }
        }
    }
}
