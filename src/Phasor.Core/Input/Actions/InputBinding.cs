namespace Phasor;

/// <summary>
/// One control that an action listens to. A key, a gamepad's button, trigger or stick direction, or a mouse button converts to it.
/// </summary>
public readonly record struct InputBinding
{
    /// <summary>The key, if it is one.</summary>
    public KeyCode? Key { get; private init; }

    /// <summary>The gamepad's control, if it is one.</summary>
    public GamepadButton? GamepadButton { get; private init; }

    /// <summary>The player whose gamepad counts, or null for any.</summary>
    public int? Player { get; private init; }

    /// <summary>The mouse button, if it is one.</summary>
    public PointerButton? MouseButton { get; private init; }

    /// <summary>A key.</summary>
    public static implicit operator InputBinding(KeyCode key) => new() { Key = key };

    /// <summary>A control of any gamepad.</summary>
    public static implicit operator InputBinding(GamepadButton button) => new() { GamepadButton = button };

    /// <summary>A mouse button.</summary>
    public static implicit operator InputBinding(PointerButton button) => new() { MouseButton = button };

    /// <summary>A control of one player's gamepad.</summary>
    public static InputBinding OfPlayer(int player, GamepadButton button) =>
        new() { GamepadButton = button, Player = Guard.InRange(player, 0, 7, nameof(player)) };

    /// <inheritdoc/>
    public override string ToString() => Key?.ToString() ?? GamepadButton?.ToString() ?? $"Mouse{MouseButton}";

    internal (float Value, bool IsDown) Read(InputManager input)
    {
        bool isDown = Key is { } key ? input.Keyboard[key].IsDown : MouseButton is { } mouse && input.MousePointer[mouse].IsDown;
        float value = isDown ? 1 : 0;
        for (int i = 0; i < input.Gamepads.All.Count && GamepadButton is { } button; i++)
        {
            if (input.Gamepads.All[i] is var pad && (Player ?? pad.Index) == pad.Index)
                (value, isDown) = (MathF.Max(value, pad.GetValue(button)), isDown || pad[button].IsDown);
        }

        return (value, isDown);
    }
}
