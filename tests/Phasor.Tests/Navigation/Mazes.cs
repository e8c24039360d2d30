using Phasor.Navigation;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>Random maps in every orientation, and checks that use only the tilemap's own geometry.</summary>
internal static class Mazes
{
    public static readonly MapGrid[] Shapes =
    [
        new(23, 17, new(16)),
        new(19, 21, new(32, 16)) { Orientation = MapOrientation.Isometric },
        new(20, 20, new(16)) { Orientation = MapOrientation.Oblique, Skew = new(6, 2) },
        new(14, 31, new(32, 16)) { Orientation = MapOrientation.Staggered },
        new(30, 15, new(32, 16)) { Orientation = MapOrientation.Staggered, StaggersColumns = true, StaggersEven = true },
        new(20, 19, new(28, 32)) { Orientation = MapOrientation.Hexagonal, HexSideLength = 16, StaggersEven = true },
        new(21, 18, new(30, 20)) { Orientation = MapOrientation.Hexagonal, HexSideLength = 6, StaggersColumns = true },
    ];

    public static IEnumerable<int> ShapeNumbers => Enumerable.Range(0, Shapes.Length);

    public static float[,] Costs(MapGrid shape, RandomSource random, float walls = 0.25f, bool hasSwamps = false)
    {
        float[,] costs = new float[shape.Width, shape.Height];
        foreach (var (x, y) in CellsOf(shape))
            costs[x, y] = random.Chance(walls) ? NavGrid.Wall : hasSwamps ? random.Pick([0.5f, 1, 1, 4]) : 1;
        return costs;
    }

    public static IEnumerable<(int X, int Y)> CellsOf(MapGrid shape) =>
        Enumerable.Range(0, shape.Width * shape.Height).Select(i => (i % shape.Width, i / shape.Width));

    public static (int X, int Y) AnyCell(MapGrid shape, RandomSource random) =>
        (random.Between(0, shape.Width - 1), random.Between(0, shape.Height - 1));

    public static NavGrid Drawn(string rows, NavGridConfig? config = null)
    {
        string[] lines = rows.Split('\n');
        float CostOf(int x, int y) => lines[y][x] switch { '#' => NavGrid.Wall, '~' => 9, _ => 1 };
        return new(new MapGrid(lines[0].Length, lines.Length, new(16)), CostOf, config);
    }

    /// <summary>What a route costs. It fails the test at a move that is not allowed.</summary>
    public static double CostOf(IReadOnlyList<(int X, int Y)> route, MapGrid shape, Func<int, int, float> costOf, bool diagonals)
    {
        double sum = 0;
        foreach (var (from, to) in route.Zip(route.Skip(1)))
        {
            int way = Enumerable.Range(0, shape.DirectionCount).Single(way => shape.GetNeighbor(from.X, from.Y, way) == to);
            var beside = ((int[])[way - 1, way + 1]).Select(other => shape.GetNeighbor(from.X, from.Y, other));
            if (shape.IsDiagonal(way) && !(diagonals && beside.All(cell => costOf(cell.X, cell.Y) < NavGrid.Wall)))
                Assert.Fail($"The move from {from} to {to} cuts a corner.");
            sum += costOf(to.X, to.Y) * (shape.IsDiagonal(way) ? Math.Sqrt(2) : 1);
        }

        return sum;
    }

    public static IEnumerable<Vector2> Along(IReadOnlyList<Vector2> points, float spacing = 0.25f) => points.Zip(points.Skip(1))
        .SelectMany(leg => Enumerable.Range(0, 1 + (int)(Vector2.Distance(leg.First, leg.Second) / spacing))
            .Select(i => leg.First + Vector2.Normalize(leg.Second - leg.First) * (i * spacing)));
}
