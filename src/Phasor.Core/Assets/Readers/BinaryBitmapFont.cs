using System.Globalization;
using System.Text;

namespace Phasor;

/// <summary>Gives the blocks of a binary BMFont file as the entries that its text form has.</summary>
internal static class BinaryBitmapFont
{
    private const int Info = 1, Common = 2, Pages = 3, Characters = 4, Kernings = 5;

    public static IEnumerable<MarkupElement> Read(byte[] bytes, AssetLimits limits)
    {
        if (bytes[3] != 3)
            throw new InvalidDataException($"It is version {bytes[3]} of BMFont's binary format. Export it as version 3, or as text.");

        var file = new ByteCursor(bytes, "BMFont", start: 4);
        long count = 0;
        while (file.Remaining > 0)
        {
            int type = file.Byte();
            foreach (var entry in EntriesOf(type, file.Part(file.Long())))
            {
                limits.CheckElements(count += 1 + entry.Attributes.Count);
                yield return entry;
            }
        }
    }

    private static IEnumerable<MarkupElement> EntriesOf(int type, ByteCursor block)
    {
        MarkupElement Entry(string name, params (string Name, int Value)[] fields) =>
            new(name, block.Position, fields.ToDictionary(field => field.Name, field => field.Value.ToString(CultureInfo.InvariantCulture)))
            {
                IsBinary = true,
            };

        if (type == Info)
            yield return Entry("info", ("size", block.Short()));
        if (type == Common)
        {
            yield return Entry(
                "common", ("lineHeight", block.Word()), ("base", block.Word()), ("scaleW", block.Word()), ("scaleH", block.Word()),
                ("pages", block.Word()), ("packed", block.Byte()), ("alphaChnl", block.Byte()));
        }

        string names = type == Pages ? Encoding.UTF8.GetString(block.Take(block.Remaining)) : "";
        foreach (var (id, name) in names.Split('\0', StringSplitOptions.RemoveEmptyEntries).Index())
        {
            var page = Entry("page", ("id", id));
            page.Attributes["file"] = name;
            yield return page;
        }

        while (type == Characters && block.Remaining > 0)
        {
            yield return Entry(
                "char", ("id", block.Long()), ("x", block.Word()), ("y", block.Word()), ("width", block.Word()), ("height", block.Word()),
                ("xoffset", block.Short()), ("yoffset", block.Short()), ("xadvance", block.Short()), ("page", block.Byte()),
                ("chnl", block.Byte()));
        }

        while (type == Kernings && block.Remaining > 0)
            yield return Entry("kerning", ("first", block.Long()), ("second", block.Long()), ("amount", block.Short()));
    }
}
