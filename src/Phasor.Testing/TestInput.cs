using System.Numerics;
using Phasor.Platform;

namespace Phasor.Testing;

/// <summary>Plays a game under test. Each action sends the events that a real device would, and runs the frames that see them.</summary>
public static class TestInput
{
    extension(TestGame game)
    {
        /// <summary>Presses a key, and leaves it down. It takes a frame.</summary>
        public void KeyDown(KeyCode key) => StepWith(game, PlatformEvent.KeyDown(key));

        /// <summary>Lets go of a key. It takes a frame.</summary>
        public void KeyUp(KeyCode key) => StepWith(game, PlatformEvent.KeyUp(key));

        /// <summary>Presses a key and lets go of it. It takes two frames.</summary>
        public void Press(KeyCode key)
        {
            game.KeyDown(key);
            game.KeyUp(key);
        }

        /// <summary>Holds a key for some milliseconds. The next frame sees it come up.</summary>
        public void Hold(KeyCode key, double milliseconds)
        {
            game.Send(PlatformEvent.KeyDown(key));
            game.Advance(milliseconds);
            game.Send(PlatformEvent.KeyUp(key));
        }

        /// <summary>Moves the mouse to a point of the screen. It takes a frame.</summary>
        public void MoveMouse(float x, float y) => StepWith(game, PlatformEvent.PointerMove(InWindow(game, x, y)));

        /// <summary>Moves the mouse to a point of the screen, and presses and lets go of a button there. It takes two frames.</summary>
        public void Click(float x, float y, PointerButton button = PointerButton.Left)
        {
            var point = InWindow(game, x, y);
            game.Send(PlatformEvent.PointerMove(point));
            StepWith(game, PlatformEvent.PointerDown(point, button));
            StepWith(game, PlatformEvent.PointerUp(point, button));
        }

        /// <summary>Presses at one point of the screen, moves to another over some frames, and lets go. It takes two more.</summary>
        public void Drag(Vector2 from, Vector2 to, int frames = 1, PointerButton button = PointerButton.Left)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(frames);
            (from, to) = (game.Game.Scale.ToWindow(from), game.Game.Scale.ToWindow(to));
            game.Send(PlatformEvent.PointerMove(from));
            StepWith(game, PlatformEvent.PointerDown(from, button));
            for (int frame = 1; frame <= frames; frame++)
                StepWith(game, PlatformEvent.PointerMove(Vector2.Lerp(from, to, (float)frame / frames)));
            StepWith(game, PlatformEvent.PointerUp(to, button));
        }

        /// <summary>Turns the wheel by some notches over a point of the screen; positive scrolls down. It takes a frame.</summary>
        public void TurnWheel(float x, float y, float notches) =>
            StepWith(game, PlatformEvent.Wheel(InWindow(game, x, y), new(0, notches)));

        /// <summary>Puts a finger on a point of the screen, and leaves it there. It takes a frame.</summary>
        public void TouchDown(float x, float y, int finger = 0) => StepWith(
            game, PlatformEvent.PointerDown(InWindow(game, x, y)).By(PointerKind.Touch, finger));

        /// <summary>Moves a finger that is down. It takes a frame.</summary>
        public void TouchMove(float x, float y, int finger = 0) => StepWith(
            game, PlatformEvent.PointerMove(InWindow(game, x, y)).By(PointerKind.Touch, finger));

        /// <summary>Lifts a finger at a point. It takes a frame.</summary>
        public void TouchUp(float x, float y, int finger = 0) => StepWith(
            game, PlatformEvent.PointerUp(InWindow(game, x, y)).By(PointerKind.Touch, finger));

        /// <summary>Touches a point and lifts the finger. It takes two frames.</summary>
        public void Tap(float x, float y)
        {
            game.TouchDown(x, y);
            game.TouchUp(x, y);
        }

        /// <summary>Types some text, with no key events. It takes a frame.</summary>
        public void TypeText(string text) => StepWith(game, PlatformEvent.Typed(text));

        /// <summary>Plugs a gamepad in. It takes a frame.</summary>
        public void ConnectGamepad(int id = 0) => StepWith(game, PlatformEvent.GamepadConnected(id, "Test gamepad"));

        /// <summary>Unplugs a gamepad. It takes a frame.</summary>
        public void DisconnectGamepad(int id = 0) => StepWith(game, PlatformEvent.GamepadDisconnected(id));

        /// <summary>Presses a gamepad's button and lets go of it. It takes two frames.</summary>
        public void Press(GamepadButton button, int id = 0)
        {
            StepWith(game, PlatformEvent.Gamepad(id, button, isDown: true));
            StepWith(game, PlatformEvent.Gamepad(id, button, isDown: false));
        }

        /// <summary>Moves a gamepad's stick or trigger, and leaves it there. It takes a frame.</summary>
        public void MoveAxis(GamepadAxis axis, float value, int id = 0) => StepWith(game, PlatformEvent.Gamepad(id, axis, value));

        /// <summary>Gives the window another size in points, where 0 minimises it, and a density. It takes a frame.</summary>
        public void ResizeWindow(float width, float height, float displayScale = 1) => StepWith(
            game, PlatformEvent.WindowChanged(new(width, height), displayScale));

        /// <summary>Takes the keyboard focus from the window. It takes a frame.</summary>
        public void LoseFocus() => StepWith(game, PlatformEvent.FocusLost);

        /// <summary>Gives the keyboard focus back. It takes a frame.</summary>
        public void GainFocus() => StepWith(game, PlatformEvent.FocusGained);
    }

    private static Vector2 InWindow(TestGame game, float x, float y) => game.Game.Scale.ToWindow(new(x, y));

    private static void StepWith(TestGame game, PlatformEvent platformEvent)
    {
        game.Send(platformEvent);
        game.Step();
    }
}
