using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.InteropServices.JavaScript;

namespace Phasor.Platform.Web;

/// <summary>Downloads the site's assets, and has large images decoded away from the page's thread.</summary>
internal sealed partial class PageFetcher : AssetFetcher
{
    // In milliseconds from the frame's start, which leaves the rest of a 60 Hz frame for the game.
    private const double ReadingTime = 8;

    // Up to this, decoding here takes less time than handing the image over.
    private const int MaxInlinePixels = 96 * 96;

    private long _frameStart;

    public override bool HasTime => Stopwatch.GetElapsedTime(_frameStart).TotalMilliseconds < ReadingTime;

    public void BeginFrame() => _frameStart = Stopwatch.GetTimestamp();

    public override Task<byte[]>? Download(string file) => Page.IsPublished(file) ? DownloadAsync(file) : null;

    public override async Task<PixelBuffer?> DecodeImage(byte[] file, int width, int height)
    {
        if ((long)width * height <= MaxInlinePixels)
            return null;

        using var decoded = await StartDecoding(file, width, height).ConfigureAwait(false);
        if (decoded is null)
            return null;

        var picture = new PixelBuffer(width, height);
        Copy(decoded, MemoryMarshal.AsBytes(picture.Pixels));
        return picture;
    }

    /// <summary>Runs in <c>site/host/image-worker.js</c>, in a second .NET. The page has checked the image's size.</summary>
    [JSExport]
    private static void DecodeInWorker(byte[] file, [JSMarshalAs<JSType.Function<JSType.Number, JSType.Number>>] Action<nint, int> take)
    {
        var limits = new AssetLimits { MaxImageSide = Texture.MaxSide, MaxImagePixels = Array.MaxLength / 4 };
        Hand(MemoryMarshal.AsBytes(PixelBuffer.Decode(file, limits).Pixels), take);
    }

    private static unsafe void Hand(ReadOnlySpan<byte> pixels, Action<nint, int> take)
    {
        fixed (byte* start = pixels)
            take((nint)start, pixels.Length);
    }

    /// <summary>Copies bytes that a script has boxed.</summary>
    public static byte[] BytesOf(JSObject box)
    {
        byte[] bytes = GC.AllocateUninitializedArray<byte>(box.GetPropertyAsInt32("length"));
        Copy(box, bytes);
        return bytes;
    }

    private static async Task<byte[]> DownloadAsync(string file)
    {
        using var downloaded = await Page.Download(file).ConfigureAwait(false);
        if (downloaded.GetPropertyAsString("error") is { } error)
            throw new IOException(error);

        return BytesOf(downloaded);
    }

    private static unsafe Task<JSObject?> StartDecoding(byte[] file, int width, int height)
    {
        fixed (byte* start = file)
            return Page.DecodeImage(start, file.Length, width, height);
    }

    private static unsafe void Copy(JSObject from, Span<byte> to)
    {
        fixed (byte* start = to)
            Page.CopyBytes(from, start, to.Length);
    }
}
