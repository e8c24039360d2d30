using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// Draws the inspector in the window's points, so that it has one size at any scale of the game, and remembers what can be pressed.
/// </summary>
internal sealed class InspectorPainter(Game game)
{
    public const float Margin = 10, FontSize = 12;

    // In a window with less room than this, everything shrinks.
    private static readonly Vector2 LeastRoom = new(560, 450);

    private readonly DebugLabel _text = new(game.Device.Fonts, new() { FontSize = FontSize });
    private readonly List<(Rectangle Area, Action Press)> _targets = [];
    private DrawContext _context = null!;
    private Matrix3x2 _toDevice = Matrix3x2.Identity;

    /// <summary>The room that there is, which is the part of the game that shows.</summary>
    public Vector2 Size { get; private set; }

    /// <summary>Where the pointer is, if it is in the window.</summary>
    public Vector2? Pointer { get; set; }

    public void Begin(DrawContext context)
    {
        var area = game.Screen.Layout.GamePixels.ToRectangle();
        float density = game.Screen.Layout.DisplayScale;
        float scale = MathF.Min(density, MathF.Min(area.Width / LeastRoom.X, area.Height / LeastRoom.Y));
        _context = context;
        _toDevice = Matrix3x2.CreateScale(scale) with { Translation = area.TopLeft };
        Size = area.Size / scale;
        _targets.Clear();
    }

    public void Forget()
    {
        _targets.Clear();
        Pointer = null;
    }

    public Vector2 FromScreen(Vector2 point) =>
        (PortableMath.Transform(point, game.Screen.Layout.ToDevice) - _toDevice.Translation) / _toDevice.M11;

    public bool IsHovered(Rectangle area) => Pointer is { } point && area.Contains(point);

    /// <summary>Makes an area pressable until the next frame is drawn. A later one lies on top.</summary>
    public void OnPress(Rectangle area, Action press) => _targets.Add((area, press));

    public void Press() => _targets.FindLast(target => IsHovered(target.Area)).Press?.Invoke();

    public void Fill(Rectangle area, Color color) =>
        _context.Batch.AddQuad(game.Textures.White.BaseFrame, PixelSnap.Corners(Quad.Of(area.GetBounds(_toDevice))), color);

    /// <summary>The mark of something that folds: it points down if that is unfolded, and otherwise right.</summary>
    public void Arrow(Vector2 middle, bool pointsDown, Color color)
    {
        for (int step = 0; step < 4; step++)
        {
            int along = step - 2;
            int across = 4 - step;
            Fill((pointsDown ? new Rectangle(-across, along, 2 * across, 1) : new(along, -across, 1, 2 * across)).Offset(middle), color);
        }
    }

    /// <summary>Writes one line in the middle of an area's height, cut short to fit, and returns its width.</summary>
    public float Label(Rectangle area, ReadOnlySpan<char> text, Color color, TextAlign align = TextAlign.Left)
    {
        const int Longest = 80;
        Span<char> line = stackalloc char[Longest + 1];
        int length = Math.Min(text.Length, Longest);
        text[..length].CopyTo(line);
        line.Replace('\n', ' ');
        _text.SetText(line[..length]);
        while (_text.Size.X > area.Width && length > 0)
        {
            length = Math.Clamp((int)(length * area.Width / _text.Size.X), 0, length - 1);
            length -= length > 0 && char.IsHighSurrogate(line[length - 1]) ? 1 : 0;
            line[length] = '…';
            _text.SetText(line[..(length == 0 ? 0 : length + 1)]);
        }

        var share = new Vector2(align switch { TextAlign.Right => 1, TextAlign.Center => 0.5f, _ => 0 }, 0.5f);
        _text.Draw(_context, Matrix3x2.CreateTranslation(area.TopLeft + (area.Size - _text.Size) * share) * _toDevice, color);
        return _text.Size.X;
    }

    /// <summary>Writes a line with a note at its right end.</summary>
    public void Label(Rectangle area, ReadOnlySpan<char> text, Color color, ReadOnlySpan<char> note, Color noteColor)
    {
        float taken = Label(area with { X = area.Center.X, Width = area.Width / 2 }, note, noteColor, TextAlign.Right);
        Label(area with { Width = area.Width - taken - 6 }, text, color);
    }

    public void Button(Rectangle area, string text, bool isOn, Action press)
    {
        Fill(area, isOn ? InspectorColors.Chosen : IsHovered(area) ? InspectorColors.Hovered : InspectorColors.Control);
        Label(area, text, InspectorColors.Text, TextAlign.Center);
        OnPress(area, press);
    }
}
