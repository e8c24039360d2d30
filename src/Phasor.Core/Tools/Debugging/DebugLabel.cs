using System.Numerics;

namespace Phasor.Rendering;

/// <summary>Lays out and draws one text after another, with no object, scene or garbage.</summary>
internal sealed class DebugLabel(FontLibrary fonts, TextLayoutStyle style, Vector2 padding = default, Color background = default)
{
    private readonly TextLayout _layout = new(fonts);
    private readonly TextMesher _mesher = new();
    private readonly TextPaint _paint = new() { Inset = padding, Background = background };

    public Vector2 Size => _layout.Size + 2 * padding;

    public void SetText(ReadOnlySpan<char> text) => _layout.Run(text, style);

    public void Draw(DrawContext context, Matrix3x2 toDevice, Color color)
    {
        _mesher.Invalidate();
        _paint.Inks.Resize(1)[0] = new(color);
        _paint.Complete(_layout);
        if (_mesher.Prepare(context, _layout, _paint, ref toDevice) is { } mesh)
            context.DrawMesh(mesh.Quads, toDevice, context.Alpha);
    }
}
