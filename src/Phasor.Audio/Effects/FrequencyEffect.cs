using Phasor.Geometry;

namespace Phasor.Audio;

/// <summary>A filter of the second order, which falls by 12 dB an octave, or 6 on each side of a band.</summary>
public abstract class FrequencyEffect : AudioEffect
{
    /// <summary>The lowest <see cref="Frequency"/>, in hertz.</summary>
    public const float MinFrequency = 10;

    /// <summary>The highest <see cref="Frequency"/>, in hertz, which is half the sample rate.</summary>
    public const float MaxFrequency = Mixer.Rate / 2;

    private readonly AudioParameter _gain = new(0), _damping = new(MathF.Sqrt(2));
    private readonly (float Low, float Band, float High) _outputs;
    private Integrators _left, _right;

    private protected FrequencyEffect(float frequency, (float Low, float Band, float High) outputs)
    {
        Frequency = frequency;
        _outputs = outputs;
    }

    /// <summary>The filter's cut-off frequency, or the middle of the band, in hertz.</summary>
    public float Frequency
    {
        get;
        set
        {
            field = Guard.InRange(value, MinFrequency, MaxFrequency);

            // The logarithm glides, so that a sweep is even in pitch. At half the sample rate the tangent has no end.
            _gain.Value = (float)PortableMath.Log2(PortableMath.Tan(Math.PI * Math.Min(value / (double)Mixer.Rate, 0.499)));
        }
    }

    /// <summary>
    /// The filter's resonance, from 0.1 to 30; a band is <see cref="Frequency"/> over this wide. Defaults to 0.707, with no peak.
    /// </summary>
    public float Q { get => 1 / _damping.Value; set => _damping.Value = 1 / Guard.InRange(value, 0.1f, 30); }

    /// <inheritdoc/>
    protected sealed override void Reset()
    {
        _left = default;
        _right = default;
    }

    /// <inheritdoc/>
    protected sealed override void Process(Span<float> samples)
    {
        float octaves = float.NaN;
        float gain = 0;
        for (int i = 0; i < samples.Length; i += 2)
        {
            float now = _gain.Next();
            gain = now == octaves ? gain : PortableMath.Exp2(now);
            octaves = now;
            float damping = _damping.Next();
            samples[i] = Step(ref _left, samples[i], gain, damping);
            samples[i + 1] = Step(ref _right, samples[i + 1], gain, damping);
        }
    }

    // A state-variable filter by the trapezoidal rule. It has a biquad's response, and stays stable while it is swept.
    private float Step(ref Integrators state, float input, float gain, float damping)
    {
        float high = (input - (damping + gain) * state.Band - state.Low) / (1 + gain * (damping + gain));
        float band = gain * high + state.Band;
        float low = gain * band + state.Low;
        state = new(Flushed(band + gain * high), Flushed(low + gain * band));
        return _outputs.Low * low + _outputs.Band * damping * band + _outputs.High * high;
    }

    private readonly record struct Integrators(float Band, float Low);
}

/// <summary>Keeps what is below a frequency, which muffles it, as behind a wall or a pause menu.</summary>
/// <param name="frequency">The cut-off, in hertz.</param>
public sealed class LowPassEffect(float frequency = 800) : FrequencyEffect(frequency, (1, 0, 0));

/// <summary>Keeps what is above a frequency, which thins it.</summary>
/// <param name="frequency">The cut-off, in hertz.</param>
public sealed class HighPassEffect(float frequency = 800) : FrequencyEffect(frequency, (0, 0, 1));

/// <summary>Keeps a band of frequencies, as a radio does.</summary>
/// <param name="frequency">Its middle, in hertz.</param>
public sealed class BandPassEffect(float frequency = 1500) : FrequencyEffect(frequency, (0, 1, 0));

/// <summary>Takes out a band of frequencies.</summary>
/// <param name="frequency">Its middle, in hertz.</param>
public sealed class NotchEffect(float frequency = 1500) : FrequencyEffect(frequency, (1, 0, 1));
