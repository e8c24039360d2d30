using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Text in a TrueType or OpenType font. Its glyphs are painted for the zoom that it is seen at, so it stays sharp.</summary>
/// <example><code>
/// var title = Add.Text(400, 80, "Game over", new() { Size = 64, Color = 0xffcc00 }).SetOrigin(0.5f);
/// title.SetText($"Score {points}");
/// </code></example>
public class Text : TextObject
{
    private readonly TextMesher _mesher = new();
    private readonly TextPaint _paint = new();
    private Font[] _fallbacks = [];
    private bool _isPaintStale = true;

    /// <summary>Makes a text whose top-left corner is at a point. <c>Add.Text</c> also adds it to the scene.</summary>
    /// <exception cref="AssetException">The style names a font that is not loaded.</exception>
    public Text(Scene scene, float x, float y, string text, TextStyle? style = null) : base(scene, x, y, text) =>
        (style ?? TextManager.NoStyle).ApplyTo(this);

    /// <summary>The text's font. Defaults to <see cref="Font.Default"/>.</summary>
    public Font Font { get; set => field = SetLayout(field, value ?? throw new ArgumentNullException(nameof(value))); } = Font.Default;

    /// <summary>
    /// The fonts to try, in order, for what the text's font lacks. After them come the game's, the default font, and then a box.
    /// </summary>
    public IReadOnlyList<Font> FallbackFonts { get => _fallbacks; set => _fallbacks = SetLayout(_fallbacks, [.. value]); }

    /// <summary>
    /// The font weight, from 1 to 1000. It chooses among a family, or sets a variable font; a font with no bold is thickened. Defaults to
    /// <see cref="FontWeight.Regular"/>.
    /// </summary>
    public int Weight { get; set => field = SetLayout(field, Guard.InRange(value, 1, 1000)); } = FontWeight.Regular;

    /// <inheritdoc cref="TextLayoutStyle.Italic"/>
    public bool Italic { get; set => field = SetLayout(field, value); }

    /// <summary>Whether the text is underlined. Defaults to false.</summary>
    public bool Underline { get; set => field = SetPaint(field, value); }

    /// <summary>Whether the text is struck through. Defaults to false.</summary>
    public bool Strikethrough { get; set => field = SetPaint(field, value); }

    /// <inheritdoc cref="TextLayoutStyle.FontFeatures"/>
    public string? FontFeatures { get; set => field = SetLayout(field, FontSetting.Checked(value, nameof(FontFeatures))); }

    /// <inheritdoc cref="TextLayoutStyle.FontVariations"/>
    public string? FontVariations { get; set => field = SetLayout(field, FontSetting.Checked(value, nameof(FontVariations))); }

    /// <summary>The colour of the text's letters. Defaults to white.</summary>
    public Color Color { get; set => field = SetPaint(field, value); } = Color.White;

    /// <summary>The colour of the text's outline. Defaults to black.</summary>
    public Color StrokeColor { get; set => field = SetPaint(field, value); } = Color.Black;

    /// <summary>
    /// The width of the outline around the text's letters, in pixels. It is centred on their edge, and the outer half shows. Defaults to 0.
    /// </summary>
    public float StrokeThickness { get; set => field = SetLayout(field, Guard.NotNegative(value)); }

    /// <summary>The text's drop shadow, or null for none. Defaults to null.</summary>
    public TextShadow? Shadow
    {
        get;
        set
        {
            Guard.Finite(new Vector2(value?.OffsetX ?? 0, value?.OffsetY ?? 0) + new Vector2(Guard.NotNegative(value?.Blur ?? 0, "Blur")));
            field = SetPaint(field, value);
        }
    }

    /// <summary>The colour of the rectangle behind the text. Defaults to transparent.</summary>
    public Color Background { get; set => field = SetPaint(field, value); }

    /// <summary>The padding at the text's left and right, and at its top and bottom, in pixels. Defaults to 0.</summary>
    public Vector2 Padding { get; set => field = SetLayout(field, new(Guard.NotNegative(value.X), Guard.NotNegative(value.Y))); }

    /// <inheritdoc/>
    public sealed override float LineHeight => Font.GetLineHeight(FontSize);

    internal override bool HasCustomUpdate => GetType() != typeof(Text);

