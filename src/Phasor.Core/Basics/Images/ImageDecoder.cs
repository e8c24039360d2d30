namespace Phasor;

/// <summary>Decodes image files. The libraries accept cut files and explain little, so they only see checked ones.</summary>
internal static class ImageDecoder
{
    private static readonly ImageFormat[] Formats =
    [
        new PngFormat(), new JpegFormat(), new GifFormat(), new WebpFormat(), new QoiFormat(), new AsepriteFormat(), new BmpFormat(),
        new TgaFormat(),
    ];

    /// <summary>Makes sure that a file begins as an image that is within the limits.</summary>
    public static (ImageFormat Format, int Width, int Height) ReadHeader(byte[] file, AssetLimits limits)
    {
        var format = FormatOf(file) ?? throw new InvalidDataException(FileKind.Of(file) == FileKind.Svg
            ? "It is an SVG drawing. On the desktop, add the package Phasor.Renderer.Canvas and use Load.Svg; or export it as PNG."
            : $"{FileKind.Describe(file)}. Images must be PNG, JPEG, WebP, GIF, QOI, BMP, TGA or Aseprite.");

        var (width, height) = format.ReadSize(file);
        if (width <= 0 || height <= 0)
            throw format.Damaged($"its header gives the size {width}x{height}");
        limits.CheckImageSize(width, height);
        return (format, (int)width, (int)height);
    }

    public static PixelBuffer Decode(byte[] file, AssetLimits limits)
    {
        var format = ReadHeader(file, limits).Format;
        format.CheckWhole(file);
        return format.Explained(() => format.Decode(file, limits));
    }

    /// <summary>Refuses an image that is too large by the start of its file, so that the rest need not be read.</summary>
    public static void CheckHeader(ReadOnlySpan<byte> start, AssetLimits limits)
    {
        (long Width, long Height) size;
        try
        {
            size = FormatOf(start)?.ReadSize(start) ?? default;
        }
        catch (InvalidDataException)
        {
            return; // The size lies further on, or Decode will say what is wrong.
        }

        limits.CheckImageSize(size.Width, size.Height);
    }

    private static ImageFormat? FormatOf(ReadOnlySpan<byte> file)
    {
        foreach (var format in Formats)
        {
            if (format.Matches(file))
                return format;
        }

        return null;
    }
}
