namespace Phasor;

/// <summary>Reads BBCode into a document: it finds the tags and sees that they are balanced.</summary>
internal sealed class MarkupParser
{
    private const int MostNesting = 64;

    // Each open tag's place, and the style from before it.
    private readonly ScratchList<(int Start, MarkupStyle Outer)> _open = new(capacity: 4);

    /// <summary>Writes characters so that markup shows them as they are.</summary>
    public static string Escape(string text) =>
        text.AsSpan().ContainsAny('[', ']') ? string.Concat(text.Select(c => c == '[' ? "[lb]" : c == ']' ? "[rb]" : $"{c}")) : text;

    public static string Unescape(string text) =>
        string.Join('[', text.Split("[lb]").Select(part => part.Replace("[rb]", "]", StringComparison.Ordinal)));

    /// <exception cref="FormatException">A tag is unknown, unbalanced or has a bad value.</exception>
    public void Parse(ReadOnlySpan<char> source, Game game, MarkupDocument into)
    {
        into.Clear();
        source.CopyTo(into.Source.Resize(source.Length));
        _open.Count = 0;
        var tags = new MarkupTags(game, into);
        MarkupStyle style = new();
        for (int at = 0; at < source.Length;)
        {
            int length = source[at..].IndexOf('[');
            into.Append(length < 0 ? source[at..] : source.Slice(at, length), style);
            if (length < 0)
                break;

            var tag = new MarkupTag(source, at + length);
            var outer = style;
            if (tag.Name is ['/', ..])
                style = Close(source, tag, style, into);
            else if (tags.Apply(tag, ref style))
                Open(tag, outer);
            at = tag.End;

            // A [page] at the end of a line of the source does not begin the next page with an empty one.
            if (tag.Name.Equals("page", StringComparison.OrdinalIgnoreCase))
                at += source[at..] is ['\r', '\n', ..] ? 2 : source[at..] is ['\n', ..] ? 1 : 0;
        }

        if (_open.Count > 0)
        {
            var unclosed = new MarkupTag(source, _open[_open.Count - 1].Start);
            throw unclosed.Error($"is never closed. End it with [/{unclosed.Name}]");
        }
    }

    private void Open(in MarkupTag tag, in MarkupStyle outer)
    {
        if (_open.Count == MostNesting)
            throw tag.Error($"lies within {MostNesting} others, which is the limit");
        _open.Add((tag.Start, outer));
    }

    private MarkupStyle Close(ReadOnlySpan<char> source, in MarkupTag tag, in MarkupStyle style, MarkupDocument into)
    {
        if (_open.Count == 0)
            throw tag.Error("closes nothing");

        var (start, outer) = _open[--_open.Count];
        var opening = new MarkupTag(source, start);
        if (!tag.Name[1..].Equals(opening.Name, StringComparison.OrdinalIgnoreCase))
            throw tag.Error($"comes while [{opening.Name}] is open. Close that first, with [/{opening.Name}]");

        if (style.Effect != outer.Effect)
            into.Effects[style.Effect].End = into.Text.Count;
        return outer;
    }
}
