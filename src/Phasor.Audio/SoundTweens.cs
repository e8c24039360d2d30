using Phasor.Tweens;

namespace Phasor.Audio;

/// <summary>The tweenable properties of a sound. An ease that overshoots is held within the range.</summary>
public static class SoundTweens
{
    private static readonly TweenProperty<Sound> VolumeProperty =
        new(target => target.Volume, (target, value) => target.Volume = Math.Max(value, 0), "volume");

    private static readonly TweenProperty<Sound> PanProperty =
        new(target => target.Pan, (target, value) => target.Pan = Math.Clamp(value, -1, 1), "pan");

    private static readonly TweenProperty<Sound> RateProperty =
        new(target => target.Rate, (target, value) => target.Rate = Math.Max(value, float.Epsilon), "rate");

    private static readonly TweenProperty<Sound> DetuneProperty =
        new(target => target.Detune, (target, value) => target.Detune = value, "detune");

    extension(TweenConfig<Sound> config)
    {
        /// <summary>The value to tween <see cref="Sound.Volume"/> to.</summary>
        public TweenValue? Volume { get => config[VolumeProperty]; set => config[VolumeProperty] = value; }

        /// <summary>The value to tween <see cref="Sound.Pan"/> to.</summary>
        public TweenValue? Pan { get => config[PanProperty]; set => config[PanProperty] = value; }

        /// <summary>The value to tween <see cref="Sound.Rate"/> to.</summary>
        public TweenValue? Rate { get => config[RateProperty]; set => config[RateProperty] = value; }

        /// <summary>The value to tween <see cref="Sound.Detune"/> to.</summary>
        public TweenValue? Detune { get => config[DetuneProperty]; set => config[DetuneProperty] = value; }
    }
}

/// <summary>The tweenable properties of a bus.</summary>
public static class SoundBusTweens
{
    private static readonly TweenProperty<SoundBus> VolumeProperty =
        new(target => target.Volume, (target, value) => target.Volume = Math.Max(value, 0), "volume");

    extension(TweenConfig<SoundBus> config)
    {
        /// <summary>The value to tween <see cref="SoundBus.Volume"/> to.</summary>
        public TweenValue? Volume { get => config[VolumeProperty]; set => config[VolumeProperty] = value; }
    }
}

/// <summary>The tweenable properties of all the sound of a game.</summary>
public static class SoundManagerTweens
{
    private static readonly TweenProperty<SoundManager> VolumeProperty =
        new(target => target.Volume, (target, value) => target.Volume = Math.Max(value, 0), "volume");

    private static readonly TweenProperty<SoundManager> RateProperty =
        new(target => target.Rate, (target, value) => target.Rate = Math.Max(value, float.Epsilon), "rate");

    extension(TweenConfig<SoundManager> config)
    {
        /// <summary>The value to tween <see cref="SoundManager.Volume"/> to.</summary>
        public TweenValue? Volume { get => config[VolumeProperty]; set => config[VolumeProperty] = value; }

        /// <summary>The value to tween <see cref="SoundManager.Rate"/> to.</summary>
        public TweenValue? Rate { get => config[RateProperty]; set => config[RateProperty] = value; }
    }
}
