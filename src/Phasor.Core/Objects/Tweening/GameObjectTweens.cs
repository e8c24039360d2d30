using Phasor.Tweens;

namespace Phasor;

/// <summary>What a tween can change about a game object.</summary>
public static class GameObjectTweens
{
    extension<T>(TweenConfig<T> config) where T : GameObject
    {
        /// <summary>Where <see cref="GameObject.X"/> goes.</summary>
        public TweenValue? X { get => config[TweenProperties.X]; set => config[TweenProperties.X] = value; }

        /// <summary>Where <see cref="GameObject.Y"/> goes.</summary>
        public TweenValue? Y { get => config[TweenProperties.Y]; set => config[TweenProperties.Y] = value; }

        /// <summary>Where <see cref="GameObject.Position"/> goes.</summary>
        public TweenValue? Position { get => config[TweenProperties.Position]; set => config[TweenProperties.Position] = value; }

        /// <summary>Where <see cref="GameObject.ScaleX"/> goes.</summary>
        public TweenValue? ScaleX { get => config[TweenProperties.ScaleX]; set => config[TweenProperties.ScaleX] = value; }

        /// <summary>Where <see cref="GameObject.ScaleY"/> goes.</summary>
        public TweenValue? ScaleY { get => config[TweenProperties.ScaleY]; set => config[TweenProperties.ScaleY] = value; }

        /// <summary>Where <see cref="GameObject.Scale"/> goes.</summary>
        public TweenValue? Scale { get => config[TweenProperties.Scale]; set => config[TweenProperties.Scale] = value; }

        /// <summary>Where <see cref="GameObject.Rotation"/> goes, in radians.</summary>
        public TweenValue? Rotation { get => config[TweenProperties.Rotation]; set => config[TweenProperties.Rotation] = value; }

        /// <summary>Where <see cref="GameObject.Angle"/> goes, in degrees.</summary>
        public TweenValue? Angle { get => config[TweenProperties.Angle]; set => config[TweenProperties.Angle] = value; }

        /// <summary>Where <see cref="GameObject.Alpha"/> goes.</summary>
        public TweenValue? Alpha { get => config[TweenProperties.Alpha]; set => config[TweenProperties.Alpha] = value; }

        /// <summary>Where <see cref="GameObject.Depth"/> goes.</summary>
        public TweenValue? Depth { get => config[TweenProperties.Depth]; set => config[TweenProperties.Depth] = value; }

        /// <summary>Where <see cref="GameObject.Origin"/> goes.</summary>
        public TweenValue? Origin { get => config[TweenProperties.Origin]; set => config[TweenProperties.Origin] = value; }

        /// <summary>Where <see cref="GameObject.DisplayWidth"/> goes.</summary>
        public TweenValue? DisplayWidth
        {
            get => config[TweenProperties.DisplayWidth];
            set => config[TweenProperties.DisplayWidth] = value;
        }

        /// <summary>Where <see cref="GameObject.DisplayHeight"/> goes.</summary>
        public TweenValue? DisplayHeight
        {
            get => config[TweenProperties.DisplayHeight];
            set => config[TweenProperties.DisplayHeight] = value;
        }

        /// <summary>Where <see cref="GameObject.ScrollFactor"/> goes.</summary>
        public TweenValue? ScrollFactor
        {
            get => config[TweenProperties.ScrollFactor];
            set => config[TweenProperties.ScrollFactor] = value;
        }
    }
}

/// <summary>What a tween can change about an object that can be resized.</summary>
public static class ResizableTweens
{
    extension<T>(TweenConfig<T> config) where T : class, IResizable
    {
        /// <summary>Where <see cref="IResizable.Width"/> goes.</summary>
        public TweenValue? Width { get => config[TweenProperties.Width]; set => config[TweenProperties.Width] = value; }

        /// <summary>Where <see cref="IResizable.Height"/> goes.</summary>
        public TweenValue? Height { get => config[TweenProperties.Height]; set => config[TweenProperties.Height] = value; }
    }
}
