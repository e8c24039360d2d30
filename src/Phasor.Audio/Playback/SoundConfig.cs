namespace Phasor.Audio;

/// <summary>How to play a sound. What is left null stays as the sound has it; <see cref="Sound"/> gives the ranges and defaults.</summary>
public sealed record SoundConfig
{
    /// <inheritdoc cref="Sound.Volume"/>
    public float? Volume { get; init => field = value is { } given ? Guard.NotNegative(given) : null; }

    /// <inheritdoc cref="Sound.Mute"/>
    public bool? Mute { get; init; }

    /// <inheritdoc cref="Sound.Rate"/>
    public float? Rate { get; init => field = value is { } given ? Guard.Positive(given) : null; }

    /// <inheritdoc cref="Sound.Detune"/>
    public float? Detune { get; init => field = value is { } given ? Guard.Finite(given) : null; }

    /// <inheritdoc cref="Sound.Pan"/>
    public float? Pan { get; init => field = value is { } given ? Guard.InRange(given, -1, 1) : null; }

    /// <inheritdoc cref="Sound.Loop"/>
    public bool? Loop { get; init; }

    /// <inheritdoc cref="Sound.Bus"/>
    public SoundBus? Bus { get; init; }

    /// <inheritdoc cref="Sound.Priority"/>
    public int? Priority { get; init; }

    /// <inheritdoc cref="Sound.Source"/>
    public SoundSource? Source { get; init; }

    /// <summary>The milliseconds into the clip or marker at which to start. Defaults to 0.</summary>
    public double? Seek { get; init => field = value is { } given ? Guard.NotNegative(given) : null; }

    /// <summary>The delay in milliseconds before the sound is heard. It counts as playing meanwhile. Defaults to 0.</summary>
    public double? Delay { get; init => field = value is { } given ? Guard.NotNegative(given) : null; }

    /// <summary>The most cents by which each play is detuned at random, up or down, so that repeats do not tire. Defaults to 0.</summary>
    public float? DetuneVariation { get; init => field = value is { } given ? Guard.InRange(given, 0, 4800) : null; }

    /// <summary>The greatest share, from 0 to 1, by which each play is quieter at random. Defaults to 0.</summary>
    public float? VolumeVariation { get; init => field = value is { } given ? Guard.InRange(given, 0, 1) : null; }

    /// <summary>How many of a manager's sounds with the same key and marker may play at once. The oldest stops. Defaults to any.</summary>
    public int? MaxInstances { get; init => field = value is { } given ? Guard.Positive(given) : null; }

    /// <summary>The length in milliseconds of a fade-in from silence. Defaults to 0.</summary>
    public double? FadeIn { get; init => field = value is { } given ? Guard.NotNegative(given) : null; }
}
