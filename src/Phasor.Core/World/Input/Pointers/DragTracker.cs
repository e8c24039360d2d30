using System.Numerics;

namespace Phasor;

/// <summary>The drags of one scene, from the press that may begin one to its drop.</summary>
internal sealed class DragTracker(InputManager input, Dispatch dispatch)
{
    // In pixels. A drag that stays this near to its press is still a click.
    private const float ClickReach = 6;

    private readonly List<Grip> _grips = [];

    public GameObject? Dragged(Pointer pointer)
    {
        foreach (var grip in _grips)
        {
            if (grip.Pointer == pointer && grip.HasBegun)
                return grip.Target;
        }

        return null;
    }

    public bool IsDragging(Pointer pointer, GameObject target)
    {
        foreach (var grip in _grips)
        {
            if (grip.Pointer == pointer && grip.Target == target)
                return grip.HasBegun && !target.IsDestroyed;
        }

        return false;
    }

    /// <param name="kind">What the pointer did.</param>
    /// <param name="isMainButton">Only that one drags.</param>
    /// <param name="happened">The event, with no target.</param>
    /// <param name="hits">All that is under the pointer, front first.</param>
    /// <param name="reached">How many of those get its events.</param>
    /// <returns>Whether a drag has ended that went too far to be a click.</returns>
    public bool Follow(PointerEventKind kind, bool isMainButton, PointerEvent happened, List<Hit> hits, int reached)
    {
        if (kind == PointerEventKind.Up && isMainButton)
            return End(happened, isDropped: !happened.Pointer.WasCanceled);
        if (kind == PointerEventKind.Move)
            Carry(happened, hits, hasMoved: true);

        for (int i = 0; i < reached && kind == PointerEventKind.Down && isMainButton; i++)
        {
            if (hits[i].Target is not { IsDestroyed: false, Input: { Draggable: true, IsDragged: false } } target)
                continue;
            _grips.Add(new(happened.Pointer, target, happened.Camera!, happened.Position));
            if (input is { DragDistanceThreshold: 0, DragTimeThreshold: 0 })
                Begin(_grips[^1], happened);
        }

        return false;
    }

    /// <summary>Goes on with the drags of a pointer that has not moved, since time has passed and the camera may have.</summary>
    public void Settle(PointerEvent happened, List<Hit> hits) => Carry(happened, hits, hasMoved: false);

    public bool End(PointerEvent happened, bool isDropped)
    {
        bool wentFar = false;
        for (int i = 0; i < _grips.Count; i++)
        {
            var grip = _grips[i];
            if (grip.Pointer != happened.Pointer)
                continue;
            _grips.RemoveAt(i--);
            wentFar |= grip.WentFar;
            Release(grip, happened, isDropped);
        }

        return wentFar;
    }

    private static GameObject? ZoneAmong(List<Hit> hits)
    {
        foreach (var (target, _) in hits)
        {
            if (target is { IsDestroyed: false, Input: { IsDropZone: true, IsDragged: false } })
                return target;
        }

        return null;
    }

    private void Carry(PointerEvent happened, List<Hit> hits, bool hasMoved)
    {
        for (int i = 0; i < _grips.Count; i++)
        {
            var grip = _grips[i];
            if (grip.Pointer != happened.Pointer)
                continue;
            if (grip.Target is { IsDestroyed: true } or { Input: not { Draggable: true, Enabled: true } }
                || !grip.Pointer.LeftButton.IsDown)
            {
                _grips.RemoveAt(i--);
                Release(grip, happened, isDropped: false);
                continue;
            }

            float distance = Vector2.Distance(happened.Position, grip.PressedAt);
            bool isFarEnough = input.DragDistanceThreshold > 0 && distance >= input.DragDistanceThreshold;
            bool isLongEnough = input.DragTimeThreshold > 0 && grip.Pointer.LeftButton.Duration >= input.DragTimeThreshold;
            if (!grip.HasBegun && !grip.Target.Input!.IsDragged && (isFarEnough || isLongEnough))
                Begin(grip, happened);
            if (!grip.HasBegun)
                continue;

            grip.WentFar |= distance > ClickReach;
            MoveTo(grip, ZoneAmong(hits), happened);
            var position = HitTester.ToParent(grip.Target, grip.Camera, happened.Position) - grip.Offset ?? grip.Position;
            if (hasMoved || position != grip.Position)
            {
                grip.Position = position;
                if (grip.Target.Input is { FollowsPointer: true } own && own.Handlers[PointerEventKind.Drag] is null)
                    grip.Target.Position = position;
                Raise(PointerEventKind.Drag, grip, happened);
            }
        }
    }

    private void Begin(Grip grip, PointerEvent happened)
    {
        grip.HasBegun = true;
        grip.Target.Input!.IsDragged = true;
        grip.Position = grip.Target.Position;
        grip.Offset = HitTester.ToParent(grip.Target, grip.Camera, happened.Position) - grip.Position ?? default;
        Raise(PointerEventKind.DragStart, grip, happened);
    }

    private void MoveTo(Grip grip, GameObject? zone, PointerEvent happened)
    {
        if (zone == grip.Zone)
            return;
        if (grip.Zone is not null)
            Raise(PointerEventKind.DragLeave, grip, happened);
        grip.Zone = zone;
        if (zone is not null)
            Raise(PointerEventKind.DragEnter, grip, happened);
    }

    private void Release(Grip grip, PointerEvent happened, bool isDropped)
    {
        if (!grip.HasBegun)
            return;

        grip.Target.Input!.IsDragged = false;
        if (isDropped && grip.Zone is { IsDestroyed: false })
            Raise(PointerEventKind.Drop, grip, happened);
        else
            MoveTo(grip, null, happened);
        Raise(PointerEventKind.DragEnd, grip, happened);
    }

    // A drag keeps the camera that it began through, whatever others it crosses.
    private void Raise(PointerEventKind kind, Grip grip, PointerEvent happened) => PointerRouter.Raise(input, dispatch, kind, happened with
    {
        Target = grip.Target,
        Camera = grip.Camera,
        WorldPosition = grip.Camera.GetWorldPoint(happened.Position),
        LocalPosition = HitTester.LocalOf(grip.Target, grip.Camera, happened.Position) ?? default,
        DragPosition = grip.Position,
        DropZone = grip.Zone,
    });

    private sealed record Grip(Pointer Pointer, GameObject Target, Camera Camera, Vector2 PressedAt)
    {
        public bool HasBegun { get; set; }

        public bool WentFar { get; set; }

        /// <summary>From the target's position to the pointer, in its parent's pixels.</summary>
        public Vector2 Offset { get; set; }

        public Vector2 Position { get; set; }

        public GameObject? Zone { get; set; }
    }
}
