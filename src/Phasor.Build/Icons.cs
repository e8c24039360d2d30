using System.Buffers.Binary;
using System.Numerics;
using System.Text;

namespace Phasor.Build;

/// <summary>Makes each system's icon file from one image. Both kinds of file hold a PNG for each size.</summary>
internal static class Icons
{
    private const int WindowSide = 128;

    private static readonly int[] WindowsSides = [16, 24, 32, 48, 64, 256];
    private static readonly (string Type, int Side)[] MacTypes = [("ic11", 32), ("ic12", 64), ("ic07", 128), ("ic08", 256), ("ic09", 512)];

    /// <summary>Writes <c>icon.png</c> for the window, <c>icon.ico</c> and <c>icon.icns</c>.</summary>
    public static void Write(string source, string folder)
    {
        var image = Read(source);
        Directory.CreateDirectory(folder);
        File.WriteAllBytes(Path.Combine(folder, "icon.png"), Fit(image, WindowSide).EncodePng());
        File.WriteAllBytes(Path.Combine(folder, "icon.icns"), ToIcns(image));
        File.WriteAllBytes(Path.Combine(folder, "icon.ico"), ToIco(image));
    }

    private static PixelBuffer Read(string source)
    {
        try
        {
            return PixelBuffer.Decode(File.ReadAllBytes(source));
        }
        catch (InvalidDataException e)
        {
            throw new InvalidDataException($"PhasorIcon \"{source}\" must be an image such as a PNG. {e.Message}", e);
        }
    }

    // Each new pixel is the mean of the area that it covers, which also keeps the squares of small pixel art.
    private static PixelBuffer Fit(PixelBuffer image, int side)
    {
        float step = Math.Max(image.Width, image.Height) / (float)side;
        var corner = (new Vector2(image.Width, image.Height) - new Vector2(side * step)) / 2;
        return PixelBuffer.Generate(side, side, (x, y) => MeanOf(image, corner + new Vector2(x, y) * step, step));
    }

    private static Color MeanOf(PixelBuffer image, Vector2 corner, float side)
    {
        static float Overlap(int pixel, float start, float length) => Math.Min(pixel + 1, start + length) - Math.Max(pixel, start);

        var sum = Vector4.Zero;
        for (int y = Math.Max(0, (int)corner.Y); y < Math.Min(image.Height, corner.Y + side); y++)
        {
            for (int x = Math.Max(0, (int)corner.X); x < Math.Min(image.Width, corner.X + side); x++)
            {
                var color = image[x, y];
                sum += new Vector4(color.R, color.G, color.B, 1) * (color.A * Overlap(x, corner.X, side) * Overlap(y, corner.Y, side));
            }
        }

        var mean = Vector4.Round(new(sum.AsVector3() / Math.Max(sum.W, 1e-9f), sum.W / (side * side)));
        return new((byte)mean.X, (byte)mean.Y, (byte)mean.Z, (byte)mean.W);
    }

    private static byte[] ToIco(PixelBuffer image)
    {
        const int HeaderBytes = 6, EntryBytes = 16;

        byte[][] pictures = Array.ConvertAll(WindowsSides, side => Fit(image, side).EncodePng());
        using var file = new MemoryStream();
        using var writer = new BinaryWriter(file);
        writer.Write([0, 0, 1, 0, (byte)pictures.Length, 0]);
        int offset = HeaderBytes + EntryBytes * pictures.Length;
        foreach (var (side, picture) in WindowsSides.Zip(pictures))
        {
            // 256 is written as 0. There is no palette, one plane, and 32 bits to a pixel.
            writer.Write([(byte)side, (byte)side, 0, 0, 1, 0, 32, 0]);
            writer.Write(picture.Length);
            writer.Write(offset);
            offset += picture.Length;
        }

        Array.ForEach(pictures, writer.Write);
        return file.ToArray();
    }

    private static byte[] ToIcns(PixelBuffer image) =>
        Chunk("icns", [.. MacTypes.SelectMany(entry => Chunk(entry.Type, Fit(image, entry.Side).EncodePng()))]);

    private static byte[] Chunk(string type, byte[] contents)
    {
        byte[] chunk = [.. Encoding.ASCII.GetBytes(type), 0, 0, 0, 0, .. contents];
        BinaryPrimitives.WriteInt32BigEndian(chunk.AsSpan(4), chunk.Length);
        return chunk;
    }
}
