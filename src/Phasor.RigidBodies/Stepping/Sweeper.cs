using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>Continuous collision: stops a fast body where it meets a static or kinematic shape, or a bullet where it meets any.</summary>
internal sealed class Sweeper(WorldState world)
{
    private readonly List<int> _found = [];

    public void MakeRoom() => _found.EnsureCapacity(world.Shapes.Length);

    /// <summary>How far a body can move and turn, of all that the solver has given it. What it may hit has moved already.</summary>
    public (Vector2 Way, float Turn) Shorten(in BodyData body, Motion[] motions)
    {
        ref var motion = ref motions[body.Slot];
        var sweep = new Sweep(body.Center, motion.Moved, body.Rotation, motion.Turned, body.LocalCenter, body.Reach);
        var box = new Aabb(body.Center, body.Center).Grown(body.Reach + Tuning.Speculation);
        if (body.IsBullet || world.HasKinematics)
            sweep = StopAtMovers(body, sweep, box, motions);

        // Static shapes go last, since a platform may have carried it towards one.
        _found.Clear();
        world.StaticTree.Find(box, _found, sweep.Way);
        float free = 1;
        foreach (int other in _found)
            free = MathF.Min(free, FreeShare(body, world.Shapes[other], sweep));
        return (sweep.Way * free, sweep.Spin * free);
    }

    // Two fast bullets have been swept against each other already.
    private static bool IsSweptAgainst(in BodyData body, in BodyData other) =>
        other.Kind == RigidBodyKind.Kinematic || (body.IsBullet && other is not { IsBullet: true, IsFast: true });

    /// <summary>The same sweep as a platform sees it, which starts where the platform would have carried the body.</summary>
    private static Sweep SeenFrom(in BodyData platform, in Motion motion, in Sweep sweep)
    {
        var start = platform.Center + (sweep.Center - platform.Center + motion.Moved).Turned(Pose.TurnOf(motion.Turned));
        return sweep with { Center = start, Way = sweep.Center + sweep.Way - start };
    }

    private Sweep StopAtMovers(in BodyData body, Sweep sweep, Aabb box, Motion[] motions)
    {
        _found.Clear();
        world.MovingTree.Find(box, _found, sweep.Way);
        var stopped = sweep;
        float free = 1;
        foreach (int index in _found)
        {
            ref var other = ref world.Bodies[world.Shapes[index].Body];
            if (!IsSweptAgainst(body, other))
                continue;

            var seen = other.Slot != 0 ? SeenFrom(other, motions[other.Slot], sweep) : sweep;
            float share = FreeShare(body, world.Shapes[index], seen);
            if (share >= free)
                continue;

            free = share;
            stopped = sweep with { Way = seen.Center - sweep.Center + seen.Way * share, Spin = sweep.Spin * share };
        }

        foreach (int index in _found)
        {
            ref var other = ref world.Bodies[world.Shapes[index].Body];
            if (other is { IsFast: true, Spin: not 0 } && IsSweptAgainst(body, other))
                stopped = LiftOff(body, world.Shapes[index], stopped);
        }

        return stopped;
    }

    /// <summary>A contact keeps its normal for a step, so what a fast flipper throws would end that sunk into it.</summary>
    private Sweep LiftOff(in BodyData body, in ShapeData flipper, Sweep sweep)
    {
        for (int own = body.FirstShape; own != Link.None && !flipper.Settings.IsOneWay; own = world.Shapes[own].Next)
        {
            ref var mover = ref world.Shapes[own];
            var pose = world.Bodies[flipper.Body].Pose;
            if (Blocks(flipper, mover) && NarrowPhase.FindOverlap(flipper.Convex, pose, mover.Convex, sweep.At(1)) is { } wayOut)
                sweep = sweep with { Way = sweep.Way + wayOut };
        }

        return sweep;
    }

    private bool Blocks(in ShapeData wall, in ShapeData mover) =>
        !mover.Settings.IsSensor && !wall.Settings.IsSensor && !wall.Convex.IsFilling && ContactFinder.MayMeet(world, mover, wall);

    private float FreeShare(in BodyData body, in ShapeData wall, in Sweep sweep)
    {
        float free = 1;
        for (int own = body.FirstShape; own != Link.None; own = world.Shapes[own].Next)
            free = MathF.Min(free, FreeShare(body, world.Shapes[own], wall, sweep));
        return free;
    }

    private float FreeShare(in BodyData body, in ShapeData mover, in ShapeData wall, Sweep sweep)
    {
        ref var other = ref world.Bodies[wall.Body];
        if (!Blocks(wall, mover))
            return 1;

        if (wall.Convex.Neighbors is not null && !CrossesLink(wall.Convex, other.Pose, mover.Convex, sweep))
            return 1;

        // A ball's spin brings it no nearer to anything.
        if (mover.Convex.Points.Length == 1)
            sweep = sweep with { Reach = Vector2.Distance(mover.Convex.Centroid, body.LocalCenter) };

        // Where it is in touch already, the contact holds it, and only its middle must be kept from going through.
        var touch = Distances.FirstTouch(wall.Convex, other.Pose, mover.Convex, sweep, Tuning.Slop);
        if (touch is { Share: 0 })
            touch = SweepMiddle(wall.Convex, other.Pose, mover.Convex, sweep);

        if (touch is not { } hit)
            return 1;
        return wall.Settings.IsOneWay && hit.At.Normal.Along(other.Pose.Turn.Perpendicular) > -0.5f ? 1 : hit.Share;
    }

    /// <summary>Whether a shape starts before a link's line and ends sunk into it. One that slides along a chain does not.</summary>
    private static bool CrossesLink(Convex link, in Pose pose, Convex mover, in Sweep sweep)
    {
        var origin = pose.ToWorld(link.Points[0]);
        var up = link.Normals[0].Turned(pose.Turn);
        if ((sweep.At(0).ToWorld(mover.Centroid) - origin).Along(up) < 0)
            return false;

        var end = sweep.At(1);
        float allowed = MathF.Min(Tuning.Speculation, mover.Thickness / 4);
        foreach (var point in mover.Points)
        {
            if ((end.ToWorld(point) - origin).Along(up) - mover.Radius <= -allowed)
                return true;
        }

        return false;
    }

    /// <summary>Sweeps a shape's middle, which must never pass through a wall, also while the rest scrapes along one.</summary>
    private static (float Share, Nearness At)? SweepMiddle(Convex wall, in Pose pose, Convex mover, Sweep sweep)
    {
        var toCenter = sweep.LocalCenter - mover.Centroid;
        sweep = sweep with { Reach = toCenter.Length(), LocalCenter = toCenter };
        var near = Distances.Between(wall, pose, Convex.Dot, sweep.At(0));

        // A middle that is inside the wall has been put there, and must be free to get out.
        if (near.Gap <= 0)
            return null;

        // It may come to a quarter of its thickness from the wall, or if it is nearer already, half as near again.
        var touch = Distances.FirstTouch(wall, pose, Convex.Dot, sweep, MathF.Min(mover.Thickness / 4, near.Gap / 2));
        var way = sweep.At(1).Position - sweep.At(0).Position;
        bool isLeaving = touch is { Share: 0 } && way.Along(near.Normal) >= 0 && sweep.Way.Along(near.Normal) >= 0;
        return isLeaving ? null : touch;
    }
}
