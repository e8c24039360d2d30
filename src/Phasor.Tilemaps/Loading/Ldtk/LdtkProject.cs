using System.Collections;

namespace Phasor.Tilemaps;

/// <summary>What the levels of an LDtk project share: definitions, tilesets, images and limits.</summary>
internal sealed class LdtkProject
{
    private readonly CheckedJson _definitions;
    private readonly TilemapConfig _config;
    private readonly Dictionary<string, Texture> _images = [];
    private readonly Dictionary<int, (Tileset Tileset, Texture Sheet)> _tilesets = [];
    private readonly Dictionary<int, Tileset> _values = [];
    private readonly Dictionary<int, Exception> _lost = [];
    private long _cells;

    public LdtkProject(AssetFile file, CheckedJson root, TilemapConfig config)
    {
        File = file;
        _config = config;
        _definitions = root["defs"];
        Layers = ByUid(_definitions["layers"]);
        Entities = ByUid(_definitions["entities"]);
        GridSize = SizeOf(root, "defaultGridSize");
        Fields = new(this);
        White.SetPixels(new(1, 1, Color.White));
    }

    public AssetFile File { get; }

    public Dictionary<int, CheckedJson> Layers { get; }

    public Dictionary<int, CheckedJson> Entities { get; }

    public int GridSize { get; }

    public LdtkFields Fields { get; }

    public Texture White { get; } = Texture.CreateBlank("white", 1, 1);

    public IEnumerable<Tileset> Tilesets => _tilesets.Values.Select(entry => entry.Tileset);

    /// <summary>The pictures of entities, which can be any rectangle of a sheet. No map lists it.</summary>
    public Tileset EntityPictures { get; } = new() { Name = "entities", ObjectOrigin = new(0) };

    public static int SizeOf(CheckedJson json, string name) => (int)json[name].Number(1, Texture.MaxSide);

    public static Color ColorOf(CheckedJson json) =>
        PropertyBinding.ParseColor(json.Text) ?? throw json.Error("must be a colour, as #rrggbb");

    public void Prefetch(CheckedJson[] levels)
    {
        foreach (var tileset in _definitions["tilesets"].Items)
            Prefetch(tileset, "relPath", isImage: true);
        foreach (var level in levels)
        {
            Prefetch(level, "externalRelPath", isImage: false);
            Prefetch(level, "bgRelPath", isImage: true);
        }
    }

    public IEnumerable ReadTilesets()
    {
        long next = 0;
        foreach (var json in _definitions["tilesets"].Items)
        {
            // LDtk's own icons are inside the editor.
            if (json.Find("relPath")?.Text is not { } path)
                continue;

            string name = json["identifier"].Text;
            int uid = json["uid"].Integer();
            foreach (object? step in LoadImage(name, path, whenMissing: e => _lost[uid] = Explain(name, e)))
                yield return step;
            if (_lost.ContainsKey(uid))
                continue;

            var sheet = ImageOf(name, path);
            int size = SizeOf(json, "tileGridSize");
            var layout = new SheetLayout(
                size, size, (int)json["padding"].Number(0, Texture.MaxSide), (int)json["spacing"].Number(0, Texture.MaxSide));

            // Ids count by the columns that the project knows, of which the last may stick out of the image.
            int columns = (int)json["__cWid"].Number(0, Texture.MaxSide);
            long count = (long)columns * (int)json["__cHei"].Number(0, Texture.MaxSide);
            int limit = File.Limits.MaxMapTiles;
            if (next + count > limit)
                throw json.Error(MapFiles.Exceeded("has tiles that", limit, nameof(AssetLimits.MaxMapTiles)).TrimEnd('.'));

            var builder = new TilesetBuilder(name, (int)next);
            for (int id = 0; id < count; id++)
            {
                if (Cut(sheet, layout, id % columns, id / columns) is { } frame)
                    builder.AddTile(id, frame);
                yield return null;
            }

            Describe(json, builder, count);
            var tileset = builder.Build();
            tileset.Layout = layout;
            _tilesets[uid] = (tileset, sheet);
            next += count;
        }
    }

    public Tileset? FindTileset(CheckedJson? uid) => uid is { } given ? Find(given).Tileset : null;

    /// <summary>A rectangle of a tileset's image; null for one of LDtk's own icons.</summary>
    public Frame? FrameOf(CheckedJson rectangle)
    {
        var part = new PixelRect(rectangle["x"].Integer(), rectangle["y"].Integer(), rectangle["w"].Integer(), rectangle["h"].Integer());
        var sheet = Find(rectangle["tilesetUid"]).Sheet;
        part = part.Intersection(new(0, 0, sheet?.Width ?? 0, sheet?.Height ?? 0));
        return part.IsEmpty ? null : sheet!.BaseFrame.GetPart(part);
    }

