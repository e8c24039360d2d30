using Phasor.Tweens;

namespace Phasor;

/// <summary>The tweenable properties of a game object.</summary>
public static class GameObjectTweens
{
    extension<T>(TweenConfig<T> config) where T : GameObject
    {
        /// <summary>The value to tween <see cref="GameObject.X"/> to.</summary>
        public TweenValue? X { get => config[TweenProperties.X]; set => config[TweenProperties.X] = value; }

        /// <summary>The value to tween <see cref="GameObject.Y"/> to.</summary>
        public TweenValue? Y { get => config[TweenProperties.Y]; set => config[TweenProperties.Y] = value; }

        /// <summary>The value to tween <see cref="GameObject.Position"/> to.</summary>
        public TweenValue? Position { get => config[TweenProperties.Position]; set => config[TweenProperties.Position] = value; }

        /// <summary>The value to tween <see cref="GameObject.ScaleX"/> to.</summary>
        public TweenValue? ScaleX { get => config[TweenProperties.ScaleX]; set => config[TweenProperties.ScaleX] = value; }

        /// <summary>The value to tween <see cref="GameObject.ScaleY"/> to.</summary>
        public TweenValue? ScaleY { get => config[TweenProperties.ScaleY]; set => config[TweenProperties.ScaleY] = value; }

        /// <summary>The value to tween <see cref="GameObject.Scale"/> to.</summary>
        public TweenValue? Scale { get => config[TweenProperties.Scale]; set => config[TweenProperties.Scale] = value; }

        /// <summary>The value to tween <see cref="GameObject.Rotation"/> to, in radians.</summary>
        public TweenValue? Rotation { get => config[TweenProperties.Rotation]; set => config[TweenProperties.Rotation] = value; }

        /// <summary>The value to tween <see cref="GameObject.Angle"/> to, in degrees.</summary>
        public TweenValue? Angle { get => config[TweenProperties.Angle]; set => config[TweenProperties.Angle] = value; }

        /// <summary>The value to tween <see cref="GameObject.Alpha"/> to.</summary>
        public TweenValue? Alpha { get => config[TweenProperties.Alpha]; set => config[TweenProperties.Alpha] = value; }

        /// <summary>The value to tween <see cref="GameObject.Depth"/> to.</summary>
        public TweenValue? Depth { get => config[TweenProperties.Depth]; set => config[TweenProperties.Depth] = value; }

        /// <summary>The value to tween <see cref="GameObject.Origin"/> to.</summary>
        public TweenValue? Origin { get => config[TweenProperties.Origin]; set => config[TweenProperties.Origin] = value; }

        /// <summary>The value to tween <see cref="GameObject.DisplayWidth"/> to.</summary>
        public TweenValue? DisplayWidth
        {
            get => config[TweenProperties.DisplayWidth];
            set => config[TweenProperties.DisplayWidth] = value;
        }

        /// <summary>The value to tween <see cref="GameObject.DisplayHeight"/> to.</summary>
        public TweenValue? DisplayHeight
        {
            get => config[TweenProperties.DisplayHeight];
            set => config[TweenProperties.DisplayHeight] = value;
        }

        /// <summary>The value to tween <see cref="GameObject.ScrollFactor"/> to.</summary>
        public TweenValue? ScrollFactor
        {
            get => config[TweenProperties.ScrollFactor];
            set => config[TweenProperties.ScrollFactor] = value;
        }
    }
}

/// <summary>The tweenable properties of an object that can be resized.</summary>
public static class ResizableTweens
{
    extension<T>(TweenConfig<T> config) where T : class, IResizable
    {
        /// <summary>The value to tween <see cref="IResizable.Width"/> to.</summary>
        public TweenValue? Width { get => config[TweenProperties.Width]; set => config[TweenProperties.Width] = value; }

        /// <summary>The value to tween <see cref="IResizable.Height"/> to.</summary>
        public TweenValue? Height { get => config[TweenProperties.Height]; set => config[TweenProperties.Height] = value; }
    }
}
