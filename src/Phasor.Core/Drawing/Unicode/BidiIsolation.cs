namespace Phasor.Rendering;

/// <summary>Keeps a value that is put into a sentence, such as a player's name, from turning the sentence round.</summary>
internal static class BidiIsolation
{
    /// <summary>What a value is put between. Both are invisible, and what lies within runs as its own first letter does.</summary>
    public const char Opening = '\u2068', Closing = '\u2069';

    /// <summary>Whether a character would open or close an isolate, and so has to be left out of an isolated value.</summary>
    public static bool IsIsolate(char character) => character is >= '\u2066' and <= Closing;

    /// <summary>
    /// Whether a value has to be isolated. Most need not be, and then the sentence has only the characters that it shows.
    /// </summary>
    public static bool IsNeeded(ReadOnlySpan<char> value, bool inRightToLeft) =>
        inRightToLeft ? !IsPlainNumber(value) : HasDirection(value);

    /// <summary>Whether text has right-to-left letters, or controls of direction.</summary>
    public static bool HasDirection(ReadOnlySpan<char> text)
    {
        for (int index = 0; index < text.Length;)
        {
            int character = CodePoints.Next(text, ref index);
            if (character >= 0x590 && UnicodeProperties.BidiClassOf(character) is BidiClass.R or BidiClass.AL or BidiClass.AN
                or (>= BidiClass.LRI and not BidiClass.BN))
                return true;
        }

        return false;
    }

    private static bool IsPlainNumber(ReadOnlySpan<char> value)
    {
        foreach (char character in value)
        {
            if (!char.IsAsciiDigit(character) && character is not ('.' or ','))
                return false;
        }

        return true;
    }
}
