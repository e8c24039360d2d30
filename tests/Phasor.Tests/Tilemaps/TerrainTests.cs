using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class TerrainTests : MapFixture
{
    private const int Side = 12;

    private int[][] _marks = [];

    [Test]
    public void AfterAnyStrokesEveryTileFitsItsNeighbours([Values] WangSetKind kind, [Values] bool isJson, [Range(1, 3)] int seed)
    {
        using var game = ShowSet(kind, Complete(kind), out var map, isJson: isJson);
        var random = new RandomSource(seed);
        HashSet<(int X, int Y)> painted = [];
        for (int i = 0; i < 200; i++)
        {
            int x = random.Between(-1, Side);
            int y = random.Between(-1, Side);
            bool paints = random.Chance(0.7f);
            (paints ? (Action<string, int, int>)map.PaintTerrain : map.EraseTerrain)("Land", x, y);
            _ = paints && map.CurrentLayer.GridView.Contains(x, y) ? painted.Add((x, y)) : painted.Remove((x, y));

            AssertAllFit(map, kind);
            Assert.That(map.GetTerrainAt(x, y)?.Name, Is.EqualTo(painted.Contains((x, y)) ? "Land" : null));
        }

        // Roads and blobs stay within the cells that were painted.
        if (kind != WangSetKind.Corner)
            Assert.That(map.GetTilesWithin(filter: TileFilter.NotEmpty).Select(tile => (tile.X, tile.Y)), Is.EquivalentTo(painted));
    }

    [Test]
    public void ATerrainThatCannotTouchAnotherGetsTheOneBetween()
    {
        var shores = Complete(WangSetKind.Corner).SelectMany(marks => (int[][])[Corners(marks, 1, 2), Corners(marks, 2, 3)]);
        using var game = ShowSet(WangSetKind.Corner, [.. shores], out var map);
        map.PaintTerrain("Sea");

        map.PaintTerrain("Set/Land", 6, 6);

        AssertAllFit(map, WangSetKind.Corner);
        Assert.That(Enumerable.Range(3, 4).Select(x => MarksAt(map, x, 6)[1]), Is.EqualTo([3, 2, 1, 1]));

        map.EraseTerrain("Land", 6, 6);

        AssertAllFit(map, WangSetKind.Corner);
        Assert.That(map.GetTerrainAt(6, 6)?.Name, Is.EqualTo("Sand"), "No tile of this set borders on nothing.");
    }

    [Test]
    public void TilesAreTurnedWhereTheTilesetAllowsIt()
    {
        int[][] few = [[0, 1, 0, 0, 0, 0, 0, 0], [0, 1, 0, 1, 0, 0, 0, 0], [0, 1, 0, 1, 0, 1, 0, 0], [0, 1, 0, 1, 0, 1, 0, 1]];
        Files.With(
            "many.png",
            PixelBuffer.Generate(32, 8, (x, y) => few[x / 8][x % 8 < 4 ? y < 4 ? 7 : 5 : y < 4 ? 1 : 3] == 1 ? Color.White : default));
        using var game = ShowSet(WangSetKind.Corner, few, out var map, more: """<transformations rotate="1"/>""", hasArt: true);

        map.PaintTerrain("Land", [(2, 2), (3, 2), (2, 3)]);

        // Each painted cell reaches half way into its neighbours.
        var picture = game.Snapshot();
        Assert.That((picture.BoundsOf(), picture.Ink), Is.EqualTo((new Rectangle(12, 12, 24, 24), 24 * 24 - 64.0)));
    }

    [Test]
    public void TilesThatFitAlikeArePickedByTheirProbabilities()
    {
        int[] full = [0, 1, 0, 1, 0, 1, 0, 1];
        using var game = ShowSet(
            WangSetKind.Corner, [full, full, full], out var map,
            more: """<tile id="1" probability="0.25"/><tile id="2" probability="0"/>""");
        var layer = map.CreateBlankLayer("large", 100, 100);

        layer.PaintTerrain("Land");
        int[] first = Indexes(layer);
        layer.PaintTerrain("Land");

        Assert.That(((int[])[1, 2, 3]).Select(index => first.Count(other => other == index)), Is.EqualTo([8000, 2000, 0]).Within(150));
        Assert.That((first.Contains(3), Indexes(layer).SequenceEqual(first)), Is.EqualTo((false, true)));
        Assert.That(() => layer.PaintTerrain("Lnad"), Throws.TypeOf<KeyNotFoundException>().With.Message.Contains("\"Land\""));
    }

    private static int[] Corners(int[] marks, int on, int off) =>
        [.. marks.Select((mark, place) => place % 2 == 0 ? 0 : mark == 1 ? on : off)];

    /// <summary>The 16 tiles of a corner or an edge set, or the 47 of a blob.</summary>
    private static int[][] Complete(WangSetKind kind) =>
    [
        .. Enumerable.Range(0, 256).Select(bits => Enumerable.Range(0, 8).Select(place => bits >> place & 1).ToArray()).Where(marks =>
            Enumerable.Range(0, 4).All(side => kind switch
            {
                WangSetKind.Corner => marks[2 * side] == 0,
                WangSetKind.Edge => marks[2 * side + 1] == 0,
                _ => marks[2 * side + 1] <= marks[2 * side] * marks[(2 * side + 2) % 8],
            })),
    ];

    private int[] MarksAt(Tilemap map, int x, int y) => map.GetTileAt(x, y) is { } tile ? _marks[tile.Index - 1] : new int[8];

    private void AssertAllFit(Tilemap map, WangSetKind kind)
    {
        for (int i = 0; i < Side * (Side - 1); i++)
        {
            var (along, across) = Math.DivRem(i, Side);
            int[] left = MarksAt(map, along, across);
            int[] right = MarksAt(map, along + 1, across);
            int[] top = MarksAt(map, across, along);
            int[] bottom = MarksAt(map, across, along + 1);
            bool fits = (left[1], left[2], left[3], top[5], top[4], top[3]) == (
                right[7], right[6], right[5], bottom[7], bottom[0], bottom[1]);
            if (!fits)
                Assert.Fail($"Tiles of a {kind} set do not fit after ({along}, {across}) or ({across}, {along}).");
        }
    }

    private TestGame ShowSet(WangSetKind kind, int[][] marks, out Tilemap map, string more = "", bool isJson = false, bool hasArt = false)
    {
        static string JsonTile(int[] own, int id) => $$"""{ "tileid": {{id}}, "wangid": [{{string.Join(", ", own)}}] }""";
        _marks = marks;
        string[] terrains = ["Land", "Sand", "Sea"];
        if (!hasArt)
            Files.With("many.png", Art(8 * marks.Length, 8));
        Files.With("set", isJson
            ? $$"""
                { "name": "many", "tilewidth": 8, "tileheight": 8, "image": "many.png", "wangsets": [{ "name": "Set", "type": "{{kind}}",
                  "colors": [{{string.Join(',', terrains.Select(name => $$"""{ "name": "{{name}}", "color": "#ff0000" }"""))}}],
                  "wangtiles": [{{string.Join(',', marks.Select(JsonTile))}}] }] }
                """
            : $"""
                <tileset name="many" tilewidth="8" tileheight="8"><image source="many.png"/>{more}
                <wangsets><wangset name="Set" type="{kind}">
                {string.Concat(terrains.Select(name => $"<wangcolor name='{name}'/>"))}
                {string.Concat(marks.Select((own, id) => $"<wangtile tileid='{id}' wangid='{string.Join(',', own)}'/>"))}
                </wangset></wangsets></tileset>
                """);
        return Show(Map(Side, Side, """<tileset firstgid="1" source="set"/>""" + Layer(Side, Side, (_, _) => 0)), out map);
    }
}
