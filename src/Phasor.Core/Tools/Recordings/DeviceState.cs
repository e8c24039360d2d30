using Phasor.Platform;

namespace Phasor;

/// <summary>
/// How a stream of events has left the window and the devices. A game that is taken over has heard other events than the real ones,
/// and is brought up to date by the difference.
/// </summary>
internal sealed class DeviceState
{
    // The latest event about each thing that is not at rest.
    private readonly OrderedDictionary<(PlatformEventKind Kind, long Device, int Part), PlatformEvent> _standing = new(capacity: 256);

    /// <summary>The window as it was last reported, if it has been.</summary>
    public PlatformEvent Window => _standing.GetValueOrDefault((PlatformEventKind.WindowChanged, 0, 0));

    public static bool IsPress(in PlatformEvent next) => next
        is { Kind: PlatformEventKind.KeyDown, IsRepeat: false } or { Kind: PlatformEventKind.PointerDown }
        or { Kind: PlatformEventKind.GamepadButton, Value: > 0 };

    public void Follow(ReadOnlySpan<PlatformEvent> events)
    {
        foreach (ref readonly var next in events)
            Follow(next);
    }

    /// <summary>Adds the events that lead from this state to another.</summary>
    public void AddChangesTo(DeviceState other, List<PlatformEvent> events)
    {
        foreach (var (key, standing) in _standing.Reverse())
        {
            if (!other._standing.ContainsKey(key) && ReleaseOf(standing) is { } release)
                events.Add(release);
        }

        foreach (var (key, standing) in other._standing)
        {
            if (!_standing.TryGetValue(key, out var own) || own != standing)
                events.Add(standing);
        }
    }

    private static PlatformEvent? ReleaseOf(in PlatformEvent standing) => standing.Kind switch
    {
        PlatformEventKind.KeyDown => PlatformEvent.KeyUp(standing.Key),
        PlatformEventKind.PointerDown => standing with { Kind = PlatformEventKind.PointerUp },
        PlatformEventKind.GamepadButton or PlatformEventKind.GamepadAxis => standing with { Value = 0 },
        PlatformEventKind.GamepadConnected => PlatformEvent.GamepadDisconnected(standing.DeviceId),
        PlatformEventKind.FocusLost => PlatformEvent.FocusGained,
        _ => null,
    };

    private void Follow(in PlatformEvent next)
    {
        (PlatformEventKind Kind, int Part, bool Stands) about = next.Kind switch
        {
            PlatformEventKind.KeyDown when next.IsRepeat => default,
            PlatformEventKind.KeyDown or PlatformEventKind.KeyUp => (PlatformEventKind.KeyDown, (int)next.Key, IsPress(next)),
            PlatformEventKind.PointerDown or PlatformEventKind.PointerUp =>
                (PlatformEventKind.PointerDown, (int)next.Button, IsPress(next)),
            PlatformEventKind.GamepadButton => (next.Kind, (int)next.GamepadButton, next.Value != 0),
            PlatformEventKind.GamepadAxis => (next.Kind, (int)next.Axis, next.Value != 0),
            PlatformEventKind.GamepadConnected => (next.Kind, 0, true),
            PlatformEventKind.GamepadDisconnected => (PlatformEventKind.GamepadConnected, 0, false),
            PlatformEventKind.FocusLost => (next.Kind, 0, true),
            PlatformEventKind.FocusGained => (PlatformEventKind.FocusLost, 0, false),
            PlatformEventKind.KeyLabel => (next.Kind, (int)next.Key, true),
            PlatformEventKind.WindowChanged or PlatformEventKind.SafeAreaChanged => (next.Kind, 0, true),
            PlatformEventKind.WindowPlaced or PlatformEventKind.DisplaysChanged => (next.Kind, 0, true),
            _ => default,
        };
        if (about.Stands)
            _standing[(about.Kind, next.DeviceId, about.Part)] = next;
        else
            _standing.Remove((about.Kind, next.DeviceId, about.Part));
    }
}
