using System.Collections.ObjectModel;
using System.ComponentModel;

namespace Phasor.Audio;

/// <summary>A loaded sound file. Any number of <see cref="Sound"/> objects can play it at once.</summary>
[DisplayName("audio clip")]
public sealed class AudioClip
{
    internal AudioClip(ClipData data, IReadOnlyDictionary<string, SoundMarker>? markers = null)
    {
        Data = data;
        Markers = markers ?? ReadOnlyDictionary<string, SoundMarker>.Empty;
    }

    /// <summary>The length in milliseconds. For a damaged stream, it is that of the part before the damage.</summary>
    public double Duration => Data.ToMilliseconds(Data.Frames);

    /// <summary>The sample rate, in hertz.</summary>
    public int SampleRate => Data.SampleRate;

    /// <summary>The number of channels: 1 for mono and 2 for stereo.</summary>
    public int Channels => Data.Channels;

    /// <summary>Whether the clip is streamed: decoded as it plays.</summary>
    public bool IsStreamed => Data.File is not null;

    /// <summary>The parts of an audio sprite, by name.</summary>
    public IReadOnlyDictionary<string, SoundMarker> Markers { get; private set; }

    internal ClipData Data { get; private set; }

    /// <summary>Makes a clip from a copy of samples that run from -1 to 1. Give it a key with <c>Cache.Audio.Add</c>.</summary>
    /// <param name="samples">For stereo, interleaved with the left first.</param>
    /// <param name="sampleRate">From 1,000 to 384,000 Hz.</param>
    /// <param name="channels">1 or 2.</param>
    public static AudioClip FromSamples(ReadOnlySpan<float> samples, int sampleRate, int channels = 1)
    {
        Guard.InRange(sampleRate, EncodedSound.MinSampleRate, EncodedSound.MaxSampleRate, nameof(sampleRate));
        Guard.InRange(channels, 1, 2, nameof(channels));
        if (samples.IsEmpty || samples.Length % channels != 0)
            throw new ArgumentException($"{samples.Length} samples are not one or more frames of {channels}.", nameof(samples));
        foreach (float sample in samples)
            Guard.InRange(sample, -16, 16, nameof(samples));
        return new(new(samples.ToArray(), channels, sampleRate));
    }

    /// <summary>Takes another clip's samples and markers. Sounds that are playing this clip go on from the same position.</summary>
    public void ReplaceWith(AudioClip other)
    {
        ArgumentNullException.ThrowIfNull(other);
        Data = other.Data;
        Markers = other.Markers;
    }
}
