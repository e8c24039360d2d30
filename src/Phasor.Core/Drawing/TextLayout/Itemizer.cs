using System.Text;

namespace Phasor.Rendering;

/// <summary>Cuts paragraphs into runs of one font, script and direction, and has each shaped. A game's texts share its memory.</summary>
internal sealed class Itemizer
{
    private readonly BidiResolver _bidi = new();
    private readonly RunShaper _shaper = new();
    private readonly ScratchList<byte> _levels = new();
    private readonly ScratchList<uint> _scripts = new();
    private readonly ScratchList<bool> _graphemeStarts = new();

    /// <summary>Adds the clusters of a text's paragraphs, from the one that begins at an index.</summary>
    public void Shape(ShapedText shaped, int start)
    {
        var text = shaped.Text;
        int span = 0;
        while (start < text.Length)
        {
            int end = start;
            while (end < text.Length && !EndsLine(text[end]))
                end++;

            span = SpanAt(shaped, start, span);
            byte level = ResolveLevels(text[start..end], shaped.Direction, shaped.ChainOf(span).Language);
            if (end > start)
                span = ShapeParagraph(shaped, start, end, span, level);
            if (end == text.Length)
                return;

            shaped.HasLineEnds = true;
            span = SpanAt(shaped, end, span);
            start = end + (text[end..] is ['\r', '\n', ..] ? 2 : 1);
            AddBlank(shaped, new() { Start = end, End = start, Span = span, Level = level, ParagraphLevel = level }, ClusterKind.LineEnd);
        }
    }

    private static bool EndsLine(char character) => character is (>= '\n' and <= '\r') or '\u0085' or '\u2028' or '\u2029';

    private static int SpanAt(ShapedText shaped, int index, int span)
    {
        while (shaped.Spans[span].End <= index)
            span++;
        return span;
    }

    private static void AddBlank(ShapedText shaped, in TextRun run, ClusterKind kind)
    {
        var typeface = shaped.ChainOf(run.Span).Primary;
        shaped.Clusters.Add(new()
        {
            Typeface = typeface,
            Start = run.Start,
            End = run.End,
            FirstGlyph = shaped.Glyphs.Count,
            Span = run.Span,
            Advance = kind == ClusterKind.Tab ? typeface.Find(' ')?.Advance ?? typeface.UnitsPerEm / 4 : 0,
            Kind = kind,
            Level = run.Level,
            ParagraphLevel = run.ParagraphLevel,
        });
    }

    private static ClusterKind KindOf(char first, in LayoutSpan span) =>
        span.Image is not null ? ClusterKind.Image
        : first == '\t' ? ClusterKind.Tab
        : char.IsControl(first) ? ClusterKind.Hidden
        : ClusterKind.Letter;

    private static Typeface ChooseTypeface(ShapedText shaped, FontChain chain, int start, int end, Typeface? before)
    {
        // A joiner or a direction mark has no look of its own, and must not cut a run in two.
        var grapheme = shaped.Text[start..end];
        Rune.DecodeFromUtf16(grapheme, out var first, out int length);
        if (before is not null && length == grapheme.Length && UnicodeProperties.IsDefaultIgnorable(first.Value))
            return before;
        if (chain.Find(grapheme) is { } typeface)
            return typeface;

        shaped.Missing.Add(start);
        return chain.FindStandIn(grapheme);
    }

    private byte ResolveLevels(ReadOnlySpan<char> paragraph, TextDirection direction, string? language)
    {
        var levels = _levels.Resize(paragraph.Length);
        if (direction != TextDirection.Auto)
            return _bidi.Resolve(paragraph, (byte)(direction == TextDirection.RightToLeft ? 1 : 0), levels);

        // An Arabic sentence may well begin with a player's Latin name.
        byte level = _bidi.Resolve(paragraph, null, levels);
        bool isMisled = level == 0 && levels.Contains((byte)1) && WritingSystems.IsRightToLeft(language);
        return isMisled ? _bidi.Resolve(paragraph, 1, levels) : level;
    }

    /// <summary>Returns the span that it ends in.</summary>
    private int ShapeParagraph(ShapedText shaped, int start, int end, int span, byte paragraphLevel)
    {
        var paragraph = shaped.Text[start..end];
        var levels = _levels.Span;
        var scripts = _scripts.Resize(paragraph.Length);
        var starts = _graphemeStarts.Resize(paragraph.Length);
        ScriptRuns.Resolve(paragraph, scripts);
        Graphemes.Find(paragraph, starts);
        MarkImages(shaped, start, span, starts);

        TextRun run = default;
        var chain = shaped.ChainOf(span);
        int spanEnd = shaped.Spans[span].End;
        bool isImage = shaped.Spans[span].Image is not null;
        for (int at = 0, next; at < paragraph.Length; at = next)
        {
            next = at + 1;
            while (next < paragraph.Length && !starts[next])
                next++;

            bool continues = run.Typeface is not null;
            if (start + at >= spanEnd)
            {
                span = SpanAt(shaped, start + at, span);
                spanEnd = shaped.Spans[span].End;
                isImage = shaped.Spans[span].Image is not null;
                continues &= shaped.ChainOf(span).Choice == chain.Choice;
                chain = shaped.ChainOf(span);
            }

            bool isPlain = next == at + 1 && chain.IsPlain(paragraph[at]);
            var kind = isPlain && !isImage ? ClusterKind.Letter : KindOf(paragraph[at], shaped.Spans[span]);
            var typeface = kind != ClusterKind.Letter ? null
                : isPlain ? chain.Primary
                : ChooseTypeface(shaped, chain, start + at, start + next, continues ? run.Typeface : null);
            if (continues && typeface == run.Typeface && levels[at] == run.Level && scripts[at] == run.Script)
            {
                run.End = start + next;
                continue;
            }

            _shaper.Shape(shaped, run, start, starts);
            run = new()
            {
                Typeface = typeface,
                Start = start + at,
                End = start + next,
                Span = span,
                Script = scripts[at],
                Level = levels[at],
                ParagraphLevel = paragraphLevel,
            };
            if (typeface is null)
                AddBlank(shaped, run, kind);
        }

        _shaper.Shape(shaped, run, start, starts);
        return span;
    }

    /// <summary>A picture is a grapheme by itself, whatever mark follows it.</summary>
    private static void MarkImages(ShapedText shaped, int start, int span, Span<bool> starts)
    {
        foreach (ref readonly var next in shaped.Spans[span..])
        {
            if (next.End - start > starts.Length)
                return;
            if (next.Image is null)
                continue;

            starts[next.End - start - 1] = true;
            if (next.End - start < starts.Length)
                starts[next.End - start] = true;
        }
    }
}
