using Phasor.Tweens;

namespace Phasor;

/// <summary>What a tween can change about an object that can be tinted and flipped.</summary>
public static class TintTweens
{
    extension<T>(TweenConfig<T> config) where T : TintableObject
    {
        /// <summary>Where <see cref="TintableObject.Tint"/> goes.</summary>
        public TweenValue? Tint { get => config[TweenProperties.Tint]; set => config[TweenProperties.Tint] = value; }

        /// <summary>Whether <see cref="TintableObject.FlipX"/> changes over at each yoyo and repeat.</summary>
        public bool FlipX
        {
            get => config[TweenProperties.FlipX] is not null;
            set => config[TweenProperties.FlipX] = value ? TweenValue.Toggle : null;
        }

        /// <summary>Whether <see cref="TintableObject.FlipY"/> changes over at each yoyo and repeat.</summary>
        public bool FlipY
        {
            get => config[TweenProperties.FlipY] is not null;
            set => config[TweenProperties.FlipY] = value ? TweenValue.Toggle : null;
        }
    }
}

/// <summary>What a tween can change about an object that shows a frame.</summary>
public static class FrameTweens
{
    extension<T>(TweenConfig<T> config) where T : TexturedObject
    {
        /// <summary>The frame that it switches to when the duration is over: a number, a name, or a frame of any texture.</summary>
        public TweenValue? Frame { get => config[TweenProperties.Frame]; set => config[TweenProperties.Frame] = value; }
    }
}

/// <summary>What a tween can change about a tile sprite.</summary>
public static class TileSpriteTweens
{
    extension<T>(TweenConfig<T> config) where T : TileSprite
    {
        /// <summary>Where <see cref="TileSprite.TilePositionX"/> goes.</summary>
        public TweenValue? TilePositionX
        {
            get => config[TweenProperties.TilePositionX];
            set => config[TweenProperties.TilePositionX] = value;
        }

        /// <summary>Where <see cref="TileSprite.TilePositionY"/> goes.</summary>
        public TweenValue? TilePositionY
        {
            get => config[TweenProperties.TilePositionY];
            set => config[TweenProperties.TilePositionY] = value;
        }

        /// <summary>Where <see cref="TileSprite.TilePosition"/> goes.</summary>
        public TweenValue? TilePosition
        {
            get => config[TweenProperties.TilePosition];
            set => config[TweenProperties.TilePosition] = value;
        }
    }
}
