using Phasor.Rendering;
using static Phasor.Tests.Unicode.UnicodeFiles;

namespace Phasor.Tests.Unicode;

[Parallelizable]
public sealed class GraphemeTests
{
    [Test]
    public void AllOfGraphemeBreakTestPasses() => AssertAllPass("auxiliary/GraphemeBreakTest.txt", 602, line =>
    {
        var (text, expected) = BreakCase(line);
        return StartsOf(text).Index().Where(unit => unit.Item).Select(unit => unit.Index).Append(text.Length).SequenceEqual(expected);
    });

    [TestCase("U\u0308|b|e|r|\r\n|é")]
    [TestCase("स्त्री| |हि|न्दी")]
    [TestCase("ক্ষ|ક્ષ|କ୍ଷ|క్ష|ക്ഷ")]
    [TestCase("क\u093C\u094D\u200Dष", Description = "A nukta and a joiner keep the conjunct")]
    [TestCase("क\u094D\u200C|ष", Description = "A non-joiner asks for none")]
    [TestCase("a\u094D|ष|\u0905\u094D|ष", Description = "Only a consonant starts one")]
    [TestCase("க்|ஷ", Description = "Tamil shows its virama")]
    [TestCase("ស្ត្រី|ខ្មែ|រ")]
    public void ClustersStartAtTheBars(string expected)
    {
        bool[] starts = StartsOf(Uncut(expected));

        Assert.That(Cut(Uncut(expected), i => starts[i]), Is.EqualTo(expected));
    }

    private static bool[] StartsOf(string text)
    {
        bool[] starts = new bool[text.Length];
        Array.Fill(starts, true);
        Graphemes.Find(text, starts);
        return starts;
    }
}
