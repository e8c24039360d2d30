using System.Globalization;

namespace MapViewer;

/// <summary>Settles which map pixels are exported, and refuses too many before their memory is taken.</summary>
public static class ExportRegion
{
    private const int MostSide = 16_384, MostPixels = 8192 * 8192;

    // Beyond this a float no longer tells one pixel from the next.
    private const int Farthest = 1 << 24;

    public static PixelRect Parse(string text)
    {
        static long? ToNumber(string part) => long.TryParse(part, CultureInfo.InvariantCulture, out long number) ? number : null;

        return text.Split(',').Select(ToNumber).ToArray() is [{ } x, { } y, { } width, { } height]
            ? Checked(x, y, width, height, $"--region {text}", "")
            : throw new PhasorException($"--region takes four whole numbers, X,Y,W,H, not \"{text}\".");
    }

    public static PixelRect Around(Rectangle bounds, string mapName)
    {
        double left = Math.Floor(bounds.Left);
        double top = Math.Floor(bounds.Top);
        return Checked(
            left, top, Math.Ceiling(bounds.Right) - left, Math.Ceiling(bounds.Bottom) - top, mapName, " Choose a part with --region.");
    }

    private static PixelRect Checked(double x, double y, double width, double height, string subject, string advice)
    {
        string? fault = (width, height) switch
        {
            ( < 1, _) or (_, < 1) => "is empty: the width and the height must be 1 or more",
            _ when Math.Max(width, height) > MostSide || width * height > MostPixels =>
                $"is too large to export: the most is {MostSide} pixels a side and {MostPixels} in all",
            _ when Math.Max(Math.Abs(x), Math.Abs(y)) > Farthest => $"is too far out: X and Y must be within {Farthest} of 0",
            _ => null,
        };
        return fault is null ? new((int)x, (int)y, (int)width, (int)height) : throw new PhasorException($"{subject} {fault}.{advice}");
    }
}
