using Phasor.RigidBodies;
using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class RigidTileTests
{
    private const int Block = 1, Slope = 2;

    private TestGame _game = null!;

    private RigidPhysics Physics => _game.Scene.RigidBodies;

    [SetUp]
    public void Start()
    {
        _game = Games.With();
        Physics.Gravity = new(0, 900);
    }

    [TearDown]
    public void Stop() => _game.Dispose();

    [Test]
    public void TilesBecomeOneOutlineThatFollowsEdits()
    {
        var layer = AddLayer(new(0, 2, 4, 1));
        var ground = Physics.AddTiles(layer);
        var ball = Physics.World.AddBody(48, 20).AddCircle(10);
        _game.Advance(2000);
        Assert.That((LinksOf(ground), MathF.Round(ball.Position.Y), ball.IsAwake), Is.EqualTo((4, 54f, false)));

        int landings = 0;
        ball.ContactBegan += _ => landings++;
        ground.SetSettings(new() { Friction = 0.1f });
        layer.PutTileAt(Block, 3, 0);
        _game.Advance(100);
        Assert.That((LinksOf(ground), landings), Is.EqualTo((8, 0)));
        Assert.That(ground.Shapes.Select(shape => shape.Settings.Friction), Is.All.EqualTo(0.1f));

        layer.RemoveTileAt(3, 0);
        layer.RemoveTileAt(1, 2);
        _game.Advance(1000);

        Assert.That((LinksOf(ground), ball.Position.Y > 200), Is.EqualTo((8, true)));
    }

    [Test]
    public void ABodyInsideTilesComesOutTheNearestWay([Values] bool isCoveredLater)
    {
        var layer = AddLayer(new(0, isCoveredLater ? 5 : 3, 20, 10));
        var ground = Physics.AddTiles(layer);
        var box = Physics.World.AddBody(300, 150).AddBox(20, 20);
        _game.Advance(isCoveredLater ? 1000 : 0);

        layer.Fill(Block, new(0, 3, 20, 2));
        _game.Advance(2000);

        Assert.That(Vector2.Distance(box.Position, new(300, 86)), Is.LessThan(0.5));
        Assert.That(Physics.World.GetBodiesAt(new(300, 250)), Is.EqualTo([ground]));
    }

    [Test]
    public void ATriangleComesRightOut([Range(0, 5)] int turn)
    {
        Physics.AddTiles(AddLayer(new(0, 10, 14, 8)));
        var body = Physics.World.AddBody(200, 340).AddPolygon([new(-15, -10), new(15, -10), new(0, 20)]);
        body.Rotation = turn;

        _game.Advance(4000);

        Assert.That(body.Shapes[0].Points.ToArray().Max(point => body.ToWorld(point).Y), Is.EqualTo(320).Within(0.3));
    }

    [Test]
    public void ASliderCrossesBlocksAndMirroredLayersWithoutABump([Values(1, -1)] float scale)
    {
        Physics.AddTiles(AddLayer(new(0, 2, 100, 2)).SetScale(scale, 1));
        var box = Physics.World.AddBody(100 * scale, 54).AddBox(20, 20, settings: new() { Friction = 0 });
        box.Velocity = new(1000 * scale, 0);

        _game.Advance(2500);

        Assert.That(Vector2.Distance(box.Position, new(2600 * scale, 54)), Is.LessThan(0.5));
    }

    [Test]
    public void ATileCollidesByItsOwnShapeAndFlipsIt([Values] bool isFlipped)
    {
        var layer = AddLayer(new(0, 3, 9, 1));
        layer.PutTileAt(Slope, 4, 2);
        var tile = layer.GridView[4, 2];
        tile.Flips = isFlipped ? TileFlips.Horizontal : TileFlips.None;
        var ground = Physics.AddTiles(layer);

        var hit = Physics.World.CastRay(new(136, 0), new(136, 200));

        Assert.That(hit?.Point.Y, Is.EqualTo(isFlipped ? 72 : 88).Within(0.01));
        Assert.That(LinksOf(ground), Is.EqualTo(7), "The edge between the slope and the floor is gone.");
    }

    [Test]
    public void ATileThatCollidesOnTopCanBeJumpedThrough()
    {
        Physics.AddTiles(AddLayer(new(0, 3, 9, 1)).SetCollisionSides([Block], TileSides.Up));
        var ball = Physics.World.AddBody(100, 200).AddCircle(10);
        ball.Velocity = new(0, -600);

        _game.Advance(2000);

        Assert.That(ball.Position.Y, Is.EqualTo(86).Within(0.5));
    }

    [Test]
    public void EveryGridIsSolidWhereItsCellsAre([Values("orthogonal", "isometric", "staggered", "hexagonal")] string orientation)
    {
        var layer = AddLayer(default, orientation);
        bool IsSolid(Vector2 point) => layer.HasTileAt(layer.WorldToTile(point).X, layer.WorldToTile(point).Y);
        var random = new RandomSource(3);
        var ground = Physics.AddTiles(layer);
        for (int i = 0; i < 600; i++)
        {
            layer.PutTileAt(Block, random.Between(20, 45), random.Between(20, 45));
            _game.Step(i % 50 == 49 ? 1 : 0);
        }

        for (int i = 0; i < 500; i++)
        {
            var from = layer.GetTileCenter(random.Between(18, 47), random.Between(18, 47)) + new Vector2(1.3f, 0.7f);
            var to = layer.GetTileCenter(random.Between(18, 47), random.Between(18, 47));

            Assert.That(Physics.World.GetBodiesAt(from).Contains(ground), Is.EqualTo(IsSolid(from)));
            var hit = Physics.World.CastRay(from, to);
            Assert.That(hit is not null || IsSolid(from) || !IsSolid(to), "A ray from the open into a tile meets it.");
            if (hit is { } at)
                Assert.That(IsSolid(at.Point + 0.02f * at.Normal), Is.False, "No link lies between two tiles.");
        }
    }

    [Test]
    public void ARestoredWorldGetsTheTilesAsTheyAreNow()
    {
        var layer = AddLayer(new(0, 3, 9, 1));
        var ground = Physics.AddTiles(layer);
        var snapshot = Physics.World.Save();
        layer.RemoveTileAt(4, 3);
        _game.Step();

        Physics.World.Restore(snapshot);
        _game.Step();

        Assert.That((LinksOf(ground), Physics.World.CastRay(new(144, 0), new(144, 200))), Is.EqualTo((8, default(RigidHit?))));
    }

    [Test]
    public void TilesThatDoNotChangeAllocateNothing()
    {
        Physics.AddTiles(AddLayer(new(0, 3, 9, 1)));
        _game.Step(10);

        Assert.That(Allocation.Of(() => _game.Step(60)), Is.Zero);
    }

    private static int LinksOf(RigidBody ground) => ground.Shapes.Count(shape => shape.Points.Length == 2);

    private TilemapLayer AddLayer(PixelRect blocks, string orientation = "orthogonal")
    {
        string map = $$"""
            { "type": "map", "orientation": "{{orientation}}", "width": 100, "height": 50, "tilewidth": 32, "tileheight": 32,
              "hexsidelength": 16, "staggeraxis": "y", "staggerindex": "odd", "layers": [],
              "tilesets": [{ "firstgid": 1, "name": "tiles", "image": "tiles.png", "tilewidth": 32, "tileheight": 32, "tiles": [
                { "id": 1, "objectgroup": { "type": "objectgroup", "objects": [
                  { "id": 1, "x": 0, "y": 32, "polygon": [{ "x": 0, "y": 0 }, { "x": 32, "y": -32 }, { "x": 32, "y": 0 }] }] } }] }] }
            """;
        var files = new MemorySource().With("map.tmj", map).With("tiles.png", new PixelBuffer(64, 32, Color.White));
        var layer = _game.Scene.Add.Tilemap(MapData.Load("map.tmj", files)).CreateBlankLayer("ground");
        layer.Fill(Block, blocks);
        return layer.SetCollision([Block, Slope]);
    }
}
