using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.UI;

/// <summary>Draws the parts of a widget in its theme. Areas are in the widget's pixels, from its top-left corner.</summary>
public readonly ref struct WidgetPainter
{
    private const int MostBlur = 48;

    private readonly DrawContext _context;
    private readonly Widget _widget;
    private readonly Matrix3x2 _toDevice;
    private readonly float _scale;
    private readonly float _alpha;
    private readonly bool _isUpright;

    internal WidgetPainter(DrawContext context, Widget widget)
    {
        _context = context;
        _widget = widget;
        _toDevice = context.TransformOf(widget);
        _toDevice.Translation = PortableMath.Transform(-widget.DisplayOrigin, _toDevice);
        _isUpright = _toDevice is { M12: 0, M21: 0, M11: > 0, M22: > 0 };
        _scale = MathF.Sqrt(MathF.Abs(_toDevice.GetDeterminant()));
        _alpha = context.Alpha * widget.Alpha;
    }

    private ShapeAtlas Atlas => _widget.UI.Shared.Atlas;

    /// <summary>Draws a box in the style of a part, in the widget's variant and state.</summary>
    public void DrawPart(string part, Rectangle area) => DrawBox(_widget.BlendOf(part), area);

    /// <summary>Draws a mark in the middle of an area, as large as fits.</summary>
    public void DrawMark(Mark mark, Rectangle area, Color color)
    {
        float size = MathF.Min(area.Width, area.Height);
        if (!TryPlace(Rectangle.FromCenter(area.Center, new(size)), 0, out var box, out var matrix) || color.A == 0)
            return;

        var frame = Atlas.Of(mark, Math.Clamp((int)MathF.Round(box.Height), 1, ShapeAtlas.Largest));
        AddQuad(frame, new(box.TopLeft, new(box.Height)), new(default, frame.Size), matrix, color.Faded(_alpha));
    }

    /// <summary>Fills a rectangle with a colour.</summary>
    public void Fill(Rectangle area, Color color, float radius = 0)
    {
        if (TryPlace(area, 0, out var box, out var matrix))
            AddBox(box, matrix, radius * _scale, 0, 0, color);
    }

    internal void DrawBox(in LookBlend look, Rectangle area, float? radius = null)
    {
        var to = look.To;
        if ((to.IsBlank && look.From.IsBlank) || !TryPlace(area, to.Shadow, out var box, out var matrix))
            return;

        if (to.Style.Skin is { } skin)
        {
            var slices = _widget.UI.SkinOf(skin, area);
            slices.Tint = look.Tint;
            _context.DrawObject(slices, _toDevice, _alpha);
            return;
        }

        float corner = (radius ?? to.Radius) * _scale;
        float blur = MathF.Min(to.Shadow * _scale, MostBlur);
        if (blur >= 1)
            AddBox(box.Offset(new(0, MathF.Round(blur / 3))), matrix, corner, 0, (int)blur, new(0, 0, 0, (byte)(look.Fill.A / 4)));
        AddBox(box, matrix, corner, 0, 0, look.Fill);
        if (look.BorderWidth > 0)
            AddBox(box, matrix, corner, Math.Max(1, (int)(look.BorderWidth * _scale + 0.5f)), 0, look.Border);
    }

    /// <summary>Takes an area to pixels of the device's size, on whole ones if it is upright. Returns false if it is out of view.</summary>
    private bool TryPlace(Rectangle area, float reach, out Rectangle box, out Matrix3x2 matrix)
    {
        var bounds = area.GetBounds(_toDevice);
        if (_isUpright)
        {
            float left = Snap(bounds.X);
            float top = Snap(bounds.Y);
            box = new(left, top, MathF.Max(1, Snap(bounds.Right) - left), MathF.Max(1, Snap(bounds.Bottom) - top));
            matrix = Matrix3x2.Identity;
        }
        else
        {
            box = new(area.TopLeft * _scale, area.Size * _scale);
            matrix = Matrix3x2.CreateScale(1 / _scale) * _toDevice;
        }

        var view = _context.Batch.Scissor;
        float margin = 2 * reach * _scale + 1;
        return !area.IsEmpty && _scale > 0 && bounds.Right + margin > view.X && bounds.X - margin < view.Right
            && bounds.Bottom + margin > view.Y && bounds.Y - margin < view.Bottom;

        // The tie lies beside the half, as it does for text.
        static float Snap(float pixels) => MathF.Floor(pixels + 0.5f + 1f / 256);
    }

    private void AddBox(Rectangle box, in Matrix3x2 matrix, float radius, int border, int blur, Color color)
    {
        color = color.Faded(_alpha);
        if (color.A == 0)
            return;

        float half = MathF.Min(box.Width, box.Height) / 2;
        radius = MathF.Min(MathF.Round(radius), MathF.Ceiling(half));
        float stretch = MathF.Max(1, radius / ShapeAtlas.Largest);
        int texels = (int)(radius / stretch);
        var frame = Atlas.Box(texels, border == 0 ? 0 : Math.Clamp((int)(border / stretch), 1, ShapeAtlas.Largest), blur);
        int corner = frame.Width / 2;
        if (_isUpright && texels + border + blur == 0)
        {
            AddQuad(frame, box, new(corner + 0.5f, corner + 0.5f, 0, 0), matrix, color);
            return;
        }

        // Where the box is smaller than two corners, each is cut off at the middle.
        box = box.Inflate((1 + blur) * stretch, (1 + blur) * stretch);
        float across = MathF.Min(corner * stretch, box.Width / 2);
        float down = MathF.Min(corner * stretch, box.Height / 2);
        ReadOnlySpan<float> xs = [box.X, box.X + across, box.Right - across, box.Right];
        ReadOnlySpan<float> ys = [box.Y, box.Y + down, box.Bottom - down, box.Bottom];
        ReadOnlySpan<float> us = [0, corner + 0.5f, frame.Width - across / stretch];
        ReadOnlySpan<float> vs = [0, corner + 0.5f, frame.Width - down / stretch];
        for (int i = 0; i < 9; i++)
        {
            int row = i / 3;
            int column = i % 3;
            var slice = new Rectangle(xs[column], ys[row], xs[column + 1] - xs[column], ys[row + 1] - ys[row]);
            var source = new Rectangle(us[column], vs[row], column == 1 ? 0 : across / stretch, row == 1 ? 0 : down / stretch);
            if (!slice.IsEmpty && !(i == 4 && border > 0))
                AddQuad(frame, slice, source, matrix, color);
        }
    }

    private void AddQuad(Frame frame, Rectangle area, Rectangle source, in Matrix3x2 matrix, Color color) => _context.Batch.AddQuad(
        frame,
        new(Project(area.TopLeft, matrix), source.TopLeft, color),
        new(Project(area.TopRight, matrix), source.TopRight, color),
        new(Project(area.BottomLeft, matrix), source.BottomLeft, color),
        new(Project(area.BottomRight, matrix), source.BottomRight, color));

    private Vector2 Project(Vector2 point, in Matrix3x2 matrix) => _isUpright ? point : PortableMath.Transform(point, matrix);
}
