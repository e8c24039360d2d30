using System.Diagnostics;
using System.Globalization;
using Gallery;
using MapViewer;
using Phasor;
using Phasor.Testing;
using Platformer;
using Quest;
using Racer;
using TrackBuilder;

const int SeekFrames = 3600, Seeks = 12;

Dictionary<string, Func<GameConfig>> samples = new()
{
    ["Racer"] = () => RacerGame.Config(autopilot: false),
    ["Platformer"] = () => PlatformerGame.Config(),
    ["Quest"] = () => QuestGame.Config,
    ["TrackBuilder"] = () => BuilderGame.Config,
    ["MapViewer"] = () => ViewerGame.Config(new(Path.Combine(AppContext.BaseDirectory, "assets", "island.tmx"))),
    ["Gallery"] = () => GalleryGame.Config(null),
};
var options = RunOptions.Parse(
    args, new GameFlag("--runs", "how many runs to hunt each sample for", "N"), new GameFlag("--seek", "time seeks"));
if (options.Help || options.Error is not null || options.Arguments.Except(samples.Keys).Any())
{
    Console.Error.WriteLine($"usage: [{string.Join("] [", samples.Keys)}] [--runs N] [--seed N] [--seek]");
    return 2;
}

if (options.Has("--seek"))
{
    foreach (bool resumes in (bool[])[false, true])
    {
        TimeSeeks("Racer", () => RacerGame.Config(autopilot: true), resumes);
        TimeSeeks("Platformer", () => PlatformerGame.Config(new() { IsAutopilot = true }), resumes);
    }

    return 0;
}

int runs = options.ValuesOf("--runs") is [.., var text] ? int.Parse(text, CultureInfo.InvariantCulture) : 400;
int bugs = 0;
foreach (var (name, makeConfig) in samples.Where(sample => options.Arguments.Count == 0 || options.Arguments.Contains(sample.Key)))
{
    var report = new HuntReport();
    var bug = BugHunt.Run(makeConfig, new() { Seed = options.Seed ?? 0, Runs = runs, Progress = latest => report = latest });
    Console.WriteLine($"{name}: {report.Frames * 1000 / report.RealTime:N0} frames a second; {report}");
    if (bug is null)
        continue;

    bugs++;
    bug.Save($"{name}.rec");
    Console.WriteLine(bug);
}

return bugs == 0 ? 0 : 1;

// Each seek makes the game afresh and loads its assets, as one in the inspector does.
static void TimeSeeks(string name, Func<GameConfig> makeConfig, bool resumes)
{
    name += resumes ? ", as with --resume" : "";
    Game MakeGame() => new(makeConfig() with { Seed = 1, StorageBackend = new MemoryStorage() }) { WaitForLoads = true };

    using var rewinder = new Rewinder(MakeGame(), new() { MakeGame = MakeGame, FollowsEdits = resumes });
    while (rewinder.Length <= SeekFrames + Seeks)
        rewinder.Tick(1000.0 / 60);

    List<double> seconds = [];
    for (int frame = SeekFrames + Seeks; frame > SeekFrames; frame--)
    {
        long start = Stopwatch.GetTimestamp();
        rewinder.Seek(frame);
        rewinder.Tick(0);
        seconds.Add(Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    double rate = SeekFrames / seconds.Order().ElementAt(Seeks / 2);
    Console.WriteLine($"{name}: a seek runs {rate:N0} frames a second, {rate / 60:0} times real time; the first took {seconds[0]:0.00} s");
}
