using System.Numerics;
using System.Runtime.CompilerServices;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>Keeps a body and its game object in the same place.</summary>
internal sealed class BodyLink
{
    private readonly Body _body;

    // The object as it was last seen.
    private Vector2 _shownPosition, _truePosition, _scale, _origin;
    private Nesting? _nesting;

    // From the object's position to the body's centre, in the parent's pixels.
    private Vector2 _centerOffset;

    // The hitbox in unscaled pixels, from the top-left corner of the object as it was when the hitbox was set; the object's size then;
    // and the last origin that the game set. A later frame changes none of them, so the hitbox keeps its place against the origin.
    private Rectangle _area;
    private Vector2 _objectSize, _anchor;
    private Frame? _frameAtOriginChange;

    private bool _hasNewArea, _hasOwnArea, _hasNewParent, _madeItInterpolate;

    public BodyLink(Body body, GameObject target)
    {
        _body = body;
        Target = target;
        if (target.Parent is { } parent)
            _nesting = new() { Parent = parent };
        SetArea(target.LocalBounds.Offset(target.DisplayOrigin), isOwn: false);
        ChooseInterpolation();
    }

    public GameObject Target { get; }

    /// <summary>The size of the hitbox, in the object's unscaled pixels.</summary>
    public Vector2 AreaSize => _area.Size;

    /// <summary>Where the object's position puts the body's centre.</summary>
    public Vector2 TargetCenter => PortableMath.Transform(_truePosition + _centerOffset, ToWorld);

    private Container? Parent => _nesting?.Parent;

    private Matrix3x2 ToWorld => _nesting?.ToWorld ?? Matrix3x2.Identity;

    /// <summary>Sets the hitbox, in unscaled pixels from the top-left corner of the object as it is now.</summary>
    public void SetArea(Rectangle area, bool isOwn = true)
    {
        _hasOwnArea = isOwn;
        _area = area;
        _objectSize = Target.Size;
        _anchor = Target.Origin;
        _origin = Target.Origin;
        _frameAtOriginChange = (Target as TexturedObject)?.Frame;
        _hasNewArea = true;
        Pull();
    }

    /// <summary>Fits the hitbox to the object as it is now, or to its tile's shapes. One that the game has set keeps its size.</summary>
    public void FitToTarget()
    {
        var box = Target.TileOutlines.Select(outline => outline.Bounds).DefaultIfEmpty(Target.LocalBounds).Aggregate((a, b) => a.Union(b));
        if (!_hasOwnArea && !box.IsEmpty)
            SetArea(box.Offset(Target.DisplayOrigin), isOwn: false);
    }

    public void ChooseInterpolation()
    {
        bool wanted = _body is { Kind: not BodyKind.Static, DirectControl: false, IsDestroyed: false };

        // Interpolation that the game has turned on itself is left on.
        if (wanted ? !Target.Interpolate : _madeItInterpolate)
        {
            Target.Interpolate = wanted;
            _madeItInterpolate = wanted;
        }
    }

    /// <summary>Updates the body, if anything else has moved, scaled or re-parented the object.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pull()
    {
        bool hasSameShape = !_hasNewArea && Target.Scale == _scale && Target.Origin == _origin;
        if (!hasSameShape || Target.Position != _shownPosition || _nesting?.Parent is not null || Target.Parent is not null)
            PullChanges(hasSameShape);
    }

    /// <summary>Like <see cref="Pull"/>, within a fixed step, where a teleport would otherwise be shown as a glide.</summary>
    public void PullInStep()
    {
        Pull();
        if (_body.WasTeleported || _hasNewParent)
        {
            Target.ResetInterpolation();
            _hasNewParent = false;
        }
    }

    /// <summary>Moves the object to the body.</summary>
    public void Push(bool isTeleport)
    {
        if (Parent is null)
            _truePosition = _body.RawCenter - _centerOffset;
        else if (Matrix3x2.Invert(ToWorld, out var toParent))
            _truePosition = PortableMath.Transform(_body.RawCenter, toParent) - _centerOffset;

        Target.Position = _truePosition;
        _shownPosition = _truePosition;
        if (isTeleport)
            Target.ResetInterpolation();
    }

    /// <summary>Notes how far a step has moved the body to follow a change, while its container is as it was then.</summary>
    public void NoteFollowed() => _nesting?.Followed = ToParent(_body.Followed);

