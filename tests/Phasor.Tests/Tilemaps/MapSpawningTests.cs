using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class MapSpawningTests : MapFixture
{
    private const string Tall = """
        <tileset firstgid="1" name="tall" tilewidth="8" tileheight="16"><tileoffset x="2" y="-2"/><image source="tiles.png"/>
          <tile id="1" type="coin"><properties><property name="worth" type="int" value="5"/></properties></tile>
          <tile id="3"><animation><frame tileid="0" duration="100"/><frame tileid="2" duration="100"/></animation></tile>
        </tileset>
        """;

    private const string Things = """
        <objectgroup name="Things" offsetx="4">
          <object id="1" name="gold" gid="2" x="8" y="30"><properties><property name="rare" type="bool" value="true"/></properties></object>
          <object id="2" name="hidden" gid="1" x="30" y="30" visible="0"/>
          <object id="3" name="door" class="exit" x="40" y="10" width="20" height="10" rotation="90"/>
          <object id="4" name="path" x="5" y="6"><polyline points="0,0 10,4"/></object>
          <object id="5" name="pond" x="0" y="40" width="20" height="10"><ellipse/></object>
        </objectgroup>
        """;

    [TestCase("orthogonal", 1, 1, 0)]
    [TestCase("isometric", 1, 1, 0)]
    [TestCase("orthogonal", 2, 1, 0)]
    [TestCase("orthogonal", -1, 1, 0)]
    [TestCase("orthogonal", 1, 2, 90)]
    public void SpritesLookLikeTheTilesThatTheyReplace(string orientation, float scaleX, float scaleY, float angle)
    {
        string layer = Layer(4, 2, (x, y) => 2 | (uint)(x + 4 * y) << 29, """tintcolor="#ff80ff" opacity="0.8" """);
        using var game = Show(
            $"""<map orientation="{orientation}" width="4" height="2" tilewidth="40" tileheight="36">{Tall}{layer}</map>""",
            out var map,
            new() { Width = 340, Height = 200, PixelArt = true, RoundPixels = false });
        map.CurrentLayer.SetScale(scaleX, scaleY).SetAngle(angle);
        game.Scene.Cameras.Main.CenterOn(map.CurrentLayer.GetBounds().Center);
        var tile = map.GetTileAt(1, 1)!.Value;
        tile.Tint = 0x80ffff;
        tile.Alpha = 0.5f;
        tile.Rotation = MathF.PI / 2;
        var before = game.Snapshot();

        var sprites = map.CreateFromTiles([2], new() { Replacement = -1 });

        Assert.That(CountDifferent(game.Snapshot(), before, within: 1), Is.Zero);
        Assert.That(before.All.Count(pixel => pixel.Color.ToRgb() != 0), Is.AtLeast(8 * 128));
        Assert.That(Indexes(map), Is.All.EqualTo(-1));
        Assert.That(sprites.Select(sprite => sprite.Data.Get<int>("worth")), Is.EqualTo(Enumerable.Repeat(5, 8)));
    }

    [Test]
    public void SpritesLookLikeTheObjectsThatTheyReplace(
        [Values("orthogonal", "isometric")] string orientation, [Values(0, 1)] float origin)
    {
        string objects = $"""
            <objectgroup offsetx="6" offsety="4" opacity="0.8" tintcolor="#80ffff" mode="add">
              <object gid="{1 | FlipX}" x="8" y="30"/><object gid="{2 | FlipY}" x="24" y="36" width="16" height="32" opacity="0.5"/>
              <object gid="{3 | FlipX | FlipY}" x="44" y="20" width="24" height="16" rotation="90"/><object x="1" y="1" width="9"/>
            </objectgroup>
            """;
        using var game = Show(
            $"""<map orientation="{orientation}" width="4" height="4" tilewidth="16" tileheight="8">{Tall}{objects}</map>""", out var map);
        var before = game.Snapshot();

        map.CreateFromObjects(
            new() { Where = item => item.Kind == MapObjectKind.Tile },
            _ => new Image(game.Scene, 0, 0, game.Game.Textures.White.BaseFrame).SetOrigin(origin));

        Assert.That(CountDifferent(game.Snapshot(), before, within: 1), Is.Zero);
        Assert.That((game.Game.Stats.Quads, before.Ink > 50), Is.EqualTo((3, true)));
    }

    [Test]
    public void ObjectsAreFoundByAnyOfTheirFacts()
    {
        using var game = Show(Map(8, 8, Tall + Things), out var map);
        int[] Ids(ObjectQuery query) => [.. map.FilterObjects(query).Select(item => item.Id)];

        Assert.That(Ids(new() { Layer = "Things" }), Is.EqualTo([1, 2, 3, 4, 5]));
        Assert.That((Ids(new() { Class = "coin" })[0], Ids(new() { Gid = 1 })[0], Ids(new() { Id = 3 })[0]), Is.EqualTo((1, 2, 3)));
        Assert.That(map.FindObject(new() { Name = "door", Class = "coin" }), Is.Null);
        Assert.That(map.GetObject("gold").MapPosition, Near.To(12, 30));
        Assert.That(() => map.GetObject("dor"), Throws.TypeOf<KeyNotFoundException>().With.Message.Contains("\"door\""));
        Assert.That(map.GetOutline(map.GetObject("path")), Is.EqualTo(new Vector2[] { new(9, 6), new(19, 10) }));
        Assert.That(Rectangle.FromPoints(map.GetOutline(map.GetObject("pond"))), Near.To(new Rectangle(4, 40, 20, 10)));
    }

    [Test]
    public void GameObjectTakesItsObjectsNameVisibilityPropertiesAndBox()
    {
        using var game = Show(Map(8, 8, Tall + Things), out var map);
        var container = game.Scene.Add.Container();

        var sprites = map.CreateFromObjects(new(), new() { Container = container });
        var door = map.CreateFromObjects(new() { Class = "exit" }, _ => game.Scene.Add.Zone(0, 0, 1, 1)).Single();

        Assert.That(sprites.Select(sprite => (sprite.Name, sprite.Visible)), Is.EqualTo([("gold", true), ("hidden", false)]));
        Assert.That(container.Children, Is.EqualTo(sprites));
        Assert.That((sprites[0].Data.Get<int>("worth"), sprites[0].Data.Get<bool>("rare")), Is.EqualTo((5, true)));
        Assert.That(door.GetBounds(), Near.To(new Rectangle(34, 10, 10, 20)));
    }

    [Test]
    public void FactorysPictureAndSizeCanBeKept()
    {
        using var game = Show(Map(1, 1, Tall + Layer(1, 1, (_, _) => 2)), out var map);
        var own = game.Scene.Textures.Add("own", Art(4, 4)).BaseFrame;

        var made = map.CreateFromTiles([2], _ => new Image(game.Scene, 0, 0, own), new() { KeepFrame = true, KeepSize = true }).Single();

        Assert.That((made.Frame, made.GetBounds(), map.HasTileAt(0, 0)), Is.EqualTo((own, new Rectangle(4, -4, 4, 4), true)));
    }

    [Test]
    public void SpriteOfAnAnimatedTilePlaysItsOwnMapsFrames()
    {
        string level = Map(1, 1, Tall + Layer(1, 1, (_, _) => 4));
        using var game = Show(level, out var first);
        Files.With("cave/tiles.png", Art(32, 16, salt: 1));
        var second = game.Scene.Add.Tilemap(Load(game, level, "cave/level.tmx"));

        var one = first.CreateFromTiles([4]).Single();
        var other = second.CreateFromTiles([4]).Single();
        game.Advance(150);

        Assert.That((one.Frame, other.Frame), Is.EqualTo((first.GetTileDefinition(3)!.Frame, second.GetTileDefinition(3)!.Frame)));
    }
}
