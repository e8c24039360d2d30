using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Phasor;

/// <summary>
/// One control that an action listens to. A key, a gamepad's button, trigger or stick direction, or a mouse button converts to it.
/// </summary>
[JsonConverter(typeof(InputBindingConverter))]
public readonly record struct InputBinding
{
    /// <summary>The bound key, or null if the binding is not a key.</summary>
    public KeyCode? Key { get; private init; }

    /// <summary>The bound gamepad control, or null if the binding is not one.</summary>
    public GamepadButton? GamepadButton { get; private init; }

    /// <summary>The player whose gamepad the binding listens to, or null for any.</summary>
    public int? Player { get; private init; }

    /// <summary>The bound mouse button, or null if the binding is not one.</summary>
    public PointerButton? MouseButton { get; private init; }

    /// <summary>
    /// A binding to no control, whose text is empty. An action ignores it, so an unbound action can be saved and read back.
    /// </summary>
    public static InputBinding None => new() { IsNone = true };

    /// <summary>Whether the binding is to a gamepad, and not to the keyboard or the mouse.</summary>
    public bool IsGamepad => GamepadButton is not null;

    private bool IsNone { get; init; }

    /// <summary>Converts a key to a binding.</summary>
    public static implicit operator InputBinding(KeyCode key) => new() { Key = key };

    /// <summary>Converts a control of any gamepad to a binding.</summary>
    public static implicit operator InputBinding(GamepadButton button) => new() { GamepadButton = button };

    /// <summary>Converts a mouse button to a binding.</summary>
    public static implicit operator InputBinding(PointerButton button) => new() { MouseButton = button };

    /// <summary>Creates a binding to a control of one player's gamepad.</summary>
    public static InputBinding OfPlayer(int player, GamepadButton button) =>
        new() { GamepadButton = button, Player = Guard.InRange(player, 0, 7, nameof(player)) };

    /// <summary>Whether one press could trigger both bindings: they are the same, or differ only in that one is for any player.</summary>
    public bool Overlaps(InputBinding other) => !IsNone && (this with { Player = null }) == (other with { Player = null })
        && (Player is null || other.Player is null || Player == other.Player);

    /// <summary>Parses a binding from the text that <see cref="ToString"/> gives.</summary>
    /// <exception cref="FormatException">It names no control.</exception>
    public static InputBinding Parse(string text) => text.Split(' ') switch
    {
        [""] => None,
        [var name] when Named<KeyCode>(name) is { } key => key,
        ["Mouse", var name] when Named<PointerButton>(name) is { } button => button,
        ["Gamepad", var name] when Named<GamepadButton>(name) is { } button => button,
        ["Gamepad", [>= '1' and <= '8' and var number], var name] when Named<GamepadButton>(name) is { } button =>
            OfPlayer(number - '1', button),
        _ => throw new FormatException($"\"{text}\" is no control, as \"Space\", \"Mouse Left\" and \"Gamepad South\" are."),
    };

    /// <summary>The binding's name, to save: <c>Space</c>, <c>Mouse Left</c>, <c>Gamepad South</c> or <c>Gamepad 2 South</c>.</summary>
    public override string ToString() => (IsNone ? "" : Key?.ToString())
        ?? (GamepadButton is not { } button ? $"Mouse {MouseButton}"
            : Player is { } player ? string.Create(CultureInfo.InvariantCulture, $"Gamepad {player + 1} {button}")
            : $"Gamepad {button}");

    internal (float Value, bool IsDown) Read(InputManager input)
    {
        var state = Key is { } key ? input.Keyboard[key] : MouseButton is { } mouse ? input.MousePointer[mouse] : null;
        bool isDown = state is { IsDown: true, IsConsumed: false };
        float value = isDown ? 1 : 0;
        for (int i = 0; i < input.Gamepads.All.Count && GamepadButton is { } button; i++)
        {
            var pad = input.Gamepads.All[i];
            if ((Player ?? pad.Index) == pad.Index && !pad[button].IsConsumed)
            {
                value = MathF.Max(value, pad.GetValue(button));
                isDown = isDown || pad[button].IsDown;
            }
        }

        return (value, isDown);
    }

    private static T? Named<T>(string name) where T : struct, Enum => Enum.GetNames<T>().Contains(name) ? Enum.Parse<T>(name) : null;
}

/// <summary>Keeps a binding in JSON as its name. It is public so that a game's generated serialiser can use it.</summary>
public sealed class InputBindingConverter : JsonConverter<InputBinding>
{
    /// <inheritdoc/>
    public override InputBinding Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return InputBinding.Parse(reader.GetString() ?? throw new FormatException("null is no control."));
        }
        catch (FormatException e)
        {
            throw new JsonException(e.Message, e);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, InputBinding value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}
