using System.Numerics;

namespace Phasor;

/// <summary>Something that a pointer did. It is a snapshot, so it stays true after an await.</summary>
public readonly record struct PointerEvent
{
    /// <summary>The pointer, whose own state goes on changing.</summary>
    public Pointer Pointer { get; internal init; }

    /// <summary>The object that the event happened to. For a scene's own event it is the front one under the pointer, if any.</summary>
    public GameObject? Target { get; internal init; }

    /// <summary>
    /// The object whose handler is running: the target, a container that the event has bubbled to, or a drop zone. It is null in a scene's
    /// own handler.
    /// </summary>
    public GameObject? CurrentTarget { get; internal init; }

    /// <summary>The camera that the event happened through. Null in the game's own view.</summary>
    public Camera? Camera { get; internal init; }

    /// <summary>The button that went down or up.</summary>
    public PointerButton Button { get; internal init; }

    /// <summary>The modifier keys that were held.</summary>
    public KeyModifiers Modifiers { get; internal init; }

    /// <summary>The pointer's position on the screen at the time of the event, in game pixels.</summary>
    public Vector2 Position { get; internal init; }

    /// <summary>The pointer's position at the time of the event, in world pixels.</summary>
    public Vector2 WorldPosition { get; internal init; }

    /// <summary>
    /// Where the pointer was on the target, in unscaled pixels from its top-left corner; or from its position, if it has no size.
    /// </summary>
    public Vector2 LocalPosition { get; internal init; }

    /// <summary>How many notches the wheel turned. Positive scrolls right and down.</summary>
    public Vector2 WheelDelta { get; internal init; }

    /// <summary>In a drag, the position that keeps the target under the pointer as it was grabbed, in its parent's pixels.</summary>
    public Vector2 DragPosition { get; internal init; }

    /// <summary>
    /// In a drag, the drop zone that was entered, left or dropped on. At its end, null means that it was not dropped on any.
    /// </summary>
    public GameObject? DropZone { get; internal init; }

    internal EventDispatch.Ticket Ticket { get; init; }

    /// <summary>
    /// Keeps the event from containers, from the objects behind, from the scene's own handlers, and from the scenes below.
    /// </summary>
    public void StopPropagation() => Ticket.Stop();
}
