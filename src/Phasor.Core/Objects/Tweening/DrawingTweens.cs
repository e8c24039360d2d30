using Phasor.Tweens;

namespace Phasor;

/// <summary>The tweenable properties of a shape.</summary>
public static class ShapeTweens
{
    private static readonly TweenProperty<StarShape>
        StarInnerRadius = new(o => o.InnerRadius, (o, v) => o.InnerRadius = MathF.Max(v, 0), "InnerRadius"),
        StarOuterRadius = new(o => o.OuterRadius, (o, v) => o.OuterRadius = MathF.Max(v, 0), "OuterRadius");

    extension<T>(TweenConfig<T> config) where T : Shape
    {
        /// <summary>The value to tween <see cref="Shape.FillColor"/> to. No fill counts as clear.</summary>
        public TweenValue? FillColor { get => config[TweenProperties.FillColor]; set => config[TweenProperties.FillColor] = value; }

        /// <summary>The value to tween <see cref="Shape.StrokeColor"/> to. No stroke counts as clear.</summary>
        public TweenValue? StrokeColor { get => config[TweenProperties.StrokeColor]; set => config[TweenProperties.StrokeColor] = value; }

        /// <summary>The value to tween <see cref="Shape.LineWidth"/> to.</summary>
        public TweenValue? LineWidth { get => config[TweenProperties.LineWidth]; set => config[TweenProperties.LineWidth] = value; }
    }

    extension<T>(TweenConfig<T> config) where T : CircleShape
    {
        /// <summary>The value to tween <see cref="CircleShape.Radius"/> to.</summary>
        public TweenValue? Radius { get => config[TweenProperties.Radius]; set => config[TweenProperties.Radius] = value; }
    }

    extension<T>(TweenConfig<T> config) where T : StarShape
    {
        /// <summary>The value to tween <see cref="StarShape.InnerRadius"/> to.</summary>
        public TweenValue? InnerRadius { get => config[StarInnerRadius]; set => config[StarInnerRadius] = value; }

        /// <summary>The value to tween <see cref="StarShape.OuterRadius"/> to.</summary>
        public TweenValue? OuterRadius { get => config[StarOuterRadius]; set => config[StarOuterRadius] = value; }
    }

    extension<T>(TweenConfig<T> config) where T : ArcShape
    {
        /// <summary>The value to tween <see cref="ArcShape.StartAngle"/> to, in degrees.</summary>
        public TweenValue? StartAngle { get => config[TweenProperties.StartAngle]; set => config[TweenProperties.StartAngle] = value; }

        /// <summary>The value to tween <see cref="ArcShape.EndAngle"/> to, in degrees.</summary>
        public TweenValue? EndAngle { get => config[TweenProperties.EndAngle]; set => config[TweenProperties.EndAngle] = value; }
    }
}

/// <summary>The tweenable properties of a text.</summary>
public static class TextTweens
{
    extension<T>(TweenConfig<T> config) where T : TextObject
    {
        /// <summary>The value to tween <see cref="TextObject.VisibleCharacters"/> to.</summary>
        public TweenValue? VisibleCharacters
        {
            get => config[TweenProperties.VisibleCharacters];
            set => config[TweenProperties.VisibleCharacters] = value;
        }

        /// <summary>The value to tween <see cref="TextObject.LetterSpacing"/> to.</summary>
        public TweenValue? LetterSpacing
        {
            get => config[TweenProperties.LetterSpacing];
            set => config[TweenProperties.LetterSpacing] = value;
        }
    }

    extension<T>(TweenConfig<T> config) where T : Text
    {
        /// <summary>The value to tween <see cref="Text.Color"/> to.</summary>
        public TweenValue? Color { get => config[TweenProperties.TextColor]; set => config[TweenProperties.TextColor] = value; }
    }
}
