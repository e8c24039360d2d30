using Phasor.Tweens;

namespace Phasor;

/// <summary>The tweenable properties of a light.</summary>
public static class LightTweens
{
    private static readonly TweenProperty<Light>
        OfX = new(o => o.X, (o, v) => o.X = v, "X"),
        OfY = new(o => o.Y, (o, v) => o.Y = v, "Y"),
        OfZ = new(o => o.Z, (o, v) => o.Z = v, "Z"),
        OfPosition = TweenProperty.Vector<Light>(o => o.Position, (o, v) => o.Position = v, "Position"),
        OfRadius = new(o => o.Radius, (o, v) => o.Radius = MathF.Max(0, v), "Radius"),
        OfIntensity = new(o => o.Intensity, (o, v) => o.Intensity = v, "Intensity"),
        OfColor = TweenProperties.OfColor<Light>(o => o.Color, (o, v) => o.Color = v, "Color"),
        OfRotation = TweenProperty.Radians<Light>(o => o.Rotation, (o, v) => o.Rotation = v, "Rotation"),
        OfAngle = TweenProperty.Degrees<Light>(o => o.Angle, (o, v) => o.Angle = v, "Angle"),
        OfConeAngle = new(o => o.ConeAngle, (o, v) => o.ConeAngle = Math.Clamp(v, 0, 360), "ConeAngle");

    extension(TweenConfig<Light> config)
    {
        /// <summary>The value to tween <see cref="Light.X"/> to.</summary>
        public TweenValue? X { get => config[OfX]; set => config[OfX] = value; }

        /// <summary>The value to tween <see cref="Light.Y"/> to.</summary>
        public TweenValue? Y { get => config[OfY]; set => config[OfY] = value; }

        /// <summary>The value to tween <see cref="Light.Z"/> to.</summary>
        public TweenValue? Z { get => config[OfZ]; set => config[OfZ] = value; }

        /// <summary>The value to tween <see cref="Light.Position"/> to.</summary>
        public TweenValue? Position { get => config[OfPosition]; set => config[OfPosition] = value; }

        /// <summary>The value to tween <see cref="Light.Radius"/> to.</summary>
        public TweenValue? Radius { get => config[OfRadius]; set => config[OfRadius] = value; }

        /// <summary>The value to tween <see cref="Light.Intensity"/> to.</summary>
        public TweenValue? Intensity { get => config[OfIntensity]; set => config[OfIntensity] = value; }

        /// <summary>The value to tween <see cref="Light.Color"/> to.</summary>
        public TweenValue? Color { get => config[OfColor]; set => config[OfColor] = value; }

        /// <summary>The value to tween <see cref="Light.Rotation"/> to, in radians.</summary>
        public TweenValue? Rotation { get => config[OfRotation]; set => config[OfRotation] = value; }

        /// <summary>The value to tween <see cref="Light.Angle"/> to, in degrees.</summary>
        public TweenValue? Angle { get => config[OfAngle]; set => config[OfAngle] = value; }

        /// <summary>The value to tween <see cref="Light.ConeAngle"/> to, in degrees.</summary>
        public TweenValue? ConeAngle { get => config[OfConeAngle]; set => config[OfConeAngle] = value; }
    }
}
