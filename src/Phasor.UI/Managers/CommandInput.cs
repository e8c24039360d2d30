namespace Phasor.UI;

/// <summary>Turns keys and gamepads into commands for the widget that has the focus, and repeats a direction that is held.</summary>
internal sealed class CommandInput
{
    private readonly UIManager _ui;
    private (InputBinding Control, UICommand Command, double NextAt)? _held;
    private (InputBinding Control, Widget Widget)? _pressed;
    private long _controlFrame = -1;

    public CommandInput(UIManager ui)
    {
        _ui = ui;
        ui.Input.Keyboard.KeyDown += OnKeyDown;
        ui.Input.Keyboard.KeyRepeat += OnKeyRepeat;
        ui.Input.Keyboard.KeyUp += key => Release(key.Code);
        ui.Input.Gamepads.ButtonDown += OnButtonDown;
        ui.Input.Gamepads.ButtonUp += button => Release(ControlOf(button));
        foreach (var command in Enum.GetValues<UICommand>())
        {
            var action = ui.Input.Actions[UIActions.NameOf(command)];
            action.Pressed += _ => OnActionPressed(command);
            action.Released += _ => Release(InputBinding.None);
        }
    }

    private FocusManager Focus => _ui.FocusManager;

    public void Update()
    {
        while (_held is { } held && held.NextAt <= _ui.Now)
        {
            _held = held with { NextAt = held.NextAt + _ui.Shared.RepeatInterval };
            if (!_ui.Input.IsReceiving || !Run(held.Command, isRepeat: true))
                _held = null;
        }
    }

    private static InputBinding ControlOf(GamepadEvent button) => InputBinding.OfPlayer(button.Gamepad.Index, button.Button);

    // An action that is fed, as by a touch button, has no control. It is raised before the frame's keys and buttons, whose own
    // handlers have already dealt with any later press.
    private void OnActionPressed(UICommand command)
    {
        if (_controlFrame != _ui.Scene.Game.Time.Frame)
            Press(InputBinding.None, command);
    }

    private void OnKeyDown(KeyEvent key)
    {
        _controlFrame = _ui.Scene.Game.Time.Frame;
        Focus.Check();
        var focused = Focus.Focused;
        bool isTyping = focused is { TakesText: true } && key.Code is not (>= KeyCode.F1 and <= KeyCode.F12);
        if ((focused?.OnKey(key) ?? false) || Press(key.Code, key.Modifiers) || isTyping)
            key.StopPropagation();
    }

    private void OnKeyRepeat(KeyEvent key)
    {
        if (_held?.Control != key.Code && _pressed?.Control != key.Code)
            _ui.Focused?.OnKey(key);
    }

    private void OnButtonDown(GamepadEvent button)
    {
        _controlFrame = _ui.Scene.Game.Time.Frame;
        Focus.Check();
        if ((Focus.Scope?.OnButton(button.Button) ?? false) || Press(ControlOf(button), KeyModifiers.None))
            button.StopPropagation();
    }

    private bool Press(InputBinding control, KeyModifiers modifiers)
    {
        // Alt+Enter and Alt+Tab belong to the game and the system.
        if ((modifiers & (KeyModifiers.Alt | KeyModifiers.Meta)) != 0 || UIActions.CommandOf(control, _ui.Input.Actions) is not { } command)
            return false;

        if (command == UICommand.Next && (modifiers & KeyModifiers.Shift) != 0)
            command = UICommand.Previous;
        return Press(control, command);
    }

    private bool Press(InputBinding control, UICommand command)
    {
        if (command == UICommand.Accept && Focus.Focused is { TakesText: false } pressed)
        {
            _pressed?.Widget.SetState(WidgetStates.Pressed, false);
            _pressed = (control, pressed);
            pressed.React(WidgetStates.Pressed, true);
        }

        bool isTaken = Run(command, isRepeat: false);
        if (isTaken && command is <= UICommand.Previous or >= UICommand.NextPage)
            _held = (control, command, _ui.Now + _ui.Shared.RepeatDelay);
        return isTaken;
    }

    private void Release(InputBinding control)
    {
        if (_held?.Control == control)
            _held = null;
        if (_pressed is not { } pressed || pressed.Control != control)
            return;

        pressed.Widget.SetState(WidgetStates.Pressed, false);
        _pressed = null;
    }

    private bool Run(UICommand command, bool isRepeat)
    {
        Focus.Check();
        if (command == UICommand.Cancel && _ui.Carrying is { } slot)
        {
            slot.PutBack();
            return true;
        }

        var focused = Focus.Focused ?? Focus.Scope;
        if (command <= UICommand.Previous)
        {
            bool isRedirected = focused?.NeighborFor(command) is not null;
            return (!isRedirected && (focused?.Offer(command, focused) ?? false)) || Focus.Move(command, isRepeat);
        }

        if ((focused?.Offer(command, focused) ?? false) || (command == UICommand.Cancel && _ui.RaiseCanceled()))
            return true;
        if (command != UICommand.Cancel || focused is null || Focus.IsMenu)
            return command == UICommand.Accept && focused is not null;

        Focus.Clear();
        return true;
    }
}
