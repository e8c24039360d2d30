using System.Numerics;
using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>The base class of scroll views and lists: the wheel, dragging with inertia, scroll bars, and following the focus.</summary>
public abstract class Scrollable : Widget
{
    /// <summary>The room that a focus ring needs around what is at the edge.</summary>
    private protected const float RingRoom = 4;

    // In pixels.
    private const float LineLength = 48, RevealMargin = 12;

    // In pixels a millisecond. A press on what moves faster only stops it.
    private const double FlungSpeed = 0.2;

    private ScrollAxis _x;
    private ScrollAxis _y;
    private double? _refreshedAt;
    private bool _hasMoved;
    private Grip _grip;
    private (double X, double Y) _gripOffset;
    private (double X, double Y) _lastOffset;
    private Vector2 _dragSpeed;

    private protected Scrollable(Scene scene) : base(scene, "scroll")
    {
        MakeControl(cursor: null);
        Layout.Shrink = 1;
    }

    private enum Grip
    {
        None,
        Content,
        HorizontalBar,
        VerticalBar,
    }

    /// <summary>How many pixels the view is scrolled from its reading start. Setting it jumps there.</summary>
    public double ScrollX
    {
        get => _x.Offset;
        set
        {
            UpdateLayout();
            _x.JumpTo(Guard.Finite(value));
            ShowContent();
        }
    }

    /// <summary>How many pixels the view is scrolled down. Setting it jumps there.</summary>
    public double ScrollY
    {
        get => _y.Offset;
        set
        {
            UpdateLayout();
            _y.JumpTo(Guard.Finite(value));
            ShowContent();
        }
    }

    /// <summary>The greatest <see cref="ScrollX"/> in pixels, as of the last layout.</summary>
    public double MaxScrollX => _x.Most;

    /// <summary>The greatest <see cref="ScrollY"/> in pixels, as of the last layout.</summary>
    public double MaxScrollY => _y.Most;

    internal bool IsFlung => Math.Abs(_x.Speed) + Math.Abs(_y.Speed) > FlungSpeed;

    private float Gutter => 2 * SizeOf("scroll-thumb").X + 2;

    private float Sideways => IsMirrored ? -1 : 1;

    /// <summary>Scrolls the view just far enough to show an object within it. The scroll views around it do the same.</summary>
    public void ScrollTo(GameObject target)
    {
        if (Nearest(target) is not { } inner || !inner.IsWithin(this))
            throw new ArgumentException($"{target} is not in {this}.", nameof(target));

        UpdateLayout();
        Reveal(target.GetBounds());
    }

    /// <summary>The nearest one that holds a widget.</summary>
    internal static Scrollable? Around(Widget widget) => widget.ParentWidget is { } parent ? parent as Scrollable ?? Around(parent) : null;

    /// <summary>Scrolls by a line, as a key asks. Returns false if it is at its end.</summary>
    internal bool Nudge(bool isVertical, bool isForward)
    {
        float notches = isForward ? 1 : -1;
        return isVertical ? Glide(ref _y, notches * LineLength) : Glide(ref _x, notches * Sideways * LineLength);
    }

    internal override bool OnWheel(Vector2 notches)
    {
        // Most mice have only one wheel.
        if (_y.Most == 0 && notches.X == 0)
            return Glide(ref _x, notches.Y * LineLength);
        return Glide(ref _x, notches.X * Sideways * LineLength) | Glide(ref _y, notches.Y * LineLength);
    }

    // With only text in it, it takes the focus itself, so that keys can scroll it.
    internal override bool WantsFocus() => Focusable && _x.Most + _y.Most > 0 && !HoldsFocusable(this);

    /// <inheritdoc/>
    protected override bool OnCommand(UICommand command)
    {
        bool isPage = command is UICommand.NextPage or UICommand.PreviousPage && HasFocus;
        return isPage && Glide(ref _y, (command == UICommand.NextPage ? 0.9 : -0.9) * InnerBox.Height);
    }

    /// <inheritdoc/>
    protected internal override bool KeepsDrag(WidgetPointer pointer)
    {
        var way = Vector2.Abs(pointer.Position - pointer.Start);
        return _grip > Grip.Content || (way.X > way.Y ? _x.Most : _y.Most) > 0;
    }

    /// <inheritdoc/>
    protected internal override void OnPress(WidgetPointer pointer)
    {
        var start = Mirrored(new(pointer.Start, default)).TopLeft;
        _grip = _y.Most > 0 && start.X > Box.Width - Gutter ? Grip.VerticalBar
            : _x.Most > 0 && start.Y > Box.Height - Gutter ? Grip.HorizontalBar
            : Grip.Content;
        _x.JumpTo(_x.Offset);
        _y.JumpTo(_y.Offset);
        if (_grip == Grip.VerticalBar)
            JumpUnder(ref _y, start.Y, InnerBox.Height);
        else if (_grip == Grip.HorizontalBar)
            JumpUnder(ref _x, start.X, InnerBox.Width);

        _gripOffset = (_x.Offset, _y.Offset);
        _lastOffset = _gripOffset;
        _dragSpeed = default;
        SetState(WidgetStates.Pressed, _grip != Grip.Content);
    }

    /// <inheritdoc/>
    protected internal override void OnDrag(WidgetPointer pointer)
    {
        var way = (pointer.Position - pointer.Start) * new Vector2(Sideways, 1);
        if (_grip == Grip.VerticalBar)
        {
            _y.JumpTo(_gripOffset.Y + way.Y * PerBarPixel(_y, InnerBox.Height));
        }
        else if (_grip == Grip.HorizontalBar)
        {
            _x.JumpTo(_gripOffset.X + way.X * PerBarPixel(_x, InnerBox.Width));
        }
        else if (pointer.HasMoved)
        {
            _x.JumpTo(_gripOffset.X - way.X);
            _y.JumpTo(_gripOffset.Y - way.Y);
        }
    }