    /// <summary>A tile of the right colour for each value of an IntGrid layer, whose index is that value.</summary>
    public Tileset ValuesOf(CheckedJson layer)
    {
        if (_values.TryGetValue(layer["uid"].Integer(), out var known))
            return known;

        string name = layer["identifier"].Text;
        var groups = layer.Find("intGridValuesGroups") is { } listed ? ByUid(listed) : [];
        CheckedJson[] values = [.. layer["intGridValues"].Items];
        if (values.Length > File.Limits.MaxImageSide)
            throw layer["intGridValues"].Error($"has more than {File.Limits.MaxImageSide} values");

        var colors = new PixelBuffer(Math.Max(1, values.Length), 1);
        for (int i = 0; i < values.Length; i++)
            colors[i, 0] = ColorOf(values[i]["color"]);
        var texture = Texture.FromPixels($"values of {name}", colors);
        var builder = new TilesetBuilder(name) { FillsCells = true };
        foreach (var (index, json) in values.Index())
        {
            int value = (int)json["value"].Number(min: 0);
            bool hasGroup = groups.TryGetValue(json.Find("groupUid")?.Integer() ?? 0, out var group);
            builder.AddTile(value, texture.BaseFrame.GetPart(new(index, 0, 1, 1)));
            builder.ConfigureTile(value, new()
            {
                Class = json.Find("identifier")?.Text,
                Properties = new([new("color", colors[index, 0]), new("group", hasGroup ? group.Find("identifier")?.Text : null)]),
            });
        }

        return _values[layer["uid"].Integer()] = builder.Build();
    }

    /// <param name="owner">The name of what shows it.</param>
    /// <param name="path">As the project has it.</param>
    /// <param name="whenMissing">Takes the error, which is otherwise thrown, if there is no such file.</param>
    public IEnumerable LoadImage(string owner, string path, Action<Exception>? whenMissing = null) =>
        Steps.Explained(ReadImage(owner, path, whenMissing), e => e is InvalidDataException or IOException ? Explain(owner, e) : null);

    public Texture ImageOf(string owner, string path) => _images[KeyOf(owner, path)];

    public void ReserveCells(CheckedJson layer, long count)
    {
        _cells += count;
        if (_cells > File.Limits.MaxMapCells)
            throw layer.Error(MapFiles.Exceeded("has cells that", File.Limits.MaxMapCells, nameof(AssetLimits.MaxMapCells)).TrimEnd('.'));
    }

    private static Dictionary<int, CheckedJson> ByUid(CheckedJson list) =>
        list.Items.DistinctBy(item => item["uid"].Integer()).ToDictionary(item => item["uid"].Integer());

    /// <summary>A tile, with clear edges where it sticks out of the image.</summary>
    private static Frame? Cut(Texture sheet, SheetLayout layout, int column, int row)
    {
        long pitch = layout.Width + layout.Spacing;
        var whole = new PixelRect(
            (int)Math.Min(layout.Margin + column * pitch, sheet.Width), (int)Math.Min(layout.Margin + row * pitch, sheet.Height),
            layout.Width, layout.Height);
        var part = whole.Intersection(new(0, 0, sheet.Width, sheet.Height));
        return part.IsEmpty ? null
            : part == whole ? sheet.BaseFrame.GetPart(part)
            : sheet.AddFrame($"{sheet.Frames.Count}", part, new() { Untrimmed = whole with { X = 0, Y = 0 } });
    }

    private static void Describe(CheckedJson json, TilesetBuilder builder, long count)
    {
        void Set(CheckedJson id, string name, object value)
        {
            if (id.Number(min: 0) < count)
                builder.ConfigureTile(id.Integer(), new() { Properties = new([new(name, value)]) });
        }

        foreach (var tag in json.Find("enumTags")?.Items ?? [])
        {
            foreach (var id in tag["tileIds"].Items)
                Set(id, tag["enumValueId"].Text, true);
        }

        foreach (var entry in json.Find("customData")?.Items ?? [])
            Set(entry["tileId"], "data", entry["data"].Text);
    }

    private static InvalidDataException Explain(string owner, Exception e) => new($"For \"{owner}\": {e.Message}", e);

    // A project often keeps a tileset that it has stopped using, so one whose image has gone fails only where it is used.
    private (Tileset Tileset, Texture Sheet) Find(CheckedJson uid) =>
        _lost.TryGetValue(uid.Integer(), out var error) ? throw error : _tilesets.GetValueOrDefault(uid.Integer());

    private string KeyOf(string owner, string path) => (_config.FindImage(File, owner, path) ?? File.Sibling(path)).Path;

    private void Prefetch(CheckedJson owner, string field, bool isImage)
    {
        if (owner.Find(field)?.Text is { Length: > 0 } path)
            File.Other(isImage ? KeyOf(owner["identifier"].Text, path) : File.Sibling(path).Path).Prefetch(isImage);
    }

    private IEnumerable ReadImage(string owner, string path, Action<Exception>? whenMissing)
    {
        bool isMissing = false;
        PixelBuffer Read()
        {
            try
            {
                return _config.ReadImage(File, owner, path);
            }
            catch (FileNotFoundException e)
            {
                if (whenMissing is null)
                    throw;
                whenMissing(e);
                isMissing = true;
                return new(1, 1);
            }
        }

        if (_images.ContainsKey(KeyOf(owner, path)))
            yield break;

        PixelBuffer? pixels;
        while (!File.TryRead(Read, out pixels))
            yield return null;
        if (isMissing)
            yield break;

        foreach (var texture in Texture.AdoptInSteps(path, pixels))
        {
            if (texture is not null)
                _images[KeyOf(owner, path)] = texture;
            yield return null;
        }
    }
}
