using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class MapWorldTests : MapFixture
{
    [Test]
    public void ListedMapsAndThoseThatAPatternFindsLieInTheirPlaces()
    {
        using var game = Open("""
            { "type": "world", "onlyShowAdjacentMaps": false,
              "maps": [{ "fileName": "inn/room.tmx", "x": 60, "y": 40, "width": 16, "height": 8 }],
              "patterns": [{ "regexp": "^p(-?\\d+)_(-?\\d+)\\.tmx$", "multiplierX": 16, "multiplierY": 8, "offsetX": 20, "offsetY": 4 }] }
            """);
        var world = game.Game.Cache.TilemapWorlds["world"];

        var maps = game.Scene.Add.TilemapWorld("world");
        var picture = game.Snapshot();

        Assert.That(
            world.Maps.Select(map => (map.FileName, map.Position)),
            Is.EqualTo([("inn/room.tmx", new(60, 40)), ("p-1_0.tmx", new(4, 4)), ("p1_2.tmx", new Vector2(36, 20))]));
        Assert.That(maps.Select(map => map.Bounds), Is.EqualTo(world.Maps.Select(map => map.Bounds)));
        Assert.That((picture.BoundsOf(), picture[37, 21]), Is.EqualTo((world.Bounds, Art(32, 16)[1, 1])));
        Assert.That(Files.Opened.Count(file => file.Path == "tiles.png"), Is.EqualTo(1));
        Assert.That(world.Maps.Select(map => map.Data.Tilesets[0]).Distinct().Count(), Is.EqualTo(1));
    }

    [TestCase("""{ "maps": [{ "fileName": "gone.tmx" }] }""", "gone.tmx")]
    [TestCase("""{ "maps": [{ "x": 1 }] }""", "no fileName")]
    [TestCase("""{ "patterns": [{ "regexp": "p(" }] }""", "regexp cannot be used")]
    [TestCase("""{ "patterns": [{ "regexp": "p(.)" }] }""", "two groups")]
    [TestCase("""{ "type": "map" }""", "A world was expected")]
    public void BadWorldGivesOneMessage(string world, string cause) => Assert.That(
        () => Open(world), Throws.TypeOf<AssetException>().With.Message.Contains("all.world").And.Message.Contains(cause));

    private TestGame Open(string world)
    {
        static string Part(string tileset) => Map(2, 1, $"""<tileset firstgid="1" source="{tileset}"/>{Layer(2, 1, (_, _) => 1)}""");
        Files.With("main.tsx", $"{Sheet}</tileset>").With("land/all.world", world).With("land/inn/room.tmx", Part("../../main.tsx"));
        foreach (string name in (string[])["p1_2.tmx", "p-1_0.tmx", "other.tmx"])
            Files.With($"land/{name}", Part("../main.tsx"));
        return Start(state: new() { Preload = s => s.Load.TilemapWorld("world", "land/all.world") });
    }
}
