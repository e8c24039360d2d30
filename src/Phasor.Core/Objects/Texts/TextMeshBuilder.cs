using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Turns a text layout into quads of the glyph atlas, layer by layer: background, shadow, strokes and letters.</summary>
internal ref struct TextMeshBuilder(RenderDevice device, TextLayout layout, TextPaint paint, QuadMesh mesh)
{
    private readonly float _zoom = mesh.Scale.X;
    private bool _isWhole = true;

    /// <summary>Where glyphs are wanted, from the text's top-left corner; or null for everywhere.</summary>
    public Rectangle? Window { get; init; }

    /// <summary>Whether glyphs are so large that it pays to ask for the outline of each before painting it.</summary>
    public bool IsCostly { get; init; }

    /// <summary>Whether the font size is gliding, so that strokes and blurs must also go by steps.</summary>
    public bool IsResizing { get; init; }

    /// <summary>Returns false if the window has left something out.</summary>
    public bool Build()
    {
        mesh.Clear();
        mesh.Letters = paint.EffectReach is null ? null : mesh.Letters ?? new();
        mesh.Letters?.Count = 0;
        var size = layout.Size + 2 * paint.Inset;
        if (paint.Background.A > 0)
            AddBox(new(default, size), paint.Background, new(-1, false));
        if (paint.HasHighlight)
            AddLayer(TextLayer.Highlight);
        if (paint.Shadow is not null)
            AddLayer(TextLayer.Shadow);
        mesh.StrokeStart = mesh.Quads.Length;
        if (paint.HasStroke)
            AddLayer(TextLayer.Stroke);
        mesh.FillStart = mesh.Quads.Length;
        AddLayer(TextLayer.Fill);
        if (paint.Clips)
            QuadCropper.Crop(mesh.Quads, new(default, size));
        return _isWhole;
    }

    private void AddLayer(TextLayer layer)
    {
        var lines = layout.Lines;
        int firstRow = 0;
        int lastRow = lines.Length - 1;
        float left = float.NegativeInfinity;
        float right = float.PositiveInfinity;
        if (Window?.Offset(-paint.Inset).Inflate(paint.Overhang, paint.Overhang) is { } near)
        {
            firstRow = layout.RowAt(near.Top);
            lastRow = layout.RowAt(near.Bottom);
            left = near.Left;
            right = near.Right;
            _isWhole &= firstRow == 0 && lastRow == lines.Length - 1;
        }

        var brush = new GlyphBrush(device, paint, layer, _zoom, IsResizing);
        var clusters = layout.Shaped.Clusters.Span;
        int? visible = paint.VisibleCharacters;
        bool isWindowed = Window is not null;
        for (int row = firstRow; row <= lastRow; row++)
        {
            ref readonly var line = ref lines[row];
            var order = layout.ClustersOf(line);
            for (int place = 0; place < order.Length; place++)
            {
                ref readonly var cluster = ref clusters[order[place]];
                if (visible is not null && cluster.IsHiddenBy(visible))
                    continue;
                if (isWindowed && (cluster.Right < left || cluster.Left > right))
                {
                    _isWhole = false;
                    continue;
                }

                brush.Dip(cluster);
                if (brush.HasExtras)
                    AddExtras(brush, line, order, place);
                if (cluster.Kind == ClusterKind.Letter && brush.PaintsGlyphs)
                    AddGlyphs(brush, line, cluster, order[place]);
            }
        }
    }

    private void AddGlyphs(in GlyphBrush brush, in TextLine line, in Cluster cluster, int index)
    {
        float left = cluster.Left + paint.Inset.X;
        float baseline = line.Baseline + paint.Inset.Y;
        if (brush.Style.IsCrisp)
        {
            // A pixel font's squares must lie on the art's own.
            float start = line.Bounds.X + paint.Inset.X;
            left += MathF.Floor(start + 0.5f) - start;
            baseline = MathF.Floor(baseline + 0.5f);
        }

        foreach (ref readonly var placed in layout.Shaped.GlyphsOf(cluster))
        {
            float x = (left + placed.X * cluster.Scale) * _zoom + brush.OffsetX;
            int quarters = brush.IsShifted ? (int)MathF.Round(4 * x) : 4 * (int)MathF.Round(x);
            float y = MathF.Floor((baseline - placed.Y * cluster.Scale) * _zoom + brush.OffsetY + 0.5f);
            if (IsCostly && !IsInWindow(brush, placed.Id, new Vector2(quarters / 4f, y) / _zoom))
                continue;

            int shift = brush.IsStretched ? 0 : quarters & 3;
            ref readonly var glyph = ref device.Glyphs.Get(brush.Style, brush.StyleNumber, placed.Id, shift);
            if (glyph.Page is null)
                continue;

            ref var quad = ref mesh.Append();
            quad.Frame = glyph.Page;
            quad.Position = brush.Place(glyph.Area, (quarters - shift) / 4f, y);
            quad.TexCoords = glyph.TexCoords;
            quad.Colors = glyph.HasColors ? new(Color.White with { A = brush.Colors.TopLeft.A }) : brush.Colors;
            quad.Modes = default;
            mesh.GlyphTexels += glyph.Texels;
            mesh.Letters?.Add(new(index, brush.Layer == TextLayer.Fill && !glyph.HasColors));
        }
    }

    private bool IsInWindow(in GlyphBrush brush, int glyph, Vector2 pen)
    {
        if (Window is not { } window)
            return true;

        var ink = device.Glyphs.BoundsOf(brush.Style.Typeface, glyph);
        float margin = brush.Margin + (paint.EffectReach ?? 0);
        bool isInside =
            new Rectangle(pen + ink.TopLeft * brush.FontSize, ink.Size * brush.FontSize).Inflate(margin, margin).Intersects(window);
        _isWhole &= isInside;
        return isInside;
    }

    /// <summary>Adds a cluster's picture, highlight and lines. Each has its own piece, so that effects and reveals take it along.</summary>
    private readonly void AddExtras(in GlyphBrush brush, in TextLine line, ReadOnlySpan<int> order, int place)
    {
        var shaped = layout.Shaped;
        ref readonly var cluster = ref shaped.Clusters[order[place]];
        ref readonly var ink = ref paint.Inks[cluster.Span];
        var letter = new QuadLetter(order[place], brush.Layer == TextLayer.Fill);
        if (ink.Image is { } image && cluster.Kind == ClusterKind.Image && brush.Layer == TextLayer.Fill)
            AddImage(image, line, cluster, brush, letter with { IsFill = false });

        // A piece reaches over the letter spacing to its neighbour, and never over the spaces that hang.
        bool joinsNext = place + 1 < order.Length && shaped.Clusters[order[place + 1]].Span == cluster.Span;
        float left = MathF.Max(cluster.Left, line.Bounds.Left);
        float right = MathF.Min(joinsNext ? shaped.Clusters[order[place + 1]].Left : cluster.Right, line.Bounds.Right);
        if (!(right > left))
            return;

        var piece = (line.Bounds with { X = left, Width = right - left }).Offset(paint.Inset);

        // These run straight through whatever fallbacks draw the letters.
        var primary = (OutlineTypeface)shaped.ChainOf(cluster.Span).Primary;
        if (brush.Layer == TextLayer.Highlight)
        {
            float top = line.Baseline + paint.Inset.Y - primary.GetBaseline(brush.FontSize);
            AddBox(piece with { Y = top, Height = primary.Font.GetLineHeight(brush.FontSize) }, brush.Colors.TopLeft, new(-1, false));
            return;
        }

        var face = primary.Face;
        if (ink.Underline)
            AddRule(piece with { Y = line.Baseline + paint.Inset.Y - face.UnderlineTop * brush.FontSize }, face, brush, letter);
        if (ink.Strikethrough)
            AddRule(piece with { Y = line.Baseline + paint.Inset.Y - face.StrikeoutTop * brush.FontSize }, face, brush, letter);
    }

    private readonly void AddImage(Frame image, in TextLine line, in Cluster cluster, in GlyphBrush brush, QuadLetter letter)
    {
        var size = layout.Shaped.Spans[cluster.Span].Image!.Value * layout.Scale;
        float middle = cluster.Typeface.Font.GetLineHeight(brush.FontSize) / 2 - cluster.Typeface.GetBaseline(brush.FontSize);
        var topLeft = new Vector2(cluster.Left, line.Baseline + middle - size.Y / 2) + paint.Inset;
        mesh.Add(image, new(Vector2.Round(topLeft * _zoom) / _zoom, size), Color.White with { A = brush.Colors.TopLeft.A });
        mesh.Letters?.Add(letter);
    }

    private readonly void AddRule(Rectangle piece, OpenTypeFace face, in GlyphBrush brush, QuadLetter letter)
    {
        // A blurred shadow of a thin line is too faint to be worth painting.
        if (brush.Style.Blur > 0)
            return;

        float thickness = MathF.Max(1, MathF.Round(face.LineThickness * brush.FontSize * _zoom)) / _zoom;
        var rule = piece with { Y = MathF.Round(piece.Y * _zoom) / _zoom, Height = thickness };
        float sideways = brush.Layer == TextLayer.Stroke ? brush.Stroke / 2 : 0;
        AddBox(rule.Inflate(sideways, brush.Stroke / 2).Offset(new Vector2(brush.OffsetX, brush.OffsetY) / _zoom), brush.Colors.TopLeft,
            letter);
    }

    private readonly void AddBox(Rectangle area, Color color, QuadLetter letter)
    {
        var topLeft = Vector2.Round(area.TopLeft * _zoom) / _zoom;
        mesh.Add(device.White.BaseFrame, new(topLeft, Vector2.Round(area.BottomRight * _zoom) / _zoom - topLeft), color);
        mesh.Letters?.Add(letter);
    }
}
