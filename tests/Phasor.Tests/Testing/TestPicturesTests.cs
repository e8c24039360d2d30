namespace Phasor.Tests;

public sealed class TestPicturesTests : GLFixture
{
    private static readonly PictureOptions Strict = new() { Accept = false };

    [Test]
    public void MissingPictureFailsEveryTimeUntilItIsAccepted()
    {
        using var folder = new TempFolder();
        using var game = NewGame(16, 16, 0x336699);
        string path = folder["new/title.png"];

        for (int run = 0; run < 2; run++)
            Assert.That(() => game.CheckPicture(path, Strict), Throws.TypeOf<TestGameException>().With.Message.Contains("no stored"));
        Assert.That(FilesIn(folder["new"]), Is.EqualTo("title.actual.png"));

        game.CheckPicture(path, new() { Accept = true });
        game.CheckPicture(path, Strict);
        Assert.That((FilesIn(folder["new"]), Read(path)[3, 3]), Is.EqualTo(("title.png", (Color)0x336699)));
    }

    [Test]
    public void ChangeWritesTheActualPictureAndTheDifference()
    {
        using var folder = new TempFolder();
        var stored = Grey();
        var actual = Grey();
        stored.SavePng(folder["a.png"]);
        actual[1, 2] = 0x838080;
        actual[4, 3] = 0x8080a0;
        actual[7, 7] = 0x828282;

        Assert.That(() => actual.CheckAgainst(folder["a.png"], Strict), Throws.TypeOf<TestGameException>().With.Message.StartsWith(
            "2 of 64 pixels differ by more than 2, and 0 may. They lie within 4x2 at (1, 2), and the worst is off by 32."));

        Assert.That(Read(folder["a.png"]).All, Is.EqualTo(stored.All));
        Assert.That(Read(folder["a.actual.png"]).All, Is.EqualTo(actual.All));
        Assert.That(
            Read(folder["a.diff.png"]).All.Where(pixel => pixel.Color == 0xff0000).Select(pixel => (pixel.X, pixel.Y)),
            Is.EqualTo(new[] { (1, 2), (4, 3) }));
    }

    [TestCase(32, 0, true)]
    [TestCase(31, 0, false)]
    [TestCase(0, 1, true)]
    public void ToleranceAndAllowanceAreInclusive(int tolerance, int allowed, bool passes)
    {
        using var folder = new TempFolder();
        var actual = Grey();
        actual.SavePng(folder["a.png"]);
        actual[0, 0] = 0xa08080;

        Assert.That(
            () => actual.CheckAgainst(folder["a.png"], Strict with { Tolerance = tolerance, AllowedPixels = allowed }),
            passes ? Throws.Nothing : Throws.TypeOf<TestGameException>());
    }

    [Test]
    public void OtherSizesDamagedFilesAndOtherFormatsFail()
    {
        using var folder = new TempFolder();
        new PixelBuffer(4, 8).SavePng(folder["small.png"]);
        File.WriteAllText(folder["bad.png"], "not a picture");

        Assert.That(
            () => Grey().CheckAgainst(folder["small.png"], Strict), Throws.TypeOf<TestGameException>().With.Message.Contains("one is 4x8"));
        Assert.That(
            () => Grey().CheckAgainst(folder["bad.png"], Strict), Throws.TypeOf<TestGameException>().With.Message.Contains("be read"));
        Assert.That(() => Grey().CheckAgainst(folder["a.jpg"]), Throws.ArgumentException);
    }

    [Test]
    public void RelativePathStartsAtTheTestsSource()
    {
        using var folder = new TempFolder();

        Grey().CheckAgainst("pictures/a.png", new() { Accept = true }, sourceFile: folder["LevelTests.cs"]);

        Assert.That(FilesIn(folder["pictures"]), Is.EqualTo("a.png"));
    }

    [TestCase("1", null, true)]
    [TestCase("1", false, false)]
    [TestCase("0", null, false)]
    [TestCase(null, null, false)]
    [NonParallelizable]
    public void VariableAcceptsUnlessTheTestForbidsIt(string? value, bool? accept, bool isStored)
    {
        using var folder = new TempFolder();
        string? before = Environment.GetEnvironmentVariable(PictureOptions.AcceptVariable);
        Environment.SetEnvironmentVariable(PictureOptions.AcceptVariable, value);
        try
        {
            Assert.That(
                () => Grey().CheckAgainst(folder["a.png"], new() { Accept = accept }),
                isStored ? Throws.Nothing : Throws.TypeOf<TestGameException>());
            Assert.That(File.Exists(folder["a.png"]), Is.EqualTo(isStored));
        }
        finally
        {
            Environment.SetEnvironmentVariable(PictureOptions.AcceptVariable, before);
        }
    }

    private static PixelBuffer Grey() => new(8, 8, 0x808080);

    private static PixelBuffer Read(string path) => PixelBuffer.Decode(File.ReadAllBytes(path));

    private static string FilesIn(string folder) => string.Join(' ', Directory.GetFiles(folder).Select(Path.GetFileName).Order());
}
