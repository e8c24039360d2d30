using Phasor.Tilemaps;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class TileGridViewTests : MapFixture
{
    [TestCaseSource(nameof(Orientations))]
    public void NeighborsAreTheCellsThatShareAnEdgeOrACorner(string orientation)
    {
        using var game = Show(Empty(orientation), out var map);
        var view = map.CurrentLayer.GridView;
        var cells = map.GetTilesWithin().Select(tile => (tile.X, tile.Y)).ToList();

        foreach (var cell in cells)
        {
            var corners = map.GetTileCorners(cell.X, cell.Y);
            var touching = cells.Where(other => other != cell)
                .Select(other => (other, Shared: map.GetTileCorners(other.X, other.Y).Count(corners.Contains)))
                .Where(pair => pair.Shared > 0).Select(pair => (pair.other, IsDiagonal: pair.Shared == 1)).ToList();

            Assert.That(Neighbors(view, cell, diagonals: true), Is.EquivalentTo(touching));
            Assert.That(Neighbors(view, cell, diagonals: false), Is.EquivalentTo(touching.Where(pair => !pair.IsDiagonal)));
        }

        int[] expected = orientation.Contains("hexagonal") ? [6, 6] : [4, 8];
        Assert.That(new[] { Neighbors(view, (3, 3), false).Count, Neighbors(view, (3, 3), true).Count }, Is.EqualTo(expected));
    }

    [TestCaseSource(nameof(Orientations))]
    public void DirectionsRunClockwiseAndOppositeOnesUndoEachOther(string orientation)
    {
        var grid = Read(Empty(orientation)).Grid;

        foreach (var (x, y) in ((int, int)[])[(0, 0), (-3, -5), (4, -1), (1_000_001, 1_000_000)])
        {
            for (int direction = 0; direction < grid.DirectionCount; direction++)
            {
                var next = grid.GetNeighbor(x, y, direction);
                Assert.That(grid.GetNeighbor(next.X, next.Y, direction - grid.DirectionCount / 2), Is.EqualTo((x, y)));
                Assert.That(Vector2.Cross(Step(direction), Step(direction + 1)), Is.Positive);
            }
        }

        Vector2 Step(int direction)
        {
            var (x, y) = grid.GetNeighbor(-3, -5, direction);
            return grid.CenterOf(x, y) - grid.CenterOf(-3, -5);
        }
    }

    [Test]
    public void StepCountIsWhatASearchFinds([ValueSource(nameof(Orientations))] string orientation, [Values] bool diagonals)
    {
        var grid = Read(Empty(orientation)).Grid;
        foreach (var start in ((int X, int Y)[])[(0, 0), (-1, 1)])
        {
            HashSet<(int X, int Y)> seen = [start];
            List<(int X, int Y)> ring = [start];
            for (int steps = 0; steps < 7; steps++)
            {
                Assert.That(ring.Select(cell => grid.GetStepCount(start, cell, diagonals)), Is.All.EqualTo(steps));
                var directions = Enumerable.Range(0, grid.DirectionCount).Where(direction => diagonals || !grid.IsDiagonal(direction));
                ring = [.. ring.SelectMany(cell => directions.Select(way => grid.GetNeighbor(cell.X, cell.Y, way))).Where(seen.Add)];
            }
        }
    }

    [Test]
    public void VersionRisesWithWhatCanChangeAPathAndWithNothingElse()
    {
        using var game = Show(Map(4, 4, $"{Sheet}</tileset>{Layer(4, 4, (_, _) => 1)}"), out var map);
        var view = map.CurrentLayer.GridView;
        var tile = view[1, 1];
        game.Scene.Load.Image("other", "tiles.png");
        game.Step();

        Action[] changes =
        [
            () => map.PutTileAt(2, 1, 1), () => map.SetCollision(2), () => tile.CollisionSides = TileSides.None,
            () => map.PutTileAt(2, 1, 1), () => tile.Flips = TileFlips.Vertical, () => tile.Rotation = 1, () => map.RemoveTileAt(0, 0),
            () => map.TileSize = new(16), () => map.AddTilesetImage("other"),
        ];
        Action[] others =
        [
            () => tile.Tint = 0xff0000, () => tile.Alpha = 0.5f, () => map.PutTileAt(1, 2, 2), () => map.SetCollision(2),
            () => map.PutTileAt(1, 9, 9), () => map.CurrentLayer.X = 40, () => map.TileSize = new(16),
        ];

        Assert.That(changes.Select(Rise).ToList(), Is.All.Positive);
        Assert.That(others.Select(Rise).ToList(), Is.All.Zero);
        Assert.That((view.IsOpen(1, 1), view.IsOpen(0, 0), view.IsOpen(2, 2), view.IsOpen(4, 0)), Is.EqualTo((false, true, true, false)));
        Assert.That(view.GetCellAt(view.GetCenter(3, 2)), Is.EqualTo((3, 2)));

        long Rise(Action action)
        {
            long before = view.Version;
            action();
            return view.Version - before;
        }
    }

    [Test]
    public void AViewFollowsAHotReload()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["a.csv"], "0,0");
        var state = new State { Preload = s => s.Load.TilemapCsv("a", "a.csv", 8, 8) };
        using var game = TestGame.Watching(new() { Assets = new FileSource(folder.Root), Scenes = { state } });
        var view = game.Scene.Add.Tilemap("a").SetCollision(1).CurrentLayer.GridView;
        view.Layer.Fill(2);
        long before = view.Version;

        File.WriteAllText(folder["a.csv"], "0,1,0");
        File.SetLastWriteTimeUtc(folder["a.csv"], DateTime.UnixEpoch);
        game.Advance(400);

        Assert.That(view.Version, Is.GreaterThan(before));
        Assert.That((view.IsOpen(1, 0), view.IsOpen(2, 0)), Is.EqualTo((false, true)));
    }

    [Test]
    public void BoundsOfAnInfiniteMapFollowItsTiles()
    {
        string layer = $"""<layer name="a"><data encoding="csv">{Chunk(-2, -2, 2, (_, _) => 1)}</data></layer>""";
        using var game = Show(Map(9, 9, $"{Sheet}</tileset>{layer}", """infinite="1" """), out var map);
        var view = map.CurrentLayer.GridView;

        Assert.That(Neighbors(view, (-1, -1), diagonals: true), Has.Count.EqualTo(3));
        map.PutTileAt(1, 0, 0);
        Assert.That(view.Bounds, Is.EqualTo(new PixelRect(-2, -2, 3, 3)));
        Assert.That(Neighbors(view, (-1, -1), diagonals: true), Has.Count.EqualTo(8));
    }

    [TestCaseSource(nameof(Orientations))]
    public void QueriesMakeNoGarbage(string orientation)
    {
        using var game = Show(Empty(orientation), out var map);
        var view = map.CurrentLayer.GridView;

        Assert.That(Allocation.Of(Ask), Is.Zero);

        void Ask()
        {
            foreach (var next in view.GetNeighbors(3, 3, stackalloc TileNeighbor[TileGridView.MaxNeighbors], diagonals: true))
            {
                var cell = view.GetCellAt(view.GetCenter(next.X, next.Y));
                _ = view.IsOpen(cell.X, cell.Y) ? view.Grid.GetStepCount((3, 3), cell) : view.Version;
            }
        }
    }

    private static string Empty(string orientation) =>
        $"""<map {orientation} width="7" height="7" tilewidth="32" tileheight="28">{Layer(7, 7, (_, _) => 0)}</map>""";

    private static List<((int X, int Y) Cell, bool IsDiagonal)> Neighbors(TileGridView view, (int X, int Y) cell, bool diagonals)
    {
        var found = view.GetNeighbors(cell.X, cell.Y, new TileNeighbor[TileGridView.MaxNeighbors], diagonals).ToArray();
        return [.. found.Select(next => ((next.X, next.Y), next.IsDiagonal))];
    }
}
