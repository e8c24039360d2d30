using Phasor.Geometry;

namespace Phasor.Audio;

/// <summary>Turns a bus down while something is loud, by a gain that moves at one pace down and another up.</summary>
public abstract class DynamicsEffect : AudioEffect
{
    private const float DecibelsPerDoubling = 6.0206f;

    // The level is held over the troughs of a low note: it falls by a factor of e in 27 ms.
    private const float PeakFall = 0.905f;

    private float _peak;
    private float _gain = float.NaN;

    private protected DynamicsEffect(float threshold, float attack, float release)
    {
        Threshold = threshold;
        Attack = attack;
        Release = release;
    }

    /// <summary>The level above which the effect acts, in decibels from -80 to 0, where 0 is full scale.</summary>
    public float Threshold { get; set => field = Guard.InRange(value, -80, 0); }

    /// <summary>The attack time: the milliseconds in which the effect makes 63% of its gain reduction, from 1 to 10,000.</summary>
    public float Attack { get; set => field = Guard.InRange(value, 1, 10_000); }

    /// <summary>The release time: the milliseconds in which the effect undoes 63% of its gain reduction, from 1 to 10,000.</summary>
    public float Release { get; set => field = Guard.InRange(value, 1, 10_000); }

    /// <summary>
    /// The decibels by which the effect is turning the bus down. It comes from the audio thread, so use it only for show.
    /// </summary>
    public float Reduction { get; private set; }

    /// <summary>The decibels to add afterwards.</summary>
    private protected virtual float Lift => 0;

    /// <inheritdoc/>
    protected sealed override void Reset()
    {
        _peak = 0;
        _gain = float.NaN;
        Reduction = 0;
    }

    /// <inheritdoc/>
    protected sealed override void Process(Span<float> samples)
    {
        _peak = Math.Max(Flushed(_peak * PeakFall), PeakFor(samples));
        float wanted = ReductionFor(DecibelsPerDoubling * PortableMath.Log2(Math.Max(_peak, 1e-9f)) - Threshold);
        int frames = samples.Length / 2;
        float kept = PortableMath.Exp(-1000f * frames / Mixer.Rate / (wanted > Reduction ? Attack : Release));
        Reduction = Flushed(wanted + (Reduction - wanted) * kept);

        float end = PortableMath.Exp2((Lift - Reduction) / DecibelsPerDoubling);
        float start = float.IsNaN(_gain) ? end : _gain;
        for (int i = 0; i < samples.Length; i++)
            samples[i] *= start + (end - start) * ((i >> 1) + 1) / frames;
        _gain = end;
    }

    private protected abstract float PeakFor(ReadOnlySpan<float> samples);

    private protected abstract float ReductionFor(float decibelsOver);
}

/// <summary>
/// A compressor, which evens out loud and quiet sounds. Its threshold defaults to -18 dB, its attack to 5 ms and its release to 150.
/// </summary>
public sealed class CompressorEffect() : DynamicsEffect(threshold: -18, attack: 5, release: 150)
{
    /// <summary>The compression ratio: how many decibels over the threshold come out as one, from 1 to 100. Defaults to 4.</summary>
    public float Ratio { get; set => field = Guard.InRange(value, 1, 100); } = 4;

    /// <summary>The gain added after compression, in decibels, from 0 to 40. Defaults to 0.</summary>
    public float MakeupGain { get; set => field = Guard.InRange(value, 0, 40); }

    private protected override float Lift => MakeupGain;

    private protected override float PeakFor(ReadOnlySpan<float> samples) => BusChannel.PeakOf(samples);

    private protected override float ReductionFor(float decibelsOver) => Math.Max(0, decibelsOver) * (1 - 1 / Ratio);
}

/// <summary>
/// An effect that ducks a bus: it turns it down while another sounds, as music under speech. Its threshold defaults to -45 dB, its attack
/// to 40 ms and its release to 400.
/// </summary>
/// <param name="under">The bus to make way for.</param>
public sealed class DuckingEffect(SoundBus under) : DynamicsEffect(threshold: -45, attack: 40, release: 400)
{
    /// <summary>The bus that the effect makes way for, as that is heard after its own volume.</summary>
    public SoundBus Under { get; } = under ?? throw new ArgumentNullException(nameof(under));

    /// <summary>The decibels to turn the ducked bus down by, from 0 to 80. Defaults to 12, which leaves a quarter of the volume.</summary>
    public float Amount { get; set => field = Guard.InRange(value, 0, 80); } = 12;

    private protected override float PeakFor(ReadOnlySpan<float> samples) => Under.Channel.Peak;

    private protected override float ReductionFor(float decibelsOver) => decibelsOver > 0 ? Amount : 0;
}
