using Phasor.Navigation;
using Phasor.Tilemaps;

namespace Phasor.Tests;

[Parallelizable]
public sealed class WeightedSearchTests
{
    [Test]
    public void WeightedPathIsWalkableAndLittleLonger([Values] bool diagonals)
    {
        var random = new RandomSource(1);
        bool[] walls = [.. Enumerable.Range(0, 100 * 100).Select(_ => random.Chance(0.25f))];
        NavGridConfig config = new() { AllowsDiagonals = diagonals };
        var grid = new NavGrid(new MapGrid(100, 100, new(16)), (x, y) => walls[100 * y + x] ? NavGrid.Wall : 1, config);
        Vector2 Anywhere() => grid.GetCenter(random.Between(0, 99), random.Between(0, 99));
        var routes = Enumerable.Range(0, 200).Select(_ => (From: Anywhere(), To: Anywhere()))
            .Where(ends => grid.CanReach(ends.From, ends.To));

        int longer = 0;
        foreach (var (from, to) in routes)
        {
            float shortest = grid.FindPath(from, to).Cost;
            var path = grid.FindPath(from, to, new() { HeuristicWeight = 1.2f });
            Assert.That(path.Cost, Is.InRange(shortest, 1.2f * shortest));
            Assert.That(path.Cells.Where(cell => walls[100 * cell.Y + cell.X]), Is.Empty);
            longer += path.Cost > shortest ? 1 : 0;
        }

        Assert.That(longer, Is.Positive);
    }
}
