using Phasor.Geometry;

namespace Phasor;

/// <summary>The chainable forms of a camera's properties.</summary>
public static class CameraSetters
{
    extension(Camera self)
    {
        /// <summary>Sets <see cref="Camera.Viewport"/>.</summary>
        public Camera SetViewport(float x, float y, float width, float height)
        {
            self.Viewport = new(x, y, width, height);
            return self;
        }

        /// <summary>Sets <see cref="Camera.Scroll"/>.</summary>
        public Camera SetScroll(float x, float y)
        {
            self.Scroll = new(x, y);
            return self;
        }

        /// <summary>Sets the camera's zoom; one number sets both axes.</summary>
        public Camera SetZoom(float x, float? y = null)
        {
            self.ZoomX = x;
            self.ZoomY = y ?? x;
            return self;
        }

        /// <summary>Sets <see cref="Camera.Rotation"/>, in radians.</summary>
        public Camera SetRotation(float radians)
        {
            self.Rotation = radians;
            return self;
        }

        /// <summary>Sets <see cref="Camera.Origin"/>; one number sets both axes.</summary>
        public Camera SetOrigin(float x, float? y = null)
        {
            self.Origin = new(x, y ?? x);
            return self;
        }

        /// <summary>Sets <see cref="Camera.Bounds"/>.</summary>
        public Camera SetBounds(Rectangle bounds)
        {
            self.Bounds = bounds;
            return self;
        }

        /// <summary>Sets <see cref="Camera.Bounds"/>.</summary>
        public Camera SetBounds(float x, float y, float width, float height) => self.SetBounds(new Rectangle(x, y, width, height));

        /// <summary>Sets <see cref="Camera.Deadzone"/>.</summary>
        public Camera SetDeadzone(float width, float height)
        {
            self.Deadzone = new(width, height);
            return self;
        }

        /// <summary>Sets <see cref="Camera.Lerp"/>; one number sets both axes.</summary>
        public Camera SetLerp(float x, float? y = null)
        {
            self.Lerp = new(x, y ?? x);
            return self;
        }

        /// <summary>Sets <see cref="Camera.FollowOffset"/>.</summary>
        public Camera SetFollowOffset(float x, float y)
        {
            self.FollowOffset = new(x, y);
            return self;
        }

        /// <summary>Sets <see cref="Camera.Alpha"/>.</summary>
        public Camera SetAlpha(float alpha)
        {
            self.Alpha = alpha;
            return self;
        }

        /// <summary>Sets <see cref="Camera.Visible"/>.</summary>
        public Camera SetVisible(bool visible)
        {
            self.Visible = visible;
            return self;
        }

        /// <summary>Sets <see cref="Camera.RoundPixels"/>.</summary>
        public Camera SetRoundPixels(bool roundPixels)
        {
            self.RoundPixels = roundPixels;
            return self;
        }

        /// <summary>Sets <see cref="Camera.Name"/>.</summary>
        public Camera SetName(string name)
        {
            self.Name = name;
            return self;
        }

        /// <summary>Sets <see cref="Camera.Background"/>.</summary>
        public Camera SetBackground(Color color)
        {
            self.Background = color;
            return self;
        }
    }
}
