using Phasor.Tilemaps;

namespace Phasor.Tests;

[Category("Reference")]
public sealed class TilemapVectorTests
{
    private static readonly double Tolerance = ReferenceData.Read("vectors/tilemaps.json").GetProperty("tolerance").GetDouble();

    private static IEnumerable<TestCaseData> Cases => ReferenceData.Cases("tilemaps.json");

    [TestCaseSource(nameof(Cases))]
    public void MatchesPhaser(Json json) => ReferenceData.Check(json, () =>
    {
        using var game = Games.With();
        var layer = game.Scene.Add.Tilemap(MapData.FromRows(Rows(json["grid"]), json["tileSize"][0].Int, json["tileSize"][1].Int))
            .GetLayer("layer");
        layer.Position = json["position"].Point;
        layer.Scale = json["scale"].Point;

        foreach (var step in json["steps"].Items)
        {
            if (step.Find("result") is { } result)
                result.AssertMatches(Query(layer, step["call"]), Tolerance);
            else
                Edit(layer, step["call"])();

            var rows = layer.GetTilesWithin().Chunk(layer.Map.Data.Grid.Width).ToArray();
            step.Find("grid")?.AssertMatches(rows.Select(row => row.Select(tile => tile.Index).ToArray()).ToArray());
            step.Find("faces")?.AssertMatches(
                rows.Select(row => string.Concat(row.Select(tile => tile.Collides ? $"{(int)tile.InterestingFaces:x}" : "."))).ToArray());
        }
    });

    private static int[] Ints(Json list) => [.. list.Items.Select(item => item.Int)];

    private static int[][] Rows(Json rows) => [.. rows.Items.Select(Ints)];

    private static PixelRect? AreaFrom(Json call, int at) =>
        call.Items.Count > at ? new(call[at].Int, call[at + 1].Int, call[at + 2].Int, call[at + 3].Int) : null;

    private static int[]? CellOf(Tile? tile) => tile is { } found ? [found.X, found.Y] : null;

    private static TileFilter Filter(Json names) => names.Items.Aggregate(TileFilter.None, (all, name) => all | name.Text switch
    {
        "isNotEmpty" => TileFilter.NotEmpty,
        "isColliding" => TileFilter.Colliding,
        "hasInterestingFace" => TileFilter.InterestingFace,
        _ => throw name.Unknown(),
    });

    private static IShape Shape(Json json) => (json[0].Text, json.Items.Skip(1).Select(item => item.Float).ToArray()) switch
    {
        ("circle", [var x, var y, var radius]) => new Circle(x, y, radius),
        ("rectangle", [var x, var y, var width, var height]) => new Rectangle(x, y, width, height),
        ("line", [var x1, var y1, var x2, var y2]) => new Line(x1, y1, x2, y2),
        ("triangle", [var x1, var y1, var x2, var y2, var x3, var y3]) => new Triangle(x1, y1, x2, y2, x3, y3),
        _ => throw json.Unknown(),
    };

    private static Action Edit(TilemapLayer layer, Json call) => call[0].Text switch
    {
        "fill" => () => layer.Fill(call[1].Int, AreaFrom(call, 2)),
        "putTileAt" => () => layer.PutTileAt(call[1].Int, call[2].Int, call[3].Int),
        "putTilesAt" => () => layer.PutTilesAt(Rows(call[1]), call[2].Int, call[3].Int),
        "copy" => () => layer.Copy(AreaFrom(call, 1)!.Value, call[5].Int, call[6].Int),
        "removeTileAt" => () => layer.RemoveTileAt(call[1].Int, call[2].Int),
        "replaceByIndex" => () => layer.ReplaceByIndex(call[1].Int, call[2].Int, AreaFrom(call, 3)),
        "swapByIndex" => () => layer.SwapByIndex(call[1].Int, call[2].Int, AreaFrom(call, 3)),
        "setCollision" => () => layer.SetCollision(Ints(call[1]), call[2].Bool),
        "setCollisionBetween" => () => layer.SetCollisionBetween(call[1].Int, call[2].Int, call[3].Bool),
        "setCollisionByExclusion" => () => layer.SetCollisionByExclusion(Ints(call[1]), call[2].Bool),
        _ => throw call.Unknown(),
    };

    private static object? Query(TilemapLayer layer, Json call)
    {
        Vector2 Point(int at = 1) => new(call[at].Float, call[at + 1].Float);

        return call[0].Text switch
        {
            "getTileAt" => layer.GetTileAt(call[1].Int, call[2].Int)?.Index,
            "hasTileAt" => layer.HasTileAt(call[1].Int, call[2].Int),
            "findByIndex" => CellOf(layer.FindByIndex(call[1].Int, call[2].Int, call[3].Bool)),
            "getTilesWithin" => layer.GetTilesWithin(AreaFrom(call, 1), Filter(call[5])).Select(tile => CellOf(tile)).ToArray(),
            "getTilesWithinWorldXY" =>
                layer.GetTilesWithinWorld(new Rectangle(Point(), Point(3)), Filter(call[5])).Select(tile => CellOf(tile)).ToArray(),
            "getTilesWithinShape" => layer.GetTilesWithinShape(Shape(call[1]), Filter(call[2])).Select(tile => CellOf(tile)).ToArray(),
            "tileToWorldXY" => layer.TileToWorld(call[1].Int, call[2].Int),
            "worldToTileXY" => call[3].Bool && layer.WorldToTile(Point()) is var (x, y) ? new Vector2(x, y) : layer.WorldToGrid(Point()),
            "getTileAtWorldXY" => CellOf(layer.GetTileAtWorld(Point())),
            _ => throw call.Unknown(),
        };
    }
}
