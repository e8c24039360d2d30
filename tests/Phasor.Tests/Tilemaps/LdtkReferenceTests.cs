using System.Text.Json.Nodes;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>LDtk's own projects, which are other people's work and so lie outside the repository.</summary>
public sealed class LdtkReferenceTests : GLFixture
{
    private static readonly string[] Projects =
    [
        "samples/AutoLayers_1_basic", "samples/Entities", "samples/SeparateLevelFiles", "samples/Test_file_for_API_showing_all_features",
        "samples/Typical_2D_platformer_example", "samples/WorldMap_Free_layout", "tests/levelBgs",
    ];

    [TestCaseSource(nameof(Projects))]
    public void EachLayerIsItsTilesDrawnInTheOrderOfTheFile(string name)
    {
        string path = PathTo($"{name}.ldtk");
        foreach (var level in LevelsOf(path))
        {
            var size = (Width: (int)level["pxWid"]!, Height: (int)level["pxHei"]!);
            using var game = Show(path, (string)level["identifier"]!, size.Width, size.Height, out var map);
            foreach (var json in level["layerInstances"]!.AsArray().Where(layer => (string)layer!["__type"]! != "Entities"))
            {
                var layer = map.GetLayer((string)json!["__identifier"]!);
                var values = json["intGridCsv"]!.AsArray().Select(value => (int)value! == 0 ? -1 : (int)value!).ToList();
                if (values.Count > 0)
                    Assert.That(layer.GetTilesWithin().Select(tile => tile.Index), Is.EqualTo(values));
                if (json["__tilesetRelPath"] is null)
                    continue;

                foreach (var other in map.Layers)
                    other.Visible = other == layer;
                layer.Alpha = 1;
                Assert.That(
                    MapFixture.CountDifferent(game.Snapshot(), Paint(path, json, size.Width, size.Height), within: 2), Is.Zero, layer.Name);
            }
        }
    }

    [Test]
    public void ALevelIsAsLdtkExportsIt([Range(0, 3)] int number)
    {
        PixelBuffer Exported(string part) => PixelBuffer.Decode(File.ReadAllBytes(PathTo($"tests/levelBgs/png/Level_{number}{part}.png")));
        var tiles = Exported("__Collisions");
        using var game = Show(PathTo("tests/levelBgs.ldtk"), $"Level_{number}", tiles.Width, tiles.Height, out var map);

        map.GetLayer("Collisions").Visible = false;
        Assert.That(game.Snapshot().GapTo(Exported("_bg")), Is.Zero);
        foreach (var layer in map.Layers)
            layer.Visible = !layer.Visible;

        Assert.That(game.Snapshot().GapTo(tiles), Is.Zero);
    }

    [TestCase("samples/Typical_2D_platformer_example")]
    [TestCase("samples/WorldMap_Free_layout")]
    public void NeighboursAreThoseThatLdtkLists(string name)
    {
        string[] signs = ["n", "ne", "e", "se", "s", "sw", "w", "nw", "o", ">", "<"];
        var world = MapData.Load(PathTo($"{name}.ldtk")).World!;
        foreach (var level in LevelsOf(PathTo($"{name}.ldtk")))
        {
            var found = world.GetNeighbors(world.GetMap((string)level["iid"]!)).Select(next => $"{signs[(int)next.Side]} {next.Map.Iid}");

            Assert.That(found, Is.EquivalentTo(level["__neighbours"]!.AsArray().Select(next => $"{next!["dir"]} {next["levelIid"]}")));
        }
    }

    internal static string PathTo(string name)
    {
        string path = Repo.PathTo($"../shared/reference/ldtk/{name}");
        return File.Exists(path) ? path : throw new IgnoreException("LDtk's own projects are not beside the repository.");
    }

    private static IEnumerable<JsonNode> LevelsOf(string path) =>
        JsonNode.Parse(File.ReadAllText(path))!["levels"]!.AsArray().Select(level =>
        level!["externalRelPath"] is { } own ? JsonNode.Parse(File.ReadAllText(Path.Combine(path, "..", $"{own}")))! : level);

    private static PixelBuffer Paint(string project, JsonNode layer, int width, int height)
    {
        var sheet = PixelBuffer.Decode(File.ReadAllBytes(Path.Combine(project, "..", $"{layer["__tilesetRelPath"]}")));
        var picture = new PixelBuffer(width, height);
        int size = (int)layer["__gridSize"]!;
        foreach (var tile in layer["autoLayerTiles"]!.AsArray().Concat(layer["gridTiles"]!.AsArray()))
        {
            int flips = (int)tile!["f"]!;
            for (int i = 0; i < size * size; i++)
            {
                int x = (int)tile["px"]![0]! + (flips % 2 == 0 ? i % size : size - 1 - i % size);
                int y = (int)tile["px"]![1]! + (flips < 2 ? i / size : size - 1 - i / size);
                var over = sheet[(int)tile["src"]![0]! + i % size, (int)tile["src"]![1]! + i / size];
                if (x < 0 || y < 0 || x >= width || y >= height || over.A == 0)
                    continue;

                float alpha = over.A + picture[x, y].A * (1 - over.A / 255f);
                picture[x, y] = Color.Lerp(picture[x, y], over, over.A / alpha) with { A = (byte)MathF.Round(alpha) };
            }
        }

        return picture;
    }

    private TestGame Show(string path, string level, int width, int height, out Tilemap map)
    {
        var config = new GameConfig { Width = width, Height = height, Transparent = true, PixelArt = true, RoundPixels = false };
        var game = NewGame(config, new() { Preload = scene => scene.Load.Tilemap("it", path) });
        map = game.Scene.Add.Tilemap("it", level);
        return game;
    }
}
