using System.IO.Compression;
using System.Runtime.InteropServices;
using Phasor.Tilemaps;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class MapFormatTests : MapFixture
{
    private static readonly uint[] Cells = [1, 0, 8 | FlipX, 3 | FlipY | FlipDiagonal];

    [Test]
    public void MapLoadsAsSaved([Values] bool isJson, [Values("csv", "", "gzip", "zlib", "zstd")] string packing)
    {
        Files.With("sets/main.tsx", $"{Sheet}</tileset>").With("sets/tiles.png", Art(32, 16)).With("maps/a", Saved(isJson, packing));

        var map = MapData.Load("maps/a", Files);

        Assert.That(
            Enumerable.Range(0, 4).Select(i => map.TileLayers[0][i % 2, i / 2]).Select(gid => (gid.Index, gid.Flips)),
            Is.EqualTo([(1, default), (-1, default), (8, TileFlips.Horizontal), (3, TileFlips.Vertical | TileFlips.Diagonal)]));
        Assert.That(map.GetTileDefinition(8)?.Frame?.Region, Is.EqualTo(new PixelRect(24, 8, 8, 8)));
    }

    [Test]
    public void GridAndTilesetKeepWhatTheFileSays()
    {
        var map = Read($"""
            <map orientation="hexagonal" width="2" height="2" tilewidth="16" tileheight="8" hexsidelength="4" staggeraxis="x"
              staggerindex="even" infinite="1" parallaxoriginy="3">{Sheet}<properties><property name="season" value="winter"/></properties>
              <tile id="0"><animation><frame tileid="1" duration="30"/><frame tileid="2" duration="100"/></animation></tile>
            </tileset></map>
            """);
        var grid = map.Grid;
        var tile = map.GetTileDefinition(1)!;

        Assert.That(grid is { HexSideLength: 4, StaggersColumns: true, StaggersEven: true, CellSize.X: 16, Skew.X: 0 });
        Assert.That((grid.CenterOf(0, 0), grid.CellAt(new(18, 4))), Is.EqualTo((new Vector2(8, 8), (1, 0))));
        Assert.That((map.IsInfinite, map.ParallaxOrigin.Y, tile.Tileset.Properties.Names.Single()), Is.EqualTo((true, 3f, "season")));
        Assert.That(tile.Animation.Select(step => (step.Tile.Id, step.Duration)), Is.EqualTo([(1, 30), (2, 100)]));
        Assert.That(((double[])[29, 31, 129, 131]).Select(time => tile.FrameAt(time)!.Region.X), Is.EqualTo([8, 16, 16, 8]));
    }

    [Test]
    public void MissingTilesetNamesBothFiles([Values] bool isJson) => Assert.That(
        () => MapData.Load("maps/level", Files.With("maps/level", Saved(isJson, "csv"))),
        Throws.TypeOf<AssetException>().With.Message.Contains("maps/level").And.Message.Contains("sets/main.tsx"));

    [TestCase("""<layer width="16" height="32"><data/></layer>""", "MaxMapCells")]
    [TestCase($"{Sheet}</tileset>{Sheet}</tileset>", "MaxMapTiles")]
    [TestCase("""<a b="" c="" d="" e=""/><a b="" c="" d="" e=""/><a b="" c="" d="" e=""/><a b="" c="" d=""/>""", "MaxElements")]
    public void LimitSaysHowToRaiseIt(string contents, string setting) => Assert.That(
        () => Read(Map(1, 1, contents), new() { MaxMapCells = 256, MaxMapTiles = 12, MaxElements = 24 }),
        Throws.TypeOf<AssetException>().With.Message.Contains($"GameConfig.Limits.{setting}"));

    [TestCase("""<map><layer><data encoding="csv">CELLS</data></layer></map>""")]
    [TestCase("""{ "layers": [{ "data": [CELLS] }] }""")]
    public void CellsAreCountedBeforeAFileIsTakenApart(string map) => Assert.That(
        () => Read(map.Replace("CELLS", string.Join(',', new int[300]), StringComparison.Ordinal), new() { MaxMapCells = 256 }),
        Throws.TypeOf<AssetException>().With.Message.Contains("MaxMapCells"));

    [Test]
    public void JsonObjectOfEndlessFieldsIsRefused() => Assert.That(
        () => Read($"{{{string.Join(',', Enumerable.Range(0, 1000).Select(i => $"\"a{i}\": 1"))}}}"),
        Throws.TypeOf<AssetException>().With.Message.Contains("more than 256 fields"));

    [Test]
    public void NormalMapOfAnotherSizeIsRefused()
    {
        Files.With("n.png", Art(8, 8));

        Assert.That(
            () => Read(Map(1, 1, $"""{Sheet}<properties><property name="normalMap" value="n.png"/></properties></tileset>""")),
            Throws.TypeOf<AssetException>().With.Message.Contains("another size"));
    }

    [Test]
    public void CsvKeepsTheFlipsThatTiledExports()
    {
        var layer = ReadCsv("sep=,\n-2147483646,1610612736").TileLayers[0];

        Assert.That((layer[0, 0].Index, layer[0, 0].Flips), Is.EqualTo((2, TileFlips.Horizontal)));
        Assert.That((layer[1, 0].Index, layer[1, 0].Flips), Is.EqualTo((0, TileFlips.Vertical | TileFlips.Diagonal)));
    }

    [TestCase("\n,,\n", "no tiles")]
    [TestCase("1,2\n3,-2", "row 2, column 2, \"-2\"")]
    [TestCase("1,\"1,234\"", "row 1, column 2")]
    [TestCase("1;1,5", "\"1,5\" is not")]
    public void BadCsvNamesTheCell(string csv, string cause) => Assert.That(
        () => ReadCsv(csv), Throws.TypeOf<AssetException>().With.Message.Contains("a.csv").And.Message.Contains(cause));

    [Test]
    public void CsvPastTheLongestSideIsRefused([Values("1,", "1\n")] string cell) => Assert.That(
        () => ReadCsv(string.Concat(Enumerable.Repeat(cell, (1 << 20) + 1))),
        Throws.TypeOf<AssetException>().With.Message.Contains("cells a side"));

    private static string Saved(bool isJson, string packing)
    {
        using var packed = new MemoryStream();
        using (var stream = packing switch
        {
            "gzip" => new GZipStream(packed, CompressionLevel.Fastest),
            "zlib" => new ZLibStream(packed, CompressionLevel.Fastest),
            "zstd" => new ZstdSharp.CompressionStream(packed),
            _ => (Stream)packed,
        })
        {
            stream.Write(MemoryMarshal.AsBytes(Cells.AsSpan()));
        }

        bool isCsv = packing == "csv";
        string data = isCsv ? string.Join(',', Cells) : Convert.ToBase64String(packed.ToArray());
        var (encoding, compression) = isCsv ? ("csv", "") : ("base64", packing);
        return isJson
            ? $$"""
                { "orientation": "orthogonal", "width": 2, "height": 2, "tilewidth": 8, "tileheight": 8,
                  "tilesets": [{ "firstgid": 1, "source": "../sets/main.tsx" }],
                  "layers": [{ "type": "tilelayer", "width": 2, "height": 2, "encoding": "{{encoding}}", "compression": "{{compression}}",
                    "data": {{(isCsv ? $"[{data}]" : $"\"{data}\"")}} }] }
                """
            : Map(2, 2, $"""
                <tileset firstgid="1" source="../sets/main.tsx"/>
                <layer width="2" height="2"><data encoding="{encoding}" compression="{compression}">{data}</data></layer>
                """);
    }

    private MapData ReadCsv(string csv)
    {
        Files.With("a.csv", csv);
        using var game = Start(state: new() { Preload = s => s.Load.TilemapCsv("map", "a.csv", 8, 8) });
        return game.Game.Cache.Tilemaps["map"];
    }
}
