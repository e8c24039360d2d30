using System.Numerics;

namespace Phasor.Physics;

/// <summary>
/// The first phase of a step. It replays, as swept motion without velocity, what the game has done since the last one: bodies that were
/// resized or moved by a container, and floors and walls that were moved or resized. So no such change tunnels or loses a rider.
/// </summary>
internal sealed class ChangeFollower(ArcadePhysics world, SweptMover mover, ObstacleFinder obstacles, BodyResizer resizer)
{
    private readonly ChangeTracker _tracker = world.Changes;
    private readonly List<Body> _moved = [];
    private readonly Stack<Body> _stack = [];
    private readonly BroadPhase _changedObstacles = new();
    private readonly List<int> _found = [];
    private int _stamp;

    public bool HasWork => _tracker.HasMovedLayers || !_tracker.Changes.IsEmpty;

    /// <summary>Takes the part of a floor's move that its rider has already had from a container that holds them both.</summary>
    public static Vector2 InheritedWithFloor(Body body, in GroundContact ground) =>
        body.Change is { } change && change.Edit.Inherited != default && RootOf(ground.GameObject) == RootOf(body.GameObject)
            ? change.Edit.Inherited
            : default;

    public void BeginStep()
    {
        foreach (var body in _moved)
            body.Followed = default;
        _moved.Clear();

        // A filter may have thrown in the middle of the last step.
        _stack.Clear();
        obstacles.IsFollowing = false;
        _tracker.MeasureLayers(isStep: true);
    }

    public void RemoveDestroyed() => _moved.RemoveAll(static body => body.IsDestroyed);

    /// <summary>Follows for a kinematic body, which only tiles and bounds can stop.</summary>
    public void FollowKinematic(Body body)
    {
        if (body.Change is { Edit.IsSwept: true } || HasMovedLayer(body))
            Follow(body);
    }

    public void FollowDynamic(List<Body> bodies)
    {
        _changedObstacles.Clear();
        foreach (var change in _tracker.Changes)
        {
            if (change.Body is { Kind: not BodyKind.Dynamic, Sides.Length: > 0 } body)
                _changedObstacles.Add(change.Box.Union(Aabb.Around(body.Start, body.HalfSize)).Inflated(1));
        }

        _stamp++;
        foreach (var top in new PrefetchedBodies(bodies))
        {
            // The bottom of a stack goes first, so that each body can follow the one beneath it.
            for (var body = top; body is { Kind: BodyKind.Dynamic } && body.FollowStamp != _stamp; body = body.LastFloor)
            {
                body.FollowStamp = _stamp;
                _stack.Push(body);
            }

            while (_stack.TryPop(out var body))
            {
                if (body.IsActive && IsAffected(body))
                    Follow(body);
            }
        }
    }

    /// <summary>How far the floor under a body has been moved, at the body's feet.</summary>
    /// <param name="body">The rider.</param>
    /// <param name="ground">Its contact with the floor.</param>
    /// <param name="isInStep">Whether kinematic floors have already made their own move of the next step.</param>
    public FloorMove FloorMoveOf(Body body, in GroundContact ground, bool isInStep)
    {
        var center = body.Change is { Edit.IsSwept: true } own ? own.Center : body.RawCenter;
        var halfSize = body.Change?.HalfSize ?? body.HalfSize;
        var feet = center + new Vector2(0, ground.Down * halfSize.Y);
        if (ground.Tile is { } tile && _tracker.MotionOf(tile.Layer, center) is { } motion)
            return new(motion.Forward.At(feet), motion.Friction, motion.Forward.SpreadOver(2 * halfSize));
        if (ground.Body is not { IsActive: true, Change: { } change } floor)
            return new(default, 1, 0);

        var displacement = Displacement.Between(change.Center, change.HalfSize, isInStep ? floor.Start : floor.RawCenter, floor.HalfSize);
        return new(displacement.At(Vector2.Clamp(feet, change.Box.Min, change.Box.Max)), floor.Friction, 0);
    }

    private static GameObject? RootOf(GameObject? gameObject)
    {
        while (gameObject?.Parent is { } parent)
            gameObject = parent;
        return gameObject;
    }

    private bool HasMovedLayer(Body body)
    {
        foreach (var collider in new TileColliders(_tracker.HasMovedLayers ? body.Sides : []))
        {
            if (collider is { IsOverlap: false, Layer: { } layer } && _tracker.MotionOf(layer, body.RawCenter) is not null)
                return true;
        }

        return false;
    }

