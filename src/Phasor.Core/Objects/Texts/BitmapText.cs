using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Text in a bitmap font. A character that the font lacks shows as the font's own missing glyph, or else as a box.</summary>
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

    private protected override TextLayoutStyle MakeLayoutStyle() => base.MakeLayoutStyle() with { Font = Font };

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
        if (context.Cull(ContentBounds.Inflate(FontSize, FontSize), toDevice))
            return;
        if (_mesh.Built == 0)
            Build(Layout);

        // Its corner is rounded first, so that its letters keep their shapes as it moves.
        toDevice = context.RoundsPixels ? PixelSnap.Origin(toDevice) : toDevice;
        DrawMesh(context, _mesh.Quads, toDevice, CornerTints, Alpha * context.Alpha, snapsQuads: true);
    }

    private protected override void InvalidateMesh() => _mesh.Clear();

    private void Build(TextLayout layout)
    {
        foreach (ref readonly var line in layout.Lines)
        {
            foreach (int index in layout.ClustersOf(line))
            {
                ref readonly var cluster = ref layout.Shaped.Clusters[index];
                if (cluster.Hangs || cluster.IsHiddenBy(VisibleCharacters))
                    continue;

                foreach (var glyph in layout.Shaped.GlyphsOf(cluster))
                    AddGlyph(glyph, new(cluster.Left + glyph.X * cluster.Scale, line.Bounds.Top), cluster.Scale);
            }
        }

        if (Overflow == TextOverflow.Clip)
            QuadCropper.Crop(_mesh.Quads, new(default, Size));
        _mesh.Built = 1;
    }

    private void AddGlyph(ClusterGlyph placed, Vector2 pen, float zoom)
    {
        // A centred line may begin between two texels.
        if (Font.Pages[0].Filter == TextureFilter.Nearest)
            pen = Vector2.Round(pen, MidpointRounding.ToNegativeInfinity);
        if (!Font.Glyphs.TryGetValue(placed.Id, out var glyph))
        {
            if (placed.Id != ' ')
                AddBox(new(pen, new Vector2(placed.Advance, Font.LineHeight) * zoom), zoom);
        }
        else if (glyph.Frame is { } frame)
        {
            _mesh.Add(frame, new(pen + glyph.Offset * zoom, frame.Size * zoom), Color.White);
        }
    }

    private void AddBox(Rectangle cell, float zoom)
    {
        float line = MathF.Max(1, MathF.Round(Font.Size / 16)) * zoom;
        var box = cell.Inflate(-line, -line);
        var white = Scene.Textures.White.BaseFrame;
        _mesh.Add(white, box with { Height = line }, Color.White);
        _mesh.Add(white, box with { Y = box.Bottom - line, Height = line }, Color.White);
        _mesh.Add(white, box.Inflate(0, -line) with { Width = line }, Color.White);
        _mesh.Add(white, box.Inflate(0, -line) with { X = box.Right - line, Width = line }, Color.White);
    }
}
