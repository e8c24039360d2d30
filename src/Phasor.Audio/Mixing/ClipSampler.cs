namespace Phasor.Audio;

/// <summary>Turns a stretch of a voice's clip into one block at the mixer's rate. All voices share one.</summary>
internal sealed class ClipSampler
{
    private const int MaxFrames =
        (Sound.MaxSpeed * EncodedSound.MaxSampleRate / Mixer.Rate + 1) * Mixer.BlockFrames + 2 * Resampler.Radius + 2;

    private readonly Resampler _resampler = new();
    private readonly float[] _interleaved = new float[2 * MaxFrames];
    private readonly float[] _channel = new float[MaxFrames];
    private readonly float[] _left = new float[Mixer.BlockFrames];
    private readonly float[] _right = new float[Mixer.BlockFrames];
    private bool _isMono;

    public ReadOnlySpan<float> Left => _left;

    public ReadOnlySpan<float> Right => _isMono ? _left : _right;

    /// <summary>Returns false if a stream has not got that far.</summary>
    public bool TryRead(in VoiceState state, double position, double step, double stepChange)
    {
        long from = (long)position - Resampler.Radius;
        int frames = (int)(Math.Max(step, step + stepChange * Mixer.BlockFrames) * Mixer.BlockFrames) + 2 * Resampler.Radius + 2;
        var window = _interleaved.AsSpan(0, frames * state.Data.Channels);
        if (!TryGather(state, from, window))
            return false;

        _isMono = state.Data.Channels == 1;
        _resampler.Read(_isMono ? window : Channel(window, 0), position - from, step, stepChange, _left);
        if (!_isMono)
            _resampler.Read(Channel(window, 1), position - from, step, stepChange, _right);
        return true;
    }

    /// <summary>Lays the loops end to end, with silence before the first and after the last.</summary>
    private static bool TryGather(in VoiceState state, long from, Span<float> window)
    {
        int channels = state.Data.Channels;
        long start = Math.Max(from, 0);
        long end = Math.Min(from + window.Length / channels, state.End);
        window.Clear();
        if (end <= start)
            return true;

        var rest = window[((int)(start - from) * channels)..((int)(end - from) * channels)];
        if (state.Stream is { } stream)
            return stream.TryCopy(start, rest);

        for (long at = state.FrameAt(start); !rest.IsEmpty; at = state.Intro)
        {
            int count = (int)Math.Min(rest.Length, (state.Length - at) * channels);
            state.Data.Samples.AsSpan((int)(state.First + at) * channels, count).CopyTo(rest);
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
