namespace Phasor.Audio;

/// <summary>An entry of <see cref="SoundManager.GetHistory"/>.</summary>
public readonly record struct PlayedSound
{
    /// <summary>The cache key of the sound's clip.</summary>
    public string Key { get; internal init; }

    /// <summary>The name of the marker that was played, if one was.</summary>
    public string? Marker { get; internal init; }

    /// <summary>The game's time when the sound started, in milliseconds.</summary>
    public double Time { get; internal init; }
}
