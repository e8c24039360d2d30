using Phasor.Geometry;

namespace Paths;

/// <summary>Maps of 512 by 512, as rows in which <c>#</c> is a wall.</summary>
internal static class Maps
{
    public const int Side = 512;

    public static IEnumerable<(string Name, string[] Rows)> All()
    {
        var random = new RandomSource(1);
        int[] doors = [.. Enumerable.Range(0, 2048).Select(_ => random.Between(1, 24))];
        int DoorOf(int x, int y, int side) => doors[(y / 16 * 32 + x / 16) * 2 + side];
        var blocks = Enumerable.Range(0, 250)
            .Select(_ => new Rectangle(random.Between(0, Side), random.Between(0, Side), random.Between(2, 30), random.Between(2, 30)))
                .ToList();

        yield return ("open, with blocks", Draw((x, y) => blocks.Exists(block => block.Contains(new System.Numerics.Vector2(x, y)))));
        yield return ("rooms", Draw((x, y) => (x % 16 == 0 && y % 16 != DoorOf(x, y, 0)) || (y % 16 == 0 && x % 16 != DoorOf(x, y, 1))));
        yield return ("a quarter walls", Draw((_, _) => random.Chance(0.25f)));
    }

    private static string[] Draw(Func<int, int, bool> isWall) =>
        [.. Enumerable.Range(0, Side).Select(y => string.Concat(Enumerable.Range(0, Side).Select(x => isWall(x, y) ? '#' : '.')))];
}
