// Loads a file of each format at a usual size and at ten times that, and prints the table of docs/performance.md. It needs ffmpeg.
using System.Diagnostics;
using Loading;
using Phasor;

var folder = Directory.CreateTempSubdirectory("phasor-loading");
try
{
    Console.WriteLine("| file | ms | at ten times the size | MB allocated | at ten times the size |\n| --- | --- | --- | --- | --- |");
    foreach (var sample in new Samples(folder.FullName).All)
    {
        var usual = Measure(sample, 1);
        var large = Measure(sample, 10);
        Console.WriteLine($"| {sample.Name} | {usual.Time:0.0} | {large.Time:0} | {usual.Megabytes:0.0} | {large.Megabytes:0} |");
    }
}
finally
{
    folder.Delete(recursive: true);
}

(double Time, double Megabytes) Measure(Sample sample, int times)
{
    sample.Write(times);
    return Enumerable.Range(0, 5).Select(_ => LoadOnce(sample)).ToList().Min();
}

(double Time, double Megabytes) LoadOnce(Sample sample)
{
    var scene = new State { Preload = scene => sample.Load(scene.Load) };
    using var game = new Game(new GameConfig { Assets = new FileSource(folder.FullName), Scenes = { scene } }) { WaitForLoads = true };
    GC.Collect();
    long bytes = GC.GetTotalAllocatedBytes(precise: true);
    long start = Stopwatch.GetTimestamp();
    game.Boot();
    return (Stopwatch.GetElapsedTime(start).TotalMilliseconds, (GC.GetTotalAllocatedBytes(precise: true) - bytes) / 1e6);
}
