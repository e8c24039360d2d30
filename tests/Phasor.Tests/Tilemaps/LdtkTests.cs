using System.Text;
using System.Text.Json.Nodes;
using ArtGenerator;
using Phasor.Physics;
using Phasor.RigidBodies;
using Phasor.Tilemaps;
using static ArtGenerator.Ldtk;

namespace Phasor.Tests;

public sealed class LdtkTests : MapFixture
{
    private static readonly Color Red = 0xff0000, Green = 0x00ff00, Blue = 0x0000ff;

    private JsonObject _walls = null!, _decor = null!, _things = null!, _door = null!, _sheet = null!;

    private enum Mood
    {
        Calm,
        VeryAngry,
    }

    [SetUp]
    public void Define()
    {
        Files.With("colors.png", PixelBuffer.Generate(24, 8, (x, _) => x < 8 ? Red : x < 16 ? Green : Blue));
        _sheet = Tileset(1, "Colors", "colors.png", 8, 3, 1);
        _walls = LayerDefinition(2, "Walls", "IntGrid", 8, ("rock", "#102030"), ("water", "#405060"));
        _decor = LayerDefinition(3, "Decor", "Tiles", 8);
        _things = LayerDefinition(4, "Things", "Entities", 8);
        _door = EntityDefinition(5, "Door", "Tile");
    }

    [Test]
    public void StackedTranslucentAndShiftedTilesShowInOrderUntilTheirCellIsEdited()
    {
        var tiles = Ldtk.Layer(
            _decor, 3, 1, 1, Ldtk.Tile(0, 0, 0), Ldtk.Tile(1, 3, 0), Ldtk.Tile(2, 8, 0, alpha: 0.4), Ldtk.Tile(0, 16, 0),
            Ldtk.Tile(2, 16, 0));
        using var game = Show(Of(Level("A", 0, 0, 24, 8, "#000000", tiles)), out var map);
        Color[] Row() => [.. ((int[])[1, 5, 9, 13, 20]).Select(x => game.Snapshot()[x, 4])];
        Assert.That(Row(), Is.EqualTo(new Color[] { Red, Green, 0x009966, 0x000066, Blue }));
        Assert.That(Indexes(map), Is.EqualTo([1, 2, 2]), "A cell gives its top tile.");

        map.RemoveTileAt(0, 0);
        map.PutTileAt(1, 2, 0);

        Assert.That(Row(), Is.EqualTo(new Color[] { Color.Black, Color.Black, 0x000066, 0x000066, Green }));
        Assert.That(game.BytesAllocatedIn(3), Is.Zero);
    }

    [Test]
    public void AnIntGridCollidesByValueWhateverItsTilesAre([Values] bool isRigid)
    {
        var walls = Ldtk.Layer(_walls, 3, 2, 1, Ldtk.Tile(0, 16, 8)).WithValues(0, 0, 0, 1, 2, 0);
        using var game = Show(Of(Level("A", 0, 0, 24, 16, "#000000", walls)), out var map);
        var layer = map.GetLayer("Walls").SetCollisionByValue("rock");
        var balls = Enumerable.Range(0, 3).Select(i => game.Scene.Add.Circle(4 + 8 * i, -10, 3, Red)).ToList();
        game.Scene.RigidBodies.Gravity = game.Scene.Physics.Gravity = new(0, 200);
        game.Scene.RigidBodies.AddTiles(layer);
        foreach (var ball in balls)
            _ = isRigid ? game.Scene.RigidBodies.AddBody(ball) : (object)game.Scene.Physics.AddCollider(
                game.Scene.Physics.AddBody(ball), layer);

        game.Advance(1500);

        Assert.That(balls.Select(ball => ball.Y < 8), Is.EqualTo([true, false, false]));
        Assert.That(layer.GetTileAt(1, 1)?.Definition?.Class, Is.EqualTo("water"));
        Assert.That(() => layer.SetCollisionByValue("rok"), Throws.TypeOf<KeyNotFoundException>().With.Message.Contains("\"rock\""));
    }

    [Test]
    public void LayersHaveTheirOwnGridsOffsetsAndParallax()
    {
        _walls["gridSize"] = 4;
        _decor.With(("parallaxFactorX", 0.5), ("parallaxFactorY", 0.5), ("parallaxScaling", true));
        var walls = Ldtk.Layer(_walls, 2, 1).WithValues(2, 1).With(("__pxTotalOffsetX", 40));
        using var game = Show(
            Of(Level("A", 0, 0, 90, 60, "#202020", walls, Ldtk.Layer(_decor, 24, 16, 1, Ldtk.Tile(1, 16, 16)))), out var map);

        // The middle of the view is at (48, 32), and a layer at half the speed and size lies half way to it.
        var picture = game.Snapshot();
        Assert.That(picture.BoundsOf(color => color == Green), Is.EqualTo(new Rectangle(32, 24, 4, 4)));
        Assert.That(picture.BoundsOf(color => color == 0x405060), Is.EqualTo(new Rectangle(40, 0, 4, 4)));
        Assert.That(
            (map.Bounds, picture[89, 59], picture[90, 59]), Is.EqualTo((new Rectangle(0, 0, 90, 60), (Color)0x202020, Color.Black)));
    }

