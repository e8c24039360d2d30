using System.Buffers;
using System.Globalization;
using System.Text;

namespace Phasor;

/// <summary>One entry of a gettext PO file: its keywords, each with its text and its line.</summary>
internal sealed class PoEntry
{
    private readonly List<(string Keyword, int Line, ArrayBufferWriter<byte> Bytes)> _fields = [];

    /// <summary>Whether a tool has guessed the translation, and nobody has checked it yet.</summary>
    public bool IsFuzzy { get; private set; }

    /// <summary>Whether it is marked as having printf's placeholders.</summary>
    public bool IsPrintf { get; private set; }

    public string? Context => Find("msgctxt")?.Text;

    public (string Text, int Line) Id => Find("msgid")!.Value;

    public string? PluralId => Find("msgid_plural")?.Text;

    /// <summary>Its <c>msgstr</c>, or each <c>msgstr[n]</c>.</summary>
    public (string Text, int Line)[] Translations => [.. _fields.Where(IsTranslation).Select(found => Find(found.Keyword)!.Value)];

    private string? LastKeyword => _fields.Count > 0 ? _fields[^1].Keyword : null;

    private bool IsComplete => _fields.Count > 0 && IsTranslation(_fields[^1]);

    /// <summary>The entries of a file whose lines end in a line feed, without the obsolete ones.</summary>
    public static List<PoEntry> ReadAll(string text, TableBuilder table)
    {
        List<PoEntry> entries = [];
        var entry = new PoEntry();
        int number = 0;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            number++;
            var line = text.AsSpan(range).Trim();
            if (line.IsEmpty)
                continue;

            if (entry.IsComplete && (line[0] == '#' || line.StartsWith("msgid") || line.StartsWith("msgctxt")))
            {
                entries.Add(entry);
                entry = new();
            }

            table.CountElement();
            if (line[0] == '#')
                entry.ReadComment(line);
            else
                entry.ReadField(line, number);
        }

        if (entry.IsComplete)
            entries.Add(entry);
        else if (entry.LastKeyword is { } last)
            throw TableBuilder.Error(entry._fields[^1].Line, $"the file ends after {last}, with no msgstr");
        return entries;
    }

    private static bool IsTranslation((string Keyword, int, ArrayBufferWriter<byte>) field) =>
        field.Keyword.StartsWith("msgstr", StringComparison.Ordinal);

    // An escape gives one byte, of which several may make a character.
    private static int ReadEscape(ReadOnlySpan<char> rest, ArrayBufferWriter<byte> bytes, int line)
    {
        int length = 1;
        int value = rest.IsEmpty ? -1 : "ntr\"\\abfv'?".IndexOf(rest[0]) is >= 0 and int known ? "\n\t\r\"\\\a\b\f\v'?"[known] : -1;
        if (rest is [>= '0' and <= '7', ..])
        {
            value = rest[0] - '0';
            for (; length < Math.Min(3, rest.Length) && rest[length] is >= '0' and <= '7'; length++)
                value = 8 * value + (rest[length] - '0');
        }
        else if (rest is ['x', var first, ..] && char.IsAsciiHexDigit(first))
        {
            length = rest.Length > 2 && char.IsAsciiHexDigit(rest[2]) ? 3 : 2;
            value = int.Parse(rest[1..length], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        }

        if (value < 0)
            throw TableBuilder.Error(line, $"\\{rest[..Math.Min(1, rest.Length)]} is no escape. Write a backslash twice");
        bytes.Write([(byte)value]);
        return length;
    }

    private static void ReadStrings(ReadOnlySpan<char> rest, ArrayBufferWriter<byte> bytes, int line)
    {
        do
        {
            if (rest is not ['"', ..])
                throw TableBuilder.Error(line, "there is text outside the quotes. Inside them, write a quote as \\\"");

            for (rest = rest[1..]; rest is not ['"', ..];)
            {
                int end = rest.IndexOfAny('"', '\\');
                if (end < 0)
                    throw TableBuilder.Error(line, "a string has no closing quote");
                Encoding.UTF8.GetBytes(rest[..end], bytes);
                rest = rest[end] == '"' ? rest[end..] : rest[(end + 1 + ReadEscape(rest[(end + 1)..], bytes, line))..];
            }

            rest = rest[1..].TrimStart();
        }
        while (rest is not ([] or ['#', ..]));
    }

    private (string Text, int Line)? Find(string keyword) => _fields.Find(field => field.Keyword == keyword) is (_, int line, { } bytes)
        ? (Encoding.UTF8.GetString(bytes.WrittenSpan), line)
        : null;

    private void ReadComment(ReadOnlySpan<char> line)
    {
        // The flags above an obsolete entry are its own, and must not pass to the next.
        if (line.StartsWith("#~"))
        {
            IsFuzzy = false;
            IsPrintf = false;
        }
        else if (line.StartsWith("#,"))
        {
            string[] flags = line[2..].ToString().Split(',', StringSplitOptions.TrimEntries);
            IsFuzzy |= flags.Contains("fuzzy");
            IsPrintf |= flags.Any(flag => flag is "c-format" or "python-format" or "php-format" or "javascript-format");
        }
    }

    private void ReadField(ReadOnlySpan<char> line, int number)
    {
        int quote = line.IndexOf('"');
        if (quote != 0 || _fields.Count == 0)
        {
            string keyword = (quote < 0 ? line : line[..quote]).ToString().Replace(" ", "").Replace("\t", "");
            string[] allowed = LastKeyword switch
            {
                null => ["msgid", "msgctxt"],
                "msgctxt" => ["msgid"],
                "msgid" => ["msgstr", "msgid_plural"],
                "msgstr" => ["msgid"],
                _ => [$"msgstr[{_fields.Count(IsTranslation)}]"],
            };
            if (!allowed.Contains(keyword) || _fields.Count > 32)
                throw TableBuilder.Error(number, $"{allowed[0]} should come next, and not \"{line[..Math.Min(line.Length, 40)]}\"");
            _fields.Add((keyword, number, new()));
        }

        if (quote >= 0)
            ReadStrings(line[quote..], _fields[^1].Bytes, number);
    }
}
