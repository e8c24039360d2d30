using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>Continuous collision: stops a fast body where it first meets a static shape, or a bullet where it meets any.</summary>
internal sealed class Sweeper(WorldState world)
{
    private readonly List<int> _found = [];

    /// <summary>The slots of the bullets that have yet to move in this step.</summary>
    public List<int> Bullets { get; } = [];

    /// <summary>How much of its motion a body can make.</summary>
    public float FreeShare(in BodyData body, in Motion motion)
    {
        var sweep = new Sweep(body.Center, motion.Moved, body.Rotation, motion.Turned, body.LocalCenter, body.Reach);
        var box = new Aabb(body.Center, body.Center).Grown(body.Reach + Tuning.Speculation);
        _found.Clear();
        world.StaticTree.Find(box, _found, motion.Moved);
        if (body.IsBullet)
            world.MovingTree.Find(box, _found, motion.Moved);

        float free = 1;
        foreach (int other in _found)
        {
            for (int own = body.FirstShape; own != Link.None; own = world.Shapes[own].Next)
                free = MathF.Min(free, FreeShare(body, world.Shapes[own], world.Shapes[other], sweep));
        }

        return free;
    }

    private float FreeShare(in BodyData body, in ShapeData mover, in ShapeData wall, Sweep sweep)
    {
        ref var other = ref world.Bodies[wall.Body];
        if (mover.Settings.IsSensor || wall.Settings.IsSensor || other.IsBullet || !ContactFinder.MayMeet(world, mover, wall))
            return 1;

        var centroid = other.Pose.ToLocal(body.Pose.ToWorld(mover.Convex.Centroid));
        if (wall.Convex.Neighbors is not null && (centroid - wall.Convex.Points[0]).Along(wall.Convex.Normals[0]) < 0)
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

    private static (float Share, Nearness At)? SweepMiddle(Convex wall, in Pose pose, Convex mover, Sweep sweep)
    {
        sweep = sweep with { Reach = Vector2.Distance(mover.Centroid, sweep.LocalCenter) };
        var near = Distances.Between(wall, pose, mover.Core, sweep.At(0));

        // A middle that is inside the wall has been put there, and must be free to get out.
        if (near.Gap <= 0)
            return null;

        // It may come to a quarter of its thickness from the wall, or if it is nearer already, half as near again.
        var touch = Distances.FirstTouch(wall, pose, mover.Core, sweep, MathF.Min(mover.Thickness / 4, near.Gap / 2));
        var way = sweep.At(1).ToWorld(mover.Centroid) - sweep.At(0).ToWorld(mover.Centroid);
        bool isLeaving = touch is { Share: 0 } && way.Along(near.Normal) >= 0 && sweep.Way.Along(near.Normal) >= 0;
        return isLeaving ? null : touch;
    }
}
