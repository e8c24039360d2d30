namespace Phasor.UI;

/// <summary>A button on the screen that holds an input action down. A thumb can slide from one to the next without lifting.</summary>
public class TouchButton : TextWidget
{
    /// <summary>Makes a button for an action that has been bound. <c>Add.TouchButton</c> also adds it to the scene.</summary>
    public TouchButton(Scene scene, Caption text, string action) : base(scene, "touch-button", text)
    {
        Action = scene.Input.Actions[action];
        MakeControl(focusable: false);
        KeepToOneLine(Justify.Center);
        Layout.RightToLeft = false;
        Own(() => Action.Feed(this, 0));
    }

    /// <summary>The action that the touch button presses.</summary>
    public InputAction Action { get; }

    /// <inheritdoc/>
    protected internal override void OnPress(WidgetPointer pointer) => Hold(true);

    /// <inheritdoc/>
    protected internal override void OnRelease(WidgetPointer pointer, bool isCanceled) => Hold(false);

    /// <inheritdoc/>
    protected internal override bool KeepsDrag(WidgetPointer pointer) => true;

    /// <inheritdoc/>
    protected internal override void OnDrag(WidgetPointer pointer)
    {
        // A thumb that only drifts off keeps its button, since the player is not looking at it.
        if (!pointer.IsInside && UI.Pointers.ControlAt(pointer.Pointer.Position) is TouchButton { IsEnabled: true } other)
            UI.Pointers.HandOver(pointer.Pointer, other);
    }

    private void Hold(bool isDown)
    {
        React(WidgetStates.Pressed, isDown);
        Action.Feed(this, isDown ? 1 : 0);
    }
}
