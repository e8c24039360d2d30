using System.Runtime.InteropServices;

namespace Phasor;

/// <summary>A picture in memory, with straight alpha: a decoded file, a snapshot, or pixels made in code.</summary>
public sealed class PixelBuffer
{
    /// <summary>The most pixels that a side can have.</summary>
    internal const int MaxSide = ushort.MaxValue;

    private readonly byte[] _bytes;

    /// <summary>Makes a picture of one colour, by default transparent.</summary>
    public PixelBuffer(int width, int height, Color fill = default)
    {
        Width = Guard.InRange(width, 1, MaxSide, nameof(width));
        Height = Guard.InRange(height, 1, Math.Min(MaxSide, Array.MaxLength / 4 / width), nameof(height));
        _bytes = new byte[width * height * 4];
        if (fill != default)
            Pixels.Fill(fill);
    }

    internal PixelBuffer(int width, int height, byte[] rgba)
    {
        Width = width;
        Height = height;
        _bytes = rgba;
    }

    /// <summary>The picture's width, in pixels.</summary>
    public int Width { get; }

    /// <summary>The picture's height, in pixels.</summary>
    public int Height { get; }

    /// <summary>Every pixel, row by row from the top.</summary>
    public Span<Color> Pixels => MemoryMarshal.Cast<byte, Color>(_bytes.AsSpan());

    /// <summary>The pixel in column <paramref name="x"/> and row <paramref name="y"/>.</summary>
    public Color this[int x, int y]
    {
        get => Pixels[IndexOf(x, y)];
        set => Pixels[IndexOf(x, y)] = value;
    }

    /// <summary>Makes a picture by asking for the colour at each column and row.</summary>
    public static PixelBuffer Generate(int width, int height, Func<int, int, Color> colorAt)
    {
        var picture = new PixelBuffer(width, height);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
                picture[x, y] = colorAt(x, y);
        }

        return picture;
    }

    /// <summary>Reads a PNG, JPEG, WebP, GIF, QOI, BMP, TGA or Aseprite file. Of an animation it gives the first frame.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged, of another format, or above the limits.</exception>
    public static PixelBuffer Decode(byte[] file, AssetLimits? limits = null) => ImageDecoder.Decode(file, limits ?? new());

    /// <summary>The picture as the bytes of a PNG file.</summary>
    public byte[] EncodePng()
    {
        using var stream = new MemoryStream();
        new StbImageWriteSharp.ImageWriter().WritePng(_bytes, Width, Height, StbImageWriteSharp.ColorComponents.RedGreenBlueAlpha, stream);
        return stream.ToArray();
    }

    /// <summary>The picture as the bytes of a JPEG file, whose quality is from 1 to 100. What is translucent lies on black.</summary>
    public byte[] EncodeJpeg(int quality = 90)
    {
        var solid = Clone();
        var stream = new MemoryStream();
        foreach (ref var pixel in solid.Pixels)
            pixel = pixel.Premultiplied();
        new StbImageWriteSharp.ImageWriter().WriteJpg(
            solid._bytes, Width, Height, StbImageWriteSharp.ColorComponents.RedGreenBlueAlpha, stream,
            Guard.InRange(quality, 1, 100, nameof(quality)));
        return stream.ToArray();
    }

    /// <summary>Writes the picture as a PNG file, and makes its folder if need be.</summary>
    public void SavePng(string path) => LocalFiles.WriteAllBytes(path, EncodePng());

    internal PixelBuffer Clone() => new(Width, Height, [.. _bytes]);

    private int IndexOf(int x, int y) => Guard.InRange(y, 0, Height - 1, nameof(y)) * Width + Guard.InRange(x, 0, Width - 1, nameof(x));
}
