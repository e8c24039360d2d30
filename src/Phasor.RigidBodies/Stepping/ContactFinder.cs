namespace Phasor.RigidBodies;

/// <summary>The first part of a step: finds new pairs, brings the awake ones' points up to date, and wakes what they touch.</summary>
internal sealed class ContactFinder(WorldState world)
{
    // The cosine of the steepest angle at which something lands on a one-way platform.
    private const float LandingSlope = 0.5f;

    private readonly List<int> _found = [];

    /// <summary>The contacts that this step solves.</summary>
    public List<int> Touching { get; } = [];

    /// <summary>The joints that it solves.</summary>
    public List<int> Joints { get; } = [];

    /// <summary>The contacts that have begun in it.</summary>
    public List<int> Begun { get; } = [];

    /// <summary>Whether the settings and joints of two shapes let them meet.</summary>
    public static bool MayMeet(WorldState world, in ShapeData a, in ShapeData b)
    {
        if (a.Body == b.Body || !a.Settings.Meets(b.Settings))
            return false;

        // The ground may have any number of joints, and a moving body has few.
        var (own, other) = world.Bodies[a.Body].Kind == RigidBodyKind.Static ? (b.Body, a.Body) : (a.Body, b.Body);
        for (int link = world.Bodies[own].FirstJoint; link != Link.None; link = world.NextJoint(link))
        {
            if (world.OtherOfJoint(link) == other && !world.Joints[link >> 1].Collides)
                return false;
        }

        return true;
    }

    public void Run(float time)
    {
        FindPairs();
        Touching.Clear();
        Joints.Clear();
        Begun.Clear();

        // The list grows as bodies are woken, so a whole island is gone through.
        for (int slot = 1; slot < world.Awake.Count; slot++)
        {
            int body = world.Awake[slot];
            for (int link = world.Bodies[body].FirstContact, next; link != Link.None; link = next)
            {
                ref var contact = ref world.Contacts[link >> 1];
                next = contact.End(link).Next;
                if (contact.Step != world.Step)
                    Update(link >> 1, ref contact, contact.End(link ^ 1).Body, time);
            }

            for (int link = world.Bodies[body].FirstJoint; link != Link.None; link = world.NextJoint(link))
            {
                int other = world.OtherOfJoint(link);
                WakeIfAsleep(other);
                if (world.Bodies[other].Slot == 0 || world.Bodies[other].Slot > slot)
                    Joints.Add(link >> 1);
            }
        }
    }

    public void MakeRoom(int contacts, int joints)
    {
        _found.EnsureCapacity(world.Shapes.Length);
        Touching.EnsureCapacity(contacts);
        Begun.EnsureCapacity(contacts);
        Joints.EnsureCapacity(joints);
    }

    private static void Inherit(ref ContactPoint point, in Manifold old)
    {
        bool isFirst = old.Count > 0 && old.First.Id == point.Id;
        if (!isFirst && !(old.Count > 1 && old.Second.Id == point.Id))
            return;

        point.NormalImpulse = isFirst ? old.First.NormalImpulse : old.Second.NormalImpulse;
        point.TangentImpulse = isFirst ? old.First.TangentImpulse : old.Second.TangentImpulse;
    }

    private void FindPairs()
    {
        foreach (int index in world.Moved)
        {
            ref var shape = ref world.Shapes[index];
            if (!shape.HasMoved)
                continue;

            shape.HasMoved = false;
            _found.Clear();
            world.MovingTree.Find(shape.Box, _found);
            if (world.Bodies[shape.Body].Kind != RigidBodyKind.Static)
                world.StaticTree.Find(shape.Box, _found);

            // One that has yet to look will find this pair itself.
            foreach (int other in _found)
            {
                if (!world.Shapes[other].HasMoved && IsNewPair(index, other))
                    AddPair(index, other);
            }
        }

        world.Moved.Clear();
    }

    private bool IsNewPair(int first, int second)
    {
        ref var a = ref world.Shapes[first];
        ref var b = ref world.Shapes[second];
        ref var bodyA = ref world.Bodies[a.Body];
        ref var bodyB = ref world.Bodies[b.Body];
        bool isSolved = bodyA.Kind == RigidBodyKind.Dynamic || bodyB.Kind == RigidBodyKind.Dynamic;
        if (a.Body == b.Body || !(isSolved || a.Settings.IsSensor || b.Settings.IsSensor))
            return false;

        for (int link = (bodyA.ContactCount < bodyB.ContactCount ? ref bodyA : ref bodyB).FirstContact; link != Link.None;)
        {
            ref var contact = ref world.Contacts[link >> 1];
            if ((contact.ShapeA == first && contact.ShapeB == second) || (contact.ShapeA == second && contact.ShapeB == first))
                return false;
            link = contact.End(link).Next;
        }

        return !(a.Convex.IsTerrain && b.Convex.IsTerrain) && MayMeet(world, a, b);
    }

