using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Phasor.Physics;

/// <summary>Runs one step of a world, phase by phase.</summary>
internal sealed class Stepper
{
    public const int MaxStackHeight = 32;

    private readonly ArcadePhysics _world;
    private readonly CollisionResponse _response;
    private readonly SweptMover _mover;
    private readonly PairSolver _pairs;
    private readonly OverlapFinder _overlaps;
    private readonly ChangeFollower _follower;
    private readonly PileSleeping _sleeping;
    private readonly PairFinder _finder;
    private readonly RestingBodies _resting;
    private readonly SteppedBodies _stepped;
    private readonly List<Body> _dynamic, _nonDynamic;
    private long _steps;

    public Stepper(ArcadePhysics world)
    {
        _world = world;
        _resting = world.Resting;
        _stepped = world.Stepping;
        _dynamic = _stepped.Dynamic;
        _nonDynamic = _stepped.Obstacles;
        _response = new(world);
        Obstacles = new(world);
        _mover = new(world, Obstacles, _response);
        _pairs = new(world, _mover, _response);
        _finder = new(world.Colliders.Graph, _pairs);
        _overlaps = new(world, Obstacles);
        _follower = new(world, _mover, Obstacles, new(world, _mover, _response));
        _sleeping = new(_mover, _pairs);
        Riders = new(world.Changes, _follower, _resting);
    }

    public RiderSmoothing Riders { get; }

    public ObstacleFinder Obstacles { get; }

    public PhysicsStats Stats { get; private set; }

    /// <summary>Steps the world, and returns whether any game callback ran.</summary>
    public bool Step(float seconds)
    {
        _response.BeginStep();
        _follower.BeginStep();
        _world.Colliders.BeginStep(_world.Changes);
        _world.Queries.BeginMoving();
        BeginBodies();
        MoveImmovables(seconds);
        if (_follower.HasWork)
            _follower.FollowDynamic(_dynamic);
        _world.Changes.Clear();

        MoveDynamic(seconds);
        FindOverlaps();
        if (_world.Colliders.HasRunFilters)
            SyncWithObjects();
        Riders.Clear();
        foreach (var body in new PrefetchedBodies(_dynamic))
            Finish(body);
        foreach (var body in _nonDynamic)
            Finish(body);
        Stats = new() { SteppedBodies = _dynamic.Count + _nonDynamic.Count, Pairs = _finder.Candidates };
        LetRest();
        _world.Queries.EndMoving();
        return _world.Colliders.Report() | _response.ReportBounds();
    }

    /// <summary>Picks up teleports made by callbacks, which interpolation would otherwise show as glides.</summary>
    public void SyncWithObjects()
    {
        foreach (var body in new PrefetchedBodies(_dynamic))
            Sync(body);
        for (int i = 0; i < _resting.Disturbed.Count; i++)
        {
            if (_resting.Disturbed[i] is { Kind: not BodyKind.Static } body)
                Sync(body);
        }
    }

    /// <summary>Lets go of every destroyed body that the last step saw. The next step would do so too.</summary>
    public void RemoveDestroyed()
    {
        _sleeping.WakeNeighbors();
        _resting.RemoveDestroyed(Obstacles.Index, Release);
        foreach (var body in _dynamic.Concat(_nonDynamic).Where(static body => body.IsDestroyed))
            Release(body);
        _stepped.RemoveResting(dynamicToo: true);
        _world.Slots.EndRemoving();
        _pairs.RemoveDestroyed();
        _finder.Clear();
        _mover.Clear();
        _overlaps.Clear();
        _follower.RemoveDestroyed();
        Riders.RemoveDestroyed();
    }

    private static void Sync(Body body)
    {
        if (body.IsActive)
            body.Link?.PullInStep();
    }

    private void BeginBodies()
    {
        _resting.BeginStep(Obstacles.Index);
        BeginEach(_dynamic);
        BeginEach(_nonDynamic);
        Admit();
        _world.Slots.EndRemoving();
    }

    /// <summary>Begins the bodies of a list. One that now belongs in the other list is woken anew.</summary>
    private void BeginEach(List<Body> list)
    {
        var bodies = CollectionsMarshal.AsSpan(list);
        bool isOfDynamic = list == _dynamic;
        int kept = 0;
        int seen = 0;
        foreach (var body in new PrefetchedBodies(bodies))
        {
            seen++;
            if (body.Kind == BodyKind.Dynamic != isOfDynamic)
                _resting.Woken.Add(body);
            else if (Begin(body) && ++kept != seen)
                bodies[kept - 1] = body;
        }

        list.RemoveRange(kept, list.Count - kept);
    }

