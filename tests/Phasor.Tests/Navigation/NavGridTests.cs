using Phasor.Navigation;
using Phasor.Tilemaps;

namespace Phasor.Tests;

[Parallelizable]
public sealed class NavGridTests
{
    private const string Rooms = """
        ....#....
        ....#....
        .........
        ....#....
        ....#####
        ....#....
        """;

    [TestCase(0, 1, PathStatus.GoalBlocked)]
    [TestCase(0, 2, PathStatus.Unreachable)]
    [TestCase(0, 9, PathStatus.GoalOffMap)]
    [TestCase(-1, 0, PathStatus.StartOffMap)]
    [TestCase(1, 2, PathStatus.Found)]
    public void ARangeSaysWhyItHasNoPathAndMayStartOnAUnitsOwnWall(int from, int to, PathStatus expected) =>
        Assert.That(Mazes.Drawn(".#.").GetRange((from, 0), 3).GetPathTo(to, 0).Status, Is.EqualTo(expected));

    [Test]
    public void PathsAreLegalNeverCrossAWallAndAgreeWithAFlowField(
        [ValueSource(typeof(Mazes), nameof(Mazes.ShapeNumbers))] int number,
        [Values] bool diagonals,
        [Values] bool hasSwamps,
        [Values(0.06f, 0.25f)] float walls)
    {
        // With no swamps, squares are searched by jump points; with four neighbours only where walls are few.
        var shape = Mazes.Shapes[number];
        var random = new RandomSource(number);
        float[,] costs = Mazes.Costs(shape, random, walls, hasSwamps);
        float CostOf(int x, int y) => x < 0 || y < 0 || x >= shape.Width || y >= shape.Height ? NavGrid.Wall : costs[x, y];
        var grid = new NavGrid(shape, CostOf, new() { AllowsDiagonals = diagonals });
        var field = new FlowField(grid);
        int found = 0;
        for (int i = 0; i < 150; i++)
        {
            // Edits between the searches try the upkeep of regions and moves.
            var edited = Mazes.AnyCell(shape, random);
            costs[edited.X, edited.Y] = random.Chance(walls) ? NavGrid.Wall : i == 120 ? 3 : 1;
            grid.Refresh(new(edited.X, edited.Y, 1, 1));
            var from = Mazes.AnyCell(shape, random);
            var to = Mazes.AnyCell(shape, random);
            if (CostOf(to.X, to.Y) == NavGrid.Wall)
                continue;

            var path = grid.FindPath(grid.GetCenter(from.X, from.Y) + new Vector2(2, -1), grid.GetCenter(to.X, to.Y));

            float? flowed = field.SetGoals(shape.CenterOf(to.X, to.Y)).GetCost(from.X, from.Y);
            Assert.That(path.IsFound ? path.Cost : (float?)null, Is.EqualTo(flowed));
            if (!path.IsFound)
                continue;
            found++;
            List<(int X, int Y)> flow = [from];
            while (field.GetNextCell(flow[^1].X, flow[^1].Y) is { } next)
                flow.Add(next);
            Assert.That(
                (double[])[Mazes.CostOf(path.Cells, shape, CostOf, diagonals), Mazes.CostOf(flow, shape, CostOf, diagonals)],
                Has.All.EqualTo(path.Cost).Within(0.001));
            Assert.That(Mazes.Along(path.Points).Select(shape.CellAt).Where(cell => CostOf(cell.X, cell.Y) == NavGrid.Wall), Is.Empty);
        }

        Assert.That(found, Is.GreaterThan(40));
    }

    [Test]
    public void SmoothingGoesStraightKeepsItsRadiusAndStaysOutOfASwamp()
    {
        var open = Mazes.Drawn(Rooms).FindPath((0, 0), (3, 5));
        var wide = Mazes.Drawn(Rooms).FindPath((0, 5), (8, 0), new() { Radius = 7 });
        var dry = Mazes.Drawn(".~~~.\n.~~~.\n.....").FindPath((0, 0), (4, 0));

        Assert.That(open.Points, Is.EqualTo(new Vector2[] { new(8, 8), new(56, 88) }));
        Rectangle[] posts = [new(64, 0, 16, 32), new(64, 48, 16, 48)];
        Assert.That(Mazes.Along(wide.Points).Where(point => posts.Any(post => post.Inflate(6.8f, 6.8f).Contains(point))), Is.Empty);
        Assert.That(Mazes.Along(dry.Points).Where(point => point is { X: > 16.01f and < 63.99f, Y: < 31.99f }), Is.Empty);
    }

