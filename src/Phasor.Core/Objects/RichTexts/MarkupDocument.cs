using System.Numerics;

namespace Phasor;

/// <summary>What the tags around some characters say. Whatever is null comes from the text.</summary>
internal record struct MarkupStyle()
{
    public Font? Font;
    public float? Size;

    /// <summary>Multiplies the size, whether that is its own or the text's.</summary>
    public float SizeFactor = 1;
    public int? Weight;
    public bool? Italic;
    public string? Features;
    public string? Variations;
    public string? Language;
    public Color? Color;
    public Color? StrokeColor;
    public float? StrokeThickness;
    public Color Highlight;
    public bool? Underline;
    public bool? Strikethrough;
    public Frame? Image;
    public Vector2 ImageSize;

    /// <summary>Multiplies the typewriter's speed.</summary>
    public float Speed = 1;

    // Places in the document's lists, or -1. The effect is the innermost.
    public int Link = -1;
    public int Effect = -1;
}

/// <summary>The characters up to an index, from the end of the span before.</summary>
internal readonly record struct MarkupSpan(int End, MarkupStyle Style);

/// <summary>One pair of effect tags, and the place of the pair around it or -1.</summary>
internal record struct EffectUse(TextEffect Effect, int Outer, int Start, int End, Range Parameters);

/// <summary>How many milliseconds the typewriter waits before a character.</summary>
internal readonly record struct MarkupPause(int Index, float Duration);

/// <summary>Markup as it was read: the characters that are shown, and what the tags say of them.</summary>
internal sealed class MarkupDocument
{
    /// <summary>What a picture stands as among the characters.</summary>
    public const char ImageCharacter = '\uFFFC';

    public MarkupDocument() => Clear();

    public ScratchList<char> Source { get; } = new(capacity: 0);

    public ScratchList<char> Text { get; } = new(capacity: 0);

    /// <summary>The first has no tags, and may be empty.</summary>
    public ScratchList<MarkupSpan> Spans { get; } = new(capacity: 2);

    public ScratchList<string> Links { get; } = new(capacity: 0);

    public ScratchList<EffectUse> Effects { get; } = new(capacity: 0);

    public ScratchList<EffectParameter> Parameters { get; } = new(capacity: 0);

    public ScratchList<MarkupPause> Pauses { get; } = new(capacity: 0);

    public void Clear()
    {
        Spans.Span.Clear();
        Effects.Span.Clear();
        Source.Count = 0;
        Text.Count = 0;
        Spans.Count = 0;
        Links.Count = 0;
        Effects.Count = 0;
        Parameters.Count = 0;
        Pauses.Count = 0;
        Spans.Add(new(0, new()));
    }

    public void Append(ReadOnlySpan<char> characters, in MarkupStyle style)
    {
        if (characters.IsEmpty)
            return;

        int start = Text.Count;
        characters.CopyTo(Text.Resize(start + characters.Length)[start..]);
        if (style.Image is null && Spans[Spans.Count - 1].Style == style)
            Spans.Count--;
        Spans.Add(new(Text.Count, style));
    }

    /// <summary>The style of a character.</summary>
    public MarkupStyle StyleAt(int index)
    {
        int low = 0;
        int high = Spans.Count - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (Spans[middle].End <= index)
                low = middle + 1;
            else
                high = middle;
        }

        return Spans[low].Style;
    }
}
