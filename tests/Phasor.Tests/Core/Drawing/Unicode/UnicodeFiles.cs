using System.Text;
using Phasor.Rendering;

namespace Phasor.Tests.Unicode;

/// <summary>Reads Debian's copy of the Unicode Character Database. It shares no code with the tool that writes the tables.</summary>
internal static class UnicodeFiles
{
    private const string Folder = "/usr/share/unicode/";

    /// <summary>The lines of a file, with their comments. It skips the test if they are of another version than the tables.</summary>
    public static string[] Lines(string file)
    {
        byte[] bytes = Needs.Bytes(Folder + file, "unicode-data");
        string heading = File.ReadLines(Folder + "LineBreak.txt").First();
        if (heading != $"# LineBreak-{UnicodeTables.Version}.txt")
            Assert.Ignore($"The tables are of Unicode {UnicodeTables.Version}, and unicode-data has \"{heading}\".");
        return Encoding.UTF8.GetString(bytes).Split('\n');
    }

    /// <summary>The lines that hold data, without their comments.</summary>
    public static IEnumerable<(int Number, string Text)> Data(string file) =>
        Lines(file).Select((line, index) => (Number: index + 1, Text: line.Split('#')[0].Trim())).Where(line => line.Text != "");

    public static string[] Words(string text) => text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    public static int Hex(string digits) => Convert.ToInt32(digits, 16);

    /// <summary>A code point as UTF-16. It may be a lone surrogate.</summary>
    public static string Utf16(string digits) => Hex(digits) > 0xFFFF ? char.ConvertFromUtf32(Hex(digits)) : $"{(char)Hex(digits)}";

    /// <summary>Reads a case such as "× 0041 ÷ 0042 ÷" as its text, and the indices at which that is divided.</summary>
    public static (string Text, List<int> Breaks) BreakCase(string line)
    {
        string text = "";
        List<int> breaks = [];
        foreach (string word in Words(line))
        {
            if (word == "÷")
                breaks.Add(text.Length);
            else if (word != "×")
                text += Utf16(word);
        }
        return (text, breaks);
    }

    /// <summary>Checks every line of a conformance file, and names the first that fail.</summary>
    public static void AssertAllPass(string file, int lineCount, Func<string, bool> passes)
    {
        var lines = Data(file).ToArray();
        var failures = lines.Where(line => !passes(line.Text)).Select(line => $"{file}:{line.Number}: {line.Text}").ToArray();

        Assert.That(failures, Has.Length.Zero, string.Join('\n', failures.Take(20)));
        Assert.That(lines, Has.Length.EqualTo(lineCount));
    }

    /// <summary>The text with a bar in each inner gap that a rule picks.</summary>
    public static string Cut(string text, Func<int, bool> isBreak) =>
        string.Concat(text.Select((unit, i) => i > 0 && isBreak(i) ? $"|{unit}" : $"{unit}"));

    public static string Uncut(string text) => text.Replace("|", "", StringComparison.Ordinal);
}