    private void AddPair(int first, int second)
    {
        bool isSwapped = NarrowPhase.AreReversed(world.Shapes[first].Convex, world.Shapes[second].Convex);
        ref var contact = ref world.Contacts[world.AddContact(isSwapped ? second : first, isSwapped ? first : second)];
        ref var a = ref world.Shapes[contact.ShapeA];
        ref var b = ref world.Shapes[contact.ShapeB];
        contact.Step = world.Step - 1;
        contact.Mix(a, b);

        // Something has been put down beside what sleeps.
        if (world.Bodies[a.Body].Slot == 0 && world.Bodies[b.Body].Slot == 0)
        {
            world.Wake(a.Body);
            world.Wake(b.Body);
        }
    }

    private void Update(int index, ref ContactData contact, int other, float time)
    {
        contact.Step = world.Step;
        ref var a = ref world.Shapes[contact.ShapeA];
        ref var b = ref world.Shapes[contact.ShapeB];
        if (!a.Box.Overlaps(b.Box))
        {
            world.RemoveContact(index);
            return;
        }

        Manifold manifold = default;
        if (!a.Convex.IsFilling || contact.IsSensor)
            NarrowPhase.Collide(a.Convex, world.Bodies[a.Body].Pose, b.Convex, world.Bodies[b.Body].Pose, ref manifold);
        else if (!contact.IsOneWay)
            Burial.Collide(world, a, b, _found, ref manifold);
        Inherit(ref manifold.First, contact.Manifold);
        if (manifold.Count > 1)
            Inherit(ref manifold.Second, contact.Manifold);
        if (contact.IsOneWay)
            contact.IsPassing = manifold.Count > 0 && (contact.IsPassing || !Lands(contact, manifold, time));
        contact.Manifold = manifold;

        bool isTouching = manifold.Count > 0 && !contact.IsPassing && !(contact.IsSensor && manifold.Separation >= 0);
        if (isTouching && !contact.IsTouching)
            Begun.Add(index);
        else if (!isTouching && contact.IsTouching)
            world.Report(ContactPhase.End, contact);
        contact.IsTangled = isTouching && manifold.Separation < -Tuning.Speculation && (contact.IsTangled || BeginsDeep(contact, a, b));
        contact.IsTouching = isTouching;
        if (!isTouching || contact.IsSensor)
        {
            contact.RollingImpulse = 0;
            return;
        }

        ref var own = ref world.Bodies[contact.A.Body == other ? contact.B.Body : contact.A.Body];
        own.IsSqueezed |= manifold.Separation < -own.Thickness / 4 && world.Bodies[other].Kind == RigidBodyKind.Static;
        WakeIfAsleep(other);
        Touching.Add(index);
    }

    /// <summary>Whether a shape is on top of a one-way platform, and came there from above.</summary>
    private bool Lands(in ContactData contact, in Manifold manifold, float time)
    {
        ref var a = ref world.Bodies[contact.A.Body];
        ref var b = ref world.Bodies[contact.B.Body];
        var up = world.Shapes[contact.ShapeA].Settings.IsOneWay ? -a.Pose.Turn.Perpendicular : b.Pose.Turn.Perpendicular;
        float fallen = MathF.Max(0, (a.Velocity - b.Velocity).Along(manifold.Normal)) * time;
        return manifold.Normal.Along(up) > LandingSlope && (contact.IsTouching || manifold.Separation > -fallen - 2 * Tuning.Speculation);
    }

    private bool BeginsDeep(in ContactData contact, in ShapeData a, in ShapeData b) =>
        !contact.IsTouching && contact.Manifold.Separation < -MathF.Min(a.Convex.Thickness, b.Convex.Thickness)
        && world.Bodies[a.Body].InverseMass > 0 && world.Bodies[b.Body].InverseMass > 0;

    private void WakeIfAsleep(int body)
    {
        if (world.Bodies[body].Slot == 0)
            world.Wake(body);
    }
}
