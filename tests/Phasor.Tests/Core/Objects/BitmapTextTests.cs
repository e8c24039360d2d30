namespace Phasor.Tests;

public sealed class BitmapTextTests : GLFixture
{
    private const string TextForm = """
        info face="My = Font" size=-8 padding=0,0,0,0
        common lineHeight=10 base=8 pages=2
        page id=0 file="red page.png"
        page id=1 file="C:\art\green.png"
        chars count=3
        char id=65     x=0 y=0 width=4 height=6 xoffset=1 yoffset=2 xadvance=6 page=0 letter="A"
        char id=128512 x=1 y=1 width=3 height=3 xoffset=0 yoffset=0 xadvance=5 page=1
        char id=-1     x=4 y=0 width=2 height=2 xoffset=0 yoffset=0 xadvance=3 page=0
        kerning first=65 second=65 amount=-1
        """;

    private const string XmlForm = """
        <?xml version="1.0"?>
        <font><info face="My" size="8"/><common lineHeight="10"/>
          <pages><page id="0" file="red page.png"/><page id="1" file="green.png"/></pages>
          <chars count="3">
            <char id="65" x="0" y="0" width="4" height="6" xoffset="1" yoffset="2" xadvance="6" page="0"/>
            <char id="128512" x="1" y="1" width="3" height="3" xoffset="0" yoffset="0" xadvance="5" page="1"/>
            <char id="-1" x="4" y="0" width="2" height="2" xoffset="0" yoffset="0" xadvance="3" page="0"/>
          </chars><kernings><kerning first="65" second="65" amount="-1"/></kernings></font>
        """;

    [Test]
    public void BothFormsDrawFromSeveralPagesWithKerningAndTheirOwnMissingGlyph(
        [Values(TextForm, XmlForm)] string font, [Values] bool asWindowsSaves)
    {
        using var game = Load(asWindowsSaves ? "\uFEFF" + font.ReplaceLineEndings("\r\n") : font);
        var text = game.Scene.Add.BitmapText(0, 0, "font", "AA😀?", size: 16);

        var picture = game.Snapshot();

        Assert.That(text.Size, Is.EqualTo(new Vector2(2 * (6 + 5 + 5 + 3), 20)));
        Assert.That(picture.BoundsOf(color => color.G > 0), Is.EqualTo(new Rectangle(22, 0, 6, 6)));
        Assert.That((picture.Ink, game.Game.Stats.DrawCalls), Is.EqualTo((4 * (24 + 24 + 4d), 1)));
    }

    [Test]
    public void GridFontCutsItsCellsAndShowsABoxForWhatItLacks()
    {
        using var game = NewGame(64, 32);
        var sheet = game.Game.Textures.Add("cells", PixelBuffer.Generate(19, 19, (x, y) => x > 9 && y < 10 ? 0x00ff00 : 0x0000ff));
        game.Game.Cache.BitmapFonts.Add(
            "grid", BitmapFont.FromGrid(sheet.BaseFrame, new() { Characters = "ABCD", Width = 8, Height = 8, Margin = 1, Spacing = 1 }));
        game.Scene.Add.BitmapText(0, 0, "grid", "C B\n?");

        var picture = game.Snapshot();

        Assert.That(picture.BoundsOf(color => color == 0x00ff00), Is.EqualTo(new Rectangle(16, 0, 8, 8)));
        Assert.That(picture.BoundsOf(color => color == Color.White), Is.EqualTo(new Rectangle(1, 9, 3, 6)));
        Assert.That(
            () =>
                BitmapFont.FromGrid(sheet.BaseFrame, new() { Characters = "ABCDE", Width = 8, Height = 8 }),
                Throws.ArgumentException.With.Message.Contains("\"E\""));
    }

    [TestCase("x=4 y=0", "x=7 y=0", "On line 8, character -1, 2x2 at (7, 0), is outside its 8x8 image")]
    [TestCase("xadvance=6", "xadvance=six", "On line 6, xadvance must be a number, but is \"six\"")]
    [TestCase("xadvance=5 page=1", "xadvance=5 page=2", "there is no page 2")]
    [TestCase("count=3", "count=90", "It has 3 characters, and says that it has 90")]
    [TestCase("base=8", "packed=1", "packed into colour channels")]
    [TestCase("common", "rare", "It is not a BMFont file")]
    [TestCase("red page", "blue page", "\"fonts/blue page.png\" was not found")]
    public void DamagedFileNamesItselfAndTheCause(string good, string bad, string message) => Assert.That(
        () => Load(TextForm.Replace(good, bad, StringComparison.Ordinal)),
        Throws.TypeOf<AssetException>().With.Message.Contains("fonts/My.FNT").And.Message.Contains(message));

    [Test]
    public void CutXmlIsAnError() =>
        Assert.That(() => Load(XmlForm[..300]), Throws.TypeOf<AssetException>().With.Message.Contains("cut short"));

    [Test]
    public void GreyPageOfAnEightBitFontIsItsCoverage()
    {
        using var game = Load(TextForm.Replace("base=8", "alphaChnl=0", StringComparison.Ordinal), firstPage: 0x404040);
        game.Game.Background = 0x0000ff;
        game.Scene.Add.BitmapText(0, 0, "font", "A");

        Assert.That(game.Snapshot()[2, 4], Is.EqualTo((Color)0x4040ff));
    }

    private TestGame Load(string font, int firstPage = 0xff0000) => NewGame(
        new GameConfig
        {
            Width = 64,
            Height = 32,
            Assets = new MemorySource().With("fonts/My.FNT", font)
                .With("fonts/red page.png", new PixelBuffer(8, 8, firstPage)).With("fonts/green.png", new PixelBuffer(4, 4, 0x00ff00)),
        },
        new() { Preload = s => s.Load.BitmapFont("font", "fonts/My.FNT") });
}
