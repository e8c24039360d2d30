namespace Phasor;

/// <summary>What the game's view of the input shares with those of its scenes, and so outlasts them.</summary>
internal sealed class InputSettings
{
    /// <summary>The controls of each action, in the order that the actions were first bound.</summary>
    public OrderedDictionary<string, InputBinding[]> Bindings { get; } = [];

    /// <summary>The dead zones that have been set, by player.</summary>
    public Dictionary<int, float> Deadzones { get; } = [];
}
