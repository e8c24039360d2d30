using Phasor.Geometry;

namespace Phasor.Audio;

/// <summary>Adds the reverberation of a room, a hall or a cave.</summary>
public sealed class ReverbEffect : AudioEffect
{
    private const int LineCount = 8;

    private readonly AudioParameter _wet = new(0.35f), _damping = new(0.4f), _decay = new(1500);
    private readonly float[][] _lines = Array.ConvertAll(Lengths.ToArray(), length => new float[length]);
    private readonly int[] _heads = new int[Lengths.Length];
    private readonly float[] _dulled = new float[LineCount], _gains = new float[LineCount];
    private float _decayOfGains;

    /// <summary>The milliseconds in which low notes fade by 60 dB, from 100 to 20,000. Defaults to 1,500.</summary>
    public float Decay { get => _decay.Value; set => _decay.Value = Guard.InRange(value, 100, 20_000); }

    /// <summary>How much sooner high notes fade, from 0 for bare stone to 1 for a padded room. Defaults to 0.4.</summary>
    public float Damping { get => _damping.Value; set => _damping.Value = Guard.InRange(value, 0, 1); }

    /// <summary>The volume of the reverb relative to the dry sound, from 0 to 1. Defaults to 0.35.</summary>
    public float Wet { get => _wet.Value; set => _wet.Value = Guard.InRange(value, 0, 1); }

    // In frames: the lines, and then the diffusers. They are primes, so that no two's echoes keep falling together.
    private static ReadOnlySpan<int> Lengths => [1063, 1277, 1499, 1741, 2011, 2309, 2657, 3001, 149, 211, 353, 491];

    /// <inheritdoc/>
    protected override void Reset()
    {
        Array.Clear(_dulled);
        foreach (float[] line in _lines)
            Array.Clear(line);
    }

    /// <summary>A feedback delay network: eight lines feed each other through a Hadamard matrix, which keeps their energy.</summary>
    protected override void Process(Span<float> samples)
    {
        Span<float> taps = stackalloc float[LineCount];
        for (int i = 0; i < samples.Length; i += 2)
        {
            float decay = _decay.Next();
            if (decay != _decayOfGains && i % 32 == 0)
                SetGains(decay);

            float keep = 1 - 0.85f * _damping.Next();
            float input = (samples[i] + samples[i + 1]) / 2;
            for (int diffuser = LineCount; diffuser < _lines.Length; diffuser++)
                input = Diffuse(diffuser, input);
            for (int line = 0; line < LineCount; line++)
            {
                _dulled[line] = Flushed(_dulled[line] + (_lines[line][_heads[line]] - _dulled[line]) * keep);
                taps[line] = _dulled[line] * _gains[line];
            }

            Mingle(taps);
            float wet = _wet.Next();
            samples[i] += taps[3] * wet;
            samples[i + 1] += taps[5] * wet;
            for (int line = 0; line < LineCount; line++)
                Write(line, taps[line] + (line % 3 == 0 ? -0.5f : 0.5f) * input);
        }
    }

    private static void Mingle(Span<float> taps)
    {
        for (int span = 1; span < LineCount; span *= 2)
        {
            for (int i = 0; i < LineCount; i += ((i + 1) & span) == 0 ? 1 : span + 1)
            {
                float other = taps[i + span];
                taps[i + span] = taps[i] - other;
                taps[i] += other;
            }
        }
    }

    // They include the matrix's own scale.
    private void SetGains(float decay)
    {
        _decayOfGains = decay;
        for (int line = 0; line < LineCount; line++)
            _gains[line] = PortableMath.Pow(0.001f, 1000f * Lengths[line] / (Mixer.Rate * decay)) / MathF.Sqrt(LineCount);
    }

    // An all-pass filter, which smears a click into many without colouring it.
    private float Diffuse(int line, float input)
    {
        float delayed = _lines[line][_heads[line]];
        float stored = Flushed(input + 0.6f * delayed);
        Write(line, stored);
        return delayed - 0.6f * stored;
    }

    private void Write(int line, float value)
    {
        _lines[line][_heads[line]] = value;
        _heads[line] = _heads[line] + 1 == _lines[line].Length ? 0 : _heads[line] + 1;
    }
}
