using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Text in a TrueType or OpenType font. Its glyphs are painted for the zoom that it is seen at, so it stays sharp.</summary>
public class Text : TextObject
{
    // In pixels of the screen. Above the first a glyph is stretched, and below the second it is painted for each quarter of a pixel.
    private const float LargestGlyph = 600, LargestShiftedGlyph = 40;

    private readonly ZoomedMeshes _meshes = new();
    private Font[] _fallbacks = [];
    private int _atlasGeneration;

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
    public Color Stroke { get; set => field = Repainted(field, value); } = Color.Black;

    /// <summary>The width of an outline behind the letters. It is centred on their edge, so half of it shows. Defaults to 0.</summary>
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
        if (_atlasGeneration != atlas.Generation)
            Repaint();
        _atlasGeneration = atlas.Generation;

        float seenAt = MathF.Max(scale.X, scale.Y), zoom = ChooseZoom(seenAt);
        var mesh = _meshes.For(new(zoom));
        if (mesh.Built == 0)
            Build(mesh, zoom);

        // Where a texel is a pixel, the glyphs are put on whole ones, and the filter blurs nothing.
        mesh.Draw(context, MathF.Abs(zoom - seenAt) < 1e-3f ? Placement.Snapped(toDevice) : context.Rounded(toDevice), this);
    }

    private protected override void Repaint() => _meshes.Clear();

    /// <summary>
    /// The very zoom if it is one that things rest at, and otherwise the next step above, so that a gliding one paints less.
    /// </summary>
    private float ChooseZoom(float zoom)
    {
        float resting = MathF.Round(zoom * 8) / 8;
        bool isResting = MathF.Abs(zoom - resting) < 1e-3f && resting > 0;
        float displayScale = Scene.Game.DisplayScale, widest = FontSize + StrokeThickness / 2 + 2 * (Shadow?.Blur ?? 0);
        return MathF.Min(
            isResting
                ? resting
                : MathF.Abs(zoom - displayScale) < 1e-3f ? displayScale : ZoomedMeshes.Step(zoom * 1.09f), LargestGlyph / widest);
    }

    private void Build(QuadMesh mesh, float zoom)
    {
        if (Background.A > 0)
            mesh.Add(Scene.Textures.White.BaseFrame, new(default, Vector2.Round(Size * zoom) / zoom), Background);
        if (Shadow is { } shadow)
            AddGlyphs(mesh, zoom, new(shadow.OffsetX, shadow.OffsetY), shadow.Color, StrokeThickness, shadow.Blur);
        if (StrokeThickness > 0)
            AddGlyphs(mesh, zoom, default, Stroke, StrokeThickness, 0);
        AddGlyphs(mesh, zoom, default, Color, 0, 0);
        mesh.Built = 1;
    }

    private void AddGlyphs(QuadMesh mesh, float zoom, Vector2 offset, Color color, float stroke, float blur)
    {
        // Sizes that differ by too little to see share their pictures.
        float size = MathF.Round(FontSize * zoom * 8) / 8, shifts = size < LargestShiftedGlyph && Scene.Game.Config.Antialias ? 4 : 1;
        (stroke, blur) = (MathF.Round(stroke * zoom * 4) / 4, MathF.Round(blur * zoom * 2) / 2);
        var baseline = Inset + new Vector2(0, (LineHeight + (Font.Ascent - Font.Descent) * FontSize) / 2);

        foreach (ref readonly var placed in Layout.Glyphs)
        {
            if (!Shows(placed))
                continue;

            var pen = (placed.Position + baseline) * zoom + Vector2.Round(offset * zoom);
            pen = new(MathF.Round(pen.X * shifts) / shifts, MathF.Floor(pen.Y + 0.5f));
            float shift = pen.X - MathF.Floor(pen.X);
            var glyph = Scene.Game.Scratch.Glyphs.Get(new((Font)placed.Glyph.Font!, placed.Glyph.Id, size, shift, stroke, blur));
            if (glyph.Page is not { } page)
                continue;

            var area = Quad.Of(glyph.Area.ToRectangle().Offset(pen - new Vector2(shift, 0))) * Lanes.Twice(new(1 / zoom));
            mesh.Add(new(page.BaseFrame, area, Quad.Of(glyph.Region.ToRectangle()), new(color)));
        }
    }
}
