namespace Phasor;

/// <summary>Reads BCP 47 tags as people and systems write them.</summary>
internal static class LanguageTag
{
    /// <summary>The usual spelling of a tag, such as <c>pt-BR</c> for <c>PT_br</c> or <c>pt_BR.UTF-8</c>; or null if it is none.</summary>
    public static string? Normalize(string? text)
    {
        if (text is null || text.Length > 64)
            return null;

        // POSIX writes language_REGION.encoding@script.
        string[] posix = text.Trim().ToLowerInvariant().Split('@');
        string[] parts = posix[0].Split('.')[0].Replace('_', '-').Split('-');
        if (parts[0].Length is not (2 or 3))
            return null;

        string tag = Modern(parts[0]) + (posix is [_, "latin"] ? "-Latn" : posix is [_, "cyrillic"] ? "-Cyrl" : "");
        bool isExtension = false;
        for (int i = 0; i < parts.Length; i++)
        {
            string part = parts[i];
            if (part.Length is 0 or > 8)
                return null;
            foreach (char letter in part)
            {
                if (!char.IsAsciiLetter(letter) && (i == 0 || !char.IsAsciiDigit(letter)))
                    return null;
            }

            isExtension |= part.Length == 1;
            int capitals = isExtension ? 0 : part.Length == 2 ? 2 : part.Length == 4 ? 1 : 0;
            if (i > 0)
                tag += "-" + part[..capitals].ToUpperInvariant() + part[capitals..];
        }

        return tag;
    }

    /// <summary>The usual spelling of a tag that a game's code has given.</summary>
    public static string Require(string text, string parameter) => Normalize(text ?? throw new ArgumentNullException(parameter))
        ?? throw new ArgumentException($"\"{text}\" is not a language tag. Use one such as \"de\", \"pt-BR\" or \"zh-Hant\".", parameter);

    /// <summary>The tags among some texts. A system may also report what is no language, such as <c>C</c>.</summary>
    public static string[] KeepValid(IEnumerable<string> texts)
    {
        List<string> tags = [];
        foreach (string text in texts)
        {
            if (Normalize(text) is { } tag && !tags.Contains(tag))
                tags.Add(tag);
        }

        return tags.ToArray();
    }

    /// <summary>The language alone, as <c>pt</c> of <c>pt-BR</c>.</summary>
    public static string BaseOf(string tag) => tag.Split('-')[0];

    public static string? ScriptOf(string tag) =>
        tag.Split('-') is [_, { Length: 4 } script, ..] && char.IsAsciiLetter(script[0]) ? script : null;

    public static string? RegionOf(string tag)
    {
        string? part = tag.Split('-').ElementAtOrDefault(ScriptOf(tag) is null ? 1 : 2);
        return part is [_, _] or [>= '0' and <= '9', _, _] ? part : null;
    }

    /// <summary>The language with its region and nothing else, which is how CLDR's lists name it.</summary>
    public static string RegionalOf(string tag) => RegionOf(tag) is { } region ? $"{BaseOf(tag)}-{region}" : BaseOf(tag);

    // Android and Java still report the withdrawn codes.
    private static string Modern(string language) => language switch
    {
        "iw" => "he",
        "in" => "id",
        "ji" => "yi",
        "tl" => "fil",
        _ => language,
    };
}
