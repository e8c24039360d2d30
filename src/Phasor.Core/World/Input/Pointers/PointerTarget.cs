namespace Phasor;

internal enum PointerEventKind
{
    Down,
    Up,
    Move,
    Over,
    Out,
    Wheel,
    Click,
    DragStart,
    Drag,
    DragEnter,
    DragLeave,
    Drop,
    DragEnd,
}

/// <summary>The handlers of each kind of pointer event.</summary>
internal sealed class PointerHandlers
{
    private readonly Action<PointerEvent>?[] _byKind = new Action<PointerEvent>?[(int)PointerEventKind.DragEnd + 1];
    private InputSignal<PointerEvent>? _nextDown;
    private InputSignal<PointerEvent>? _nextClick;

    public InputSignal<PointerEvent> NextDown => _nextDown ??= new();

    public InputSignal<PointerEvent> NextClick => _nextClick ??= new();

    public ref Action<PointerEvent>? this[PointerEventKind kind] => ref _byKind[(int)kind];

    public void Raise(PointerEventKind kind, in PointerEvent happened)
    {
        if (kind == PointerEventKind.Down)
            _nextDown?.Raise(happened);
        else if (kind == PointerEventKind.Click)
            _nextClick?.Raise(happened);
        this[kind]?.Invoke(happened);
    }
}

/// <summary>
/// The pointer events of a game object, and of a scene's <c>Input</c>, which gets them after its objects. Adding a handler to an object
/// makes it interactive, and adding one for a drag's start, course or end makes it draggable.
/// </summary>
public abstract class PointerTarget
{
    private protected PointerTarget()
    {
    }

    /// <summary>Raised for each press of a pointer's button, and each touch.</summary>
    public event Action<PointerEvent>? PointerDown
    {
        add => Add(PointerEventKind.Down, value);
        remove => Remove(PointerEventKind.Down, value);
    }

    /// <summary>Raised for each release of a pointer's button or a touch, also for one that <see cref="Pointer.WasCanceled"/>.</summary>
    public event Action<PointerEvent>? PointerUp
    {
        add => Add(PointerEventKind.Up, value);
        remove => Remove(PointerEventKind.Up, value);
    }

    /// <summary>Raised for each movement of a pointer.</summary>
    public event Action<PointerEvent>? PointerMove
    {
        add => Add(PointerEventKind.Move, value);
        remove => Remove(PointerEventKind.Move, value);
    }

    /// <summary>Raised when a pointer comes onto an object, also by the object's or the camera's moving.</summary>
    public event Action<PointerEvent>? PointerOver
    {
        add => Add(PointerEventKind.Over, value);
        remove => Remove(PointerEventKind.Over, value);
    }

    /// <summary>Raised when a pointer is no longer on an object.</summary>
    public event Action<PointerEvent>? PointerOut
    {
        add => Add(PointerEventKind.Out, value);
        remove => Remove(PointerEventKind.Out, value);
    }

    /// <summary>Raised for each turn of the wheel.</summary>
    public event Action<PointerEvent>? Wheel
    {
        add => Add(PointerEventKind.Wheel, value);
        remove => Remove(PointerEventKind.Wheel, value);
    }

    /// <summary>Raised when the main button is pressed and released on one object, without dragging it away.</summary>
    public event Action<PointerEvent>? Click
    {
        add => Add(PointerEventKind.Click, value);
        remove => Remove(PointerEventKind.Click, value);
    }

    /// <summary>Raised when a drag begins.</summary>
    public event Action<PointerEvent>? DragStart
    {
        add => Add(PointerEventKind.DragStart, value);
        remove => Remove(PointerEventKind.DragStart, value);
    }

    /// <summary>
    /// Raised as a drag goes on. Move the target to <see cref="PointerEvent.DragPosition"/>, or let <c>SetDraggable</c> do so.
    /// </summary>
    public event Action<PointerEvent>? Drag
    {
        add => Add(PointerEventKind.Drag, value);
        remove => Remove(PointerEventKind.Drag, value);
    }

    /// <summary>Raised for a dragged object and then for a drop zone, when its pointer comes onto that.</summary>
    public event Action<PointerEvent>? DragEnter
    {
        add => Add(PointerEventKind.DragEnter, value);
        remove => Remove(PointerEventKind.DragEnter, value);
    }

    /// <summary>Raised for a dragged object and then for a drop zone, when its pointer leaves that.</summary>
    public event Action<PointerEvent>? DragLeave
    {
        add => Add(PointerEventKind.DragLeave, value);
        remove => Remove(PointerEventKind.DragLeave, value);
    }

    /// <summary>Raised for a dragged object and then for the drop zone that it is released on.</summary>
    public event Action<PointerEvent>? Drop
    {
        add => Add(PointerEventKind.Drop, value);
        remove => Remove(PointerEventKind.Drop, value);
    }

    /// <summary>Raised when a drag ends, however it does.</summary>
    public event Action<PointerEvent>? DragEnd
    {
        add => Add(PointerEventKind.DragEnd, value);
        remove => Remove(PointerEventKind.DragEnd, value);
    }

    internal abstract PointerHandlers? HandlersIfAny { get; }

    /// <summary>Gets ready to raise a kind of event.</summary>
    internal abstract PointerHandlers HandlersFor(PointerEventKind kind);

    private void Add(PointerEventKind kind, Action<PointerEvent>? handler) => HandlersFor(kind)[kind] += handler;

    private void Remove(PointerEventKind kind, Action<PointerEvent>? handler)
    {
        if (HandlersIfAny is { } handlers)
            handlers[kind] -= handler;
    }
}
