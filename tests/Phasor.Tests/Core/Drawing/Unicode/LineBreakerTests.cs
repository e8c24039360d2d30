using Phasor.Rendering;
using static Phasor.Tests.Unicode.UnicodeFiles;

namespace Phasor.Tests.Unicode;

[Parallelizable]
public sealed class LineBreakerTests
{
    [Test]
    public void AllOfLineBreakTestPasses() => AssertAllPass("auxiliary/LineBreakTest.txt", 7654, line =>
    {
        var (text, expected) = BreakCase(line);
        return BreaksOf(text).Index().Where(gap => gap.Item != LineBreak.Forbidden).Select(gap => gap.Index).SequenceEqual(expected);
    });

    [TestCase("a b\r\n|c\n|\n|d\r|e\u2028|f\u0085|g\f|h")]
    public void OnlyTheEndsOfLinesAndOfTheTextAreMandatory(string expected)
    {
        var breaks = BreaksOf(Uncut(expected));

        Assert.That(Cut(Uncut(expected), i => breaks[i] == LineBreak.Mandatory), Is.EqualTo(expected));
        Assert.That(breaks[^1], Is.EqualTo(LineBreak.Mandatory));
    }

    [TestCase("well-|known |hy\u00AD|phen")]
    [TestCase("10\u00A0km |$(1,200.50) |-5%")]
    [TestCase("ちょっ|と|「ゲー|ム」。")]
    [TestCase("สวัสดีครับ |ภาษา\u200B|ไทย")]
    public void LineCanEndAtTheBars(string expected)
    {
        var breaks = BreaksOf(Uncut(expected));

        Assert.That(Cut(Uncut(expected), i => breaks[i] == LineBreak.Allowed), Is.EqualTo(expected));
    }

    [TestCase("ภา|ษา|ไทย")]
    [TestCase("น้ำ|ใจ")]
    [TestCase("เด็กๆ")]
    [TestCase("ฯลฯ")]
    [TestCase("กรุง|เทพฯ")]
    [TestCase("วัน|จันทร์")]
    [TestCase("ศักดิ์|สิทธิ์")]
    [TestCase("เปลี่ยน|เสื้อ")]
    [TestCase("ก็|ดี")]
    [TestCase("หมอ|ไป")]
    [TestCase("ສະ|ບາຍ|ໃຈ")]
    [TestCase("ភា|សា|ខ្មែ|រ")]
    [TestCase("ណាស់")]
    [TestCase("မြန်|မာ")]
    [TestCase("ကမ္ဘာ")]
    [TestCase("a|b| |日|本|เ| |ก")]
    public void LongWordCanBeCutAtTheBars(string expected)
    {
        string text = Uncut(expected);

        Assert.That(Cut(text, i => LineBreaker.IsSyllableBoundary(text, i)), Is.EqualTo(expected));
    }

    private static LineBreak[] BreaksOf(string text)
    {
        var breaks = new LineBreak[text.Length + 1];
        Array.Fill(breaks, LineBreak.Allowed);
        LineBreaker.Find(text, breaks);
        return breaks;
    }
}
