using Bunnymark;
using Phasor.Rendering;

namespace Phasor.Tests;

/// <summary>What the benchmarks show that does not depend on a machine's speed.</summary>
public sealed class WorkloadTests
{
    [TestCase("one", 10_000, 3)]
    [TestCase("eight", 10_000, 3)]
    [TestCase("transformed", 10_000, 3)]
    [TestCase("particles", 10_000, 3)]
    [TestCase("blitter", 10_000, 3)]
    [TestCase("tweens", 2000, 0)]
    [TestCase("arcade", 2000, 0)]
    [TestCase("pyramid", 210, 0)]
    [TestCase("tilemap", 256 * 256, 1)]
    [TestCase("sorted", 10_000, 3)]
    [TestCase("nested", 10_000, 3)]
    [TestCase("animated", 10_000, 3)]
    [TestCase("offscreen", 10_000, 1)]
    [TestCase("lit", 10_000, 3)]
    [TestCase("texts", 200, 1)]
    public void SteadyFrameMakesNoGarbageAndFewDrawCalls(string variant, int count, int drawCalls)
    {
        using var game = Start(variant, count);

        Assert.That((game.BytesAllocatedIn(120), game.Game.Stats.DrawCalls), Is.EqualTo((0L, drawCalls)));
    }

    [Test]
    public void ChurnAllocatesOnlyItsSprites()
    {
        using var game = Start("churn", 1000);

        Assert.That(game.BytesAllocatedIn(10) / 10 / 1000, Is.AtMost(128));
    }

    private static TestGame Start(string variant, int count) =>
        new(new GameConfig { Scenes = { () => Workload.Make(new(count, variant), build => build()) } }, GameRenderer.None);
}