    /// <inheritdoc/>
    protected internal override void OnRelease(WidgetPointer pointer, bool isCanceled)
    {
        if (_grip == Grip.Content && !isCanceled)
        {
            _x.Speed = _dragSpeed.X;
            _y.Speed = _dragSpeed.Y;
        }

        _grip = Grip.None;
        SetState(WidgetStates.Pressed, false);
    }

    /// <inheritdoc/>
    protected sealed override void Refresh()
    {
        double delta = UI.Now - (_refreshedAt ?? UI.Now);
        _refreshedAt = UI.Now;
        if (delta > 0)
        {
            _hasMoved = true;
            MeasureDrag(delta);
            _x.Advance(delta);
            _y.Advance(delta);
        }

        ShowContent();
    }

    /// <inheritdoc/>
    protected sealed override void OnArranged()
    {
        var (width, height) = ContentSize();
        var bars = (_x.Most > 0, _y.Most > 0);
        _x.SetMost(width - InnerBox.Width);
        _y.SetMost(height - InnerBox.Height);
        if (bars != (_x.Most > 0, _y.Most > 0))
            Layout.Invalidate();

        // What all fits needs no clip, which saves two draw calls.
        var box = Box.Offset(-DisplayOrigin);
        ClipRect = _x.Most + _y.Most > 0 ? box.Inflate(_x.Most > 0 ? 0 : RingRoom, _y.Most > 0 ? 0 : RingRoom) : null;
        ShowContent();
    }

    /// <inheritdoc/>
    protected override void PaintOver(WidgetPainter painter)
    {
        float thickness = SizeOf("scroll-thumb").X;
        if (_y.Most > 0)
        {
            var (start, length) = ThumbOf(_y, InnerBox.Height);
            painter.DrawPart("scroll-thumb", Mirrored(new(Box.Width - thickness - 2, InnerBox.Y + start, thickness, length)));
        }

        if (_x.Most > 0)
        {
            var (start, length) = ThumbOf(_x, InnerBox.Width);
            painter.DrawPart("scroll-thumb", Mirrored(new(Layout.Padding.Left + start, Box.Height - thickness - 2, length, thickness)));
        }
    }

    private protected abstract (double Width, double Height) ContentSize();

    /// <summary>Moves the content to where it is scrolled.</summary>
    private protected abstract void ShowContent();

    private protected override Edges PaddingFrom(Edges themed) =>
        themed with { Right = themed.Right + (_y.Most > 0 ? Gutter : 0), Bottom = themed.Bottom + (_x.Most > 0 ? Gutter : 0) };

    private protected void RevealRows(double start, double end)
    {
        _y.Reveal(start - RevealMargin, end + RevealMargin, InnerBox.Height);
        if (_hasMoved)
            return;

        // What has not been seen yet is there at once.
        _y.JumpTo(_y.Target);
        ShowContent();
    }

    private static bool Glide(ref ScrollAxis axis, double way)
    {
        if (way == 0 || !axis.CanGo(way > 0))
            return false;

        axis.GlideTo(axis.Target + way);
        return true;
    }

    private static bool HoldsFocusable(Container container)
    {
        foreach (var child in container.Children)
        {
            if (child is Widget { Enabled: false } or { Visible: false })
                continue;
            if ((child is Widget widget && widget.WantsFocus()) || (child is Container inner && HoldsFocusable(inner)))
                return true;
        }

        return false;
    }

    private void Reveal(Rectangle inWorld)
    {
        if (!Matrix3x2.Invert(WorldTransform, out var toLocal))
            return;

        var area = inWorld.GetBounds(toLocal).Offset(DisplayOrigin);
        float left = Mirrored(area).X - Layout.Padding.Left;
        _x.Reveal(left - RevealMargin, left + area.Width + RevealMargin, InnerBox.Width);
        var before = (X: _x.Offset, Y: _y.Offset);
        if (!_hasMoved)
            _x.JumpTo(_x.Target);
        RevealRows(area.Y - InnerBox.Y, area.Bottom - InnerBox.Y);

        var way = new Vector2((float)(before.X - _x.Target) * Sideways, (float)(before.Y - _y.Target));
        Around(this)?.Reveal(area.Offset(way - DisplayOrigin).GetBounds(WorldTransform));
    }

    private void MeasureDrag(double delta)
    {
        // In milliseconds. The speed at a release is about that of this last stretch.
        const double Memory = 30;

        if (_grip != Grip.Content)
            return;

        var speed = new Vector2((float)((_x.Offset - _lastOffset.X) / delta), (float)((_y.Offset - _lastOffset.Y) / delta));
        _dragSpeed = PortableMath.Lerp(speed, _dragSpeed, (float)PortableMath.Exp(-delta / Memory));
        _lastOffset = (_x.Offset, _y.Offset);
    }

    private (float Start, float Length) ThumbOf(in ScrollAxis axis, float view)
    {
        float length = MathF.Min(view, MathF.Max(SizeOf("scroll-thumb").Y, (float)(view * view / (view + axis.Most))));
        return ((float)((view - length) * axis.Offset / axis.Most), length);
    }

    private double PerBarPixel(in ScrollAxis axis, float view) => axis.Most / Math.Max(1, view - ThumbOf(axis, view).Length);

    // A press beside the thumb brings the thumb there.
    private void JumpUnder(ref ScrollAxis axis, float at, float view)
    {
        var (start, length) = ThumbOf(axis, view);
        if (at < start || at > start + length)
            axis.JumpTo((at - length / 2) * PerBarPixel(axis, view));
    }
}
