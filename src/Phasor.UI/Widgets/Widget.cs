using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.UI;

/// <summary>
/// A part of a menu or a HUD. It lays out its children, takes its look from a theme, and works with any device. It is fixed to the
/// screen unless <c>FixedToScreen</c> is turned off, and its origin starts at its top-left corner.
/// </summary>
/// <example><code>
/// var menu = Add.Panel(Add.Label("Paused"), Add.Button("Quit", () => Game.Quit()));
/// menu.SetAnchor(Anchor.Center).Focus();
/// </code></example>
public abstract partial class Widget : Container, IResizable
{
    private Vector2 _size;
    private Vector2 _room;
    private Vector2 _roomCorner;
    private float _pixel;
    private bool _areChildrenStale;
    private bool _isLayingOut;

    /// <summary>Makes a widget. <c>Add.Existing</c> adds it to the scene.</summary>
    /// <param name="scene">Its scene.</param>
    /// <param name="part">What a theme calls it. Begin one of your own with <c>x-</c>.</param>
    protected Widget(Scene scene, string part) : base(scene)
    {
        Part = part ?? throw new ArgumentNullException(nameof(part));
        Placement = LayoutItem.ForWidget(this);
        UI = scene.UI;
        Origin = default;
        this.FixedToScreen = true;
        this.TakesInputFirst = true;
        UI.Register(this);
    }

    /// <summary>How the widget is sized, and how it places its children.</summary>
    public LayoutNode Layout => Placement.Node;

    /// <summary>The size that the layout gives the widget, in pixels.</summary>
    public sealed override Vector2 Size
    {
        get
        {
            var root = LayoutRoot;
            if (root.Layout.IsStale)
                root.UpdateLayout();
            return _size;
        }
    }

    /// <summary>The width that the layout gives the widget, in pixels. Setting it sets <see cref="LayoutNode.Width"/>.</summary>
    public new float Width { get => Size.X; set => Layout.Width = Guard.NotNegative(value); }

    /// <summary>The height that the layout gives the widget, in pixels. Setting it sets <see cref="LayoutNode.Height"/>.</summary>
    public new float Height { get => Size.Y; set => Layout.Height = Guard.NotNegative(value); }

    /// <inheritdoc/>
    public sealed override Rectangle LocalBounds => new(-DisplayOrigin, Size);

    /// <summary>
    /// The axis-aligned rectangle around the widget on the screen, in game pixels. In the world, it is seen through the main camera.
    /// </summary>
    public Rectangle ScreenBounds => LocalBounds.GetBounds(Camera.ScreenTransformOf(this));

    internal UIManager UI { get; }

    internal LayoutItem Placement { get; }

    /// <summary>The nearest widget around it, through any containers.</summary>
    internal Widget? ParentWidget => Nearest(Parent);

    internal Widget LayoutRoot => Parent is Widget parent && !Placement.IsUnmanaged ? parent.LayoutRoot : this;

    internal Camera Camera => Outermost.FixedToScreen ? Scene.Cameras.Screen : Scene.Cameras.Main;

    /// <summary>Whether it is in its scene, and it and all around it are visible.</summary>
    internal bool IsShown
    {
        get
        {
            GameObject link = this;
            while (link is { Visible: true, Parent: { } parent })
                link = parent;
            return link is { Visible: true, DisplayList: not null } && !IsDestroyed;
        }
    }

    /// <summary>The widget's rectangle, in pixels from its top-left corner.</summary>
    protected Rectangle Box => new(default, _size);

    /// <summary>Whether the widget's layout is mirrored for a right-to-left language.</summary>
    protected bool IsMirrored => Layout.IsMirrored;

    /// <summary>The widget's <see cref="Box"/> inside its padding.</summary>
    protected Rectangle InnerBox
    {
        get
        {
            var padding = Layout.Padding;
            return Mirrored(new(new(padding.Left, padding.Top), Vector2.Max(_size - padding.Size, default)));
        }
    }

    private GameObject Outermost
    {
        get
        {
            GameObject link = this;
            while (link.Parent is { } parent)
                link = parent;
            return link;
        }
    }

    /// <summary>The axis-aligned rectangle around the widget, in the world or on the screen's camera.</summary>
    public sealed override Rectangle GetBounds() => LocalBounds.GetBounds(WorldTransform);

    /// <summary>
    /// Brings the widget's size and position, and those of the whole layout that it is in, up to date. That happens by itself before each
    /// frame is drawn, so call it only to read a position at once.
    /// </summary>
    public void UpdateLayout()
    {
        if (LayoutRoot != this)
            LayoutRoot.UpdateLayout();
        else if (!_isLayingOut && !IsDestroyed)
            LayOutAsRoot();
    }

    internal static Widget? Nearest(GameObject? link) => link is null or Widget ? (Widget?)link : Nearest(link.Parent);

    internal bool IsWithin(Widget other) => this == other || (ParentWidget?.IsWithin(other) ?? false);

    /// <summary>Runs in each frame while the widget is shown, before the layout, to bring its children up to date.</summary>
    protected virtual void Refresh()
    {
    }

