using System.Numerics;
using Phasor.Geometry;
using Phasor.Platform;

namespace Phasor.Testing;

/// <summary>Plays a game under test. Each action sends the events that a real device would, and runs the frames that see them.</summary>
public static class TestInput
{
    extension(TestGame game)
    {
        /// <summary>
        /// Presses a key, and leaves it down, so that it repeats after half a second. While the game takes text, the key also types its
        /// character. It takes a frame.
        /// </summary>
        public void KeyDown(KeyCode key)
        {
            game.Keyboard.Press(key);
            game.Step();
        }

        /// <summary>Lets go of a key. It takes a frame.</summary>
        public void KeyUp(KeyCode key)
        {
            game.Keyboard.Release(key);
            game.Step();
        }

        /// <summary>Presses a key and lets go of it. It takes two frames.</summary>
        public void Press(KeyCode key)
        {
            game.KeyDown(key);
            game.KeyUp(key);
        }

        /// <summary>Holds a key for some milliseconds. The next frame sees it come up.</summary>
        public void Hold(KeyCode key, double milliseconds)
        {
            game.Keyboard.Press(key);
            game.Advance(milliseconds);
            game.Keyboard.Release(key);
        }

        /// <summary>Moves the mouse to a point of the screen. It takes a frame.</summary>
        public void MoveMouse(float x, float y) => StepWith(game, PlatformEvent.PointerMove(InWindow(game, x, y)));

        /// <summary>Moves the mouse to a point of the screen, presses a button there, and leaves it down. It takes a frame.</summary>
        public void MouseDown(float x, float y, PointerButton button = PointerButton.Left)
        {
            game.Send(PlatformEvent.PointerMove(InWindow(game, x, y)));
            StepWith(game, PlatformEvent.PointerDown(InWindow(game, x, y), button));
        }

        /// <summary>Lets go of a mouse button at a point of the screen. It takes a frame.</summary>
        public void MouseUp(float x, float y, PointerButton button = PointerButton.Left) =>
            StepWith(game, PlatformEvent.PointerUp(InWindow(game, x, y), button));

        /// <inheritdoc cref="MoveMouse(TestGame, float, float)"/>
        public void MoveMouse(Vector2 point) => game.MoveMouse(point.X, point.Y);

        /// <inheritdoc cref="MouseDown(TestGame, float, float, PointerButton)"/>
        public void MouseDown(Vector2 point, PointerButton button = PointerButton.Left) => game.MouseDown(point.X, point.Y, button);

        /// <inheritdoc cref="MouseUp(TestGame, float, float, PointerButton)"/>
        public void MouseUp(Vector2 point, PointerButton button = PointerButton.Left) => game.MouseUp(point.X, point.Y, button);

        /// <inheritdoc cref="Click(TestGame, float, float, PointerButton)"/>
        public void Click(Vector2 point, PointerButton button = PointerButton.Left) => game.Click(point.X, point.Y, button);

        /// <summary>Moves the mouse by some pixels of the screen, which also works under a pointer lock. It takes a frame.</summary>
        public void MoveMouseBy(float x, float y)
        {
            var from = game.Game.Input.MousePointer.Position;
            var to = InWindow(game, from.X + x, from.Y + y);
            StepWith(game, PlatformEvent.PointerMove(to, to - InWindow(game, from.X, from.Y)));
        }

        /// <summary>Takes the mouse out of the window. It takes a frame.</summary>
        public void MoveMouseOut() => StepWith(game, PlatformEvent.PointerLeave);

        /// <summary>Moves the mouse to a point of the screen, and presses and lets go of a button there. It takes two frames.</summary>
        public void Click(float x, float y, PointerButton button = PointerButton.Left)
        {
            var point = InWindow(game, x, y);
            game.MouseDown(x, y, button);
            StepWith(game, PlatformEvent.PointerUp(point, button));
        }

        /// <summary>Presses at one point of the screen, moves to another over some frames, and lets go. It takes two more.</summary>
        public void Drag(Vector2 from, Vector2 to, int frames = 1, PointerButton button = PointerButton.Left)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(frames);
            from = game.Game.Scale.ToWindow(from);
            to = game.Game.Scale.ToWindow(to);
            game.Send(PlatformEvent.PointerMove(from));
            StepWith(game, PlatformEvent.PointerDown(from, button));
            for (int frame = 1; frame <= frames; frame++)
                StepWith(game, PlatformEvent.PointerMove(PortableMath.Lerp(from, to, (float)frame / frames)));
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

        /// <summary>Touches one point of the screen, slides to another over some frames, and lifts it. It takes two more.</summary>
        public void Swipe(Vector2 from, Vector2 to, int frames = 6)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(frames);
            game.TouchDown(from.X, from.Y);
            for (int frame = 1; frame <= frames; frame++)
                game.TouchMove(
                    PortableMath.Lerp(from.X, to.X, (float)frame / frames), PortableMath.Lerp(from.Y, to.Y, (float)frame / frames));
            game.TouchUp(to.X, to.Y);
        }

        /// <summary>
        /// Puts two fingers left and right of a point of the screen, changes the gap between them over some frames, and lifts them.
        /// It takes two more.
        /// </summary>
        public void Pinch(Vector2 center, float fromGap, float toGap, int frames = 6)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(frames);
            void StepFingers(float gap, Func<Vector2, PlatformEvent> eventAt)
            {
                game.Send(eventAt(InWindow(game, center.X - gap / 2, center.Y)).By(PointerKind.Touch, 0));
                StepWith(game, eventAt(InWindow(game, center.X + gap / 2, center.Y)).By(PointerKind.Touch, 1));
            }

            StepFingers(fromGap, point => PlatformEvent.PointerDown(point));
            for (int frame = 1; frame <= frames; frame++)
                StepFingers(PortableMath.Lerp(fromGap, toGap, (float)frame / frames), point => PlatformEvent.PointerMove(point));
            StepFingers(toGap, point => PlatformEvent.PointerUp(point));
        }

        /// <summary>
        /// Types some text as on a US keyboard: each character's key goes down and comes up, with Shift where it needs that. A line break,
        /// a tab and <c>\b</c> are the keys Enter, Tab and Backspace. It takes a frame.
        /// </summary>
        public void TypeText(string text)
        {
            game.Keyboard.Type(text ?? throw new ArgumentNullException(nameof(text)));
            game.Step();
        }

        /// <summary>Gives the window another size in points, where 0 minimises it, and a density. It takes a frame.</summary>
        public void ResizeWindow(float width, float height, float displayScale = 1) => StepWith(
            game, PlatformEvent.WindowChanged(new(width, height), displayScale));

        /// <summary>Takes the keyboard focus from the window. It takes a frame.</summary>
        public void LoseFocus() => StepWith(game, PlatformEvent.FocusLost);

        /// <summary>Gives the keyboard focus back. It takes a frame.</summary>
        public void GainFocus() => StepWith(game, PlatformEvent.FocusGained);

        /// <summary>Closes the window, which sets <see cref="Game.ExitCode"/>. It takes a frame.</summary>
        public void CloseWindow() => StepWith(game, PlatformEvent.CloseRequested);
    }

    private static Vector2 InWindow(TestGame game, float x, float y) => game.Game.Scale.ToWindow(new(x, y));

    internal static void StepWith(TestGame game, PlatformEvent platformEvent)
    {
        game.Send(platformEvent);
        game.Step();
    }
}
