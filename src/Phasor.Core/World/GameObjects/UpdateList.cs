namespace Phasor;

/// <summary>The objects of a scene that have steps of their own, in the order they were added.</summary>
internal sealed class UpdateList
{
    private readonly List<GameObject> _objects = [];
    private bool _hasLeavers;

    /// <summary>Whether an object is active, and in its scene with all its containers.</summary>
    public static bool IsRunning(GameObject gameObject)
    {
        var root = gameObject;
        while (root.Parent is { } parent)
            root = parent;
        return gameObject.Active && root.DisplayList is not null;
    }

    public void Add(GameObject gameObject)
    {
        if (gameObject.Has(ObjectFlags.InUpdateList) || !gameObject.HasCustomUpdate)
            return;

        gameObject.SetFlag(ObjectFlags.InUpdateList, true);
        _objects.Add(gameObject);
        gameObject.OnScheduled();
    }

    public void FixedUpdate(GameTime time)
    {
        for (int i = 0, count = _objects.Count; i < count; i++)
        {
            var gameObject = _objects[i];
            if (ShouldStep(gameObject))
                gameObject.FixedUpdate(time);
        }
    }

    public void PreUpdate(GameTime time)
    {
        // Objects added meanwhile wait for the next frame, so one that spawns another cannot keep this frame going.
        for (int i = 0, count = _objects.Count; i < count; i++)
        {
            var gameObject = _objects[i];
            if (ShouldStep(gameObject))
                gameObject.PreUpdate(time);
        }

        if (!_hasLeavers)
            return;
        _objects.RemoveAll(static gameObject => Leaves(gameObject));
        _hasLeavers = false;
    }

    public void Clear() => _objects.Clear();

    private static bool Leaves(GameObject gameObject)
    {
        gameObject.SetFlag(ObjectFlags.InUpdateList, gameObject.DisplayList is not null);
        return gameObject.DisplayList is null;
    }

    private bool ShouldStep(GameObject gameObject)
    {
        _hasLeavers |= gameObject.DisplayList is null;
        return IsRunning(gameObject);
    }
}
