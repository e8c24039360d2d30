namespace Phasor;

/// <summary>What CLDR knows of languages: their names, and which can stand in for which.</summary>
internal static partial class LanguageData
{
    /// <summary>Whether a tag is one of some that are separated by spaces.</summary>
    public static bool IsAmong(string tag, string tags) => $" {tags} ".Contains($" {tag} ", StringComparison.Ordinal);

    /// <summary>The tag that a word spells, if it is of a real language. That tells "de" from "ui", and "de-AT" from "to-do".</summary>
    public static string? Recognize(string word)
    {
        if (word.Contains('.') || LanguageTag.Normalize(word) is not { } tag || Find(Likely, LanguageTag.BaseOf(tag)) is null)
            return null;

        string? script = LanguageTag.ScriptOf(tag);
        int understood = 1 + (script is null ? 0 : 1) + (LanguageTag.RegionOf(tag) is null ? 0 : 1);
        bool isScript = script is null || Likely.Contains($"={script}-", StringComparison.Ordinal);
        return isScript && understood == tag.Split('-').Length && tag != "to-DO" ? tag : null;
    }

    /// <summary>The tag of a language that is named in English or in itself, such as "German" or "Chinese (Simplified)".</summary>
    public static string? FromName(string name)
    {
        string[] words = name.Split(['(', ')', ' ', ','], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (words.Length == 0 || !Names.Contains(words[0], StringComparison.OrdinalIgnoreCase))
            return null;

        foreach (string entry in Names.Split('|', StringSplitOptions.RemoveEmptyEntries))
        {
            string[] names = entry.Split('=');
            if (names.Skip(1).Contains(name, StringComparer.OrdinalIgnoreCase))
                return names[0];

            // "Chinese (Simplified)" is CLDR's "Simplified Chinese".
            if (words is [var language, var kind] && names[2].Equals($"{kind} {language}", StringComparison.OrdinalIgnoreCase))
                return names[0];
        }

        return null;
    }

    /// <summary>What a language calls itself, or else its tag.</summary>
    public static string OwnName(string tag)
    {
        string language = LanguageTag.BaseOf(tag);
        if ((Find(Names, tag) ?? (tag == language ? null : Find(Names, $"{language}-{ScriptOf(tag)}"))) is { } exact)
            return exact.Split('=')[0];
        return Find(Names, language) is { } names ? $"{names.Split('=')[0]} ({tag[(language.Length + 1)..]})" : tag;
    }

    /// <summary>Those of some languages that a reader of another can read, the nearest first.</summary>
    public static string[] Rank(string wanted, IEnumerable<string> offered) =>
        [.. offered.Where(tag => Distance(wanted, tag) is not null).OrderBy(tag => Distance(wanted, tag))];

    private static int? Distance(string wanted, string offered)
    {
        if (wanted == offered)
            return 0;

        string language = LanguageTag.BaseOf(wanted);
        string other = LanguageTag.BaseOf(offered);
        if (language != other)
        {
            // "no" is Bokmål in practice, and those who write Nynorsk read that too.
            return language is "nb" or "no" or "nn" && other is "nb" or "no" ? 8 : null;
        }

        // Simplified Chinese does not stand in for Traditional.
        string? script = ScriptOf(wanted);
        if (script != ScriptOf(offered))
            return null;

        string? region = LanguageTag.RegionOf(offered);
        string? parent = Find(Parents, LanguageTag.RegionalOf(wanted));
        if (region == LanguageTag.RegionOf(wanted))
            return 1;
        if (parent is not null && parent == region)
            return 2;
        if (parent is not null && parent == Find(Parents, LanguageTag.RegionalOf(offered)))
            return 3;
        if (region is null)
            return 4;
        return (Find(Likely, $"{language}-{script}") ?? Find(Likely, language))?[5..] == region ? 5 : 6;
    }

    private static string? ScriptOf(string tag) =>
        LanguageTag.ScriptOf(tag) ?? (Find(Likely, LanguageTag.RegionalOf(tag)) ?? Find(Likely, LanguageTag.BaseOf(tag)))?[..4];

    // The lists are constants of the form "|key=value|", which cost nothing at start-up and are trimmed with their users.
    private static string? Find(string list, string key)
    {
        int start = list.IndexOf($"|{key}=", StringComparison.Ordinal);
        return start < 0 ? null : list[(start + key.Length + 2)..list.IndexOf('|', start + 1)];
    }
}
