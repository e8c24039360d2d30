using System.Text.Json;
using Phasor.Rendering;
using Phasor.Tilemaps;

namespace Phasor.Tests;

[Category("Reference")]
public sealed class TiledPictureTests : GLFixture
{
    // Tiled's own examples are other people's work, so they are read from beside the repository.
    private static readonly string Examples =
        Environment.GetEnvironmentVariable("PHASOR_TILED_EXAMPLES") ?? Repo.PathTo("../shared/reference/tiled/examples");

    internal static IEnumerable<TestCaseData> Maps =>
        ((string[])[Path.Combine(ReferenceData.Folder, "tiled/features"), Examples]).SelectMany(folder =>
        !Directory.Exists(folder) && folder == Examples
            ? [new TestCaseData(folder, null).SetArgDisplayNames("examples").Ignore("Tiled's example maps are not beside the repository.")]
            : JsonElement.Parse(File.ReadAllText(Path.Combine(folder, "manifest.json"))).EnumerateArray()
                .Select(entry => new TestCaseData(folder, new Json(entry)).SetArgDisplayNames(entry.GetProperty("map").GetString()!)));

    [TestCaseSource(nameof(Maps))]
    public void MatchesTiled(string folder, Json entry) => AssertMatches(folder, entry, Renderer);

    internal static void AssertMatches(string folder, Json entry, GameRenderer renderer)
    {
        ReferenceData.SkipIfDeviation(entry["map"].Text);
        var expected = PixelBuffer.Decode(File.ReadAllBytes(Path.Combine(folder, entry["picture"].Text)));
        string[] hidden = [.. entry["hiddenLayers"].Items.Select(name => name.Text)];
        bool IsHidden(LayerData? layer) => layer is not null && (hidden.Contains(layer.Name) || IsHidden(layer.Group));
        var state = new State
        {
            Preload = s => s.Load.Tilemap("map", entry["map"].Text),
            Create = s =>
            {
                s.Cameras.Main.Scroll = entry["origin"].Point;
                foreach (var layer in s.Add.Tilemap("map").Layers)
                {
                    layer.Parallax = Vector2.One;
                    layer.Visible = layer.Visible && !IsHidden(layer.Source);
                }
            },
        };
        var config =
            new GameConfig { Width = expected.Width, Height = expected.Height, Transparent = true, PixelArt = true, RoundPixels = false };
        using var game = new TestGame(config with { Assets = new FileSource(folder), Scenes = new() { state } }, renderer);

        var actual = game.Snapshot();
        int bad = CountBad(actual.Pixels, expected.Pixels, entry["maxChannelDiff"].Int);
        double allowed = entry["maxBadShare"].Double * actual.Pixels.Length;
        string saved = Path.Combine(
            TestContext.CurrentContext.WorkDirectory, "failed-pictures", $"{Path.GetFileName(entry["map"].Text)}-{renderer.Kind}.png");
        if (bad > allowed)
            actual.SavePng(saved);

        Assert.That(bad, Is.AtMost(allowed), $"Too many pixels differ. See {saved}");
        entry.Skip("what");
        entry.AssertAllRead();
    }

    private static int CountBad(ReadOnlySpan<Color> actual, ReadOnlySpan<Color> expected, int tolerance)
    {
        static Vector4 Premultiplied(Color color) => Vector4.Round(new Vector4(color.R, color.G, color.B, 255) * color.A / 255);

        int bad = 0;
        for (int i = 0; i < actual.Length; i++)
            bad += actual[i] != expected[i]
                && Vector4.GreaterThanAny(Vector4.Abs(Premultiplied(actual[i]) - Premultiplied(expected[i])), new(tolerance)) ? 1 : 0;
        return bad;
    }
}
