using Phasor.Tweens;

namespace Phasor;

/// <summary>A named input action, such as "jump". It is down while any of its bindings is.</summary>
public sealed class InputAction : ButtonState
{
    private InputSignal<bool>? _nextPress;

    internal InputAction(string name, ActionSettings settings, InputClock clock) : base(clock)
    {
        Name = name;
        Settings = settings;
        FedPressesSeen = settings.FedPresses;
    }

    /// <summary>Raised when the first of the action's bound controls goes down.</summary>
    public event Action<InputAction>? Pressed;

    /// <summary>Raised when the last of the action's bound controls comes up.</summary>
    public event Action<InputAction>? Released;

    /// <summary>The action's name.</summary>
    public string Name { get; }

    /// <summary>How far the furthest of the action's bound controls is pushed, from 0 to 1.</summary>
    public float Value { get; internal set; }

    /// <summary>The action's bound controls.</summary>
    public IReadOnlyList<InputBinding> Bindings => Settings.Controls;

    /// <summary>
    /// The action's conflict group. Only actions of one group conflict, so that a key can serve in menus and in play. Defaults to empty.
    /// </summary>
    public string Group { get => Settings.Group; set => Settings.Group = value ?? throw new ArgumentNullException(nameof(value)); }

    internal ActionSettings Settings { get; }

    internal InputBinding[]? ControlsSeen { get; set; }

    internal int FedPressesSeen { get; set; }

    /// <summary>
    /// Presses the action in every scene, as an on-screen control does, until the same source gives 0. It is down above 0.5.
    /// </summary>
    /// <param name="source">Whatever pushes it. Of several, the furthest counts.</param>
    /// <param name="value">From 0 to 1.</param>
    public void Feed(object source, float value) =>
        Settings.Feed(source ?? throw new ArgumentNullException(nameof(source)), Guard.InRange(value, 0, 1, nameof(value)));

    /// <summary>Waits for the action's next press.</summary>
    public Awaitable NextPress() => (_nextPress ??= new()).Next();

    internal void Raise()
    {
        WasRaisedDown = IsDown;
        if (IsDown)
            _nextPress?.Raise(true);
        (IsDown ? Pressed : Released)?.Invoke(this);
    }
}
