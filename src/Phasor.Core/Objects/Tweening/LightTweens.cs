using Phasor.Tweens;

namespace Phasor;

/// <summary>What a tween can change about a light.</summary>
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
        /// <summary>Where <see cref="Light.X"/> goes.</summary>
        public TweenValue? X { get => config[OfX]; set => config[OfX] = value; }

        /// <summary>Where <see cref="Light.Y"/> goes.</summary>
        public TweenValue? Y { get => config[OfY]; set => config[OfY] = value; }

        /// <summary>Where <see cref="Light.Z"/> goes.</summary>
        public TweenValue? Z { get => config[OfZ]; set => config[OfZ] = value; }

        /// <summary>Where <see cref="Light.Position"/> goes.</summary>
        public TweenValue? Position { get => config[OfPosition]; set => config[OfPosition] = value; }

        /// <summary>Where <see cref="Light.Radius"/> goes.</summary>
        public TweenValue? Radius { get => config[OfRadius]; set => config[OfRadius] = value; }

        /// <summary>Where <see cref="Light.Intensity"/> goes.</summary>
        public TweenValue? Intensity { get => config[OfIntensity]; set => config[OfIntensity] = value; }

        /// <summary>Where <see cref="Light.Color"/> goes.</summary>
        public TweenValue? Color { get => config[OfColor]; set => config[OfColor] = value; }

        /// <summary>Where <see cref="Light.Rotation"/> goes, in radians.</summary>
        public TweenValue? Rotation { get => config[OfRotation]; set => config[OfRotation] = value; }

        /// <summary>Where <see cref="Light.Angle"/> goes, in degrees.</summary>
        public TweenValue? Angle { get => config[OfAngle]; set => config[OfAngle] = value; }

        /// <summary>Where <see cref="Light.ConeAngle"/> goes, in degrees.</summary>
        public TweenValue? ConeAngle { get => config[OfConeAngle]; set => config[OfConeAngle] = value; }
    }
}
