using Phasor.Tweens;

namespace Phasor;

/// <summary>The tweenable properties of the built-in filters. An ease that overshoots stops at a number's limits.</summary>
public static class FilterTweens
{
    private static readonly TweenProperty<BlurFilter>
        BlurStrength = new(o => o.Strength, (o, v) => o.Strength = Math.Clamp(v, 0, 1000), "Strength"),
        BlurStrengthX = new(o => o.StrengthX, (o, v) => o.StrengthX = Math.Clamp(v, 0, 1000), "StrengthX"),
        BlurStrengthY = new(o => o.StrengthY, (o, v) => o.StrengthY = Math.Clamp(v, 0, 1000), "StrengthY");

    private static readonly TweenProperty<GlowFilter>
        GlowDistance = new(o => o.Distance, (o, v) => o.Distance = Math.Clamp(v, 0, 1000), "Distance"),
        GlowOuterStrength = new(o => o.OuterStrength, (o, v) => o.OuterStrength = MathF.Max(0, v), "OuterStrength"),
        GlowInnerStrength = new(o => o.InnerStrength, (o, v) => o.InnerStrength = MathF.Max(0, v), "InnerStrength"),
        GlowColor = TweenProperties.OfColor<GlowFilter>(o => o.Color, (o, v) => o.Color = v, "Color");

    private static readonly TweenProperty<ShadowFilter>
        ShadowOffset = TweenProperty.Vector<ShadowFilter>(o => o.Offset, (o, v) => o.Offset = v, "Offset"),
        ShadowBlur = new(o => o.Blur, (o, v) => o.Blur = Math.Clamp(v, 0, 1000), "Blur"),
        ShadowColor = TweenProperties.OfColor<ShadowFilter>(o => o.Color, (o, v) => o.Color = v, "Color");

    private static readonly TweenProperty<BloomFilter>
        BloomThreshold = new(o => o.Threshold, (o, v) => o.Threshold = v, "Threshold"),
        BloomBlur = new(o => o.Blur, (o, v) => o.Blur = Math.Clamp(v, 0, 1000), "Blur"),
        BloomStrength = new(o => o.Strength, (o, v) => o.Strength = MathF.Max(0, v), "Strength"),
        BloomColor = TweenProperties.OfColor<BloomFilter>(o => o.Color, (o, v) => o.Color = v, "Color");

    private static readonly TweenProperty<VignetteFilter>
        VignetteCenter = TweenProperty.Vector<VignetteFilter>(o => o.Center, (o, v) => o.Center = v, "Center"),
        VignetteRadius = new(o => o.Radius, (o, v) => o.Radius = MathF.Max(0, v), "Radius"),
        VignetteStrength = new(o => o.Strength, (o, v) => o.Strength = v, "Strength"),
        VignetteSoftness = new(o => o.Softness, (o, v) => o.Softness = MathF.Max(0, v), "Softness"),
        VignetteColor = TweenProperties.OfColor<VignetteFilter>(o => o.Color, (o, v) => o.Color = v, "Color");

    private static readonly TweenProperty<PixelateFilter>
        PixelateSize = new(o => o.Size, (o, v) => o.Size = MathF.Max(0, v), "Size");

    private static readonly TweenProperty<ColorMatrixFilter>
        ColorMatrixAmount = new(o => o.Amount, (o, v) => o.Amount = v, "Amount");

    private static readonly TweenProperty<DisplacementFilter>
        DisplacementAmount = TweenProperty.Vector<DisplacementFilter>(o => o.Amount, (o, v) => o.Amount = v, "Amount"),
        DisplacementScroll = TweenProperty.Vector<DisplacementFilter>(o => o.Scroll, (o, v) => o.Scroll = v, "Scroll");

    extension(TweenConfig<BlurFilter> config)
    {
        /// <summary>The value to tween <see cref="BlurFilter.Strength"/> to.</summary>
        public TweenValue? Strength { get => config[BlurStrength]; set => config[BlurStrength] = value; }

        /// <summary>The value to tween <see cref="BlurFilter.StrengthX"/> to.</summary>
        public TweenValue? StrengthX { get => config[BlurStrengthX]; set => config[BlurStrengthX] = value; }

        /// <summary>The value to tween <see cref="BlurFilter.StrengthY"/> to.</summary>
        public TweenValue? StrengthY { get => config[BlurStrengthY]; set => config[BlurStrengthY] = value; }
    }

