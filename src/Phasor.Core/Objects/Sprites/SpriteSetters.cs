using Phasor.Geometry;

namespace Phasor;

/// <summary>The chainable forms of the properties of images and their kin. Each returns the object as its own type.</summary>
public static class SpriteSetters
{
    extension<T>(T self) where T : TintableObject
    {
        /// <summary>Multiplies the object's colour by a tint.</summary>
        public T SetTint(Color tint)
        {
            self.Tint = tint;
            self.TintFill = false;
            return self;
        }

        /// <summary>Multiplies the object's colour by a tint for each corner.</summary>
        public T SetTint(Color topLeft, Color topRight, Color bottomLeft, Color bottomRight)
        {
            self.CornerTints = new(topLeft, topRight, bottomLeft, bottomRight);
            self.TintFill = false;
            return self;
        }

        /// <summary>Replaces the object's colour with a solid one, keeping its silhouette.</summary>
        public T SetTintFill(Color color)
        {
            self.Tint = color;
            self.TintFill = true;
            return self;
        }

        /// <summary>Removes the object's tint.</summary>
        public T ClearTint() => self.SetTint(Color.White);

        /// <summary>Sets <see cref="TintableObject.FlipX"/> and <see cref="TintableObject.FlipY"/>.</summary>
        public T SetFlip(bool x, bool y = false)
        {
            self.FlipX = x;
            self.FlipY = y;
            return self;
        }
    }

    extension<T>(T self) where T : TexturedObject
    {
        /// <summary>Makes the object show a frame of another texture.</summary>
        public T SetTexture(string key, FrameId frame = default)
        {
            self.Frame = self.Scene.Textures.GetFrame(key, frame);
            return self;
        }

        /// <summary>Shows another frame of the object's texture.</summary>
        public T SetFrame(FrameId frame)
        {
            self.Frame = self.Texture[frame];
            return self;
        }

        /// <summary>Sets <see cref="TexturedObject.Crop"/>.</summary>
        public T SetCrop(float x, float y, float width, float height)
        {
            self.Crop = new Rectangle(x, y, width, height);
            return self;
        }
    }

    extension<T>(T self) where T : Sprite
    {
        /// <summary>Plays an animation, as <see cref="AnimationState.Play"/> does. To await it, call that one.</summary>
        public T Play(string key, bool ignoreIfPlaying = false, AnimationTiming? timing = null)
        {
            self.Anims.Play(key, ignoreIfPlaying, timing);
            return self;
        }
    }

    extension<T>(T self) where T : TileSprite
    {
        /// <summary>Sets <see cref="TileSprite.TilePosition"/>.</summary>
        public T SetTilePosition(float x, float y)
        {
            self.TilePosition = new(x, y);
            return self;
        }

        /// <summary>Sets <see cref="TileSprite.TileScale"/>; one number sets both axes.</summary>
        public T SetTileScale(float x, float? y = null)
        {
            self.TileScale = new(x, y ?? x);
            return self;
        }
    }
}
