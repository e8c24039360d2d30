using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Phasor;

/// <summary>
/// Asks for an object's memory ahead of a loop over many scattered ones. It is only a hint: nothing is read, so an address that the
/// collector has made stale does no harm. .NET has no such hint for Arm.
/// </summary>
internal static class Prefetch
{
    /// <summary>How many turns of a loop it takes for the memory to arrive.</summary>
    public const int Ahead = 12;

    private const int CacheLine = 64, MostStretches = 16;

    /// <summary>Whether it does anything. A browser's interpreter would otherwise still work out what to ask for.</summary>
    public static bool IsSupported => Sse.IsSupported;

    /// <summary>Asks for an array's first items. Past a few kilobytes the processor has noticed, and fetches ahead by itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Items<T>(T[] items, int count) =>
        Start(items, Math.Min(count * Unsafe.SizeOf<T>() / (2 * CacheLine) + 1, MostStretches));

    /// <summary>Asks for an object's first 128 bytes or so, or for as many such stretches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Start(object? item, int stretches = 1)
    {
        byte* address = (byte*)Unsafe.As<object?, nint>(ref item) + sizeof(nint);
        for (int i = 0; i < stretches && Sse.IsSupported; i++)
        {
            Sse.Prefetch0(address + 2 * i * CacheLine);
            Sse.Prefetch0(address + (2 * i + 1) * CacheLine);
        }
    }
}
