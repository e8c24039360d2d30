using System.Collections.Immutable;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Phasor.Geometry;

namespace Phasor.Audio;

/// <summary>
/// Turns one channel's spectra into samples: an inverse MDCT in each of 32 subbands, and then the polyphase filter bank. Both are
/// products with a matrix, four columns at a time, in an order that gives the same bits everywhere.
/// </summary>
internal sealed class Mp3Synthesis
{
    private const int Subbands = 32, Slots = 18, Taps = 16;

    // For each block type and line, its windowed share of 36 samples.
    private static readonly ImmutableArray<float> Mdct =
        [.. Enumerable.Range(0, 4 * 18 * 36).Select(i => MdctAt(i / 648, i / 36 % 18, i % 36))];

    private static readonly ImmutableArray<float> Cosines =
        [.. Enumerable.Range(0, 32 * 32).Select(i => (float)PortableMath.Cos(i % 32 * (i / 32 * 2 + 1) * Math.PI / 64))];

    private static readonly ImmutableArray<float> Window = [.. Enumerable.Range(0, 512).Select(WindowAt)];

    private readonly float[] _lines = new float[Mp3Granule.Lines];
    private readonly float[] _overlap = new float[Mp3Granule.Lines];
    private readonly float[] _subbands = new float[Mp3Granule.Lines];
    private readonly float[] _sums = new float[36];
    private readonly float[] _history = new float[Taps * 64];
    private int _newest;

    /// <summary>Writes 576 samples, each a stride after the last.</summary>
    public void Run(Mp3Granule granule, Span<float> output, int stride)
    {
        Arrange(granule);
        for (int subband = 0; subband < Subbands; subband++)
        {
            int type = granule.BlockType == Mp3Granule.ShortBlock && subband * Slots < granule.LongLines ? 0 : granule.BlockType;
            Multiply(_lines.AsSpan(subband * Slots, Slots), Mdct.AsSpan(type * 648, 648), _sums);
            var overlap = _overlap.AsSpan(subband * Slots, Slots);
            for (int slot = 0; slot < Slots; slot++)
            {
                // Every other subband lies upside down.
                float sample = _sums[slot] + overlap[slot];
                _subbands[slot * Subbands + subband] = (subband & slot & 1) == 0 ? sample : -sample;
            }

            _sums.AsSpan(Slots).CopyTo(overlap);
        }

        for (int slot = 0; slot < Slots; slot++)
            Filter(_subbands.AsSpan(slot * Subbands, Subbands), output[(slot * Subbands * stride)..], stride);
    }

    private static float MdctAt(int type, int line, int sample)
    {
        static double Rise(int at, int length) => PortableMath.Sin(Math.PI * (at + 0.5) / length);
        static double Basis(int at, int index, int length) =>
            PortableMath.Cos(Math.PI / (2 * length) * (2 * at + 1 + length / 2) * (2 * index + 1));

        if (type == Mp3Granule.ShortBlock)
        {
            int at = sample - 6 - 6 * (line % 3);
            return at is >= 0 and < 12 ? (float)(Rise(at, 12) * Basis(at, line / 3, 12)) : 0;
        }

        // The windows before and after short blocks are each other's mirror images.
        int place = type == 3 ? 35 - sample : sample;
        double window = type == 0 || place < 18 ? Rise(place, 36) : place < 24 ? 1 : place < 30 ? Rise(place - 18, 12) : 0;
        return (float)(window * Basis(sample, line, 36));
    }

    private static float WindowAt(int i) =>
        (i <= 256 ? Mp3Tables.HalfWindow[i] : Mp3Tables.HalfWindow[512 - i] * (i % 64 == 0 ? 1 : -1)) / 65536f;

    private static void Multiply(ReadOnlySpan<float> weights, ReadOnlySpan<float> matrix, Span<float> result)
    {
        result.Clear();
        var sums = MemoryMarshal.Cast<float, Vector128<float>>(result);
        var rows = MemoryMarshal.Cast<float, Vector128<float>>(matrix);
        for (int row = 0; row < weights.Length; row++)
        {
            if (weights[row] == 0)
                continue;

            var weight = Vector128.Create(weights[row]);
            for (int i = 0, at = row * sums.Length; i < sums.Length; i++, at++)
                sums[i] += rows[at] * weight;
        }
    }

    /// <summary>Puts short blocks' lines in the order of their frequencies, and undoes the aliasing between long ones' subbands.</summary>
    private void Arrange(Mp3Granule granule)
    {
        granule.Spectrum.CopyTo(_lines, 0);
        foreach (var band in granule.Bands)
        {
            for (int i = 0; band.Window is { } window && i < band.Width; i++)
                _lines[band.Start - window * band.Width + 3 * i + window] = granule.Spectrum[band.Start + i];
        }

        int longLines = granule.LongLines;
        for (int i = 0; i < 8; i++)
        {
            float coefficient = Mp3Tables.AliasCoefficients[i];
            float keep = 1 / MathF.Sqrt(1 + coefficient * coefficient);
            float cross = coefficient * keep;
            for (int border = Slots; border < longLines; border += Slots)
            {
                float below = _lines[border - 1 - i];
                float above = _lines[border + i];
                _lines[border - 1 - i] = below * keep - above * cross;
                _lines[border + i] = above * keep + below * cross;
            }
        }
    }

    private void Filter(ReadOnlySpan<float> subbands, Span<float> output, int stride)
    {
        var sums = _sums.AsSpan(0, Subbands);
        Multiply(subbands, Cosines.AsSpan(), sums);

        // The standard's 64 values are these 32 over again, as a cosine is symmetric.
        _newest = (_newest + Taps - 1) % Taps;
        var newest = _history.AsSpan(64 * _newest, 64);
        for (int i = 0; i < 16; i++)
        {
            newest[i] = sums[16 + i];
            newest[17 + i] = -sums[31 - i];
            newest[32 + i] = -sums[16 - i];
            newest[48 + i] = -sums[i];
        }

        var history = MemoryMarshal.Cast<float, Vector128<float>>(_history.AsSpan());
        var window = MemoryMarshal.Cast<float, Vector128<float>>(Window.AsSpan());
        var samples = MemoryMarshal.Cast<float, Vector128<float>>(sums);
        samples.Clear();
        for (int age = 0; age < Taps; age++)
        {
            int from = 16 * ((_newest + age) % Taps) + 8 * (age & 1);
            for (int i = 0; i < samples.Length; i++)
                samples[i] += history[from + i] * window[8 * age + i];
        }

        for (int i = 0; i < Subbands; i++)
            output[i * stride] = sums[i];
    }
}
