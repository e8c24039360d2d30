using System.Numerics;
using System.Runtime.InteropServices;

namespace Phasor.Physics;

/// <summary>One step of a world, in the order that things happen.</summary>
internal sealed class Stepper
{
    private const int HighestStack = 32;

    private readonly ArcadePhysics _world;
    private readonly Responses _responses;
    private readonly Mover _mover;
    private readonly PairSolver _pairs;
    private readonly OverlapFinder _overlaps;
    private readonly BroadPhase _grid = new();
    private readonly List<Body> _dynamic = [], _fixed = [], _inGrid = [];
    private readonly List<(Body, Body)> _near = [], _watched = [];
    private readonly List<int> _found = [];

    public Stepper(ArcadePhysics world)
    {
        _world = world;
        _responses = new(world);
        Surroundings = new(world);
        _mover = new(world, Surroundings, _responses);
        _pairs = new(world, _mover, _responses);
        _overlaps = new(world, Surroundings);
    }

    public Surroundings Surroundings { get; }

    /// <summary>Returns whether it has called any of the game's own code back.</summary>
    public bool Step(ReadOnlySpan<Body> bodies, float seconds)
    {
        _world.Colliders.BeginStep();
        _responses.BeginStep();
        Gather(bodies);
        MoveImmovables(seconds);
        if (Surroundings.IsStale)
            Surroundings.Sort(CollectionsMarshal.AsSpan(_fixed));

        foreach (var body in new BodyWalk(_dynamic))
            Plan(body, seconds);
        FindPairs();
        _pairs.CatchFastOnes();
        foreach (var body in new BodyWalk(_dynamic))
            _mover.Advance(body);
        _pairs.Separate();

        FindOverlaps();
        if (_world.Colliders.HasAskedFilters)
            CatchUpWithObjects();
        foreach (var body in new BodyWalk(_dynamic))
            Finish(body);
        foreach (var body in _fixed)
            Finish(body);
        return _world.Colliders.Report() | _responses.ReportBounds();
    }

    /// <summary>Finds the teleports that callbacks have made, which would otherwise be shown as glides.</summary>
    public void CatchUpWithObjects()
    {
        foreach (var body in new BodyWalk(_dynamic))
            CatchUp(body);
        foreach (var body in _fixed)
        {
            if (body.Kind != BodyKind.Static)
                CatchUp(body);
        }
    }

    /// <summary>A tween shows its platform ahead of where the steps have it, so what rides on it is shown as far ahead.</summary>
    public void ShowRidersOnTheirPlatforms(GameTime time)
    {
        if (!_fixed.Exists(static body => body.DirectControl))
            return;

        foreach (var body in new BodyWalk(_dynamic))
        {
            var platform = body.Footing.Body;
            for (int depth = 0; depth < HighestStack && platform is { Kind: BodyKind.Dynamic }; depth++)
                platform = platform.Footing.Body;
            if (platform is { DirectControl: true, IsAwake: true, Link: { } link } && body.Link is { } rider)
            {
                link.Pull();
                var lead = link.Wanted - Vector2.Lerp(platform.Start, platform.Middle, time.FixedStepFraction);
                rider.ShowAhead(lead with { X = lead.X * platform.Friction }, time.Frame);
            }
        }
    }

    private static void CatchUp(Body body)
    {
        if (body.IsAwake)
            body.Link?.PullInStep();
    }

    private void Gather(ReadOnlySpan<Body> bodies)
    {
        _dynamic.Clear();
        _fixed.Clear();
        foreach (var body in new BodyWalk(bodies))
        {
            bool isAwake = body.IsAwake;
            Surroundings.IsStale |= body.Kind != BodyKind.Dynamic && isAwake != body.WasAwake;
            CatchUp(body);
            body.WasAwake = isAwake;
            body.LastFooting = body.Footing;
            body.ClearContacts();
            if (!isAwake)
                continue;

            body.LastDelta = body.Delta - new Vector2(body.Carried, 0);
            body.Start = body.Middle;
            body.FreeShare = 1;
            (body.Kind == BodyKind.Dynamic ? _dynamic : _fixed).Add(body);
        }
    }

    private void MoveImmovables(float seconds)
    {
        foreach (var body in _fixed)
        {
            if (!body.IsDriven)
                continue;

            Plan(body, seconds);
            _mover.Advance(body);
            Surroundings.IsStale |= body.Delta != default || body.LastDelta != default;
        }
    }

