using System.Collections.Concurrent;

namespace Phasor;

/// <summary>
/// Decoded images, for games that start again and again to share, as in a bug hunt or a rewind. They are found by their files' bytes, so
/// an edited file is decoded afresh. It holds up to 256 MiB, and may be used on any threads.
/// </summary>
public sealed class ImageCache
{
    private const long MostBytes = 256 << 20;

    private readonly ConcurrentDictionary<Source, PixelBuffer> _images = [];
    private long _bytes;

    internal PixelBuffer Decode(byte[] file, AssetLimits limits)
    {
        if (_images.TryGetValue(new(file, limits), out var known))
            return CopyOf(known);

        var image = PixelBuffer.Decode(file, limits);
        if (Interlocked.Add(ref _bytes, file.Length + 4L * image.Pixels.Length) <= MostBytes)
            _images.TryAdd(new([.. file], limits), CopyOf(image));
        return image;
    }

    // A reader may change the pixels that it is given.
    private static PixelBuffer CopyOf(PixelBuffer image)
    {
        var copy = new PixelBuffer(image.Width, image.Height);
        image.Pixels.CopyTo(copy.Pixels);
        return copy;
    }

    private sealed record Source(byte[] File, AssetLimits Limits)
    {
        public bool Equals(Source? other) => other is not null && Limits == other.Limits && File.AsSpan().SequenceEqual(other.File);

        public override int GetHashCode() => File.Length;
    }
}
