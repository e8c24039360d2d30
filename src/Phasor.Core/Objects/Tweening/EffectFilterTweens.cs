using System.Numerics;
using Phasor.Tweens;

namespace Phasor;

/// <summary>The tweenable properties of a <see cref="SweepFilter"/>.</summary>
public static class SweepFilterTweens
{
    private static readonly TweenProperty<SweepFilter> ProgressProperty =
        new(o => o.Progress, (o, v) => o.Progress = v, "Progress");

    extension<T>(TweenConfig<T> config) where T : SweepFilter
    {
        /// <summary>The value to tween <see cref="SweepFilter.Progress"/> to.</summary>
        public TweenValue? Progress { get => config[ProgressProperty]; set => config[ProgressProperty] = value; }
    }
}

/// <summary>The tweenable properties of a <see cref="BlendingFilter"/>.</summary>
public static class BlendingFilterTweens
{
    private static readonly TweenProperty<BlendingFilter> AmountProperty =
        new(o => o.Amount, (o, v) => o.Amount = v, "Amount");

    extension<T>(TweenConfig<T> config) where T : BlendingFilter
    {
        /// <summary>The value to tween <see cref="BlendingFilter.Amount"/> to.</summary>
        public TweenValue? Amount { get => config[AmountProperty]; set => config[AmountProperty] = value; }
    }
}

/// <summary>The tweenable properties of a <see cref="BokehFilter"/>.</summary>
public static class BokehFilterTweens
{
    private static readonly TweenProperty<BokehFilter> RadiusProperty =
        new(o => o.Radius, (o, v) => o.Radius = Math.Clamp(v, 0, 100), "Radius");

    extension<T>(TweenConfig<T> config) where T : BokehFilter
    {
        /// <summary>The value to tween <see cref="BokehFilter.Radius"/> to.</summary>
        public TweenValue? Radius { get => config[RadiusProperty]; set => config[RadiusProperty] = value; }
    }
}

/// <summary>The tweenable properties of a <see cref="BarrelFilter"/>.</summary>
public static class BarrelFilterTweens
{
    private static readonly TweenProperty<BarrelFilter> AmountProperty =
        new(o => o.Amount, (o, v) => o.Amount = Math.Clamp(v, -0.2f, 1), "Amount");

    extension(TweenConfig<BarrelFilter> config)
    {
        /// <summary>The value to tween <see cref="BarrelFilter.Amount"/> to.</summary>
        public TweenValue? Amount { get => config[AmountProperty]; set => config[AmountProperty] = value; }
    }
}

/// <summary>The tweenable properties of a <see cref="BlockyFilter"/>.</summary>
public static class BlockyFilterTweens
{
    private static readonly TweenProperty<BlockyFilter> SizeProperty =
        TweenProperty.Vector<BlockyFilter>(o => o.Size, (o, v) => o.Size = Vector2.Max(v, default), "Size");

    extension(TweenConfig<BlockyFilter> config)
    {
        /// <summary>The value to tween <see cref="BlockyFilter.Size"/> to.</summary>
        public TweenValue? Size { get => config[SizeProperty]; set => config[SizeProperty] = value; }
    }
}

/// <summary>The tweenable properties of a <see cref="GradientMapFilter"/>.</summary>
public static class GradientMapFilterTweens
{
    private static readonly TweenProperty<GradientMapFilter> AmountProperty =
        new(o => o.Amount, (o, v) => o.Amount = v, "Amount");

    extension(TweenConfig<GradientMapFilter> config)
    {
        /// <summary>The value to tween <see cref="GradientMapFilter.Amount"/> to.</summary>
        public TweenValue? Amount { get => config[AmountProperty]; set => config[AmountProperty] = value; }
    }
}

/// <summary>The tweenable properties of a <see cref="ColorKeyFilter"/>.</summary>
public static class ColorKeyFilterTweens
{
    private static readonly TweenProperty<ColorKeyFilter> ThresholdProperty =
        new(o => o.Threshold, (o, v) => o.Threshold = MathF.Max(0, v), "Threshold");

    extension(TweenConfig<ColorKeyFilter> config)
    {
        /// <summary>The value to tween <see cref="ColorKeyFilter.Threshold"/> to.</summary>
        public TweenValue? Threshold { get => config[ThresholdProperty]; set => config[ThresholdProperty] = value; }
    }
}

/// <summary>The tweenable properties of a <see cref="ThresholdFilter"/>.</summary>
public static class ThresholdFilterTweens
{
    private static readonly TweenProperty<ThresholdFilter> LevelProperty =
        new(o => o.Level, (o, v) => o.Level = v, "Level");

    extension(TweenConfig<ThresholdFilter> config)
    {
        /// <summary>The value to tween <see cref="ThresholdFilter.Level"/> to.</summary>
        public TweenValue? Level { get => config[LevelProperty]; set => config[LevelProperty] = value; }
    }
}

/// <summary>The tweenable properties of an <see cref="OutlineFilter"/>.</summary>
public static class OutlineFilterTweens
{
    private static readonly TweenProperty<OutlineFilter> WidthProperty =
        new(o => o.Width, (o, v) => o.Width = Math.Clamp(v, 0, 64), "Width");

    private static readonly TweenProperty<OutlineFilter> ColorProperty =
        TweenProperties.OfColor<OutlineFilter>(o => o.Color, (o, v) => o.Color = v, "Color");

    extension(TweenConfig<OutlineFilter> config)
    {
        /// <summary>The value to tween <see cref="OutlineFilter.Width"/> to.</summary>
        public TweenValue? Width { get => config[WidthProperty]; set => config[WidthProperty] = value; }

        /// <summary>The value to tween <see cref="OutlineFilter.Color"/> to.</summary>
        public TweenValue? Color { get => config[ColorProperty]; set => config[ColorProperty] = value; }
    }
}
