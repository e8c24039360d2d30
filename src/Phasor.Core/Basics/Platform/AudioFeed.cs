namespace Phasor.Platform;

/// <summary>The mixed sound that an <see cref="AudioDevice"/> plays.</summary>
public abstract class AudioFeed
{
    /// <summary>The sample rate, in frames a second. A frame is a left sample and then a right one.</summary>
    public abstract int SampleRate { get; }

    /// <summary>Fills a buffer with the next frames, from -1 to 1. It neither waits nor allocates.</summary>
    public abstract void Read(Span<float> samples);
}
