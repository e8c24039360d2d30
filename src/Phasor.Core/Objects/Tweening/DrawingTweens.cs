using Phasor.Tweens;

namespace Phasor;

/// <summary>What a tween can change about a shape.</summary>
public static class ShapeTweens
{
    private static readonly TweenProperty<StarShape>
        StarInnerRadius = new(o => o.InnerRadius, (o, v) => o.InnerRadius = MathF.Max(v, 0), "InnerRadius"),
        StarOuterRadius = new(o => o.OuterRadius, (o, v) => o.OuterRadius = MathF.Max(v, 0), "OuterRadius");

    extension<T>(TweenConfig<T> config) where T : Shape
    {
        /// <summary>Where <see cref="Shape.FillColor"/> goes. No fill counts as clear.</summary>
        public TweenValue? FillColor { get => config[TweenProperties.FillColor]; set => config[TweenProperties.FillColor] = value; }

        /// <summary>Where <see cref="Shape.StrokeColor"/> goes. No stroke counts as clear.</summary>
        public TweenValue? StrokeColor { get => config[TweenProperties.StrokeColor]; set => config[TweenProperties.StrokeColor] = value; }

        /// <summary>Where <see cref="Shape.LineWidth"/> goes.</summary>
        public TweenValue? LineWidth { get => config[TweenProperties.LineWidth]; set => config[TweenProperties.LineWidth] = value; }
    }

    extension<T>(TweenConfig<T> config) where T : CircleShape
    {
        /// <summary>Where <see cref="CircleShape.Radius"/> goes.</summary>
        public TweenValue? Radius { get => config[TweenProperties.Radius]; set => config[TweenProperties.Radius] = value; }
    }

    extension<T>(TweenConfig<T> config) where T : StarShape
    {
        /// <summary>Where <see cref="StarShape.InnerRadius"/> goes.</summary>
        public TweenValue? InnerRadius { get => config[StarInnerRadius]; set => config[StarInnerRadius] = value; }

        /// <summary>Where <see cref="StarShape.OuterRadius"/> goes.</summary>
        public TweenValue? OuterRadius { get => config[StarOuterRadius]; set => config[StarOuterRadius] = value; }
    }

    extension<T>(TweenConfig<T> config) where T : ArcShape
    {
        /// <summary>Where <see cref="ArcShape.StartAngle"/> goes, in degrees.</summary>
        public TweenValue? StartAngle { get => config[TweenProperties.StartAngle]; set => config[TweenProperties.StartAngle] = value; }

        /// <summary>Where <see cref="ArcShape.EndAngle"/> goes, in degrees.</summary>
        public TweenValue? EndAngle { get => config[TweenProperties.EndAngle]; set => config[TweenProperties.EndAngle] = value; }
    }
}

/// <summary>What a tween can change about a text.</summary>
public static class TextTweens
{
    extension<T>(TweenConfig<T> config) where T : TextObject
    {
        /// <summary>Where <see cref="TextObject.VisibleCharacters"/> goes.</summary>
        public TweenValue? VisibleCharacters
        {
            get => config[TweenProperties.VisibleCharacters];
            set => config[TweenProperties.VisibleCharacters] = value;
        }

        /// <summary>Where <see cref="TextObject.LetterSpacing"/> goes.</summary>
        public TweenValue? LetterSpacing
        {
            get => config[TweenProperties.LetterSpacing];
            set => config[TweenProperties.LetterSpacing] = value;
        }
    }

    extension<T>(TweenConfig<T> config) where T : Text
    {
        /// <summary>Where <see cref="Text.Color"/> goes.</summary>
        public TweenValue? Color { get => config[TweenProperties.TextColor]; set => config[TweenProperties.TextColor] = value; }
    }
}
