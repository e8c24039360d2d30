using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class TileEditTests
{
    [Test]
    public void EditsThatPhaserGetsWrong()
    {
        using var game = Games.With();
        var layer = game.Scene.Add.Tilemap(MapData.Blank(4, 3, 8, 8)).GetLayer("layer");

        layer.RemoveTileAt(1, 1);
        layer.Fill(1, new(0, 0, 3, 3));
        Assert.That(layer.HasTileAt(1, 1), "A removed cell should be filled.");
        layer.SetCollisionByExclusion([]);

        Assert.That(layer.GetTilesWithin(filter: TileFilter.Colliding).Count(), Is.EqualTo(9), "Empty cells should not collide.");
        Assert.That(layer.PutTileAt(1, 1, 1).InterestingFaces, Is.EqualTo(TileSides.None));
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
        var (layer, camera) = (map.GetLayer("layer"), game.Scene.Cameras.Main.CenterOn(160, 0));
        layer.Parallax = new(0.5f, 1);

        Assert.That(
            (map.AddTilesetImage("sheet").FirstGid, map.AddTilesetImage("sheet", new() { Name = "more" }).FirstGid),
            Is.EqualTo((0, 2)));
        Assert.That(layer.GetTileAt(1, 0)?.Definition?.Id, Is.EqualTo(1));
        Assert.That((layer.WorldToTile(new(92, 4), camera), layer.WorldToTile(new(92, 4))), Is.EqualTo(((1, 0), (11, 0))));
    }
}
