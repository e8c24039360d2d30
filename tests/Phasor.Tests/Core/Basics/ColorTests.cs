namespace Phasor.Tests;

[Category("Quick")]
public sealed class ColorTests
{
    [TestCase("#fc0", 255, 204, 0, 255)]
    [TestCase("#FC08", 255, 204, 0, 136)]
    [TestCase(" #12ab9F ", 0x12, 0xab, 0x9f, 255)]
    [TestCase("#12ab9f80", 0x12, 0xab, 0x9f, 128)]
    [TestCase("RebeccaPurple", 102, 51, 153, 255)]
    [TestCase("darkslategrey", 47, 79, 79, 255)]
    [TestCase("green", 0, 128, 0, 255)]
    [TestCase("transparent", 0, 0, 0, 0)]
    public void ReadsCss(string css, byte r, byte g, byte b, byte a) => Assert.That(Color.Parse(css), Is.EqualTo(new Color(r, g, b, a)));

    [Test]
    public void RefusesWhatIsNotCss([Values("", "#", "#12345", "#ggg", "fc0", "Control", "# fc0")] string css) =>
        Assert.That(() => Color.Parse(css), Throws.TypeOf<FormatException>().With.Message.Contains($"\"{css}\""));

    [Test]
    public void NumberIsRrggbb()
    {
        Color color = 0x102030;

        Assert.That(
            (color, color.ToString(), color.WithAlpha(0.5f).ToString()), Is.EqualTo((new Color(16, 32, 48), "#102030", "#10203080")));
        Assert.That(() => Color.FromRgb(0x1000000), Throws.TypeOf<ArgumentOutOfRangeException>().With.Message.Contains("WithAlpha"));
    }

    [TestCase(0, 0xff0000)]
    [TestCase(30, 0xff8000)]
    [TestCase(120, 0x00ff00)]
    [TestCase(300, 0xff00ff)]
    [TestCase(-120, 0x0000ff)]
    public void HueGoesRoundTheWheel(float degrees, int rgb) =>
        Assert.That(
            new[] { Color.FromHsv(degrees / 360, 1, 1), Color.FromHsl(degrees / 360, 1, 0.5f) },
            Has.All.Matches(Near.ToColor(Color.FromRgb(rgb))));

    [Test]
    public void HsvAndHslSurviveARoundTrip()
    {
        for (int rgb = 0; rgb <= 0xffffff; rgb += 4999)
        {
            Color color = rgb;
            var hsv = color.ToHsv();
            var hsl = color.ToHsl();
            Assert.That(Color.FromHsv(hsv.Hue, hsv.Saturation, hsv.Value), Is.EqualTo(color));
            Assert.That(Color.FromHsl(hsl.Hue, hsl.Saturation, hsl.Lightness), Is.EqualTo(color));
        }
    }

    [Test]
    public void LerpMixesEachChannelAndHoldsAnOvershoot()
    {
        Color from = new(0, 100, 200, 0);
        Color to = new(200, 100, 0, 100);

        Assert.That(Color.Lerp(from, to, 0.25f), Is.EqualTo(new Color(50, 100, 150, 25)));
        Assert.That(Color.Lerp(from, to, 2), Is.EqualTo(new Color(255, 100, 0, 200)));
    }
}