    /// <returns>Whether it takes part in the step.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Begin(Body body)
    {
        bool isActive = body.IsActive;
        if (isActive)
            body.Link?.PullInStep();
        body.WasActive = isActive;
        body.BeginStep();
        var role = !isActive || body.Kind == BodyKind.Dynamic ? ObstacleRole.None
            : body.IsKinematic ? ObstacleRole.Kinematic
            : ObstacleRole.Static;
        if (role != body.Role)
            Obstacles.SetRole(body, role);
        if (!isActive)
        {
            LeaveOut(body);
            return false;
        }

        body.HasLived = true;
        body.Start = body.RawCenter;
        body.FirstHitTime = 1;
        body.IdleSteps += (byte)(body.IdleSteps < RestingBodies.Patience ? 1 : 0);
        return true;
    }

    private void LeaveOut(Body body)
    {
        body.Sleep.Disturb();
        if (body.IsDestroyed)
            Release(body);
        else
            LetRest(body);
    }

    private void Release(Body destroyed)
    {
        destroyed.IsResting = true;
        Obstacles.SetRole(destroyed, ObstacleRole.None);
        _world.Queries.Remove(destroyed);
        _world.Slots.Remove(destroyed);
    }

    /// <summary>Takes in the bodies that have been woken, and the rest of their piles.</summary>
    /// <param name="seconds">The step's length, if the immovable bodies have made their moves already.</param>
    /// <param name="hasPlanned">Whether the dynamic ones have planned theirs.</param>
    private void Admit(float? seconds = null, bool hasPlanned = false)
    {
        var woken = _resting.Woken;
        int dynamicCount = _dynamic.Count;
        int obstacleCount = _nonDynamic.Count;
        for (int i = 0; i < woken.Count; i++)
        {
            var body = woken[i];
            if (!Begin(body))
                continue;

            _sleeping.NoteJoined(body);
            (body.Kind == BodyKind.Dynamic ? _dynamic : _nonDynamic).Add(body);
            if (body.IsKinematic && seconds is not null)
                MoveKinematic(body, seconds.Value);
            else if (body.Kind == BodyKind.Dynamic && hasPlanned)
                PlanDynamic(body, seconds!.Value);
            else if (body.Kind == BodyKind.Dynamic && _resting.HasMovable)
                _resting.WakeAround(body.Box.Inflated(1), onlyPairedWith: body);
        }

        woken.Clear();
        _stepped.Merge(_dynamic, dynamicCount);
        _stepped.Merge(_nonDynamic, obstacleCount);
    }

    private void MoveImmovables(float seconds)
    {
        foreach (var body in _nonDynamic)
        {
            if (body.IsKinematic)
                MoveKinematic(body, seconds);

            var area = Obstacles.File(body);
            if (_resting.HasMovable && (body.IdleSteps <= 1 || body.Delta != default || body.Followed != default))
                _resting.WakeAround(area, onlyPairedWith: null);
        }

        Admit(seconds);
        _world.Colliders.Graph.FindWhoMeetsObstacles();
    }

    private void MoveKinematic(Body body, float seconds)
    {
        _follower.FollowKinematic(body);
        PlanMove(body, seconds);
        _mover.Advance(body);
    }

    private void MoveDynamic(float seconds)
    {
        // The last step's pairs tell who has lost a support, and this step's who is about to be hit.
        _sleeping.WakeNeighbors();
        _finder.Clear();
        foreach (var body in new PrefetchedBodies(_dynamic))
            PlanDynamic(body, seconds);
        Admit(seconds, hasPlanned: true);
        _finder.Find();
        _sleeping.WakeNeighbors();
        _pairs.SweepFastPairs();
        foreach (var body in new PrefetchedBodies(_dynamic))
        {
            if (body.Sleep.IsAsleep)
                _sleeping.Advance(body);
            else
                _mover.Advance(body);
        }

        _pairs.Separate();
        _sleeping.Update(_dynamic, seconds);
    }

    private void PlanDynamic(Body body, float seconds)
    {
        PlanMove(body, seconds);
        if (body.Sides.Length == 0)
            return;

        var box = body.SearchBox;
        _finder.Add(body, box);
        if (_resting.HasMovable)
            _resting.WakeAround(box, onlyPairedWith: body.IdleSteps > 1 && body.RawVelocity == body.TotalGravity * seconds ? body : null);
    }

