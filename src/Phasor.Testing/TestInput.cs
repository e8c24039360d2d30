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
        public void MoveMouse(float x, float y) => StepWith(game, PlatformEvent.PointerMove(new(x, y)));

        /// <summary>Moves the mouse to a point of the screen, and presses and lets go of a button there. It takes two frames.</summary>
        public void Click(float x, float y, PointerButton button = PointerButton.Left)
        {
            var point = new Vector2(x, y);
            game.Send(PlatformEvent.PointerMove(point));
            StepWith(game, PlatformEvent.PointerDown(point, button));
            StepWith(game, PlatformEvent.PointerUp(point, button));
        }

        /// <summary>Takes the keyboard focus from the window. It takes a frame.</summary>
        public void LoseFocus() => StepWith(game, PlatformEvent.FocusLost);

        /// <summary>Gives the keyboard focus back. It takes a frame.</summary>
        public void GainFocus() => StepWith(game, PlatformEvent.FocusGained);
    }

    private static void StepWith(TestGame game, PlatformEvent platformEvent)
    {
        game.Send(platformEvent);
        game.Step();
    }
}
