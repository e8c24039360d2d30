using Phasor.Rendering;

namespace Phasor.Tests;

[Category("Reference")]
[TestFixture(false)]
[TestFixture(true)]
public sealed class PictureTests(bool portableShaders) : GLFixture(portableShaders)
{
    private static readonly string Folder = Path.Combine(ReferenceData.Folder, "pictures");

    internal static IEnumerable<string> Names =>
        Directory.GetFiles(Folder, "*.json").Select(file => Path.GetFileNameWithoutExtension(file)).Order();

    [TestCaseSource(nameof(Names))]
    public void MatchesPhaser(string name) => AssertMatches(name, Renderer);

    internal static void AssertMatches(string name, GameRenderer renderer)
    {
        var picture = new Json(ReferenceData.Read($"pictures/{name}.json"));
        ReferenceData.SkipIfDeviation(picture["id"].Text);

        var config = new GameConfig
        {
            Width = picture["size"][0].Int,
            Height = picture["size"][1].Int,
            Background = picture["background"].Color,
            Mipmaps = false,
            Assets = new FileSource(Folder),
            Scenes = { () => new PictureScene(picture) },
        };
        using var game = new TestGame(config, renderer);
        var actual = game.Snapshot();
        var expected = PixelBuffer.Decode(File.ReadAllBytes(Path.Combine(Folder, picture["picture"].Text)));

        Assert.That((actual.Width, actual.Height), Is.EqualTo((expected.Width, expected.Height)));
        int differing = CountDiffering(actual, expected, picture["tolerance"]["channel"].Int);
        double allowed = picture["tolerance"]["share"].Double * actual.Pixels.Length;
        string saved = Path.Combine(TestContext.CurrentContext.WorkDirectory, "failed-pictures", $"{name}-{renderer.Kind}.png");
        if (differing > allowed)
            actual.SavePng(saved);
        Assert.That(differing, Is.LessThanOrEqualTo(allowed), $"Too many pixels differ. See {saved}");

        picture.Skip("about", "source");
        picture.AssertAllRead();
    }

    private static int CountDiffering(PixelBuffer actual, PixelBuffer expected, int tolerance) => actual.Pixels.ToArray()
        .Zip(expected.Pixels.ToArray(), (a, b) => Math.Max(Math.Abs(a.R - b.R), Math.Max(Math.Abs(a.G - b.G), Math.Abs(a.B - b.B))))
        .Count(difference => difference > tolerance);
}
