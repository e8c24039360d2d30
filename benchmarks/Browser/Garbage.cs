using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

/// <summary>Lets the benchmark's script read how much .NET has allocated. Garbage.targets compiles it into the game.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Garbage
{
    [JSExport]
    private static double Bytes() => GC.GetAllocatedBytesForCurrentThread();
}
