using System.Globalization;

namespace Phasor;

/// <summary>Lays the equal frames of an animation out on as few pages as hold them.</summary>
internal static class FrameSheets
{
    // Every driver that runs OpenGL 3.3 in practice takes this.
    private const int PageSide = 2048;

    /// <summary>Yields null after each step, and then the texture.</summary>
    public static IEnumerable<Texture?> Pack(AssetFile file, int count, IEnumerable<(PixelBuffer Picture, FrameLayout Layout)> frames)
    {
        Texture? first = null;
        PixelBuffer? page = null;
        List<(PixelRect Region, FrameLayout Layout)> placed = [];
        foreach (var (picture, layout) in frames)
        {
            page ??= PageFor(count - (first?.Frames.Count ?? 0), picture, file.Limits);
            var (row, column) = Math.DivRem(placed.Count, page.Width / picture.Width);
            var region = new PixelRect(column * picture.Width, row * picture.Height, picture.Width, picture.Height);
            for (int y = 0; y < region.Height; y++)
                picture.Pixels.Slice(y * region.Width, region.Width).CopyTo(page.Pixels[((region.Y + y) * page.Width + region.X)..]);
            placed.Add((region, layout));
            yield return null;
            if (placed.Count + (first?.Frames.Count ?? 0) < count && (region.Right < page.Width || region.Bottom < page.Height))
                continue;

            foreach (var made in Texture.AdoptInSteps(file.Key, page, first))
            {
                first ??= made;
                for (int i = 0; made is not null && i < placed.Count; i++)
                    made.AddFrame(made.Frames.Count.ToString(CultureInfo.InvariantCulture), placed[i].Region, placed[i].Layout);
                yield return null;
            }

            page = null;
            placed.Clear();
        }

        yield return first;
    }

    private static PixelBuffer PageFor(int count, PixelBuffer frame, AssetLimits limits)
    {
        if ((long)count * frame.Pixels.Length > limits.MaxImagePixels)
        {
            throw new InvalidDataException(LimitChecks.Explain(
                $"It has {count} frames of {frame.Width}x{frame.Height}", $"{limits.MaxImagePixels} pixels in all",
                nameof(limits.MaxImagePixels)));
        }

        int columns = Math.Clamp(PageSide / frame.Width, 1, (int)Math.Ceiling(Math.Sqrt(count)));
        int rows = Math.Clamp(PageSide / frame.Height, 1, (count + columns - 1) / columns);
        return new(columns * frame.Width, rows * frame.Height);
    }
}
