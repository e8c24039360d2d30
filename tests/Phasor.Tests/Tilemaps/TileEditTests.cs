using Phasor.Tilemaps;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class TileEditTests
{
    [Test]
    public void TilePutInsideAWallHasNoFaces()
    {
        using var game = Games.With();
        var map = game.Scene.Add.Tilemap(MapData.Blank(3, 3, 8, 8)).SetCollision(1);
        map.Fill(1);

        Assert.That(map.PutTileAt(1, 1, 1).InterestingFaces, Is.EqualTo(TileSides.None));
    }

    [Test]
    public void FillCoversARemovedCell()
    {
        using var game = Games.With();
        var map = game.Scene.Add.Tilemap(MapData.FromRows([[4, 5]], 8, 8));

        int removed = map.RemoveTileAtWorld(new(12, 4));
        map.Fill(1);

        Assert.That((removed, map.GetTileAt(1, 0)?.Index), Is.EqualTo((5, 1)));
    }

    [Test]
    public void EmptyCellsNeverCollide()
    {
        using var game = Games.With();
        var map = game.Scene.Add.Tilemap(MapData.FromRows([[4, -1]], 8, 8)).SetCollisionByExclusion([]).SetCollision(-1);

        Assert.That(map.GetTilesWithin().Select(tile => tile.Collides), Is.EqualTo([true, false]));
    }

    [Test]
    public void WholeTilesTakeAlongWhatIsSetOnThem()
    {
        using var game = Games.With();
        var map = game.Scene.Add.Tilemap(MapData.FromRows([[1, 2, 3, 4, 5]], 8, 8));
        var first = map.GetTileAt(0, 0)!.Value;
        first.Flips = TileFlips.Vertical;
        first.Alpha = 0.5f;
        first.Rotation = 1;

        map.PutTilesAt([map.GetTilesWithin(new(0, 0, 2, 1))], 1, 0);
        var copy = map.PutTileAtWorld(map.GetTileAt(1, 0)!.Value, new(36, 4));
        map.PutTileAt(7, 0, 0);

        Assert.That(map.GetTilesWithin().Select(tile => tile.Index), Is.EqualTo([7, 1, 2, 4, 1]));
        Assert.That((copy.Flips, copy.Alpha, copy.Rotation), Is.EqualTo((TileFlips.Vertical, 0.5f, 1f)));
        Assert.That((first.Flips, first.Alpha, first.Rotation), Is.EqualTo((TileFlips.None, 1f, 0f)));
    }

    [Test]
    public void RandomizeDrawsFromTheAreaOrFromAList()
    {
        using var game = Games.With();
        var map = game.Scene.Add.Tilemap(MapData.Blank(40, 2, 8, 8));
        int[] Row(int y) => [.. map.GetTilesWithin(new(0, y, 40, 1)).Select(tile => tile.Index)];
        map.Fill(1);
        map.PutTileAt(2, 0, 0);

        map.Randomize(game.Game.Random, new(0, 0, 40, 1));
        map.Randomize(game.Game.Random, new(0, 1, 40, 1), [7, 8]);

        Assert.That(Row(0).Count(index => index == 2), Is.InRange(8, 32));
        Assert.That(Row(0).Concat(Row(1)).Distinct(), Is.EquivalentTo([1, 2, 7, 8]));
    }

    [Test]
    public void ShuffleKeepsTheTilesAndWeightsAreHeeded()
    {
        using var game = Games.With();
        var layer = game.Scene.Add.Tilemap(MapData.Blank(50, 40, 8, 8)).GetLayer("layer");
        int[] Indexes() => [.. layer.GetTilesWithin().Select(tile => tile.Index)];

        layer.WeightedRandomize(game.Game.Random, [(0, 9), (5, 1)]);
        int[] before = Indexes();
        layer.Shuffle(game.Game.Random);

        Assert.That(before.Count(index => index == 5), Is.InRange(150, 250));
        Assert.That(Indexes(), Is.Not.EqualTo(before).And.EquivalentTo(before));
    }

    [Test]
    public void SpriteSheetBecomesATilesetAndACameraCountsParallax()
    {
        using var game = Games.With();
        game.Scene.Textures.AddSpriteSheet("sheet", new PixelBuffer(16, 8, Color.White), new() { FrameWidth = 8 });
        var map = game.Scene.Add.Tilemap(MapData.FromRows([[0, 3]], 8, 8));
        var layer = map.GetLayer("layer");
        var camera = game.Scene.Cameras.Main.CenterOn(160, 0);
        layer.Parallax = new(0.5f, 1);

        Assert.That(
            (map.AddTilesetImage("sheet").FirstGid, map.AddTilesetImage("sheet", new() { Name = "more" }).FirstGid),
            Is.EqualTo((0, 2)));
        Assert.That(layer.GetTileAt(1, 0)?.Definition?.Id, Is.EqualTo(1));
        Assert.That((layer.WorldToTile(new(92, 4), camera), layer.WorldToTile(new(92, 4))), Is.EqualTo(((1, 0), (11, 0))));
    }
}
