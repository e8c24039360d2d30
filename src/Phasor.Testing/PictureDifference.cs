namespace Phasor.Testing;

/// <summary>Where two pictures of one size differ by more than a tolerance.</summary>
internal sealed class PictureDifference
{
    private readonly PixelBuffer _expected, _actual;
    private readonly int _tolerance;

    public PictureDifference(PixelBuffer expected, PixelBuffer actual, int tolerance)
    {
        _expected = expected;
        _actual = actual;
        _tolerance = tolerance;
        int left = int.MaxValue;
        int top = int.MaxValue;
        int right = 0;
        int bottom = 0;
        for (int i = 0; i < expected.Pixels.Length; i++)
        {
            int distance = Distance(expected.Pixels[i], actual.Pixels[i]);
            if (distance <= tolerance)
                continue;

            var (y, x) = Math.DivRem(i, expected.Width);
            left = Math.Min(left, x);
            top = Math.Min(top, y);
            right = Math.Max(right, x + 1);
            bottom = y + 1;
            Count++;
            Worst = Math.Max(Worst, distance);
        }

        Area = Count == 0 ? default : new(left, top, right - left, bottom - top);
    }

    public int Count { get; }

    public int Worst { get; }

    public PixelRect Area { get; }

    /// <summary>The expected picture in pale grey, with the pixels that differ in red.</summary>
    public PixelBuffer Draw() => PixelBuffer.Generate(_expected.Width, _expected.Height, (x, y) =>
    {
        var pixel = _expected[x, y];
        byte grey = (byte)(255 - (765 - pixel.R - pixel.G - pixel.B) * pixel.A / (12 * 255));
        return Distance(pixel, _actual[x, y]) > _tolerance ? new Color(255, 0, 0) : new(grey, grey, grey);
    });

    // Image editors keep any colour under an alpha of 0, where it cannot be seen.
    private static int Distance(Color a, Color b) => a.A == 0 && b.A == 0
        ? 0
        : Math.Max(Math.Max(Math.Abs(a.R - b.R), Math.Abs(a.G - b.G)), Math.Max(Math.Abs(a.B - b.B), Math.Abs(a.A - b.A)));
}
