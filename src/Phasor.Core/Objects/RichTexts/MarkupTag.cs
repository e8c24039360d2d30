using System.Globalization;

namespace Phasor;

/// <summary>One tag in its markup: <c>[name]</c>, <c>[name=value]</c> or <c>[name=value key=value]</c>. Values may be in quotes.</summary>
internal readonly ref struct MarkupTag
{
    private const int LongestQuoted = 60;

    private readonly ReadOnlySpan<char> _source;

    /// <param name="source">All of the markup.</param>
    /// <param name="start">Where its opening bracket is.</param>
    /// <exception cref="FormatException">It is not closed.</exception>
    public MarkupTag(ReadOnlySpan<char> source, int start)
    {
        _source = source;
        Start = start;
        End = start + 1;
        while (End < source.Length && source[End] != ']' && (source[End] != '[' || IsEscape(source[End..])))
            End += source[End] == '[' ? "[lb]".Length : 1;
        if (End == source.Length || source[End] != ']')
            throw Error("has no closing bracket. For a bracket as text, write [lb]");

        var inside = source[(start + 1)..End++].Trim();
        int nameLength = inside.IndexOfAny('=', ' ');
        Name = nameLength < 0 ? inside : inside[..nameLength];
        Rest = inside[Name.Length..].TrimStart();
    }

    public int Start { get; }

    public int End { get; }

    public ReadOnlySpan<char> Name { get; }

    /// <summary>All that follows its name.</summary>
    public ReadOnlySpan<char> Rest { get; }

    /// <summary>All that follows its equals sign, for a tag that takes one value, which may have spaces.</summary>
    public ReadOnlySpan<char> Value => Rest is ['=', ..] ? Unquote(Rest[1..].TrimStart()) : throw Error($"needs a value, as in [{Name}=…]");

    public MarkupAttributes Attributes => new(Rest);

    public static ReadOnlySpan<char> Unquote(ReadOnlySpan<char> value) => value is ['"', .. var inner, '"'] ? inner : value;

    public FormatException Error(string problem)
    {
        var before = _source[..Start];
        var tag = _source[Start..End];
        string quoted = tag.Length > LongestQuoted ? $"{tag[..LongestQuoted]}…" : tag.ToString();
        return new($"The tag {quoted} at line {before.Count('\n') + 1}, column {Start - before.LastIndexOf('\n')} {problem}.");
    }

    public float Number(ReadOnlySpan<char> value, float least, float most)
    {
        if (!float.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out float number) || float.IsNaN(number))
            throw Error($"needs a number where it has \"{value}\"");
        return number >= least && number <= most
            ? number
            : throw Error(FormattableString.Invariant($"needs a number from {least} to {most}"));
    }

    private static bool IsEscape(ReadOnlySpan<char> text) => text is ['[', 'l' or 'r', 'b', ']', ..];
}

/// <summary>Goes through the <c>key=value</c> pairs of a tag. The value right after its name has an empty key.</summary>
internal ref struct MarkupAttributes(ReadOnlySpan<char> rest)
{
    private ReadOnlySpan<char> _rest = rest;

    public ReadOnlySpan<char> Key { get; private set; }

    public ReadOnlySpan<char> Value { get; private set; }

    public bool MoveNext()
    {
        _rest = _rest.TrimStart();
        if (_rest.IsEmpty)
            return false;

        int keyLength = _rest.IndexOfAny('=', ' ');
        Key = keyLength < 0 ? _rest : _rest[..keyLength];
        _rest = _rest[Key.Length..].TrimStart();
        Value = default;
        if (_rest is not ['=', ..])
            return true;

        _rest = _rest[1..].TrimStart();
        int length = _rest is ['"', .. var quoted] && quoted.Contains('"') ? quoted.IndexOf('"') + 2 : _rest.IndexOf(' ');
        var value = length < 0 ? _rest : _rest[..length];
        Value = MarkupTag.Unquote(value);
        _rest = _rest[value.Length..];
        return true;
    }

    public readonly bool Is(string key) => Key.Equals(key, StringComparison.OrdinalIgnoreCase);
}
