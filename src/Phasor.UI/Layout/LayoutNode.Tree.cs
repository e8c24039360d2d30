using System.Numerics;
using Phasor.Geometry;

namespace Phasor.UI;

// The tree, and what is remembered of each box until something in it changes.
public sealed partial class LayoutNode
{
    private (float Least, float Most)? _contentWidths;
    private (float Width, float Height)? _contentHeight, _otherContentHeight;
    private (Vector2 Size, bool HasDefiniteHeight)? _arrangedFor;

    /// <summary>
    /// A function that gives the size, in pixels, of a leaf's content from the width that it may have, which can be infinite; or null.
    /// </summary>
    public Func<float, Vector2>? Measure { get; set => field = Change(field, value); }

    /// <summary>The layout node's children.</summary>
    public IReadOnlyList<LayoutNode> Children => Items;

    /// <summary>The node's rectangle after the last layout, in pixels from its parent's top-left corner, before any rounding.</summary>
    public Rectangle Bounds => new(Parent is { IsMirrored: true } ? Parent.Size.X - Offset.X - Size.X : Offset.X, Offset.Y, Size.X, Size.Y);

    internal List<LayoutNode> Items { get; } = [];

    internal LayoutNode? Parent { get; private set; }

    /// <summary>What joins it to a game object, if anything.</summary>
    internal LayoutItem? Owner { get; init; }

    /// <summary>Whether it, or anything in it, has changed since it was laid out.</summary>
    internal bool IsStale { get; private set; } = true;

    /// <summary>Its top-left corner in its parent, as if nothing were mirrored.</summary>
    internal Vector2 Offset { get; set; }

    internal Vector2 Size { get; private set; }

    internal bool IsMirrored => RightToLeft ?? Parent?.IsMirrored ?? IsMirroredAtTop;

    internal bool IsMirroredAtTop { get; set => field = Change(field, value); }

    /// <summary>The narrowest that its content can be, and how wide that would like to be; with its padding.</summary>
    internal (float Least, float Most) ContentWidths => _contentWidths ??= BoxSizing.MeasureWidths(this);

    /// <summary>Adds children after those that the node has, and removes them from any other parent.</summary>
    public LayoutNode Add(params ReadOnlySpan<LayoutNode> children)
    {
        foreach (var child in children)
        {
            if ((Owner ?? child.Owner) is not null)
                throw new InvalidOperationException("That layout belongs to a game object. Add the object to a widget instead.");
            for (var ancestor = this; ancestor is not null; ancestor = ancestor.Parent)
            {
                if (ancestor == child)
                    throw new ArgumentException("A box cannot be put inside itself.", nameof(children));
            }

            Append(child);
        }

        return this;
    }

    /// <summary>Lays out the node and its descendants. What has not changed since the last time is not done again.</summary>
    /// <param name="width">The room that it has. Null is unlimited.</param>
    /// <param name="height">Likewise.</param>
    public void Calculate(float? width = null, float? height = null)
    {
        float roomWidth = width is { } across ? Guard.NotNegative(across, nameof(width)) : float.NaN;
        float roomHeight = height is { } down ? Guard.NotNegative(down, nameof(height)) : float.NaN;
        AnchorLayout.Place(this, new(roomWidth, roomHeight));
    }

    /// <summary>Marks the node to be measured again, because what <see cref="Measure"/> gives has changed.</summary>
    public void Invalidate()
    {
        for (var node = this; node is not null; node = node.Parent)
        {
            node.IsStale = true;
            node._contentWidths = null;
            node._contentHeight = null;
            node._otherContentHeight = null;
            node._arrangedFor = null;
        }
    }

    internal void Append(LayoutNode child)
    {
        child.Detach();
        child.Parent = this;
        Items.Add(child);
        child.Invalidate();
    }

    internal void Detach()
    {
        Invalidate();
        Parent?.Items.Remove(this);
        Parent = null;
    }

    internal void DetachChildren()
    {
        foreach (var child in Items)
        {
            child.Parent = null;
            child.Invalidate();
        }

        Items.Clear();
        Invalidate();
    }

    /// <summary>The height of its content and padding at a width. A box is seldom asked about more than two.</summary>
    internal float ContentHeight(float width)
    {
        if (_contentHeight?.Width == width)
            return _contentHeight.Value.Height;
        if (_otherContentHeight?.Width == width)
            return _otherContentHeight.Value.Height;

        float height = BoxSizing.MeasureHeight(this, width);
        _otherContentHeight = _contentHeight;
        _contentHeight = (width, height);
        return height;
    }

    /// <summary>Gives it its size, and places its children.</summary>
    /// <param name="size">With its padding.</param>
    /// <param name="hasDefiniteHeight">Whether that height does not come from the children, so that they may have shares of it.</param>
    internal void Arrange(Vector2 size, bool hasDefiniteHeight)
    {
        if (_arrangedFor is { } last && last.Size == size && last.HasDefiniteHeight == hasDefiniteHeight)
            return;

        Size = size;
        if (Items.Count > 0)
            BoxSizing.ArrangeChildren(this, hasDefiniteHeight);
        _arrangedFor = (size, hasDefiniteHeight);
        IsStale = false;
    }
}
