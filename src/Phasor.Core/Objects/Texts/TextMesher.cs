using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>How a laid-out text in outline fonts is coloured.</summary>
/// <param name="Font">The font whose baseline all the glyphs stand on.</param>
/// <param name="FontSize">In pixels.</param>
/// <param name="Color">That of the letters.</param>
/// <param name="Inset">The room between the text's edge and its lines.</param>
internal readonly record struct TextPaint(Font Font, float FontSize, Color Color, Vector2 Inset)
{
    public Color StrokeColor { get; init; }

    public float StrokeThickness { get; init; }

    public TextShadow? Shadow { get; init; }

    public Color Background { get; init; }

    public int? VisibleCharacters { get; init; }
}

/// <summary>Turns a text layout into quads of the glyph atlas, painted for the zoom that they are seen at, and keeps them.</summary>
internal sealed class TextMesher
{
    // In pixels of the screen. Above the first a glyph is stretched, and below the second it is painted for each quarter of a pixel.
    private const float LargestGlyph = 600, LargestShiftedGlyph = 40;

    // In pixels too. Glyphs above the first are costly, so only those in view are painted, and during a glide never above the second.
    private const float LargestCheapGlyph = 96, LargestGlidingGlyph = 256;

    // A shadow with a wider blur than this has no detail to lose, so it is painted smaller and stretched.
    private const float WidestPaintedBlur = 6;

    // What a mesh's Built says. One that lacks the glyphs out of view is built again for each draw.
    private const int PartlyBuilt = 1, WhollyBuilt = 2;

    private readonly ZoomedMeshes _meshes = new();
    private ZoomTracker _zooms;
    private int _atlasGeneration;

    /// <summary>Drops the quads. Call it whenever the layout or the paint changes.</summary>
    public void Invalidate() => _meshes.Clear();

    /// <summary>The mesh to draw, or null if there is nothing to draw.</summary>
    /// <param name="context">What it will be drawn with.</param>
    /// <param name="layout">The glyphs.</param>
    /// <param name="paint">Their look.</param>
    /// <param name="toDevice">From the text's top-left corner to device pixels. It is moved onto a whole pixel where that helps.</param>
    public QuadMesh? Prepare(DrawContext context, TextLayout layout, in TextPaint paint, ref Matrix3x2 toDevice)
    {
        var scale = QuadTransform.ScaleOf(toDevice);
        if (scale is not { X: > 0, Y: > 0 })
            return null;

        var atlas = context.Device.Glyphs;
        float seenAt = MathF.Max(scale.X, scale.Y);
        float zoom = ChooseZoom(paint, seenAt, _zooms.Note(seenAt, atlas.Frame), context.ScreenScale);
        if (context.IsDiscarded)
            return null;

        if (_atlasGeneration != atlas.Generation)
            Invalidate();
        _atlasGeneration = atlas.Generation;

        var mesh = _meshes.For(new(zoom));
        if (mesh.Built != WhollyBuilt)
        {
            new Builder(context, new(toDevice), layout, paint, mesh, zoom).Build();
            atlas.NoteBuilt(_meshes);
        }

        atlas.NoteShown(mesh);

        // Where a texel is a pixel, the glyphs are put on whole ones, and the filter blurs nothing.
        if (context.RoundsPixels || MathF.Abs(zoom - seenAt) < 1e-3f)
            toDevice = PixelSnap.Origin(toDevice);
        if (MathF.Abs(zoom - scale.X) + MathF.Abs(zoom - scale.Y) > 1e-3f)
            toDevice = context.BreakTexelTies(toDevice, context.Device.DefaultFilter);
        return mesh;
    }

    /// <summary>The very zoom if it is at rest or likely to be, and otherwise the next step above, so that a glide paints less.</summary>
    private static float ChooseZoom(in TextPaint paint, float zoom, float? held, float screenScale)
    {
        float eighths = MathF.Round(zoom * 8) / 8;
        float widest = paint.FontSize + paint.StrokeThickness / 2;
        bool isCheap = zoom * widest <= LargestCheapGlyph;
        if (eighths > 0 && MathF.Abs(zoom - eighths) < 1e-3f && (isCheap || held is not null))
            held = eighths;
        else if (MathF.Abs(zoom - screenScale) < 1e-3f)
            held = screenScale;
        if (held is { } exact)
            return MathF.Min(exact, LargestGlyph / widest);

        return isCheap
            ? ZoomedMeshes.Step(zoom * 1.09f)
            : MathF.Min(PortableMath.Exp2(MathF.Ceiling(2 * PortableMath.Log2(zoom)) / 2), LargestGlidingGlyph / widest);
    }

