using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class TileCollisionTests : MapFixture
{
    private const string Described = """
        <tile id="0"><properties><property name="kind" value="rock"/><property name="solid" type="bool" value="false"/></properties></tile>
        <tile id="1"><properties><property name="kind" value="ice"/><property name="solid" type="float" value="2"/></properties></tile>
        <tile id="2"><objectgroup><object x="0" y="8"><polygon points="0,0 8,0 8,-8"/></object>
          <object><point/></object></objectgroup></tile>
        """;

    private static readonly string Row = Map(4, 1, $"{Sheet}{Described}</tileset>{Layer(4, 1, (x, _) => (uint)x + 1)}");

    [TestCase(3, 1)]
    [TestCase(2, 1)]
    [TestCase(int.MaxValue, int.MinValue)]
    public void ARangeThatEndsBeforeItStartsIsEmpty(int first, int last)
    {
        using var game = Show(Map(3, 1, $"{Sheet}</tileset>{Layer(3, 1, (x, _) => (uint)x + 1)}"), out var map);

        map.SetCollision(2).SetCollisionBetween(first, last).SetCollisionBetween(first, last, collides: false);
        map.Fill(5, new(2, 0, -2, 1));

        Assert.That(map.GetTilesWithin(filter: TileFilter.Colliding).Select(tile => tile.Index), Is.EqualTo([2]));
        Assert.That(Indexes(map), Is.EqualTo([1, 2, 3]));
    }

    [Test]
    public void PropertiesAndShapesSayWhatCollides()
    {
        using var game = Show(Row, out var map);
        int[] Colliding(Action<TilemapLayer> set)
        {
            set(map.CreateLayer(0));
            return [.. map.GetTilesWithin(filter: TileFilter.Colliding).Select(tile => tile.Index)];
        }

        Assert.That(Colliding(layer => layer.SetCollisionByProperty("kind", "rock", "ice")), Is.EqualTo([1, 2]));
        Assert.That(Colliding(layer => layer.SetCollisionByProperty("solid")), Is.EqualTo([2]));
        Assert.That(Colliding(layer => layer.SetCollisionByProperty("solid", 2)), Is.EqualTo([2]));
        Assert.That(Colliding(layer => layer.SetCollisionFromCollisionGroup()), Is.EqualTo([3]));
        Assert.That(Colliding(layer => layer.SetCollisionBetween(1, 4).SetCollisionWhere(tile => tile.Id < 3, false)), Is.EqualTo([4]));
        Assert.That(map.FindIndexes(tile => tile.Properties.Has("kind")), Is.EqualTo([1, 2]));
    }

    [Test]
    public void SidesOfACellWinOverThoseOfItsIndex()
    {
        using var game = Show(Row, out var map);
        map.SetCollision(1).SetCollisionSides([2], TileSides.Up);
        var wall = map.GetTileAt(0, 0)!.Value;
        var platform = map.GetTileAt(1, 0)!.Value;
        Assert.That((wall.InterestingFaces, platform.InterestingFaces), Is.EqualTo((TileSides.All, TileSides.Up)));

        platform.CollisionSides = TileSides.Left;

        Assert.That((wall.InterestingFaces, platform.Collides), Is.EqualTo((TileSides.All & ~TileSides.Right, true)));
    }

    [Test]
    public void CollisionShapeFlipsWithItsTile()
    {
        using var game = Show(Row, out var map);
        var tile = map.PutTileAt(3, 1, 0, TileFlips.Horizontal);

        var corners = tile.Definition!.Outlines.Single().Points.ToArray().Select(point => Vector2.Transform(point, tile.PictureTransform));

        Assert.That(corners, Is.EquivalentTo(new Vector2[] { new(16, 8), new(8, 8), new(8, 0) }));
        Assert.That((tile.Tileset!.Name, tile.Definition.CollisionShapes.Count), Is.EqualTo(("main", 2)));
    }

    [Test]
    public void LocationCallbackWinsOverIndexCallbackUntilItIsRemoved()
    {
        using var game = Show(Row, out var map);
        var hero = game.Scene.Add.Zone(0, 0, 1, 1).SetName("hero");
        var calls = new List<string>();
        bool[] TouchAll() => [.. map.GetTilesWithin().Select(tile => tile.Touch(hero))];
        Assert.That(map.HasTileCallbacks, Is.False);

        map.SetTileIndexCallback([1, 2], touch => calls.Add($"{touch.GameObject.Name} on {touch.Tile.Index}"))
            .SetTileLocationCallback(new(1, 0, 2, 1), touch => calls.Add($"at {touch.Tile.X}"));
        Assert.That(TouchAll(), Is.EqualTo([true, true, true, false]));
        map.SetTileLocationCallback(new(1, 0, 1, 1), null).SetTileIndexCallback(1, null);
        TouchAll();

        Assert.That(calls, Is.EqualTo(["hero on 1", "at 1", "at 2", "hero on 2", "at 2"]));
    }

    [Test]
    public void DebugDrawingShowsTilesAndFacesThroughTheCamera()
    {
        Tilemap? map = null;
        var style = new TileDebugStyle { TileColor = 0x0000ff, CollidingTileColor = 0xff0000, FaceColor = 0x00ff00 };
        using var game = Start(state: new() { Render = (_, context) => map?.RenderDebug(context, style) });
        map = game.Scene.Add.Tilemap(MapData.FromRows([[1, 1, 2, -1]], 8, 8)).SetCollision(1);
        game.Scene.Cameras.Main.SetOrigin(0).SetZoom(2).SetScroll(-4, -2);

        var picture = game.Snapshot();

        Assert.That(picture.BoundsOf(color => color == 0x00ff00), Near.To(new Rectangle(8, 4, 32, 16)));
        Assert.That(picture.BoundsOf(color => color == 0x0000ff), Near.To(new Rectangle(40, 4, 16, 16)));
        Assert.That(picture.All.Count(pixel => pixel.Color == 0xff0000), Is.EqualTo(28 * 12));
        Assert.That(game.BytesAllocatedIn(5), Is.Zero);
    }

    [TestCase(1, TileFlips.None)]
    [TestCase(3, TileFlips.None)]
    [TestCase(3, TileFlips.Horizontal)]
    public void CollidingTileCastsAShadowUntilItIsRemoved(int index, TileFlips flips)
    {
        using var game = Show(Map(12, 8, $"{Sheet}{Described}</tileset>{Layer(12, 8, (_, _) => 0)}"), out var map);
        game.AddBlock(0, 0, 96, 64, Color.White).SetDepth(-1).Lit = true;
        game.Scene.Lights.SetAmbientColor(Color.Black).AddLight(10, 36, 400);
        game.Scene.Lights.AddTileShadows(map.SetCollision(index));

        map.PutTileAt(index, 4, 4, flips);
        var shaded = game.Snapshot();
        map.RemoveTileAt(4, 4);

        Assert.That((shaded[70, 36].R, shaded[70, 8].R > 30, game.Snapshot()[70, 36].R > 30), Is.EqualTo(((byte)0, true, true)));
    }

    [Test]
    public void SlopeCastsNoShadowOnTheWholeTileUnderIt()
    {
        using var game = Show(Map(12, 8, $"{Sheet}{Described}</tileset>{Layer(12, 8, (_, _) => 0)}"), out var map);
        game.AddBlock(0, 0, 96, 64, Color.White).SetDepth(1).Lit = true;
        game.Scene.Lights.SetAmbientColor(Color.Black).AddLight(34, 4, 400);
        game.Scene.Lights.AddTileShadows(map.SetCollisionBetween(1, 3));
        map.PutTileAt(3, 4, 4);
        var alone = game.Snapshot();

        map.PutTileAt(1, 4, 5);
        var resting = game.Snapshot();

        Assert.That((alone[36, 45].R, resting[36, 45].R > 30, resting[36, 54].R), Is.EqualTo(((byte)0, true, (byte)0)));
    }

    [Test]
    public void ShapeOfATilesetWithAnIsometricGridLiesOnTheGround()
    {
        const string Floor = """
            <grid orientation="isometric" width="8" height="4"/>
            <tile id="0"><objectgroup><object x="0" y="0" width="4" height="4"/></objectgroup>
              <properties><property name="look" type="class"><properties><property name="ink" value="#80112233"/></properties></property>
              </properties></tile>
            """;
        using var game = Show(Map(1, 1, $"{Sheet}{Floor}</tileset>{Layer(1, 1, (_, _) => 1)}"), out var map);
        var tile = map.GetTileDefinition(1)!;

        Assert.That(tile.Outlines[0].Points.ToArray(), Is.EqualTo(new Vector2[] { new(4, 4), new(8, 6), new(4, 8), new(0, 6) }));
        Assert.That(tile.Properties.Get<MapProperties>("look").Get<Color>("ink"), Is.EqualTo(new Color(0x11, 0x22, 0x33, 0x80)));
    }
}
