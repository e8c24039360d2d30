using CsCheck;
using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class TilePlaceTests : MapFixture
{
    [TestCaseSource(nameof(Orientations))]
    public void TileToWorldAndBackAgreeThroughAnyCamera(string shape)
    {
        using var game = Show(Grid(shape), out var map);
        var layer = map.CurrentLayer;
        var camera = game.Scene.Cameras.Main;
        var cells = Gen.Int[-500, 500];
        var offset = Gen.Float[-900, 900];
        var factor = Gen.Float[0.25f, 3];

        Seeded.Check(Gen.Select(cells, cells, offset, offset, factor, factor, Gen.Float[-3, 3]), sample =>
        {
            var (x, y, left, top, wide, tall, turn) = sample;
            layer.Position = new(left, top);
            layer.Scale = new(wide, tall);
            layer.Rotation = turn;
            layer.Parallax = new(tall, 1);
            layer.ScrollFactor = new(1, wide);
            camera.Scroll = new(top, left);
            camera.Zoom = wide;
            foreach (var through in (Camera?[])[null, camera])
            {
                var center = layer.GetTileCenter(x, y, through);
                Assert.That(layer.WorldToTile(layer.TileToWorld(x, y, through), through), Is.EqualTo((x, y)));
                foreach (var corner in layer.GetTileCorners(x, y, through))
                    Assert.That(layer.WorldToTile(Vector2.Lerp(center, corner, 0.9f), through), Is.EqualTo((x, y)));
            }
        });
    }

    [TestCaseSource(nameof(Orientations))]
    public void CornersRunClockwiseAndCellsFitTogether(string shape)
    {
        using var game = Show(Grid(shape), out var map);
        var corners = map.GetTileCorners(-3, -2);
        var around = map.GetTilesWithin(new(-5, -4, 5, 5)).SelectMany(tile => map.GetTileCorners(tile.X, tile.Y)).ToList();
        bool isHexagon = map.Grid.Orientation == MapOrientation.Hexagonal;

        Assert.That((corners.Length, new Polygon(corners).SignedArea > 0), Is.EqualTo((isHexagon ? 6 : 4, true)));
        Assert.That(corners.Select(corner => around.Count(other => other == corner)), Is.All.EqualTo(isHexagon ? 3 : 4));
        Assert.That(map.PutTileAt(1, -3, -2).Bounds, Near.To(Rectangle.FromPoints(corners)));
    }

    [TestCaseSource(nameof(Orientations))]
    public void FacesFollowFromTheNeighbours(string shape)
    {
        using var game = Show(Grid(shape), out var map);
        var tile = map.SetCollision(1).PutTileAt(1, -3, -2);
        var corners = map.GetTileCorners(-3, -2);
        Assert.That(tile.InterestingFaces, Is.EqualTo(TileSides.All));

        var neighbours = corners.Select((corner, i) => map.PutTileAtWorld(1, corner + corners[(i + 1) % corners.Length] - tile.Center))
            .ToList();
        Assert.That(tile.InterestingFaces, Is.EqualTo(TileSides.None));

        List<TileSides> opened = [];
        foreach (var neighbour in neighbours)
        {
            map.RemoveTileAt(neighbour.X, neighbour.Y);
            opened.Add(tile.InterestingFaces);
            map.PutTileAt(1, neighbour.X, neighbour.Y);
        }

        Assert.That(opened.Distinct(), Is.EquivalentTo([TileSides.Up, TileSides.Right, TileSides.Down, TileSides.Left]));
    }

    [TestCaseSource(nameof(Orientations))]
    public void ShapeFindsEveryCellThatItOverlaps(string shape)
    {
        using var game = Show(Grid(shape), out var map);

        Seeded.Check(Gen.Select(Gen.Float[-90, 90], Gen.Float[-90, 90], Gen.Float[1, 50]), sample =>
        {
            var circle = new Circle(sample.Item1, sample.Item2, sample.Item3);
            var expected = map.FilterTiles(
                tile => circle.Intersects(new Polygon(map.GetTileCorners(tile.X, tile.Y))), new(-20, -20, 40, 40));
            Assert.That(map.GetTilesWithinShape(circle).ToList(), Is.EqualTo(expected));
        }, count: 12);
    }

    [Test]
    public void TileIsDrawnWhereItsCameraSays()
    {
        using var game = Show(Map(4, 4, $"{Sheet}</tileset>{Layer(4, 4, (x, y) => (x, y) == (2, 1) ? 1u : 0)}"), out var map);
        var layer = map.CurrentLayer.SetScale(2).SetScrollFactor(1, 0.5f);
        var camera = game.Scene.Cameras.Main.SetScroll(12, 8);
        layer.Parallax = new(0.75f, 1);

        var drawn = game.Snapshot().BoundsOf();

        Assert.That(camera.GetScreenPoint(layer.TileToWorld(2, 1, camera)), Near.To(drawn.TopLeft));
        Assert.That(layer.WorldToGrid(camera.GetWorldPoint(drawn.Center), camera), Near.To(2.5f, 1.5f));
        Assert.That(layer.HasTileAtWorld(camera.GetWorldPoint(drawn.Center), camera));
    }

    [Test]
    public void ScaledLayerWithoutParallaxStaysOnTheScreen()
    {
        string layer = Layer(1, 1, (_, _) => 1, """parallaxx="0" parallaxy="0" """);
        using var game = Show(Map(1, 1, $"{Sheet}</tileset>{layer}"), out var map);
        map.CurrentLayer.SetScale(2);

        game.Scene.Cameras.Main.SetScroll(300, -70);

        Assert.That(game.Snapshot().BoundsOf(), Near.To(new Rectangle(48, 32, 16, 16)));
    }

    private static string Grid(string shape) =>
        $"""<map {shape} width="5" height="7" tilewidth="32" tileheight="20" infinite="1"><layer><data/></layer></map>""";
}
