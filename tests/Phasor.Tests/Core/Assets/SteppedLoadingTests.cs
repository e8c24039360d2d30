using Phasor.Platform;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>In a browser, a large file is read once, and in steps between which a frame can come.</summary>
public sealed class SteppedLoadingTests
{
    private TempFolder _folder = null!;

    [SetUp]
    public void WriteImages()
    {
        _folder = new();
        new PixelBuffer(8, 8, Color.White).SavePng(_folder["a.png"]);
        new PixelBuffer(8, 8, Color.White).SavePng(_folder["b.png"]);
    }

    [TearDown]
    public void DeleteFiles() => _folder.Dispose();

    [TestCase("map.tmx")]
    [TestCase("map.tmj")]
    [TestCase("all.world")]
    [TestCase("atlas.json")]
    [TestCase("atlas.xml")]
    public void NoWorkIsRepeatedForFilesThatComeLate(string file)
    {
        WriteFiles(rows: 100, items: 100);

        int withWaits = CountSteps(file, new());

        // The few more are one for each frame in which the reader went on.
        Assert.That(withWaits - CountSteps(file, new() { HasEveryFile = true }), Is.InRange(0, 10));
    }

    [TestCase("map.tmx", 500, 1, 500)]
    [TestCase("map.tmj", 500, 1, 500)]
    [TestCase("map.csv", 500, 1, 500)]
    [TestCase("map.tmx", 1, 500, 4 * 500)]
    [TestCase("map.tmj", 1, 500, 3 * 500)]
    [TestCase("atlas.json", 1, 500, 500)]
    [TestCase("atlas.xml", 1, 500, 2 * 500)]
    public void EachPassOverRowsObjectsOrFramesTakesAStepForEach(string file, int rows, int items, int steps)
    {
        WriteFiles(rows, items);

        Assert.That(CountSteps(file, new()), Is.GreaterThan(steps));
    }

    [TestCase("map.tmx")]
    [TestCase("map.tmj")]
    [TestCase("atlas.json")]
    public void ParserItselfTakesSteps(string file)
    {
        WriteFiles(rows: 1, items: 1);
        int plain = CountSteps(file, new());
        string text = File.ReadAllText(_folder[file]);
        string numbers = Repeat(100_000, _ => "1000", ",");
        File.WriteAllText(_folder[file], text[0] == '{'
            ? $"{{\"notes\": [{numbers}], {text[1..]}"
            : text.Replace("</map>", $"<notes>{numbers}</notes></map>", StringComparison.Ordinal));

        Assert.That(CountSteps(file, new()) - plain, Is.GreaterThan(80));
    }

    [Test]
    public void ErrorFarIntoJsonHasItsLine()
    {
        File.WriteAllText(_folder["atlas.json"], $"{{\"notes\": [\n{Repeat(5000, _ => "1, // one", "\n")}\n?]}}");

        Assert.That(() => CountSteps("atlas.json", new()), Throws.TypeOf<AssetException>().With.Message.Contains("on line 5002"));
    }

    [Test]
    public void LargeImageIsPremultipliedInSteps()
    {
        new PixelBuffer(700, 500, new(200, 100, 50, 128)).SavePng(_folder["large.png"]);
        var fetcher = new LateFetcher { IsShortOfTime = true };

        using var game = Load("large.png", fetcher);

        Assert.That(game.Time.Frame, Is.GreaterThan(10));
        Assert.That(game.Textures["it"].PremultipliedPixels.IndexOfAnyExcept(new Color(100, 50, 25, 128)), Is.EqualTo(-1));
    }

    private static string Repeat(int count, Func<int, string> item, string separator = "") =>
        string.Join(separator, Enumerable.Range(0, count).Select(item));

    private int CountSteps(string file, LateFetcher fetcher)
    {
        using var game = Load(file, fetcher);
        return fetcher.Steps;
    }

    private Game Load(string file, LateFetcher fetcher)
    {
        var scene = new State
        {
            Preload = scene => _ = file switch
            {
                "map.csv" => scene.Load.TilemapCsv("it", file, 4, 4),
                "map.tmx" or "map.tmj" => scene.Load.Tilemap("it", file),
                "all.world" => scene.Load.TilemapWorld("it", file),
                "large.png" => scene.Load.Image("it", file),
                _ => scene.Load.Atlas("it", file),
            },
        };
        var game = new Game(new GameConfig { Assets = new FileSource(_folder.Root), Scenes = { scene } })
        {
            DecodeMode = DecodeMode.Inline,
            AssetFetcher = fetcher,
        };
        while (!game.IsReady && game.Time.Frame < 100)
        {
            game.Step(16);
            fetcher.Answer();
        }

        Assert.That(game.IsReady);
        return game;
    }

    // Each file is found out about as late as can be: a template has a tileset of its own, whose image is not where that says.
    private void WriteFiles(int rows, int items)
    {
        string cells = Repeat(rows, _ => "1,2", ",");
        File.WriteAllText(_folder["a.tsx"], """<tileset tilewidth="4" tileheight="4"><image source="a.png"/></tileset>""");
        File.WriteAllText(_folder["b.tsx"], """<tileset tilewidth="4" tileheight="4"><image source="art/b.png"/></tileset>""");
        File.WriteAllText(_folder["b.tx"], """<template><tileset firstgid="1" source="b.tsx"/><object gid="1"/></template>""");
        File.WriteAllText(_folder["map.csv"], Repeat(rows, _ => "1,2\n"));
        File.WriteAllText(_folder["all.world"], """{"maps": [{"fileName": "map.tmx"}, {"fileName": "map.tmj"}]}""");
        File.WriteAllText(_folder["map.tmx"], $"""
            <map orientation="orthogonal" width="2" height="{rows}" tilewidth="4" tileheight="4"><tileset firstgid="1" source="a.tsx"/>
            <layer width="2" height="{rows}"><data encoding="csv">{cells}</data></layer>
            <objectgroup>{Repeat(items, _ => """<object template="b.tx"/>""")}</objectgroup></map>
            """);
        File.WriteAllText(_folder["map.tmj"], $$"""
            {"orientation": "orthogonal", "width": 2, "height": {{rows}}, "tilewidth": 4, "tileheight": 4,
            "tilesets": [{"firstgid": 1, "source": "a.tsx"}],
            "layers": [{"type": "tilelayer", "width": 2, "height": {{rows}}, "data": [{{cells}}]},
            {"type": "objectgroup", "objects": [{{Repeat(items, _ => """{"template": "b.tx"},""")}}]}]}
            """);

        string frames = Repeat(items, i => $$"""{"filename": "{{i}}", "frame": {"x": 0, "y": 0, "w": 4, "h": 4} },""");
        File.WriteAllText(_folder["atlas.json"], $$"""{"frames": [{{frames}}], "image": "a.png", "normalMap": "art/b.png"}""");
        frames = Repeat(items, i => $"""<SubTexture name="{i}" x="0" y="0" width="4" height="4"/>""");
        File.WriteAllText(_folder["atlas.xml"], $"""<TextureAtlas imagePath="art/b.png">{frames}</TextureAtlas>""");
    }
}
