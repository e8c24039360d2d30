using Phasor.Geometry;

namespace Phasor;

/// <summary>Keeps track of which rows of a long list are in view, and draws its scroll bar.</summary>
internal sealed class RowScroller(float rowHeight)
{
    private const float RowsPerNotch = 3, GripWidth = 12, LeastThumb = 16;

    private float _first;
    private int _count, _fitting;
    private Rectangle _area;

    public int First => (int)_first;

    public int End => Math.Min(_count, First + _fitting);

    /// <summary>Whether a press on the bar is being held.</summary>
    public bool IsGripped { get; set; }

    public void Turn(float notches) => ScrollTo(_first + notches * RowsPerNotch);

    public void LayOut(InspectorPainter painter, Rectangle area, int count)
    {
        _area = area;
        _count = count;
        _fitting = Math.Max(0, (int)(area.Height / rowHeight));
        ScrollTo(IsGripped && painter.Pointer is { } point ? (point.Y - area.Y) / area.Height * count - _fitting / 2f : _first);
    }

    public void Reveal(int row)
    {
        if (row < First || row >= End)
            ScrollTo(row - _fitting / 2);
    }

    public Rectangle AreaOf(int row) => _area with { Y = _area.Y + (row - First) * rowHeight, Height = rowHeight };

    public void DrawBar(InspectorPainter painter)
    {
        if (_count <= _fitting || _fitting == 0)
            return;

        var grip = _area with { X = _area.Right - GripWidth, Width = GripWidth };
        float length = MathF.Max(LeastThumb, _area.Height * _fitting / _count);
        painter.Fill(
            new(_area.Right - 6, _area.Y + (_area.Height - length) * First / (_count - _fitting), 4, length),
            IsGripped || painter.IsHovered(grip) ? InspectorColors.Faint : InspectorColors.Faint.Faded(0.5f));
        painter.OnPress(grip, () => IsGripped = true);
    }

    private void ScrollTo(float row) => _first = Math.Clamp(row, 0, Math.Max(0, _count - _fitting));
}
