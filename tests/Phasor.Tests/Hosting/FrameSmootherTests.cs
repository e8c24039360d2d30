using Phasor.Hosting;

namespace Phasor.Tests;

[Parallelizable]
public sealed class FrameSmootherTests
{
    private const double Period = 1000.0 / 60;

    [Test]
    public void UnevenSwapsGiveEvenFrames([Values(60, 144)] double rate, [Values(1, 2)] int periods)
    {
        var random = new RandomSource(1);
        double period = 1000 / rate;
        double[] times = [.. Enumerable.Range(0, 2000).Select(frame => (frame * periods + random.FloatBetween(-0.2f, 0.2f)) * period)];

        double[] given = Smooth(times.Zip(times.Skip(1), (before, now) => now - before), rate);

        Assert.That(given[300..], Has.All.EqualTo(periods * period).Within(0.03 * period));
    }

    [Test]
    public void TimeDoesNotDriftWhenTheDisplayIsOffItsStatedRate([Values(59.94, 60.05, 61.2, 57, 45, 200)] double real)
    {
        double[] given = Smooth(Enumerable.Repeat(1000 / real, 200_000), 60);

        Assert.That(given.Sum(), Is.EqualTo(200_000 * 1000 / real).Within(1.5 * Period));
        Assert.That(given[1000..], Has.All.EqualTo(1000 / real).Within(0.02));
    }

    [Test]
    public void AMissedFrameCountsTwiceAndAHitchCountsAsItIs()
    {
        double[] given = Smooth([16, 17.5, 34, 16, 400, 17, 0, 16.5], 60);

        Assert.That(given, Is.EqualTo([Period, Period, 2 * Period, Period, 400, Period, 0, Period]).Within(1e-9));
    }

    [Test]
    public void WithNoRateFramesStayAsMeasured() => Assert.That(Smooth([3, 16, 9], null), Is.EqualTo([3, 16, 9]));

    private static double[] Smooth(IEnumerable<double> measured, double? rate)
    {
        var smoother = new FrameSmoother();
        return [.. measured.Select(delta => smoother.Smooth(delta, rate))];
    }
}
