namespace Phasor.Audio;

/// <summary>Turns the mix down just before it would pass full scale, and slowly up again. A mix that fits is left as it is.</summary>
internal sealed class Limiter
{
    // The share of the way back that each block makes up: about 150 ms in all, too slow to distort a bass note.
    private const float Recovery = 0.018f;

    private float _gain = 1;

    public void Apply(Span<float> block, ReadOnlySpan<float> nextBlock)
    {
        float allowed = Allowed(block);
        float from = Math.Min(_gain, allowed);
        float recovered = from > 0.9999f ? 1 : from + (1 - from) * Recovery;
        _gain = Math.Min(recovered, Math.Min(allowed, Allowed(nextBlock)));
        if (from == 1 && _gain == 1)
            return;

        // The clamp only catches rounding.
        for (int i = 0; i < block.Length; i++)
            block[i] = Math.Clamp(block[i] * (from + (_gain - from) * (i / 2 + 1) / Mixer.BlockFrames), -1, 1);
    }

    private static float Allowed(ReadOnlySpan<float> block)
    {
        float peak = 1;
        foreach (float sample in block)
            peak = Math.Max(peak, Math.Abs(sample));
        return 1 / peak;
    }
}
