using Phasor.Tweens;

namespace Phasor;

/// <summary>What a tween can change about a camera.</summary>
public static class CameraTweens
{
    extension(TweenConfig<Camera> config)
    {
        /// <summary>Where <see cref="Camera.ScrollX"/> goes.</summary>
        public TweenValue? ScrollX { get => config[TweenProperties.CameraScrollX]; set => config[TweenProperties.CameraScrollX] = value; }

        /// <summary>Where <see cref="Camera.ScrollY"/> goes.</summary>
        public TweenValue? ScrollY { get => config[TweenProperties.CameraScrollY]; set => config[TweenProperties.CameraScrollY] = value; }

        /// <summary>Where <see cref="Camera.Scroll"/> goes.</summary>
        public TweenValue? Scroll { get => config[TweenProperties.CameraScroll]; set => config[TweenProperties.CameraScroll] = value; }

        /// <summary>Where <see cref="Camera.Zoom"/> goes.</summary>
        public TweenValue? Zoom { get => config[TweenProperties.CameraZoom]; set => config[TweenProperties.CameraZoom] = value; }

        /// <summary>Where <see cref="Camera.ZoomX"/> goes.</summary>
        public TweenValue? ZoomX { get => config[TweenProperties.CameraZoomX]; set => config[TweenProperties.CameraZoomX] = value; }

        /// <summary>Where <see cref="Camera.ZoomY"/> goes.</summary>
        public TweenValue? ZoomY { get => config[TweenProperties.CameraZoomY]; set => config[TweenProperties.CameraZoomY] = value; }

        /// <summary>Where <see cref="Camera.Rotation"/> goes, in radians.</summary>
        public TweenValue? Rotation
        {
            get => config[TweenProperties.CameraRotation];
            set => config[TweenProperties.CameraRotation] = value;
        }

        /// <summary>Where <see cref="Camera.Angle"/> goes, in degrees.</summary>
        public TweenValue? Angle { get => config[TweenProperties.CameraAngle]; set => config[TweenProperties.CameraAngle] = value; }

        /// <summary>Where <see cref="Camera.Alpha"/> goes.</summary>
        public TweenValue? Alpha { get => config[TweenProperties.CameraAlpha]; set => config[TweenProperties.CameraAlpha] = value; }

        /// <summary>Where <see cref="Camera.Background"/> goes.</summary>
        public TweenValue? Background
        {
            get => config[TweenProperties.CameraBackground];
            set => config[TweenProperties.CameraBackground] = value;
        }
    }
}
