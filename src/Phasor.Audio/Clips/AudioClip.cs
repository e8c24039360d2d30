using System.Collections.ObjectModel;

namespace Phasor.Audio;

/// <summary>A loaded sound file. Any number of <see cref="Sound"/> objects can play it at once.</summary>
public sealed class AudioClip
{
    internal AudioClip(ClipData data, IReadOnlyDictionary<string, SoundMarker>? markers = null)
    {
        Data = data;
        Markers = markers ?? ReadOnlyDictionary<string, SoundMarker>.Empty;
    }

    /// <summary>In milliseconds. For a stream that is damaged, it is the part before the damage.</summary>
    public double Duration => Data.ToMilliseconds(Data.Frames);

    /// <summary>Its frames a second.</summary>
    public int SampleRate => Data.SampleRate;

    /// <summary>1 for mono and 2 for stereo.</summary>
    public int Channels => Data.Channels;

    /// <summary>Whether it is decoded as it plays.</summary>
    public bool IsStreamed => Data.File is not null;

    /// <summary>The parts of an audio sprite, by name.</summary>
    public IReadOnlyDictionary<string, SoundMarker> Markers { get; private set; }

    internal ClipData Data { get; private set; }

    /// <summary>Makes a clip from a copy of samples that run from -1 to 1. Give it a key with <c>Cache.Audio.Add</c>.</summary>
    /// <param name="samples">For stereo, left and right by turns.</param>
    /// <param name="sampleRate">From 1,000 to 384,000 frames a second.</param>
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

    /// <summary>Takes on the contents and markers of another. Sounds that are playing this go on from the same time in them.</summary>
    public void ReplaceWith(AudioClip other)
    {
        ArgumentNullException.ThrowIfNull(other);
        Data = other.Data;
        Markers = other.Markers;
    }
}
