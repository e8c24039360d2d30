using CsCheck;
using Phasor.Tilemaps;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class TileQueryTests : MapFixture
{
    [Test]
    public void ChunksAMillionCellsApartAreFoundWithoutAWalkBetweenThem()
    {
        string chunks = Chunk(-1_000_000, -1_000_000, 2, (_, _) => 1) + Chunk(1_000_000, 1_000_000, 2, (_, _) => 2);
        using var game = Show(
            Map(4, 4, $"""{Sheet}</tileset><layer><data encoding="csv">{chunks}</data></layer>""", """infinite="1" """), out var map);

        map.ReplaceByIndex(2, 3);
        map.SetCollisionByExclusion([1]);

        Assert.That(map.GetTilesWithin(filter: TileFilter.NotEmpty).Select(tile => tile.Index), Is.EqualTo([1, 1, 1, 1, 3, 3, 3, 3]));
        Assert.That(map.GetTilesWithinWorld(map.Bounds, TileFilter.InterestingFace).Count(), Is.EqualTo(4));
        Assert.That(map.FindByIndex(3, reverse: true)?.X, Is.EqualTo(1_000_001));
        Assert.That(map.GetTileAtWorld(map.GetTileCenter(1_000_001, 1_000_001))?.Y, Is.EqualTo(1_000_001));
        Assert.That(map.Data.TileLayers[0].UsedCells, Is.EqualTo(new PixelRect(-1_000_000, -1_000_000, 2_000_002, 2_000_002)));
    }

    [Test]
    public void PassingOverEmptyBlocksMissesNoTile()
    {
        using var game = Start();
        var data = Load(game, Map(4, 4, "<layer><data/></layer>", """infinite="1" """));
        var place = Gen.Int[-200, 200];
        var side = Gen.Int[0, 500];

        Seeded.Check(Gen.Select(Gen.Select(place, place).Array[0, 300], place, place, side, side), sample =>
        {
            var cells = sample.Item1;
            var area = new PixelRect(sample.Item2, sample.Item3, sample.Item4, sample.Item5);
            var map = game.Scene.Add.Tilemap(data);
            foreach (var (x, y) in cells)
                map.PutTileAt(1, x, y);

            var inside = cells.Distinct().Where(cell => !area.Intersection(new(cell.Item1, cell.Item2, 1, 1)).IsEmpty);
            Assert.That(
                map.GetTilesWithin(area, TileFilter.NotEmpty).Select(tile => (tile.X, tile.Y)),
                Is.EqualTo(inside.OrderBy(cell => (cell.Item2, cell.Item1))));
        });
    }

    [Test]
    public void GoingThroughTilesMakesNoGarbage([Values(MapOrientation.Orthogonal, MapOrientation.Hexagonal)] MapOrientation orientation)
    {
        using var game = Start();
        var map = game.Scene.Add.Tilemap(MapData.Blank(600, 60, 8, 8, orientation)).SetCollision(1);
        map.Fill(1, new(20, 20, 10, 10));
        int count = 0;
        var camera = game.Scene.Cameras.Main;
        void Walk()
        {
            foreach (var tile in map.GetTilesWithin(filter: TileFilter.InterestingFace))
                count += tile.Index;
            foreach (var tile in map.GetTilesWithinShape(new Circle(170, 170, 60), TileFilter.Colliding, camera))
                count += tile.Index;
            foreach (var tile in map.GetTilesWithinWorld(new(150, 150, 40, 40)))
                count += tile.IsEmpty ? 0 : 1;
        }

        Walk();

        Assert.That((Allocation.Of(Walk), count > 100), Is.EqualTo((0L, true)));
    }

    [Test]
    public void CellTakesAtMostNineBytesEvenOnceAllAreEdited()
    {
        using var game = Start();
        int[][] rows = [.. Enumerable.Repeat(new int[512], 512)];
        Tilemap map = null!;

        long bytes = Allocation.Of(() => (map = game.Scene.Add.Tilemap(MapData.FromRows(rows, 8, 8))).Fill(2));

        Assert.That(bytes / (512.0 * 512), Is.AtMost(9));
        Assert.That((map.GetTileAt(511, 511)?.Index, map.Data.TileLayers[0][511, 511].Index), Is.EqualTo((2, 0)));
    }

    [Test]
    public void FunctionsPickTiles()
    {
        using var game = Start();
        var map = game.Scene.Add.Tilemap(MapData.FromArray(new[,] { { 0, 5, -1 }, { 7, 5, 2 } }, 8, 8));
        List<int> visited = [];

        map.ForEachTile(tile => visited.Add(tile.Index), new(1, 0, 9, 9), TileFilter.NotEmpty);

        Assert.That(visited, Is.EqualTo([5, 5, 2]));
        Assert.That(map.FindTile(tile => tile.Index > 5).ToString(), Is.EqualTo("Tile 7 at (0, 1)"));
        Assert.That(map.FindTile(tile => tile.Index > 7), Is.Null);
        Assert.That(map.FilterTiles(tile => tile.Index == 5).Select(tile => tile.Y), Is.EqualTo([0, 1]));
    }
}
