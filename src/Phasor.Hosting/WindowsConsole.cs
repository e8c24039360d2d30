using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Phasor.Hosting;

/// <summary>Lets a windowed program on Windows print to the terminal that started it, which by itself it cannot.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsConsole
{
    private const int OfParentProcess = -1;

    /// <summary>It does nothing if there is no terminal, or the program has one. Output that is redirected stays so.</summary>
    public static void Attach() => _ = AttachConsole(OfParentProcess);

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int AttachConsole(int process);
}
