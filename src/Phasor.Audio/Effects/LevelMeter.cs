namespace Phasor.Audio;

/// <summary>
/// Measures how loud a bus is, before its volume, and changes nothing. The figures come from the audio thread, and stay 0 with no device,
/// so use them for show and never for the game's rules.
/// </summary>
public sealed class LevelMeter : AudioEffect
{
    // For each block, which gives time constants of 300 and 100 ms.
    private const float PeakFall = 0.99115f, Averaging = 0.0263f;

    private float _meanSquare;

    /// <summary>The bus's peak level: its greatest recent sample, where 1 is full scale. It falls by a factor of e in 300 ms.</summary>
    public float Peak { get; private set; }

    /// <summary>The bus's level as the root mean square of about the last 100 ms, which is nearer to how loud it seems.</summary>
    public float Rms => MathF.Sqrt(_meanSquare);

    /// <inheritdoc/>
    protected override void Process(Span<float> samples)
    {
        float sum = 0;
        foreach (float sample in samples)
            sum += sample * sample;
        _meanSquare = Flushed(_meanSquare + (sum / samples.Length - _meanSquare) * Averaging);
        Peak = Math.Max(Flushed(Peak * PeakFall), BusChannel.PeakOf(samples));
    }
}
