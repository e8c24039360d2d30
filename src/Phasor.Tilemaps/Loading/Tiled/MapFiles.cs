using System.Collections;

namespace Phasor.Tilemaps;

/// <summary>
/// Opens the files that a map names, each once, and keeps what they hold within the limits. An error names both the file and the
/// place that asked for it. What is long is done by the steps of a <c>Load</c> method, and the result is asked for afterwards.
/// </summary>
internal sealed class MapFiles(AssetLimits limits, TilemapConfig config)
{
    private readonly Dictionary<(string Path, string Kind), TiledElement> _documents = [];
    private readonly Dictionary<(object Source, Color? Key), Texture> _textures = [];
    private readonly Dictionary<(Texture Sheet, SheetLayout Layout), Frame[]> _cutSheets = [];
    private long _cellsLeft = limits.MaxMapCells;
    private long _tilesLeft = limits.MaxMapTiles;
    private long _copiesLeft = limits.MaxElements;

    public AssetLimits Limits => limits;

    public TiledProject Project { get; } = new();

    /// <summary>The tilesets that have been read, which the maps of a world share where they number them alike.</summary>
    public Dictionary<(TiledElement Definition, int FirstGid), Tileset> Tilesets { get; } = [];

    /// <summary>The steps that parse a file which is not worth keeping.</summary>
    public static IEnumerable LoadOnce(TiledElement asker, TiledDocument document, byte[]? bytes = null) =>
        ReadFor(asker, document.Parse(bytes));

    public IEnumerable LoadDocument(TiledElement asker, string path, string kind)
    {
        var file = asker.File.Sibling(path);
        if (_documents.ContainsKey((file.Path, kind)))
            yield break;

        var document = new TiledDocument(file, kind, Project);
        foreach (object? step in LoadOnce(asker, document))
            yield return step;
        foreach (object? step in document.PrefetchItsFiles())
            yield return step;
        _documents[(file.Path, kind)] = document.Root;
    }

    public TiledElement DocumentOf(TiledElement asker, string path, string kind) => _documents[(asker.File.Sibling(path).Path, kind)];

    /// <summary>Loads the picture of an element's <c>image</c>, and the normal map that its property <c>normalMap</c> names.</summary>
    public IEnumerable LoadImage(TiledElement owner)
    {
        if (FindImage(owner) is not { } image)
            yield break;

        var key = KeyOf(image);
        if (!_textures.ContainsKey(key))
        {
            var steps = ReadTexture(image, PathOf(image) ?? "embedded image", () => ReadPixels(image), made => _textures[key] = made);
            foreach (object? step in ReadFor(image, steps))
                yield return step;
        }

        var texture = _textures[key];
        if (texture.NormalMap is not null || NormalMapOf(owner) is not { } path)
            yield break;

        Texture? normals = null;
        foreach (object? step in ReadFor(owner, ReadTexture(owner, path, () => owner.File.ReadSiblingImage(path), made => normals = made)))
            yield return step;
        texture.NormalMap = (normals!.Width, normals.Height) == (texture.Width, texture.Height)
            ? normals
            : throw owner.Error($"Its normal map {normals} has another size than its image {texture}");
    }

    /// <summary>The picture of an element's <c>image</c>, named or embedded; null if it has none.</summary>
    public Texture? ImageOf(TiledElement owner) => FindImage(owner) is { } image ? _textures[KeyOf(image)] : null;

    public IEnumerable LoadTiles(TiledElement tileset, Texture sheet, SheetLayout layout)
    {
        if (_cutSheets.ContainsKey((sheet, layout)))
            yield break;

        var (columns, rows) = layout.CountIn(sheet.BaseFrame);
        _tilesLeft -= (long)columns * rows;
        if (_tilesLeft < 0)
            throw tileset.Error(Exceeded($"Its {columns} by {rows} tiles", limits.MaxMapTiles, nameof(limits.MaxMapTiles)));

        var frames = new Frame[columns * rows];
        for (int id = 0; id < frames.Length; id++)
        {
            frames[id] = layout.Cut(sheet.BaseFrame, id % columns, id / columns);
            yield return null;
        }

        _cutSheets[(sheet, layout)] = frames;
    }

    public Frame[] TilesOf(Texture sheet, SheetLayout layout) => _cutSheets[(sheet, layout)];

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

    private static TiledElement? FindImage(TiledElement owner) =>
        owner.Child("image") is { } image && (PathOf(image) is not null || image.Child("data") is not null) ? image : null;

    private static string? PathOf(TiledElement image) => image.Text("source") is { Length: > 0 } path ? path : null;

    private static string? OwnerOf(TiledElement image) => image.Element.Parent?.Attribute("name")?.Value;

    private static string? NormalMapOf(TiledElement owner)
    {
        var properties = PropertyReader.Read(owner);
        return properties.Has("normalMap") && properties["normalMap"] is string { Length: > 0 } path ? path : null;
    }

    private static IEnumerable ReadTexture(TiledElement asker, string name, Func<PixelBuffer> readPixels, Action<Texture> take)
    {
        PixelBuffer? pixels;
        while (!asker.File.TryRead(readPixels, out pixels))
            yield return null;
        foreach (var texture in Texture.AdoptInSteps(name, pixels))
        {
            if (texture is not null)
                take(texture);
            yield return null;
        }
    }

    private static IEnumerable ReadFor(TiledElement asker, IEnumerable steps) => Steps.Explained(steps, e =>
        e is IOException or InvalidDataException or UnauthorizedAccessException or FormatException ? asker.Error(e.Message, e) : null);

    private (object Source, Color? Key) KeyOf(TiledElement image) => (
        PathOf(image) is { } path ? (config.FindImage(image.File, OwnerOf(image), path) ?? image.File.Sibling(path)).Path : image.Element,
        image.Color("trans"));

    private PixelBuffer ReadPixels(TiledElement image)
    {
        var pixels = PathOf(image) is { } path
            ? config.ReadImage(image.File, OwnerOf(image), path)
            : PixelBuffer.Decode(Convert.FromBase64String(image.Child("data")!.Value.Content), limits);
        if (image.Color("trans") is { } clear)
            pixels.Pixels.Replace(clear with { A = 255 }, default);
        return pixels;
    }
}
