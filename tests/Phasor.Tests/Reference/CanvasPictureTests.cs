using Phasor.Renderer.Canvas;

namespace Phasor.Tests;

/// <summary>The reference pictures and maps again, with the same tolerances, on the canvas renderer.</summary>
[Category("Reference")]
public sealed class CanvasPictureTests
{
    private static IEnumerable<string> Unlit =>
        PictureTests.Names.Where(name => !ReferenceData.Read($"pictures/{name}.json").TryGetProperty("lights", out _));

    [TestCaseSource(nameof(Unlit))]
    public void MatchesPhaser(string name)
    {
        using var renderer = new CanvasRenderer();
        PictureTests.AssertMatches(name, renderer);
    }

    [TestCaseSource(typeof(TiledPictureTests), nameof(TiledPictureTests.Maps))]
    public void MatchesTiled(string folder, Json entry)
    {
        using var renderer = new CanvasRenderer();
        TiledPictureTests.AssertMatches(folder, entry, renderer);
    }
}