    private static void PlanMove(Body body, float seconds)
    {
        if (body is { DirectControl: true, Link: { } link })
        {
            body.Move = link.TargetCenter - body.RawCenter;
            body.RawVelocity = body.Move / seconds;
        }
        else
        {
            Integration.Accelerate(body, seconds);
            body.Move = body.RawVelocity * seconds;
        }

        if (body.Tuning is not (null or { AngularVelocity: 0, AngularAcceleration: 0 }))
        {
            Integration.Rotate(body, seconds);
            body.IdleSteps = 0;
        }

        if (body.Drop is { Platform.Body: { IsActive: true } left } drop)
            drop.Y += left.Delta.Y;
        if (body.LastFloor is not null)
            PlanRide(body, seconds);
    }

    private static void PlanRide(Body body, float seconds)
    {
        body.Footing.Carried = CarriedDistance(body, out var platform);
        body.Move.X += body.Footing.Carried;

        // A floor that is itself a rider has not moved yet, so it cannot be probed. Both keep pace with their platform.
        if (platform is { IsKinematic: true } && body.LastGround is { Body.Kind: BodyKind.Dynamic, VelocityY: var before }
            && body.RawVelocity.Y >= MathF.Min(0, before))
        {
            body.RawVelocity.Y = platform.RawVelocity.Y + body.TotalGravity.Y * seconds;
            body.Move.Y = body.RawVelocity.Y * seconds;
        }
    }

    /// <summary>How far a body is carried sideways: by the platform at the bottom of its stack, and by the bodies between.</summary>
    private static float CarriedDistance(Body body, out Body? platform)
    {
        float sum = 0;
        float grip = 1;
        platform = null;
        for (int depth = 0; depth < MaxStackHeight && body.LastFloor is { IsActive: true } floor; depth++)
        {
            grip *= floor.Friction;
            if (floor.Kind != BodyKind.Dynamic)
            {
                platform = floor;
                return sum + floor.Delta.X * grip;
            }

            // A circle rolls out from under its load. If it carried it, a pile of balls would shake itself apart.
            if (floor.IsCircle || body.LastGround.Normal.X != 0)
                break;
            sum += floor.LastOwnMoveX * grip;
            body = floor;
        }

        return sum;
    }

    private void FindOverlaps()
    {
        foreach (var (one, other) in _finder.OverlapPairs)
            _overlaps.CheckPair(one, other);
        foreach (var body in _world.HasOverlaps || _world.HasTileColliders ? CollectionsMarshal.AsSpan(_dynamic) : [])
            _overlaps.CheckObstacles(body);
        foreach (var body in _nonDynamic)
        {
            if (body.IsKinematic)
                _overlaps.CheckObstacles(body);
        }

        _overlaps.CheckStaticSensors();
    }

    private bool NeedsWriteBack(Body body)
    {
        if (body.DirectControl)
            return Vector2.DistanceSquared(body.Delta, body.Move) > 1e-4f;

        // A filter may have moved both of them, and the start too.
        return body.Delta != default || body.Followed != default || (body.Kind != BodyKind.Static && _world.Colliders.HasRunFilters);
    }

    private void Finish(Body body)
    {
        if (body.IsDestroyed)
            return;

        if (body.Drop is { } drop && (drop.IsOverFor(body.Box) || body.IsGrounded))
            body.Drop = null;
        var wrapped = body.WrapsAroundWorld ? Integration.Wrapped(body, _world.Bounds) : body.RawCenter;
        if (wrapped != body.RawCenter)
            body.Teleport(wrapped);
        else if (NeedsWriteBack(body))
            body.Link?.Push(isTeleport: false);
        body.WasTeleported = false;
        if ((body.IsGrounded || body.Followed != default) && !body.Sleep.IsAsleep)
            Riders.Add(body);

        bool isStill = body.Delta == default && body.Followed == default && body.Drop is null && body.Squeezes is not { Count: > 0 };
        if (!isStill || (body.RawVelocity != default && body.Role != ObstacleRole.Static) || body.IsGrounded != body.WasGrounded)
            body.IdleSteps = 0;
    }

    private void LetRest()
    {
        bool isDue = ++_steps % RestingBodies.Patience == 0;
        foreach (var body in _nonDynamic)
        {
            // One that rests on it is woken as soon as the game moves it.
            body.GameObject?.ListenForChange();
            if (body.Role == ObstacleRole.Static ? body.Delta == default : isDue && body.IdleSteps >= RestingBodies.Patience)
                LetRest(body);
        }

        if (isDue)
            _resting.AddIdle(_dynamic, _pairs.All);
        _stepped.RemoveResting(dynamicToo: isDue);
    }

    private void LetRest(Body body)
    {
        if (body.Role != ObstacleRole.None)
            Obstacles.File(body);
        _resting.Add(body);
    }
}
