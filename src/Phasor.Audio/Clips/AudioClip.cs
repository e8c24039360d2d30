using System.Collections.ObjectModel;
using System.ComponentModel;

namespace Phasor.Audio;

/// <summary>A loaded sound file. Any number of <see cref="Sound"/> objects can play it at once.</summary>
[DisplayName("audio clip")]
public sealed class AudioClip
{
    private (double Start, double? End)? _ownLoop;

    internal AudioClip(ClipData data, IReadOnlyDictionary<string, SoundMarker>? markers = null)
    {
        Data = data;
        Markers = markers ?? ReadOnlyDictionary<string, SoundMarker>.Empty;
    }

    /// <summary>The clip's length in milliseconds. For a damaged stream, it is that of the part before the damage.</summary>
    public double Duration => Data.ToMilliseconds(Data.Frames);

    /// <summary>The clip's sample rate, in hertz.</summary>
    public int SampleRate => Data.SampleRate;

    /// <summary>The number of channels in the clip: 1 for mono and 2 for stereo.</summary>
    public int Channels => Data.Channels;

    /// <summary>Whether the clip is streamed: decoded as it plays.</summary>
    public bool IsStreamed => Data.File is not null;

    /// <summary>The parts of an audio sprite, by name.</summary>
    public IReadOnlyDictionary<string, SoundMarker> Markers { get; private set; }

    /// <summary>Where a looping sound goes back to, in milliseconds. It is 0 unless the file has loop points.</summary>
    public double LoopStart => Data.ToMilliseconds(Data.Loop.Start);

    /// <summary>Where a looping sound goes back from, in milliseconds. It is the end unless the file has loop points.</summary>
    public double LoopEnd => Data.ToMilliseconds(Data.Loop.End);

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

    /// <summary>A copy of the clip's samples, interleaved, as for drawing a waveform. A stream is decoded for it.</summary>
    /// <param name="start">In milliseconds.</param>
    /// <param name="duration">In milliseconds. Defaults to the rest of the clip.</param>
    /// <exception cref="InvalidDataException">That part of a stream is damaged.</exception>
    public float[] GetSamples(double start = 0, double? duration = null)
    {
        var (first, length) = Playhead.RangeOf(Data, new("part", Guard.InRange(start, 0, Duration, nameof(start)), duration));
        float[] samples = new float[length * Channels];
        if (Data.File is { } file)
            file.OpenAt(first).Read(samples);
        else
            Data.Samples.AsSpan((int)first * Channels, samples.Length).CopyTo(samples);
        return samples;
    }

    /// <summary>
    /// Sets the clip's loop points, in milliseconds, in place of any that the file marks: looping sounds play an intro once, then repeat a
    /// part.
    /// </summary>
    /// <param name="start">Where the part starts, in milliseconds.</param>
    /// <param name="end">Where it ends. Defaults to the end of the clip.</param>
    public AudioClip SetLoopPoints(double start, double? end = null)
    {
        Guard.InRange(start, 0, Data.ToMilliseconds(Data.Frames - 1), nameof(start));
        Guard.InRange(end ?? Duration, start + Data.ToMilliseconds(1) / 2, Duration, nameof(end));
        _ownLoop = (start, end);
        Data = Data.WithLoop(start, end);
        return this;
    }

    /// <summary>Takes another clip's samples and markers. Sounds that are playing this clip go on from the same position.</summary>
    public void ReplaceWith(AudioClip other)
    {
        ArgumentNullException.ThrowIfNull(other);
        Data = _ownLoop is { } loop ? other.Data.WithLoop(loop.Start, loop.End) : other.Data;
        Markers = other.Markers;
    }
}
