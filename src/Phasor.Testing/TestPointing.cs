using System.Numerics;

namespace Phasor.Testing;

/// <summary>
/// Points at objects wherever they are on the screen. The events are a real device's, so what a player could not reach is a
/// <see cref="TestGameException"/> that says why: the object is hidden, off the screen or covered, or its scene takes no input.
/// </summary>
public static class TestPointing
{
    extension(TestGame game)
    {
        /// <summary>A point of the screen at which a pointer reaches an object: its middle, or else a free point near that.</summary>
        public Vector2 PointOn(GameObject target) => new PointerAim(game, target).Point();

        /// <summary>Moves the mouse onto an object. It takes a frame.</summary>
        public void MoveMouse(GameObject target)
        {
            var point = game.PointOn(target);
            game.MoveMouse(point.X, point.Y);
        }

        /// <summary>Clicks an object, and keeps up with it if it moves meanwhile. It takes two frames.</summary>
        public void Click(GameObject target, PointerButton button = PointerButton.Left)
        {
            var aim = new PointerAim(game, target);
            var point = aim.Point();
            game.MouseDown(point.X, point.Y, button);
            point = aim.Follow(point);
            game.MouseUp(point.X, point.Y, button);
        }

        /// <summary>Taps an object, and keeps up with it if it moves meanwhile. It takes two frames.</summary>
        public void Tap(GameObject target)
        {
            var aim = new PointerAim(game, target);
            var point = aim.Point();
            game.TouchDown(point.X, point.Y);
            point = aim.Follow(point);
            game.TouchUp(point.X, point.Y);
        }

        /// <summary>Presses on an object, moves to a point of the screen over some frames, and lets go. It takes two more.</summary>
        public void DragTo(GameObject target, Vector2 to, int frames = 1) => game.Drag(game.PointOn(target), to, frames);

        /// <summary>Drags one object onto another, which may be covered, as a drop zone often is. It takes two more frames.</summary>
        public void DragOnto(GameObject target, GameObject onto, int frames = 1) =>
            game.DragTo(target, new PointerAim(game, onto) { MayBeCovered = true }.Point(), frames);
    }
}
