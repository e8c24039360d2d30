using System.Numerics;

namespace Phasor;

/// <summary>The drags of one scene, from the press that may begin one to its drop.</summary>
internal sealed class DragTracker(InputManager input, EventDispatch dispatch)
{
    // In pixels. A drag that stays this near to its press is still a click.
    private const float ClickReach = 6;

    private readonly List<DragState> _drags = [];

    public GameObject? Dragged(Pointer pointer)
    {
        foreach (var drag in _drags)
        {
            if (drag.Pointer == pointer && drag.HasBegun)
                return drag.Target;
        }

        return null;
    }

    public bool IsDragging(Pointer pointer, GameObject target)
    {
        foreach (var drag in _drags)
        {
            if (drag.Pointer == pointer && drag.Target == target)
                return drag.HasBegun && !target.IsDestroyed;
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
            UpdateDrags(happened, hits, hasMoved: true);

        for (int i = 0; i < reached && kind == PointerEventKind.Down && isMainButton; i++)
        {
            if (DraggableOf(hits[i].Target) is not { IsDestroyed: false, Input.IsDragged: false } target || Holds(happened.Pointer, target))
                continue;
            _drags.Add(new(happened.Pointer, target, happened.Camera!, happened.Position));
            if (input is { DragDistanceThreshold: 0, DragTimeThreshold: 0 })
                Begin(_drags[^1], happened);
        }

        return false;
    }

    /// <summary>Goes on with the drags of a pointer that has not moved, since time has passed and the camera may have.</summary>
    public void UpdateAtRest(PointerEvent happened, List<Hit> hits) => UpdateDrags(happened, hits, hasMoved: false);

    public bool End(PointerEvent happened, bool isDropped)
    {
        bool wentFar = false;
        for (int i = 0; i < _drags.Count; i++)
        {
            var drag = _drags[i];
            if (drag.Pointer != happened.Pointer)
                continue;
            _drags.RemoveAt(i--);
            wentFar |= drag.WentFar;
            Release(drag, happened, isDropped);
        }

        return wentFar;
    }

    private static GameObject? DraggableOf(GameObject? link) =>
        link is null or { Input.Draggable: true } ? link : DraggableOf(PointerRouter.BubblesTo(link));

    private static GameObject? ZoneAmong(List<Hit> hits)
    {
        foreach (var (target, _) in hits)
        {
            if (target is { IsDestroyed: false, Input: { IsDropZone: true, IsDragged: false } })
                return target;
        }

        return null;
    }

    private bool Holds(Pointer pointer, GameObject target) => _drags.Exists(drag => drag.Pointer == pointer && drag.Target == target);

    private void UpdateDrags(PointerEvent happened, List<Hit> hits, bool hasMoved)
    {
        for (int i = 0; i < _drags.Count; i++)
        {
            var drag = _drags[i];
            if (drag.Pointer != happened.Pointer)
                continue;
            if (drag.Target is { IsDestroyed: true } or { Input: not { Draggable: true, Enabled: true } }
                || !drag.Pointer.LeftButton.IsDown)
            {
                _drags.RemoveAt(i--);
                Release(drag, happened, isDropped: false);
                continue;
            }

            float distance = Vector2.Distance(happened.Position, drag.PressedAt);
            bool isFarEnough = input.DragDistanceThreshold > 0 && distance >= input.DragDistanceThreshold;
            bool isLongEnough = input.DragTimeThreshold > 0 && drag.Pointer.LeftButton.Duration >= input.DragTimeThreshold;
            if (!drag.HasBegun && !drag.Target.Input!.IsDragged && (isFarEnough || isLongEnough))
                Begin(drag, happened);
            if (!drag.HasBegun)
                continue;

            drag.WentFar |= distance > ClickReach;
            MoveTo(drag, ZoneAmong(hits), happened);
            var position = new HitProbe(drag.Camera, happened.Position).InParentOf(drag.Target) - drag.Offset ?? drag.Position;
            if (hasMoved || position != drag.Position)
            {
                drag.Position = position;
                if (drag.Target.Input is { FollowsPointer: true } own && own.Handlers[PointerEventKind.Drag] is null)
                    drag.Target.Position = position;
                Raise(PointerEventKind.Drag, drag, happened);
            }
        }
    }

    private void Begin(DragState drag, PointerEvent happened)
    {
        drag.HasBegun = true;
        drag.Target.Input!.IsDragged = true;
        drag.Position = drag.Target.Position;
        drag.Offset = new HitProbe(drag.Camera, happened.Position).InParentOf(drag.Target) - drag.Position ?? default;
        Raise(PointerEventKind.DragStart, drag, happened);
    }

    private void MoveTo(DragState drag, GameObject? zone, PointerEvent happened)
    {
        if (zone == drag.Zone)
            return;
        if (drag.Zone is not null)
            Raise(PointerEventKind.DragLeave, drag, happened);
        drag.Zone = zone;
        if (zone is not null)
            Raise(PointerEventKind.DragEnter, drag, happened);
    }

    private void Release(DragState drag, PointerEvent happened, bool isDropped)
    {
        if (!drag.HasBegun)
            return;

        drag.Target.Input!.IsDragged = false;
        if (isDropped && drag.Zone is { IsDestroyed: false })
            Raise(PointerEventKind.Drop, drag, happened);
        else
            MoveTo(drag, null, happened);
        Raise(PointerEventKind.DragEnd, drag, happened);
    }

    // A drag keeps the camera that it began through, whatever others it crosses.
    private void Raise(PointerEventKind kind, DragState drag, PointerEvent happened) =>
        PointerRouter.Raise(input, dispatch, kind, happened with
        {
            Target = drag.Target,
            Camera = drag.Camera,
            WorldPosition = drag.Camera.WorldUnder(happened.Position),
            LocalPosition = new HitProbe(drag.Camera, happened.Position).LocalOf(drag.Target) ?? default,
            DragPosition = drag.Position,
            DropZone = drag.Zone,
        });

    private sealed record DragState(Pointer Pointer, GameObject Target, Camera Camera, Vector2 PressedAt)
    {
        public bool HasBegun { get; set; }

        public bool WentFar { get; set; }

        /// <summary>From the target's position to the pointer, in its parent's pixels.</summary>
        public Vector2 Offset { get; set; }

        public Vector2 Position { get; set; }

        public GameObject? Zone { get; set; }
    }
}
