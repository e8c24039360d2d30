using System.Numerics;

namespace Phasor.Rendering;

/// <summary>Lays out and draws one text after another, with no object, scene or garbage.</summary>
internal sealed class DebugLabel(TextLayoutStyle style, Vector2 padding = default, Color background = default)
{
    private readonly TextLayout _layout = new();
    private readonly TextMesher _mesher = new();

    public Vector2 Size => _layout.Size + 2 * padding;

    public void SetText(ReadOnlySpan<char> text) => _layout.Run(text, style);

    public void Draw(DrawContext context, Matrix3x2 toDevice, Color color)
    {
        _mesher.Invalidate();
        var paint = new TextPaint(Font.Default, style.FontSize, color, padding) { Background = background };
        if (_mesher.Prepare(context, _layout, paint, ref toDevice) is { } mesh)
            context.DrawMesh(mesh.Quads, toDevice, context.Alpha);
    }
}
