using Phasor.Navigation;
using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class NavMeshTests : MapFixture
{
    private static readonly Rectangle Field = new(0, 0, 400, 300);

    [Test]
    public void BothLobesOfAnOutlineThatCrossesItselfCount([Values(20, 80)] int x)
    {
        var bowTie = new Polygon([10, 10, 90, 90, 90, 10, 10, 80]);
        var blocked = new NavMesh(0).AddWalkable(new Rectangle(0, 0, 100, 100)).AddObstacle(bowTie);
        var ground = new NavMesh(0).AddWalkable(bowTie);

        Assert.That((blocked.IsWalkable(new(x, 50)), blocked.IsWalkable(new(50, 15))), Is.EqualTo((false, true)));
        Assert.That((ground.IsWalkable(new(x, 50)), ground.IsWalkable(new(50, 15))), Is.EqualTo((true, false)));
    }

    [Test]
    public void PathsKeepTheirRadiusAndAreAsShortAsAVisibilityGraphs([Range(1, 12)] int seed, [Values(0, 3, 9)] float radius)
    {
        // Odd seeds put boxes on a grid, so that their edges and corners meet exactly.
        var random = new RandomSource(seed);
        Polygon[] rocks =
        [
            .. Enumerable.Range(0, 14).Select(_ => seed % 2 == 1
                ? new Rectangle(20 * random.Between(0, 19), 20 * random.Between(0, 14), 20 * random.Between(1, 4),
                    20 * random.Between(1, 3)).ToPolygon()
                : Polygon.Star(default, random.Between(3, 5), random.Between(8, 30), 35)
                    .Transform(Matrix3x2.CreateRotation(random.Rotation()))
                    .Offset(Field.GetRandomPoint(random))),
        ];
        var mesh = new NavMesh(radius).AddWalkable(Field);
        Array.ForEach(rocks, rock => mesh.AddObstacle(rock));
        var oracle = new VisibilityGraph(rocks, radius);
        int found = 0;
        for (int i = 0; i < 50; i++)
        {
            var from = Field.GetRandomPoint(random);
            var to = Field.GetRandomPoint(random);
            if (Math.Min(oracle.RoomAt(from), oracle.RoomAt(to)) < 1.1f * radius + 0.2f)
                continue;

            var path = mesh.FindPath(from, to);

            if (oracle.Between(from, to) is { } shortest)
                Assert.That(
                    (path.IsFound, path.Length <= 1.01f * shortest), Is.EqualTo((true, true)), $"{from} {to}: {path.Length} {shortest}");
            Assert.That(Mazes.Along(path.Points, 0.5f).Select(oracle.RoomAt), Has.All.GreaterThan(Math.Max(0, radius - 0.03f)));
            found += path.IsFound ? 1 : 0;
        }

        Assert.That(found, Is.GreaterThan(2));
    }

    [Test]
    public void OnTilesItReachesWhatAGridDoes([ValueSource(typeof(Mazes), nameof(Mazes.ShapeNumbers))] int number,
        [Values(0, 2)] float radius)
    {
        var shape = Mazes.Shapes[number];
        var random = new RandomSource(number);
        using var game = Games.With();
        var builder = new MapBuilder(shape);
        builder.AddTileLayer(new() { Name = "Walls" });
        var layer = game.Scene.Add.Tilemap(builder.Build(), 13, -7).SetCollision(1).CurrentLayer;
        var grid = new NavGrid(layer);
        var mesh = new NavMesh(radius).AddObstacles(layer);
        for (int round = 0; round < 4; round++)
        {
            foreach (var (x, y) in Mazes.CellsOf(shape).Where(_ => random.Chance(0.1f)))
                layer.PutTileAt(1, x, y);
            for (int i = 0; i < 40; i++)
            {
                var from = Mazes.AnyCell(shape, random);
                var to = Mazes.AnyCell(shape, random);
                var onGrid = grid.FindPath(from, to, new() { KeepsEveryCell = true });
                if (onGrid.Status == PathStatus.StartBlocked)
                    continue;

                var path = mesh.FindPath(grid.GetCenter(from.X, from.Y), grid.GetCenter(to.X, to.Y));

                Assert.That((path.IsFound, path.Length <= onGrid.Length + 0.01f), Is.EqualTo((onGrid.IsFound, true)), $"{from} {to}");
                Assert.That(Mazes.Along(path.Points, 0.5f).Where(point => !grid.IsWalkable(point)), Is.Empty);
            }
        }
    }

    [Test]
    public void ADoorOfJustItsWidthLetsAnAgentThroughUntilItIsShut()
    {
        var door = new Rectangle(100, 40, 20, 16);
        var mesh = new NavMesh(8).AddWalkable(new Rectangle(0, 0, 100, 100)).AddWalkable(door).AddWalkable(new Circle(160, 48, 45));
        PathStatus Cross(float x, bool acceptsNearest = false) =>
            mesh.FindPath(new(20, 90), new(x, 48), new() { AcceptsNearest = acceptsNearest }).Status;
        Assert.That((Cross(160), Cross(3), Cross(900)), Is.EqualTo((PathStatus.Found, PathStatus.GoalBlocked, PathStatus.GoalOffMap)));

        mesh.AddObstacle(door);

        Assert.That((Cross(160), Cross(160, acceptsNearest: true)), Is.EqualTo((PathStatus.Unreachable, PathStatus.Nearest)));
        Assert.That(mesh.GetNearestPoint(new(-50, 30))!.Value.X, Is.EqualTo(8).Within(0.05));
        Assert.That((mesh.RemoveObstacle(door), Cross(160)), Is.EqualTo((true, PathStatus.Found)));
    }

    [Test]
    public void ObjectsAreItsGroundAndItsFences()
    {
        using var game = Show(Map(9, 9, """
            <objectgroup name="Ground"><object width="72" height="72"/></objectgroup>
            <objectgroup name="Fences" offsetx="30"><object><polyline points="0,0 0,50"/></object>
            <object x="20" y="9"><point/></object></objectgroup>
            """), out var map);

        var mesh = new NavMesh().AddWalkable(map.GetLayer<ObjectLayer>("Ground")).AddObstacles(map.GetLayer<ObjectLayer>("Fences"));

        Assert.That(mesh.FindPath(new(10, 10), new(50, 10)).Points.Max(point => point.Y), Is.EqualTo(50.5f).Within(0.1));
        Assert.That(() => new NavMesh().IsWalkable(default), Throws.InvalidOperationException.With.Message.Contains("AddWalkable"));
    }

    /// <summary>Shortest paths by trying every line between points on rings round the corners.</summary>
    private sealed class VisibilityGraph
    {
        private readonly Polygon[] _rocks;
        private readonly Line[] _walls;
        private readonly float _room;
        private readonly Vector2[] _points;
        private readonly Dictionary<(Vector2, Vector2), bool> _sight = [];

        public VisibilityGraph(Polygon[] rocks, float radius)
        {
            // The mesh goes round a corner by an octagon, which is up to 8.3% wider than its circle.
            _rocks = rocks;
            _room = 1.083f * radius + 0.05f;
            _walls = [.. rocks.Append(Field.ToPolygon()).SelectMany(rock => Enumerable.Range(0, rock.Points.Length).Select(rock.GetEdge))];
            _points = [.. _walls.SelectMany(wall => Polygon.Regular(wall.Start, 8, 1.1f * _room).Points.ToArray())
                .Where(point => RoomAt(point) > _room)];
        }

        public float RoomAt(Vector2 point) => !Field.Contains(point) || _rocks.Any(rock => rock.Contains(point))
            ? 0
            : _walls.Min(wall => Vector2.Distance(point, wall.GetNearestPoint(point)));

        public float? Between(Vector2 from, Vector2 to)
        {
            PriorityQueue<(Vector2 Point, float Length), float> open = new([((from, 0), 0)]);
            HashSet<Vector2> left = [from, to, .. _points];
            while (open.TryDequeue(out var at, out _))
            {
                if (at.Point == to)
                    return at.Length;
                foreach (var next in left.Remove(at.Point) ? left.Where(next => Sees(at.Point, next)) : [])
                {
                    float length = at.Length + Vector2.Distance(at.Point, next);
                    open.Enqueue((next, length), length + Vector2.Distance(next, to));
                }
            }

            return null;
        }

        private bool Sees(Vector2 a, Vector2 b)
        {
            var line = new Line(a, b);
            return _sight.TryGetValue((a, b), out bool known) ? known : _sight[(a, b)] = Array.TrueForAll(
                _walls, wall =>
                    Vector2.Distance(line.GetNearestPoint(wall.Start), wall.Start) > _room && line.GetIntersection(wall) is null);
        }
    }
}
