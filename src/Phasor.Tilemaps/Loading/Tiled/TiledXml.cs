using System.Collections;
using System.Runtime.CompilerServices;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Phasor.Tilemaps;

/// <summary>Reads Tiled's XML into a tree, which takes half the memory that <c>XElement.Load</c> with line numbers would.</summary>
internal static class TiledXml
{
    /// <summary>The steps that add the file's root to a document.</summary>
    public static IEnumerable Read(byte[] bytes, AssetLimits limits, XElement document)
    {
        char[] block = new char[8192];
        foreach (object? step in Check(bytes, limits, block))
            yield return step;

        using var reader = Open(bytes);
        var open = new Stack<XElement>([document]);
        var text = new StringBuilder();
        for (long nodes = 0; reader.Read();)
        {
            var parent = open.Peek();
            if (reader.NodeType == XmlNodeType.EndElement)
            {
                open.Pop();
            }
            else if (reader.NodeType == XmlNodeType.Element)
            {
                // A layer in the oldest encoding has an element for each cell, and nothing else is made of one.
                bool isCell = reader is { LocalName: "tile", AttributeCount: 1 } && parent.Name.LocalName is "data" or "chunk";
                nodes += isCell ? 1 : 1 + reader.AttributeCount;
                limits.CheckElements(nodes);
                var element = ReadElement(reader);
                parent.Add(element);
                if (!reader.IsEmptyElement)
                    open.Push(element);
            }
            else if (reader.Depth > 0 && !(reader.NodeType == XmlNodeType.Whitespace && parent.LastNode is XElement))
            {
                limits.CheckElements(++nodes);
                for (int count; (count = reader.ReadValueChunk(block, 0, block.Length)) > 0;)
                {
                    text.Append(block, 0, count);
                    yield return null;
                }

                parent.Add(new XText(text.ToString()));
                text.Clear();
            }

            yield return null;
        }
    }

    /// <summary>The line that an element is on, if it was read from XML.</summary>
    public static int? LineOf(XElement element) => element.Annotation<StrongBox<int>>()?.Value;

    private static XmlReader Open(byte[] bytes) => XmlReader.Create(
        new MemoryStream(bytes),
        new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreComments = true, IgnoreProcessingInstructions = true });

    // Cells are counted before their text is taken into memory.
    private static IEnumerable Check(byte[] bytes, AssetLimits limits, char[] block)
    {
        using var scan = Open(bytes);
        bool isInCsv = false;
        for (long cells = 0; scan.Read();)
        {
            if (scan.NodeType == XmlNodeType.Element)
                limits.CheckNesting(scan.Depth + 1);
            if (scan is { NodeType: XmlNodeType.Element or XmlNodeType.EndElement, LocalName: "data" })
                isInCsv = scan.GetAttribute("encoding") == "csv";
            while (scan.NodeType == XmlNodeType.Text)
            {
                int count = scan.ReadValueChunk(block, 0, block.Length);
                if (count == 0)
                    break;
                cells += isInCsv ? block.AsSpan(0, count).Count(',') : 0;
                TiledElement.CheckCells(cells, limits);
                yield return null;
            }

            yield return null;
        }
    }

    private static XElement ReadElement(XmlReader reader)
    {
        if (reader.AttributeCount > TiledElement.MaxFields)
            throw new XmlException($"One {reader.LocalName} has more than {TiledElement.MaxFields} attributes.");

        var element = new XElement(XName.Get(reader.LocalName, reader.NamespaceURI));
        element.AddAnnotation(new StrongBox<int>(((IXmlLineInfo)reader).LineNumber));
        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI.Length == 0)
                element.Add(new XAttribute(reader.LocalName, reader.Value));
        }

        reader.MoveToElement();
        return element;
    }
}
