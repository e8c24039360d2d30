namespace Phasor.Tests;

public sealed class AtlasTests : GLFixture
{
    private const string Turned = """
        "frame": {"x": 1, "y": 2, "w": 6, "h": 4}, "rotated": true, "trimmed": true,
        "spriteSourceSize": {"x": 2, "y": 1, "w": 6, "h": 4}, "sourceSize": {"w": 10, "h": 8}, "pivot": {"x": 0, "y": 0.25}
        """;

    private const string Hash = $$$"""{"frames": {"card": { {{{Turned}}} }}, "meta": {"image": "sheet.png"}}""";
    private const string List = $$"""{"frames": [{"filename": "card", {{Turned}} },]}""";

    private const string Multi = $$$"""
        {"textures": [{"image": "other.png", "frames": [{"filename": "dot", "frame": {"x": 0, "y": 0, "w": 1, "h": 1}}]},
                      {"image": "sheet.png", "frames": [{"filename": "card", {{{Turned}}} }]}]}
        """;

    private const string Starling = """
        <?xml version="1.0" encoding="UTF-8"?>
        <TextureAtlas imagePath="sheet.png">
          <SubTexture name="card" x="1" y="2" width="4" height="6" rotated="true"
                      frameX="-2" frameY="-1" frameWidth="10" frameHeight="8" pivotX="0" pivotY="2"/>
        </TextureAtlas>
        """;

    /// <summary>The frame as it should look: every texel has a colour of its own.</summary>
    private static PixelBuffer Card =>
        PixelBuffer.Generate(
            10, 8, (x, y) => x is >= 2 and < 8 && y is >= 1 and < 5 ? new Color((byte)(30 * x), (byte)(50 * y), 99) : default);

    [Test]
    public void EveryFormatGivesTheUprightUntrimmedFrameAndItsPivot(
        [Values(Hash, List, Multi, Starling)] string atlas, [Values] bool asWindowsSaves)
    {
        using var game = Load(asWindowsSaves ? "\uFEFF" + atlas.ReplaceLineEndings("\r\n") : atlas);
        var image = game.Scene.Add.Image(0, 2, "atlas").SetFrame("card");

        Assert.That(image.GetBounds(), Is.EqualTo(new Rectangle(0, 0, 10, 8)));
        AssertShows(game, (x, y) => x < 10 && y < 8 ? Card[x, y] : default);
    }

    [Test]
    public void RotatedFrameIsUprightInATileSprite()
    {
        using var game = Load(Hash);
        game.Scene.Add.TileSprite(0, 0, 24, 24, "atlas", "card").SetOrigin(0);

        AssertShows(game, (x, y) => Card[x % 10, y % 8]);
    }

    [Test]
    public void CropOfARotatedFrameIsThatOfTheUprightOneAndFlipsWithIt([Values] bool flip)
    {
        using var game = Load(Hash);
        game.Scene.Add.Image(0, 0, "atlas", "card").SetOrigin(0).SetCrop(0, 2, 5, 9).SetFlip(flip);

        AssertShows(game, (x, y) => (flip ? 9 - x : x) is >= 0 and < 5 and var column && y is >= 2 and < 8 ? Card[column, y] : default);
    }

    [TestCase("\"x\": 1, \"y\": 2", "\"x\": 5, \"y\": 2", "Frame \"card\", 4x6 at (5, 2), is outside its 8x8 image")]
    [TestCase("\"w\": 10", "\"w\": \"ten\"", "$.frames.card.sourceSize.w must be a number")]
    [TestCase("\"frame\"", "\"rect\"", "$.frames.card has no \"frame\"")]
    [TestCase("\"frames\"", "\"sprites\"", "$ has no \"frames\"")]
    [TestCase("\"meta\"", "meta", "The JSON is wrong on line 2")]
    [TestCase("sheet.png", "cut.png", "Its image \"art/cut.png\" cannot be used. The PNG file is cut short")]
    [
        TestCase(
            "\"image\"",
            "\"frameTags\": [{\"name\": \"walk\", \"from\": 0, \"to\": 3}], \"image\"",
            "Tag \"walk\" runs from frame 0 to 3, but the frames are 0 to 0"),
    ]
    public void DamagedAtlasNamesItselfAndTheCause(string good, string bad, string message) => Assert.That(
        () => Load(Hash.Replace(good, bad, StringComparison.Ordinal)),
        Throws.TypeOf<AssetException>().With.Message.Contains("art/sheet.JSON").And.Message.Contains(message));