    private readonly struct Builder(
        DrawContext context, QuadTransform toDevice, TextLayout layout, TextPaint paint, QuadMesh mesh, float zoom)
    {
        public void Build()
        {
            mesh.Clear();
            mesh.Built = WhollyBuilt;
            var size = layout.Size + 2 * paint.Inset;
            if (paint.Background.A > 0)
                mesh.Add(context.Device.White.BaseFrame, new(default, Vector2.Round(size * zoom) / zoom), paint.Background);
            if (paint.Shadow is { } shadow)
                AddLayer(shadow, paint.StrokeThickness);
            mesh.StrokeStart = mesh.Quads.Length;

            // With a stroke, each layer is opaque, and is faded as a whole when it is drawn.
            bool hasStroke = paint.StrokeThickness > 0;
            if (hasStroke)
                AddLayer(new(0, 0, paint.StrokeColor with { A = 255 }), paint.StrokeThickness);
            mesh.FillStart = mesh.Quads.Length;
            AddLayer(new(0, 0, hasStroke ? paint.Color with { A = 255 } : paint.Color), stroke: 0);
        }

        private void AddLayer(TextShadow layer, float stroke)
        {
            float fontSize = paint.FontSize;
            bool isCostly = zoom * (fontSize + paint.StrokeThickness / 2) > LargestCheapGlyph;
            bool isStretched = layer.Blur * zoom > WidestPaintedBlur;
            float paintedAt = isStretched ? WidestPaintedBlur / layer.Blur : zoom;
            float margin = stroke / 2 + 2 * layer.Blur + 2 / zoom;

            // Sizes that differ by too little to see share their pictures.
            float size = MathF.Round(fontSize * paintedAt * 8) / 8;
            float blur = MathF.Round(layer.Blur * paintedAt * 2) / 2;
            float shifts = fontSize * zoom < LargestShiftedGlyph && context.Device.Antialias ? 4 : 1;
            stroke = MathF.Round(stroke * paintedAt * 4) / 4;
            var baseline = paint.Inset + new Vector2(0, (layout.LineHeight + (paint.Font.Ascent - paint.Font.Descent) * fontSize) / 2);
            var offset = Vector2.Round(new Vector2(layer.OffsetX, layer.OffsetY) * zoom);

            foreach (var run in layout.Runs)
            {
                var font = (Font)run.Font;
                foreach (ref readonly var placed in layout.Glyphs[run.Glyphs])
                {
                    if (placed.IsSpace || placed.Index >= paint.VisibleCharacters)
                        continue;

                    var pen = (placed.Position + baseline) * zoom + offset;
                    pen = new(MathF.Round(pen.X * shifts) / shifts, MathF.Floor(pen.Y + 0.5f));
                    if (isCostly && !IsInView(font, placed.Id, pen / zoom, margin))
                    {
                        mesh.Built = PartlyBuilt;
                        continue;
                    }

                    float shift = isStretched ? 0 : pen.X - MathF.Floor(pen.X);
                    var glyph = context.Device.Glyphs.Get(new(font, placed.Id, size, shift, stroke, blur));
                    AddGlyph(glyph, pen * (paintedAt / zoom) - new Vector2(shift, 0), paintedAt, layer.Color);
                }
            }
        }

        private bool IsInView(Font font, int glyph, Vector2 pen, float margin)
        {
            var ink = context.Device.Glyphs.BoundsOf(font, glyph);
            var area = new Rectangle(pen + ink.TopLeft * paint.FontSize, ink.Size * paint.FontSize).Inflate(margin, margin);
            return context.MeasuresCulled || context.IsInView(toDevice.Apply(Quad.Of(area)));
        }

        private void AddGlyph(AtlasGlyph glyph, Vector2 pen, float paintedAt, Color color)
        {
            if (glyph.Page is not { } page)
                return;

            var area = Quad.Of(glyph.Area.ToRectangle().Offset(pen)) * VectorLanes.Twice(new(1 / paintedAt));
            mesh.Add(new(page.BaseFrame, area, Quad.Of(glyph.Region.ToRectangle()), new(color)));
            mesh.GlyphTexels += glyph.Region.Width * glyph.Region.Height;
        }
    }
}
