// Times the layout of 1,000 boxes and of 1,000 widgets, and the scrolling of a list. yoga.js times the same boxes in Yoga.
//     dotnet run -c Release --project benchmarks/Layout
using System.Diagnostics;
using Layout;
using Phasor;
using Phasor.Testing;
using Phasor.UI;

// A column of 111 rows, each of 2 cells, each of 3 leaves.
const int Rows = 111;

TimeBoxes(isMeasured: false);
TimeBoxes(isMeasured: true);
TimeWidgets();
TimeList(100);
TimeList(100_000);

static void TimeBoxes(bool isMeasured)
{
    var root = new LayoutNode { Width = 800, Padding = 8, Gap = new(4) };
    List<LayoutNode> leaves = [];
    for (int i = 0; i < Rows; i++)
    {
        var row = new LayoutNode { Direction = FlexDirection.Row, AlignItems = Align.Center, Padding = 4, Gap = new(4) };
        root.Add(row.Add(Cell(grow: 1), Cell(grow: 2)));
    }

    Time(isMeasured ? "boxes, measured leaves" : "boxes, sized leaves", round =>
    {
        root.Width = 800 + round % 2 * 100;
        foreach (var leaf in leaves)
            leaf.Margin = 1 + round % 2;
    }, _ => root.Calculate());
    Console.WriteLine($"    the last leaf is at {leaves[^1].Bounds.X:0.0} in a root {root.Bounds.Height} high");

    LayoutNode Cell(float grow) => new LayoutNode { Direction = FlexDirection.Row, Grow = grow, Gap = new(2) }.Add(Leaf(), Leaf(), Leaf());

    LayoutNode Leaf()
    {
        int width = 20 + leaves.Count % 7 * 10;
        int height = 16 + leaves.Count % 5 * 2;
        var leaf = isMeasured ? new LayoutNode { Measure = _ => new(width, height) } : new LayoutNode { Width = width, Height = height };
        leaf.Grow = 1;
        leaves.Add(leaf);
        return leaf;
    }
}

static void TimeWidgets()
{
    Widget root = null!;
    List<Widget> leaves = [];
    using var game = Start(scene =>
    {
        root = scene.Add.Column([.. Enumerable.Range(0, Rows).Select(_ => scene.Add.Row(Cell(scene), Cell(scene)))]).SetWidth(800);
    });

    Time("widgets, a new width", round => root.Layout.Width = 800 + round % 2 * 100, _ => root.UpdateLayout());
    Time("widgets, all changed", round =>
    {
        root.Layout.Width = 800 + round % 2 * 100;
        foreach (var leaf in leaves)
            leaf.Layout.Margin = 1 + round % 2;
    }, _ => root.UpdateLayout());
    Time("widgets, one changed", round => leaves[300].Layout.Margin = 1 + round % 2, _ => root.UpdateLayout());
    Time("widgets, an idle frame", null, _ => game.Step());

    Widget Cell(Scene scene)
    {
        Widget[] three = [scene.Add.Label($"Item {leaves.Count}"), scene.Add.Button("Buy"), scene.Add.Button("Sell")];
        foreach (var leaf in three)
            leaves.Add(leaf.SetGrow());
        return scene.Add.Row(three).SetGrow();
    }
}

static void TimeList(int count)
{
    ListView list = null!;
    string[] names = [.. Enumerable.Range(0, count).Select(n => $"Player {n:000000}")];
    using var game = Start(scene =>
    {
        list = scene.Add.ListView(count, itemHeight: 32, () => scene.Add.Button(), (row, index) => row.Text = names[index]);
        list.SetWidth(300).SetHeight(600);
    });
    Time($"list of {count}, a scrolling frame", round => list.ScrollY = round * 16 % list.MaxScrollY, _ => game.Step());
}

static TestGame Start(Action<Scene> create)
{
    var config = new GameConfig { Width = 1280, Height = 720, Scenes = { new State { Create = create } } };
    var game = new TestGame(config, new DiscardingRenderer());
    game.Step();
    return game;
}

static void Time(string name, Action<int>? prepare, Action<int> work)
{
    int round = 0;
    for (var warmUp = Stopwatch.StartNew(); warmUp.Elapsed.TotalSeconds < 2 || round % 2 == 1;)
        Once();

    double[] times = new double[1000];
    long before = GC.GetAllocatedBytesForCurrentThread();
    for (int i = 0; i < times.Length; i++)
        times[i] = Once();
    long garbage = (GC.GetAllocatedBytesForCurrentThread() - before) / times.Length;
    Array.Sort(times);
    Console.WriteLine($"{name}: {times[times.Length / 2]:0.000} ms, {garbage} bytes");

    double Once()
    {
        prepare?.Invoke(++round);
        long start = Stopwatch.GetTimestamp();
        work(round);
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
