using static Phasor.Rendering.BidiClass;

namespace Phasor.Rendering;

/// <summary>The rules of UAX #9 for the weak and neutral types of one isolating run sequence, whose ends count as sos and eos.</summary>
internal static class BidiRules
{
    /// <summary>W1 to W7. They leave L, R, EN, AN and the neutrals.</summary>
    public static void ResolveWeak(Span<BidiClass> types, BidiClass sos)
    {
        ResolveMarksAndArabic(types, sos);
        JoinNumbers(types);

        var strong = sos;
        for (int i = 0; i < types.Length; i++)
        {
            var type = types[i];
            if (type is L or R)
                strong = type;
            else if (type is ES or ET or CS)
                types[i] = ON;
            else if (type == EN && strong == L)
                types[i] = L;
        }
    }

    /// <summary>N1 and N2: neutrals take the direction on both their sides, or else the embedding's.</summary>
    public static void ResolveNeutral(Span<BidiClass> types, BidiClass sos, BidiClass eos, BidiClass embedding)
    {
        for (int end = 0; end < types.Length; end++)
        {
            if (types[end] < B)
                continue;
            int start = end;
            while (end < types.Length && types[end] >= B)
                end++;
            var before = start == 0 ? sos : StrongOf(types[start - 1]);
            var after = end == types.Length ? eos : StrongOf(types[end]);
            types[start..end].Fill(before == after ? before : embedding);
        }
    }

    /// <summary>The direction that a type lends to neutrals, or ON for none. Numbers count as right to left.</summary>
    public static BidiClass StrongOf(BidiClass type) => type switch
    {
        L => L,
        R or EN or AN => R,
        _ => ON,
    };

    /// <summary>W1 to W3.</summary>
    private static void ResolveMarksAndArabic(Span<BidiClass> types, BidiClass sos)
    {
        var previous = sos;
        var strong = sos;
        for (int i = 0; i < types.Length; i++)
        {
            var type = types[i];
            if (type == NSM)
                type = previous is >= LRI and <= PDI ? ON : previous;
            previous = type;
            if (type <= AL)
                strong = type;
            types[i] = type switch
            {
                EN when strong == AL => AN,
                AL => R,
                _ => type,
            };
        }
    }

    /// <summary>W4 and W5: a separator between digits, and a sign such as % beside them, become part of the number.</summary>
    private static void JoinNumbers(Span<BidiClass> types)
    {
        for (int i = 1; i < types.Length - 1; i++)
        {
            if (types[i] is ES or CS && types[i - 1] == types[i + 1] && (types[i - 1] == EN || (types[i - 1] == AN && types[i] == CS)))
                types[i] = types[i - 1];
        }

        for (int end = 0; end < types.Length; end++)
        {
            int start = end;
            while (end < types.Length && types[end] == ET)
                end++;
            if (end > start && ((start > 0 && types[start - 1] == EN) || (end < types.Length && types[end] == EN)))
                types[start..end].Fill(EN);
        }
    }
}