    [Test]
    public void EntitiesHaveTypedFieldsAndReferToOtherLevels()
    {
        var near = Entity(
            _door, "near", 12, 16, 8, 16, Field("Hit_points", "Int", 3), Field("Speed", "Float", 2),
            Field("Mood", "LocalEnum.Mood", "Very_angry"),
            Field("Tint", "Color", "#ff0000"), Field("Route", "Array<Point>", List(Json(("cx", 1), ("cy", 2)))),
            Field("Sound", "FilePath", "../hum.wav"), Field("Note", "String", null), Field("Icon", "Tile", Ldtk.Rectangle(1, 8, 0, 8, 8)),
            Field("Target", "EntityRef", Json(("entityIid", "far")))).With(("__tags", List("exit")));
        Files.With("maps/colors.png", new PixelBuffer(24, 8, Green));
        using var game = Start();

        var world = Load(game, Of(WithEntities("A", near), WithEntities("B", Entity(_door, "far", 0, 0, 8, 8))), "maps/a.ldtk").World!;

        var item = world.GetMap("A").Data.Objects.Single();
        var door = item.Properties.As<Door>();
        Assert.That((item.MapPosition, item.PivotPosition, item.Tags[0]), Is.EqualTo((new Vector2(8, 0), new Vector2(12, 16), "exit")));
        Assert.That(
            door with { Route = null!, Target = null!, Icon = null! },
            Is.EqualTo(new Door(3, 2, Mood.VeryAngry, Red, null!, "hum.wav", null!, null!)));
        Assert.That(
            (door.Route[0], door.Icon.GetPixel(0, 0), world.GetMap(door.Target).Name), Is.EqualTo((new Vector2(12, 20), Green, "B")));
    }

    [TestCase("Stretch", 0, 0, 24, 16)]
    [TestCase("FitInside", 4, 0, 16, 16)]
    [TestCase("FullSizeUncropped", 8, 8, 8, 8)]
    [TestCase("Repeat", 0, 0, 24, 16)]
    public void AnEntityAndItsSpriteShowItsTileAlike(string fit, float x, float y, float width, float height)
    {
        _door["tileRenderMode"] = fit;
        var door = Entity(_door, "a", 12, 16, 24, 16).With(("__tile", Ldtk.Rectangle(1, 8, 0, 8, 8)));
        using var game = Show(Of(WithEntities("A", door)), out var map);
        var drawn = game.Snapshot();

        var sprite = map.CreateFromObjects(new() { Class = "Door" }).Single();

        Assert.That(
            (drawn.BoundsOf(), sprite.GetBounds()), Is.EqualTo((new Rectangle(x, y, width, height), new Rectangle(x, y, width, height))));
    }

    [Test]
    public void TilesHaveTheirEnumTagsAndData()
    {
        _sheet.With(
            ("enumTags", List(Json(("enumValueId", "Solid"), ("tileIds", List(2))))),
            ("customData", List(Json(("tileId", 1), ("data", "ice")))));
        using var game = Show(
            Of(Level("A", 0, 0, 16, 8, "#000000", Ldtk.Layer(_decor, 2, 1, 1, Ldtk.Tile(1, 0, 0), Ldtk.Tile(2, 8, 0)))), out var map);

        var tiles = map.SetCollisionByProperty("Solid").GetTilesWithin();

        Assert.That(tiles.Select(tile => (tile.Collides, tile.Properties.Get("data", ""))), Is.EqualTo([(false, "ice"), (true, "")]));
    }

    [TestCase("Free", 7, -40, null)]
    [TestCase("GridVania", 7, -40, null)]
    [TestCase("LinearHorizontal", 24, 0, WorldSide.East)]
    [TestCase("LinearVertical", 0, 8, WorldSide.South)]
    public void SeveralWorldsHaveTheirLayoutsAndSeparateLevels(string layout, float x, float y, WorldSide? side)
    {
        Files.With("a/B.ldtkl", Level("B", 7, -40, 8, 8, "#00ff00").ToJsonString());
        var stub = Level("B", 7, -40, 8, 8, "#00ff00").With(("layerInstances", null), ("externalRelPath", "a/B.ldtkl"));
        var project = JsonNode.Parse(Of())!.AsObject().With(("worlds", List(
            Json(("identifier", "Menu"), ("worldLayout", "Free"), ("levels", List(Level("Title", 0, 0, 8, 8, "#000000")))),
            Json(("identifier", "Land"), ("worldLayout", layout), ("levels", List(Level("A", 0, 0, 24, 8, "#ff0000"), stub))))));
        using var game = Start();
        Load(game, project.ToJsonString(), "it");

        var land = game.Game.Cache.GetTilemapWorld("it").GetWorld("Land");

        Assert.That(game.Scene.Add.TilemapWorld(land)[1].Position, Is.EqualTo(new Vector2(x, y)));
        Assert.That(land.GetNeighbors(land.GetMap("A")).Select(next => (WorldSide?)next.Side).FirstOrDefault(), Is.EqualTo(side));
        Assert.That(game.Scene.Add.Tilemap("it", "B").Data.Background, Is.EqualTo(Green));
        Assert.That(() => game.Scene.Add.Tilemap("it", "Titel"), Throws.TypeOf<KeyNotFoundException>().With.Message.Contains("\"Title\""));
    }

