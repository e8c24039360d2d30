using System.Numerics;

namespace Phasor.Navigation;

/// <summary>
/// Finds a field of view by symmetric shadowcasting. Each sector is scanned row by row outwards, between two slopes that walls narrow.
/// An open cell is seen if its centre is, and a wall if any of it is.
/// </summary>
internal readonly struct ShadowCaster(CostMap map, int origin, float radius, HashSet<(int X, int Y)> seen)
{
    public void Run()
    {
        var lattice = map.Lattice;
        seen.Add(lattice.CellOf(origin));
        for (int way = 0; way < lattice.Steps.Length; way += lattice.IsHex ? 1 : 2)
        {
            var ahead = lattice.Steps[way];
            var across = lattice.Steps[(way + 2) % lattice.Steps.Length];
            Scan(new(new(ahead.U, ahead.V), new(across.U, across.V)), 1, new(lattice.IsHex ? 0 : -1, 1), new(1, 1));
        }
    }

    private static int FloorOf(long numerator, long denominator) => (int)Math.Floor((double)numerator / denominator);

    private void Scan(Sector sector, int depth, Slope start, Slope end)
    {
        var lattice = map.Lattice;
        for (bool goesOn = true; goesOn && depth * (lattice.IsHex ? 0.866f : 1) <= radius; depth++)
        {
            int first = FloorOf(2L * depth * start.Columns + start.Rows, 2L * start.Rows);
            int last = -FloorOf(-2L * depth * end.Columns + end.Rows, 2L * end.Rows);
            goesOn = false;
            for (int column = first; column <= last; column++)
            {
                var way = depth * sector.Ahead + column * sector.Across;
                var place = lattice.PointOf(origin) + way;
                int index = lattice.At((int)place.X, (int)place.Y);
                bool isOpen = map.Ground[index] < CostMap.Wall;
                bool isCentered = (long)column * start.Rows >= (long)depth * start.Columns
                    && (long)column * end.Rows <= (long)depth * end.Columns;
                var (x, y) = lattice.CellOf(index);
                if ((isCentered || !isOpen) && lattice.SquaredLength(way) <= radius * radius && lattice.Holds(x, y))
                    seen.Add((x, y));

                var edge = new Slope(2 * column - 1, 2 * depth);
                if (goesOn && !isOpen)
                    Scan(sector, depth + 1, start, edge);
                else if (!goesOn && isOpen && column > first)
                    start = edge;
                goesOn = isOpen;
            }
        }
    }

    private readonly record struct Sector(Vector2 Ahead, Vector2 Across);

    private readonly record struct Slope(int Columns, int Rows);
}
