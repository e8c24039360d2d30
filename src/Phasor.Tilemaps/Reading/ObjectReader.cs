using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>Reads objects. Whatever one states wins over its template, and that over its tile.</summary>
internal sealed class ObjectReader(MapFiles files, TilesetReader tilesets, IReadOnlyList<Tileset> ofMap)
{
    // What is large in a template is read once, however many objects use it.
    private readonly Dictionary<(Node Template, TileDefinition? Tile), MapProperties> _inherited = [];
    private readonly Dictionary<Node, Vector2[]> _points = [];

    public MapObject[] ReadAll(IEnumerable<Node> objects) => [.. objects.Select(Read)];

    private static MapObjectKind? KindOf(Node node) => node.Kind switch
    {
        "ellipse" => MapObjectKind.Ellipse,
        "capsule" => MapObjectKind.Capsule,
        "point" => MapObjectKind.Point,
        "polygon" => MapObjectKind.Polygon,
        "polyline" => MapObjectKind.Polyline,
        "text" => MapObjectKind.Text,
        _ => null,
    };

    private static Node? ShapeOf(Node? node) => node?.Children().Cast<Node?>().FirstOrDefault(child => KindOf(child!.Value) is not null);

    private static Vector2[] PointsOf(Node shape) =>
    [
        .. (shape.Text("points") ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(point => point.Split(',') is [var x, var y]
            ? new Vector2((float)shape.Parse(x, "x"), (float)shape.Parse(y, "y"))
            : throw shape.Error($"\"{point}\" is not a point")),
    ];

    private static MapText TextOf(Node text) => new()
    {
        Content = text.Text("text") ?? text.Content,
        FontFamily = text.Text("fontfamily") ?? "sans-serif",
        Size = text.Whole("pixelsize", 1, 4096) ?? 16,
        Color = text.Color("color") ?? Color.Black,
        Wraps = text.Flag("wrap") ?? false,
        Bold = text.Flag("bold") ?? false,
        Italic = text.Flag("italic") ?? false,
        Underline = text.Flag("underline") ?? false,
        Strikeout = text.Flag("strikeout") ?? false,
        Kerning = text.Flag("kerning") ?? true,
        Align = text.Choice<TextAlign>("halign") ?? TextAlign.Left,
        VerticalAlign = text.Text("valign") switch { "center" => 0.5f, "bottom" => 1, _ => 0 },
    };

    private MapObject Read(Node own)
    {
        Node? file = own.Text("template") is { } path ? files.Open(own, path, "template") : null;
        var template = file is { } opened ? opened.Child("object") ?? throw opened.Error("It has no object") : (Node?)null;
        if (template?.Text("template") is not null)
            throw template.Value.Error("A template cannot use another template");

        Node Stating(string name) => own.Text(name) is null && template is { } inherited ? inherited : own;
        var gid = Stating("gid").Gid("gid") ?? default;
        var shape = ShapeOf(own) ?? ShapeOf(template);
        var tile = gid.IsEmpty ? null : Stating("gid") == own ? MapData.FindTile(ofMap, gid.Index) : TileOf(file!.Value, gid);
        var size = new Vector2((float)(Stating("width").Number("width") ?? 0), (float)(Stating("height").Number("height") ?? 0));

        return new()
        {
            Id = own.Whole("id") ?? 0,
            Name = Stating("name").Text("name") ?? "",
            Class = own.Class is not ""
                ? own.Class
                : template is { Class: not "" and var inheritedClass } ? inheritedClass : tile?.Class ?? "",
            Kind = !gid.IsEmpty ? MapObjectKind.Tile : shape is { } outline ? KindOf(outline)!.Value : MapObjectKind.Rectangle,
            Position = own.Pair("x", "y"),
            Size = tile?.Frame is { } frame ? new(size.X == 0 ? frame.Width : size.X, size.Y == 0 ? frame.Height : size.Y) : size,
            Angle = (float)(Stating("rotation").Number("rotation") ?? 0),
            Alpha = (float)(Stating("opacity").Number("opacity", 0, 1) ?? 1),
            Visible = Stating("visible").Flag("visible") ?? true,
            Tile = tile,
            Flips = gid.Flips,
            Points = shape is { Kind: "polygon" or "polyline" } corners
                ? _points.GetValueOrDefault(corners) ?? (_points[corners] = PointsOf(corners))
                : [],
            Text = shape is { Kind: "text" } text ? TextOf(text) : null,
            Properties = Merge(own, Inherited(template, tile)),
        };
    }

    private MapProperties Inherited(Node? template, TileDefinition? tile)
    {
        var ofTile = tile?.Properties ?? MapProperties.None;
        return template is not { } from
            ? ofTile
            : _inherited.GetValueOrDefault((from, tile)) ?? (_inherited[(from, tile)] = Merge(from, ofTile));
    }

    private MapProperties Merge(Node owner, MapProperties inherited) =>
        inherited.Under(PropertyReader.Read(owner), count => files.ReserveCopies(owner, "The properties that it inherits", count));

    // A template counts its tiles from its own first index.
    private TileDefinition? TileOf(Node template, Gid gid) => template.Child("tileset") is { } reference
        ? tilesets.Find(reference).ById.GetValueOrDefault(gid.Index - reference.Needed("firstgid", 1, Gid.MaxIndex))
        : throw template.Error("Its object is a tile, but it has no tileset");
}
