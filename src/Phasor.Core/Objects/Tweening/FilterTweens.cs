using Phasor.Tweens;

namespace Phasor;

/// <summary>What a tween can change about the built-in filters. An ease that overshoots stops at a number's limits.</summary>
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
        /// <summary>Where <see cref="BlurFilter.Strength"/> goes.</summary>
        public TweenValue? Strength { get => config[BlurStrength]; set => config[BlurStrength] = value; }

        /// <summary>Where <see cref="BlurFilter.StrengthX"/> goes.</summary>
        public TweenValue? StrengthX { get => config[BlurStrengthX]; set => config[BlurStrengthX] = value; }

        /// <summary>Where <see cref="BlurFilter.StrengthY"/> goes.</summary>
        public TweenValue? StrengthY { get => config[BlurStrengthY]; set => config[BlurStrengthY] = value; }
    }

    extension(TweenConfig<GlowFilter> config)
    {
        /// <summary>Where <see cref="GlowFilter.Distance"/> goes.</summary>
        public TweenValue? Distance { get => config[GlowDistance]; set => config[GlowDistance] = value; }

        /// <summary>Where <see cref="GlowFilter.OuterStrength"/> goes.</summary>
        public TweenValue? OuterStrength { get => config[GlowOuterStrength]; set => config[GlowOuterStrength] = value; }

        /// <summary>Where <see cref="GlowFilter.InnerStrength"/> goes.</summary>
        public TweenValue? InnerStrength { get => config[GlowInnerStrength]; set => config[GlowInnerStrength] = value; }

        /// <summary>Where <see cref="GlowFilter.Color"/> goes.</summary>
        public TweenValue? Color { get => config[GlowColor]; set => config[GlowColor] = value; }
    }

    extension(TweenConfig<ShadowFilter> config)
    {
        /// <summary>Where <see cref="ShadowFilter.Offset"/> goes.</summary>
        public TweenValue? Offset { get => config[ShadowOffset]; set => config[ShadowOffset] = value; }

        /// <summary>Where <see cref="ShadowFilter.Blur"/> goes.</summary>
        public TweenValue? Blur { get => config[ShadowBlur]; set => config[ShadowBlur] = value; }

        /// <summary>Where <see cref="ShadowFilter.Color"/> goes.</summary>
        public TweenValue? Color { get => config[ShadowColor]; set => config[ShadowColor] = value; }
    }

    extension(TweenConfig<BloomFilter> config)
    {
        /// <summary>Where <see cref="BloomFilter.Threshold"/> goes.</summary>
        public TweenValue? Threshold { get => config[BloomThreshold]; set => config[BloomThreshold] = value; }

        /// <summary>Where <see cref="BloomFilter.Blur"/> goes.</summary>
        public TweenValue? Blur { get => config[BloomBlur]; set => config[BloomBlur] = value; }

        /// <summary>Where <see cref="BloomFilter.Strength"/> goes.</summary>
        public TweenValue? Strength { get => config[BloomStrength]; set => config[BloomStrength] = value; }

        /// <summary>Where <see cref="BloomFilter.Color"/> goes.</summary>
        public TweenValue? Color { get => config[BloomColor]; set => config[BloomColor] = value; }
    }

    extension(TweenConfig<VignetteFilter> config)
    {
        /// <summary>Where <see cref="VignetteFilter.Center"/> goes.</summary>
        public TweenValue? Center { get => config[VignetteCenter]; set => config[VignetteCenter] = value; }

        /// <summary>Where <see cref="VignetteFilter.Radius"/> goes.</summary>
        public TweenValue? Radius { get => config[VignetteRadius]; set => config[VignetteRadius] = value; }

        /// <summary>Where <see cref="VignetteFilter.Strength"/> goes.</summary>
        public TweenValue? Strength { get => config[VignetteStrength]; set => config[VignetteStrength] = value; }

        /// <summary>Where <see cref="VignetteFilter.Softness"/> goes.</summary>
        public TweenValue? Softness { get => config[VignetteSoftness]; set => config[VignetteSoftness] = value; }

        /// <summary>Where <see cref="VignetteFilter.Color"/> goes.</summary>
        public TweenValue? Color { get => config[VignetteColor]; set => config[VignetteColor] = value; }
    }

    extension(TweenConfig<PixelateFilter> config)
    {
        /// <summary>Where <see cref="PixelateFilter.Size"/> goes.</summary>
        public TweenValue? Size { get => config[PixelateSize]; set => config[PixelateSize] = value; }
    }

    extension(TweenConfig<ColorMatrixFilter> config)
    {
        /// <summary>Where <see cref="ColorMatrixFilter.Amount"/> goes.</summary>
        public TweenValue? Amount { get => config[ColorMatrixAmount]; set => config[ColorMatrixAmount] = value; }
    }

    extension(TweenConfig<DisplacementFilter> config)
    {
        /// <summary>Where <see cref="DisplacementFilter.Amount"/> goes.</summary>
        public TweenValue? Amount { get => config[DisplacementAmount]; set => config[DisplacementAmount] = value; }

        /// <summary>Where <see cref="DisplacementFilter.Scroll"/> goes.</summary>
        public TweenValue? Scroll { get => config[DisplacementScroll]; set => config[DisplacementScroll] = value; }
    }
}
