namespace Phasor.Tests;

[Category("Quick")]
public sealed class AwaitableTests
{
    [Test]
    public async Task AwaitGivesWhetherItCompleted([Values] bool completes)
    {
        var source = new AwaitableSource();
        var task = source.AsTask();

        (completes ? (Action)source.Complete : source.Stop)();
        source.Stop();
        source.Complete();

        Assert.That(new[] { await source, await task }, Is.All.EqualTo(completes));
    }

    [Test]
    public void AllEndsWithTheLastAndCompletesOnlyIfAllDid([Values] bool firstCompletes)
    {
        AwaitableSource first = new();
        AwaitableSource second = new();
        var all = Awaitable.All(first, second);

        (firstCompletes ? (Action)first.Complete : first.Stop)();
        Assert.That(all.Outcome, Is.Null);

        second.Complete();
        Assert.That(all.Outcome, Is.EqualTo(firstCompletes));
    }

    [Test]
    public void AnyTakesTheOutcomeOfTheFirstToEnd()
    {
        AwaitableSource first = new();
        AwaitableSource second = new();
        var any = Awaitable.Any(first, second);

        second.Stop();
        first.Complete();

        Assert.That(any.Outcome, Is.False);
    }

    [Test]
    public void AllOfNothingIsDoneAndAnyOfNothingIsAMistake()
    {
        Assert.That(Awaitable.All().Outcome, Is.True);
        Assert.That(() => Awaitable.Any(), Throws.ArgumentException);
    }

    [Test]
    public void AwaiterKeepsTheOutcomeOfItsOwnRun()
    {
        var lap = new Lap();
        var firstRun = lap.GetAwaiter();

        lap.Cross();

        Assert.That((firstRun.GetResult(), lap.HasEnded), Is.EqualTo((true, false)));
    }

    private sealed class Lap : Awaitable
    {
        public void Cross()
        {
            End(completed: true);
            Rearm();
        }
    }
}
