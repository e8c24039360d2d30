using StbImageSharp;

namespace Phasor;

/// <summary>Decodes image files. The decoder accepts cut files and explains little, so it only sees checked ones.</summary>
internal static class ImageDecoder
{
    private static readonly ImageFormat[] Formats = [new PngFormat(), new JpegFormat(), new GifFormat(), new BmpFormat(), new TgaFormat()];

    /// <summary>Makes sure that a file begins as an image that is within the limits.</summary>
    public static (ImageFormat Format, int Width, int Height) ReadHeader(byte[] file, AssetLimits limits)
    {
        var format = FormatOf(file)
            ?? throw new InvalidDataException($"{Identify(file)}. Images must be PNG, JPEG, BMP, TGA or GIF.");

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

        try
        {
            var image = ImageResult.FromMemory(format.ForDecoder(file), ColorComponents.RedGreenBlueAlpha);
            return new PixelBuffer(image.Width, image.Height, image.Data);
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException or IndexOutOfRangeException or OverflowException)
        {
            throw new InvalidDataException($"The {format.Name} file is damaged, or uses a rare variant of the format. Save it again.", e);
        }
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

    private static string Identify(ReadOnlySpan<byte> file)
    {
        var start = file[..Math.Min(file.Length, 256)];
        return start switch
        {
            [] => "The file is empty",
            _ when start.StartsWith("RIFF"u8) && start.IndexOf("WEBP"u8) == 8 => "It is a WebP file",
            _ when start.IndexOf("ftyp"u8) == 4 => "It is an AVIF, HEIF or video file",
            _ when start.StartsWith("II*\0"u8) || start.StartsWith("MM\0*"u8) => "It is a TIFF file",
            _ when start.StartsWith("8BPS"u8) => "It is a Photoshop file",
            _ when start.IndexOf("<svg"u8) >= 0 => "It is an SVG file",
            _ when start.IndexOf("git-lfs"u8) >= 0 => "It is a Git LFS pointer, which `git lfs pull` replaces with the image",
            _ => "Its format is not known",
        };
    }
}
