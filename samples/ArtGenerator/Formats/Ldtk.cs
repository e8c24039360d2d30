using System.Text.Json.Nodes;

namespace ArtGenerator;

/// <summary>Writes the parts of an LDtk project that games read. The tests use it too.</summary>
internal static class Ldtk
{
    public static JsonObject Json(params (string Name, JsonNode? Value)[] fields) => new JsonObject().With(fields);

    public static JsonObject With(this JsonObject json, params (string Name, JsonNode? Value)[] fields)
    {
        foreach (var (name, value) in fields)
            json[name] = value;
        return json;
    }

    public static JsonArray List(params IEnumerable<JsonNode?> items) => [.. items];

    public static JsonObject Project(
        string layout, JsonObject[] tilesets, JsonObject[] layers, JsonObject[] entities, JsonObject[] levels) => Json(
        ("jsonVersion", "1.5.3"), ("worldLayout", layout), ("defaultGridSize", 16),
        ("defs", Json(("tilesets", List(tilesets)), ("layers", List(layers)), ("entities", List(entities)))), ("levels", List(levels)));

    public static JsonObject Tileset(int uid, string name, string? path, int size, int columns, int rows) => Json(
        ("uid", uid), ("identifier", name), ("relPath", path), ("tileGridSize", size), ("__cWid", columns), ("__cHei", rows),
        ("padding", 0), ("spacing", 0));

    public static JsonObject LayerDefinition(
        int uid, string name, string type, int size, params (string Name, string Color)[] values) => Json(
        ("uid", uid), ("identifier", name), ("__type", type), ("gridSize", size),
        ("intGridValues", List(values.Select((value, i) => Json(("value", i + 1), ("identifier", value.Name), ("color", value.Color))))));

    public static JsonObject EntityDefinition(int uid, string name, string mode = "Rectangle", string fit = "FitInside") =>
        Json(("uid", uid), ("identifier", name), ("renderMode", mode), ("tileRenderMode", fit));

    /// <summary>A level, whose layers are given from the top down.</summary>
    public static JsonObject Level(string name, int x, int y, int width, int height, string color, params JsonObject[] layers) => Json(
        ("identifier", name), ("iid", $"level-{name}"), ("worldX", x), ("worldY", y), ("pxWid", width), ("pxHei", height),
        ("__bgColor", color), ("fieldInstances", List()), ("layerInstances", List(layers)));

    public static JsonObject Layer(JsonObject definition, int columns, int rows, int? tileset = null, params IEnumerable<JsonObject> tiles)
    {
        string type = (string)definition["__type"]!;
        return Json(
            ("__identifier", (string)definition["identifier"]!), ("__type", type), ("layerDefUid", (int)definition["uid"]!),
            ("__gridSize", (int)definition["gridSize"]!), ("__cWid", columns), ("__cHei", rows), ("__opacity", 1), ("visible", true),
            ("__pxTotalOffsetX", 0), ("__pxTotalOffsetY", 0), ("__tilesetDefUid", tileset), ("intGridCsv", List()),
            ("gridTiles", List(type == "Tiles" ? tiles : [])), ("autoLayerTiles", List(type == "Tiles" ? [] : tiles)),
            ("entityInstances", List()));
    }

    public static JsonObject WithValues(this JsonObject layer, params IEnumerable<int> values) =>
        layer.With(("intGridCsv", List(values.Select(value => (JsonNode)value))));

    public static JsonObject Tile(int id, int x, int y, int flips = 0, double alpha = 1) =>
        Json(("t", id), ("px", List(x, y)), ("f", flips), ("a", alpha));

    public static JsonObject Rectangle(int tileset, int x, int y, int width, int height) =>
        Json(("tilesetUid", tileset), ("x", x), ("y", y), ("w", width), ("h", height));

    /// <summary>An entity that stands on a point.</summary>
    public static JsonObject Entity(
        JsonObject definition, string iid, int x, int y, int width, int height, params JsonObject[] fields) => Json(
        ("__identifier", (string)definition["identifier"]!), ("defUid", (int)definition["uid"]!), ("iid", iid), ("px", List(x, y)),
        ("__pivot", List(0.5, 1)), ("width", width), ("height", height), ("fieldInstances", List(fields)));

    public static JsonObject Field(string name, string type, JsonNode? value) =>
        Json(("__identifier", name), ("__type", type), ("__value", value));
}
