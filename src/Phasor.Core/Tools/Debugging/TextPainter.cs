using System.Numerics;

namespace Phasor.Rendering;

/// <summary>Draws text that belongs to no scene, through one <see cref="Text"/> that is never added to any.</summary>
internal sealed class TextPainter(Game game)
{
    private Text? _text;

    public Vector2 Draw(DrawContext context, Matrix3x2 toDevice, ReadOnlySpan<char> characters, Color color)
    {
        _text ??= new(
            new Backstage(game), 0, 0, "", new() { Size = 13, Background = new(10, 14, 22, 200), Padding = new(6, 4), LineSpacing = 2 });
        _text.SetText(characters).SetColor(color).Draw(context, toDevice);
        return _text.Size;
    }
}
