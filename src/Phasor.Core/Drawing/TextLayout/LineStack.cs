namespace Phasor.Rendering;

/// <summary>Fits lines one below another until the text or its box ends, and deals with what overflows.</summary>
internal sealed class LineStack(ShapedText shaped)
{
    // Shrinking tries sizes that lie this many pixels apart.
    private const float ShrinkStep = 0.25f;

    private readonly ScratchList<FittedLine> _lines = new(capacity: 1);

    public Span<FittedLine> Lines => _lines.Span;

    /// <summary>The share of their size that the fonts have been shrunk to.</summary>
    public float Scale { get; private set; }

    /// <summary>That of the widest line.</summary>
    public float Width { get; private set; }

    public float Height { get; private set; }

    /// <summary>The first cluster of the lines that were left out, or null if none were.</summary>
    public int? Rest { get; private set; }

    /// <summary>Whether a line was cut short for an ellipsis.</summary>
    public bool HasEllipsis { get; private set; }

    /// <param name="style">The box and the spacing.</param>
    /// <param name="primary">The text's own typeface. No line is lower than it.</param>
    /// <param name="page">The cluster to begin at, if the text is shown in pages.</param>
    public void Fit(in TextLayoutStyle style, Typeface primary, int? page)
    {
        if (style.WrapWidth is not null)
            shaped.FindBreaks();
        Stack(style, primary, page, scale: 1);
        if (style.Overflow == TextOverflow.Shrink && !Fits(style))
            Shrink(style, primary, page);
        if (style.Overflow is TextOverflow.Ellipsis or TextOverflow.Shrink)
            AddEllipses(style);
    }

    private static float WidthLimit(in TextLayoutStyle style) => style.FixedWidth ?? style.WrapWidth ?? float.PositiveInfinity;

    private LineFitter FitterFor(in TextLayoutStyle style) =>
        new(shaped, new(style.WrapWidth ?? float.PositiveInfinity, style.LetterSpacing * Scale, Scale));

    private void Stack(in TextLayoutStyle style, Typeface primary, int? page, float scale)
    {
        shaped.DropAdded();
        _lines.Count = 0;
        Scale = scale;
        Width = 0;
        Height = 0;
        Rest = null;
        HasEllipsis = false;

        // Otherwise the lines below a fixed height are laid out, and stick out or are clipped.
        bool stopsAtHeight = page is not null || style.Overflow is TextOverflow.Ellipsis or TextOverflow.Shrink;
        float heightLimit = stopsAtHeight && style.FixedHeight is { } fixedHeight ? fixedHeight : float.PositiveInfinity;
        var fitter = FitterFor(style);
        for (int next = page ?? 0; next <= shaped.Count;)
        {
            var line = fitter.Fit(next);
            Measure(ref line, primary, style.FontSize * scale);
            float height = _lines.Count == 0 ? line.Height : Height + style.LineSpacing * scale + line.Height;
            bool isFull = _lines.Count == style.MaxLines || height > heightLimit + LineFitter.Slack;
            if (_lines.Count > 0 && (isFull || (page is not null && shaped.Text[shaped.Clusters[next - 1].Start] == '\f')))
            {
                Rest = next < shaped.Count ? next : null;
                break;
            }

            _lines.Add(line);
            Width = MathF.Max(Width, line.Width);
            Height = height;
            next = line.Next;
        }

        Height = MathF.Max(0, Height);
    }

    /// <summary>A line is as high as its tallest font or picture, so that it never runs into the next.</summary>
    private void Measure(ref FittedLine line, Typeface primary, float fontSize)
    {
        float usual = primary.Font.GetLineHeight(fontSize);
        float baseline = primary.GetBaseline(fontSize);
        float above = baseline;
        float below = usual - baseline;
        Typeface? typeface = null;
        int span = -1;
        foreach (ref readonly var cluster in shaped.Clusters.Span[line.First..line.End])
        {
            if (cluster.Typeface == typeface && cluster.Span == span)
                continue;

            typeface = cluster.Typeface;
            span = cluster.Span;
            float size = shaped.Spans[span].Size * Scale;
            float height = typeface.Font.GetLineHeight(size);
            float top = typeface.GetBaseline(size);
            if (shaped.Spans[span].Image is { } image)
            {
                top += (image.Y * Scale - height) / 2;
                height = image.Y * Scale;
            }

            above = MathF.Max(above, top);
            below = MathF.Max(below, height - top);
        }

        // It grows by whole pixels, and so not at all for a font that is nearly the same.
        line.Above = baseline + MathF.Round(above - baseline);
        line.Height = usual + MathF.Round(above - baseline) + MathF.Round(below - (usual - baseline));
    }

    private bool Fits(in TextLayoutStyle style)
    {
        foreach (ref readonly var line in Lines)
        {
            if (line.BreaksWord)
                return false;
        }

        return Rest is null && Width <= WidthLimit(style) + LineFitter.Slack && !(Height > style.FixedHeight + LineFitter.Slack);
    }

    private void Shrink(in TextLayoutStyle style, Typeface primary, int? page)
    {
        float fitting = MathF.Min(style.MinFontSize, style.FontSize);
        float tooLarge = style.FontSize;
        while (true)
        {
            float size = MathF.Round((fitting + tooLarge) / 2 / ShrinkStep) * ShrinkStep;
            if (!(size > fitting && size < tooLarge))
                break;

            Stack(style, primary, page, size / style.FontSize);
            if (Fits(style))
                fitting = size;
            else
                tooLarge = size;
        }

        Stack(style, primary, page, fitting / style.FontSize);
    }

    private void AddEllipses(in TextLayoutStyle style)
    {
        float limit = WidthLimit(style);
        var fitter = FitterFor(style);
        Width = 0;
        for (int row = 0; row < _lines.Count; row++)
        {
            ref var line = ref _lines[row];
            if (line.Width > limit + LineFitter.Slack || (row == _lines.Count - 1 && Rest is not null))
            {
                fitter.EndInEllipsis(ref line, limit);
                HasEllipsis = true;
            }

            Width = MathF.Max(Width, line.Width);
        }
    }
}
