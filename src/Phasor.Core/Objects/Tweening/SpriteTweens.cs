using Phasor.Tweens;

namespace Phasor;

/// <summary>The tweenable properties of an object that can be tinted and flipped.</summary>
public static class TintTweens
{
    extension<T>(TweenConfig<T> config) where T : TintableObject
    {
        /// <summary>The value to tween <see cref="TintableObject.Tint"/> to.</summary>
        public TweenValue? Tint { get => config[TweenProperties.Tint]; set => config[TweenProperties.Tint] = value; }

        /// <summary>Whether <see cref="TintableObject.FlipX"/> is toggled at each yoyo and repeat. Defaults to false.</summary>
        public bool FlipX
        {
            get => config[TweenProperties.FlipX] is not null;
            set => config[TweenProperties.FlipX] = value ? TweenValue.Toggle : null;
        }

        /// <summary>Whether <see cref="TintableObject.FlipY"/> is toggled at each yoyo and repeat. Defaults to false.</summary>
        public bool FlipY
        {
            get => config[TweenProperties.FlipY] is not null;
            set => config[TweenProperties.FlipY] = value ? TweenValue.Toggle : null;
        }
    }
}

/// <summary>The tweenable properties of an object that shows a frame.</summary>
public static class FrameTweens
{
    extension<T>(TweenConfig<T> config) where T : TexturedObject
    {
        /// <summary>The frame that the object switches to when the duration is over: a number, a name, or a frame of any texture.</summary>
        public TweenValue? Frame { get => config[TweenProperties.Frame]; set => config[TweenProperties.Frame] = value; }
    }
}

/// <summary>The tweenable properties of a tile sprite.</summary>
public static class TileSpriteTweens
{
    extension<T>(TweenConfig<T> config) where T : TileSprite
    {
        /// <summary>The value to tween <see cref="TileSprite.TilePositionX"/> to.</summary>
        public TweenValue? TilePositionX
        {
            get => config[TweenProperties.TilePositionX];
            set => config[TweenProperties.TilePositionX] = value;
        }

        /// <summary>The value to tween <see cref="TileSprite.TilePositionY"/> to.</summary>
        public TweenValue? TilePositionY
        {
            get => config[TweenProperties.TilePositionY];
            set => config[TweenProperties.TilePositionY] = value;
        }

        /// <summary>The value to tween <see cref="TileSprite.TilePosition"/> to.</summary>
        public TweenValue? TilePosition
        {
            get => config[TweenProperties.TilePosition];
            set => config[TweenProperties.TilePosition] = value;
        }
    }
}
