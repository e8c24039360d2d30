using System.Runtime.InteropServices;

namespace Compare;

internal static class Machine
{
    public static string Description =>
        $"{Processor}, {Environment.ProcessorCount} cores; {RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}";

    private static string Processor => OperatingSystem.IsLinux() ? FromCpuInfo()
        : OperatingSystem.IsMacOS() ? Engine.Run("sysctl", "-n", "machdep.cpu.brand_string").Trim()
        : Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER") ?? "an unknown processor";

    // A virtual machine may give only a brand, so the family and the cache say which generation it is.
    private static string FromCpuInfo()
    {
        string[][] lines = [.. File.ReadLines("/proc/cpuinfo").Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))];
        string? Field(string name) => lines.FirstOrDefault(line => line[0] == name)?[1];
        return Field("model name") is { } model
            ? $"{model} (family {Field("cpu family")}, {Field("cache size")} of cache a core)"
            : $"an {RuntimeInformation.ProcessArchitecture} processor";
    }
}
