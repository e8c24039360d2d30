using System.Numerics;
using Phasor.Curves;
using Phasor.Geometry;
using Phasor.Tweens;

namespace Phasor;

/// <summary>Lets any object follow a path.</summary>
public static class PathFollowing
{
    extension(GameObject self)
    {
        /// <summary>
        /// Moves the object along a curve or a path at even speed. The tween that is returned pauses, stops and can be awaited.
        /// </summary>
        public Tween FollowPath(Curve path, FollowConfig? config = null)
        {
            ArgumentNullException.ThrowIfNull(path);
            config ??= new();
            var walker = new PathTraversal(path, config, config.PositionOnPath ? default : self.Position - path.GetPointAt(config.From));
            double duration = config.Speed is { } speed
                ? path.Length * MathF.Abs(config.To - config.From) / speed * 1000
                : config.Duration.For(0, 1);

            var own = config with { Duration = duration };
            own[walker.Property] = new() { From = config.From, To = config.To };
            var tween = walker.Tween = self.Scene.Tweens.Add(self, own);

            if (config.StartAt > 0 && !tween.HasEnded)
                tween.Seek(config.Delay.For(0, 1) + config.StartAt * duration, raiseEvents: true);
            else if (!config.Paused)
                walker.Place(self, config.From);
            return tween;
        }
    }

    private sealed class PathTraversal(Curve path, FollowConfig config, Vector2 offset)
    {
        public Tween? Tween { get; set; }

        public TweenProperty<GameObject> Property => field ??= new(_ => config.From, Place, "Path");

        public void Place(GameObject target, float fraction)
        {
            float t = path.GetTFromFraction(fraction);
            target.Position = offset + path.GetPoint(t);
            var tangent = config.RotateToPath ? path.GetTangent(t) : default;
            if (tangent == default)
                return;

            bool isBackwards = config.To < config.From != (Tween?.IsReturning(Property) ?? false);
            target.Rotation = Angles.Of(isBackwards ? -tangent : tangent) + Angles.ToRadians(config.AngleOffset);
        }
    }
}
