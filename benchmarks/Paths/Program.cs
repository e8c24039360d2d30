// Times searches beside npm's pathfinding and easystarjs on the same maps and routes, and then the rest of Phasor.Navigation.
// Run it from the repository's root, after `npm ci`.
using System.Diagnostics;
using System.Numerics;
using System.Text.Json.Nodes;
using Paths;
using Phasor;
using Phasor.Geometry;
using Phasor.Navigation;
using Phasor.Testing;
using Phasor.Tilemaps;

var maps = Maps.All().ToList();
Console.WriteLine("| map | neighbours | Phasor | `pathfinding` | `easystarjs` |\n| --- | --- | --- | --- | --- |");
foreach (var (name, rows) in maps)
{
    Compare(name, rows, diagonals: false);
    Compare(name, rows, diagonals: true);
}

foreach (float w in new[] { 1.05f, 1.1f, 1.2f }) Compare(maps[^1].Name, maps[^1].Rows, diagonals: true, weight: w);

Console.WriteLine("\n| work | ms | garbage |\n| --- | --- | --- |");
var open = GridOf(maps[0].Rows, diagonals: true);
var field = new FlowField(open);
int goals = 0;
Report("a flow field over that open map", () => field.SetGoals(open.GetCenter(256, 250 + goals++ % 8)).GetDirection(default));
TimeMesh(maps[0].Rows);
TimeHorde(field.SetGoals(open.GetCenter(256, 256)));

static NavGrid GridOf(string[] rows, bool diagonals) =>
    new(new MapGrid(Maps.Side, Maps.Side, new(16)), (x, y) => rows[y][x] == '#' ? NavGrid.Wall : 1, new() { AllowsDiagonals = diagonals });

static List<(Vector2 From, Vector2 To)> RoutesOn(NavGrid grid)
{
    var random = new RandomSource(2);
    Vector2 Anywhere() => grid.GetCenter(random.Between(0, Maps.Side - 1), random.Between(0, Maps.Side - 1));
    return [.. Enumerable.Range(0, 1000).Select(_ => (From: Anywhere(), To: Anywhere()))
        .Where(route => grid.CanReach(route.From, route.To)).Take(40)];
}

static void Compare(string name, string[] rows, bool diagonals, float weight = 1)
{
    var grid = GridOf(rows, diagonals);
    var routes = RoutesOn(grid);
    var path = new NavPath();
    PathOptions options = new() { KeepsEveryCell = true, HeuristicWeight = weight };
    double own = Time(() => routes.ForEach(route => grid.FindPath(route.From, route.To, options, path))).Time;
    double shortest = routes.Average(route => grid.FindPath(route.From, route.To).Cost);
    own /= routes.Count;
    string Excess(double length) => length > 1.001 * shortest ? $", {length / shortest - 1:0%} longer" : "";
    string Cell(double time, double length) => $"{time:0.0} ({time / own:0}x){Excess(length)}";

    JsonArray CellOf(Vector2 point) => [grid.GetCellAt(point).X, grid.GetCellAt(point).Y];
    using var node = Process.Start(new ProcessStartInfo("node", "benchmarks/Paths/peers.js")
    {
        RedirectStandardInput = true,
        RedirectStandardOutput = true
    })!;
    node.StandardInput.Write(new JsonObject
    {
        ["rows"] = new JsonArray([.. rows.Select(row => (JsonNode)row)]),
        ["diagonals"] = diagonals,
        ["routes"] = new JsonArray([.. routes.Select(route => new JsonArray(CellOf(route.From), CellOf(route.To)))]),
    });
    node.StandardInput.Close();
    var peers = JsonNode.Parse(node.StandardOutput.ReadToEnd())!.AsArray().Select(run => Cell((double)run![0]!, (double)run[1]!));
    string ours = $"{own:0.00}{Excess(routes.Average(route => grid.FindPath(route.From, route.To, options).Cost))}";
    name += weight > 1 ? $", with a `HeuristicWeight` of {weight}" : "";
    Console.WriteLine($"| {name} | {(diagonals ? 8 : 4)} | {ours} | {string.Join(" | ", peers)} |");
}

static void TimeMesh(string[] rows)
{
    using var game = new TestGame(new GameConfig { Scenes = { () => new Empty() } });
    var walls = game.Scenes.Get<Empty>().Add.Tilemap(MapData.FromRows([.. rows.Select(row => row.Select(cell => cell == '#' ? 1 : -1)
        .ToArray())], 16, 16))
        .SetCollision(1).CurrentLayer;
    Report("a grid from it as a tile layer", () => _ = new NavGrid(walls));
    var ground = walls.Map.Bounds;
    Report("a mesh from that layer", () => new NavMesh(6).AddWalkable(ground).AddObstacles(walls).IsWalkable(default));

    var mesh = new NavMesh(6).AddWalkable(ground).AddObstacles(walls);
    var routes = RoutesOn(GridOf(rows, diagonals: true));
    var path = new NavPath();
    Report("40 searches on that mesh", () =>
    {
        foreach (var (from, to) in routes)
            mesh.FindPath(from, to, into: path);
    });
}

static void TimeHorde(FlowField field)
{
    using var game = new TestGame(new GameConfig { Renderer = RendererKind.None, Scenes = { () => new Empty() } });
    var random = new RandomSource(3);
    var places = Enumerable.Range(0, 40_000).Select(_ => new Rectangle(2500, 2500, 3200, 3200).GetRandomPoint(random));
    foreach (var place in places.Where(field.Grid.IsWalkable).Take(10_000))
        game.Scenes.Get<Empty>().Navigation.AddAgent(game.Scenes.Get<Empty>().Add.Zone(place.X, place.Y, 10, 10), field.Grid, speed: 60)
            .Follow(field);

    Report("a frame of 10,000 agents on a flow field, spread out", () => game.Step(), rounds: 100);
    game.Advance(40_000);
    Report("the same, in a crush round the goal", () => game.Step(), rounds: 100);
}

static void Report(string name, Action work, int rounds = 9)
{
    var (time, bytes) = Time(work, rounds);
    Console.WriteLine($"| {name} | {time:0.0} | {bytes:N0} |");
}

// The median, after as many rounds again and at least half a second to warm up.
static (double Time, long Bytes) Time(Action work, int rounds = 9)
{
    var clock = Stopwatch.StartNew();
    for (int round = 0; round < rounds || clock.ElapsedMilliseconds < 500; round++)
        work();

    var measured = Enumerable.Range(0, rounds).Select(_ =>
    {
        long bytes = GC.GetAllocatedBytesForCurrentThread();
        clock.Restart();
        work();
        return (clock.Elapsed.TotalMilliseconds, GC.GetAllocatedBytesForCurrentThread() - bytes);
    });
    return measured.Order().ElementAt(rounds / 2);
}

internal sealed class Empty : Scene;
