using System.Numerics;
using System.Runtime.InteropServices;

namespace Phasor;

/// <summary>
/// Turns what a pointer does into events on objects and on their scene: first drags, then the event itself, then out and over.
/// </summary>
internal sealed class PointerRouter(InputManager input, EventDispatch dispatch)
{
    private readonly List<Hit> _hits = [];
    private readonly List<GameObject> _left = [];
    private readonly Dictionary<Pointer, HoverState> _states = [];
    private readonly DragTracker _drags = new(input, dispatch);

    /// <summary>Whether a handler stopped the latest event.</summary>
    public bool WasStopped { get; private set; }

    private ReadOnlySpan<Hit> Reached => CollectionsMarshal.AsSpan(_hits)[..(input.TopOnly ? Math.Min(1, _hits.Count) : _hits.Count)];

    /// <summary>Raises an event on its target, unless that is gone, and then on the scene, unless it has been stopped.</summary>
    public static void Raise(
        InputManager input, EventDispatch dispatch, PointerEventKind kind, PointerEvent happened, ReadOnlySpan<Hit> reached = default)
    {
        happened = happened with { Ticket = dispatch.Begin() };
        RaiseOnTarget(dispatch, kind, happened, reached);
        bool concernsZone = kind is PointerEventKind.DragEnter or PointerEventKind.DragLeave or PointerEventKind.Drop;
        if (concernsZone && !dispatch.IsStopped && happened.DropZone is { IsDestroyed: false } zone)
            zone.HandlersIfAny!.Raise(kind, happened with { CurrentTarget = zone });
        if (!dispatch.IsStopped)
            input.HandlersIfAny.Raise(kind, happened);
    }

    /// <summary>The container that an object's events go on to, if any.</summary>
    public static GameObject? BubblesTo(GameObject target) => target.Input!.Bubbles ? InteractiveParentOf(target) : null;

    public bool IsOverAnything(Pointer pointer) => StateOf(pointer).Over.Count > 0;

    public Cursor? CursorOf(Pointer pointer) => (_drags.Dragged(pointer) ?? StateOf(pointer).Front)?.Input!.Cursor;

    /// <returns>Whether the event is kept from the scenes below.</returns>
    public bool Route(Pointer pointer, PointerEventKind kind, PointerButton button, Vector2 wheelDelta)
    {
        // The hits are found once, before any handler can move anything.
        bool isThere = kind != PointerEventKind.Out && !(kind == PointerEventKind.Up && pointer.WasCanceled);
        var happened = HitTest(pointer, isThere) with { Button = button, WheelDelta = wheelDelta };
        bool isMain = button == PointerButton.Left;
        bool wasDraggedAway = _drags.Follow(kind, isMain, happened, _hits, Reached.Length);

        WasStopped = false;
        if (kind != PointerEventKind.Out)
            Deliver(kind, happened);
        if (isMain && kind is PointerEventKind.Down or PointerEventKind.Up)
            FollowClick(happened, isDown: kind == PointerEventKind.Down, mayClick: !wasDraggedAway);

        if (kind is PointerEventKind.Down or PointerEventKind.Up)
            pointer[button].NoteRaised(WasStopped);

        bool takes = WasStopped || _hits.Count > 0;
        if (!pointer.IsPresent)
            _hits.Clear();
        Hover(happened);
        pointer.HasEventThisFrame = true;
        return takes;
    }

    /// <summary>Looks again under a pointer that has not moved, since the objects and the cameras may have.</summary>
    public void UpdateHover(Pointer pointer)
    {
        if (pointer.HasEventThisFrame || !(pointer.IsPresent || IsOverAnything(pointer) || pointer.IsDown))
            return;
        var happened = HitTest(pointer, pointer.IsPresent);
        _drags.UpdateAtRest(happened, _hits);
        Hover(happened);
    }

    /// <summary>Ends a pointer's drags and hovers, because the scene is about to stop hearing of it.</summary>
    public void Forget(Pointer pointer)
    {
        var happened = HitTest(pointer, isThere: false);
        _drags.End(happened, isDropped: false);
        StateOf(pointer).Pressed.Clear();
        Hover(happened);
    }

    /// <summary>
    /// Raises an event on its target, and lets it bubble. A container that is hit itself gets its own event, and no second one.
    /// </summary>
    private static void RaiseOnTarget(EventDispatch dispatch, PointerEventKind kind, PointerEvent happened, ReadOnlySpan<Hit> reached)
    {
        var current = happened.Target;
        while (current is { IsDestroyed: false } && !dispatch.IsStopped)
        {
            // A handler may take the object out of its container.
            var next = BubblesTo(current);
            current.Input!.Handlers.Raise(kind, happened with { CurrentTarget = current });
            current = IsAmong(next, reached) ? null : next;
        }
    }

