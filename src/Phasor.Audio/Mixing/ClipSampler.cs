namespace Phasor.Audio;

/// <summary>Turns a stretch of a voice's clip into one block at the mixer's rate. All voices share one.</summary>
internal sealed class ClipSampler
{
    private const int MostFrames =
        (Sound.TopSpeed * EncodedSound.MaxSampleRate / Mixer.Rate + 1) * Mixer.BlockFrames + 2 * Resampler.Reach + 2;

    private readonly Resampler _resampler = new();
    private readonly float[] _interleaved = new float[2 * MostFrames], _channel = new float[MostFrames];
    private readonly float[] _left = new float[Mixer.BlockFrames], _right = new float[Mixer.BlockFrames];
    private bool _isMono;

    public ReadOnlySpan<float> Left => _left;

    public ReadOnlySpan<float> Right => _isMono ? _left : _right;

    /// <summary>Returns false if a stream has not got that far.</summary>
    public bool TryRead(in VoiceOrder order, double position, double step, double stepChange)
    {
        long from = (long)position - Resampler.Reach;
        int frames = (int)(Math.Max(step, step + stepChange * Mixer.BlockFrames) * Mixer.BlockFrames) + 2 * Resampler.Reach + 2;
        var window = _interleaved.AsSpan(0, frames * order.Data.Channels);
        if (!TryGather(order, from, window))
            return false;

        _isMono = order.Data.Channels == 1;
        _resampler.Read(_isMono ? window : Channel(window, 0), position - from, step, stepChange, _left);
        if (!_isMono)
            _resampler.Read(Channel(window, 1), position - from, step, stepChange, _right);
        return true;
    }

    /// <summary>Lays the laps end to end, with silence before the first and after the last.</summary>
    private static bool TryGather(in VoiceOrder order, long from, Span<float> window)
    {
        int channels = order.Data.Channels;
        long start = Math.Max(from, 0);
        long end = Math.Min(from + window.Length / channels, order.End);
        window.Clear();
        if (end <= start)
            return true;

        var rest = window[((int)(start - from) * channels)..((int)(end - from) * channels)];
        if (order.Stream is { } stream)
            return stream.TryCopy(start, rest);

        for (long at = start % order.Length; !rest.IsEmpty; at = 0)
        {
            int count = (int)Math.Min(rest.Length, (order.Length - at) * channels);
            order.Data.Samples.AsSpan((int)(order.First + at) * channels, count).CopyTo(rest);
            rest = rest[count..];
        }

        return true;
    }

    private ReadOnlySpan<float> Channel(ReadOnlySpan<float> stereo, int side)
    {
        var channel = _channel.AsSpan(0, stereo.Length / 2);
        for (int i = 0; i < channel.Length; i++)
            channel[i] = stereo[2 * i + side];
        return channel;
    }
}
