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
        float reach = FontSize + (Shadow is { } shadow ? MathF.Abs(shadow.OffsetX) + MathF.Abs(shadow.OffsetY) + 2 * shadow.Blur : 0);
        if (FixedWidth is null && context.Cull(new Rectangle(default, Size).Inflate(reach, reach), toDevice))
            return;

        var paint = new TextPaint(Font, FontSize, Color, Inset)
        {
            StrokeColor = StrokeColor,
            StrokeThickness = StrokeThickness,
            FillOpacity = StrokeThickness > 0 ? FillOpacity(context) : null,
            Shadow = Shadow,
            Background = Background,
            VisibleCharacters = VisibleCharacters,
        };
        if (_mesher.Prepare(context, Layout, paint, ref toDevice) is { } mesh)
            DrawMesh(context, mesh, toDevice);
    }

    private protected override void InvalidateMesh() => _mesher.Invalidate();

    /// <summary>
    /// The opacity of the letters in a few steps, or null if they are opaque. Then the stroke stays solid behind them, which shows no seam
    /// however it is stretched.
    /// </summary>
    private float? FillOpacity(DrawContext context)
    {
        var tints = CornerTints;
        int tint = Math.Min(Math.Min(tints.TopLeft.A, tints.TopRight.A), Math.Min(tints.BottomLeft.A, tints.BottomRight.A));
        float opacity = Alpha * context.Alpha * (Color.A / 255f) * (tint / 255f);
        return opacity < 1 ? MathF.Min(MathF.Round(opacity * 4) / 4, 0.9f) : null;
    }
}
