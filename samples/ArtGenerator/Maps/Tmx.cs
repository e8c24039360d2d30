using System.Xml.Linq;

namespace ArtGenerator;

/// <summary>Writes the parts of Tiled's XML files.</summary>
internal static class Tmx
{
    public static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    public static XElement With(this XElement element, params object?[] content)
    {
        element.Add(content);
        return element;
    }

    public static XElement Map(string orientation, int width, int height, int tileWidth, int tileHeight) => Element(
        "map", ("version", "1.10"), ("orientation", orientation), ("renderorder", "right-down"), ("width", width), ("height", height),
        ("tilewidth", tileWidth), ("tileheight", tileHeight), ("infinite", 0));

    public static XElement Tileset(string name, int tileWidth, int tileHeight, int count, int columns) => Element(
        "tileset", ("version", "1.10"), ("name", name), ("tilewidth", tileWidth), ("tileheight", tileHeight), ("tilecount", count),
        ("columns", columns));

    public static XElement Image(string name, Sketch picture) =>
        Element("image", ("source", $"{name}.png"), ("width", picture.Width), ("height", picture.Height));

    public static XElement Layer(string name, int width, int height, Func<int, int, uint> gidAt)
    {
        var rows = Enumerable.Range(0, height).Select(y => string.Join(',', Enumerable.Range(0, width).Select(x => gidAt(x, y))));
        return Element("layer", ("name", name), ("width", width), ("height", height))
            .With(Element("data", ("encoding", "csv")).With($"\n{string.Join(",\n", rows)}\n"));
    }

    public static XElement Properties(params (string Name, object Value)[] properties) => new("properties", properties.Select(property =>
        Element(
            "property", ("name", property.Name),
            ("type", property.Value switch { bool => "bool", int => "int", double => "float", _ => "string" }),
            ("value", property.Value))));

    /// <summary>The properties that name the normal map of an image.</summary>
    public static XElement NormalMap(string image) =>
        new("properties", Element("property", ("name", "normalMap"), ("type", "file"), ("value", $"{image}-normals.png")));

    /// <summary>Gives every layer and object of a finished map its id.</summary>
    public static XElement Numbered(this XElement map)
    {
        void Number(string next, params string[] kinds)
        {
            int id = 1;
            foreach (var element in map.Descendants().Where(element => kinds.Contains(element.Name.LocalName)))
                element.ReplaceAttributes(new XAttribute("id", id++), element.Attributes().ToArray());
            map.SetAttributeValue(next, id);
        }

        Number("nextlayerid", "layer", "group", "objectgroup", "imagelayer");
        Number("nextobjectid", "object");
        return map;
    }
}
