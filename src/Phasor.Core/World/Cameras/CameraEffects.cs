using System.Numerics;
using Phasor.Geometry;
using Phasor.Tweens;

namespace Phasor;

/// <summary>A camera's six effects. They can run together, on the scene's time.</summary>
public sealed class CameraEffects
{
    private readonly CameraEffect[] _all;

    internal CameraEffects(Camera camera, RandomSource shakeSeeds)
    {
        Fade = new(camera);
        Flash = new(camera);
        Shake = new(camera, shakeSeeds);
        Rotate = new InterpolatedEffect(
            camera, static (camera, from, to, share) => camera.Rotation = PortableMath.Lerp(from.X, to.X, share));
        Pan = new InterpolatedEffect(
            camera, static (camera, from, to, share) => camera.Scroll = PortableMath.Lerp(from, camera.ScrollToCenterOn(to), share));
        Zoom = new InterpolatedEffect(camera, static (camera, from, to, share) =>
        {
            var zoom = Vector2.Max(PortableMath.Lerp(from, to, share), new(Camera.LeastEasedZoom));
            camera.ZoomX = zoom.X;
            camera.ZoomY = zoom.Y;
        });
        _all = [Rotate, Pan, Zoom, Shake, Flash, Fade];
    }

    /// <summary>The camera effect behind <c>FadeIn</c> and <c>FadeOut</c>.</summary>
    public OverlayEffect Fade { get; }

    /// <summary>The camera effect behind <c>Flash</c>.</summary>
    public OverlayEffect Flash { get; }

    /// <summary>The camera effect behind <c>Shake</c>.</summary>
    public ShakeEffect Shake { get; }

    /// <summary>The camera effect behind <c>Pan</c>.</summary>
    public CameraEffect Pan { get; }

    /// <summary>The camera effect behind <c>RotateTo</c>.</summary>
    public CameraEffect Rotate { get; }

    /// <summary>The camera effect behind <c>ZoomTo</c>.</summary>
    public CameraEffect Zoom { get; }

    /// <summary>Resets all the camera's effects.</summary>
    public void Reset()
    {
        foreach (var effect in _all)
            effect.Reset();
    }

    internal void Update(GameTime time)
    {
        foreach (var effect in _all)
            effect.Update(time);
    }
}

/// <summary>
/// Starts a camera's effects. One that is running goes on unless it is forced, and is returned either way. Times are milliseconds.
/// </summary>
public static class CameraEffectStarters
{
    extension(Camera self)
    {
        /// <summary>
        /// Fades the camera out to a colour, by default black, which stays. The duration is in milliseconds. It takes over from a fade in.
        /// </summary>
        public OverlayEffect FadeOut(double duration = 1000, Color? color = null, bool force = false) =>
            self.Effects.Fade.Start(0, 1, duration, color ?? Color.Black, force);

        /// <summary>
        /// Fades the camera in from a colour, by default black. The duration is in milliseconds. It takes over from a fade out.
        /// </summary>
        public OverlayEffect FadeIn(double duration = 1000, Color? color = null, bool force = false) =>
            self.Effects.Fade.Start(1, 0, duration, color ?? Color.Black, force);

        /// <summary>Flashes the camera with a colour, by default white, which fades over a duration in milliseconds.</summary>
        public OverlayEffect Flash(double duration = 250, Color? color = null, bool force = false) =>
            self.Effects.Flash.Start(1, 0, duration, color ?? Color.White, force);

        /// <summary>Shakes the camera for a duration in milliseconds, by up to a fraction of the view's size.</summary>
        public ShakeEffect Shake(
            double duration = 100, float intensity = 0.05f, bool force = false) => self.Shake(duration, new Vector2(intensity), force);

        /// <summary>Shakes the camera for a duration in milliseconds, by up to a fraction of the view's size on each axis.</summary>
        public ShakeEffect Shake(
            double duration, Vector2 intensity, bool force = false) => self.Effects.Shake.Start(duration, intensity, force);

        /// <summary>Adds a decaying camera shake to any that is running, so that many hits at once shake harder.</summary>
        /// <param name="intensity">How far it moves the view at first, as a share of its size.</param>
        /// <param name="duration">The milliseconds in which it dies away.</param>
        public ShakeEffect AddShake(float intensity = 0.02f, double duration = 300) =>
            self.Effects.Shake.Add(Guard.NotNegative(intensity, nameof(intensity)), Guard.NotNegative(duration, nameof(duration)));

        /// <summary>
        /// Pans the camera, over a duration in milliseconds, until a world point is in the middle, as far as the bounds allow. Following
        /// waits meanwhile.
        /// </summary>
        public CameraEffect Pan(float x, float y, double duration = 1000, Ease? ease = null, bool force = false) =>
            ((InterpolatedEffect)self.Effects.Pan)
                .Start(self.Scroll, Guard.Finite(new Vector2(x, y), "The point to pan to"), duration, ease, force);

        /// <summary>Zooms the camera to one value on both axes, over a duration in milliseconds.</summary>
        public CameraEffect ZoomTo(float zoom, double duration = 1000, Ease? ease = null, bool force = false) =>
            ((InterpolatedEffect)self.Effects.Zoom)
                .Start(new(self.ZoomX, self.ZoomY), new(Guard.Positive(zoom, nameof(zoom))), duration, ease, force);

        /// <summary>
        /// Rotates the camera to an angle in radians, over a duration in milliseconds; with <paramref name="shortestPath"/>, to the nearest
        /// equivalent angle.
        /// </summary>
        public CameraEffect RotateTo(
            float radians, double duration = 1000, Ease? ease = null, bool shortestPath = false, bool force = false)
        {
            Guard.Finite(radians, nameof(radians));
            float to = shortestPath ? self.Rotation + Angles.ShortestBetween(self.Rotation, radians) : radians;
            return ((InterpolatedEffect)self.Effects.Rotate).Start(new(self.Rotation), new(to), duration, ease, force);
        }
    }
}