    private protected override Vector2 Inset => Padding + new Vector2(StrokeThickness / 2);

    private protected override TextLayoutStyle MakeLayoutStyle() => base.MakeLayoutStyle() with
    {
        Font = Font,
        FallbackFonts = _fallbacks,
        Weight = Weight,
        Italic = Italic,
        FontFeatures = FontFeatures,
        FontVariations = FontVariations,
    };

    internal override Rectangle? InkBounds =>
        ContentBounds.Inflate(Paint.Overhang, Paint.Overhang).GetBounds(FlipMatrix * Matrix3x2.CreateTranslation(-DisplayOrigin));

    private protected Ink OwnInk =>
        new(Color with { A = 255 }, StrokeColor with { A = 255 }, StrokeThickness) { Underline = Underline, Strikethrough = Strikethrough };

    private TextPaint Paint
    {
        get
        {
            // Laying it out may itself make the paint stale.
            var layout = Layout;
            if (!_isPaintStale)
                return _paint;

            _isPaintStale = false;
            _paint.Opacity = Color.A / 255f;
            _paint.Inset = Inset;
            _paint.Shadow = Shadow;
            _paint.Background = Background;
            _paint.VisibleCharacters = VisibleCharacters;
            _paint.Clips = Overflow == TextOverflow.Clip;
            ChooseInks(_paint);
            _paint.Complete(layout);
            return _paint;
        }
    }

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
        var paint = Paint;
        if (context.Cull(ContentBounds.Inflate(paint.Overhang, paint.Overhang), toDevice))
            return;
        if (_mesher.Prepare(context, Layout, paint, ref toDevice) is not { } mesh)
            return;

        var quads = Animate(context, mesh);
        if (paint.HasStroke && !context.IsStencil)
            DrawStroked(context, mesh, quads, toDevice);
        else
            DrawMesh(context, quads, toDevice, CornerTints, Alpha * context.Alpha, snapsQuads: false);
    }

    private protected override void InvalidateMesh()
    {
        _mesher.Invalidate();
        _isPaintStale = true;
    }

    private protected override void StartFetching()
    {
        base.StartFetching();
        _mesher.StartFetching();
    }

    /// <summary>Gives each span of the layout its ink.</summary>
    private protected virtual void ChooseInks(TextPaint paint) => paint.Inks.Resize(1)[0] = OwnInk;

    /// <summary>The mesh's quads as they look in this frame.</summary>
    private protected virtual ReadOnlySpan<MeshQuad> Animate(DrawContext context, QuadMesh mesh) => mesh.Quads;

    /// <summary>Strokes overlap each other and the letters, so whatever is translucent is drawn opaque by itself and then faded.</summary>
    private void DrawStroked(DrawContext context, QuadMesh mesh, ReadOnlySpan<MeshQuad> quads, Matrix3x2 toDevice)
    {
        var tints = CornerTints.IsUniform ? new(Tint with { A = 255 }) : CornerTints;
        float opacity = Alpha * context.Alpha * (CornerTints.IsUniform ? Tint.A / 255f : 1);
        var compositor = context.Compositor;
        var batch = context.Batch;

        var whole = GroupIf(opacity < 1);
        DrawQuads(quads[..mesh.StrokeStart]);
        var letters = GroupIf(Color.A < 255);
        var strokes = GroupIf(StrokeColor.A < 255);
        DrawQuads(quads[mesh.StrokeStart..mesh.FillStart]);
        compositor.End(context, strokes, StrokeColor.A / 255f);
        if (letters is not null)
        {
            // The letters take the strokes' place, and adding them leaves no seam along their edges.
            batch.Blend = BlendMode.Erase;
            DrawQuads(quads[mesh.FillStart..]);
            batch.Blend = BlendMode.Custom(new(BlendFactor.One, BlendFactor.One));
        }

        DrawQuads(quads[mesh.FillStart..], Color.A / 255f);
        compositor.End(context, letters);
        compositor.End(context, whole, opacity);

        Compositor.Capture? GroupIf(bool isNeeded) => isNeeded ? compositor.BeginGroup(context) : null;

        void DrawQuads(ReadOnlySpan<MeshQuad> part, float alpha = 1) => DrawMesh(context, part, toDevice, tints, alpha, snapsQuads: false);
    }
}
