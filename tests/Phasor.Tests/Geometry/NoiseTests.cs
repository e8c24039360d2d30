namespace Phasor.Tests;

[Parallelizable]
public sealed class NoiseTests
{
    [Test]
    public void ItIsSmoothFillsItsRangeAndFollowsItsSeed([Values] NoiseKind kind, [Values(0, -3e9)] double origin)
    {
        float[] Sample(long seed, double shift = 0)
        {
            var noise = new NoiseSource(seed);
            return [.. Enumerable.Range(0, 40_000).Select(i =>
                noise.Fractal(origin + i % 200 * 0.173 + shift, i / 200 * 0.219, 1, kind: kind))];
        }

        float[] values = Sample(0);

        Assert.That((float[])[-values.Min(), values.Max()], Has.All.InRange(0.85f, 1));
        Assert.That(values.Average(), Is.EqualTo(kind == NoiseKind.Cellular ? -0.14 : 0).Within(0.03));
        Assert.That(values.Zip(Sample(0, 0.002), (a, b) => Math.Abs(a - b)).Max(), Is.LessThan(0.02));
        Assert.That(Math.Abs(values.Zip(Sample(1), (a, b) => a * b).Average()), Is.LessThan(0.04));
    }

    [Test]
    public void ACellsPointIsTheNearestOfAll()
    {
        var noise = new NoiseSource(7);
        Vector2[] places = [.. Enumerable.Range(0, 10_000).Select(i => new Vector2(i % 100, i / 100) / 10 - new Vector2(5))];
        var cells = Array.ConvertAll(places, place => noise.Cellular(place.X, place.Y));
        Vector2[] centers = [.. cells.DistinctBy(cell => cell.Value).Select(cell => cell.Center)];

        Assert.That(centers, Has.Length.InRange(100, 150));
        Assert.That(
            cells.Select(cell => cell.Distance),
            Is.EqualTo(places.Select(place => centers.Min(center => Vector2.Distance(center, place)))).Within(1e-5));
        Assert.That(() => noise.Perlin(double.NaN), Throws.TypeOf<ArgumentOutOfRangeException>());
    }
}
