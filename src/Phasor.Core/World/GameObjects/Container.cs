using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// A game object that draws its children under its own transform, opacity and scroll factor. Destroying it destroys them.
/// </summary>
/// <example><code>
/// var button = Add.Container(320, 180, Add.Rectangle(0, 0, 160, 48, 0x262d52), Add.Text(0, 0, "Play").SetOrigin(0.5f));
/// button.Click += _ => Begin();
/// </code></example>
/// <remarks>It has no size for an origin to be a share of: it turns about its position, from which its children are measured.</remarks>
public class Container : GameObject
{
    /// <summary>Makes an empty container. <c>Add.Container</c> also adds it to the scene.</summary>
    public Container(Scene scene, float x = 0, float y = 0) : base(scene, x, y) => Children = new DisplayList(scene, this);

    /// <summary>The container's children, bottom first. A child's position is measured from the container's.</summary>
    public DisplayList Children { get; }

    /// <summary>
    /// A rectangle in the container's own pixels outside which its children are neither drawn nor hit, as for a scrolling list; or null,
    /// the default. While it is axis-aligned on the screen it costs no more than a draw call.
    /// </summary>
    public Rectangle? ClipRect
    {
        get;
        set => field = value is { } clip
            ? new(Guard.Finite(clip.TopLeft), new(Guard.NotNegative(clip.Width), Guard.NotNegative(clip.Height)))
            : null;
    }

    /// <summary>
    /// The rectangle around the container's children, in its own pixels, as far as that is within any <see cref="ClipRect"/>.
    /// </summary>
    public override Rectangle LocalBounds => ChildBounds;

    internal Rectangle ChildBounds
    {
        get
        {
            var around = AroundChildren(static child => child.LocalBounds.GetBounds(child.LocalTransform)) ?? default;
            return ClipRect?.Intersection(around) ?? around;
        }
    }

    internal override Rectangle? InkBounds
    {
        get
        {
            // A subclass that has a size draws something of its own, which may reach anywhere.
            if (Size != default)
                return null;

            Rectangle? around = null;
            foreach (var child in Children)
            {
                if (child.Has(ObjectFlags.NotDrawn))
                    continue;
                if (child.InkBounds?.GetBounds(child.LocalTransform) is not { } ink || PassesScrollOn || child.Has(ObjectFlags.HasEffects))
                    return ClipRect;
                around = around?.Union(ink) ?? ink;
            }

            return ClipRect ?? around;
        }
    }

    internal override bool HasCustomUpdate => GetType() != typeof(Container);

    internal override bool HasExactInk
    {
        get
        {
            foreach (var child in Children.Slots)
            {
                if (child is { HasExactInk: false })
                    return false;
            }

            return !HasCustomUpdate;
        }
    }

    /// <summary>Whether its children have scroll factors of their own.</summary>
    internal bool PassesScrollOn => KeepsChildScrollFactors && (Parent?.PassesScrollOn ?? true);

    /// <summary>Whether its children keep their own scroll factors, where no plain container lies around it.</summary>
    private protected virtual bool KeepsChildScrollFactors => false;

    /// <summary>Puts objects on top of the container's children. They keep their coordinates, which now count from the container.</summary>
    public Container Add(params ReadOnlySpan<GameObject> children)
    {
        foreach (var child in children)
            Children.Add(child);
        return this;
    }

    /// <summary>The axis-aligned rectangle around the container's children in world pixels.</summary>
    public override Rectangle GetBounds()
    {
        var around = AroundChildren(static child => child.GetBounds()) ?? new(WorldPosition, default);
        return ClipRect?.GetBounds(WorldTransform).Intersection(around) ?? around;
    }

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        if (ClipRect is { } clip)
            DrawClipped(context, clip, context.GroupTransformOf(this));
        else
            DrawChildren(context);
    }

    /// <summary>Runs when a child of the container has been added, taken out, or moved within <see cref="Children"/>.</summary>
    protected internal virtual void OnChildrenChanged()
    {
    }

    private protected override void DestroyParts() => Children.DestroyAll();

    private void DrawChildren(DrawContext context)
    {
        var outer = context.Enter(this);
        Children.Draw(context);
        context.Restore(outer);
    }

    private void DrawClipped(DrawContext context, Rectangle clip, Matrix3x2 toDevice)
    {
        var quad = new QuadTransform(toDevice).Apply(Quad.Of(clip));
        bool isUpright = PixelSnap.IsUpright(toDevice);
        var outer = context.Scissor;
        context.Scissor = PixelRect.Enclosing((isUpright ? PixelSnap.Corners(quad) : quad).Bounds).Intersection(outer);

        // A scissor cannot turn, so a clip that is askew is cut out as a mask would be.
        Compositor.Capture? capture = isUpright || context.IsDiscarded ? null : context.Compositor.BeginGroup(context);
        DrawChildren(context);
        context.Compositor.End(context, capture, clip: quad);
        context.Scissor = outer;
    }

    private Rectangle? AroundChildren(Func<GameObject, Rectangle> boundsOf)
    {
        Rectangle? around = null;
        foreach (var child in Children)
        {
            var bounds = boundsOf(child);
            if (bounds.Size != default)
                around = around?.Union(bounds) ?? bounds;
        }

        return around;
    }
}
