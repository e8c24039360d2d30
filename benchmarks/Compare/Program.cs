// Runs every benchmark, and prints a table. From the top of the repository:
//     dotnet run --project benchmarks/Compare -- [--peers FOLDER] [--rounds N] [--only VARIANT,...]
//     dotnet run --project benchmarks/Compare -- --gpu
using System.ComponentModel;
using System.Globalization;
using Compare;

const string Bunnymark = "benchmarks/Bunnymark/Bunnymark.csproj";
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
string? Flag(string name) => args.Chunk(2).LastOrDefault(pair => pair[0] == name)?[1];
if (args is ["--gpu"] && File.Exists(Bunnymark))
    return GpuCheck.Run(Bunnymark);
if (!File.Exists(Bunnymark) || args.Chunk(2).Any(pair => pair is not ["--peers" or "--rounds" or "--only", _])
    || !int.TryParse(Flag("--rounds") ?? "3", out int rounds) || rounds < 1)
{
    Console.Error.WriteLine("usage, from the top of the repository: [--peers FOLDER] [--rounds N] [--only VARIANT,...]; or --gpu");
    return 2;
}

var scratch = Directory.CreateTempSubdirectory("phasor-compare-");
try
{
    string phasor = Engine.Build(Bunnymark, Path.Combine(scratch.FullName, "Phasor"));
    List<Engine> engines =
    [
        new("Phasor", phasor),
        new(Case.Aot, Engine.Publish(Bunnymark, Path.Combine(scratch.FullName, "Native"), "-p:PublishAot=true")),

        // With one core, .NET would wait ten times as long before it optimises, and so for longer than the warm-up.
        new(Case.OneCore, "env", "DOTNET_TC_DelaySingleProcMultiplier=1", "taskset", "-c", "0", phasor),
        new(Case.Published, Engine.Publish(Bunnymark, Path.Combine(scratch.FullName, "Published"), StartUp.AsTheTemplate)),
    ];
    if (Flag("--peers") is { } peers)
    {
        engines.Add(Engine.BuildPeer("MonoGame", Path.Combine(peers, "monogame"), scratch.FullName));
        engines.Add(Engine.BuildPeer("raylib", Path.Combine(peers, "raylib"), scratch.FullName));
        engines.Add(new("Phaser", "node", Path.Combine(peers, "phaser", "bench.cjs")));
        engines.AddRange(Engine.InstallRigidPeers(Path.Combine(peers, "rigid", "pyramid.mjs"), scratch.FullName));
    }

    Console.WriteLine($"{Machine.Description}\n");
    Console.WriteLine("| work | count | Phasor | with AOT | beside it | garbage | bytes each |");
    Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- |");
    bool IsWanted(string name) => Flag("--only")?.Split(',').Contains(name) ?? true;
    foreach (var work in Case.All.Where(work => IsWanted(work.IsRasterised ? "drawn" : work.Variant)))
        PrintRow(work, engines);
    if (IsWanted("start"))
        StartUp.PrintTable(scratch.FullName);
    return 0;
}
catch (Exception e) when (e is IOException or Win32Exception)
{
    Console.Error.WriteLine(e.Message);
    return 1;
}
finally
{
    scratch.Delete(recursive: true);
}

// The engines take turns, since a shared machine's speed drifts.
void PrintRow(Case work, List<Engine> engines)
{
    var rivals = engines.Where((engine, i) => i == 0 || work.Peers.Contains(engine.Name));
    var best = Enumerable.Repeat(rivals, rounds).SelectMany(round => round)
        .GroupBy(engine => engine, engine => engine.Measure(work))
        .ToDictionary(runs => runs.Key, runs => runs.MinBy(result => result.Nanoseconds)!);
    var ours = best[engines[0]];
    string Cell(Result theirs) => $"{Figure(theirs.Nanoseconds)} ({theirs.Nanoseconds / ours.Nanoseconds:0.0#}x)";
    string aot = best.TryGetValue(engines[1], out var native) ? Cell(native) : "";
    var others = engines.Skip(2).Where(best.ContainsKey).Select(peer => $"{peer.Name} {Cell(best[peer])}");
    string phaser = best.FirstOrDefault(run => run.Key.Name == "Phaser").Value is { } other ? $" ({other.BytesEach:0})" : "";
    Console.WriteLine(
        $"| `{work.Variant}`{(work.IsRasterised ? ", drawn" : "")} | {work.Count:N0} | {Figure(ours.Nanoseconds)} | {aot} | "
            + $"{string.Join("; ", others)} | {ours.BytesPerFrame:N0} | {ours.BytesEach:#,0}{phaser} |");
}

static string Figure(double nanoseconds) => nanoseconds.ToString(nanoseconds < 1 ? "0.00" : nanoseconds < 100 ? "0.0" : "N0", null);
