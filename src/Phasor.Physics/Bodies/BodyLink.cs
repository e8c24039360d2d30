using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Physics;

/// <summary>Keeps a body and its game object in the same place.</summary>
internal sealed class BodyLink
{
    private readonly Body _body;
    private Vector2 _seenPosition, _seenScale, _seenOrigin, _truePosition;
    private Matrix3x2 _toWorld;
    private (Vector2 Lead, long Frame) _shownAhead;
    private bool _isStale = true, _hadParent, _madeItInterpolate;

    public BodyLink(Body body, GameObject target)
    {
        _body = body;
        Target = target;
        Area = target.LocalBounds.Offset(target.DisplayOrigin);
        Pull();
        ChooseInterpolation();
    }

    public GameObject Target { get; }

    /// <summary>The body's box, in the object's unscaled pixels from its top-left corner.</summary>
    public Rectangle Area
    {
        get;
        set
        {
            field = value;
            _isStale = true;
        }
    }

    /// <summary>Where the object's position puts the body's centre.</summary>
    public Vector2 TargetCenter => Vector2.Transform(_truePosition + CenterOffset, _toWorld);

    private Vector2 CenterOffset => (Area.Center - _seenOrigin) * _seenScale;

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

    /// <summary>Moves the body, if anything else has moved, scaled or re-parented the object.</summary>
    public void Pull()
    {
        var parent = Target.Parent;
        var origin = Target.DisplayOrigin;
        bool isAsSeen = !_isStale && parent is null && !_hadParent && Target.Scale == _seenScale && origin == _seenOrigin;
        if (isAsSeen && Target.Position == _seenPosition)
            return;

        var position = Target.TruePosition;
        var toWorld = parent is null ? Matrix3x2.Identity : TrueTransformOf(parent);
        _seenPosition = Target.Position;
        if (!_isStale && (position, toWorld, Target.Scale, origin) == (_truePosition, _toWorld, _seenScale, _seenOrigin))
            return;

        // What was done to it while it was disabled, or spare in a pool, is never motion.
        bool isMotion = _body is { DirectControl: true, WasAwake: true } && !_isStale;
        _truePosition = position;
        _toWorld = toWorld;
        _seenScale = Target.Scale;
        _seenOrigin = origin;
        _hadParent = parent is not null;
        _isStale = false;
        var parentScale = new Vector2(float.Hypot(toWorld.M11, toWorld.M12), float.Hypot(toWorld.M21, toWorld.M22));
        var half = Vector2.Abs(Area.Size / 2 * _seenScale) * parentScale;
        _body.HalfSize = Vector2.Max(_body.IsCircle ? new(MathF.Min(half.X, half.Y)) : half, new(1e-3f));
        if (!isMotion)
            _body.MoveWithoutSweep(TargetCenter);
    }

    /// <summary>Like <see cref="Pull"/>, within a fixed step, where a teleport would otherwise be shown as a glide.</summary>
    public void PullInStep()
    {
        Pull();
        if (_body.WasTeleported)
            Target.ResetInterpolation();
    }

    /// <summary>Moves the object to the body.</summary>
    public void Push(bool isTeleport)
    {
        if (!_hadParent)
            _truePosition = _body.RawCenter - CenterOffset;
        else if (Matrix3x2.Invert(_toWorld, out var toParent))
            _truePosition = Vector2.Transform(_body.RawCenter, toParent) - CenterOffset;

        Target.Position = _truePosition;
        _seenPosition = _truePosition;
        if (isTeleport)
            Target.ResetInterpolation();
    }

    /// <summary>Offsets the object's interpolated position by a world distance, for the rest of a frame.</summary>
    public void ShowAhead(Vector2 lead, long frame)
    {
        var more = _shownAhead.Frame == frame ? lead - _shownAhead.Lead : lead;
        _shownAhead = (lead, frame);
        if (Matrix3x2.Invert(_toWorld, out var toParent))
            Target.OffsetInterpolation(Vector2.TransformNormal(more, toParent));
    }

    private static Matrix3x2 TrueTransformOf(Container container)
    {
        var local = container.LocalTransform with { Translation = container.TruePosition };
        return container.Parent is { } parent ? local * TrueTransformOf(parent) : local;
    }
}