    /// <summary>Offsets the object's interpolated position for the rest of a frame.</summary>
    /// <param name="lead">The offset, in the world.</param>
    /// <param name="time">The frame's time.</param>
    public void ShowAhead(Vector2 lead, GameTime time)
    {
        // Interpolation shows only part of the last step's following, but its cause is shown in full.
        var followed = _body.Followed == default || _nesting is null ? _body.Followed : _nesting.Followed;
        var offset = ToParent(lead) + followed * (1 - time.FixedStepFraction);
        var (shown, frame) = _body.Footing.ShownAhead;
        var more = frame == time.Frame ? offset - shown : offset;
        if (more == default)
            return;

        _body.Footing.ShownAhead = (offset, time.Frame);
        Target.OffsetInterpolation(more);
    }

    private static Matrix3x2 TrueTransformOf(Container container)
    {
        var local = container.LocalTransform with { Translation = container.TruePosition };
        return container.Parent is { } parent ? local * TrueTransformOf(parent) : local;
    }

    private Vector2 ToParent(Vector2 move) =>
        Parent is not null && Matrix3x2.Invert(ToWorld, out var toParent) ? PortableMath.TransformNormal(move, toParent) : move;

    private void PullChanges(bool hasSameShape)
    {
        var parent = Target.Parent;
        var position = Target.TruePosition;
        var toWorld = parent is null ? Matrix3x2.Identity : TrueTransformOf(parent);
        _shownPosition = Target.Position;
        if (hasSameShape && position == _truePosition && parent == Parent && toWorld == ToWorld)
            return;

        var edit = EditTo(position, parent, toWorld) with { IsSwept = !hasSameShape || toWorld != ToWorld };

        // What was done to it while it was disabled, or spare in a pool, is never motion.
        bool isMotion = _body is { DirectControl: true, WasActive: true } && !_hasNewArea;
        _hasNewParent |= parent != Parent;
        _hasNewArea = false;
        _truePosition = position;
        _nesting ??= parent is null ? null : new();
        _nesting?.Parent = parent;
        _nesting?.ToWorld = toWorld;
        _scale = Target.Scale;
        PullOrigin();
        _centerOffset = (_area.Center - _anchor * _objectSize) * _scale;

        var parentScale = new Vector2(float.Hypot(toWorld.M11, toWorld.M12), float.Hypot(toWorld.M21, toWorld.M22));
        var halfSize = Vector2.Abs(_area.Size / 2 * _scale) * parentScale;
        halfSize = Vector2.Max(_body.IsCircle ? new(MathF.Min(halfSize.X, halfSize.Y)) : halfSize, new(1e-3f));
        if (!isMotion)
            _body.World.Changes.Apply(_body, TargetCenter, halfSize, edit, keepsFeet: !_body.DirectControl);
        else if (halfSize != _body.HalfSize)
            _body.World.Changes.Apply(_body, _body.RawCenter, halfSize, new(default, IsSwept: true), keepsFeet: false);
    }

    private PoseEdit EditTo(Vector2 position, Container? parent, Matrix3x2 toWorld)
    {
        if (parent != Parent)
            return new(PortableMath.Transform(position, toWorld) - PortableMath.Transform(_truePosition, ToWorld));

        var change = toWorld - ToWorld;
        var own = PortableMath.TransformNormal(position - _truePosition, toWorld);
        return new(own, PortableMath.Transform(_truePosition + _centerOffset, change), change.Translation);
    }

    // An origin that the game sets moves the picture, and the hitbox with it. One that comes as a frame's pivot lines frames up.
    private void PullOrigin()
    {
        if (Target.Origin == _origin)
            return;

        _origin = Target.Origin;
        var frame = (Target as TexturedObject)?.Frame;
        if (frame == _frameAtOriginChange || frame?.Layout.Pivot != _origin)
            _anchor = _origin;
        _frameAtOriginChange = frame;
    }

    /// <summary>The object's container as it was last seen.</summary>
    private sealed class Nesting
    {
        public Container? Parent { get; set; }

        public Matrix3x2 ToWorld { get; set; }

        /// <summary><see cref="Body.Followed"/> in its pixels.</summary>
        public Vector2 Followed { get; set; }
    }
}
