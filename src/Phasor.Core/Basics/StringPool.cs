namespace Phasor;

/// <summary>Gives the same string for the same characters, so that reading them again makes no garbage.</summary>
internal sealed class StringPool
{
    private const int MostStrings = 1024;

    private readonly HashSet<string> _strings = new(StringComparer.Ordinal);

    public string Get(ReadOnlySpan<char> characters)
    {
        if (_strings.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(characters, out string? known))
            return known;
        if (_strings.Count == MostStrings)
            _strings.Clear();

        string made = new(characters);
        _strings.Add(made);
        return made;
    }
}
