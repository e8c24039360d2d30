using System.Runtime.InteropServices;
using Phasor.Platform;

namespace Phasor;

/// <summary>Takes the events that are meant for the inspector out of a frame, before the game sees them.</summary>
internal sealed class InspectorInput(Inspector inspector)
{
    public const KeyCode PauseKey = KeyCode.F8, StepKey = KeyCode.F10;

    private readonly List<PlatformEvent> _kept = new(capacity: 256);

    /// <summary>What the inspector has asked of the game. It goes with the next events, so that a recording has it.</summary>
    public List<PlatformEvent> Requests { get; } = [];

    private InputManager GamesInput => inspector.Game.Input;

    /// <returns>What is left for the game. It lasts until the next call.</returns>
    public ReadOnlySpan<PlatformEvent> Filter(ReadOnlySpan<PlatformEvent> events)
    {
        _kept.Clear();
        foreach (ref readonly var next in events)
        {
            if (Filter(next) is { Kind: not PlatformEventKind.None } kept)
                _kept.Add(kept);
        }

        _kept.AddRange(Requests);
        Requests.Clear();
        return CollectionsMarshal.AsSpan(_kept);
    }

    private PlatformEvent Filter(in PlatformEvent next) => next.Kind switch
    {
        PlatformEventKind.KeyDown or PlatformEventKind.KeyUp => TakesKey(next) ? default : next,
        >= PlatformEventKind.PointerMove and <= PlatformEventKind.Wheel when inspector.IsOpen || inspector.Bar is not null =>
            FilterPointer(next),
        _ => next,
    };

    private bool TakesKey(in PlatformEvent next)
    {
        if (inspector.Bar?.TakesKey(next) == true)
            return true;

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
        if ((IsHeldInGame(next) && inspector.Bar is not { FeedsGame: false }) || next.Kind == PlatformEventKind.PointerLeave)
        {
            inspector.Panel.ForgetPointer();
            inspector.Bar?.ForgetPointer();
            return next;
        }

        var onScreen = next with { Position = inspector.Game.Scale.FromWindow(next.Position) };
        if (inspector.Bar?.Takes(onScreen) == true)
            inspector.Panel.ForgetPointer();
        else if (!inspector.IsOpen || !inspector.Panel.Takes(onScreen))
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
