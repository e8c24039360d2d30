namespace Phasor.Audio;

/// <summary>The contents of a clip: its samples, or else the file to stream them from. It never changes, so threads can share it.</summary>
internal sealed class ClipData
{
    public ClipData(float[] samples, int channels, int sampleRate, LoopPoints? loop = null)
    {
        Samples = samples;
        Channels = channels;
        SampleRate = sampleRate;
        Frames = samples.Length / channels;
        Loop = loop.GetValueOrDefault().Within(Frames);
    }

    public ClipData(EncodedSound file, string path)
    {
        File = file;
        Path = path;
        Channels = file.Channels;
        SampleRate = file.SampleRate;
        Frames = file.Frames;
        Loop = file.Loop.GetValueOrDefault().Within(Frames);
    }

    /// <summary>Interleaved. Empty if it is streamed.</summary>
    public float[] Samples { get; } = [];

    public EncodedSound? File { get; }

    public string? Path { get; }

    public int Channels { get; }

    public int SampleRate { get; }

    public long Frames { get; }

    public LoopPoints Loop { get; private set; }

    public ClipData WithLoop(double start, double? end)
    {
        var copy = (ClipData)MemberwiseClone();
        long last = end is { } time ? (long)Math.Round(ToFrames(time)) : Frames;
        copy.Loop = new LoopPoints((long)Math.Round(ToFrames(start)), last).Within(Frames);
        return copy;
    }

    public double ToFrames(double milliseconds) => milliseconds * SampleRate / 1000;

    public double ToMilliseconds(double frames) => frames * 1000 / SampleRate;
}