    [Test]
    public void ItLoadsAlikeHoweverItsTextWasSaved([Values("utf-8", "utf-16", "utf-16BE")] string encoding)
    {
        var project = JsonNode.Parse(Of(Level("A", 0, 0, 8, 8, "#000000", Ldtk.Layer(_walls, 1, 1).WithValues(2))))!;
        var text = Encoding.GetEncoding(encoding);
        Files.With("it.JSON", [.. text.Preamble, .. text.GetBytes(project.ToJsonString(new() { WriteIndented = true, NewLine = "\r\n" }))]);

        Assert.That(MapData.Load("it.JSON", Files).TileLayers[0][0, 0].Index, Is.EqualTo(2));
    }

    [Test]
    public void ItIsKnownWhereAToolHasSortedItsKeys()
    {
        var wide = Level("A", 0, 0, 8000, 8, "#000000", Ldtk.Layer(_walls, 1000, 1).WithValues(Enumerable.Repeat(2, 1000)));
        var fields = JsonNode.Parse(Of(wide))!.AsObject().Reverse().Select(field => (field.Key, field.Value?.DeepClone()));
        Files.With("it.json", Json([.. fields]).ToJsonString());

        Assert.That(MapData.Load("it.json", Files).TileLayers[0][999, 0].Index, Is.EqualTo(2));
    }

    [Test]
    public void AMistakeIsNamedWithItsFileAndPlace()
    {
        string Refusal(string text, AssetLimits? limits = null) => Assert.Throws<AssetException>(() => Read(text, limits))!.Message;
        JsonObject Room(JsonObject layer) => Level("Hall", 0, 0, 16, 8, "#000000", layer);
        var tower = Ldtk.Layer(_decor, 2, 1, 1, Enumerable.Range(0, 300).Select(_ => Ldtk.Tile(0, 0, 0)));

        Assert.That(
            Refusal(Of(Room(Ldtk.Layer(_walls, 2, 1).WithValues(1)))),
            Does.Contain("\"level.tmx\"").And.Contain("level \"Hall\"").And.Contain(
                "layerInstances[0].intGridCsv has 1 values for 2 by 1"));
        Assert.That(Refusal(Of(Room(tower))), Does.Contain("more than 256 other tiles"));
        Assert.That(Refusal(Of(Room(Ldtk.Layer(_decor, 9000, 9000)))), Does.Contain("MaxMapCells"));
        Assert.That(Refusal(Of(), new() { MaxMapTiles = 2 }), Does.Contain("MaxMapTiles"));
        Assert.That(Refusal(Of()), Does.Contain("no levels"));
        Assert.That(Refusal("""{ "__header__": {}, "layerInstances": [] }"""), Does.Contain("Load the .ldtk file"));
        Assert.That(
            Refusal(Of(Room(Ldtk.Layer(_decor, 1, 1)).With(("layerInstances", null), ("externalRelPath", "gone.ldtkl")))),
            Does.Contain("\"gone.ldtkl\" was not found"));
        _sheet["relPath"] = "gone.png";
        Assert.That(
            Refusal(Of(Room(Ldtk.Layer(_decor, 1, 1, 1, Ldtk.Tile(0, 0, 0))))),
            Does.Contain("\"gone.png\" was not found").And.Contain("[\"Colors\"]"));
        Assert.That(Read(Of(Room(Ldtk.Layer(_decor, 1, 1)))).Tilesets, Is.Empty, "Nothing uses it here.");
    }

    private JsonObject WithEntities(string name, params JsonObject[] entities) =>
        Level(name, 0, 0, 24, 16, "#000000", Ldtk.Layer(_things, 3, 2).With(("entityInstances", List(entities))));

    private string Of(params JsonObject[] levels)
    {
        static JsonObject[] Copies(params JsonObject[] parts) => Array.ConvertAll(parts, part => part.DeepClone().AsObject());
        return Project("Free", Copies(_sheet), Copies(_walls, _decor, _things), Copies(_door), levels).ToJsonString();
    }

    private sealed record Door(
        int HitPoints, float Speed, Mood Mood, Color Tint, Vector2[] Route, string Sound, MapObject Target, Frame Icon,
        string Note = "none");
}