    [Test]
    public void FolderIsPackedWithEveryPixelKeptAndItsFramesInNaturalOrder()
    {
        var files = new MemorySource().With("art/notes.txt", "not a picture").With("art/.hidden.png", "nor this");
        var random = new RandomSource(1);
        var pictures =
            new Dictionary<string, PixelBuffer> { ["clear"] = new(3, 3), ["huge"] = new(2100, 2, 0xff0000), ["sub/card"] = Card };
        for (int i = 1; i <= 12; i++)
            pictures[$"walk{i}"] = new PixelBuffer(random.Between(1, 40), random.Between(1, 40), 0x010101 * i);
        foreach (var (name, picture) in pictures)
            files.With($"art/{name}.{(name == "huge" ? "PNG" : "png")}", picture);

        using var game = Games.With(new State { Preload = s => s.Load.ImageFolder("all", "art/") }, new() { Assets = files });
        var frames = game.Game.Textures["all"].Frames;

        Assert.That(frames.Select(frame => frame.Name), Is.EqualTo(pictures.Keys));
        Assert.That(frames.Select(frame => frame.Texture).Distinct().Count(), Is.EqualTo(2));
        foreach (var frame in frames)
            Assert.That(
                PixelBuffer.Generate(frame.Width, frame.Height, frame.GetPixel).Pixels.SequenceEqual(pictures[frame.Name].Pixels),
                frame.Name);
        Assert.That(
            () =>
                Games.With(new State { Preload = s => s.Load.ImageFolder("all", "nowhere") }),
                Throws.TypeOf<AssetException>().With.Message.Contains("folder was not found"));
    }

    [Test]
    public void NineSliceKeepsItsCornersAndStretchesOrTilesTheRest([Values] bool tileX, [Values] bool tileY, [Values(0, 2)] int top)
    {
        using var game = Load(Hash);
        var source = PixelBuffer.Generate(7, 6, (x, y) => new Color((byte)(30 * x), (byte)(40 * y), 9));
        game.Game.Textures.Add("panel", source);
        var panel = game.Scene.Add.NineSlice(0, 0, 24, 24, "panel", new(1, 3, top, top)).SetOrigin(0).SetSize(22, 24);
        panel.TileX = tileX;
        panel.TileY = tileY;
        static int Source(int at, int length, int first, int middle, int last, bool tile) => at < first ? at
            : at >= length - last ? first + middle + at - (length - last)
            : first + (tile ? (at - first) % middle : (at - first) * middle / (length - first - last));

        AssertShows(game, (x, y) => x < 22 ? source[Source(x, 22, 1, 3, 3, tileX), Source(y, 24, top, 6 - 2 * top, top, tileY)] : default);
        Assert.That(() => panel.Borders = 4, Throws.ArgumentException.With.Message.Contains("leave no middle in the 7x6 frame"));
    }

    private static void AssertShows(TestGame game, Func<int, int, Color> expected) =>
        Assert.That(game.Snapshot().All.Where(pixel => pixel.Color.ToRgb() != expected(pixel.X, pixel.Y).ToRgb()), Is.Empty);

    private TestGame Load(string atlas)
    {
        // A quarter turn clockwise, among texels that must never show.
        var sheet = PixelBuffer.Generate(8, 8, (x, y) => x is >= 1 and < 5 && y >= 2 ? Card[y, 5 - x] : 0xff00ff);
        var files =
            new MemorySource().With("art/sheet.JSON", atlas).With("art/sheet.png", sheet).With("art/other.png", new PixelBuffer(1, 1))
            .With("art/cut.png", sheet.EncodePng()[..50]);
        return NewGame(
            new GameConfig { Width = 24, Height = 24, PixelArt = true, Assets = files },
            new() { Preload = s => s.Load.Atlas("atlas", "art/sheet.JSON") });
    }
}