    private bool IsAffected(Body body)
    {
        if (body.Change is { Edit.IsSwept: true } || body.LastFloor?.Change is not null || HasMovedLayer(body))
            return true;

        _changedObstacles.Query(body.Box, _found);
        return _found.Count > 0 || body.Drop is not null;
    }

    private void Follow(Body body)
    {
        var target = body.RawCenter;
        var halfSize = body.HalfSize;
        var change = _tracker.Begin(body);
        var floor = FloorMoveOf(body, body.LastGround, isInStep: true);
        if (body.Drop is { } drop)
            drop.Y += FloorMoveOf(body, drop.Platform, isInStep: true).Move.Y;

        // The change has two parts: a move of the old shape, and then a resize in place, which may shift the centre too.
        var move = Vector2.Zero;
        var resizeShift = Vector2.Zero;
        bool keepsFeet = change.FootCorrection is not null;
        if (change.Edit.IsSwept)
        {
            move = change.Edit.Own + change.Edit.Inherited;
            move.Y = keepsFeet ? 0 : move.Y;
            resizeShift = target - change.Center - move;
            body.RawCenter = change.Center;
            body.HalfSize = body.IsCircle ? new(MathF.Min(change.HalfSize.X, change.HalfSize.Y)) : change.HalfSize;
        }

        bool hasFloorMoved = floor.Move != default
            || (body.LastGround.Body is { DirectControl: true } directed && directed.Delta != default);
        var inherited = hasFloorMoved ? InheritedWithFloor(body, body.LastGround) : default;
        if (inherited != default)
        {
            keepsFeet = true;
            move.Y = 0;
            resizeShift.Y = body.LastGround.Down * (body.HalfSize.Y - halfSize.Y);
        }

        // A floor that turns cuts into its rider a little, and a sweep does not see what it starts in. So the rider is lifted out first.
        var laterMove = floor.Spread > 0 && inherited == default ? move : default;
        move += new Vector2((floor.Move.X - inherited.X) * floor.Friction, floor.Move.Y);
        body.Move = move;
        obstacles.IsFollowing = true;
        if (mover.BeginFollowing(body, move - laterMove, laterMove))
        {
            // On a slope, a sideways move or a narrower box opens a gap under the feet. So does a floor that turns.
            float sideways = MathF.Abs(move.X - floor.Move.X) + MathF.Abs(resizeShift.X) + MathF.Abs(halfSize.X - body.HalfSize.X);
            if (change.Edit.IsSwept)
                resizer.Resize(body, halfSize, resizeShift);
            if (body.WasGrounded)
                resizer.DropToSlope(body, floor.Spread + (keepsFeet ? sideways * world.MaxSlopeTangent : 0));
            mover.EndFollowing();
        }
        else
        {
            body.RawCenter += resizeShift;
            body.HalfSize = halfSize;
        }

        obstacles.IsFollowing = false;
        Finish(body, target, change.FootCorrection ?? 0);
    }

    private void Finish(Body body, Vector2 target, float footCorrection)
    {
        // Rounding must not creep into the position of an object that nothing has stopped.
        if (Vector2.LessThanAll(Vector2.Abs(body.RawCenter - target), new(body.Hull.Skin / 64)))
            body.RawCenter = target;

        // Whether it still stands is for its own move to find out, as it may be jumping.
        if (body.WasGrounded)
        {
            body.Ground = default;
            var feet = body.LastGround.Down > 0 ? BodySides.Down : BodySides.Up;
            body.Blocked &= ~feet;
            body.Touched &= ~feet;
            body.Braced &= ~feet;
        }

        body.Start = body.RawCenter;
        body.FirstHitTime = 1;
        body.Followed = body.RawCenter - target + new Vector2(0, footCorrection);
        if (body.Followed == default)
            return;

        _moved.Add(body);
        body.Link?.NoteFollowed();
        body.Sleep.Disturb();
    }
}

/// <summary>A floor's move beneath one rider.</summary>
/// <param name="Move">How far the point under the rider's feet went.</param>
/// <param name="Friction">The share of the horizontal part that the rider takes.</param>
/// <param name="Spread">How much that differs across the rider, when a layer is rotated or scaled.</param>
internal readonly record struct FloorMove(Vector2 Move, float Friction, float Spread);
