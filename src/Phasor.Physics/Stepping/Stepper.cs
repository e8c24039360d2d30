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
    private readonly List<(Body, Body)> _watched = [];
    private readonly List<int> _found = [];

    public Stepper(ArcadePhysics world)
    {
        (_world, _responses, Surroundings) = (world, new(world), new(world));
        _mover = new(world, Surroundings, _responses);
        (_pairs, _overlaps) = (new(world, _mover, _responses), new(world, Surroundings));
    }

    public Surroundings Surroundings { get; }

    public void Step(ReadOnlySpan<Body> bodies, float seconds)
    {
        _world.Colliders.BeginStep();
        _responses.BeginStep();
        Gather(bodies);
        MoveImmovables(seconds);
        if (Surroundings.IsStale)
            Surroundings.Sort(CollectionsMarshal.AsSpan(_fixed));

        foreach (var body in _dynamic)
            Plan(body, seconds);
        FindPairs();
        _pairs.CatchFastOnes();
        foreach (var body in _dynamic)
            _mover.Advance(body);
        _pairs.Separate();

        FindOverlaps();
        foreach (var body in _dynamic)
            Finish(body);
        foreach (var body in _fixed)
            Finish(body);
        if (_world.Colliders.Report() | _responses.ReportBounds())
            _dynamic.ForEach(static body => (body.IsAwake ? body.Link : null)?.PullInStep());
    }

    private void Gather(ReadOnlySpan<Body> bodies)
    {
        _dynamic.Clear();
        _fixed.Clear();
        foreach (var body in bodies)
        {
            bool isAwake = body.IsAwake;
            Surroundings.IsStale |= body.Kind != BodyKind.Dynamic && isAwake != body.WasAwake;
            body.WasAwake = isAwake;
            if (!isAwake)
                continue;

            body.Link?.PullInStep();
            (body.LastDelta, body.Start) = (body.Delta - new Vector2(body.Carried, 0), body.Middle);
            (body.LastFooting, body.FreeShare) = (body.Footing, 1);
            body.ClearContacts();
            (body.Kind == BodyKind.Dynamic ? _dynamic : _fixed).Add(body);
        }
    }

    private void MoveImmovables(float seconds)
    {
        foreach (var body in _fixed)
        {
            if (body.Kind == BodyKind.Static && !body.DirectControl)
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
        body.Carried = Carriage(body, out var platform);
        body.Move.X += body.Carried;

        // A floor that rides too has not moved yet, so it cannot be felt for. Both keep pace with their platform.
        if (platform is { Kind: BodyKind.Immovable } && body.LastFooting is { Body.Kind: BodyKind.Dynamic, VelocityY: var before }
            && body.Speeds.Y >= MathF.Min(0, before))
        {
            body.Speeds.Y = platform.Speeds.Y + body.TotalGravity.Y * seconds;
            body.Move.Y = body.Speeds.Y * seconds;
        }
    }

    /// <summary>How far sideways the platform under all that a body stands on has gone, and those between have walked.</summary>
    private static float Carriage(Body body, out Body? platform)
    {
        (float sum, float grip, platform) = (0, 1, null);
        for (int depth = 0; depth < HighestStack && body.LastFooting.Body is { IsAwake: true } floor; depth++)
        {
            grip *= floor.Friction;
            if (floor.Kind != BodyKind.Dynamic)
            {
                platform = floor;
                return sum + floor.Delta.X * grip;
            }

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
        foreach (var body in _dynamic)
        {
            if (body.Memberships.Length == 0)
                continue;

            // What rests on something may be lifted or pushed with it.
            _inGrid.Add(body);
            _grid.Add(body.Box.Swept(body.Move).Grown(body.LastFooting.Exists ? 1 + MathF.Abs(body.Move.X) : 0));
        }

        _grid.Build();
        for (int i = 0; i < _inGrid.Count; i++)
        {
            _grid.QueryPartners(i, _found);
            foreach (int other in _found)
            {
                if (ColliderSet.Joins(_inGrid[i], _inGrid[other], overlap: false))
                    _pairs.Add(_inGrid[i], _inGrid[other]);
                if (_world.HasOverlaps && ColliderSet.Joins(_inGrid[i], _inGrid[other], overlap: true))
                    _watched.Add((_inGrid[other], _inGrid[i]));
            }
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
            if (body.Kind == BodyKind.Immovable)
                _overlaps.CheckSurroundings(body);
        }
    }

    private void Finish(Body body)
    {
        if (body.IsDestroyed || (body.Kind == BodyKind.Static && !body.DirectControl))
            return;

        if (body.Middle.Y + body.Half.Y > body.DropsTo || body.Footing.Exists)
            body.DropsTo = null;
        var place = body.WrapsAroundWorld ? Integration.Wrapped(body, _world.Bounds) : body.Middle;
        if (place != body.Middle)
            body.Teleport(place);
        else if (body.Middle != body.Start && (!body.DirectControl || Vector2.DistanceSquared(body.Delta, body.Move) > 1e-4f))
            body.Link?.Push(isJump: false);
    }
}
