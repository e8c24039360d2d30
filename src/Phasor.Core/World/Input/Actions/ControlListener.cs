using Phasor.Platform;

namespace Phasor;

/// <summary>Takes the next press of any control out of a frame, for those who wait for one.</summary>
/// <param name="everyPad">The game's own view of the gamepads, which has been through the frame already.</param>
internal sealed class ControlListener(GamepadManager everyPad)
{
    private readonly InputSignal<InputBinding> _signal = new();
    private readonly List<InputWait<InputBinding>> _waits = [];

    public InputWait<InputBinding> Next()
    {
        _waits.Add(_signal.Next());
        return _waits[^1];
    }

    /// <param name="frame">The events.</param>
    /// <param name="nextView">The gamepads of the view that gets them next.</param>
    public void Listen(InputFrame frame, GamepadManager nextView)
    {
        _waits.RemoveAll(static wait => wait.HasEnded);
        if (_waits.Count == 0)
            return;

        foreach (ref var next in frame.Events)
        {
            if (next.IsTaken || ControlOf(next.Event, nextView) is not { } control)
                continue;

            // A stick goes on sending events, so it is marked as a press that a handler has stopped.
            next.IsTaken = next.Event.Kind != PlatformEventKind.GamepadAxis;
            _signal.Raise(control);
            return;
        }
    }

    private InputBinding? ControlOf(in PlatformEvent next, GamepadManager nextView)
    {
        if (next is { Kind: PlatformEventKind.KeyDown, IsRepeat: false, Key: not KeyCode.Unknown } && Enum.IsDefined(next.Key))
            return next.Key;
        if (next is { Kind: PlatformEventKind.PointerDown, PointerKind: PointerKind.Mouse })
            return next.Button;
        if (everyPad.PressOf(next) is not { } press)
            return null;

        if (next.Kind == PlatformEventKind.GamepadAxis)
            nextView[press.Player][press.Button].Consume();
        return press.Button;
    }
}
