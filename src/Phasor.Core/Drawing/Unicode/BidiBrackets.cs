using static Phasor.Rendering.BidiClass;

namespace Phasor.Rendering;

/// <summary>Gives both brackets of a pair one direction: rule N0 of UAX #9.</summary>
internal sealed class BidiBrackets
{
    /// <summary>The standard's limit. It also bounds how often a character is looked at.</summary>
    private const int MaxDepth = 63;

    private readonly int[] _openPairs = new int[MaxDepth];
    private readonly int[] _openIndices = new int[MaxDepth];
    private int[] _closers = [];

    /// <summary>Changes the types of a sequence. Its positions are indices of the paragraph's text and classes.</summary>
    public void Resolve(
        ReadOnlySpan<char> text, ReadOnlySpan<BidiClass> classes, ReadOnlySpan<int> positions, Span<BidiClass> types, BidiClass sos,
        BidiClass embedding)
    {
        if (!FindPairs(text, positions, types))
            return;
        for (int opener = 0; opener < types.Length; opener++)
        {
            int closer = _closers[opener];
            if (closer == 0)
                continue;
            var direction = DirectionWithin(types[(opener + 1)..closer], embedding);
            if (direction == ON)
                continue;

            // Text that goes against the embedding takes its brackets along only if the text before it goes the same way.
            if (direction != embedding)
                direction = DirectionAtEnd(types[..opener], sos);
            SetWithMarks(classes, positions, types, opener, direction);
            SetWithMarks(classes, positions, types, closer, direction);
        }
    }

    /// <summary>BD16: notes at each opening bracket where it is closed, and says whether any is.</summary>
    private bool FindPairs(ReadOnlySpan<char> text, ReadOnlySpan<int> positions, ReadOnlySpan<BidiClass> types)
    {
        if (_closers.Length < types.Length)
            _closers = new int[Math.Max(types.Length, 2 * _closers.Length)];
        Array.Clear(_closers, 0, types.Length);

        bool isFound = false;
        int depth = 0;
        for (int i = 0; i < types.Length; i++)
        {
            if (types[i] != ON)
                continue;

            // Every bracket is one UTF-16 unit.
            char unit = text[positions[i]];
            var traits = UnicodeProperties.TraitsOf(unit);
            if ((traits & CharacterTraits.OpeningBracket) != 0)
            {
                if (depth == MaxDepth)
                    break;
                _openPairs[depth] = UnicodeProperties.BracketPairOf(unit, traits);
                _openIndices[depth++] = i;
            }
            else if ((traits & CharacterTraits.ClosingBracket) != 0)
            {
                int match = _openPairs.AsSpan(0, depth).LastIndexOf(UnicodeProperties.BracketPairOf(unit, traits));
                if (match < 0)
                    continue;
                _closers[_openIndices[match]] = i;
                depth = match;
                isFound = true;
            }
        }
        return isFound;
    }

    /// <summary>The embedding's direction if anything has it, or else the opposite if anything has that, or else ON.</summary>
    private static BidiClass DirectionWithin(ReadOnlySpan<BidiClass> types, BidiClass embedding)
    {
        var found = ON;
        for (int i = 0; i < types.Length && found != embedding; i++)
        {
            var strong = BidiRules.StrongOf(types[i]);
            if (strong != ON)
                found = strong;
        }
        return found;
    }

    private static BidiClass DirectionAtEnd(ReadOnlySpan<BidiClass> types, BidiClass sos)
    {
        for (int i = types.Length - 1; i >= 0; i--)
        {
            var strong = BidiRules.StrongOf(types[i]);
            if (strong != ON)
                return strong;
        }
        return sos;
    }

    private static void SetWithMarks(
        ReadOnlySpan<BidiClass> classes, ReadOnlySpan<int> positions, Span<BidiClass> types, int bracket, BidiClass direction)
    {
        types[bracket] = direction;
        for (int i = bracket + 1; i < types.Length && classes[positions[i]] == NSM; i++)
            types[i] = direction;
    }
}
