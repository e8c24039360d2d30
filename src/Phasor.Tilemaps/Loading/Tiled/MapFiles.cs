namespace Phasor.Tilemaps;

/// <summary>
/// Opens the files that a map names, each once, and keeps what they hold within the limits. An error names both the file and the
/// place that asked for it.
/// </summary>
internal sealed class MapFiles(AssetLimits limits)
{
    private readonly Dictionary<(string Path, string Kind), TiledElement> _documents = [];
    private readonly Dictionary<(object Source, Color? Key), Texture> _textures = [];
    private readonly Dictionary<(Texture Sheet, SheetLayout Layout), Frame[]> _cutSheets = [];
    private long _cellsLeft = limits.MaxMapCells;
    private long _tilesLeft = limits.MaxMapTiles;
    private long _copiesLeft = limits.MaxElements;

    public AssetLimits Limits => limits;

    /// <summary>The tilesets that have been read, which the maps of a world share where they number them alike.</summary>
    public Dictionary<(TiledElement Definition, int FirstGid), Tileset> Tilesets { get; } = [];

    /// <summary>Opens a file that is not worth keeping.</summary>
    public static TiledElement OpenOnce(TiledElement asker, string path, string kind) =>
        ReadFor(asker, () => TiledElement.Open(asker.File.Sibling(path), kind));

    public TiledElement Open(TiledElement asker, string path, string kind)
    {
        var key = (asker.File.Sibling(path).Path, kind);
        if (!_documents.TryGetValue(key, out var document))
        {
            document = OpenOnce(asker, path, kind);
            _documents[key] = document;
            PrefetchFilesOf(document);
        }

        return document;
    }

    /// <summary>Lets a browser download the tilesets, templates and images that a document names all at once.</summary>
    public static void PrefetchFilesOf(TiledElement document)
    {
        HashSet<string> seen = [];
        foreach (var element in document.Element.Descendants())
        {
            if ((element.Attribute("source") ?? element.Attribute("template")) is { Value.Length: > 0 } path && seen.Add(path.Value))
                document.File.Sibling(path.Value).Prefetch(isImage: element.Name == "image");
        }
    }

    /// <summary>The picture of an element's <c>image</c>, named or embedded; null if it has none.</summary>
    public Texture? ImageOf(TiledElement owner)
    {
        if (owner.Child("image") is not { } image || (image.Text("source") is null or "" && image.Child("data") is null))
            return null;

        string? path = image.Text("source") is { Length: > 0 } source ? source : null;
        var key = ((object?)(path is null ? null : image.File.Sibling(path).Path) ?? image.Element, Clear: image.Color("trans"));
        if (_textures.TryGetValue(key, out var known))
            return known.NormalMap is null ? WithNormalMap(known, owner) : known;

        var pixels = ReadFor(image, () => path is null
            ? PixelBuffer.Decode(Convert.FromBase64String(image.Child("data")!.Value.Content), limits)
            : image.File.ReadSiblingImage(path));
        if (key.Clear is { } clear)
            pixels.Pixels.Replace(clear with { A = 255 }, default);
        _textures[key] = Texture.FromPixels(path ?? "embedded image", pixels);
        return WithNormalMap(_textures[key], owner);
    }

    /// <summary>Gives a texture the normal map that an element names in its property <c>normalMap</c>, if it has that.</summary>
    private static Texture WithNormalMap(Texture texture, TiledElement owner)
    {
        var properties = PropertyReader.Read(owner);
        if (properties.Has("normalMap") && properties["normalMap"] is string { Length: > 0 } path)
        {
            var normals = Texture.FromPixels(path, ReadFor(owner, () => owner.File.ReadSiblingImage(path)));
            texture.NormalMap = (normals.Width, normals.Height) == (texture.Width, texture.Height)
                ? normals
                : throw owner.Error($"Its normal map {normals} has another size than its image {texture}");
        }

        return texture;
    }

    public Frame[] Cut(TiledElement tileset, Texture sheet, SheetLayout layout)
    {
        if (_cutSheets.TryGetValue((sheet, layout), out var known))
            return known;

        var (columns, rows) = layout.CountIn(sheet.BaseFrame);
        _tilesLeft -= (long)columns * rows;
        if (_tilesLeft < 0)
            throw tileset.Error(Exceeded($"Its {columns} by {rows} tiles", limits.MaxMapTiles, nameof(limits.MaxMapTiles)));

        var frames = layout.Cut(sheet.BaseFrame);
        _cutSheets[(sheet, layout)] = frames;
        return frames;
    }

    /// <summary>Counts an area in whole blocks, as it is stored.</summary>
    public void ReserveCells(TiledElement data, PixelRect area)
    {
        static long Stored(int from, int to) => ((to - 1 >> CellGrid.BlockShift) - (from >> CellGrid.BlockShift) + 1L) * CellGrid.BlockSide;
        _cellsLeft -= area.IsEmpty ? 0 : Stored(area.X, area.Right) * Stored(area.Y, area.Bottom);
        if (_cellsLeft < 0)
            throw data.Error(Exceeded($"Its {area.Width} by {area.Height} cells", limits.MaxMapCells, nameof(limits.MaxMapCells)));
    }

    /// <summary>Counts what is written once but made many times, by which a small file could fill any memory.</summary>
    public void ReserveCopies(TiledElement asker, string what, long count)
    {
        _copiesLeft -= count;
        if (_copiesLeft < 0)
            throw asker.Error(Exceeded(what, limits.MaxElements, nameof(limits.MaxElements)));
    }

    public static string Exceeded(string what, int limit, string setting) =>
        $"{what} take the map past the limit of {limit} in all. Make it smaller, or raise GameConfig.Limits.{setting}.";

    private static T ReadFor<T>(TiledElement asker, Func<T> read)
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
