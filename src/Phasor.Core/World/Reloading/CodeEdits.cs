using System.Reflection.Metadata;

[assembly: MetadataUpdateHandler(typeof(Phasor.CodeEdits))]

namespace Phasor;

/// <summary>Counts the edits that <c>dotnet watch</c> or a debugger has applied. Like them, it is process-wide.</summary>
internal static class CodeEdits
{
    private static int Applied;

    public static int Count => Volatile.Read(ref Applied);

    /// <summary>The runtime calls this by its name, on a thread of its own.</summary>
    internal static void UpdateApplication(Type[]? _) => Interlocked.Increment(ref Applied);
}
