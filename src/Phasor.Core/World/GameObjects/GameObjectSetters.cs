namespace Phasor;

/// <summary>The chainable forms of a game object's properties. Each returns the object as its own type.</summary>
public static class GameObjectSetters
{
    extension<T>(T self) where T : GameObject
    {
        /// <summary>Sets <see cref="GameObject.Position"/>.</summary>
        public T SetPosition(float x, float y)
        {
            self.Position = new(x, y);
            return self;
        }

        /// <summary>Sets <see cref="GameObject.Scale"/>; one number sets both axes.</summary>
        public T SetScale(float x, float? y = null)
        {
            self.Scale = new(x, y ?? x);
            return self;
        }

        /// <summary>Scales the game object to a size in pixels.</summary>
        public T SetDisplaySize(float width, float height)
        {
            self.DisplayWidth = width;
            self.DisplayHeight = height;
            return self;
        }

        /// <summary>Sets <see cref="GameObject.Rotation"/>, in radians.</summary>
        public T SetRotation(float radians)
        {
            self.Rotation = radians;
            return self;
        }

        /// <summary>Sets <see cref="GameObject.Angle"/>, in degrees.</summary>
        public T SetAngle(float degrees)
        {
            self.Angle = degrees;
            return self;
        }

        /// <summary>Sets <see cref="GameObject.Origin"/>, as a fraction of the game object's size; one number sets both axes.</summary>
        public T SetOrigin(float x, float? y = null)
        {
            self.Origin = new(x, y ?? x);
            return self;
        }

        /// <summary>Sets <see cref="GameObject.DisplayOrigin"/>, in pixels; one number sets both axes.</summary>
        public T SetDisplayOrigin(float x, float? y = null)
        {
            self.DisplayOrigin = new(x, y ?? x);
            return self;
        }

        /// <summary>Sets <see cref="GameObject.ScrollFactor"/>; one number sets both axes.</summary>
        public T SetScrollFactor(float x, float? y = null)
        {
            self.ScrollFactor = new(x, y ?? x);
            return self;
        }

        /// <summary>Sets <see cref="GameObject.Alpha"/>.</summary>
        public T SetAlpha(float alpha)
        {
            self.Alpha = alpha;
            return self;
        }

        /// <summary>Sets <see cref="GameObject.Visible"/>.</summary>
        public T SetVisible(bool visible)
        {
            self.Visible = visible;
            return self;
        }

        /// <summary>Sets <see cref="GameObject.Active"/>.</summary>
        public T SetActive(bool active)
        {
            self.Active = active;
            return self;
        }

        /// <summary>Sets <see cref="GameObject.Depth"/>.</summary>
        public T SetDepth(float depth)
        {
            self.Depth = depth;
            return self;
        }

        /// <summary>Sets <see cref="GameObject.BlendMode"/>.</summary>
        public T SetBlendMode(BlendMode mode)
        {
            self.BlendMode = mode;
            return self;
        }

        /// <summary>Sets <see cref="GameObject.Name"/>.</summary>
        public T SetName(string name)
        {
            self.Name = name;
            return self;
        }

        /// <summary>Sets one value in <see cref="GameObject.Data"/>.</summary>
        public T SetData(string key, object? value)
        {
            self.Data.Set(key, value);
            return self;
        }
    }

    extension<T>(T self) where T : Container
    {
        /// <summary>Sets <see cref="Container.ClipRect"/>.</summary>
        public T SetClipRect(float x, float y, float width, float height)
        {
            self.ClipRect = new(x, y, width, height);
            return self;
        }
    }

    extension<T>(T self) where T : GameObject, IResizable
    {
        /// <summary>Sets the game object's size in pixels before scaling.</summary>
        public T SetSize(float width, float height)
        {
            ((IResizable)self).Width = width;
            ((IResizable)self).Height = height;
            return self;
        }
    }
}
