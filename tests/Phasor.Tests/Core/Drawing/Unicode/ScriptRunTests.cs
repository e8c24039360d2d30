using System.Text;
using Phasor.Rendering;
using static Phasor.Tests.Unicode.UnicodeFiles;

namespace Phasor.Tests.Unicode;

public sealed class ScriptRunTests
{
    [TestCase("Score: 12", "Latn")]
    [TestCase("12 \U0001F600 \u2026", "Latn")]
    [TestCase("1. שלום, |world", "Hebr Latn")]
    [TestCase("(«мир\u0301») |a", "Cyrl Latn")]
    [TestCase("мир (|a [|β|]|) 1", "Cyrl Latn Grek Latn Cyrl")]
    [TestCase("мир (|a] |) |b)", "Cyrl Latn Cyrl Latn")]
    [TestCase("ก\uE000ก", "Thai", Description = "An icon in the private use area")]
    [TestCase("a|\U00020000|の", "Latn Hani Hira")]
    public void ScriptChangesAtTheBars(string expected, string tags)
    {
        string text = Uncut(expected);
        uint[] scripts = ScriptsOf(text);

        Assert.That(Cut(text, i => scripts[i] != scripts[i - 1]), Is.EqualTo(expected));
        Assert.That(scripts.Where((script, i) => i == 0 || script != scripts[i - 1]).Select(Tag), Is.EqualTo(Words(tags)));
    }

    [Test]
    public void BracketsThatAreNeverClosedLeaveRoomForLaterOnes() =>
        Assert.That(Tag(ScriptsOf("a" + new string('[', 100) + "я(b)")[^1]), Is.EqualTo("Cyrl"));

    private static string Tag(uint script) => Encoding.ASCII.GetString(Convert.FromHexString($"{script:X8}"));

    private static uint[] ScriptsOf(string text)
    {
        uint[] scripts = new uint[text.Length];
        ScriptRuns.Resolve(text, scripts);
        return scripts;
    }
}