    private static void Plan(Body body, float seconds)
    {
        if (body is { DirectControl: true, Link: { } link })
        {
            body.Move = link.Wanted - body.Middle;
            body.Speeds = body.Move / seconds;
        }
        else
        {
            Integration.Accelerate(body, seconds);
            body.Move = body.Speeds * seconds;
        }

        Integration.Turn(body, seconds);
        body.Drop = body.Drop?.Followed();
        body.Carried = Carriage(body, out var platform);
        body.Move.X += body.Carried;

        // A floor that rides too has not moved yet, so it cannot be felt for. Both keep pace with their platform.
        if (platform is { IsDriven: true } && body.LastFooting is { Body.Kind: BodyKind.Dynamic, VelocityY: var before }
            && body.Speeds.Y >= MathF.Min(0, before))
        {
            body.Speeds.Y = platform.Speeds.Y + body.TotalGravity.Y * seconds;
            body.Move.Y = body.Speeds.Y * seconds;
        }
    }

    /// <summary>How far sideways the platform under all that a body stands on has gone, and those between have walked.</summary>
    private static float Carriage(Body body, out Body? platform)
    {
        float sum = 0;
        float grip = 1;
        platform = null;
        for (int depth = 0; depth < HighestStack && body.LastFooting.Body is { IsAwake: true } floor; depth++)
        {
            grip *= floor.Friction;
            if (floor.Kind != BodyKind.Dynamic)
            {
                platform = floor;
                return sum + floor.Delta.X * grip;
            }

            // What is round rolls from under its load. Were it to carry it, a pile of balls would shake itself apart.
            if (floor.IsCircle || body.LastFooting.Normal.X != 0)
                break;
            sum += floor.LastDelta.X * grip;
            body = floor;
        }

        return sum;
    }

    private void FindPairs()
    {
        _pairs.Clear();
        _watched.Clear();
        _inGrid.Clear();
        _grid.Clear();
        foreach (var body in new BodyWalk(_dynamic))
        {
            if (body.Memberships.Length == 0)
                continue;

            // What rests on something may be lifted or pushed with it.
            _inGrid.Add(body);
            _grid.Add(body.Box.Swept(body.Move).Grown(body.LastFooting.Exists ? 1 + MathF.Abs(body.Move.X) : 0));
        }

        _grid.Build();
        _near.Clear();
        for (int i = 0; i < _inGrid.Count; i++)
        {
            _grid.QueryPartners(i, _found);
            foreach (int other in _found)
                _near.Add((_inGrid[i], _inGrid[other]));
        }

        // In a loop of its own, so that it is known which bodies come next.
        for (int i = 0; i < _near.Count; i++)
        {
            BodyWalk.ExpectPairAfter(_near, i);
            var (one, other) = _near[i];
            if (ColliderSet.Joins(one, other, overlap: false))
                _pairs.Add(one, other);
            if (_world.HasOverlaps && ColliderSet.Joins(one, other, overlap: true))
                _watched.Add((other, one));
        }
    }

    private void FindOverlaps()
    {
        foreach (var (one, other) in _watched)
            _overlaps.CheckPair(one, other);
        foreach (var body in _world.HasOverlaps || _world.HasTileColliders ? CollectionsMarshal.AsSpan(_inGrid) : [])
            _overlaps.CheckSurroundings(body);
        foreach (var body in _fixed)
        {
            if (body.IsDriven)
                _overlaps.CheckSurroundings(body);
        }
    }

    private bool HasLeftItsObject(Body body)
    {
        if (body.DirectControl)
            return Vector2.DistanceSquared(body.Delta, body.Move) > 1e-4f;

        // A filter may have moved both of them, and the start too.
        return body.Delta != default || (body.Kind != BodyKind.Static && _world.Colliders.HasAskedFilters);
    }

    private void Finish(Body body)
    {
        if (body.IsDestroyed)
            return;

        if (body.Drop is { } drop && (drop.IsOverFor(body.Box) || body.Footing.Exists))
            body.Drop = null;
        var place = body.WrapsAroundWorld ? Integration.Wrapped(body, _world.Bounds) : body.Middle;
        if (place != body.Middle)
            body.Teleport(place);
        else if (HasLeftItsObject(body))
            body.Link?.Push(isJump: false);
        body.HasJumped = false;
    }
}
