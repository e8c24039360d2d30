namespace Phasor;

/// <summary>Lets any object be a part of a HUD or a menu, as widgets are.</summary>
public static class ScreenObjects
{
    extension(GameObject self)
    {
        /// <summary>
        /// Whether the game object is drawn once, over the scene's cameras and through <see cref="CameraManager.Screen"/>, so that no
        /// scroll, zoom or shake moves it. In a container, the outermost container's setting counts instead. Defaults to false, and to true
        /// for a widget.
        /// </summary>
        public bool FixedToScreen
        {
            get => self.ExtrasIfAny is { IsFixedToScreen: true };
            set
            {
                self.Extras.IsFixedToScreen = value;
                self.SetFlag(ObjectFlags.IgnoredByCameras, value || self.Extras.IgnoredBy.Length > 0);
                self.DisplayList?.NoteFixed(self, value);
            }
        }

        /// <summary>
        /// Whether pointers reach the game object, and all that it holds, through <see cref="InputManager.Overlay"/>. The scene's own input
        /// then never sees a press on it. Defaults to false, and to true for a widget.
        /// </summary>
        public bool TakesInputFirst
        {
            get => self.ExtrasIfAny is { TakesInputFirst: true };
            set
            {
                self.Extras.TakesInputFirst = value;
                if (value)
                    _ = self.Scene.Input.Overlay;
            }
        }

        internal bool IsOnScreen => self.Parent is { } parent ? parent.IsOnScreen : self.FixedToScreen;

        internal bool IsInOverlay => self.TakesInputFirst || (self.Parent?.IsInOverlay ?? false);
    }

    extension<T>(T self) where T : GameObject
    {
        /// <summary>Sets <c>FixedToScreen</c>. With false, a widget is in the world.</summary>
        public T SetFixedToScreen(bool isFixed = true)
        {
            self.FixedToScreen = isFixed;
            return self;
        }
    }
}
