namespace Phasor.Platform;

/// <summary>Serves the loader on a host that has one thread and must never wait on it, as in a browser.</summary>
/// <remarks>Its tasks must end on that thread. The game sees the same assets in the same order as without it.</remarks>
public abstract class AssetFetcher
{
    /// <summary>Whether this frame has time left for reading assets.</summary>
    public abstract bool HasTime { get; }

    /// <summary>Starts to download a file. Its task fails with an <see cref="IOException"/> if the file cannot be had.</summary>
    /// <param name="file">The whole path under which a <c>FileSource</c> has found it.</param>
    /// <returns>Null if the file is at hand, and can be read as usual.</returns>
    public abstract Task<byte[]>? Download(string file);

    /// <summary>Decodes an image file away from the game's thread, to exactly the pixels that Phasor would give.</summary>
    /// <param name="file">Only its header has been checked.</param>
    /// <param name="width">What that says, which is within the game's limits.</param>
    /// <param name="height">Likewise.</param>
    /// <returns>Null to leave it to Phasor, as for a small or a damaged one.</returns>
    public abstract Task<PixelBuffer?> DecodeImage(byte[] file, int width, int height);
}
