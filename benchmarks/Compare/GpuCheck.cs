using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Compare;

/// <summary>Draws the reference pictures and the drawn workloads on this machine's own graphics driver, and prints a report.</summary>
internal static class GpuCheck
{
    private static readonly (string Variant, int Count)[] Workloads =
    [
        ("one", 100_000), ("eight", 100_000), ("transformed", 100_000), ("particles", 100_000), ("lit", 100_000),
        ("gpulayer", 1_000_000), ("tilemap", 1024 * 1024), ("filtered", 200), ("horde", 5000),
    ];

    public static int Run(string bunnymark)
    {
        string program = Engine.Build(bunnymark, Path.Combine("artifacts", "gpu-check"));
        Console.WriteLine($"{Machine.Description}\n");
        Console.WriteLine("| work | count | ms a frame, with the GPU's | draw calls |\n| --- | --- | --- | --- |");
        string driver = "";
        foreach (var (variant, count) in Workloads)
        {
            string output = Engine.Run(program, "--variant", variant, "--sprites", $"{count}", "--mode", "gpu", "--frames", "10");
            var line = JsonNode.Parse(output.Split('\n').Last(text => text.StartsWith('{')))!;
            driver = (string)line["driver"]!;
            Console.WriteLine($"| `{variant}` | {count:N0} | {(double)line["nsPerSprite"]! * count / 1e6:0.00} | {line["drawCalls"]} |");
        }

        bool isSoftware = driver.Contains("llvmpipe", StringComparison.Ordinal) || driver.Contains("Software", StringComparison.Ordinal);
        Console.WriteLine($"\nDrawn by {driver}.{(isSoftware ? " That is a software driver, and no GPU." : "")}\n");
        const string Pictures = "FullyQualifiedName~.PictureTests|FullyQualifiedName~.TiledPictureTests|FullyQualifiedName~.SpriteGpuLayer";
        using var tests = Process.Start("dotnet", ["test", "tests/Phasor.Tests", "--filter", Pictures]);
        tests.WaitForExit();
        return tests.ExitCode;
    }
}
