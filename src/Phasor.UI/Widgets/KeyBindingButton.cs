namespace Phasor.UI;

/// <summary>What happens when the player picks a control that another action of the same group has.</summary>
public enum BindingConflict
{
    /// <summary>The other action gets the control that this one had.</summary>
    Swap,

    /// <summary>Both actions are bound to the control.</summary>
    Allow,

    /// <summary>Nothing changes, and the button shows that it is invalid.</summary>
    Refuse,
}

/// <summary>Shows an action's key or gamepad button, and when pressed waits for the player to press another.</summary>
/// <remarks>Esc, a touch, the other device's cancel, or five seconds end the wait with no change.</remarks>
public class KeyBindingButton : Button
{
    private const double WaitTime = 5000;

    private InputWait<InputBinding>? _wait;
    private double _waitEndsAt;
    private (InputBinding Control, string? Label, GamepadKind Kind, string Language)? _shown;

    /// <summary>Makes a button for an action's first binding on a device. <c>Add.KeyBinding</c> also adds it to the scene.</summary>
    /// <param name="scene">Its scene.</param>
    /// <param name="action">The name of an action that has been bound.</param>
    /// <param name="device">The keyboard, which counts as one with the mouse; or the gamepad.</param>
    public KeyBindingButton(Scene scene, string action, InputDevice device = InputDevice.Keyboard) : base(scene, "")
    {
        Action = scene.Input.Actions[action];
        IsForGamepad = device == InputDevice.Gamepad;
    }

    /// <summary>Raised when the player has bound another control, and any conflict has been dealt with.</summary>
    public new event Action<ValueEvent<InputBinding>>? Changed;

    /// <summary>The action that the button binds.</summary>
    public InputAction Action { get; }

    /// <summary>Whether the button is for the gamepad, and not for the keyboard and the mouse.</summary>
    public bool IsForGamepad { get; }

    /// <summary>What the button does about a control that is in use. Defaults to <see cref="BindingConflict.Swap"/>.</summary>
    public BindingConflict OnConflict { get; set; }

    /// <summary>Whether the button is waiting for a control.</summary>
    public bool IsListening => _wait is not null;

    /// <summary>The control that the button shows, or <see cref="InputBinding.None"/>.</summary>
    public InputBinding Control
    {
        get
        {
            for (int i = 0; i < Action.Bindings.Count; i++)
            {
                if (Action.Bindings[i].IsGamepad == IsForGamepad)
                    return Action.Bindings[i];
            }

            return InputBinding.None;
        }
    }

    /// <inheritdoc/>
    protected override void OnActivated()
    {
        _wait?.Stop();
        _wait = Scene.Input.NextControl();
        _waitEndsAt = UI.Now + WaitTime;
        _shown = null;
        SetState(WidgetStates.Invalid, false);
        Value = true;
        Show(UI.Word(IsForGamepad ? "Press a button…" : "Press a key…"));
    }

    /// <inheritdoc/>
    protected override void PreUpdate(GameTime time)
    {
        if (_wait is not { } wait)
            return;

        bool isOver = UI.Now >= _waitEndsAt || UI.Input.Touches.Count > 0 || !IsShown || !IsEnabled;
        if (wait.Outcome != true && !isOver)
            return;

        var control = wait.Event;
        bool isCanceled = wait.Outcome != true || control == KeyCode.Escape || (control.IsGamepad != IsForGamepad
            && (control.MouseButton is not null || UIActions.CommandOf(control, UI.Input.Actions) == UICommand.Cancel));
        if (!isCanceled && control.IsGamepad != IsForGamepad)
        {
            _wait = Scene.Input.NextControl();
            return;
        }

        StopListening();
        if (!isCanceled)
            Bind(control);
    }

    /// <inheritdoc/>
    protected override void Refresh()
    {
        var control = Control;
        var input = UI.Input;
        string? label = control.Key is { } key ? input.Keyboard.GetLabel(key) : null;
        var now = (control, label, input.LastGamepad.Kind, Scene.Translations.Language);
        if (IsListening || _shown == now)
            return;

        _shown = now;
        Show(control == InputBinding.None ? "–" : input.Actions.GetDisplayName(control));
    }

    /// <inheritdoc/>
    protected override void OnDestroy()
    {
        StopListening();
        base.OnDestroy();
    }

    private void StopListening()
    {
        _wait?.Stop();
        _wait = null;
        Value = false;
    }

    private void Bind(InputBinding control)
    {
        var before = Control;
        if (before is { Player: { } player } && control.GamepadButton is { } button)
            control = InputBinding.OfPlayer(player, button);

        var actions = Scene.Input.Actions;
        var others = OnConflict == BindingConflict.Allow ? [] : actions.FindConflicts(Action.Name, control);
        React(WidgetStates.Invalid, others.Count > 0 && OnConflict == BindingConflict.Refuse && control != before);
        if (control == before || Has(WidgetStates.Invalid))
            return;

        foreach (var other in others)
        {
            // Only an action's first binding shows, so a swap with a later one would bind a control where the player cannot see it.
            var taken = other.Bindings.First(control.Overlaps);
            bool isShown = taken == other.Bindings.First(binding => binding.IsGamepad == IsForGamepad);
            actions.Rebind(other.Name, taken, isShown ? before : InputBinding.None);
        }

        actions.Rebind(Action.Name, before, control);
        Changed?.Invoke(new() { Widget = this, Value = control, Previous = before });
    }
}
