using Phasor.Geometry;

namespace Phasor;

/// <summary>Blurs rows of coverage in place.</summary>
internal static class CoverageBlur
{
    /// <summary>Three runs of a box each way, which is close to a Gaussian blur of about that deviation.</summary>
    public static void Apply(Span<byte> pixels, int width, float radius)
    {
        int height = pixels.Length / width;
        for (int run = 0; run < 3; run++)
        {
            for (int row = 0; row < height; row++)
                Average(pixels[(row * width)..], width, 1, radius);
            for (int column = 0; column < width; column++)
                Average(pixels[column..], height, width, radius);
        }
    }

    private static void Average(Span<byte> pixels, int count, int stride, float radius)
    {
        using var borrowed = new PooledArray<int>(count + 1);
        var totals = borrowed.Span;
        totals[0] = 0;
        for (int i = 0; i < count; i++)
            totals[i + 1] = totals[i] + pixels[i * stride];

        // The box's width need not be whole: its outermost pixels count in part.
        int whole = (int)radius;
        for (int i = 0; i < count; i++)
        {
            int inner = totals[Math.Min(i + whole + 1, count)] - totals[Math.Max(i - whole, 0)];
            int outer = totals[Math.Min(i + whole + 2, count)] - totals[Math.Max(i - whole - 1, 0)];
            pixels[i * stride] = (byte)(PortableMath.Lerp(inner, outer, radius - whole) / (2 * radius + 1) + 0.5f);
        }
    }
}
