using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class MapTextTests : MapFixture
{
    [TestCase("""
        <map orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="8"><objectgroup><object>
          <text fontfamily="Serif" pixelsize="9" wrap="1" color="#ff0000" bold="1" italic="1" underline="1" strikeout="1" kerning="0"
            halign="justify" valign="bottom">a &amp;&#10;b</text></object></objectgroup></map>
        """)]
    [TestCase("""
        { "orientation": "orthogonal", "width": 1, "height": 1, "tilewidth": 8, "tileheight": 8, "layers": [
          { "type": "objectgroup", "objects": [{ "text": { "text": "a &\nb", "fontfamily": "Serif", "pixelsize": 9, "wrap": true,
            "color": "#ff0000", "bold": true, "italic": true, "underline": true, "strikeout": true, "kerning": false,
            "halign": "justify", "valign": "bottom" } }] }] }
        """)]
    public void TextKeepsItsStyle(string map)
    {
        var item = Read(map).Objects.Single();
        var text = item.Text!;

        Assert.That(
            (item.Kind, text.Content, text.FontFamily, text.Size, text.Color, text.Align, text.VerticalAlign),
            Is.EqualTo((MapObjectKind.Text, "a &\nb", "Serif", 9, (Color)0xff0000, TextAlign.Justify, 1f)));
        Assert.That(text is { Wraps: true, Bold: true, Italic: true, Underline: true, Strikeout: true, Kerning: false });
    }

    [Test]
    public void TextLiesInItsBoxAsAligned()
    {
        var first = Draw("", "Hi").BoundsOf();
        var last = Draw("""halign="right" valign="bottom" """, "Hi").BoundsOf();
        var middle = Draw("""halign="center" valign="center" """, "Hi").BoundsOf();

        Assert.That(first.Left, Is.InRange(8, 11));
        Assert.That(last.Right, Is.InRange(85, 88));
        Assert.That(middle.Center, Near.To(48, 32, within: 2));
        Assert.That(middle.Center, Near.To((first.Center + last.Center) / 2, within: 1));
        Assert.That(Draw("""wrap="1" """, "Hi there all of you").BoundsOf() is { Right: <= 88, Height: > 24 });
    }

    [Test]
    public void TextIsCutOffAtItsBox()
    {
        string words = string.Join('\n', Enumerable.Repeat("MMMMMMMMMMMM", 6));

        var ink = Draw("""halign="center" valign="center" underline="1" """, words).BoundsOf();

        Assert.That((ink.Left, ink.Right, ink.Top >= 4, ink.Bottom <= 60), Is.EqualTo((8f, 88f, true, true)));
    }

    [Test]
    public void RotatedTextIsCutOffAtItsOwnBox()
    {
        string words = string.Join('\n', Enumerable.Repeat("MMMMMMMMMMMM", 6));
        using var game = Show(
            Map(12, 8, $"""
                <objectgroup><object name="sign" x="45" y="4" width="40" height="30" rotation="45">
                <text color="#ffffff" halign="center" valign="center" underline="1">{words}</text></object></objectgroup>
                """),
            out var map);
        var box = new Polygon(map.GetOutline(map.GetObject("sign")));

        var ink = game.Snapshot().All.Where(pixel => pixel.Color.R > 100).Select(pixel => new Circle(pixel.X + 0.5f, pixel.Y + 0.5f, 1));

        Assert.That(ink.Count(), Is.GreaterThan(200));
        Assert.That(ink.Count(pixel => !pixel.Intersects(box)), Is.Zero);
    }

    [Test]
    public void StylesChangeEveryLine()
    {
        static int LeftOf(PixelBuffer picture, int y) => picture.All.First(pixel => pixel.Y == y && pixel.Color.R > 100).X;
        static int Ruled(PixelBuffer picture) => picture.All.Where(pixel => pixel.X == 15).Count(pixel => pixel.Color.R > 200);
        var plain = Draw("", "l   l\nl   l");
        var italic = Draw("""italic="1" """, "l   l\nl   l");
        var ink = plain.BoundsOf();

        Assert.That(LeftOf(italic, (int)ink.Top + 1), Is.GreaterThan(LeftOf(plain, (int)ink.Top + 1)));
        Assert.That(LeftOf(italic, (int)ink.Bottom - 10), Is.GreaterThan(LeftOf(italic, (int)ink.Bottom - 2)));
        Assert.That(Draw("""bold="1" """, "l   l\nl   l").Ink, Is.GreaterThan(plain.Ink * 1.2));
        Assert.That((Ruled(plain), Ruled(Draw("""underline="1" strikeout="1" """, "l   l\nl   l"))), Is.EqualTo((0, 4)));
    }

    [Test]
    public void DrawingTextMakesNoGarbage()
    {
        using var game = Show(Sign("""italic="1" underline="1" """, "Hi\nall"), out _);

        Assert.That((game.Snapshot().Ink > 0, game.BytesAllocatedIn(5)), Is.EqualTo((true, 0L)));
    }

    private static string Sign(string style, string words) => Map(12, 8, $"""
        <objectgroup><object x="8" y="4" width="80" height="56"><text color="#ffffff" {style}>{words}</text></object></objectgroup>
        """);

    private PixelBuffer Draw(string style, string words)
    {
        using var game = Show(Sign(style, words), out _);
        return game.Snapshot();
    }
}
