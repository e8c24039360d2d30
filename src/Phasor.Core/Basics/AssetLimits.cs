namespace Phasor;

/// <summary>The sizes above which a file is refused, before any memory is taken for its contents.</summary>
public sealed record AssetLimits
{
    /// <summary>The most bytes in one asset's file, or in a recording that is played. Defaults to 512 MiB.</summary>
    public int MaxFileBytes { get; init => field = Guard.InRange(value, 1, Array.MaxLength); } = 512 << 20;

    /// <summary>The most pixels along one side of an image. Defaults to 16,384.</summary>
    public int MaxImageSide { get; init => field = Guard.InRange(value, 1, PixelBuffer.MaxSide); } = 16384;

    /// <summary>The most pixels in one image. Defaults to those of 8192 by 8192, which take 256 MiB.</summary>
    public int MaxImagePixels { get; init => field = Guard.InRange(value, 1, Array.MaxLength / 4); } = 8192 * 8192;

    /// <summary>The most cells in all the layers of a tilemap, or of a world of them. Defaults to 67 million, which take 256 MiB.</summary>
    public int MaxMapCells { get; init => field = Guard.Positive(value); } = 1 << 26;

    /// <summary>The most tiles that the sheets of a tilemap, or of a world of them, are cut into. Defaults to 524,288.</summary>
    public int MaxMapTiles { get; init => field = Guard.Positive(value); } = 1 << 19;

    /// <summary>
    /// The most elements in one file of a map, an atlas, a bitmap font, a model, a string table or an audio sprite: XML elements,
    /// attributes and texts, JSON values, a sheet's cells, a PO file's lines, or a model's vertices. Defaults to 1.5 million.
    /// </summary>
    public int MaxElements { get; init => field = Guard.Positive(value); } = 1_500_000;

    /// <summary>The most levels of a map's XML elements, or of JSON objects and arrays. Defaults to 200, and can be up to 1000.</summary>
    public int MaxNesting { get; init => field = Guard.InRange(value, 1, 1000); } = 200;

    /// <summary>The most bytes in a sound that is decoded whole, at 4 a sample. Defaults to 64 MiB: 3 minutes of CD stereo.</summary>
    public int MaxSoundBytes { get; init => field = Guard.Positive(value); } = 64 << 20;

    /// <summary>The most bytes that a WOFF or WOFF2 font unpacks to. Defaults to 64 MiB.</summary>
    public int MaxFontBytes { get; init => field = Guard.InRange(value, 1, Array.MaxLength); } = 64 << 20;

    /// <summary>The most bytes in a file that is dropped on the window. Defaults to 64 MiB.</summary>
    public int MaxDroppedBytes { get; init => field = Guard.InRange(value, 1, Array.MaxLength); } = 64 << 20;

    /// <summary>The most input events in one frame of a recording that is played. Defaults to 65,536.</summary>
    public int MaxRecordedEvents { get; init => field = Guard.Positive(value); } = 1 << 16;

    /// <summary>For a reader of your own: refuses an image that is too large, with the setting to raise.</summary>
    /// <exception cref="InvalidDataException">It is too large.</exception>
    public void CheckImageSize(long width, long height)
    {
        if (width > MaxImageSide || height > MaxImageSide)
            throw Exceeded($"The image is {width}x{height}", $"{MaxImageSide} pixels a side", nameof(MaxImageSide));
        if (width * height > MaxImagePixels)
            throw Exceeded($"The image is {width}x{height}", $"{MaxImagePixels} pixels in all", nameof(MaxImagePixels));
    }

    /// <summary>For a source of your own: refuses a file that is too large, with the setting to raise.</summary>
    /// <exception cref="InvalidDataException">It is too large.</exception>
    public void CheckFileSize(long bytes)
    {
        if (bytes > MaxFileBytes)
            throw Exceeded("The file is too large", $"{MaxFileBytes} bytes", nameof(MaxFileBytes));
    }

    internal void CheckFontSize(long bytes)
    {
        if (bytes > MaxFontBytes)
            throw Exceeded($"Unpacked, the font would take at least {bytes} bytes", $"{MaxFontBytes}", nameof(MaxFontBytes));
    }

    private static InvalidDataException Exceeded(string what, string limit, string setting) =>
        new(LimitChecks.Explain(what, limit, setting));
}
