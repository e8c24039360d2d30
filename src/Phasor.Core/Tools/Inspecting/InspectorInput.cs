using Phasor.Platform;

namespace Phasor;

/// <summary>Takes the events that are meant for the inspector out of a frame, before the game sees them.</summary>
internal sealed class InspectorInput(Inspector inspector)
{
    public const KeyCode PauseKey = KeyCode.F8, StepKey = KeyCode.F10;

    private InputManager GamesInput => inspector.Game.Input;

    public PlatformEvent Filter(PlatformEvent next) => next.Kind switch
    {
        PlatformEventKind.KeyDown or PlatformEventKind.KeyUp => TakesKey(next) ? default : next,
        >= PlatformEventKind.PointerMove and <= PlatformEventKind.Wheel when inspector.IsOpen => FilterPointer(next),
        _ => next,
    };

    private bool TakesKey(in PlatformEvent next)
    {
        // A key that the game saw go down must also come up there.
        if (!(next.Key == inspector.Key || (inspector.IsOpen && next.Key is PauseKey or StepKey)) || GamesInput.Keyboard[next.Key].IsDown)
            return false;
        if (next.Kind == PlatformEventKind.KeyUp)
            return true;

        if (next.Key == inspector.Key)
            inspector.IsOpen ^= !next.IsRepeat;
        else if (next.Key == StepKey)
            inspector.Panel.Step();
        else if (!next.IsRepeat)
            inspector.Panel.TogglePause();
        return true;
    }

    private PlatformEvent FilterPointer(in PlatformEvent next)
    {
        // A drag that began in the game stays there, wherever it goes.
        if (IsHeldInGame(next) || next.Kind == PlatformEventKind.PointerLeave)
        {
            inspector.Panel.ForgetPointer();
            return next;
        }

        if (!inspector.Panel.Takes(next))
            return next;

        // To the game the mouse has left, so that nothing under the panel stays hovered.
        return next.PointerKind == PointerKind.Mouse && GamesInput.MousePointer.IsPresent ? PlatformEvent.PointerLeave : default;
    }

    private bool IsHeldInGame(in PlatformEvent next)
    {
        if (next.PointerKind == PointerKind.Mouse)
            return GamesInput.MousePointer.IsDown;

        foreach (var touch in GamesInput.Touches)
        {
            if (touch.IsDown && (touch.Kind, touch.DeviceId) == (next.PointerKind, next.DeviceId))
                return true;
        }

        return false;
    }
}
