namespace Phasor;

/// <summary>One text of one language, parsed, with the place that it came from.</summary>
internal sealed record Message(string Key, string Path, int Line, MessagePart[] Parts)
{
    /// <summary>Whether it is one form of a plural, such as <c>coins_few</c>, which another language need not have.</summary>
    public bool IsPluralForm { get; init; }

    /// <summary>Whether it is a PO file's <c>msgid</c>.</summary>
    public bool IsSource { get; init; }

    /// <summary>The start of a sentence about it.</summary>
    public string Place => Path.Length > 0 ? $"On line {Line} of \"{Path}\", \"{Key}\"" : $"\"{Key}\"";
}

internal abstract class MessagePart
{
    /// <summary>Some parts, and those of all their branches.</summary>
    public static IEnumerable<MessagePart> Flatten(IEnumerable<MessagePart> parts) => parts.SelectMany(
        part => part is ChoicePart choice ? Flatten(choice.Branches.SelectMany(branch => branch.Parts)).Prepend(part) : [part]);

    /// <summary>The arguments that some parts show, and perhaps those that they only choose by.</summary>
    public static IEnumerable<string> NamesIn(MessagePart[] parts, bool withChoices) => Flatten(parts)
        .Select(part => part is ArgumentPart shown ? shown.Name : withChoices ? (part as ChoicePart)?.Name : null).OfType<string>();
}

internal sealed class TextPart(string text) : MessagePart
{
    public string Text => text;
}

/// <summary>i18next's <c>$t(key)</c>: another text, with the same arguments.</summary>
internal sealed class IncludePart(string key) : MessagePart
{
    public string Key => key;
}

internal sealed class ArgumentPart(string name, string? format, int offset = 0) : MessagePart
{
    public string Name => name;

    /// <summary>A .NET number format, or null for the value as it is.</summary>
    public string? Format => format;

    /// <summary>What its plural takes from it, if it is a <c>#</c>.</summary>
    public int Offset => offset;
}

internal enum ChoiceKind
{
    Select,
    Plural,
    Ordinal,

    /// <summary>A plural whose forms are a table's own entries. Its number is <c>count</c>, or else the first that is given.</summary>
    TablePlural,
}

/// <summary>One alternative of a choice: for a word such as <c>few</c> or <c>female</c>, or for one exact number.</summary>
internal sealed record Branch(string Word, double? Exact, MessagePart[] Parts);

internal sealed class ChoicePart(ChoiceKind kind, string name, Branch[] branches, int offset = 0) : MessagePart
{
    /// <summary>The name of the number that a table's own plurals go by.</summary>
    public const string Count = "count";

    public ChoiceKind Kind => kind;

    public string Name => name;

    public Branch[] Branches => branches;

    public int Offset => offset;

    /// <summary>A PO file's rule, which gives the index of a branch.</summary>
    public GettextPlurals? Gettext { get; init; }

    /// <summary>What is shown when no number is given, where a table has <c>key</c> beside <c>key_other</c>.</summary>
    public MessagePart[]? Uncounted { get; init; }

    /// <summary>The branch for all else.</summary>
    public Branch Other { get; } = Array.Find(branches, branch => branch.Word == "other") ?? branches[^1];

    /// <summary>Where the number is shown. Its format decides the form: it is "1 star", but "1.0 stars".</summary>
    public ArgumentPart[] Shown { get; } =
        kind == ChoiceKind.Select ? [] : [.. Flatten(branches.SelectMany(branch => branch.Parts)).OfType<ArgumentPart>()];

    public Branch? Find(ReadOnlySpan<char> word)
    {
        foreach (var branch in branches)
        {
            if (word.Equals(branch.Word, StringComparison.OrdinalIgnoreCase))
                return branch;
        }

        return null;
    }
}
