using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Draws its children under its own transform, opacity and scroll factor. Destroying it destroys them.</summary>
/// <remarks>It has no size for an origin to be a share of: it turns about its position, from which its children are measured.</remarks>
public class Container : GameObject
{
    /// <summary>Makes an empty container. <c>Add.Container</c> also adds it to the scene.</summary>
    public Container(Scene scene, float x = 0, float y = 0) : base(scene, x, y) => Children = new DisplayList(scene, this);

    /// <summary>What it holds, bottom first. A child's position is measured from the container's.</summary>
    public DisplayList Children { get; }

    /// <summary>The rectangle around its children, in its own pixels.</summary>
    public override Rectangle LocalBounds => AroundChildren(static child => child.LocalBounds.GetBounds(child.LocalTransform)) ?? default;

    internal override bool HasCustomUpdate => GetType() != typeof(Container);

    /// <summary>Whether its children have scroll factors of their own.</summary>
    internal bool PassesScrollOn => KeepsChildScrollFactors && (Parent?.PassesScrollOn ?? true);

    /// <summary>Whether its children keep their own scroll factors, where no plain container lies around it.</summary>
    private protected virtual bool KeepsChildScrollFactors => false;

    /// <summary>Puts objects on top of its children. They keep their coordinates, which now count from the container.</summary>
    public Container Add(params ReadOnlySpan<GameObject> children)
    {
        foreach (var child in children)
            Children.Add(child);
        return this;
    }

    /// <summary>The upright rectangle around its children in the world.</summary>
    public override Rectangle GetBounds() => AroundChildren(static child => child.GetBounds()) ?? new(WorldPosition, default);

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        var outer = context.Enter(this, PassesScrollOn);
        Children.Draw(context);
        context.Restore(outer);
    }

    private protected override void DestroyParts() => Children.DestroyAll();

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
