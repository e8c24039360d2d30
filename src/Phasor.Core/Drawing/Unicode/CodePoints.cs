using System.Runtime.CompilerServices;

namespace Phasor.Rendering;

/// <summary>Reads UTF-16. Unlike <see cref="System.Text.Rune"/>, it gives a lone surrogate as itself, which has properties too.</summary>
internal static class CodePoints
{
    /// <summary>The code point that starts at an index, which then moves past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next(ReadOnlySpan<char> text, ref int index)
    {
        char unit = text[index++];
        if ((unit & 0xFC00) == 0xD800 && index < text.Length && char.IsLowSurrogate(text[index]))
            return char.ConvertToUtf32(unit, text[index++]);
        return unit;
    }

    /// <summary>The code point that ends at an index, which then moves to its start.</summary>
    public static int Previous(ReadOnlySpan<char> text, ref int index)
    {
        char unit = text[--index];
        if (char.IsLowSurrogate(unit) && index > 0 && char.IsHighSurrogate(text[index - 1]))
            return char.ConvertToUtf32(text[--index], unit);
        return unit;
    }

    /// <summary>How many units at the start are below one. IndexOfAnyExceptInRange would box until the JIT has optimised it.</summary>
    public static int CountBelow(ReadOnlySpan<char> text, char limit)
    {
        int count = 0;
        while (count < text.Length && text[count] < limit)
            count++;
        return count;
    }
}
