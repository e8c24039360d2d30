using System.Numerics;
using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>Gives each pointer's press to one widget, until it ends or a scroll view takes it over.</summary>
internal sealed class PointerInput
{
    // In game pixels and milliseconds.
    private const float DragReach = 8;
    private const double DoubleClickTime = 400, LongPressTime = 500;

    private readonly UIManager _ui;
    private readonly List<Hold> _holds = [];
    private (Vector2 Position, double Time, int Clicks) _lastPress;

    public PointerInput(UIManager ui)
    {
        _ui = ui;
        ui.Input.PointerDown += OnDown;
        ui.Input.PointerMove += OnMove;
        ui.Input.PointerUp += OnUp;
        ui.Input.Wheel += OnWheel;
        ui.Input.PointerOver += happened => Hover(happened, ControlAt(happened.Target));
        ui.Input.PointerOut += happened => Hover(happened, null);
    }

    /// <summary>The widget under the mouse.</summary>
    public Widget? Hovered { get; private set; }

    public static Vector2 LocalOf(Widget widget, Camera camera, Vector2 screenPoint) =>
        Matrix3x2.Invert(camera.ScreenTransformOf(widget), out var toLocal)
            ? PortableMath.Transform(screenPoint, toLocal) + widget.DisplayOrigin
            : default;

    /// <summary>Whether a pointer holds a widget, or one within it.</summary>
    public bool Holds(Widget widget)
    {
        foreach (var hold in _holds)
        {
            if (hold.Widget.IsWithin(widget))
                return true;
        }

        return false;
    }

    /// <summary>The front control at a point of the screen.</summary>
    public Widget? ControlAt(Vector2 screenPoint) => _ui.Input.HitTest(screenPoint) is [var front, ..] ? ControlAt(front) : null;

    /// <summary>Takes a pointer from the widget that it holds, and lets it press another.</summary>
    public void HandOver(Pointer pointer, Widget to)
    {
        if (HoldOf(pointer) is not { } hold || _holds.Exists(other => other.Widget == to))
            return;

        End(hold, isCanceled: true);
        Begin(hold with { Widget = to });
    }

    public void CancelAll()
    {
        while (_holds is [.., var last])
            End(last, isCanceled: true);
    }

    public void Update()
    {
        for (int i = _holds.Count - 1; i >= 0; i = Math.Min(i, _holds.Count) - 1)
        {
            var hold = _holds[i];
            if (!hold.Widget.IsShown || !hold.Widget.IsEnabled)
                End(hold, isCanceled: true);
            else if (hold is { IsLong: false, HasMoved: false, Pointer: { Kind: not PointerKind.Mouse, Duration: >= LongPressTime } })
                PressLong(hold);
        }
    }

    /// <summary>The control that an object is a part of, or else the nearest widget.</summary>
    private static Widget? ControlAt(GameObject? target)
    {
        var nearest = Widget.Nearest(target);
        var link = nearest;
        while (link is { IsControl: false })
            link = link.ParentWidget;
        return link is null or Scrollable or Popup ? nearest : link;
    }

    private Hold? HoldOf(Pointer pointer)
    {
        foreach (var hold in _holds)
        {
            if (hold.Pointer == pointer)
                return hold;
        }

        return null;
    }

    private void Hover(PointerEvent happened, Widget? widget)
    {
        if (happened.Pointer.WasTouch || widget == Hovered)
            return;

        Hovered?.SetState(WidgetStates.Hover, false);
        Hovered = widget;
        widget?.React(WidgetStates.Hover, true);
    }

