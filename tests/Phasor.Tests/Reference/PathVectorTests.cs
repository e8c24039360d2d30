using Phasor.Navigation;
using Phasor.Tilemaps;

namespace Phasor.Tests;

[Category("Reference")]
public sealed class PathVectorTests
{
    [TestCaseSource(typeof(ReferenceData), nameof(ReferenceData.Cases), new object[] { "paths.json" })]
    public void MatchesNetworkX(Json json) => ReferenceData.Check(json, () =>
    {
        string[] rows = [.. json["rows"].Items.Select(row => row.Text)];
        string moves = json["moves"].Text is "four" or "eight" or "hex" ? json["moves"].Text : throw json["moves"].Unknown();
        var shape = new MapGrid(rows[0].Length, rows.Length, new(16))
        {
            Orientation = moves == "hex" ? MapOrientation.Hexagonal : MapOrientation.Orthogonal,
            HexSideLength = 8,
        };
        float CostOf(int x, int y) => rows[y][x] == '#' ? NavGrid.Wall : rows[y][x] - '0';
        var grid = new NavGrid(shape, CostOf, new() { AllowsDiagonals = moves == "eight" });
        double tolerance = ReferenceData.Read("vectors/paths.json").GetProperty("tolerance").GetDouble();
        foreach (var route in json["routes"].Items)
        {
            var from = (route["from"][0].Int, route["from"][1].Int);
            var to = (route["to"][0].Int, route["to"][1].Int);

            var path = grid.FindPath(from, to);

            Assert.That(path.IsFound, Is.EqualTo(route["expect"].Kind != System.Text.Json.JsonValueKind.Null), route.Place);
            if (!path.IsFound)
                continue;
            Assert.That((path.Cells[0], path.Cells[^1]), Is.EqualTo((from, to)), route.Place);
            Assert.That(
                (double[])[path.Cost, Mazes.CostOf(path.Cells, shape, CostOf, moves == "eight")],
                Has.All.EqualTo(route["expect"].Double).Within(tolerance), route.Place);
        }
    });
}
