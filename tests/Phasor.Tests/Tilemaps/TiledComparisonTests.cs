namespace Phasor.Tests;

/// <summary>New maps, against the pictures that Tiled's own program draws of them.</summary>
public sealed class TiledComparisonTests : MapFixture
{
    // Tiled rounds to eight bits after each step of tinting and fading, and several such tiles lie on each other.
    private const int Rounding = 3;

    [Test]
    public void MapOfMixedFeaturesLooksAsInTiled([Range(0, 7)] int seed) => Compare(new RandomMap(seed).Write(), Rounding);

    [Test]
    public void ImageCollectionLooksAsInTiledInAllEightFlips() => Compare(
        $"""
        <map orientation="orthogonal" width="8" height="2" tilewidth="32" tileheight="32">
          <tileset firstgid="1" name="collection" tilewidth="22" tileheight="28">
            <tile id="0"><image source="wide.png"/></tile><tile id="2"><image source="tall.png"/></tile>
          </tileset>{Layer(8, 2, (x, y) => (uint)(1 + 2 * y) | (uint)x << 29)}
        </map>
        """,
        within: 0);

    // Tiled's picture starts wherever the map's contents do, so a mark in a colour that no tile has tells where that is.
    private static string WithMark(string map) => map.Replace(
        "</map>", """<imagelayer offsetx="30" offsety="20"><image source="mark.png"/></imagelayer></map>""", StringComparison.Ordinal);

    private void Compare(string text, int within)
    {
        Needs.Program("tmxrasterizer", "tiled");
        using var folder = new TempFolder();
        foreach (var (name, pixels) in RandomMap.Images.Append(("mark.png", new(1, 1, 0xff00ff))))
        {
            pixels.SavePng(folder[name]);
            Files.With(name, pixels);
        }

        File.WriteAllText(folder["map.tmx"], text = WithMark(text));
        var result = ChildProcess.Run(
            "tmxrasterizer", ["--no-smoothing", "map.tmx", "tiled.png"], new() { ["QT_QPA_PLATFORM"] = "offscreen" }, folder.Root);
        Assert.That(result.ExitCode, Is.Zero, result.Error);
        var expected = PixelBuffer.Decode(File.ReadAllBytes(folder["tiled.png"]));

        var config = new GameConfig { Transparent = true, PixelArt = true, RoundPixels = false };
        using var game = Show(text, out _, config with { Width = expected.Width, Height = expected.Height });
        game.Scene.Cameras.Main.Scroll = new Vector2(30, 20) - expected.BoundsOf(color => color == 0xff00ff).TopLeft;
        var actual = game.Snapshot();
        string saved = Path.Combine(TestContext.CurrentContext.WorkDirectory, "failed-pictures", TestContext.CurrentContext.Test.Name);
        int bad = CountDifferent(actual, expected, within);
        if (bad > 0)
        {
            actual.SavePng($"{saved}.png");
            expected.SavePng($"{saved}.tiled.png");
        }

        Assert.That(bad, Is.Zero, $"Pixels differ. See {saved}.png");
    }
}