    private void OnDown(PointerEvent happened)
    {
        var widget = ControlAt(happened.Target);
        _ui.Tooltips.Dismiss();
        if (happened.Button != PointerButton.Left)
        {
            if (widget is Popup popup)
                popup.Destroy();
            else if (happened.Button == PointerButton.Right && widget is { IsEnabled: true })
                widget.Offer(UICommand.Menu, widget);
            return;
        }

        // A press on a list that is flying past only stops it.
        if (widget is not null && Scrollable.Around(widget) is { IsFlung: true } flung)
            widget = flung;
        _ui.FocusManager.FollowPress(widget);
        if (widget is not { IsDestroyed: false } || _holds.Exists(other => other.Widget == widget))
            return;

        bool isAgain = _ui.Now - _lastPress.Time < DoubleClickTime && Vector2.Distance(happened.Position, _lastPress.Position) < DragReach;
        _lastPress = (happened.Position, _ui.Now, isAgain ? _lastPress.Clicks + 1 : 1);

        // What is disabled still lets its scroll view be dragged.
        if ((widget.IsEnabled ? widget : Scrollable.Around(widget)) is { IsEnabled: true } held)
            Begin(new(happened.Pointer, held, happened.Camera!, happened.Position, _lastPress.Clicks));
    }

    private void OnMove(PointerEvent happened)
    {
        if (HoldOf(happened.Pointer) is not { } hold)
            return;

        happened.StopPropagation();
        if (!hold.HasMoved && Vector2.Distance(happened.Position, hold.Start) > DragReach)
        {
            hold.HasMoved = true;
            if (!hold.Widget.KeepsDrag(Describe(hold)) && ScrollerFor(hold) is { } scroller)
                HandOver(hold.Pointer, scroller);
        }

        if (HoldOf(happened.Pointer) is { Widget.IsDestroyed: false } current)
            current.Widget.OnDrag(Describe(current));
    }

    private void OnUp(PointerEvent happened)
    {
        if (happened.Button == PointerButton.Left && HoldOf(happened.Pointer) is { } hold)
            End(hold, isCanceled: happened.Pointer.WasCanceled || !hold.Widget.IsShown || !hold.Widget.IsEnabled);
    }

    private void OnWheel(PointerEvent happened)
    {
        var notches = happened.WheelDelta;
        if ((happened.Modifiers & KeyModifiers.Shift) != 0)
            notches = new(notches.Y, notches.X);
        _ui.FocusManager.SkipReveal();
        var link = Widget.Nearest(happened.Target);
        while (link is not null && !(link.IsEnabled && link.OnWheel(notches)))
            link = link.ParentWidget;
    }

    private Scrollable? ScrollerFor(Hold hold)
    {
        var scroller = Scrollable.Around(hold.Widget);
        while (scroller is not null && !scroller.KeepsDrag(Describe(hold with { Widget = scroller })))
            scroller = Scrollable.Around(scroller);
        return scroller;
    }

    private void PressLong(Hold hold)
    {
        hold.IsLong = true;
        if (hold.Widget.Offer(UICommand.Menu, hold.Widget) || _ui.Tooltips.ShowNow(hold.Widget))
            End(hold, isCanceled: true);
    }

    private void Begin(Hold hold)
    {
        _holds.Add(hold);
        hold.Widget.OnPress(Describe(hold));
    }

    private void End(Hold hold, bool isCanceled)
    {
        if (_holds.Remove(hold) && !hold.Widget.IsDestroyed)
            hold.Widget.OnRelease(Describe(hold), isCanceled);
    }

    private WidgetPointer Describe(Hold hold)
    {
        var position = LocalOf(hold.Widget, hold.Camera, hold.Pointer.Position);
        return new()
        {
            Pointer = hold.Pointer,
            Camera = hold.Camera,
            Position = position,
            Start = LocalOf(hold.Widget, hold.Camera, hold.Start),
            IsInside = new Rectangle(default, hold.Widget.Size).Contains(position),
            HasMoved = hold.HasMoved,
            Clicks = hold.Clicks,
            Modifiers = _ui.Input.Keyboard.Modifiers,
        };
    }

    private sealed record Hold(Pointer Pointer, Widget Widget, Camera Camera, Vector2 Start, int Clicks)
    {
        public bool HasMoved { get; set; }

        public bool IsLong { get; set; }
    }
}
