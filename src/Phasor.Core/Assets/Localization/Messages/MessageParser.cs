using System.Globalization;
using System.Text;

namespace Phasor;

/// <summary>Reads ICU's message syntax, with .NET's <c>{name:N0}</c> and i18next's <c>{{name}}</c> and <c>$t(key)</c>.</summary>
internal sealed class MessageParser(string text)
{
    private const int MaxDepth = 8;
    private const int MaxBranches = 1000;

    private int _at;

    /// <exception cref="FormatException">It is malformed. The message goes on from the key, as in "has no ...".</exception>
    public static MessagePart[] Parse(string text) =>
        text.AsSpan().ContainsAny('{', '}', '$') ? new MessageParser(text).ReadParts(null, depth: 0) : [new TextPart(text)];

    /// <summary>Parses what need not be a message at all.</summary>
    public static MessagePart[] ParseOrKeep(string text) => TryParse(text) ?? [new TextPart(text)];

    public static MessagePart[]? TryParse(string text)
    {
        try
        {
            return Parse(text);
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <param name="number">What <c>#</c> stands for, inside a plural.</param>
    /// <param name="depth">How many choices it is within.</param>
    private MessagePart[] ReadParts(ArgumentPart? number, int depth)
    {
        List<MessagePart> parts = [];
        var plain = new StringBuilder();
        bool isInTag = false;
        while (_at < text.Length && (depth == 0 || text[_at] != '}'))
        {
            // The # of [color=#f80] is not a plural's number.
            isInTag = text[_at] == '[' || (isInTag && text[_at] != ']');
            if (Take("{"))
                Add(ReadArgument(number, depth));
            else if (Take("}"))
                throw new FormatException("has a } that closes nothing. To show one, write '}'");
            else if (number is not null && !(isInTag && IsColor()) && Take("#"))
                Add(number);
            else if (Take("$t("))
                Add(ReadInclude());
            else
                plain.Append(ReadCharacter());
        }

        Add(null);
        return [.. parts];

        void Add(MessagePart? part)
        {
            if (plain.Length > 0)
                parts.Add(new TextPart(plain.ToString()));
            plain.Clear();
            if (part is not null)
                parts.Add(part);
        }
    }

    private bool IsColor() => text.AsSpan(_at) is ['#', var first, var second, var third, ..]
        && char.IsAsciiHexDigit(first) && char.IsAsciiHexDigit(second) && char.IsAsciiHexDigit(third);

    // In ICU any apostrophe before a brace starts a quote, which swallows the argument of the French "l'{item}". Here it does not.
    private char ReadCharacter()
    {
        if (text.AsSpan(_at) is ['\'', '{' or '}' or '#' or '$', '\'', ..])
        {
            _at += 3;
            return text[_at - 2];
        }

        return Take("''") ? '\'' : text[_at++];
    }

    private IncludePart ReadInclude()
    {
        string key = ReadUntil(",){");
        return key.Length > 0 && Take(")") ? new(key) : throw new FormatException("has a $t( that is not of the form $t(key)");
    }

    private MessagePart ReadArgument(ArgumentPart? number, int depth)
    {
        bool isDoubled = Take("{");
        if (isDoubled)
            Take("-");
        string name = ReadUntil("{},:");
        if (_at == text.Length)
            throw new FormatException("has a { that is never closed. To show one, write '{'");
        if (name.Length == 0 || !name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '.' or '-'))
            throw new FormatException($"has the argument {{{name}}}, whose name is not one word. To show a brace, write '{{'");

        MessagePart part = Take(":") ? new ArgumentPart(name, NumberFormats.Check(ReadUntil("{}")))
            : Take(",") ? ReadTyped(name, number, depth)
            : new ArgumentPart(name, null);
        return Take(isDoubled ? "}}" : "}") ? part : throw new FormatException($"does not close its argument {{{name}}}");
    }

    private MessagePart ReadTyped(string name, ArgumentPart? number, int depth)
    {
        string type = ReadUntil("{},");
        bool hasMore = Take(",");
        return type switch
        {
            "number" => new ArgumentPart(name, hasMore ? NumberFormats.Check(ReadUntil("{}")) : NumberFormats.Grouped),
            "plural" => ReadChoice(ChoiceKind.Plural, name, number, depth),
            "selectordinal" => ReadChoice(ChoiceKind.Ordinal, name, number, depth),
            "select" => ReadChoice(ChoiceKind.Select, name, number, depth),
            _ => throw new FormatException($"gives {{{name}}} the type \"{type}\". Use number, plural, selectordinal or select"),
        };
    }

    private ChoicePart ReadChoice(ChoiceKind kind, string name, ArgumentPart? number, int depth)
    {
        if (depth == MaxDepth)
            throw new FormatException($"has choices more than {MaxDepth} deep");

        int offset = 0;
        SkipSpaces();
        if (kind != ChoiceKind.Select && Take("offset:"))
        {
            SkipSpaces();
            if (!int.TryParse(ReadUntil("{}= \t\n"), NumberStyles.None, CultureInfo.InvariantCulture, out offset))
                throw new FormatException($"has an offset for {{{name}}} that is not a whole number");
        }

        List<Branch> branches = [];
        number = kind == ChoiceKind.Select ? number : new(name, NumberFormats.Grouped, offset);
        for (SkipSpaces(); _at < text.Length && text[_at] != '}'; SkipSpaces())
        {
            string word = ReadUntil("{}");
            if (word.Length == 0 || word.Any(char.IsWhiteSpace) || !Take("{"))
                throw new FormatException($"has \"{word}\" among the choices of {{{name}}}. Each is one word and then its text in braces");
            if (branches.Exists(branch => branch.Word == word))
                throw new FormatException($"has the choice \"{word}\" twice for {{{name}}}");
            if (branches.Count == MaxBranches)
                throw new FormatException($"has more than {MaxBranches} choices for {{{name}}}");

            branches.Add(new(word, kind == ChoiceKind.Select ? null : ReadExact(word), ReadParts(number, depth + 1)));
            if (!Take("}"))
                throw new FormatException($"does not close the choice \"{word}\" of {{{name}}}");
        }

        return branches.Exists(branch => branch.Word == "other")
            ? new(kind, name, [.. branches], offset)
            : throw new FormatException($"has no choice \"other\" for {{{name}}}, which is needed for all that the rest leave out");
    }

    private static double? ReadExact(string word)
    {
        if (PluralRules.FormNames.Contains(word))
            return null;
        return word[0] == '=' && double.TryParse(word.AsSpan(1), NumberStyles.Float, CultureInfo.InvariantCulture, out double exact)
            ? exact
            : throw new FormatException($"has the plural form \"{word}\". Use zero, one, two, few, many, other or a number such as =0");
    }

    private string ReadUntil(string ends)
    {
        int start = _at;
        int length = text.AsSpan(start).IndexOfAny(ends);
        _at = length < 0 ? text.Length : start + length;
        return text[start.._at].Trim();
    }

    private void SkipSpaces()
    {
        while (_at < text.Length && char.IsWhiteSpace(text[_at]))
            _at++;
    }

    private bool Take(string wanted)
    {
        if (_at == text.Length || text[_at] != wanted[0] || !text.AsSpan(_at).StartsWith(wanted))
            return false;

        _at += wanted.Length;
        return true;
    }
}
