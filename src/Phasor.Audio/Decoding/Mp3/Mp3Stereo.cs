using Phasor.Geometry;

namespace Phasor.Audio;

/// <summary>Turns joint stereo back into left and right: from their sum and difference, or from one channel and its position.</summary>
internal static class Mp3Stereo
{
    private const float HalfRoot = 0.70710678f;

    public static void Separate(Mp3Frame frame, Mp3Granule left, Mp3Granule right)
    {
        // Intensity stereo holds above the last line of the right channel, in each window by itself.
        int endedWindows = frame.HasIntensityStereo ? 0 : 7;
        var bands = right.Bands;
        for (int i = bands.Length - 1; i >= 0; i--)
        {
            var first = left.Spectrum.AsSpan(bands[i].Start, bands[i].Width);
            var second = right.Spectrum.AsSpan(bands[i].Start, bands[i].Width);
            int windows = 1 << bands[i].Window ?? 7;
            if (endedWindows != 7 && second.ContainsAnyExcept(0))
                endedWindows |= windows;

            // The highest band has no scale factor, and takes that of the one below.
            int step = bands[i].Window is null ? 1 : 3;
            int own = i + step < bands.Length ? i : i - step;
            if ((endedWindows & windows) == 0 && right.Factors[own] < right.NoIntensity[own])
                Pan(first, second, SharesAt(right.Factors[own], frame, right));
            else if (frame.HasMidSideStereo)
                AddAndSubtract(first, second);
        }
    }

    private static (float Left, float Right) SharesAt(int position, Mp3Frame frame, Mp3Granule right)
    {
        if (frame.IsVersion1)
        {
            var (sin, cos) = PortableMath.SinCos(position * MathF.PI / 12);
            return (sin / (sin + cos), cos / (sin + cos));
        }

        float quieter = Mp3Granule.QuarterPower(-right.IntensityStep * ((position + 1) / 2));
        return position % 2 == 1 ? (quieter, 1) : (1, quieter);
    }

    private static void Pan(Span<float> left, Span<float> right, (float Left, float Right) shares)
    {
        for (int i = 0; i < left.Length; i++)
        {
            right[i] = left[i] * shares.Right;
            left[i] *= shares.Left;
        }
    }

    private static void AddAndSubtract(Span<float> mid, Span<float> side)
    {
        for (int i = 0; i < mid.Length; i++)
        {
            float sum = mid[i] + side[i];
            side[i] = (mid[i] - side[i]) * HalfRoot;
            mid[i] = sum * HalfRoot;
        }
    }
}
