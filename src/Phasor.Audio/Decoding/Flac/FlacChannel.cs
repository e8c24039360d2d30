namespace Phasor.Audio;

/// <summary>Reads one channel of a FLAC block: a prediction from the samples before, and Rice codes for what that gets wrong.</summary>
internal static class FlacChannel
{
    public static void Read(ref BitReader bits, int depth, Span<long> samples)
    {
        int kind = bits.Read(7);
        int wasted = bits.ReadFlag() ? bits.ReadUnary() + 1 : 0;
        int order = kind switch
        {
            0 => 1,
            1 => samples.Length,
            >= 8 and <= 12 => kind - 8,
            >= 32 and < 64 => kind - 31,
            _ => int.MaxValue,
        };
        if (order > samples.Length || wasted >= depth)
            throw new InvalidDataException("A block is of no kind that FLAC has.");

        for (int i = 0; i < order; i++)
            samples[i] = bits.ReadSigned(depth - wasted);
        if (kind == 0)
            samples.Fill(samples[0]);
        else if (kind > 1)
            Predict(ref bits, order, isFixed: kind < 32, samples);
        for (int i = 0; i < samples.Length && wasted > 0; i++)
            samples[i] <<= wasted;
        if (bits.IsPastEnd)
            throw new InvalidDataException("A block has less data than it says.");
    }

    private static void Predict(ref BitReader bits, int order, bool isFixed, Span<long> samples)
    {
        ReadOnlySpan<sbyte> fixedWeights = [1, 2, -1, 3, -3, 1, 4, -6, 4, -1];
        int precision = isFixed ? 0 : bits.Read(4) + 1;
        int shift = isFixed ? 0 : bits.Read(5);
        var weights = (stackalloc long[32])[..order];
        for (int i = 0; i < order; i++)
            weights[i] = isFixed ? fixedWeights[order * (order - 1) / 2 + i] : bits.ReadSigned(precision);

        ReadErrors(ref bits, order, samples);
        for (int at = order; at < samples.Length; at++)
        {
            long sum = 0;
            for (int i = 0; i < weights.Length; i++)
                sum += weights[i] * samples[at - 1 - i];
            samples[at] += sum >> shift;
        }
    }

    private static void ReadErrors(ref BitReader bits, int at, Span<long> samples)
    {
        int parameterBits = 4 + bits.Read(2);
        int parts = 1 << bits.Read(4);
        for (int part = 1; part <= parts; part++)
        {
            int parameter = bits.Read(parameterBits);
            int? plainBits = parameter == (1 << parameterBits) - 1 ? bits.Read(5) : null;
            for (int end = samples.Length / parts * part; at < end; at++)
            {
                if (plainBits is { } width)
                {
                    samples[at] = bits.ReadSigned(width);
                    continue;
                }

                long folded = (long)bits.ReadUnary() << parameter | (uint)bits.Read(parameter);
                samples[at] = folded >> 1 ^ -(folded & 1);
            }
        }
    }
}
