using Phasor.Tweens;

namespace Phasor;

/// <summary>The tweenable properties of a camera.</summary>
public static class CameraTweens
{
    extension(TweenConfig<Camera> config)
    {
        /// <summary>The value to tween <see cref="Camera.ScrollX"/> to.</summary>
        public TweenValue? ScrollX { get => config[TweenProperties.CameraScrollX]; set => config[TweenProperties.CameraScrollX] = value; }

        /// <summary>The value to tween <see cref="Camera.ScrollY"/> to.</summary>
        public TweenValue? ScrollY { get => config[TweenProperties.CameraScrollY]; set => config[TweenProperties.CameraScrollY] = value; }

        /// <summary>The value to tween <see cref="Camera.Scroll"/> to.</summary>
        public TweenValue? Scroll { get => config[TweenProperties.CameraScroll]; set => config[TweenProperties.CameraScroll] = value; }

        /// <summary>The value to tween <see cref="Camera.Zoom"/> to.</summary>
        public TweenValue? Zoom { get => config[TweenProperties.CameraZoom]; set => config[TweenProperties.CameraZoom] = value; }

        /// <summary>The value to tween <see cref="Camera.ZoomX"/> to.</summary>
        public TweenValue? ZoomX { get => config[TweenProperties.CameraZoomX]; set => config[TweenProperties.CameraZoomX] = value; }

        /// <summary>The value to tween <see cref="Camera.ZoomY"/> to.</summary>
        public TweenValue? ZoomY { get => config[TweenProperties.CameraZoomY]; set => config[TweenProperties.CameraZoomY] = value; }

        /// <summary>The value to tween <see cref="Camera.Rotation"/> to, in radians.</summary>
        public TweenValue? Rotation
        {
            get => config[TweenProperties.CameraRotation];
            set => config[TweenProperties.CameraRotation] = value;
        }

        /// <summary>The value to tween <see cref="Camera.Angle"/> to, in degrees.</summary>
        public TweenValue? Angle { get => config[TweenProperties.CameraAngle]; set => config[TweenProperties.CameraAngle] = value; }

        /// <summary>The value to tween <see cref="Camera.Alpha"/> to.</summary>
        public TweenValue? Alpha { get => config[TweenProperties.CameraAlpha]; set => config[TweenProperties.CameraAlpha] = value; }

        /// <summary>The value to tween <see cref="Camera.Background"/> to.</summary>
        public TweenValue? Background
        {
            get => config[TweenProperties.CameraBackground];
            set => config[TweenProperties.CameraBackground] = value;
        }
    }
}
