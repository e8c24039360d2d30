using System.Globalization;

namespace UnicodeTables;

/// <summary>A line of the database: a range of code points, and the fields after it.</summary>
internal sealed record Entry(int First, int Last, string[] Fields);

/// <summary>Reads the files of the Unicode Character Database, whose format is in UAX #44.</summary>
internal sealed class Database(string folder)
{
    public const int CodePointCount = 0x110000;

    private const string DefaultPrefix = "# @missing:";

    /// <summary>From a first line such as "# LineBreak-15.0.0.txt".</summary>
    public string Version => Path.GetFileNameWithoutExtension(Lines("LineBreak.txt").First()).Split('-')[1];

    public static int Hex(string digits) => int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    public IEnumerable<Entry> Read(string file) => Parse(Lines(file));

    /// <summary>A property's short value for every code point, with the file's defaults for those it leaves out.</summary>
    public string[] Values(string file, string property)
    {
        var shortNames = new Dictionary<string, string>();
        foreach (string[] names in Rows(Lines("PropertyValueAliases.txt")).Where(row => row[0] == property))
        {
            foreach (string name in names[1..])
                shortNames[name] = names[1];
        }

        var defaults = Lines(file).Where(line => line.StartsWith(DefaultPrefix, StringComparison.Ordinal));
        string[] values = new string[CodePointCount];
        foreach (var entry in Parse(defaults.Select(line => line[DefaultPrefix.Length..])).Concat(Read(file)))
            values.AsSpan(entry.First..(entry.Last + 1)).Fill(shortNames[entry.Fields[0]]);
        return values;
    }

    /// <summary>The code points that a file lists with a value in their last field.</summary>
    public HashSet<int> Having(string file, string value) =>
    [
        .. Read(file).Where(entry => entry.Fields[^1] == value)
            .SelectMany(entry => Enumerable.Range(entry.First, entry.Last - entry.First + 1)),
    ];

    private static IEnumerable<string[]> Rows(IEnumerable<string> lines) =>
        lines.Select(line => line.Split('#')[0].Split(';', StringSplitOptions.TrimEntries)).Where(row => row.Length > 1);

    private static IEnumerable<Entry> Parse(IEnumerable<string> lines) =>
        from row in Rows(lines)
        let range = row[0].Split("..")
        select new Entry(Hex(range[0]), Hex(range[^1]), row[1..]);

    private IEnumerable<string> Lines(string file) => File.ReadLines(Path.Combine(folder, file));
}
