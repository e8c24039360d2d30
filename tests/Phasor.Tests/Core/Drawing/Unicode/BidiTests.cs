using System.Globalization;
using Phasor.Rendering;
using static Phasor.Tests.Unicode.UnicodeFiles;

namespace Phasor.Tests.Unicode;

[Parallelizable]
public sealed class BidiTests
{
    [Test]
    public void AllOfBidiCharacterTestPasses()
    {
        var resolver = new BidiResolver();

        AssertAllPass("BidiCharacterTest.txt", 91_707, line =>
        {
            string[] fields = line.Split(';');
            byte? direction = fields[1] == "2" ? null : (byte)Number(fields[1]);
            return Matches(resolver, [.. Words(fields[0]).Select(Utf16)], direction, Numbers(fields[3]), Numbers(fields[4]), out byte level)
                && level == Number(fields[2]);
        });
    }

    [Test]
    public void AllOfBidiTestPasses()
    {
        var resolver = new BidiResolver();
        var samples = Enumerable.Range(0, 0x2070).DistinctBy(UnicodeProperties.BidiClassOf)
            .ToDictionary(c => UnicodeProperties.BidiClassOf(c).ToString(), char.ConvertFromUtf32);
        byte?[] directions = [null, 0, 1];
        int[] levels = [];
        int[] order = [];

        AssertAllPass("BidiTest.txt", 493_502, line =>
        {
            string[] fields = line.Split(':', ';');
            if (fields[0] == "@Levels")
                levels = Numbers(fields[1]);
            else if (fields[0] == "@Reorder")
                order = Numbers(fields[1]);
            if (line[0] == '@')
                return true;
            string[] characters = Array.ConvertAll(Words(fields[0]), name => samples[name]);
            return directions.Where((_, bit) => (Number(fields[1]) >> bit & 1) != 0)
                .All(direction => Matches(resolver, characters, direction, levels, order, out _));
        });
    }

    [TestCase("", "")]
    [TestCase("Score: 12 日本", "000000000000")]
    [TestCase("a\U0001E900", "011", Description = "Adlam, a pair at the end of the text")]
    [TestCase("א\U0001F600ב a", "111112")]
    [TestCase("a ب\u200Dب", "00111", Description = "A joiner does not split a run")]
    [TestCase("a ب\u200D", "0011", Description = "Nor does it leave its letter at the end")]
    [TestCase("a ب\u200D \u200D", "001100")]
    [TestCase("\u202Bאב\u202C a", "333312", Description = "What is removed at the start takes the level after it")]
    [TestCase("aא \tב", "01001")]
    [TestCase("a\u202Eb\u2029c", "00100", Description = "A paragraph separator ends an override")]
    public void EachUnitHasALevel(string text, string expected)
    {
        byte[] levels = new byte[text.Length];

        new BidiResolver().Resolve(text, null, levels);

        Assert.That(string.Concat(levels), Is.EqualTo(expected));
    }

    [Test]
    public void SpaceAtTheEndOfAWrappedLineTakesTheParagraphsLevel()
    {
        const string Paragraph = "a אב  גד";
        byte[] levels = new byte[Paragraph.Length];
        byte level = new BidiResolver().Resolve(Paragraph, null, levels);
        Assert.That(string.Concat(levels), Is.EqualTo("00111111"));

        BidiResolver.ResetLineEnd(Paragraph.AsSpan(0, 6), levels, level);

        Assert.That(string.Concat(levels), Is.EqualTo("00110011"));
    }

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    /// <summary>The files give an x, here -1, as the level of a character that X9 removes, and leave it out of the order.</summary>
    private static int[] Numbers(string field) => Array.ConvertAll(Words(field), word => word == "x" ? -1 : Number(word));

    private static bool Matches(BidiResolver resolver, string[] characters, byte? direction, int[] expected, int[] order, out byte level)
    {
        string text = string.Concat(characters);
        Span<byte> unitLevels = stackalloc byte[text.Length];
        level = resolver.Resolve(text, direction, unitLevels);

        Span<byte> levels = stackalloc byte[characters.Length];
        for (int i = 0, unit = 0; i < characters.Length; unit += characters[i++].Length)
        {
            levels[i] = unitLevels[unit];
            if (expected[i] >= 0 && levels[i] != expected[i])
                return false;
        }

        Span<int> visual = stackalloc int[characters.Length];
        BidiResolver.Reorder(levels, visual);
        int kept = 0;
        foreach (int index in visual)
        {
            if (expected[index] >= 0)
                visual[kept++] = index;
        }
        return visual[..kept].SequenceEqual(order);
    }
}
