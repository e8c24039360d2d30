using System.Numerics;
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
    private readonly BroadPhase _grid = new();
    private readonly List<Body> _dynamic = [], _nonDynamic = [], _inGrid = [];
    private readonly List<(Body, Body)> _candidates = [], _overlapPairs = [];
    private readonly List<int> _found = [];

    public Stepper(ArcadePhysics world)
    {
        _world = world;
        _response = new(world);
        Obstacles = new(world);
        _mover = new(world, Obstacles, _response);
        _pairs = new(world, _mover, _response);
        _overlaps = new(world, Obstacles);
        _follower = new(world, _mover, Obstacles, new(world, _mover, _response));
        _sleeping = new(_mover, _pairs);
        Riders = new(world.Changes, _follower);
    }

    public RiderSmoothing Riders { get; }

    public ObstacleFinder Obstacles { get; }

    /// <summary>Steps the world, and returns whether any game callback ran.</summary>
    public bool Step(ReadOnlySpan<Body> bodies, float seconds)
    {
        _world.Colliders.BeginStep();
        _response.BeginStep();
        _follower.BeginStep();
        BeginBodies(bodies);
        MoveImmovables(seconds);
        if (Obstacles.IsStale)
        {
            Obstacles.Rebuild(CollectionsMarshal.AsSpan(_nonDynamic));
            _overlaps.FindStaticSensors(_nonDynamic);
        }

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
        return _world.Colliders.Report() | _response.ReportBounds();
    }

    /// <summary>Picks up teleports made by callbacks, which interpolation would otherwise show as glides.</summary>
    public void SyncWithObjects()
    {
        foreach (var body in new PrefetchedBodies(_dynamic))
            Sync(body);
        foreach (var body in _nonDynamic)
        {
            if (body.Kind != BodyKind.Static)
                Sync(body);
        }
    }

    /// <summary>Lets go of every destroyed body that the last step saw. The next step would do so too.</summary>
    public void RemoveDestroyed()
    {
        _sleeping.WakeNeighbors();
        _pairs.RemoveDestroyed();
        _dynamic.Clear();
        _nonDynamic.Clear();
        _inGrid.Clear();
        _candidates.Clear();
        _overlapPairs.Clear();
        _mover.Clear();
        _overlaps.Clear();
        Obstacles.Clear();
        _follower.RemoveDestroyed();
        Riders.RemoveDestroyed();
    }

    private static void Sync(Body body)
    {
        if (body.IsAwake)
            body.Link?.PullInStep();
    }

    private void BeginBodies(ReadOnlySpan<Body> bodies)
    {
        _dynamic.Clear();
        _nonDynamic.Clear();
        foreach (var body in new PrefetchedBodies(bodies))
        {
            bool isAwake = body.IsAwake;
            Obstacles.IsStale |= body.Kind != BodyKind.Dynamic && isAwake != body.WasAwake;
            Sync(body);
            body.WasAwake = isAwake;
            if (body.Ground.Exists || body.LastGround.Exists)
                body.LastGround = body.Ground;
            body.ClearContacts();
            if (!isAwake)
            {
                body.Sleep.Disturb();
                continue;
            }

            body.HasLived = true;
            body.LastDelta = body.Delta - new Vector2(body.Carried, 0);
            body.Start = body.RawCenter;
            body.FirstHitTime = 1;
            (body.Kind == BodyKind.Dynamic ? _dynamic : _nonDynamic).Add(body);
        }
    }

    private void MoveImmovables(float seconds)
    {
        foreach (var body in _nonDynamic)
        {
            if (!body.IsKinematic)
                continue;

            _follower.FollowKinematic(body);
            PlanMove(body, seconds);
            _mover.Advance(body);
            Obstacles.IsStale |= body.Delta != default || body.LastDelta != default;
        }
    }

    private void MoveDynamic(float seconds)
    {
        // The last step's pairs tell who has lost a support, and this step's who is about to be hit.
        _sleeping.WakeNeighbors();
        PlanMoves(seconds);
        FindPairs();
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

        if (body is not { AngularVelocity: 0, AngularAcceleration: 0 })
            Integration.Rotate(body, seconds);
        if (body.Drop is { Platform.Body: { IsAwake: true } left } drop)
            drop.Y += left.Delta.Y;
        body.Carried = 0;
        if (body.LastGround.Body is not null)
            PlanRide(body, seconds);
    }

    private static void PlanRide(Body body, float seconds)
    {
        body.Carried = CarriedDistance(body, out var platform);
        body.Move.X += body.Carried;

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
        for (int depth = 0; depth < MaxStackHeight && body.LastGround.Body is { IsAwake: true } floor; depth++)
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
            sum += floor.LastDelta.X * grip;
            body = floor;
        }

        return sum;
    }

    private void PlanMoves(float seconds)
    {
        _inGrid.Clear();
        _grid.Clear();
        foreach (var body in new PrefetchedBodies(_dynamic))
        {
            PlanMove(body, seconds);
            if (body.Memberships.Length == 0)
                continue;

            // A resting body may be lifted or pushed with its floor.
            _inGrid.Add(body);
            _grid.Add(body.Box.Swept(body.Move).Inflated(body.LastGround.Exists || body.Sleep.IsAsleep ? 1 + MathF.Abs(body.Move.X) : 0));
        }
    }

    private void FindPairs()
    {
        _pairs.Clear();
        _overlapPairs.Clear();
        _grid.Build();
        _candidates.Clear();
        for (int i = 0; i < _inGrid.Count; i++)
        {
            _grid.QueryPartners(i, _found);
            foreach (int other in _found)
                _candidates.Add((_inGrid[i], _inGrid[other]));
        }

        // A separate loop, so that the next bodies can be prefetched.
        for (int i = 0; i < _candidates.Count; i++)
        {
            PrefetchedBodies.PrefetchPairAfter(_candidates, i);
            var (one, other) = _candidates[i];
            if (ColliderSet.ArePaired(one, other, overlap: false))
                _pairs.Add(one, other);
            if (_world.HasOverlaps && ColliderSet.ArePaired(one, other, overlap: true))
                _overlapPairs.Add((other, one));
        }
    }

    private void FindOverlaps()
    {
        foreach (var (one, other) in _overlapPairs)
            _overlaps.CheckPair(one, other);
        foreach (var body in _world.HasOverlaps || _world.HasTileColliders ? CollectionsMarshal.AsSpan(_inGrid) : [])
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

        if (body.Drop is { } drop && (drop.IsOverFor(body.Box) || body.Ground.Exists))
            body.Drop = null;
        var wrapped = body.WrapsAroundWorld ? Integration.Wrapped(body, _world.Bounds) : body.RawCenter;
        if (wrapped != body.RawCenter)
            body.Teleport(wrapped);
        else if (NeedsWriteBack(body))
            body.Link?.Push(isTeleport: false);
        body.WasTeleported = false;
        if ((body.Ground.Exists || body.Followed != default) && !body.Sleep.IsAsleep)
            Riders.Add(body);
    }
}
