using System.Diagnostics.CodeAnalysis;
using Phasor.Platform;

namespace Phasor;

/// <summary>A file that an <see cref="AssetReader{T}"/> is asked to read.</summary>
public sealed class AssetFile
{
    private readonly AssetSource _source;
    private readonly FileDependencies _trail;
    private readonly ResumableRead? _resumable;
    private readonly CancellationToken _abort;

    internal AssetFile(
        string key, string path, AssetSource source, AssetLimits limits, FileDependencies trail, ResumableRead? resumable,
        CancellationToken abort = default)
    {
        _abort = abort;
        Key = key;
        Path = path;
        Limits = limits;
        _source = source;
        _trail = trail;
        _resumable = resumable;
    }

    /// <summary>The key that the asset will be stored under.</summary>
    public string Key { get; }

    /// <summary>The file's path in its source, with forward slashes.</summary>
    public string Path { get; }

    /// <summary>The sizes that a reader should refuse to go above.</summary>
    public AssetLimits Limits { get; }

    internal ImageCache? Images { get; init; }

    /// <summary>Another file that this one names, such as an atlas's image. The path is relative to this file.</summary>
    public AssetFile Sibling(string path) => Other(AssetPaths.Join(Path[..(Path.LastIndexOf('/') + 1)], path));

    /// <summary>Another file of the same source, by its whole path.</summary>
    public AssetFile Other(string path) => new(Key, path, _source, Limits, _trail, _resumable, _abort) { Images = Images };

    /// <summary>The names of the files in the folder that this one is in, where its source can list them.</summary>
    public IEnumerable<string> ListSiblings() => _source.ListSiblings(Path);

    /// <summary>Reads the whole file.</summary>
    public byte[] ReadBytes() => _resumable?.TakeBytes(this) ?? Read(isImage: false);

    /// <summary>Reads the file as UTF-8, or as its byte order mark says. The mark is dropped and line ends are kept.</summary>
    public string ReadText() => TextDecoder.Decode(ReadBytes(), Path);

    /// <summary>Decodes the file as an image, within <see cref="Limits"/>.</summary>
    public PixelBuffer ReadImage() => _resumable?.TakeImage(this)
        ?? Images?.Decode(Read(isImage: true), Limits)
        ?? PixelBuffer.Decode(Read(isImage: true), Limits);

    /// <summary>
    /// Says that the file will be read. In a browser, files that are named this way download together, and not one after the other.
    /// Elsewhere it does nothing, and a file that is missing is no error here.
    /// </summary>
    /// <param name="isImage">Whether it will be read with <see cref="ReadImage"/>.</param>
    public void Prefetch(bool isImage = false) => _resumable?.Prefetch(this, isImage);

    /// <summary>Does long work on the file in steps, which a browser spreads over frames so that the page does not freeze.</summary>
    /// <param name="work">An iterator that yields null after each step of a few milliseconds, and the result at the end.</param>
    /// <returns>The result. A reader that is run again gets the same object, so it must not change it.</returns>
    public T ReadInSteps<T>(Func<AssetFile, IEnumerable<T?>> work) where T : class
    {
        ArgumentNullException.ThrowIfNull(work);
        if (_resumable is not null)
            return _resumable.RunSteps(this, work);

        using var steps = work(this).GetEnumerator();
        while (true)
        {
            if (TakeStep(steps) is { } result)
                return result;
        }
    }

    /// <summary>
    /// Reads files in a step of <see cref="ReadInSteps"/>. A plain read of a file that has not come would make the steps start again.
    /// </summary>
    /// <param name="read">Reads this file or others, and does nothing else, since it may be cut short.</param>
    /// <param name="result">What that gave.</param>
    /// <returns>False, only in a browser, if a file has yet to come. Yield null then, and try again.</returns>
    public bool TryRead<T>(Func<T> read, [NotNullWhen(true)] out T? result) where T : class
    {
        ArgumentNullException.ThrowIfNull(read);
        if (_resumable is not null)
            return _resumable.TryRead(read, out result);

        result = read();
        return true;
    }

    /// <summary>
    /// Decodes an image that this file names, and names it in any error. Tools often write the path of the machine that they ran on, so
    /// an image that is not there is also looked for beside this file.
    /// </summary>
    public PixelBuffer ReadSiblingImage(string path)
    {
        var named = Sibling(path);
        var beside = Sibling(path[(path.LastIndexOfAny(['/', '\\']) + 1)..]);
        try
        {
            return named.ReadNamedImage();
        }
        catch (FileNotFoundException missing) when (beside.Path != named.Path)
        {
            try
            {
                return beside.ReadNamedImage();
            }
            catch (FileNotFoundException)
            {
                throw missing;
            }
        }
    }

