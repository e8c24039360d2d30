namespace Phasor.RigidBodies;

/// <summary>What would pass unnoticed within one step: two bullets through each other, and a fast body through a sensor.</summary>
internal sealed class Crossings(WorldState world)
{
    private readonly AabbTree _flights = new();
    private readonly List<int> _leaves = [];
    private readonly List<int> _found = [];
    private float[] _shares = [];

    public void MakeRoom()
    {
        _found.EnsureCapacity(world.Shapes.Length);
        _leaves.EnsureCapacity(world.Bodies.Length);
        _flights.Reserve(world.Bodies.Length);
        Lists.Reserve(ref _shares, world.Bodies.Length);
    }

    /// <summary>Cuts short the ways of fast bullets that would meet. None of them has moved yet.</summary>
    public void StopBullets(List<int> fast, Motion[] motions)
    {
        foreach (int index in fast)
        {
            ref var body = ref world.Bodies[index];
            _shares[index] = 1;
            if (!body.IsBullet || body.Kind != RigidBodyKind.Dynamic)
                continue;

            var way = motions[body.Slot].Moved;
            var box = new Aabb(body.Center, body.Center).Grown(body.Reach + Tuning.Speculation);
            _found.Clear();
            _flights.Find(box, _found, way);
            foreach (int other in _found)
            {
                float share = FreeShare(body, world.Bodies[other], motions);
                _shares[index] = MathF.Min(_shares[index], share);
                _shares[other] = MathF.Min(_shares[other], share);
            }

            _leaves.Add(_flights.Add(box.Swept(way), index));
        }

        foreach (int index in fast)
        {
            motions[world.Bodies[index].Slot].Moved *= _shares[index];
            motions[world.Bodies[index].Slot].Turned *= _shares[index];
        }

        foreach (int leaf in _leaves)
            _flights.Remove(leaf);
        _leaves.Clear();
    }

    /// <summary>Begins and ends a contact with each sensor that a fast body has gone right through. All bodies have moved.</summary>
    public void ReportSensors(List<int> fast, Motion[] motions)
    {
        foreach (int index in fast)
        {
            ref var body = ref world.Bodies[index];
            var way = motions[body.Slot].Moved;
            var box = new Aabb(body.Center, body.Center).Grown(body.Reach);
            _found.Clear();
            world.StaticTree.Find(box, _found, -way);
            world.MovingTree.Find(box, _found, -way);
            foreach (int other in _found)
            {
                for (int own = body.FirstShape; own != Link.None; own = world.Shapes[own].Next)
                    ReportIfCrossed(other, own, motions);
            }
        }
    }

    private static bool Overlaps(in ShapeData a, in Pose poseA, in ShapeData b, in Pose poseB) =>
        NarrowPhase.FindOverlap(a.Convex, poseA, b.Convex, poseB) is not null;

    private float FreeShare(in BodyData body, in BodyData other, Motion[] motions)
    {
        ref var motion = ref motions[body.Slot];
        var way = motion.Moved - motions[other.Slot].Moved;
        var sweep = new Sweep(body.Center, way, body.Rotation, motion.Turned, body.LocalCenter, body.Reach);
        float free = 1;
        for (int own = body.FirstShape; own != Link.None; own = world.Shapes[own].Next)
        {
            for (int theirs = other.FirstShape; theirs != Link.None; theirs = world.Shapes[theirs].Next)
            {
                ref var mover = ref world.Shapes[own];
                ref var wall = ref world.Shapes[theirs];
                if (mover.Settings.IsSensor || wall.Settings.IsSensor || !ContactFinder.MayMeet(world, mover, wall))
                    continue;

                // Two that touch already are held by their contact.
                if (Distances.FirstTouch(wall.Convex, other.Pose, mover.Convex, sweep, Tuning.Slop) is { Share: > 0 } touch)
                    free = MathF.Min(free, touch.Share);
            }
        }

        return free;
    }

    private void ReportIfCrossed(int crossed, int own, Motion[] motions)
    {
        ref var wall = ref world.Shapes[crossed];
        ref var mover = ref world.Shapes[own];
        if (!(wall.Settings.IsSensor || mover.Settings.IsSensor) || wall.Convex.IsFilling || !ContactFinder.MayMeet(world, mover, wall))
            return;

        ref var body = ref world.Bodies[mover.Body];
        ref var other = ref world.Bodies[wall.Body];
        ref var motion = ref motions[body.Slot];
        var way = motion.Moved - motions[other.Slot].Moved;
        var sweep = new Sweep(body.Center - way, way, body.Rotation - motion.Turned, motion.Turned, body.LocalCenter, body.Reach);

        // What overlaps at either end of the step has a contact of its own.
        if (Distances.FirstTouch(wall.Convex, other.Pose, mover.Convex, sweep, Tuning.Slop / 8) is not { } touch
            || way.Along(touch.At.Normal) > 0
            || way == default
            || Overlaps(wall, other.Pose, mover, sweep.At(0))
            || Overlaps(wall, other.Pose, mover, body.Pose))
            return;

        // Two fast bodies may each find the other.
        if (other.IsFast && WasReported(mover.Handle!, wall.Handle!))
            return;

        var contact = new ContactData { ShapeA = crossed, ShapeB = own, A = new() { Body = wall.Body } };
        contact.Manifold.Normal = touch.At.Normal;
        contact.Manifold.Add(touch.At.Point - other.Pose.Position, 0, id: -1);
        world.Report(ContactPhase.Begin, contact);
        world.Report(ContactPhase.End, contact);
    }

    private bool WasReported(RigidShape first, RigidShape second)
    {
        foreach (var (_, contact) in world.Events)
        {
            if (contact.FirstShape == first && contact.SecondShape == second)
                return true;
        }

        return false;
    }
}
