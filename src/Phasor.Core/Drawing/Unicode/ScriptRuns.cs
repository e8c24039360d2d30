namespace Phasor.Rendering;

/// <summary>Gives every character a script to be shaped in, as a tag of <see cref="UnicodeProperties.ScriptOf"/>.</summary>
internal static class ScriptRuns
{
    public const uint Latin = 'L' << 24 | 'a' << 16 | 't' << 8 | 'n';

    private const uint Common = 'Z' << 24 | 'y' << 16 | 'y' << 8 | 'y';
    private const uint Inherited = 'Z' << 24 | 'i' << 16 | 'n' << 8 | 'h';
    private const uint Unknown = 'Z' << 24 | 'z' << 16 | 'z' << 8 | 'z';

    /// <summary>Past this many open brackets the oldest is forgotten, which bounds the search for a partner.</summary>
    private const int MaxDepth = 32;

    /// <summary>
    /// Finds the script of each UTF-16 unit. Spaces, digits, marks, emoji and private characters take the script before them, or at
    /// the start the one after. A closing bracket takes its opening bracket's. Text with no script at all is Latin.
    /// </summary>
    public static void Resolve(ReadOnlySpan<char> text, Span<uint> scripts)
    {
        // U+02EA is the first character of any other script.
        if (CodePoints.CountBelow(text, '\u02EA') < text.Length)
            ResolveMixed(text, scripts);
        else
            scripts[..text.Length].Fill(Latin);
    }

    private static void ResolveMixed(ReadOnlySpan<char> text, Span<uint> scripts)
    {
        Span<int> openPairs = stackalloc int[MaxDepth];
        Span<uint> openScripts = stackalloc uint[MaxDepth];
        int depth = 0;
        uint current = FirstScript(text);
        for (int index = 0; index < text.Length;)
        {
            int start = index;
            int codePoint = CodePoints.Next(text, ref index);
            uint script = UnicodeProperties.ScriptOf(codePoint);
            if (script is not (Common or Inherited or Unknown))
                current = script;

            var traits = script == Common ? UnicodeProperties.TraitsOf(codePoint) : CharacterTraits.None;
            if ((traits & CharacterTraits.OpeningBracket) != 0)
            {
                if (depth == MaxDepth)
                {
                    openPairs[1..].CopyTo(openPairs);
                    openScripts[1..].CopyTo(openScripts);
                    depth--;
                }
                openPairs[depth] = UnicodeProperties.BracketPairOf(codePoint, traits);
                openScripts[depth++] = current;
            }
            else if ((traits & CharacterTraits.ClosingBracket) != 0)
            {
                int match = openPairs[..depth].LastIndexOf(UnicodeProperties.BracketPairOf(codePoint, traits));
                if (match >= 0)
                {
                    current = openScripts[match];
                    depth = match;
                }
            }

            scripts[start] = current;
            scripts[index - 1] = current;
        }
    }

    private static uint FirstScript(ReadOnlySpan<char> text)
    {
        for (int index = 0; index < text.Length;)
        {
            uint script = UnicodeProperties.ScriptOf(CodePoints.Next(text, ref index));
            if (script is not (Common or Inherited or Unknown))
                return script;
        }
        return Latin;
    }
}
