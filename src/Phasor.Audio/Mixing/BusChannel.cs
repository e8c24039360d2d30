namespace Phasor.Audio;

/// <summary>A bus in a snapshot.</summary>
internal readonly record struct BusState(BusChannel Channel, float Gain, (AudioEffect Effect, bool IsOn)[] Effects);

/// <summary>The mixer's side of a bus. Its voices add up here, and pass through its effects and then its volume.</summary>
internal sealed class BusChannel
{
    private readonly float[] _dry = new float[2 * Mixer.BlockFrames];
    private Ramp _gain = new(1);
    private bool _wasSilent = true;

    public float[] Block { get; } = new float[2 * Mixer.BlockFrames];

    /// <summary>The gain that it is going to.</summary>
    public float Gain { get; set; } = 1;

    /// <summary>The greatest sample that left it in the last block.</summary>
    public float Peak { get; private set; }

    public static float PeakOf(ReadOnlySpan<float> samples)
    {
        float peak = 0;
        foreach (float sample in samples)
            peak = Math.Abs(sample) > peak ? Math.Abs(sample) : peak;
        return peak;
    }

    /// <summary>Adds its block to another, and starts the next.</summary>
    public void DrainInto(Span<float> mix, ReadOnlySpan<(AudioEffect Effect, bool IsOn)> effects)
    {
        foreach (var (effect, isOn) in effects)
            effect.Run(Block, _dry, isOn && effect.Enabled, _wasSilent);

        // A volume that is set as a sound starts counts from its first sample.
        _gain = _wasSilent ? new(Gain) : _gain;
        float gain = (float)_gain.Value;
        float change = (float)_gain.MoveTowards(Gain);
        _wasSilent = !Block.AsSpan().ContainsAnyExcept(0);
        Peak = _wasSilent ? 0 : AddTo(mix, gain, change);
    }

    private float AddTo(Span<float> mix, float gain, float change)
    {
        float peak = 0;
        for (int i = 0; i < Block.Length; i++)
        {
            float sample = Block[i] * (gain + change * ((i >> 1) + 1));
            mix[i] += sample;
            peak = sample > peak ? sample : -sample > peak ? -sample : peak;
        }

        Array.Clear(Block);
        return peak;
    }
}