    /// <summary>Runs when the layout has placed the widget and its children.</summary>
    protected virtual void OnArranged()
    {
    }

    /// <summary>An area within the widget, at the other side if its layout is mirrored.</summary>
    protected Rectangle Mirrored(Rectangle area) => IsMirrored ? area with { X = _size.X - area.Right } : area;

    /// <inheritdoc/>
    protected sealed override void OnChildrenChanged()
    {
        _areChildrenStale = true;
        Layout.Invalidate();
    }

    /// <inheritdoc/>
    protected sealed override void Draw(DrawContext context)
    {
        if (context.IsDiscarded)
        {
            base.Draw(context);
            return;
        }

        var painter = new WidgetPainter(context, this);
        Paint(painter);
        base.Draw(context);
        PaintOver(painter);
        if (Has(WidgetStates.Focus) && ShowsFocusRing)
            PaintFocusRing(painter);
    }

    /// <summary>Adds a child that the layout leaves alone.</summary>
    private protected T AddUnmanaged<T>(T child) where T : GameObject
    {
        LayoutItem.Of(child).IsUnmanaged = true;
        return Children.Add(child);
    }

    private void LayOutAsRoot()
    {
        // A scroll bar that appears changes the room for its content, which takes another pass.
        const int MostPasses = 4;

        _isLayingOut = true;
        try
        {
            if (Layout.Parent is not null)
                Layout.Detach();
            var around = ThemeSource ?? ParentWidget;
            for (int pass = 0; pass < MostPasses; pass++)
            {
                Sync(around?.Sheet ?? UI.Sheet, ParentWidget?.Has(WidgetStates.Disabled) ?? false);
                Layout.IsMirroredAtTop = around?.Layout.IsMirrored ?? UI.IsRightToLeft;
                if (!PlaceAsRoot() || !Layout.IsStale)
                    break;
            }
        }
        finally
        {
            _isLayingOut = false;
        }
    }

    /// <returns>False if nothing had changed.</returns>
    private bool PlaceAsRoot()
    {
        bool isPinned = !Layout.IsInFlow && !Layout.Hidden;
        var screen = Layout.IgnoresSafeArea ? UI.VisibleArea : UI.SafeArea;
        var room = isPinned || Outermost.FixedToScreen ? screen.Size : new(float.NaN);
        var corner = isPinned ? screen.TopLeft : default;
        if (!Layout.IsStale && room.Equals(_room) && corner == _roomCorner && _pixel == UI.Pixel)
            return false;

        _room = room;
        _roomCorner = corner;
        _pixel = UI.Pixel;
        AnchorLayout.Place(Layout, room);
        var offset = Layout.Offset;
        var exact = isPinned ? corner + (IsMirrored ? offset with { X = room.X - offset.X - Layout.Size.X } : offset) : default;
        var box = Snap(new(exact, Layout.Size), _pixel);
        if (isPinned)
            Placement.MoveTo(box.TopLeft + Origin * box.Size);
        else
            Placement.ForgetPlace();
        PlaceChildren(exact, box, _pixel);
        return true;
    }

    // Edges are rounded, not sizes, so that neighbours neither part nor overlap.
    private static Rectangle Snap(Rectangle exact, float pixel)
    {
        var half = new Vector2(0.5f + 1f / 256);
        var from = Vector2.Round(exact.TopLeft / pixel + half, MidpointRounding.ToNegativeInfinity);
        var to = Vector2.Round(exact.BottomRight / pixel + half, MidpointRounding.ToNegativeInfinity);
        return new(from * pixel, (to - from) * pixel);
    }

    private void PlaceChildren(Vector2 exact, Rectangle box, float pixel)
    {
        _size = box.Size;
        var origin = box.TopLeft + Origin * _size;
        for (int i = 0; i < Layout.Items.Count; i++)
        {
            var node = Layout.Items[i];
            if (node.Hidden)
                continue;

            var bounds = node.Bounds.Offset(exact);
            var snapped = Snap(bounds, pixel);
            if (node.Owner!.Target is Widget child)
            {
                child.Placement.MoveTo(snapped.TopLeft - origin + child.Origin * snapped.Size);
                child.PlaceChildren(bounds.TopLeft, snapped, pixel);
            }
            else
            {
                node.Owner.Place(snapped.Offset(-origin));
            }
        }

        OnArranged();
    }

    private void Sync(StyleSheet inherited, bool isParentDisabled)
    {
        Placement.Poll();
        SyncStyle(inherited, isParentDisabled);
        Refresh();
        if (_areChildrenStale)
            AdoptChildren();

        for (int i = 0; i < Layout.Items.Count; i++)
        {
            var item = Layout.Items[i].Owner!;
            if (item.Target is Widget child && (child.Visible || child.Layout.KeepsRoom))
                child.Sync(Sheet, Has(WidgetStates.Disabled));
            else
                item.Poll();
        }
    }

    private void AdoptChildren()
    {
        _areChildrenStale = false;
        Layout.DetachChildren();
        foreach (var child in Children)
        {
            var item = LayoutItem.Of(child);
            if (item.IsUnmanaged)
                continue;

            item.ForgetPlace();
            Layout.Append(item.Node);
        }
    }
}
