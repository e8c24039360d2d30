using System.Numerics;
using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>Joins a game object to its box in a layout. This kind is for any object, and goes by its bounds.</summary>
internal class LayoutItem
{
    private Vector2 _seenOrigin;
    private Rectangle _seenBounds;
    private Vector2 _natural;
    private Vector2? _placed;

    protected LayoutItem(GameObject target)
    {
        Target = target;
        Node = new() { Owner = this, Measure = target is Widget ? null : Measure };
    }

    public GameObject Target { get; }

    public LayoutNode Node { get; }

    /// <summary>Whether its widget places it by itself, so that the layout leaves it out.</summary>
    public bool IsUnmanaged { get; set; }

    /// <summary>Where the layout wants its position. A tween may have it elsewhere.</summary>
    public Vector2 Placed => _placed ?? Target.Position;

    /// <summary>Its rectangle about its position, with its scale.</summary>
    protected Rectangle Bounds => Target.LocalBounds.GetBounds(Matrix3x2.CreateScale(Target.Scale));

    /// <summary>Whether it is a picture that has been given a size, and so is scaled to fit that.</summary>
    private bool Fits => Target is Image { Size: { X: > 0, Y: > 0 } } && (Node.Width != Length.Auto || Node.Height != Length.Auto);

    public static LayoutItem Of(GameObject target) => (target as Widget)?.Placement ?? target.GetAttachment<LayoutItem>()
        ?? target.Attach(target is TextObject { WrapWidth: null } text ? new TextItem(text) : new LayoutItem(target));

    public static LayoutItem ForWidget(Widget widget) => new(widget);

    /// <summary>Has the next layout set its position, also if that is where the last one put it.</summary>
    public void ForgetPlace() => _placed = null;

    /// <summary>Looks for the changes that no setter reports.</summary>
    public void Poll()
    {
        Node.Hidden = !Target.Visible && !Node.KeepsRoom;
        if (Target.Origin != _seenOrigin)
            Node.Invalidate();
        _seenOrigin = Target.Origin;
        if (Target is Widget || Node.Hidden || Bounds == _seenBounds)
            return;

        // Only a side that the game has changed is its own. The other may be one that the layout has stretched.
        var bounds = Bounds;
        _natural = Vector2.ConditionalSelect(Vector2.Equals(bounds.Size, _seenBounds.Size), _natural, bounds.Size);
        _seenBounds = bounds;
        OnContentChanged();
        Node.Invalidate();
    }

    /// <summary>Moves an object that is no widget into its box, which is in its parent's pixels.</summary>
    public void Place(Rectangle box)
    {
        var padding = Node.Padding;
        float left = Node.IsMirrored ? padding.Right : padding.Left;
        box = new(box.TopLeft + new Vector2(left, padding.Top), Vector2.Max(box.Size - padding.Size, default));
        float share = Resize(box.Size);
        _seenBounds = Bounds;
        MoveTo(box.TopLeft + (box.Size - _seenBounds.Size) * new Vector2(share, 0.5f) - _seenBounds.TopLeft);
    }

    public void MoveTo(Vector2 position)
    {
        if (position != _placed)
            Target.Position = position;
        _placed = position;
    }

    protected virtual void OnContentChanged()
    {
    }

    protected virtual Vector2 Measure(float width)
    {
        if (!Fits)
            return _natural;

        var size = Target.Size;
        bool hasWidth = Node.Width != Length.Auto && width is > 0 and < float.PositiveInfinity;
        float scale = hasWidth ? width / size.X : Node.Height.Resolve(float.NaN) / size.Y;
        return float.IsNaN(scale) ? size : size * scale;
    }

    /// <returns>How far along the spare width it stands, from 0 to 1.</returns>
    protected virtual float Resize(Vector2 room)
    {
        if (Fits)
        {
            var scale = room / Target.Size;
            Target.Scale = Vector2.CopySign(new(MathF.Min(scale.X, scale.Y)), Target.Scale);
        }
        else if (Target is IResizable resizable && Target is { ScaleX: not 0, ScaleY: not 0 })
        {
            resizable.Width = room.X / MathF.Abs(Target.ScaleX);
            resizable.Height = room.Y / MathF.Abs(Target.ScaleY);
        }

        return 0.5f;
    }
}
