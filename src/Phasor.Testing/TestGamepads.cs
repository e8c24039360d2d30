using Phasor.Platform;

namespace Phasor.Testing;

/// <summary>Works a test's gamepads, through the events that real ones send.</summary>
public static class TestGamepads
{
    extension(TestGame game)
    {
        /// <summary>Plugs a gamepad in. It takes a frame.</summary>
        public void ConnectGamepad(int id = 0, GamepadKind kind = GamepadKind.Xbox) =>
            TestInput.StepWith(game, PlatformEvent.GamepadConnected(id, "Test gamepad", kind));

        /// <summary>Unplugs a gamepad. It takes a frame.</summary>
        public void DisconnectGamepad(int id = 0) => TestInput.StepWith(game, PlatformEvent.GamepadDisconnected(id));

        /// <summary>Presses a gamepad's button, and leaves it down. It takes a frame.</summary>
        public void ButtonDown(GamepadButton button, int id = 0) =>
            TestInput.StepWith(game, Pushing(game, button, isDown: true, id));

        /// <summary>Lets go of a gamepad's button. It takes a frame.</summary>
        public void ButtonUp(GamepadButton button, int id = 0) =>
            TestInput.StepWith(game, Pushing(game, button, isDown: false, id));

        /// <summary>Presses a gamepad's button and lets go of it. It takes two frames.</summary>
        public void Press(GamepadButton button, int id = 0)
        {
            game.ButtonDown(button, id);
            game.ButtonUp(button, id);
        }

        /// <summary>Holds a gamepad's button for some milliseconds. The next frame sees it come up.</summary>
        public void Hold(GamepadButton button, double milliseconds, int id = 0)
        {
            game.Send(Pushing(game, button, isDown: true, id));
            game.Advance(milliseconds);
            game.Send(Pushing(game, button, isDown: false, id));
        }

        /// <summary>Holds a gamepad's stick or trigger at a value for some milliseconds. The next frame sees it back at 0.</summary>
        public void Hold(GamepadAxis axis, float value, double milliseconds, int id = 0)
        {
            game.Send(PlatformEvent.Gamepad(Plugged(game, id), axis, value));
            game.Advance(milliseconds);
            game.Send(PlatformEvent.Gamepad(Plugged(game, id), axis, 0));
        }

        /// <summary>Moves a gamepad's stick or trigger, and leaves it there. It takes a frame.</summary>
        public void MoveAxis(GamepadAxis axis, float value, int id = 0) =>
            TestInput.StepWith(game, PlatformEvent.Gamepad(Plugged(game, id), axis, value));
    }

    private static int Plugged(TestGame game, int id) => game.Gamepads.Contains(id)
        ? id
        : throw new TestGameException($"No gamepad {id} is plugged in. Call ConnectGamepad first.");

    // A real gamepad reports its triggers and sticks as axes.
    private static PlatformEvent Pushing(TestGame game, GamepadButton button, bool isDown, int id)
    {
        (GamepadAxis Axis, int Sign)? analog = button switch
        {
            GamepadButton.LeftStickLeft => (GamepadAxis.LeftX, -1),
            GamepadButton.LeftStickRight => (GamepadAxis.LeftX, 1),
            GamepadButton.LeftStickUp => (GamepadAxis.LeftY, -1),
            GamepadButton.LeftStickDown => (GamepadAxis.LeftY, 1),
            GamepadButton.RightStickLeft => (GamepadAxis.RightX, -1),
            GamepadButton.RightStickRight => (GamepadAxis.RightX, 1),
            GamepadButton.RightStickUp => (GamepadAxis.RightY, -1),
            GamepadButton.RightStickDown => (GamepadAxis.RightY, 1),
            GamepadButton.LeftTrigger => (GamepadAxis.LeftTrigger, 1),
            GamepadButton.RightTrigger => (GamepadAxis.RightTrigger, 1),
            _ => null,
        };
        return analog is { } control
            ? PlatformEvent.Gamepad(Plugged(game, id), control.Axis, isDown ? control.Sign : 0)
            : PlatformEvent.Gamepad(Plugged(game, id), button, isDown);
    }
}
