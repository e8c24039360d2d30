using System.Collections;
using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>Reads objects. Whatever one states wins over its template, that over its tile, and that over its class.</summary>
internal sealed class ObjectReader(MapFiles files, TilesetReader tilesets, IReadOnlyList<Tileset> ofMap)
{
    // What is large in a template is read once, however many objects use it.
    private readonly Dictionary<(TiledElement Template, TileDefinition? Tile), MapProperties> _inherited = [];
    private readonly Dictionary<TiledElement, Vector2[]> _points = [];

    /// <summary>The steps that add objects to a list.</summary>
    public IEnumerable ReadAll(IEnumerable<TiledElement> objects, List<MapObject> read)
    {
        foreach (var own in objects)
        {
            if (own.Text("template") is { } path)
            {
                foreach (object? step in LoadTemplate(own, path))
                    yield return step;
            }

            read.Add(Read(own));
            yield return null;
        }
    }

    private static MapObjectKind? KindOf(TiledElement node) => node.Kind switch
    {
        "ellipse" => MapObjectKind.Ellipse,
        "capsule" => MapObjectKind.Capsule,
        "point" => MapObjectKind.Point,
        "polygon" => MapObjectKind.Polygon,
        "polyline" => MapObjectKind.Polyline,
        "text" => MapObjectKind.Text,
        _ => null,
    };

    private static TiledElement? ShapeOf(TiledElement? node) =>
        node?.Children().Cast<TiledElement?>().FirstOrDefault(child => KindOf(child!.Value) is not null);

    private static Vector2[] PointsOf(TiledElement shape) =>
    [
        .. (shape.Text("points") ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(point => point.Split(',') is [var x, var y]
            ? new Vector2((float)shape.Parse(x, "x"), (float)shape.Parse(y, "y"))
            : throw shape.Error($"\"{point}\" is not a point")),
    ];

    private static MapText TextOf(TiledElement text) => new()
    {
        Content = text.Text("text") ?? text.Content,
        FontFamily = text.Text("fontfamily") ?? "sans-serif",
        Size = text.Integer("pixelsize", 1, 4096) ?? 16,
        Color = text.Color("color") ?? Color.Black,
        Wraps = text.Boolean("wrap") ?? false,
        Bold = text.Boolean("bold") ?? false,
        Italic = text.Boolean("italic") ?? false,
        Underline = text.Boolean("underline") ?? false,
        Strikeout = text.Boolean("strikeout") ?? false,
        Kerning = text.Boolean("kerning") ?? true,
        Align = text.Choice<TextAlign>("halign") ?? TextAlign.Left,
        VerticalAlign = text.Text("valign") switch { "center" => 0.5f, "bottom" => 1, _ => 0 },
    };

    private IEnumerable LoadTemplate(TiledElement own, string path)
    {
        foreach (object? step in files.LoadDocument(own, path, "template"))
            yield return step;

        var file = files.DocumentOf(own, path, "template");
        bool givesTile = own.Text("gid") is null && file.Child("object")?.Gid("gid") is { IsEmpty: false };
        if (!givesTile || file.Child("tileset") is not { } reference)
            yield break;
        foreach (object? step in tilesets.LoadForTemplate(reference))
            yield return step;
    }

    private MapObject Read(TiledElement own)
    {
        TiledElement? file = own.Text("template") is { } path ? files.DocumentOf(own, path, "template") : null;
        var template = file is { } opened ? opened.Child("object") ?? throw opened.Error("It has no object") : (TiledElement?)null;
        if (template?.Text("template") is not null)
            throw template.Value.Error("A template cannot use another template");

        TiledElement Stating(string name) => own.Text(name) is null && template is { } inherited ? inherited : own;
        var gid = Stating("gid").Gid("gid") ?? default;
        var shape = ShapeOf(own) ?? ShapeOf(template);
        var tile = gid.IsEmpty ? null : Stating("gid") == own ? MapData.FindTile(ofMap, gid.Index) : TileOf(file!.Value, gid);
        var size = new Vector2((float)(Stating("width").Number("width") ?? 0), (float)(Stating("height").Number("height") ?? 0));

        string className = own.Class is not "" ? own.Class : template is { Class: not "" } ? template.Value.Class : tile?.Class ?? "";
        return new()
        {
            Id = own.Integer("id") ?? 0,
            Name = Stating("name").Text("name") ?? "",
            Class = className,
            Kind = !gid.IsEmpty ? MapObjectKind.Tile : shape is { } outline ? KindOf(outline)!.Value : MapObjectKind.Rectangle,
            Position = own.Vector("x", "y"),
            Size = size,
            Angle = (float)(Stating("rotation").Number("rotation") ?? 0),
            Alpha = (float)(Stating("opacity").Number("opacity", 0, 1) ?? 1),
            Visible = Stating("visible").Boolean("visible") ?? true,
            Tile = tile,
            Flips = gid.Flips,
            Points = shape is { Kind: "polygon" or "polyline" } corners ? SharedPointsOf(corners) : [],
            Text = shape is { Kind: "text" } text ? TextOf(text) : null,
            Properties = own.Project.WithDefaults(own, className, Merge(own, Inherited(template, tile))),
        };
    }

    private MapProperties Inherited(TiledElement? template, TileDefinition? tile)
    {
        var ofTile = tile?.Properties ?? MapProperties.None;
        if (template is not { } from)
            return ofTile;
        if (!_inherited.ContainsKey((from, tile)))
            _inherited[(from, tile)] = Merge(from, ofTile);
        return _inherited[(from, tile)];
    }

    private Vector2[] SharedPointsOf(TiledElement shape)
    {
        if (!_points.ContainsKey(shape))
            _points[shape] = PointsOf(shape);
        return _points[shape];
    }

    private MapProperties Merge(TiledElement owner, MapProperties inherited) =>
        inherited.OverriddenBy(PropertyReader.Read(owner), count => files.ReserveCopies(owner, "The properties that it inherits", count));

    // A template counts its tiles from its own first index.
    private TileDefinition? TileOf(TiledElement template, Gid gid) => template.Child("tileset") is { } reference
        ? tilesets.Find(reference).ById.GetValueOrDefault(gid.Index - reference.RequiredInteger("firstgid", 1, Gid.MaxIndex))
        : throw template.Error("Its object is a tile, but it has no tileset");
}
