using System.Diagnostics;
using System.Reflection;

namespace Phasor;

/// <summary>What is printed of a <see cref="PhasorException"/>.</summary>
internal static class ErrorText
{
    /// <summary>Its message; and its stack too if it came out of the game's own code, where a line has to be mended.</summary>
    public static string Of(PhasorException error) =>
        Array.Exists(new StackTrace(error).GetFrames(), IsInGame) ? $"{error.Message}\n{error.StackTrace}" : error.Message;

    private static bool IsInGame(StackFrame frame)
    {
        if (DiagnosticMethodInfo.Create(frame)?.DeclaringAssemblyName is not { } fullName)
            return false;

        string? name = new AssemblyName(fullName).Name;
        return name == Assembly.GetEntryAssembly()?.GetName().Name || name?.Split('.')[0] is not ("Phasor" or "System");
    }
}
