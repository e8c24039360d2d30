using System.Collections;
using System.Text.Json;
using System.Xml;
using System.Xml.Linq;

namespace Phasor.Tilemaps;

/// <summary>A Tiled file of either syntax, whatever it is called.</summary>
/// <param name="file">The file.</param>
/// <param name="kind">What its root must be, such as <c>map</c>.</param>
/// <param name="project">Its classes and enums.</param>
internal sealed class TiledDocument(AssetFile file, string kind, TiledProject project)
{
    /// <summary>It is there once <see cref="Parse"/> has ended.</summary>
    public TiledElement Root { get; private set; }

    /// <summary>The steps that wait for the file, unless its bytes are given, and parse it.</summary>
    public IEnumerable Parse(byte[]? bytes = null) => Steps.Explained(Read(bytes), Explain);

    /// <summary>The steps that let a browser download the tilesets, templates and images that it names all at once.</summary>
    public IEnumerable PrefetchItsFiles()
    {
        HashSet<string> seen = [];
        foreach (var element in Root.Element.Descendants())
        {
            if ((element.Attribute("source") ?? element.Attribute("template")) is { Value.Length: > 0 } path && seen.Add(path.Value))
                file.Sibling(path.Value).Prefetch(isImage: element.Name == "image");
            yield return null;
        }
    }

    private static int FirstCharacter(byte[] bytes)
    {
        using var reader = TextDecoder.OpenAscii(bytes);
        int first = reader.Read();
        while (first is ' ' or '\t' or '\r' or '\n')
            first = reader.Read();

        // UTF-16 with no mark has a zero before or after its first character.
        return first == '{' && reader.Read() == 0 ? 0 : first;
    }

    private IEnumerable Read(byte[]? bytes)
    {
        while (bytes is null && !file.TryRead(file.ReadBytes, out bytes))
            yield return null;

        if (FileKind.Of(bytes) is { } other)
            throw new XmlException($"It is {other}.");

        var document = new XElement("document");
        var steps = FirstCharacter(bytes) switch
        {
            -1 => throw new XmlException("It is empty."),
            '\0' => throw new InvalidDataException($"\"{file.Path}\" is not UTF-8 text. Save it as UTF-8."),
            '{' or '/' => TiledJson.Read(bytes, kind, file, document),
            _ => TiledXml.Read(bytes, file.Limits, document),
        };
        foreach (object? step in steps)
            yield return step;

        Root = new(document.Elements().Single(), file, project);
        Root.Element.Remove();
        if (Root.Kind != kind)
            throw Root.Error($"A {kind} was expected");
    }

    private InvalidDataException? Explain(Exception e) => e switch
    {
        // The JSON reader counts lines from 0, and editors from 1.
        JsonException { LineNumber: var line } =>
            new($"\"{file.Path}\" is not a Tiled {kind}. On line {line + 1}: {e.Message.Split(" LineNumber:")[0]}", e),
        XmlException => new($"\"{file.Path}\" is not a Tiled {kind}. {e.Message}", e),
        _ => null,
    };
}
