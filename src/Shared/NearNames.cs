namespace Phasor;

/// <summary>Helps a message about an unknown name to suggest the right one.</summary>
internal static class NearNames
{
    private const int Shown = 8;
    private const int LongestCompared = 64;

    /// <summary>Quotes the candidates, the nearest to <paramref name="wanted"/> first, and counts those left out.</summary>
    public static string List(string wanted, IEnumerable<string> candidates)
    {
        var sorted = candidates.OrderBy(name => Distance(wanted, name)).ThenBy(name => name, StringComparer.Ordinal).ToList();
        if (sorted.Count == 0)
            return "none";

        string nearest = string.Join(", ", sorted.Take(Shown).Select(name => $"\"{name}\""));
        return sorted.Count > Shown ? $"{nearest} and {sorted.Count - Shown} more" : nearest;
    }

    /// <summary>The edits between two names, ignoring case. Swapping two neighbours counts as one.</summary>
    public static int Distance(string first, string second)
    {
        string a = first[..Math.Min(first.Length, LongestCompared)].ToUpperInvariant();
        string b = second[..Math.Min(second.Length, LongestCompared)].ToUpperInvariant();
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                int replace = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(replace, Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }

        return edits[a.Length, b.Length];
    }
}
