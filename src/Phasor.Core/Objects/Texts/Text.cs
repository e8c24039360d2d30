using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Text in a TrueType or OpenType font. Its glyphs are painted for the zoom that it is seen at, so it stays sharp.</summary>
public class Text : TextObject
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
    private Font[] _fallbacks = [];
    private ZoomWatch _zooms;
    private int _atlasGeneration;
    private float? _seenThrough;

    /// <summary>Makes a text whose top-left corner is at a point. <c>Add.Text</c> also adds it to the scene.</summary>
    /// <exception cref="AssetException">The style names a font that is not loaded.</exception>
    public Text(Scene scene, float x, float y, string text, TextStyle? style = null) : base(scene, x, y, text) => style?.ApplyTo(this);

    /// <summary>Its font. Defaults to <see cref="Font.Default"/>.</summary>
    public Font Font { get; set => field = Relaid(field, value ?? throw new ArgumentNullException(nameof(value))); } = Font.Default;

    /// <summary>
    /// The fonts to try, in order, for a character that its font lacks. After them comes the default font, and then a box.
    /// </summary>
    public IReadOnlyList<Font> FallbackFonts { get => _fallbacks; set => _fallbacks = Relaid(_fallbacks, [.. value]); }

    /// <summary>The colour of the letters. Defaults to white.</summary>
    public Color Color { get; set => field = Repainted(field, value); } = Color.White;

    /// <summary>The colour of the outline. Defaults to black.</summary>
    public Color StrokeColor { get; set => field = Repainted(field, value); } = Color.Black;

    /// <summary>The width of an outline round the letters. It is centred on their edge, and the outer half shows. Defaults to 0.</summary>
    public float StrokeThickness { get; set => field = Relaid(field, Guard.NotNegative(value)); }

    /// <summary>A copy behind it, or null.</summary>
    public TextShadow? Shadow
    {
        get;
        set
        {
            Guard.Finite(new Vector2(value?.OffsetX ?? 0, value?.OffsetY ?? 0) + new Vector2(Guard.NotNegative(value?.Blur ?? 0, "Blur")));
            field = Repainted(field, value);
        }
    }

    /// <summary>The colour of the rectangle behind it. Defaults to clear.</summary>
    public Color Background { get; set => field = Repainted(field, value); }

    /// <summary>The room at its left and right, and at its top and bottom. Defaults to 0.</summary>
    public Vector2 Padding { get; set => field = Relaid(field, new(Guard.NotNegative(value.X), Guard.NotNegative(value.Y))); }

    /// <inheritdoc/>
    public sealed override float LineHeight => MathF.Round((Font.Ascent + Font.Descent + Font.LineGap) * FontSize);

    internal override bool NeedsSteps => GetType() != typeof(Text);

    private protected override Vector2 Inset => Padding + new Vector2(StrokeThickness / 2);

    internal override Glyph FindGlyph(int character, bool isSpace)
    {
        for (int i = -1; i <= _fallbacks.Length; i++)
        {
            var font = i < 0 ? Font : i < _fallbacks.Length ? _fallbacks[i] : Font.Default;
            if (font.GlyphOf(character) is not 0 and var id)
                return new(font, id, font.AdvanceOf(id) * FontSize);
        }

        // Many fonts leave their own missing glyph blank.
        return isSpace ? FindGlyph(' ', isSpace) : new(Font.Default, 0, Font.Default.AdvanceOf(0) * FontSize);
    }

    internal override float KerningOf(Glyph first, Glyph second) => ((Font)first.Font!).KerningOf(first.Id, second.Id) * FontSize;

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context) => Draw(context, MeshTransform(context));

    /// <summary>Draws it under a matrix from its top-left corner to device pixels.</summary>
    internal void Draw(DrawContext context, Matrix3x2 toDevice)
    {
        float reach = FontSize + (Shadow is { } shadow ? MathF.Abs(shadow.OffsetX) + MathF.Abs(shadow.OffsetY) + 2 * shadow.Blur : 0);
        var scale = Placement.ScaleOf(toDevice);
        if (scale is not { X: > 0, Y: > 0 }
            || (FixedWidth is null && context.Cull(new Rectangle(default, Size).Inflate(reach, reach), toDevice)))
            return;

        var atlas = Scene.Game.Scratch.Glyphs;
        float? seenThrough = StrokeThickness > 0 ? SeenThrough(context) : null;
        if (_atlasGeneration != atlas.Generation || _seenThrough != seenThrough)
            Repaint();
        _atlasGeneration = atlas.Generation;
        _seenThrough = seenThrough;

        float seenAt = MathF.Max(scale.X, scale.Y);
        float zoom = ChooseZoom(seenAt, _zooms.Note(seenAt, atlas.Frame));
        var mesh = _meshes.For(new(zoom));
        if (mesh.Built != WhollyBuilt)
        {
            Build(mesh, zoom, new(context, new(toDevice)));
            atlas.NoteBuilt(_meshes);
        }

        atlas.NoteShown(mesh);

        // Where a texel is a pixel, the glyphs are put on whole ones, and the filter blurs nothing.
        mesh.Draw(context, MathF.Abs(zoom - seenAt) < 1e-3f ? Placement.Snapped(toDevice) : context.Rounded(toDevice), this);
    }

    private protected override void Repaint() => _meshes.Clear();

    /// <summary>
    /// The opacity of the letters in a few steps, or null if they are opaque. Then the stroke stays solid behind them, which shows no
    /// seam however it is stretched.
    /// </summary>
    private float? SeenThrough(DrawContext context)
    {
        var tints = CornerTints;
        int tint = Math.Min(Math.Min(tints.TopLeft.A, tints.TopRight.A), Math.Min(tints.BottomLeft.A, tints.BottomRight.A));
        float opacity = Alpha * context.Alpha * (Color.A / 255f) * (tint / 255f);
        return opacity < 1 ? MathF.Min(MathF.Round(opacity * 4) / 4, 0.9f) : null;
    }

    /// <summary>The very zoom if it is at rest or likely to be, and otherwise the next step above, so that a glide paints less.</summary>
    private float ChooseZoom(float zoom, float? held)
    {
        float eighths = MathF.Round(zoom * 8) / 8;
        float displayScale = Scene.Game.DisplayScale;
        float widest = FontSize + StrokeThickness / 2;
        bool isCheap = zoom * widest <= LargestCheapGlyph;
        if (eighths > 0 && MathF.Abs(zoom - eighths) < 1e-3f && (isCheap || held is not null))
            held = eighths;
        else if (MathF.Abs(zoom - displayScale) < 1e-3f)
            held = displayScale;
        if (held is { } exact)
            return MathF.Min(exact, LargestGlyph / widest);

        return isCheap
            ? ZoomedMeshes.Step(zoom * 1.09f)
            : MathF.Min(float.Exp2(MathF.Ceiling(2 * MathF.Log2(zoom)) / 2), LargestGlidingGlyph / widest);
    }

    private void Build(QuadMesh mesh, float zoom, in View view)
    {
        mesh.Clear();
        mesh.Built = WhollyBuilt;
        if (Background.A > 0)
            mesh.Add(Scene.Textures.White.BaseFrame, new(default, Vector2.Round(Size * zoom) / zoom), Background);
        if (Shadow is { } shadow)
            AddGlyphs(mesh, zoom, view, shadow, StrokeThickness);
        if (StrokeThickness > 0)
            AddGlyphs(mesh, zoom, view, new(0, 0, StrokeColor), StrokeThickness, _seenThrough);
        AddGlyphs(mesh, zoom, view, new(0, 0, Color), 0);
    }

    private void AddGlyphs(QuadMesh mesh, float zoom, in View view, TextShadow layer, float stroke, float? seenThrough = null)
    {
        var atlas = Scene.Game.Scratch.Glyphs;
        bool isCostly = zoom * (FontSize + StrokeThickness / 2) > LargestCheapGlyph;
        bool isStretched = layer.Blur * zoom > WidestPaintedBlur;
        float paintedAt = isStretched ? WidestPaintedBlur / layer.Blur : zoom;
        float margin = stroke / 2 + 2 * layer.Blur + 2 / zoom;

        // Sizes that differ by too little to see share their pictures.
        float size = MathF.Round(FontSize * paintedAt * 8) / 8;
        float blur = MathF.Round(layer.Blur * paintedAt * 2) / 2;
        float shifts = FontSize * zoom < LargestShiftedGlyph && Scene.Game.Config.Antialias ? 4 : 1;
        stroke = MathF.Round(stroke * paintedAt * 4) / 4;
        var baseline = Inset + new Vector2(0, (LineHeight + (Font.Ascent - Font.Descent) * FontSize) / 2);

        foreach (ref readonly var placed in Layout.Glyphs)
        {
            if (!Shows(placed))
                continue;

            var font = (Font)placed.Glyph.Font!;
            var pen = (placed.Position + baseline) * zoom + Vector2.Round(new Vector2(layer.OffsetX, layer.OffsetY) * zoom);
            pen = new(MathF.Round(pen.X * shifts) / shifts, MathF.Floor(pen.Y + 0.5f));
            if (isCostly && atlas.BoundsOf(font, placed.Glyph.Id) is var ink
                && !view.Shows(new Rectangle(pen / zoom + ink.TopLeft * FontSize, ink.Size * FontSize).Inflate(margin, margin)))
            {
                mesh.Built = PartlyBuilt;
                continue;
            }

            float shift = isStretched ? 0 : pen.X - MathF.Floor(pen.X);
            var glyph = atlas.Get(new(font, placed.Glyph.Id, size, shift, stroke, blur, seenThrough));
            if (glyph.Page is not { } page)
                continue;

            var area = Quad.Of(glyph.Area.ToRectangle().Offset(pen * (paintedAt / zoom) - new Vector2(shift, 0)));
            mesh.Add(new(page.BaseFrame, area * Lanes.Twice(new(1 / paintedAt)), Quad.Of(glyph.Region.ToRectangle()), new(layer.Color)));
            mesh.GlyphTexels += glyph.Region.Width * glyph.Region.Height;
        }
    }

    private readonly record struct View(DrawContext Context, Placement ToDevice)
    {
        public bool Shows(Rectangle area) => Context.Shows(ToDevice.Apply(Quad.Of(area)));
    }
}
