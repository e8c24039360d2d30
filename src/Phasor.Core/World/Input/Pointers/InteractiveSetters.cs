using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Makes objects take pointer input. Each method returns the object as its own type.</summary>
public static class InteractiveSetters
{
    extension<T>(T self) where T : GameObject
    {
        /// <summary>Lets pointers find the game object, and keeps them from what is behind it.</summary>
        /// <param name="hitArea">Sets <see cref="Interactive.HitArea"/>.</param>
        /// <param name="handCursor">Whether the mouse turns into a hand over it.</param>
        /// <param name="pixelPerfect">Whether the clear texels of an image let pointers through.</param>
        /// <param name="dropZone">Whether dragged objects can be dropped on it.</param>
        public T SetInteractive(IShape? hitArea = null, bool handCursor = false, bool pixelPerfect = false, bool dropZone = false)
        {
            var input = self.MakeInteractive();
            input.Enabled = true;
            input.HitArea = hitArea ?? input.HitArea;
            input.IsDropZone |= dropZone;
            input.Cursor = handCursor ? Cursor.Hand : input.Cursor;
            input.AlphaThreshold = pixelPerfect ? 1 : input.AlphaThreshold;
            return self;
        }

        /// <summary>Lets pointers find the game object where a function of yours says so. See <see cref="Interactive.HitTest"/>.</summary>
        public T SetInteractive(Func<Vector2, bool> hitTest, bool handCursor = false)
        {
            self.SetInteractive(handCursor: handCursor).Input!.HitTest = hitTest;
            return self;
        }

        /// <summary>Lets pointers pass through the game object, until <c>SetInteractive</c> is called again. Its handlers stay.</summary>
        public T DisableInteractive()
        {
            self.Input?.Enabled = false;
            return self;
        }

        /// <summary>
        /// Lets pointers drag the game object, or not. It follows them by itself, unless it has a <c>Drag</c> handler to move it.
        /// </summary>
        public T SetDraggable(bool draggable = true)
        {
            var input = draggable ? self.SetInteractive().Input : self.Input;
            input?.Draggable = input.FollowsPointer = draggable;
            return self;
        }

        /// <summary>Waits for the game object's next click. Awaiting it gives false if it is destroyed first.</summary>
        public InputWait<PointerEvent> NextClick()
        {
            var signal = self.MakeInteractive().Handlers.NextClick;
            var wait = signal.Next();
            if (self.IsDestroyed)
                signal.Cancel();
            else if (self.GetAttachment<InputSignal<PointerEvent>>() is null)
                self.Own(self.Attach(signal).Cancel);
            return wait;
        }
    }
}
