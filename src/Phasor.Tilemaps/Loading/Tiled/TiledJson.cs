using System.Globalization;
using System.Text.Json;
using System.Xml;
using System.Xml.Linq;

namespace Phasor.Tilemaps;

/// <summary>Gives Tiled's JSON the shape that its XML has.</summary>
internal static class TiledJson
{
    public static XElement Read(byte[] bytes, string kind, AssetFile file)
    {
        string text = TextDecoder.Decode(bytes, file.Path);
        try
        {
            var root = file.Limits.ParseJson(text, cells => TiledElement.CheckCells(cells, file.Limits));
            return Convert(root, Scalar(root, "type") is { } type and ("map" or "tileset" or "template" or "world") ? type : kind);
        }
        catch (InvalidDataException e)
        {
            throw new InvalidDataException($"\"{file.Path}\" cannot be read as a Tiled {kind}. {e.Message}", e);
        }
    }

    private static XElement Convert(CheckedJson json, string kind)
    {
        if (json.FieldCount > TiledElement.MaxFields)
            throw json.Error($"has more than {TiledElement.MaxFields} fields");

        var element = new XElement(kind);
        foreach (var (name, value) in json.Fields)
        {
            if (ChildrenOf(json, name, value) is { } children)
                element.Add(children);
            else if (name.Length > 0 && (name != "type" || kind is "object" or "tile") && value.ScalarText is { } text)
                element.SetAttributeValue(XmlConvert.EncodeLocalName(name), text);
        }

        return element;
    }

    private static object? ChildrenOf(CheckedJson owner, string name, CheckedJson value) => (name, value.Kind) switch
    {
        (_, JsonValueKind.Null) => null,
        ("layers", _) => value.Items.Select(layer => Convert(layer, LayerKind(layer))),
        ("tiles", JsonValueKind.Object) => value.Fields.Select(tile => With(Convert(tile.Value, "tile"), "id", tile.Name)),
        ("tilesets" or "tiles" or "objects" or "maps" or "patterns", _) => value.Items.Select(item => Convert(item, name[..^1])),
        ("tileproperties", _) => value.Fields.Select(tile => new XElement("tile", new XAttribute("id", tile.Name), Properties(tile.Value))),
        ("objectgroup" or "grid" or "tileoffset" or "tileset" or "object", _) => Convert(value, name),
        ("text", JsonValueKind.Object) => Convert(value, name),
        ("animation", _) => new XElement(name, value.Items.Select(frame => Convert(frame, "frame"))),
        ("ellipse" or "point" or "capsule", JsonValueKind.True) => new XElement(name),
        ("polygon" or "polyline", _) =>
            With(new(name), "points", string.Join(' ', value.Items.Select(point => $"{Scalar(point, "x")},{Scalar(point, "y")}"))),
        ("image", _) => With(With(new(name), "source", value.Text), "trans", Scalar(owner, "transparentcolor")),
        ("properties", _) => Properties(value),
        ("data", _) => Data(owner, value),
        ("chunks", _) => new XElement("data", value.Items.Select(chunk => Chunk(owner, chunk))),
        _ => null,
    };

    private static string LayerKind(CheckedJson layer) => layer["type"].Text switch
    {
        "tilelayer" => "layer",
        var kind => kind is "objectgroup" or "imagelayer" or "group" ? kind : "unknown",
    };

    private static XElement Data(CheckedJson layer, CheckedJson cells) => cells.Kind == JsonValueKind.Array
        ? With(new("data", cells.RawText[1..^1]), "encoding", "csv")
        : With(With(new("data", cells.Text), "encoding", "base64"), "compression", Scalar(layer, "compression"));

    private static XElement Chunk(CheckedJson layer, CheckedJson json)
    {
        var chunk = json.Find("data") is { } cells ? Data(layer, cells) : new("data");
        chunk.Name = "chunk";
        foreach (string name in (ReadOnlySpan<string>)["x", "y", "width", "height"])
            chunk.SetAttributeValue(name, Scalar(json, name));
        return chunk;
    }

    // The members of a class, and the properties of old files, are plain fields with no type.
    private static XElement Properties(CheckedJson json) => new("properties", json.Kind == JsonValueKind.Object
        ? json.Fields.Select(member => With(Value("property", null, member.Value), "name", member.Name))
        : json.Items.Select(property => With(Typed("property", property), "name", Scalar(property, "name"))));

    private static XElement Typed(string kind, CheckedJson json) => Value(kind, Scalar(json, "type"), json.Find("value") ?? default);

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
