using System.Collections;
using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class MapBuilderTests : MapFixture
{
    private const string Tmx = """
        <map orientation="orthogonal" renderorder="left-up" width="4" height="3" tilewidth="8" tileheight="8" class="cave"
             backgroundcolor="#102030" parallaxoriginx="3">
          <properties><property name="gravity" type="float" value="1.5"/></properties>
          <tileset firstgid="1" name="main" class="rock" tilewidth="8" tileheight="8" objectalignment="center">
            <tileoffset x="1" y="2"/><grid orientation="isometric" width="8" height="4"/><image source="tiles.png"/>
            <tile id="1" type="lava" probability="0.25">
              <properties><property name="heat" type="int" value="9"/></properties>
              <objectgroup><object id="1" width="4" height="4"/></objectgroup>
              <animation><frame tileid="2" duration="50"/><frame tileid="1" duration="70"/></animation>
            </tile>
          </tileset>
          <tileset firstgid="20" name="props" tilerendersize="grid" fillmode="preserve-aspect-fit">
            <tile id="5" x="4" width="16" height="8"><image source="tiles.png"/></tile>
          </tileset>
          <imagelayer id="1" name="Sky" repeatx="1" parallaxx="0.5"><image source="tiles.png"/></imagelayer>
          <group id="2" name="World" offsetx="5" opacity="0.5" tintcolor="#ff8080" mode="add">
            <layer id="3" name="Ground" width="4" height="3" offsety="20">
              <data encoding="csv">1,2,0,0,0,2147483651,0,0,0,0,0,25</data>
            </layer>
            <objectgroup id="4" name="Things" draworder="index">
              <object id="7" name="torch" gid="1" x="60" y="40" rotation="90"/>
              <object id="8" x="2" y="3"><polygon points="0,0 5,0 0,5"/></object>
              <object id="9" x="40" y="2" width="40" height="20"><text fontfamily="serif" color="#ffffff">Hi</text></object>
            </objectgroup>
          </group>
        </map>
        """;

    [Test]
    public void AReaderInAnotherAssemblyMakesTheSameMapAsOurs()
    {
        using var game = Start();
        var tiled = Load(game, Tmx);
        game.Scene.Load.Add("built", "level.tmx", new CaveReader());
        game.Step();
        var built = game.Game.Cache.Tilemaps["built"];

        Assert.That(Describe(built), Is.EqualTo(Describe(tiled)).And.Contain("World/Ground").And.Contain("heat=9"));
        Assert.That(built.ImageLayers[0].Texture!.Filter, Is.EqualTo(TextureFilter.Nearest));
        var empty = game.Snapshot();
        var expected = Picture(tiled);
        Assert.That(CountDifferent(expected, empty), Is.GreaterThan(1000));
        Assert.That(CountDifferent(Picture(built), expected), Is.Zero);

        PixelBuffer Picture(MapData data)
        {
            var map = game.Scene.Add.Tilemap(data);
            game.Step();
            var picture = game.Snapshot();
            map.Destroy();
            return picture;
        }
    }

    [Test]
    public void AnInfiniteMapTakesCellsAnywhereAndMapsMakeAWorld()
    {
        var builder = new MapBuilder(new(0, 0, new(8))) { IsInfinite = true };
        builder.AddTileLayer(new()).SetRow(-17, -2, [new(0), default, new(3)]);
        var map = builder.Build();
        var world = new WorldData([new("a", default, map), new("b", new(100, 0), map)]);

        Assert.That(map.TileLayers[0][-15, -2].Index, Is.EqualTo(3));
        Assert.That(world.Bounds, Is.EqualTo(new Rectangle(-136, -16, 124, 8)));
    }

    [Test]
    public void MistakesThrowAtTheCall()
    {
        var builder = new MapBuilder(new(2, 2, new(8)));
        var layer = builder.AddTileLayer(new());
        var used = builder.AddObjectLayer(new() { Name = "First" }, [new()]).Objects[0];
        var foreign = new MapBuilder(builder.Grid).AddGroup(new());
        var tiles = new TilesetBuilder("tiles");

        Refused(() => layer[2, 0] = new(1), "IsInfinite");
        Refused(() => layer.SetRow(1, 1, [new(1), new(1)]), "does not fit");
        Refused(() => builder.AddObjectLayer(new(), [used]), "already in the layer \"First\"");
        Refused(() => builder.AddObjectLayer(new(), [new() { Text = new() }]), "set its Kind");
        Refused(() => builder.AddGroup(new() { Group = foreign }), "another map");
        Refused(() => _ = new MapGrid(1, 1, default), "CellSize");
        Refused(() => _ = new MapBuilder(builder.Grid with { Orientation = MapOrientation.Oblique, Skew = new(8) }), "no area");
        Refused(() => tiles.AddSheet(Texture.FromPixels("dot", Art(4, 4)), 8, 8), "too small");
        Refused(() => tiles.ConfigureTile(0, new() { Animation = [(0, -1)] }), "Duration");
        Assert.That(builder.Build().Layers, Has.Count.EqualTo(2));
        Assert.That(tiles.Build().Tiles, Is.Empty);
        Assert.That(() => layer[0, 0] = new(1), Throws.InvalidOperationException.With.Message.Contains("has been built"));
        Assert.That(() => tiles.ConfigureTile(0, new()), Throws.InvalidOperationException.With.Message.Contains("has been built"));

        static void Refused(Action call, string message) =>
            Assert.That(() => call(), Throws.InstanceOf<ArgumentException>().With.Message.Contains(message));
    }

    [Test]
    public void AFilePropertyResolvesFromTheFileThatHoldsIt()
    {
        static string File(string name, string path) => $"""<property name="{name}" type="file" value="{path}"/>""";
        Files.With("kinds/door.tx", $"""<template><object><properties>{File("sound", "sfx/creak.wav")}</properties></object></template>""");
        string own = $"<properties>{File("leadsTo", "cellar.tmx")}{File("script", "")}</properties>";
        using var game = Start();

        var map = Load(game, Map(1, 1, $"""<objectgroup><object template="../kinds/door.tx">{own}</object></objectgroup>"""), "maps/a.tmx");

        var properties = map.Objects.Single().Properties;
        Assert.That(properties.Names.Select(properties.GetPath), Is.EqualTo(["kinds/sfx/creak.wav", "maps/cellar.tmx", ""]));
        Assert.That(properties["sound"], Is.EqualTo("sfx/creak.wav"));
    }

    // Every public value, so that a member which only our reader can set would show.
    private static string Describe(object? value) => value switch
    {
        MapProperties properties => string.Join(',', properties.Names.Select(name => $"{name}={properties[name]}")),
        TileFrame frame => $"{frame.Tile.Id}:{frame.Duration}",
        Frame frame => $"{frame.Region}",
        Polygon polygon => Describe(polygon.Points.ToArray()),
        IDictionary tiles => Describe(tiles.Values),
        IEnumerable items and not string => $"[{string.Join(',', items.Cast<object>().Select(Describe))}]",
        _ when value?.GetType().Assembly == typeof(MapData).Assembly && value is not Enum => string.Join(
            '\n',
            value!.GetType().GetProperties()
                .Where(property => property.Name is not ("Tileset" or "Layer" or "Item"))
                .Select(property => $"{property.Name}={Describe(property.GetValue(value))}")),
        _ => $"{value}",
    };

    private sealed record CaveReader : MapReader
    {
        public override MapData Read(AssetFile file)
        {
            var sheet = Texture.FromPixels("tiles.png", file.ReadSiblingImage("tiles.png"));
            var main = new TilesetBuilder("main", firstGid: 1)
            {
                Class = "rock",
                Offset = new(1, 2),
                ObjectOrigin = new(0.5f),
                IsometricCellSize = new(8, 4),
            };
            main.ConfigureTile(1, new()
            {
                Class = "lava",
                Probability = 0.25f,
                Properties = new([new("heat", 9)]),
                CollisionShapes = [new() { Id = 1, Size = new(4) }],
                Animation = [(2, 50), (1, 70)],
            });
            main.AddSheet(sheet, 8, 8);
            var tileset = main.Build();
            var props = new TilesetBuilder("props", firstGid: 20) { FillsCells = true, PreservesAspect = true };
            props.AddTile(5, sheet.BaseFrame.GetPart(new(4, 0, 16, 8)));

            var map = new MapBuilder(new(4, 3, new(8)))
            {
                RenderOrder = RenderOrder.LeftUp,
                Class = "cave",
                Background = 0x102030,
                ParallaxOrigin = new(3, 0),
                Properties = new([new("gravity", 1.5f)]),
            };
            map.AddTileset(props.Build());
            map.AddTileset(tileset);
            map.AddImageLayer(new() { Id = 1, Name = "Sky", Parallax = new(0.5f, 1) }, sheet, repeatX: true);
            var group = map.AddGroup(
                new() { Id = 2, Name = "World", Offset = new(5, 0), Alpha = 0.5f, Tint = 0xff8080, BlendMode = BlendMode.Add });
            var ground = map.AddTileLayer(new() { Id = 3, Name = "Ground", Group = group, Offset = new(0, 20) });
            ground.SetRow(0, 0, [new(1), new(2)]);
            ground[1, 1] = new(3, TileFlips.Horizontal);
            ground[3, 2] = new(25);
            var words = new MapText { Content = "Hi", FontFamily = "serif", Color = Color.White };
            MapObject[] things =
            [
                new() { Id = 7, Name = "torch", Kind = MapObjectKind.Tile, Tile = tileset.Tiles[0], Position = new(60, 40), Angle = 90 },
                new() { Id = 8, Kind = MapObjectKind.Polygon, Position = new(2, 3), Points = [new(0, 0), new(5, 0), new(0, 5)] },
                new() { Id = 9, Kind = MapObjectKind.Text, Position = new(40, 2), Size = new(40, 20), Text = words },
            ];
            map.AddObjectLayer(new() { Id = 4, Name = "Things", Group = group }, things, drawsTopDown: false);
            return map.Build();
        }
    }
}
