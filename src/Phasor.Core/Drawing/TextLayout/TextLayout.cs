using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>
/// Shapes a text, breaks it into lines and places its glyphs, with no game or scene. Running one again reuses its memory, and shapes
/// nothing if only sizes have changed.
/// </summary>
public sealed partial class TextLayout
{
    private const int StretchesOfParts = 8;

    private readonly LineStack _stack;
    private readonly ScratchList<TextLine> _lines = new(capacity: 1);
    private readonly ScratchList<int> _order = new(capacity: 0);
    private GlyphList? _glyphs;

    /// <summary>Makes a layout with a shaper of its own.</summary>
    /// <param name="shaper">Defaults to that of Phasor.Shaping.</param>
    public TextLayout(TextShaper? shaper = null) : this(new FontLibrary(shaper is null ? null : () => shaper))
    {
    }

    internal TextLayout(FontLibrary library)
    {
        Shaped = new(library);
        _stack = new(Shaped);
    }

    /// <summary>Every glyph, line by line and from left to right. It is valid until the next run.</summary>
    public ReadOnlySpan<PlacedGlyph> Glyphs => (_glyphs ??= new()).Of(this).Glyphs;

    /// <summary>The glyphs, cut wherever the font, the direction or the line changes.</summary>
    public ReadOnlySpan<GlyphRun> Runs => (_glyphs ??= new()).Of(this).Runs;

    /// <summary>The lines, from the top. An empty text has one.</summary>
    public ReadOnlySpan<TextLine> Lines => _lines.Span;

    /// <summary>The size of the laid-out text in pixels.</summary>
    public Vector2 Size { get; private set; }

    /// <summary>The rectangle around the text's lines, which may stick out of a fixed size.</summary>
    public Rectangle LineBounds { get; private set; }

    /// <summary>The size of the text's font in pixels, which <see cref="TextOverflow.Shrink"/> may have lowered.</summary>
    public float FontSize { get; private set; }

    /// <summary>Whether some of the text was left out, or does not fit its fixed size.</summary>
    public bool Overflows { get; private set; }

    internal ShapedText Shaped { get; }

    /// <summary>The share of their size that the fonts and pictures have been shrunk to.</summary>
    internal float Scale => _stack.Scale;

    /// <summary>Where the characters begin that had no room, or null.</summary>
    internal int? Rest => _stack.Rest is { } cluster ? Shaped.Clusters[cluster].Start : null;

    /// <summary>Lays a text out, in place of the last one.</summary>
    public TextLayout Run(ReadOnlySpan<char> text, in TextLayoutStyle style) => style.Font is not null
        ? Run(text, style, [new(text.Length, style.FontChoice, style.FontSize)], page: null)
        : throw new ArgumentException("The style has no font. Make it with new(), not with default.", nameof(style));

    /// <param name="text">The characters.</param>
    /// <param name="style">The box and the spacing.</param>
    /// <param name="spans">The fonts of all the characters. The first, which may be empty, is the text's own.</param>
    /// <param name="page">The character to begin at, if the text is shown in pages.</param>
    internal TextLayout Run(ReadOnlySpan<char> text, in TextLayoutStyle style, ReadOnlySpan<LayoutSpan> spans, int? page)
    {
        _glyphs?.Clear();
        Shaped.Update(text, spans, style.FallbackFonts, style.Direction);
        _stack.Fit(style, Shaped.ChainOf(0).Primary, page is { } start ? Shaped.ClusterAt(start) : null);
        FontSize = style.FontSize * _stack.Scale;
        Size = new(style.FixedWidth ?? _stack.Width, style.FixedHeight ?? _stack.Height);
        Overflows = _stack.Rest is not null || _stack.HasEllipsis
            || _stack.Width > Size.X + LineFitter.Slack || _stack.Height > Size.Y + LineFitter.Slack;
        PlaceLines(style);
        return this;
    }

    /// <summary>Asks for the memory that the next run will write, so that it arrives all at once and not piece by piece.</summary>
    internal void StartFetching()
    {
        // Its small parts were made with it, and so lie right after it.
        Prefetch.Start(this, StretchesOfParts);
        Shaped.StartFetching();
        _order.StartFetching();
    }

    /// <summary>A line's clusters, as places in <see cref="ShapedText.Clusters"/>, from left to right.</summary>
    internal ReadOnlySpan<int> ClustersOf(in TextLine line) => _order.Span[line.Order];

    private void PlaceLines(in TextLayoutStyle style)
    {
        _order.Count = 0;
        _lines.Count = 0;
        var placer = new LinePlacer(Shaped, _order);
        float top = (Size.Y - _stack.Height) * style.VerticalAlign;
        foreach (ref var line in _stack.Lines)
        {
            int first = _order.Count;
            float left = placer.Place(ref line, style.Align, Size.X);
            var bounds = new Rectangle(left, top, MathF.Max(0, line.Width), line.Height);
            LineBounds = _lines.Count == 0 ? bounds : LineBounds.Union(bounds);
            _lines.Add(new()
            {
                Characters = StartOf(line.First)..StartOf(line.End),
                Bounds = bounds,
                Baseline = top + line.Above,
                IsWrapped = line.IsWrapped,
                IsRightToLeft = line.IsRightToLeft,
                Ending = line.Suffix == 0 ? null : line.IsWrapped ? '-' : '…',
                Order = first.._order.Count,
            });
            top += line.Height + style.LineSpacing * _stack.Scale;
        }
    }

    private int StartOf(int cluster) => cluster < Shaped.Count ? Shaped.Clusters[cluster].Start : Shaped.Text.Length;
}
