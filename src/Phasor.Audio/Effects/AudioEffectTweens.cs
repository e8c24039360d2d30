using Phasor.Tweens;

namespace Phasor.Audio;

/// <summary>The tweenable properties of a <see cref="FrequencyEffect"/>. An ease that overshoots is held within the range.</summary>
public static class FrequencyEffectTweens
{
    private static readonly TweenProperty<FrequencyEffect> FrequencyProperty =
        new(
            o => o.Frequency, (o, v) => o.Frequency = Math.Clamp(v, FrequencyEffect.MinFrequency, FrequencyEffect.MaxFrequency),
            "Frequency");

    private static readonly TweenProperty<FrequencyEffect> QProperty =
        new(o => o.Q, (o, v) => o.Q = Math.Clamp(v, 0.1f, 30), "Q");

    extension<T>(TweenConfig<T> config) where T : FrequencyEffect
    {
        /// <summary>The value to tween <see cref="FrequencyEffect.Frequency"/> to.</summary>
        public TweenValue? Frequency { get => config[FrequencyProperty]; set => config[FrequencyProperty] = value; }

        /// <summary>The value to tween <see cref="FrequencyEffect.Q"/> to.</summary>
        public TweenValue? Q { get => config[QProperty]; set => config[QProperty] = value; }
    }
}

/// <summary>The tweenable properties of a <see cref="DelayEffect"/>. An ease that overshoots is held within the range.</summary>
public static class DelayEffectTweens
{
    private static readonly TweenProperty<DelayEffect> TimeProperty =
        new(o => o.Time, (o, v) => o.Time = Math.Clamp(v, 1, DelayEffect.MaxTime), "Time");

    private static readonly TweenProperty<DelayEffect> FeedbackProperty =
        new(o => o.Feedback, (o, v) => o.Feedback = Math.Clamp(v, 0, 0.999f), "Feedback");

    private static readonly TweenProperty<DelayEffect> WetProperty =
        new(o => o.Wet, (o, v) => o.Wet = Math.Clamp(v, 0, 1), "Wet");

    extension(TweenConfig<DelayEffect> config)
    {
        /// <summary>The value to tween <see cref="DelayEffect.Time"/> to.</summary>
        public TweenValue? Time { get => config[TimeProperty]; set => config[TimeProperty] = value; }

        /// <summary>The value to tween <see cref="DelayEffect.Feedback"/> to.</summary>
        public TweenValue? Feedback { get => config[FeedbackProperty]; set => config[FeedbackProperty] = value; }

        /// <summary>The value to tween <see cref="DelayEffect.Wet"/> to.</summary>
        public TweenValue? Wet { get => config[WetProperty]; set => config[WetProperty] = value; }
    }
}

/// <summary>The tweenable properties of a <see cref="ReverbEffect"/>. An ease that overshoots is held within the range.</summary>
public static class ReverbEffectTweens
{
    private static readonly TweenProperty<ReverbEffect> DecayProperty =
        new(o => o.Decay, (o, v) => o.Decay = Math.Clamp(v, 100, 20_000), "Decay");

    private static readonly TweenProperty<ReverbEffect> DampingProperty =
        new(o => o.Damping, (o, v) => o.Damping = Math.Clamp(v, 0, 1), "Damping");

    private static readonly TweenProperty<ReverbEffect> WetProperty =
        new(o => o.Wet, (o, v) => o.Wet = Math.Clamp(v, 0, 1), "Wet");

    extension(TweenConfig<ReverbEffect> config)
    {
        /// <summary>The value to tween <see cref="ReverbEffect.Decay"/> to.</summary>
        public TweenValue? Decay { get => config[DecayProperty]; set => config[DecayProperty] = value; }

        /// <summary>The value to tween <see cref="ReverbEffect.Damping"/> to.</summary>
        public TweenValue? Damping { get => config[DampingProperty]; set => config[DampingProperty] = value; }

        /// <summary>The value to tween <see cref="ReverbEffect.Wet"/> to.</summary>
        public TweenValue? Wet { get => config[WetProperty]; set => config[WetProperty] = value; }
    }
}

/// <summary>The tweenable properties of a <see cref="DistortionEffect"/>. An ease that overshoots is held within the range.</summary>
public static class DistortionEffectTweens
{
    private static readonly TweenProperty<DistortionEffect> DriveProperty =
        new(o => o.Drive, (o, v) => o.Drive = Math.Clamp(v, 1, 100), "Drive");

    private static readonly TweenProperty<DistortionEffect> LevelProperty =
        new(o => o.Level, (o, v) => o.Level = Math.Clamp(v, 0, 1), "Level");

    extension(TweenConfig<DistortionEffect> config)
    {
        /// <summary>The value to tween <see cref="DistortionEffect.Drive"/> to.</summary>
        public TweenValue? Drive { get => config[DriveProperty]; set => config[DriveProperty] = value; }

        /// <summary>The value to tween <see cref="DistortionEffect.Level"/> to.</summary>
        public TweenValue? Level { get => config[LevelProperty]; set => config[LevelProperty] = value; }
    }
}

/// <summary>The tweenable properties of a <see cref="DynamicsEffect"/>. An ease that overshoots is held within the range.</summary>
public static class DynamicsEffectTweens
{
    private static readonly TweenProperty<DynamicsEffect> ThresholdProperty =
        new(o => o.Threshold, (o, v) => o.Threshold = Math.Clamp(v, -80, 0), "Threshold");

    extension<T>(TweenConfig<T> config) where T : DynamicsEffect
    {
        /// <summary>The value to tween <see cref="DynamicsEffect.Threshold"/> to.</summary>
        public TweenValue? Threshold { get => config[ThresholdProperty]; set => config[ThresholdProperty] = value; }
    }
}

/// <summary>The tweenable properties of a <see cref="CompressorEffect"/>. An ease that overshoots is held within the range.</summary>
public static class CompressorEffectTweens
{
    private static readonly TweenProperty<CompressorEffect> RatioProperty =
        new(o => o.Ratio, (o, v) => o.Ratio = Math.Clamp(v, 1, 100), "Ratio");

    private static readonly TweenProperty<CompressorEffect> MakeupGainProperty =
        new(o => o.MakeupGain, (o, v) => o.MakeupGain = Math.Clamp(v, 0, 40), "MakeupGain");

    extension(TweenConfig<CompressorEffect> config)
    {
        /// <summary>The value to tween <see cref="CompressorEffect.Ratio"/> to.</summary>
        public TweenValue? Ratio { get => config[RatioProperty]; set => config[RatioProperty] = value; }

        /// <summary>The value to tween <see cref="CompressorEffect.MakeupGain"/> to.</summary>
        public TweenValue? MakeupGain { get => config[MakeupGainProperty]; set => config[MakeupGainProperty] = value; }
    }
}

/// <summary>The tweenable properties of a <see cref="DuckingEffect"/>. An ease that overshoots is held within the range.</summary>
public static class DuckingEffectTweens
{
    private static readonly TweenProperty<DuckingEffect> AmountProperty =
        new(o => o.Amount, (o, v) => o.Amount = Math.Clamp(v, 0, 80), "Amount");

    extension(TweenConfig<DuckingEffect> config)
    {
        /// <summary>The value to tween <see cref="DuckingEffect.Amount"/> to.</summary>
        public TweenValue? Amount { get => config[AmountProperty]; set => config[AmountProperty] = value; }
    }
}