    [TestCase(-1, 0, 0, 0, PathStatus.StartOffMap)]
    [TestCase(4, 0, 0, 0, PathStatus.StartBlocked)]
    [TestCase(0, 0, 900, 3, PathStatus.GoalOffMap)]
    [TestCase(0, 0, 4, 1, PathStatus.GoalBlocked)]
    [TestCase(0, 0, 7, 5, PathStatus.Unreachable)]
    public void NoPathHasItsReasonAndTheNearestCanBeTaken(int x, int y, int goalX, int goalY, PathStatus reason)
    {
        var grid = Mazes.Drawn(Rooms);

        var none = grid.FindPath((x, y), (goalX, goalY));
        var near = grid.FindPath((x, y), (goalX, goalY), new() { AcceptsNearest = true });

        float least = Mazes.CellsOf(new(9, 5, new(16))).Where(cell => grid.GetCost(cell.X, cell.Y) == 1)
            .Min(cell => Vector2.Distance(new(cell.X, cell.Y), new(goalX, goalY)));
        Assert.That((none.Status, none.Points.Count), Is.EqualTo((reason, 0)));
        Assert.That(Vector2.Distance(new(near.Cells[^1].X, near.Cells[^1].Y), new(goalX, goalY)), Is.EqualTo(least));
    }

    [Test]
    public void ALargeAgentTakesTheWideDoor()
    {
        var grid = Mazes.Drawn("...#...\n.......\n...#...\n.......\n.......", new() { AgentSize = 2 });

        var path = grid.FindPath(new Vector2(16, 16), new Vector2(96, 16), new() { Radius = 16 });

        Assert.That(path.Cells, Does.Contain((2, 3)).And.Contain((3, 3)));
        Assert.That(Mazes.Along(path.Points).Where(point => new Rectangle(48, 0, 16, 48).Inflate(15.8f, 15.8f).Contains(point)), Is.Empty);
        grid.SetCost(3, 4, NavGrid.Wall);
        Assert.That(grid.FindPath((0, 0), (5, 0)).Status, Is.EqualTo(PathStatus.Unreachable));
    }

    [Test]
    public void ItFollowsItsLayersEditsAndMoves()
    {
        using var game = Games.With();
        var map = game.Scene.Add.Tilemap(MapData.Blank(40, 3, 16, 16), 100, 0);
        var walls = map.SetCollision(1).CurrentLayer;
        var grid = new NavGrid(walls);
        PathStatus Cross() => grid.FindPath(new Vector2(108, 8), new Vector2(730, 8)).Status;
        long version = grid.Version;

        walls.Fill(1, new(33, 0, 1, 3));
        Assert.That((Cross(), grid.Version == version), Is.EqualTo((PathStatus.Unreachable, false)));
        grid.SetCost(33, 1, 1);
        walls.PutTileAt(1, 35, 0);
        Assert.That(Cross(), Is.EqualTo(PathStatus.Found));
        grid.SetCost(33, 1, null);
        Assert.That(Cross(), Is.EqualTo(PathStatus.Unreachable));
        walls.SetCollision(1, false);
        Assert.That(Cross(), Is.EqualTo(PathStatus.Found));
        walls.X += 20;
        Assert.That(Cross(), Is.EqualTo(PathStatus.StartOffMap));
    }

    [Test]
    public void ABadCostThrowsAtTheCall([Values(-1, float.NaN, 1e9f)] float cost)
    {
        Assert.That(
            () => Mazes.Drawn(Rooms).SetCost(1, 2, cost), Throws.TypeOf<ArgumentOutOfRangeException>().With.Message.Contains("(1, 2)"));
        Assert.That(
            () => new NavGrid(new[,] { { 1, cost } }, 16), Throws.TypeOf<ArgumentOutOfRangeException>().With.Message.Contains("(1, 0)"));
    }

