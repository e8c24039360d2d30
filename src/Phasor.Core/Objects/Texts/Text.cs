using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Text in a TrueType or OpenType font. Its glyphs are painted for the zoom that it is seen at, so it stays sharp.</summary>
public class Text : TextObject
{
    private readonly TextMesher _mesher = new();
    private Font[] _fallbacks = [];

    /// <summary>Makes a text whose top-left corner is at a point. <c>Add.Text</c> also adds it to the scene.</summary>
    /// <exception cref="AssetException">The style names a font that is not loaded.</exception>
    public Text(Scene scene, float x, float y, string text, TextStyle? style = null) : base(scene, x, y, text) => style?.ApplyTo(this);

    /// <summary>The text's font. Defaults to <see cref="Font.Default"/>.</summary>
    public Font Font { get; set => field = SetLayout(field, value ?? throw new ArgumentNullException(nameof(value))); } = Font.Default;

    /// <summary>
    /// The fonts to try, in order, for a character that its font lacks. After them comes the default font, and then a box.
    /// </summary>
    public IReadOnlyList<Font> FallbackFonts { get => _fallbacks; set => _fallbacks = SetLayout(_fallbacks, [.. value]); }

    /// <summary>The colour of the letters. Defaults to white.</summary>
    public Color Color { get; set => field = SetPaint(field, value); } = Color.White;

    /// <summary>The colour of the outline. Defaults to black.</summary>
    public Color StrokeColor { get; set => field = SetPaint(field, value); } = Color.Black;

    /// <summary>The width of an outline round the letters. It is centred on their edge, and the outer half shows. Defaults to 0.</summary>
    public float StrokeThickness { get; set => field = SetLayout(field, Guard.NotNegative(value)); }

    /// <summary>A copy behind it, or null.</summary>
    public TextShadow? Shadow
    {
        get;
        set
        {
            Guard.Finite(new Vector2(value?.OffsetX ?? 0, value?.OffsetY ?? 0) + new Vector2(Guard.NotNegative(value?.Blur ?? 0, "Blur")));
            field = SetPaint(field, value);
        }
    }

    /// <summary>The colour of the rectangle behind it. Defaults to clear.</summary>
    public Color Background { get; set => field = SetPaint(field, value); }

    /// <summary>The room at its left and right, and at its top and bottom. Defaults to 0.</summary>
    public Vector2 Padding { get; set => field = SetLayout(field, new(Guard.NotNegative(value.X), Guard.NotNegative(value.Y))); }

    /// <inheritdoc/>
    public sealed override float LineHeight => Font.GetLineHeight(FontSize);

    internal override bool HasCustomUpdate => GetType() != typeof(Text);

    private protected override Vector2 Inset => Padding + new Vector2(StrokeThickness / 2);

    private protected override TextLayoutStyle LayoutStyle => base.LayoutStyle with { Font = Font, FallbackFonts = _fallbacks };

    internal override Rectangle? InkBounds => FixedWidth is null ? LocalBounds.Inflate(Overhang, Overhang) : null;

    /// <summary>How far its glyphs and its shadow may reach beyond its rectangle.</summary>
    private float Overhang =>
        FontSize + (Shadow is { } shadow ? MathF.Abs(shadow.OffsetX) + MathF.Abs(shadow.OffsetY) + 2 * shadow.Blur : 0);

    internal override void OnAssetReplaced(object live, object fresh)
    {
        if (Font == live)
            Font = (Font)fresh;
        if (_fallbacks.Contains(live))
            FallbackFonts = [.. _fallbacks.Select(font => font == live ? (Font)fresh : font)];
    }

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        var toDevice = MeshTransform(context);
        if (FixedWidth is null && context.Cull(new Rectangle(default, Size).Inflate(Overhang, Overhang), toDevice))
            return;

        var paint = new TextPaint(Font, FontSize, Color, Inset)
        {
            StrokeColor = StrokeColor,
            StrokeThickness = StrokeThickness,
            Shadow = Shadow,
            Background = Background,
            VisibleCharacters = VisibleCharacters,
        };
        if (_mesher.Prepare(context, Layout, paint, ref toDevice) is not { } mesh)
            return;

        if (StrokeThickness > 0 && !context.IsStencil)
            DrawStroked(context, mesh, toDevice);
        else
            DrawMesh(context, mesh.Quads, toDevice, CornerTints, Alpha * context.Alpha, snapsQuads: false);
    }

    private protected override void InvalidateMesh() => _mesher.Invalidate();

    /// <summary>Strokes overlap each other and the letters, so whatever is translucent is drawn opaque by itself and then faded.</summary>
    private void DrawStroked(DrawContext context, QuadMesh mesh, Matrix3x2 toDevice)
    {
        var tints = CornerTints.IsUniform ? new(Tint with { A = 255 }) : CornerTints;
        float opacity = Alpha * context.Alpha * (CornerTints.IsUniform ? Tint.A / 255f : 1);
        var compositor = context.Compositor;
        var batch = context.Batch;

        var whole = GroupIf(opacity < 1);
        DrawQuads(..mesh.StrokeStart);
        var letters = GroupIf(Color.A < 255);
        var strokes = GroupIf(StrokeColor.A < 255);
        DrawQuads(mesh.StrokeStart..mesh.FillStart);
        compositor.End(context, strokes, StrokeColor.A / 255f);
        if (letters is not null)
        {
            // The letters take the strokes' place, and adding them leaves no seam along their edges.
            batch.Blend = BlendMode.Erase;
            DrawQuads(mesh.FillStart..);
            batch.Blend = BlendMode.Custom(new(BlendFactor.One, BlendFactor.One));
        }

        DrawQuads(mesh.FillStart.., Color.A / 255f);
        compositor.End(context, letters);
        compositor.End(context, whole, opacity);

        Compositor.Capture? GroupIf(bool isNeeded) => isNeeded ? compositor.BeginGroup(context) : null;

        void DrawQuads(Range part, float alpha = 1) => DrawMesh(context, mesh.Quads[part], toDevice, tints, alpha, snapsQuads: false);
    }
}