    extension(TweenConfig<GlowFilter> config)
    {
        /// <summary>The value to tween <see cref="GlowFilter.Distance"/> to.</summary>
        public TweenValue? Distance { get => config[GlowDistance]; set => config[GlowDistance] = value; }

        /// <summary>The value to tween <see cref="GlowFilter.OuterStrength"/> to.</summary>
        public TweenValue? OuterStrength { get => config[GlowOuterStrength]; set => config[GlowOuterStrength] = value; }

        /// <summary>The value to tween <see cref="GlowFilter.InnerStrength"/> to.</summary>
        public TweenValue? InnerStrength { get => config[GlowInnerStrength]; set => config[GlowInnerStrength] = value; }

        /// <summary>The value to tween <see cref="GlowFilter.Color"/> to.</summary>
        public TweenValue? Color { get => config[GlowColor]; set => config[GlowColor] = value; }
    }

    extension(TweenConfig<ShadowFilter> config)
    {
        /// <summary>The value to tween <see cref="ShadowFilter.Offset"/> to.</summary>
        public TweenValue? Offset { get => config[ShadowOffset]; set => config[ShadowOffset] = value; }

        /// <summary>The value to tween <see cref="ShadowFilter.Blur"/> to.</summary>
        public TweenValue? Blur { get => config[ShadowBlur]; set => config[ShadowBlur] = value; }

        /// <summary>The value to tween <see cref="ShadowFilter.Color"/> to.</summary>
        public TweenValue? Color { get => config[ShadowColor]; set => config[ShadowColor] = value; }
    }

    extension(TweenConfig<BloomFilter> config)
    {
        /// <summary>The value to tween <see cref="BloomFilter.Threshold"/> to.</summary>
        public TweenValue? Threshold { get => config[BloomThreshold]; set => config[BloomThreshold] = value; }

        /// <summary>The value to tween <see cref="BloomFilter.Blur"/> to.</summary>
        public TweenValue? Blur { get => config[BloomBlur]; set => config[BloomBlur] = value; }

        /// <summary>The value to tween <see cref="BloomFilter.Strength"/> to.</summary>
        public TweenValue? Strength { get => config[BloomStrength]; set => config[BloomStrength] = value; }

        /// <summary>The value to tween <see cref="BloomFilter.Color"/> to.</summary>
        public TweenValue? Color { get => config[BloomColor]; set => config[BloomColor] = value; }
    }

    extension(TweenConfig<VignetteFilter> config)
    {
        /// <summary>The value to tween <see cref="VignetteFilter.Center"/> to.</summary>
        public TweenValue? Center { get => config[VignetteCenter]; set => config[VignetteCenter] = value; }

        /// <summary>The value to tween <see cref="VignetteFilter.Radius"/> to.</summary>
        public TweenValue? Radius { get => config[VignetteRadius]; set => config[VignetteRadius] = value; }

        /// <summary>The value to tween <see cref="VignetteFilter.Strength"/> to.</summary>
        public TweenValue? Strength { get => config[VignetteStrength]; set => config[VignetteStrength] = value; }

        /// <summary>The value to tween <see cref="VignetteFilter.Softness"/> to.</summary>
        public TweenValue? Softness { get => config[VignetteSoftness]; set => config[VignetteSoftness] = value; }

        /// <summary>The value to tween <see cref="VignetteFilter.Color"/> to.</summary>
        public TweenValue? Color { get => config[VignetteColor]; set => config[VignetteColor] = value; }
    }

    extension(TweenConfig<PixelateFilter> config)
    {
        /// <summary>The value to tween <see cref="PixelateFilter.Size"/> to.</summary>
        public TweenValue? Size { get => config[PixelateSize]; set => config[PixelateSize] = value; }
    }

    extension(TweenConfig<ColorMatrixFilter> config)
    {
        /// <summary>The value to tween <see cref="ColorMatrixFilter.Amount"/> to.</summary>
        public TweenValue? Amount { get => config[ColorMatrixAmount]; set => config[ColorMatrixAmount] = value; }
    }

    extension(TweenConfig<DisplacementFilter> config)
    {
        /// <summary>The value to tween <see cref="DisplacementFilter.Amount"/> to.</summary>
        public TweenValue? Amount { get => config[DisplacementAmount]; set => config[DisplacementAmount] = value; }

        /// <summary>The value to tween <see cref="DisplacementFilter.Scroll"/> to.</summary>
        public TweenValue? Scroll { get => config[DisplacementScroll]; set => config[DisplacementScroll] = value; }
    }
}
