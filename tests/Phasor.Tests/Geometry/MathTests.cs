namespace Phasor.Tests;

[Category("Quick")]
public sealed class MathTests
{
    [Test]
    public void AnglesWrapAndTurnTheShortWay()
    {
        Assert.That(
            new[] { Angles.WrapDegrees(190), Angles.WrapDegrees(180), Angles.ShortestBetweenDegrees(350, 10) },
            Is.EqualTo(new[] { -170, -180, 20 }));
        Assert.That(Angles.Normalize(-1), Is.EqualTo(MathF.Tau - 1).Within(1e-6));
        Assert.That(Angles.RotateTowards(3, -3, 0.1f), Is.EqualTo(3.1f).Within(1e-6));
        Assert.That(Angles.RotateTowards(1, 1.05f, 0.1f), Is.EqualTo(1.05f).Within(1e-6));
    }

    [Test]
    public void NumbersSnapWrapAndStep()
    {
        Assert.That(
            new[] { GameMath.Snap(15, 10), GameMath.SnapFloor(-1, 10, 2), GameMath.SnapCeiling(3, 10, 2) },
            Is.EqualTo(new[] { 20, -8, 12 }));
        Assert.That((GameMath.Wrap(-1, 0, 5), GameMath.Wrap(12.5f, 0, 5), GameMath.Wrap(3f, 2, 2)), Is.EqualTo((4, 2.5f, 2f)));
        Assert.That(
            new[] { GameMath.SmoothStep(1, 0, 4), GameMath.SmootherStep(2, 0, 4), GameMath.SmoothStep(9, 0, 4) },
            Is.EqualTo(new[] { 0.15625, 0.5, 1 }));
    }

    // The bits are those of the published xoshiro256** seeded by SplitMix64, worked out apart from this code.
    [Test]
    public void RandomSequenceIsFixedForEver()
    {
        var random = new RandomSource(42);

        Assert.That(
            new[] { random.NextBits(), random.NextBits(), random.NextBits() },
            Is.EqualTo(new ulong[] { 0x15780b2e0c2ec716, 0x6104d9866d113a7e, 0xae17533239e499a1 }));
        Assert.That(Enumerable.Range(0, 5).Select(_ => random.Between(1, 6)), Is.EqualTo(new[] { 6, 6, 5, 5, 6 }));
        Assert.That(random.Save(), Is.EqualTo("1:3ff3541a55275cb305b904af934edee8987e754d3544a2e89cecd5d01e182483"));
    }

    [Test]
    public void RandomSourceIsSavedRestoredAndForked()
    {
        var random = new RandomSource(7);
        var other = new RandomSource(8);
        var fork = random.Fork();

        other.Restore(random.Save());
        fork.NextBits();

        Assert.That(other.NextBits(), Is.EqualTo(random.NextBits()).And.Not.EqualTo(fork.NextBits()));
        Assert.That(() => other.Restore("1:00"), Throws.TypeOf<FormatException>());
        Assert.That(other.NextBits(), Is.EqualTo(random.NextBits()));
    }

    [Test]
    public void PicksFollowTheirWeightsAndShufflesAreFair()
    {
        var random = new RandomSource(3);
        string Shuffled()
        {
            char[] letters = ['a', 'b', 'c'];
            random.Shuffle(letters);
            return new(letters);
        }

        var picks = Enumerable.Range(0, 12_000).CountBy(_ => random.WeightedPick(['a', 'b', 'c'], [1, 0, 3])).ToDictionary();
        var orders = Enumerable.Range(0, 12_000).CountBy(_ => Shuffled()).Select(count => count.Value);

        Assert.That((picks.ContainsKey('b'), picks['a']), Is.EqualTo((false, 3000)).Within(200));
        Assert.That(orders, Has.Exactly(6).Items.And.All.EqualTo(2000).Within(200));
    }
}