    [Test]
    public void ARangeHasTheCellsWhosePathsFitItsBudget([ValueSource(typeof(Mazes), nameof(Mazes.ShapeNumbers))] int number)
    {
        var shape = Mazes.Shapes[number];
        float[,] costs = Mazes.Costs(shape, new(number), 0.15f, hasSwamps: true);
        costs[7, 7] = 1;
        var grid = new NavGrid(shape, (x, y) => costs[x, y]);
        var expected = Mazes.CellsOf(shape).Where(cell => grid.FindPath((7, 7), cell) is { IsFound: true, Cost: <= 6 }).ToList();
        var far = expected.MaxBy(cell => grid.FindPath((7, 7), cell).Cost);

        var range = grid.GetRange((7, 7), 6);

        Assert.That(range.Cells, Is.EquivalentTo(expected).And.Count.GreaterThan(10));
        Assert.That(
            Mazes.CostOf(range.GetPathTo(far.X, far.Y).Cells, shape, grid.GetCost, true),
            Is.EqualTo(range.GetCost(far.X, far.Y)).Within(0.001));
        grid.SetCost(7, 7, NavGrid.Wall);
        Assert.That(grid.GetRange((7, 7), 6).Cells, Has.Count.GreaterThan(10), "A unit that blocks its own cell can leave it.");
    }

    [Test]
    public void SightIsSymmetricAndTakesInAllThatAClearLineReaches([ValueSource(typeof(Mazes), nameof(Mazes.ShapeNumbers))] int number)
    {
        var shape = Mazes.Shapes[number];
        float[,] costs = Mazes.Costs(shape, new(number), 0.12f);
        var grid = new NavGrid(shape, (x, y) => costs[x, y]);
        var views = Mazes.CellsOf(shape).Where(cell => costs[cell.X, cell.Y] == 1).ToDictionary(
            cell => cell, cell => grid.GetFieldOfView(cell, 99));
        var pairs = views.Keys.SelectMany(_ => views.Keys, (a, b) => (A: a, B: b)).ToList();
        bool HasLine((int X, int Y) a, (int X, int Y) b) => grid.HasLineOfSight(shape.CenterOf(a.X, a.Y), shape.CenterOf(b.X, b.Y));

        Assert.That(pairs.Where(pair => views[pair.A].Contains(pair.B) != views[pair.B].Contains(pair.A)), Is.Empty);
        Assert.That(pairs.Count(pair => views[pair.A].Contains(pair.B)), Is.InRange(pairs.Count / 10, pairs.Count * 2 / 3));
        if (shape.Orientation != MapOrientation.Hexagonal)
            Assert.That(pairs.Where(pair => HasLine(pair.A, pair.B) && !views[pair.A].Contains(pair.B)), Is.Empty);
    }

    [Test]
    public void AWallIsSeenAndHidesWhatIsBehindIt()
    {
        var grid = Mazes.Drawn(Rooms);

        var seen = grid.GetFieldOfView((1, 0), 5);

        Assert.That(seen, Does.Contain((4, 0)).And.Contain((1, 5)).And.Not.Contain((5, 0)).And.Not.Contain((2, 5)));
        Assert.That(
            (grid.HasLineOfSight(new(8, 40), new(140, 40)), grid.HasLineOfSight(new(8, 8), new(140, 8))), Is.EqualTo((true, false)));
        Assert.That(Mazes.Drawn(".#\n#.").HasLineOfSight(new(8, 8), new(24, 24)), Is.False);
    }

    [Test]
    public void SearchingAgainMakesNoGarbage()
    {
        var grid = Mazes.Drawn(Rooms);
        var mesh = new NavMesh(2).AddWalkable(new Rectangle(0, 0, 99, 99)).AddObstacle(new Circle(50, 50, 20));
        var field = new FlowField(grid);
        var path = new NavPath();
        var range = new MovementRange();
        HashSet<(int X, int Y)> seen = [];
        long Search(float door)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            grid.SetCost(4, 2, door);
            grid.FindPath((0, 0), (8, 0), new() { AcceptsNearest = true }, path);
            grid.GetRange((0, 0), 9, range).GetPathTo(3, 3, path);
            grid.GetFieldOfView((0, 2), 9, seen);
            field.SetGoals(new Vector2(8, 8)).GetDirection(new(40, 40));
            mesh.FindPath(new(5, 50), new(95, 50), into: path);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        long[] bytes = [.. Enumerable.Range(0, 6).Select(i => Search(i % 2 == 0 ? 1 : NavGrid.Wall))];

        Assert.That(bytes[4..], Has.All.Zero);
    }
}