    private static Container? InteractiveParentOf(GameObject child) =>
        child.Parent is not { } parent ? null : parent.Input is { Enabled: true } ? parent : InteractiveParentOf(parent);

    private static GameObject? FirstAmong(HashSet<GameObject> pressed, GameObject? link) =>
        link is null || pressed.Contains(link) ? link : FirstAmong(pressed, BubblesTo(link));

    private static bool IsAmong(GameObject? target, ReadOnlySpan<Hit> hits)
    {
        foreach (var hit in hits)
        {
            if (hit.Target == target)
                return true;
        }

        return false;
    }

    private HoverState StateOf(Pointer pointer) => CollectionsMarshal.GetValueRefOrAddDefault(_states, pointer, out _) ??= new();

    private PointerEvent HitTest(Pointer pointer, bool isThere)
    {
        _hits.Clear();
        var camera = pointer.Camera;
        if (isThere && !pointer.IsCovered)
        {
            camera = input.FindHits(pointer.Position, _hits);
            pointer.Camera = input.Hits.WorldCameraFor(camera, pointer.Position);
        }

        return new()
        {
            Pointer = pointer,
            Camera = camera,
            Modifiers = input.Keyboard.Modifiers,
            Position = pointer.Position,
            WorldPosition = pointer.WorldPosition,
        };
    }

    private void Deliver(PointerEventKind kind, PointerEvent happened)
    {
        // A move over a scene above is news here only to a press that began here.
        if (kind == PointerEventKind.Move && happened.Pointer is { IsCovered: true, IsDown: false })
            return;

        happened = happened with { Ticket = dispatch.Begin() };
        foreach (var (target, local) in Reached)
            RaiseOnTarget(dispatch, kind, happened with { Target = target, LocalPosition = local }, Reached);

        if (Reached is [var front, ..])
            happened = happened with { Target = front.Target, LocalPosition = front.Local };
        if (!dispatch.IsStopped)
            input.HandlersIfAny.Raise(kind, happened);
        WasStopped = dispatch.IsStopped;
    }

    private void FollowClick(PointerEvent happened, bool isDown, bool mayClick)
    {
        var pressed = StateOf(happened.Pointer).Pressed;
        if (isDown)
            pressed.Clear();

        foreach (var (target, local) in Reached)
        {
            for (var link = target; isDown && link is not null; link = BubblesTo(link))
                pressed.Add(link);
            if (!isDown && mayClick && FirstAmong(pressed, target) is { IsDestroyed: false } clicked)
                Click(clicked, target, happened with { LocalPosition = local });
            if (!isDown && dispatch.IsStopped)
                break;
        }

        if (!isDown)
            pressed.Clear();
    }

    // A press on one child and a release on another click the container that both bubble to.
    private void Click(GameObject clicked, GameObject released, PointerEvent happened)
    {
        if (clicked != released && IsAmong(clicked, Reached))
            return;

        var local = clicked == released ? happened.LocalPosition : new HitProbe(happened.Camera!, happened.Position).LocalOf(clicked);
        Raise(input, dispatch, PointerEventKind.Click, happened with { Target = clicked, LocalPosition = local ?? default }, Reached);
    }

    private void Hover(PointerEvent happened)
    {
        var state = StateOf(happened.Pointer);
        state.Now.Clear();
        foreach (var hit in Reached)
            state.Now.Add(hit.Target);

        // What is being dragged stays under its pointer, even if that has run ahead of it.
        _left.Clear();
        foreach (var target in state.Over)
        {
            if (!state.Now.Contains(target) && !_drags.IsDragging(happened.Pointer, target))
                _left.Add(target);
        }

        _left.Sort(static (a, b) => HitTester.CompareFrontFirst(a, b));
        state.Front = Reached is [var front, ..] ? front.Target : null;
        foreach (var target in _left)
        {
            state.Over.Remove(target);
            Raise(input, dispatch, PointerEventKind.Out, happened with { Target = target });
        }

        foreach (var (target, local) in Reached)
        {
            if (!target.IsDestroyed && state.Over.Add(target))
                Raise(input, dispatch, PointerEventKind.Over, happened with { Target = target, LocalPosition = local }, Reached);
        }
    }

    /// <summary>What one pointer is on, and what it was pressed on.</summary>
    private sealed class HoverState
    {
        public HashSet<GameObject> Over { get; } = [];

        public HashSet<GameObject> Now { get; } = [];

        public HashSet<GameObject> Pressed { get; } = [];

        public GameObject? Front { get; set; }
    }
}
