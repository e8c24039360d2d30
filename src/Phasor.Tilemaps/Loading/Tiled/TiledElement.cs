using System.Globalization;
using System.Numerics;
using System.Xml.Linq;

namespace Phasor.Tilemaps;

/// <summary>
/// An element of a Tiled file, with checked access to its values. JSON is given the shape of the XML, so one reader serves both.
/// </summary>
internal readonly record struct TiledElement(XElement Element, AssetFile File, TiledProject Project)
{
    /// <summary>The objects of its file.</summary>
    public ObjectIds Ids { get; } = new();

    /// <summary>Each new attribute is compared with all the others, and none of Tiled's elements has nearly so many.</summary>
    public const int MaxFields = 256;

    public string Kind => Element.Name.LocalName;

    public string Class => Text("class") ?? Text("type") ?? "";

    /// <summary>Its own text, without that of the elements in it.</summary>
    public string Content => string.Concat(Element.Nodes().OfType<XText>().Select(text => text.Value));

    /// <summary>Cells that are written as numbers are counted before their text is taken into memory.</summary>
    public static void CheckCells(long cells, AssetLimits limits)
    {
        if (cells > limits.MaxMapCells)
            throw new InvalidDataException(MapFiles.Exceeded("Its cells", limits.MaxMapCells, nameof(limits.MaxMapCells)));
    }

    public IEnumerable<TiledElement> Children(string? kind = null)
    {
        var own = this;
        return (kind is null ? Element.Elements() : Element.Elements(kind)).Select(child => own with { Element = child });
    }

    /// <summary>Its children of a kind. Each leaves the tree once it has been read, to make room for what is made of the next.</summary>
    public IEnumerable<TiledElement> TakeChildren(string kind)
    {
        // Only the first node is quick to remove, so those that stay go round to the end.
        for (int left = Element.Nodes().Count(); left > 0; left--)
        {
            var first = Element.FirstNode!;
            var taken = first is XElement child && child.Name == kind ? child : null;
            if (taken is not null)
                yield return this with { Element = taken };
            first.Remove();
            if (taken is null)
                Element.Add(first);
        }
    }

    public TiledElement? Child(string kind) => Element.Element(kind) is { } child ? this with { Element = child } : null;

    public string? Text(string name) => Element.Attribute(name)?.Value;

    public bool? Boolean(string name) => Text(name) switch
    {
        null => null,
        "1" or "true" => true,
        "0" or "false" => false,
        var other => throw Error($"Its {name} is \"{other}\", which is neither true nor false"),
    };

    public double? Number(string name, double min = -1e9, double max = 1e9) => Text(name) is { } text ? Parse(text, name, min, max) : null;

    public int? Integer(string name, int min = int.MinValue, int max = int.MaxValue) => (int?)IntegerWithin(name, min, max);

    public Gid? Gid(string name) => IntegerWithin(name, 0, uint.MaxValue) is { } bits ? Tilemaps.Gid.FromTiled((uint)bits) : null;

    public int RequiredInteger(string name, int min, int max) => Integer(name, min, max) ?? throw Error($"It has no {name}");

    public Vector2 Vector(string x, string y, float fallback = 0) => new((float)(Number(x) ?? fallback), (float)(Number(y) ?? fallback));

    public T? Choice<T>(string name) where T : struct, Enum => Text(name)?.Replace("-", "") is not { } text
        ? null
        : text.All(char.IsAsciiLetter) && Enum.TryParse(text, ignoreCase: true, out T choice)
            ? choice
            : throw Error($"Its {name} \"{Text(name)}\" is not known");

    /// <summary>Tiled puts the alpha first.</summary>
    public Color? Color(string name) => Text(name)?.TrimStart('#') is not { Length: > 0 } hex
        ? null
        : hex.Length is 6 or 8 && uint.TryParse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint bits)
            ? new((byte)(bits >> 16), (byte)(bits >> 8), (byte)bits, hex.Length == 6 ? byte.MaxValue : (byte)(bits >> 24))
            : throw Error($"Its {name} \"{Text(name)}\" is not a colour");

    public double Parse(string text, string what, double min = -1e9, double max = 1e9) =>
        !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) || !double.IsFinite(number)
            ? throw Error($"Its {what} is \"{text}\", which is not a number")
            : number >= min && number <= max
                ? number
                : throw Error(FormattableString.Invariant($"Its {what} is {text}, and must be from {min} to {max}"));

    public InvalidDataException Error(string cause, Exception? inner = null)
    {
        var named = Element.AncestorsAndSelf().Take(3).Reverse().Select(element =>
            (element.Attribute("name") ?? element.Attribute("id")) is { Value.Length: > 0 } name
                ? $"{element.Name} \"{name.Value}\""
                : $"{element.Name}");
        string line = TiledXml.LineOf(Element) is { } number ? $", line {number}" : "";
        return new($"In \"{File.Path}\"{line}, at {string.Join(" > ", named)}: {cause.TrimEnd('.')}.", inner);
    }

    private double? IntegerWithin(string name, double min, double max)
    {
        double? number = Number(name, min, max);
        return number % 1 is null or 0 ? number : throw Error($"Its {name} is {Text(name)}, which is not a whole number");
    }
}
