using System.Text.Json;
using System.Xml;
using System.Xml.Linq;

namespace Phasor.Tilemaps;

/// <summary>Gives Tiled's JSON the shape that its XML has.</summary>
internal static class TiledJson
{
    public static XElement Read(ReadOnlySpan<byte> json, string kind, AssetLimits limits)
    {
        var scan = CheckedJson.Scan(json, limits);
        var before = JsonTokenType.None;
        for (long cells = 0, others = 0; scan.Read(); before = scan.TokenType)
        {
            CheckedJson.CheckNesting(scan, limits);

            // Only cells are numbers without a name.
            if (scan.TokenType == JsonTokenType.Number && before != JsonTokenType.PropertyName)
                TiledElement.CheckCells(++cells, limits);
            else if (CheckedJson.IsAtValue(scan))
                limits.CheckElements(++others);
        }

        var root = JsonElement.Parse(json, new() { MaxDepth = limits.MaxNesting });
        try
        {
            return Convert(root, Scalar(root, "type") is { } type and ("map" or "tileset" or "template" or "world") ? type : kind);
        }
        catch (InvalidOperationException e)
        {
            throw new JsonException($"One of its values is of the wrong kind. {e.Message}", e);
        }
    }

    private static XElement Convert(JsonElement json, string kind)
    {
        if (json.GetPropertyCount() > TiledElement.MaxFields)
            throw new JsonException($"One {kind} has more than {TiledElement.MaxFields} fields.");

        var element = new XElement(kind);
        foreach (var field in json.EnumerateObject())
        {
            string name = field.Name;
            var value = field.Value;
            if (ChildrenOf(json, name, value) is { } children)
                element.Add(children);
            else if (name.Length > 0 && (name != "type" || kind is "object" or "tile") && TextOf(value) is { } text)
                element.SetAttributeValue(XmlConvert.EncodeLocalName(name), text);
        }

        return element;
    }

    private static object? ChildrenOf(JsonElement owner, string name, JsonElement value) => (name, value.ValueKind) switch
    {
        ("layers", _) => value.EnumerateArray().Select(layer => Convert(layer, LayerKind(layer))),
        ("tiles", JsonValueKind.Object) => value.EnumerateObject().Select(tile => With(Convert(tile.Value, "tile"), "id", tile.Name)),
        ("tilesets" or "tiles" or "objects" or "maps" or "patterns", _) =>
            value.EnumerateArray().Select(item => Convert(item, name[..^1])),
        ("tileproperties", _) =>
            value.EnumerateObject().Select(tile => new XElement("tile", new XAttribute("id", tile.Name), Properties(tile.Value))),
        ("objectgroup" or "grid" or "tileoffset" or "tileset" or "object", _) => Convert(value, name),
        ("text", JsonValueKind.Object) => Convert(value, name),
        ("animation", _) => new XElement(name, value.EnumerateArray().Select(frame => Convert(frame, "frame"))),
        ("ellipse" or "point" or "capsule", JsonValueKind.True) => new XElement(name),
        ("polygon" or "polyline", _) =>
            With(
                new(name),
                "points",
                string.Join(' ', value.EnumerateArray().Select(point => $"{Scalar(point, "x")},{Scalar(point, "y")}"))),
        ("image", _) => With(With(new(name), "source", value.GetString()), "trans", Scalar(owner, "transparentcolor")),
        ("properties", _) => Properties(value),
        ("data", _) => Data(owner, value),
        ("chunks", _) => new XElement("data", value.EnumerateArray().Select(chunk => Chunk(owner, chunk))),
        _ => null,
    };

    private static string LayerKind(JsonElement layer) => Scalar(layer, "type") switch
    {
        null => throw new JsonException($"Its layer \"{Scalar(layer, "name")}\" has no type."),
        "tilelayer" => "layer",
        var kind => kind is "objectgroup" or "imagelayer" or "group" ? kind : "unknown",
    };

    private static XElement Data(JsonElement layer, JsonElement cells) => cells.ValueKind == JsonValueKind.Array
        ? With(new("data", cells.GetRawText()[1..^1]), "encoding", "csv")
        : With(With(new("data", cells.GetString()), "encoding", "base64"), "compression", Scalar(layer, "compression"));

    private static XElement Chunk(JsonElement layer, JsonElement json)
    {
        var chunk = json.TryGetProperty("data", out var cells) ? Data(layer, cells) : new("data");
        chunk.Name = "chunk";
        foreach (string name in (ReadOnlySpan<string>)["x", "y", "width", "height"])
            chunk.SetAttributeValue(name, Scalar(json, name));
        return chunk;
    }

    // The members of a class, and the properties of old files, are plain fields with no type.
    private static XElement Properties(JsonElement json) => new("properties", json.ValueKind == JsonValueKind.Object
        ? json.EnumerateObject().Select(member => With(Value("property", null, member.Value), "name", member.Name))
        : json.EnumerateArray().Select(property => With(Typed("property", property), "name", Scalar(property, "name"))));

    private static XElement Typed(string kind, JsonElement json) =>
        Value(kind, Scalar(json, "type"), json.TryGetProperty("value", out var value) ? value : default);

    private static XElement Value(string kind, string? type, JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Object => With(new(kind, Properties(value)), "type", "class"),
        JsonValueKind.Array => With(new(kind, value.EnumerateArray().Select(item => Typed("item", item))), "type", "list"),
        _ => With(With(new(kind), "value", TextOf(value)), "type", type ?? value.ValueKind switch
        {
            JsonValueKind.True or JsonValueKind.False => "bool",
            JsonValueKind.Number => value.TryGetInt32(out _) ? "int" : "float",
            _ => null,
        }),
    };

    private static string? Scalar(JsonElement json, string name) => json.TryGetProperty(name, out var value) ? TextOf(value) : null;

    private static string? TextOf(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString(),
        JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => value.GetRawText(),
        _ => null,
    };

    private static XElement With(XElement element, string name, string? value)
    {
        element.SetAttributeValue(name, value);
        return element;
    }
}
