using Phasor.Platform;

namespace Phasor;

/// <summary>A gamepad's button going down or coming up.</summary>
public readonly record struct GamepadEvent
{
    /// <summary>The gamepad that the button is on.</summary>
    public Gamepad Gamepad { get; internal init; }

    /// <summary>The button that went down or came up.</summary>
    public GamepadButton Button { get; internal init; }

    internal EventDispatch.Ticket Ticket { get; init; }

    /// <summary>Keeps a press from actions and from the scenes below, where a stick then reads as let go.</summary>
    public void StopPropagation() => Ticket.Stop();
}

/// <summary>The gamepads of up to eight players. They can be plugged in and out at any time.</summary>
public sealed class GamepadManager
{
    private const int MostPlayers = 8;

    private readonly Gamepad[] _pads = new Gamepad[MostPlayers];
    private readonly List<Gamepad> _connected = new(MostPlayers);
    private readonly EventDispatch _dispatch;

    internal GamepadManager(InputClock clock, EventDispatch dispatch, InputSettings settings, PlatformRequests requests)
    {
        _dispatch = dispatch;
        for (int index = 0; index < MostPlayers; index++)
            _pads[index] = new(index, clock, settings, requests);
    }

    /// <summary>Raised when a gamepad is plugged in. Those that were there before the scene began are in <see cref="All"/>.</summary>
    public event Action<Gamepad>? Connected;

    /// <summary>Raised when a gamepad is unplugged, after its buttons have come up.</summary>
    public event Action<Gamepad>? Disconnected;

    /// <summary>Raised for each button press on any gamepad.</summary>
    public event Action<GamepadEvent>? ButtonDown;

    /// <summary>Raised for each button release on any gamepad.</summary>
    public event Action<GamepadEvent>? ButtonUp;

    /// <summary>The gamepads that are plugged in, in the order of their players' numbers.</summary>
    public IReadOnlyList<Gamepad> All => _connected;

    /// <summary>The gamepad of a player, from 0 to 7, whether one is plugged in or not.</summary>
    public Gamepad this[int index] => _pads[Guard.InRange(index, 0, MostPlayers - 1, nameof(index))];

    /// <returns>Whether the event is kept from the scenes below.</returns>
    internal bool Apply(in PlatformEvent next, bool isTaken)
    {
        var pad = Find(next.DeviceId);
        switch (next.Kind)
        {
            case PlatformEventKind.GamepadConnected when pad is null && Find(null) is { } free:
                free.DeviceId = next.DeviceId;
                free.Name = next.Text ?? "";
                free.Kind = next.GamepadKind;
                Announce(free, Connected);
                break;
            case PlatformEventKind.GamepadDisconnected when pad is not null:
                Release(pad);
                pad.DeviceId = null;
                Announce(pad, Disconnected);
                break;
            case PlatformEventKind.GamepadButton when pad is not null && next.GamepadButton is >= 0 and < Gamepad.FirstAnalog:
                return !(next.Value > 0 && isTaken) && Set(pad, next.GamepadButton, next.Value > 0);
            case PlatformEventKind.GamepadAxis when pad is not null && !isTaken && (uint)next.Axis < pad.Axes.Length
                && float.IsFinite(next.Value):
                pad.Axes[(int)next.Axis] = Math.Clamp(next.Value, -1, 1);

                // It comes up further in than it went down, so that a trembling thumb does not press again and again.
                for (var button = Gamepad.FirstAnalog; button <= Gamepad.LastButton; button++)
                    Set(pad, button, pad.GetValue(button) > (pad[button].IsDown ? 0.4f : 0.5f));
                break;
        }

        return false;
    }

    /// <summary>The button that an event has pressed in this frame, once it has been applied; or null.</summary>
    internal (int Player, GamepadButton Button)? PressOf(in PlatformEvent next)
    {
        var button = next switch
        {
            { Kind: PlatformEventKind.GamepadButton, Value: > 0, GamepadButton: >= 0 and < Gamepad.FirstAnalog } => next.GamepadButton,
            { Kind: PlatformEventKind.GamepadAxis, Value: > 0.3f or < -0.3f } => ButtonAlong(next),
            _ => null,
        };
        return button is { } pressed && Find(next.DeviceId) is { } pad && pad[pressed].JustDown ? (pad.Index, pressed) : null;
    }

    /// <summary>Whether a stick or a trigger is pushed a way whose press a handler has stopped.</summary>
    internal bool HoldsBack(in PlatformEvent next) => ButtonAlong(next) is { } button && Find(next.DeviceId)?[button].IsConsumed == true;

    internal void ReleaseAll()
    {
        foreach (var pad in _pads)
            Release(pad);
    }

    internal void RaiseOwedReleases()
    {
        foreach (var pad in _pads)
        {
            for (GamepadButton button = 0; button <= Gamepad.LastButton; button++)
            {
                if (pad[button].OwesRelease)
                    Raise(pad, button);
            }
        }
    }

    internal void CopyFrom(GamepadManager other)
    {
        foreach (var pad in _pads)
            pad.CopyFrom(other._pads[pad.Index]);
        ListConnected();
    }

    // The buttons follow the axes' order, with the negative way of a stick first.
    private static GamepadButton? ButtonAlong(in PlatformEvent next) => next.Axis switch
    {
        >= GamepadAxis.LeftX and <= GamepadAxis.RightY => Gamepad.FirstAnalog + 2 * (int)next.Axis + (next.Value < 0 ? 0 : 1),
        GamepadAxis.LeftTrigger => GamepadButton.LeftTrigger,
        GamepadAxis.RightTrigger => GamepadButton.RightTrigger,
        _ => null,
    };

    private Gamepad? Find(long? deviceId)
    {
        foreach (var pad in _pads)
        {
            if (pad.DeviceId == deviceId)
                return pad;
        }

        return null;
    }

    private void ListConnected()
    {
        _connected.Clear();
        _connected.AddRange(_pads.Where(static pad => pad.IsConnected));
    }

    private void Announce(Gamepad pad, Action<Gamepad>? handlers)
    {
        ListConnected();
        if (_dispatch.IsLive)
            handlers?.Invoke(pad);
    }

    private void Release(Gamepad pad)
    {
        pad.Axes.Clear();
        for (GamepadButton button = 0; button <= Gamepad.LastButton; button++)
            Set(pad, button, isDown: false);
    }

    private bool Set(Gamepad pad, GamepadButton button, bool isDown) => pad[button].Set(isDown) && _dispatch.IsLive && Raise(pad, button);

    private bool Raise(Gamepad pad, GamepadButton button)
    {
        bool isDown = pad[button].WasRaisedDown = pad[button].IsDown;
        var happened = new GamepadEvent { Gamepad = pad, Button = button, Ticket = _dispatch.Begin() };
        (isDown ? ButtonDown : ButtonUp)?.Invoke(happened);
        pad[button].NoteRaised(_dispatch.IsStopped);
        return _dispatch.IsStopped;
    }
}
