namespace Phasor.Audio;

/// <summary>An audio effect that adds echoes.</summary>
public sealed class DelayEffect : AudioEffect
{
    /// <summary>The longest <see cref="Time"/> between echoes, in milliseconds.</summary>
    public const float MaxTime = 2000;

    private const int FramesPerMillisecond = Mixer.Rate / 1000, Frames = (int)MaxTime * FramesPerMillisecond + 2;

    private readonly AudioParameter _time = new(250), _feedback = new(0.35f), _wet = new(0.5f);
    private readonly float[] _line = new float[2 * Frames];
    private int _head;

    // It rises from 0 at the start, or the first echo would begin in the middle of a wave.
    private float _intake;

    /// <summary>The milliseconds between echoes, from 1 to 2,000. Changing it bends their pitch, as on tape. Defaults to 250.</summary>
    public float Time { get => _time.Value; set => _time.Value = Guard.InRange(value, 1, MaxTime); }

    /// <summary>The volume of each echo as a fraction of the one before, from 0 to below 1. Defaults to 0.35.</summary>
    public float Feedback
    {
        get => _feedback.Value;
        set => _feedback.Value = value is >= 0 and < 1
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Feedback), value, "It must be from 0 to below 1, or the echoes never die.");
    }

    /// <summary>The volume of the first echo as a fraction of the dry sound, from 0 to 1. Defaults to 0.5.</summary>
    public float Wet { get => _wet.Value; set => _wet.Value = Guard.InRange(value, 0, 1); }

    /// <inheritdoc/>
    protected override void Reset()
    {
        Array.Clear(_line);
        _intake = 0;
    }

    /// <inheritdoc/>
    protected override void Process(Span<float> samples)
    {
        for (int i = 0; i < samples.Length; i += 2)
        {
            float delay = _time.Next() * FramesPerMillisecond;
            float feedback = _feedback.Next();
            float wet = _wet.Next();
            _intake = StartsInSilence ? 1 : Math.Min(1, _intake + 1f / (20 * FramesPerMillisecond));
            int newer = (_head + Frames - (int)delay) % Frames;
            int older = (newer + Frames - 1) % Frames;
            for (int side = 0; side < 2; side++)
            {
                float echo = _line[2 * newer + side] + (_line[2 * older + side] - _line[2 * newer + side]) * (delay - (int)delay);
                _line[2 * _head + side] = Flushed(samples[i + side] * _intake + echo * feedback);
                samples[i + side] += echo * wet;
            }

            _head = (_head + 1) % Frames;
        }
    }
}
