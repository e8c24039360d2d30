using Phasor.Platform;

namespace Phasor;

/// <summary>What the game's view of the input shares with those of its scenes, and so outlasts them.</summary>
internal sealed class InputSettings(PlatformRequests requests)
{
    /// <summary>The actions, in the order that they were first bound.</summary>
    public OrderedDictionary<string, ActionSettings> Actions { get; } = [];

    /// <summary>What the player chose for actions that have not been bound yet.</summary>
    public Dictionary<string, InputBinding[]> UnclaimedBindings { get; } = [];

    /// <summary>The dead zones that have been set, by player.</summary>
    public Dictionary<int, float> Deadzones { get; } = [];

    /// <summary>What the player's layout has on each key, where the host has said.</summary>
    public Dictionary<KeyCode, string> KeyLabels { get; } = [];

    public DeviceTracker Devices { get; } = new();

    public Clipboard Clipboard { get; } = new(requests);

    /// <summary>Takes in an event that the game's own view has just applied.</summary>
    public void Follow(in PlatformEvent next, InputManager input)
    {
        if (next.Kind == PlatformEventKind.KeyLabel)
            KeyLabels[next.Key] = next.Text ?? "";
        else if (next.Kind == PlatformEventKind.Clipboard)
            Clipboard.Answer(next.Text ?? "");
        else
            Devices.Follow(next, input.Gamepads);
    }
}
