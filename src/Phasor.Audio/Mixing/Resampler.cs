using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Phasor.Geometry;

namespace Phasor.Audio;

/// <summary>Reads between samples through a windowed sinc, widened for a sound that is sped up so that it does not alias.</summary>
internal sealed class Resampler
{
    /// <summary>The most frames to either side of a position that count towards its value.</summary>
    public const int Radius = 48;

    private const int Phases = 64;
    private const int MinTaps = 24;

    private readonly Kernel[] _kernels = [new(1), new(1.5), new(2), new(3), new(2.0 * Radius / MinTaps)];

    /// <param name="source">One channel, with <see cref="Radius"/> frames to spare at both ends.</param>
    /// <param name="position">Where in it the first value lies.</param>
    /// <param name="step">From the first value to the second.</param>
    /// <param name="stepChange">What each step adds to the next, so that a change of pitch glides.</param>
    /// <param name="values">What to fill.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(ReadOnlySpan<float> source, double position, double step, double stepChange, Span<float> values)
    {
        if (step == 1 && stepChange == 0 && double.IsInteger(position))
        {
            source.Slice((int)position, values.Length).CopyTo(values);
            return;
        }

        // A little over a kernel's stretch folds back only what is above hearing.
        int choice = 0;
        while (choice < _kernels.Length - 1 && step > _kernels[choice].Stretch * 1.1)
            choice++;

        int taps = _kernels[choice].Taps;
        float[] weights = _kernels[choice].Weights;
        for (int i = 0; i < values.Length; i++, position += step, step += stepChange)
        {
            int whole = (int)position;
            double phase = (position - whole) * Phases;
            var near = Vectors(source.Slice(whole - taps / 2 + 1, taps));
            var before = Vectors(weights.AsSpan((int)phase * taps, taps));
            var after = Vectors(weights.AsSpan(((int)phase + 1) * taps, taps));
            Vector128<float> early = default;
            Vector128<float> late = default;
            for (int tap = 0; tap < near.Length; tap++)
            {
                early += near[tap] * before[tap];
                late += near[tap] * after[tap];
            }

            // Added by hand, as the order of Vector128.Sum is the processor's choice.
            var sums = early + (late - early) * (float)(phase - (int)phase);
            values[i] = (sums[0] + sums[1]) + (sums[2] + sums[3]);
        }
    }

    private static ReadOnlySpan<Vector128<float>> Vectors(ReadOnlySpan<float> values) =>
        MemoryMarshal.Cast<float, Vector128<float>>(values);

    /// <summary>A row of weights for each of the positions from one sample to the next.</summary>
    private sealed class Kernel
    {
        public Kernel(double stretch)
        {
            Stretch = stretch;
            Taps = (int)(MinTaps * stretch);
            Weights = new float[(Phases + 1) * Taps];
            for (int phase = 0; phase <= Phases; phase++)
            {
                var row = Weights.AsSpan(phase * Taps, Taps);
                float sum = 0;
                for (int tap = 0; tap < Taps; tap++)
                {
                    double distance = tap - Taps / 2 + 1 - (double)phase / Phases;
                    double x = distance / stretch;
                    double angle = Math.Tau * distance / Taps;
                    double blackman = 0.42 + 0.5 * PortableMath.Cos(angle) + 0.08 * PortableMath.Cos(2 * angle);
                    double sinc = x == 0 ? 1 : PortableMath.Sin(Math.PI * x) / (Math.PI * x);
                    row[tap] = (float)(blackman * sinc);
                    sum += row[tap];
                }

                foreach (ref float weight in row)
                    weight /= sum;
            }
        }

        public double Stretch { get; }

        public int Taps { get; }

        public float[] Weights { get; }
    }
}
