using System.Globalization;
using Bunnymark;
using Phasor.Physics;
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
    [TestCase("gpulayer", 4000, 1)]
    [TestCase("blitter", 40_000, 10)]
    [TestCase("horde", 1000, 1)]
    [TestCase("filtered", 20, 100)]
    [TestCase("texts", 200, 1)]
    public void SteadyFrameMakesNoGarbageAndFewDrawCalls(string variant, int count, int drawCalls)
    {
        using var game = Start(variant, count);

        Assert.That((game.BytesAllocatedIn(120), game.Game.Stats.DrawCalls), Is.EqualTo((0L, drawCalls)));
    }

    // It counts the whole heap, so it takes a process of its own.
    [TestCase("one", 100_000, 128)]
    [TestCase("animated", 100_000, 256)]
    [TestCase("tweens", 100_000, 400)]
    [TestCase("arcade", 5000, 600)]
    public void ItemKeepsFewBytes(string variant, int count, int most)
    {
        var result = ChildProcess.Run(Probes.Program, ["bytes-each", variant, count.ToString(CultureInfo.InvariantCulture)]);

        Assert.That(long.Parse(result.Output, CultureInfo.InvariantCulture), Is.InRange(most / 2, most));
    }

    internal static int PrintBytesEach(string variant, int count)
    {
        long kept = 0;
        void Measure(Action build)
        {
            long before = GC.GetTotalMemory(forceFullCollection: true);
            build();
            kept = GC.GetTotalMemory(forceFullCollection: true) - before;
        }

        using var game = new TestGame(new GameConfig { Scenes = { () => Workload.Make(new(count, variant), Measure) } }, GameRenderer.None);
        Console.WriteLine(kept / count);
        return 0;
    }

    [Test]
    public void HordeTenTimesTheSizeHasAboutTenTimesThePairs()
    {
        static int PairsOf(int enemies)
        {
            using var game = Start("horde", enemies);
            game.Step(60);
            return game.Scene.Physics.Stats.Pairs;
        }

        Assert.That(PairsOf(3000) / (double)PairsOf(300), Is.InRange(8, 13));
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