    /// <summary>
    /// Decodes the file as <see cref="ReadImage"/> does, for an image that another file names. An error then says which it is.
    /// </summary>
    public PixelBuffer ReadNamedImage()
    {
        try
        {
            return ReadImage();
        }
        catch (InvalidDataException e)
        {
            throw new InvalidDataException($"Its image \"{Path}\" cannot be used. {e.Message}", e);
        }
    }

    internal static T? TakeStep<T>(IEnumerator<T?> steps) where T : class =>
        steps.MoveNext() ? steps.Current : throw new InvalidOperationException("The steps of ReadInSteps must end by yielding a result.");

    /// <summary>Starts to download the file, or reads it now if it is at hand.</summary>
    internal Task<byte[]> StartReading(AssetFetcher fetcher) => _source.IsRemote ? Download(fetcher) : StartReadingLocal(fetcher);

    private async Task<byte[]> Download(AssetFetcher fetcher) =>
        await _source.Download(Path, Limits, _abort).ConfigureAwait(false) ?? await StartReadingLocal(fetcher).ConfigureAwait(false);

    private Task<byte[]> StartReadingLocal(AssetFetcher fetcher) => Open(stream =>
    {
        if (LocalFiles.PathOf(stream) is not { } path)
            return Task.FromResult(ReadToEnd(stream, isImage: false));

        Limits.CheckFileSize(stream.Length);
        return fetcher.Download(path) ?? Task.FromResult(ReadToEnd(stream, isImage: false));
    });

    /// <summary>The steps that wait for an image, and make a texture of it. The last gives that.</summary>
    internal IEnumerable<Texture?> ReadTexture(string key, Func<PixelBuffer> readImage, Texture? pageOf = null)
    {
        PixelBuffer? image;
        while (!TryRead(readImage, out image))
            yield return null;
        foreach (var texture in Texture.AdoptInSteps(key, image, pageOf))
            yield return texture;
    }

    /// <summary>The paths, from here, of the files in this folder and below it.</summary>
    internal IEnumerable<string> ListFolder()
    {
        _trail.Note(_source, Path);
        CheckReach();
        return _source.List(Path.TrimEnd('/')) ?? throw new DirectoryNotFoundException(
            $"The folder was not found. Looked for: {string.Join("; ", _source.DescribeSearch(Path))}.");
    }

    private byte[] Read(bool isImage)
    {
        var download = _source.IsRemote ? _source.Download(Path, Limits, _abort) : null;
        if (download is { IsCompleted: false } && OperatingSystem.IsBrowser())
            throw new IOException($"\"{Path}\" has to be downloaded, which a browser cannot wait for here, as in a replay.");

        return download?.GetAwaiter().GetResult() ?? Open(stream => ReadToEnd(stream, isImage));
    }

    // A mod's map must not make the game read the player's own files. It counts as missing, as a tool's stale path is looked past.
    private void CheckReach()
    {
        if (_trail.HasArchived && AssetPaths.LeadsOut(AssetPaths.Join("", Path)))
            throw new FileNotFoundException($"\"{Path}\" is outside the game's assets, and a file in a zip may not name it.");
    }

    private T Open<T>(Func<Stream, T> read)
    {
        try
        {
            _trail.Note(_source, Path);
            CheckReach();
            using var stream = _source.OpenLocal(Path) ?? throw new FileNotFoundException(
                $"\"{Path}\" was not found. Looked for: {string.Join("; ", _source.DescribeSearch(Path))}.");
            _trail.HasArchived |= stream is ZipEntryStream;
            _trail.Opened.Add(LocalFiles.PathOf(stream) ?? string.Join(" or ", _source.DescribeSearch(Path)));
            return read(stream);
        }
        catch (Exception e) when (e is not (IOException or InvalidDataException or UnauthorizedAccessException or OutOfMemoryException))
        {
            // A user's source fails in its own ways, and each of them is a file that did not load.
            throw new IOException($"{_source.GetType().Name} failed with {e.GetType().Name}: {e.Message}", e);
        }
    }

    private byte[] ReadToEnd(Stream stream, bool isImage)
    {
        long expected = stream.CanSeek ? stream.Length - stream.Position : 0;
        Limits.CheckFileSize(expected);
        Span<byte> block = stackalloc byte[16384];
        int count = stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false);
        if (isImage)
            ImageDecoder.CheckHeader(block[..count], Limits);

        using var contents = new MemoryStream((int)expected);
        for (; count > 0; count = stream.Read(block))
        {
            Limits.CheckFileSize(contents.Length + count);
            contents.Write(block[..count]);
        }

        return contents.Length == contents.Capacity ? contents.GetBuffer() : contents.ToArray();
    }
}
