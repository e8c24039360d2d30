using System.Collections;
using System.Globalization;
using System.Text.Json;
using System.Xml;
using System.Xml.Linq;

namespace Phasor.Tilemaps;

/// <summary>Gives Tiled's JSON the shape that its XML has.</summary>
internal sealed class TiledJson
{
    // The items of a list get their elements at once, and each is filled in a step of its own.
    private readonly Queue<Action> _fills = [];

    /// <summary>The steps that add the file's root to a document.</summary>
    public static IEnumerable Read(byte[] bytes, string kind, AssetFile file, XElement document) => Steps.Explained(
        new TiledJson().Read(TextDecoder.Decode(bytes, file.Path), kind, file.Limits, document),
        e => e is InvalidDataException
            ? new InvalidDataException($"\"{file.Path}\" cannot be read as a Tiled {kind}. {e.Message}", e)
            : null);

    private IEnumerable Read(string text, string kind, AssetLimits limits, XElement document)
    {
        yield return null;
        var tree = new JsonTree(text);
        foreach (object? step in limits.ParseJson(tree, cells => TiledElement.CheckCells(cells, limits)))
            yield return step;

        var root = new CheckedJson(tree);
        document.Add(Convert(root, Scalar(root, "type") is { } type and ("map" or "tileset" or "template" or "world") ? type : kind));
        while (_fills.TryDequeue(out var fill))
        {
            yield return null;
            fill();
        }
    }

    private XElement Later(string kind, Action<XElement> fill)
    {
        var element = new XElement(kind);
        _fills.Enqueue(() => fill(element));
        return element;
    }

    private XElement ConvertLater(CheckedJson json, string kind) => Later(kind, element => Fill(element, json));

    private XElement Convert(CheckedJson json, string kind) => Fill(new(kind), json);

    private XElement Fill(XElement element, CheckedJson json)
    {
        if (json.FieldCount > TiledElement.MaxFields)
            throw json.Error($"has more than {TiledElement.MaxFields} fields");

        string kind = element.Name.LocalName;
        foreach (var (name, value) in json.Fields)
        {
            if (ChildrenOf(json, name, value) is { } children)
                element.Add(children);
            else if (name.Length > 0 && (name != "type" || kind is "object" or "tile" or "wangset") && value.ScalarText is { } text)
                element.SetAttributeValue(XmlConvert.EncodeLocalName(name), text);
        }

        return element;
    }

    private object? ChildrenOf(CheckedJson owner, string name, CheckedJson value) => (name, value.Kind) switch
    {
        (_, JsonValueKind.Null) => null,
        ("layers", _) => value.Items.Select(layer => ConvertLater(layer, LayerKind(layer))),
        ("tiles", JsonValueKind.Object) => value.Fields.Select(tile => With(Convert(tile.Value, "tile"), "id", tile.Name)),
        ("tilesets" or "tiles" or "objects" or "maps" or "patterns", _) => value.Items.Select(item => ConvertLater(item, name[..^1])),
        ("tileproperties", _) => value.Fields.Select(tile => new XElement("tile", new XAttribute("id", tile.Name), Properties(tile.Value))),
        ("wangsets", _) => new XElement(name, value.Items.Select(set => ConvertLater(set, "wangset"))),
        ("colors", JsonValueKind.Array) => value.Items.Select(color => Convert(color, "wangcolor")),
        ("wangtiles", _) => value.Items.Select(tile => ConvertLater(tile, "wangtile")),
        ("wangid", JsonValueKind.Array) => new XAttribute(name, value.RawText[1..^1]),
        ("objectgroup" or "transformations" or "grid" or "tileoffset" or "tileset" or "object", _) => Convert(value, name),
        ("text", JsonValueKind.Object) => Convert(value, name),
        ("animation", _) => new XElement(name, value.Items.Select(frame => Convert(frame, "frame"))),
        ("ellipse" or "point" or "capsule", JsonValueKind.True) => new XElement(name),
        ("polygon" or "polyline", _) =>
            With(new(name), "points", string.Join(' ', value.Items.Select(point => $"{Scalar(point, "x")},{Scalar(point, "y")}"))),
        ("image", _) => With(With(new(name), "source", value.Text), "trans", Scalar(owner, "transparentcolor")),
        ("properties", _) => Properties(value),
        ("data", _) => FillData(new(name), owner, value),
        ("chunks", _) => new XElement("data", value.Items.Select(chunk => Later("chunk", element => FillChunk(element, owner, chunk)))),
        _ => null,
    };

    private static string LayerKind(CheckedJson layer) => layer["type"].Text switch
    {
        "tilelayer" => "layer",
        var kind => kind is "objectgroup" or "imagelayer" or "group" ? kind : "unknown",
    };

    private static XElement FillData(XElement data, CheckedJson layer, CheckedJson cells)
    {
        bool isCsv = cells.Kind == JsonValueKind.Array;
        data.Add(isCsv ? cells.RawText[1..^1] : cells.Text);
        return isCsv ? With(data, "encoding", "csv") : With(With(data, "encoding", "base64"), "compression", Scalar(layer, "compression"));
    }

    private static void FillChunk(XElement chunk, CheckedJson layer, CheckedJson json)
    {
        if (json.Find("data") is { } cells)
            FillData(chunk, layer, cells);
        foreach (string name in (ReadOnlySpan<string>)["x", "y", "width", "height"])
            chunk.SetAttributeValue(name, Scalar(json, name));
    }

    // The members of a class, and the properties of old files, are plain fields with no type.
    public static XElement Properties(CheckedJson json) => new("properties", json.Kind == JsonValueKind.Object
        ? json.Fields.Select(member => With(Value("property", null, member.Value), "name", member.Name))
        : json.Items.Select(property => With(Typed("property", property), "name", Scalar(property, "name"))));

    private static XElement Typed(string kind, CheckedJson json) =>
        With(Value(kind, Scalar(json, "type"), json.Find("value") ?? default), "propertytype", TypeNameOf(json));

    // A project spells it with a capital.
    private static string? TypeNameOf(CheckedJson json) => Scalar(json, "propertytype") ?? Scalar(json, "propertyType");

    private static XElement Value(string kind, string? type, CheckedJson value) => value.Kind switch
    {
        JsonValueKind.Object => With(new(kind, Properties(value)), "type", "class"),
        JsonValueKind.Array => With(new(kind, value.Items.Select(item => Typed("item", item))), "type", "list"),
        _ => With(With(new(kind), "value", value.ScalarText), "type", type ?? value.Kind switch
        {
            JsonValueKind.True or JsonValueKind.False => "bool",
            JsonValueKind.Number => int.TryParse(value.RawText, CultureInfo.InvariantCulture, out _) ? "int" : "float",
            _ => null,
        }),
    };

    private static string? Scalar(CheckedJson json, string name) => json.Find(name)?.ScalarText;

    private static XElement With(XElement element, string name, string? value)
    {
        element.SetAttributeValue(name, value);
        return element;
    }
}
