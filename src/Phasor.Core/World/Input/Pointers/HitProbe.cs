using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>One pointer position, seen through one camera: where it lies on any object, and whether that shows there.</summary>
internal readonly struct HitProbe
{
    // Drawing throws for masks that mask each other. A hit test only has to end.
    private const int MostNesting = 64;

    private readonly Camera _camera;
    private readonly Vector2 _fromScroll;
    private readonly ViewTransform _view;
    private readonly Vector2 _pixel;

    public HitProbe(Camera camera, Vector2 pointer)
    {
        _camera = camera;
        _fromScroll = camera.FromScroll(pointer - camera.Slide);
        if (!camera.RoundPixels)
            return;

        var toDevice = camera.ScreenToDevice;
        _view = ViewTransform.Of(camera, Matrix3x2.CreateTranslation(camera.Slide) * toDevice);
        var device = PortableMath.Transform(pointer, toDevice) + new Vector2(PixelSnap.TieBreak);
        _pixel = Vector2.Round(device, MidpointRounding.ToNegativeInfinity) + new Vector2(0.5f);
    }

    /// <summary>The point in the world, for an object with no scroll factor.</summary>
    public Vector2 World => _fromScroll + _camera.Scroll;

    /// <summary>How far from an object's bounds, in the world, rounding may let it be hit.</summary>
    public float Tolerance =>
        1e-5f * (1 + World.Length()) + (_view.Rounds ? (new Vector2(4) / QuadTransform.ScaleOf(_view.Matrix)).Length() : 0);

    /// <summary>The point in the pixels of an object's parent, which is where its position counts.</summary>
    public Vector2? InParentOf(GameObject target) => InParent(target, WorldFor(target));

    /// <summary>The point as <see cref="PointerEvent.LocalPosition"/> gives it; null if the object has been scaled to nothing.</summary>
    public Vector2? LocalOf(GameObject target) => ToLocal(target, WorldFor(target)) + target.DisplayOrigin;

    /// <summary>Whether an interactive object is hit.</summary>
    public bool Hits(GameObject target) => IsDrawn(target) && IsInHitArea(target, target.Input!) && IsUnmasked(target);

    /// <summary>Whether an object is drawn, and no mask or clip hides it at this point.</summary>
    public bool Sees(GameObject target) => IsDrawn(target) && IsUnmasked(target);

    private static Vector2? InParent(GameObject target, Vector2 world) => target.Parent is { } parent ? ToLocal(parent, world) : world;

    // Each step is undone by itself, which loses less than inverting the whole chain would.
    private static Vector2? ToLocal(GameObject target, Vector2 world)
    {
        if (InParent(target, world) is not { } point || target.ScaleX == 0 || target.ScaleY == 0)
            return null;

        point -= target.Position;
        if (target.Rotation != 0)
            point = PortableMath.Transform(point, Rotations.Matrix(Vector2.One, -target.Rotation, default));
        return point / target.Scale;
    }

    private Vector2 WorldFor(GameObject target) => _fromScroll + _camera.Scroll * target.WorldScrollFactor;

    /// <summary>The point in an object's own pixels, measured from its position, with a box of it rounded as it is drawn.</summary>
    private Vector2? OnPictureOf(GameObject target, Rectangle? box = null)
    {
        if (!_view.Rounds)
            return ToLocal(target, WorldFor(target));

        var parent = _view.EnterAll(target.Parent);
        bool hasSize = target.Size != default;
        var toDevice = hasSize ? parent.TransformOf(target) : parent.GroupTransformOf(target);
        if (hasSize || box is not null)
            toDevice = PixelSnap.Box(toDevice, box ?? target.LocalBounds);
        return Matrix3x2.Invert(toDevice, out var toLocal) ? PortableMath.Transform(_pixel, toLocal) : null;
    }

    private bool IsShown(GameObject target) => !target.Has(ObjectFlags.NotDrawn) && !_camera.Ignores(target);

    private bool IsDrawn(GameObject target) =>
        IsShown(target) && target.DisplayList is { } list && (list.Owner is null || IsDrawn(list.Owner));

    private bool IsInHitArea(GameObject target, Interactive input)
    {
        if (OnPictureOf(target) is not { } point)
            return false;

        var local = point + target.DisplayOrigin;

        // A clip is tested with the masks. All of it counts, so that a scrolling list takes the wheel between its rows.
        bool hasOtherArea = input.HitTest is not null || target is Container { ClipRect: not null };
        return (input.HitArea?.Contains(local) ?? (hasOtherArea || IsInBounds(target)))
            && (input.HitTest?.Invoke(local) ?? true)
            && (input.AlphaThreshold is not { } least || (target.AlphaAt(local, isStencil: false) ?? byte.MaxValue) >= least);
    }

    /// <summary>Whether the point is within an object's rectangle. That of a container is the one around the children that show.</summary>
    private bool IsInBounds(GameObject target)
    {
        if (target is not Container container || HasOwnBounds(container))
            return OnPictureOf(target) is { } point && target.ShownBounds.Contains(point);

        return (AroundPlainChildren(container) is { } box && OnPictureOf(container, box) is { } inside && box.Contains(inside))
            || HitsChildByItself(container);
    }

    /// <summary>Whether a child lies elsewhere than its rectangle in its container says, and so is tested by itself.</summary>
    private static bool IsApart(GameObject child) => child.Mask is not null || child is Container { ClipRect: not null }
        || (child.Parent!.PassesScrollOn && child.ScrollFactor != Vector2.One);

    /// <summary>Whether a subclass has given a container a size or bounds of its own.</summary>
    private static bool HasOwnBounds(Container container) => container.HasCustomUpdate && container.LocalBounds != container.ChildBounds;

    private Rectangle? AroundPlainChildren(Container container)
    {
        Rectangle? around = null;
        foreach (var child in container.Children)
        {
            if (!IsShown(child) || IsApart(child))
                continue;

            var own = child is Container inner && !HasOwnBounds(inner) ? AroundPlainChildren(inner) : child.ShownBounds;
            if (own?.GetBounds(child.LocalTransform) is { } bounds && bounds.Size != default)
                around = around?.Union(bounds) ?? bounds;
        }

        return around;
    }

    private bool HitsChildByItself(Container container)
    {
        foreach (var child in container.Children)
        {
            if (!IsShown(child))
                continue;
            if (IsApart(child) ? IsInBounds(child) && PassesOwnLimits(child, 0) : child is Container inner && HitsChildByItself(inner))
                return true;
        }

        return false;
    }

    private bool IsUnmasked(GameObject target)
    {
        for (var link = target; link is not null; link = link.Parent)
        {
            if (!PassesOwnLimits(link, 0))
                return false;
        }

        return Passes(_camera.Mask, 0);
    }

    private bool PassesOwnLimits(GameObject target, int nesting)
    {
        if (target is Container { ClipRect: { } clip } && !(OnPictureOf(target, clip) is { } point && clip.Contains(point)))
            return false;
        return Passes(target.Mask, nesting);
    }

    private bool Passes(Mask? mask, int nesting)
    {
        if (mask is null || nesting == MostNesting)
            return true;

        float opacity = OpacityOf(mask.Source, mask, nesting + 1);
        return mask.Inverted ? opacity < 1 : opacity > 0;
    }

    private float OpacityOf(GameObject source, Mask mask, int nesting)
    {
        if (source.IsDestroyed || !PassesOwnLimits(source, nesting) || OnPictureOf(source) is not { } point)
            return 0;

        float opacity = 0;
        if (source is Container container)
        {
            foreach (var child in container.Children)
                opacity = IsShown(child) ? MathF.Max(opacity, OpacityOf(child, mask, nesting)) : opacity;
        }
        else
        {
            // Where only the source's bounds are known, whatever may show through them counts as showing.
            opacity = source.AlphaAt(point + source.DisplayOrigin, mask.IsStencil) / 255f
                ?? (!mask.Inverted && source.ShownBounds.Contains(point) ? 1 : 0);
        }

        return mask.IsStencil ? opacity : opacity * source.Alpha;
    }
}
