using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Text in a font of pictures. A character that the font lacks shows as the font's own missing glyph, or else as a box.</summary>
public class BitmapText : TextObject
{
    private readonly QuadMesh _mesh = new();
    private BitmapFont _font;

    /// <summary>Makes a text from a font's key. <c>Add.BitmapText</c> also adds it to the scene.</summary>
    /// <exception cref="AssetException">There is no such font.</exception>
    public BitmapText(Scene scene, float x, float y, string font, string text = "", float? size = null)
        : this(scene, x, y, scene.Cache.BitmapFonts[font], text, size)
    {
    }

    /// <summary>Makes a text from a font. Its size defaults to the font's own.</summary>
    public BitmapText(Scene scene, float x, float y, BitmapFont font, string text = "", float? size = null) : base(scene, x, y, text)
    {
        _font = font ?? throw new ArgumentNullException(nameof(font));
        FontSize = size ?? font.Size;
    }

    /// <summary>The text's font.</summary>
    public BitmapFont Font { get => _font; set => _font = SetLayout(_font, value ?? throw new ArgumentNullException(nameof(value))); }

    /// <inheritdoc/>
    public sealed override float LineHeight => Font.GetLineHeight(FontSize);

    internal override bool HasCustomUpdate => GetType() != typeof(BitmapText);

    private protected override TextLayoutStyle LayoutStyle => base.LayoutStyle with { Font = Font };

    private float Zoom => FontSize / Font.Size;

    internal override void OnAssetReplaced(object live, object fresh)
    {
        if (Font == live)
            Font = (BitmapFont)fresh;
    }

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        if (context.IsDiscarded)
            return;

        var toDevice = MeshTransform(context);
        if (FixedWidth is null && context.Cull(new Rectangle(default, Size).Inflate(FontSize, FontSize), toDevice))
            return;
        if (_mesh.Built == 0)
            Build();

        // Its corner is rounded first, so that its letters keep their shapes as it moves.
        toDevice = context.RoundsPixels ? PixelSnap.Origin(toDevice) : toDevice;
        DrawMesh(context, _mesh.Quads, toDevice, CornerTints, Alpha * context.Alpha, snapsQuads: true);
    }

    private protected override void InvalidateMesh() => _mesh.Clear();

    private void Build()
    {
        foreach (ref readonly var placed in Layout.Glyphs)
        {
            if (placed.IsSpace || placed.Index >= VisibleCharacters)
                continue;

            // A centred line may begin between two texels.
            var pen = Font.Pages[0].Filter == TextureFilter.Nearest
                ? Vector2.Round(placed.Position, MidpointRounding.ToNegativeInfinity)
                : placed.Position;
            if (!Font.Glyphs.TryGetValue(placed.Id, out var glyph))
                AddBox(new(pen, new(placed.Advance, LineHeight)));
            else if (glyph.Frame is { } frame)
                _mesh.Add(frame, new(pen + glyph.Offset * Zoom, frame.Size * Zoom), Color.White);
        }

        _mesh.Built = 1;
    }

    private void AddBox(Rectangle cell)
    {
        float line = MathF.Max(1, MathF.Round(Font.Size / 16)) * Zoom;
        var box = cell.Inflate(-line, -line);
        var white = Scene.Textures.White.BaseFrame;
        _mesh.Add(white, box with { Height = line }, Color.White);
        _mesh.Add(white, box with { Y = box.Bottom - line, Height = line }, Color.White);
        _mesh.Add(white, box.Inflate(0, -line) with { Width = line }, Color.White);
        _mesh.Add(white, box.Inflate(0, -line) with { X = box.Right - line, Width = line }, Color.White);
    }
}
