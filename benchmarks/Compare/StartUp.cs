using System.Diagnostics;

namespace Compare;

/// <summary>Publishes the Racer in each way, and prints how large it is and how soon its first frame is done.</summary>
internal static class StartUp
{
    private const int Runs = 9;

    public static readonly string[] AsTheTemplate =
        ["--self-contained", "-p:PublishSingleFile=true", "-p:PublishTrimmed=true", "-p:PublishReadyToRun=true"];

    private static readonly (string Name, string[] Flags)[] Kinds =
    [
        ("JIT, on an installed .NET", ["--no-self-contained"]),
        ("as the template publishes: trimmed, ReadyToRun, with .NET inside", AsTheTemplate),
        ("Native AOT", ["-p:PublishAot=true"]),
    ];

    public static void PrintTable(string scratch)
    {
        Console.WriteLine("\n| the Racer | MB | ms to the first frame | the same with no renderer |\n| --- | --- | --- | --- |");
        foreach (var (index, (name, flags)) in Kinds.Index())
        {
            string output = Path.Combine(scratch, $"racer{index}");
            string program = Engine.Publish("samples/Racer/Racer.csproj", output, flags);
            Console.WriteLine($"| {name} | {ShippedBytes(output) / 1e6:0.0} | {Fastest(program, "gl"):0} | {Fastest(program, "none"):0} |");
        }
    }

    // Symbols are not shipped, and few games have the optional renderer that the Racer offers.
    private static long ShippedBytes(string folder) => new DirectoryInfo(folder).EnumerateFiles("*", SearchOption.AllDirectories)
        .Where(file => file.Extension is not (".pdb" or ".dbg" or ".xml") && !file.Name.Contains("Skia", StringComparison.Ordinal))
        .Sum(file => file.Length);

    private static double Fastest(string program, string renderer) => Enumerable.Range(0, Runs).Min(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        Engine.Run(program, "--headless", "--frames", "1", "--renderer", renderer);
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    });
}
