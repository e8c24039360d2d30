using Phasor.Tilemaps;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class MapPropertyTests
{
    [Test]
    public void ShownMapHasThePropertiesOfItsFile()
    {
        var files = new MemorySource().With("map.tmj", """
            { "orientation": "orthogonal", "width": 1, "height": 1, "tilewidth": 8, "tileheight": 8,
              "properties": [{ "name": "laps", "type": "int", "value": 3 }] }
            """);
        using var game = Games.With(new State { Preload = s => s.Load.Tilemap("map", "map.tmj") }, new() { Assets = files });

        Assert.That(game.Scene.Add.Tilemap("map").Properties.Get<int>("laps"), Is.EqualTo(3));
    }
}
