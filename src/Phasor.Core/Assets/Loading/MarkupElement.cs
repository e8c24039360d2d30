using System.Collections;
using System.Globalization;
using System.Xml;

namespace Phasor;

/// <summary>An XML element or a line of a file, as a name and its attributes. It knows its line, so that a message can name it.</summary>
internal sealed record MarkupElement(string Name, int Line, Dictionary<string, string> Attributes)
{
    /// <summary>Whether its line is the byte at which it ends.</summary>
    public bool IsBinary { get; init; }

    /// <summary>Every element of a document, in order. Nothing that the document refers to is fetched.</summary>
    public static List<MarkupElement> FromXml(string text, AssetLimits limits)
    {
        List<MarkupElement> entries = [];
        Steps.Finish(FromXml(text, limits, entries));
        return entries;
    }

    /// <summary>The steps that add those elements to a list.</summary>
    public static IEnumerable FromXml(string text, AssetLimits limits, List<MarkupElement> entries) => Steps.Explained(
        ReadXml(text, limits, entries),
        e => e is XmlException ? new InvalidDataException($"The XML is wrong or cut short: {e.Message}", e) : null);

    public InvalidDataException Wrong(string how) => new($"{(IsBinary ? "Before byte" : "On line")} {Line}, {how}.");

    public bool Has(string name) => Attributes.ContainsKey(name);

    public string Text(string name) => Attributes.GetValueOrDefault(name) ?? throw Wrong($"\"{Name}\" has no {name}");

    public float Number(string name, float? usual = null) => !Has(name) && usual is { } fallback ? fallback
        : float.TryParse(Text(name), NumberStyles.Float, CultureInfo.InvariantCulture, out float number)
            && MathF.Abs(number) <= 1 << 24 ? number
        : throw Wrong($"{name} must be a number, but is \"{Text(name)}\"");

    public int Whole(string name, int? usual = null) => (int)MathF.Round(Number(name, usual));

    private static IEnumerable ReadXml(string text, AssetLimits limits, List<MarkupElement> entries)
    {
        using var reader =
            XmlReader.Create(new StringReader(text.TrimStart()), new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null });
        for (long count = 0; reader.Read();)
        {
            if (reader.NodeType != XmlNodeType.Element)
                continue;
            limits.CheckElements(count += 1 + reader.AttributeCount);
            entries.Add(new(reader.Name, ((IXmlLineInfo)reader).LineNumber, []));
            while (reader.MoveToNextAttribute())
                entries[^1].Attributes[reader.Name] = reader.Value;
            yield return null;
        }
    }
}
