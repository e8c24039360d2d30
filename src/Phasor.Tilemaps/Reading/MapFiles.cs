namespace Phasor.Tilemaps;

/// <summary>Opens the files that a map names, each once. An error names both the file and the place that asked for it.</summary>
internal sealed class MapFiles
{
    private readonly Dictionary<(string Path, string Kind), Node> _documents = [];
    private readonly Dictionary<(object Source, Color? Key), Texture> _textures = [];

    public IReadOnlyCollection<Texture> Textures => _textures.Values;

    public Node Open(Node asker, string path, string kind)
    {
        var file = asker.File.Sibling(path);
        return _documents.TryGetValue((file.Path, kind), out var known)
            ? known
            : _documents[(file.Path, kind)] = Asked(asker, () => Node.Open(file, kind));
    }

    /// <summary>The picture of an element's <c>image</c>, named or embedded; null if it has none.</summary>
    public Texture? ImageOf(Node owner)
    {
        if (owner.Child("image") is not { } image || (image.Text("source") is null or "" && image.Child("data") is null))
            return null;

        string? path = image.Text("source") is { Length: > 0 } source ? source : null;
        var key = ((object?)(path is null ? null : image.File.Sibling(path).Path) ?? image.Element, Clear: image.Color("trans"));
        if (_textures.TryGetValue(key, out var known))
            return known;

        var pixels = Asked(image, () => path is null
            ? PixelBuffer.Decode(Convert.FromBase64String(image.Child("data")!.Value.Content), image.File.Limits)
            : image.File.ReadImageBeside(path));
        if (key.Clear is { } clear)
            pixels.Pixels.Replace(clear with { A = 255 }, default);
        return _textures[key] = Texture.FromPixels(path ?? "embedded image", pixels);
    }

    private static T Asked<T>(Node asker, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is IOException or InvalidDataException or UnauthorizedAccessException or FormatException)
        {
            throw asker.Error(e.Message, e);
        }
    }
}
