using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>All that decides a world's future, and the bookkeeping that keeps its parts linked.</summary>
internal sealed class WorldState
{
    /// <summary>The index of a static body with no shapes, to which joints with one body are fixed.</summary>
    public const int Ground = 0;

    public WorldState() => Bodies.Add(NewBody(RigidBodyKind.Static, default));

    public Pool<BodyData> Bodies { get; } = new();

    public Pool<ShapeData> Shapes { get; } = new();

    public Pool<ContactData> Contacts { get; } = new();

    public Pool<JointData> Joints { get; } = new();

    public AabbTree StaticTree { get; } = new();

    public AabbTree MovingTree { get; } = new();

    /// <summary>The bodies by their slots. The first stands for all that do not move.</summary>
    public List<int> Awake { get; } = [Ground];

    /// <summary>The shapes that wait to look for new neighbours.</summary>
    public List<int> Moved { get; } = [];

    /// <summary>What has happened and has not been raised yet.</summary>
    public List<(ContactPhase Phase, RigidContact Contact)> Events { get; } = [];

    public Vector2 Gravity { get; set; }

    public int Substeps { get; set; } = 4;

    public bool CanSleep { get; set; } = true;

    public uint Step { get; set; }

    /// <summary>Whether any body has ever been kinematic. Until then, fast bodies need not look among the moving ones.</summary>
    public bool HasKinematics { get; set; }

    /// <summary>Whether any shape has ever been a sensor.</summary>
    public bool HasSensors { get; set; }

    public static BodyData NewBody(RigidBodyKind kind, Vector2 position) => new()
    {
        Kind = kind,
        Pose = new(position, Vector2.UnitX),
        Center = position,
        GravityScale = 1,
        CanSleep = true,
        FirstShape = Link.None,
        FirstContact = Link.None,
        FirstJoint = Link.None,
    };

    public void CopyFrom(WorldState other)
    {
        Bodies.CopyFrom(other.Bodies);
        Shapes.CopyFrom(other.Shapes);
        Contacts.CopyFrom(other.Contacts);
        Joints.CopyFrom(other.Joints);
        StaticTree.CopyFrom(other.StaticTree);
        MovingTree.CopyFrom(other.MovingTree);
        Awake.ReplaceWith(other.Awake);
        Moved.ReplaceWith(other.Moved);
        Events.ReplaceWith(other.Events);
        Gravity = other.Gravity;
        Substeps = other.Substeps;
        CanSleep = other.CanSleep;
        Step = other.Step;
        HasKinematics = other.HasKinematics;
        HasSensors = other.HasSensors;
    }

    public AabbTree TreeOf(int body) => Bodies[body].Kind == RigidBodyKind.Static ? StaticTree : MovingTree;

    public ref int NextJoint(int link) => ref (link & 1) == 0 ? ref Joints[link >> 1].NextA : ref Joints[link >> 1].NextB;

    public int OtherOfJoint(int link) => (link & 1) == 0 ? Joints[link >> 1].BodyB : Joints[link >> 1].BodyA;

    /// <summary>Wakes a body. The next step wakes the rest of its island, by what touches it and is joined to it.</summary>
    public void Wake(int index)
    {
        ref var body = ref Bodies[index];
        body.RestTime = 0;
        if (body.Slot != 0 || body.Kind == RigidBodyKind.Static)
            return;

        body.Slot = Awake.Count;
        Awake.Add(index);
    }

    public void WakeNeighbors(int index)
    {
        Wake(index);
        for (int link = Bodies[index].FirstContact; link != Link.None; link = Contacts[link >> 1].End(link).Next)
            Wake(Contacts[link >> 1].End(link ^ 1).Body);
        for (int link = Bodies[index].FirstJoint; link != Link.None; link = NextJoint(link))
            Wake(OtherOfJoint(link));
    }

    public void LeaveAwake(int index)
    {
        int slot = Bodies[index].Slot;
        if (slot == 0)
            return;

        Awake[slot] = Awake[^1];
        Bodies[Awake[slot]].Slot = slot;
        Awake.RemoveAt(Awake.Count - 1);
        Bodies[index].Slot = 0;
    }

    public void NoteMoved(int shape)
    {
        if (!Shapes[shape].HasMoved)
            Moved.Add(shape);
        Shapes[shape].HasMoved = true;
    }

    /// <summary>Brings a body's shapes up to date in the tree, with room for the way that it is about to go.</summary>
    public void UpdateBoxes(in BodyData body, Vector2 way)
    {
        for (int index = body.FirstShape; index != Link.None; index = Shapes[index].Next)
        {
            ref var shape = ref Shapes[index];
            var box = shape.Convex.BoundsAt(body.Pose).Grown(Tuning.Speculation);
            if (shape.Box.Contains(box))
                continue;

            shape.Box = body.Kind == RigidBodyKind.Static ? box : box.Grown(Tuning.TreeMargin).Swept(way);
            TreeOf(shape.Body).Move(shape.Leaf, shape.Box);
            NoteMoved(index);
        }
    }

    /// <summary>Drops a body's contacts, or those of one of its shapes, and has the next step find them again.</summary>
    public void ResetContacts(int body, int shape = Link.None)
    {
        if (shape == Link.None)
            WakeNeighbors(body);
        Wake(body);
        for (int link = Bodies[body].FirstContact, next; link != Link.None; link = next)
        {
            ref var contact = ref Contacts[link >> 1];
            next = contact.End(link).Next;
            if (shape != Link.None && contact.ShapeA != shape && contact.ShapeB != shape)
                continue;

            Wake(contact.End(link ^ 1).Body);
            RemoveContact(link >> 1);
        }

        if (shape != Link.None)
            NoteMoved(shape);
        for (int own = Bodies[body].FirstShape; own != Link.None && shape == Link.None; own = Shapes[own].Next)
            NoteMoved(own);
    }

    /// <summary>Gives a body's contacts the present materials of their shapes.</summary>
    public void MixMaterials(int body)
    {
        WakeNeighbors(body);
        for (int link = Bodies[body].FirstContact; link != Link.None; link = Contacts[link >> 1].End(link).Next)
        {
            ref var contact = ref Contacts[link >> 1];
            contact.Mix(Shapes[contact.ShapeA], Shapes[contact.ShapeB]);
        }
    }

    public int AddContact(int shapeA, int shapeB)
    {
        int index = Contacts.Add(new() { ShapeA = shapeA, ShapeB = shapeB });
        Attach(2 * index, Shapes[shapeA].Body);
        Attach(2 * index + 1, Shapes[shapeB].Body);
        return index;
    }

    public void RemoveContact(int index)
    {
        if (Contacts[index].IsTouching)
            Report(ContactPhase.End, Contacts[index]);
        Detach(2 * index);
        Detach(2 * index + 1);
        Contacts.Remove(index);
    }

    public void Report(ContactPhase phase, in ContactData contact)
    {
        var a = Shapes[contact.ShapeA].Handle!;
        var b = Shapes[contact.ShapeB].Handle!;
        if (a.Body.World.IsHeard(phase) || a.Body.IsHeard(phase) || b.Body.IsHeard(phase))
            Events.Add((phase, new(a, b, phase == ContactPhase.End ? default : contact.Manifold, Bodies[contact.A.Body].Pose.Position)));
    }

    /// <summary>Works out a body's mass from its shapes. Its position stays, and so does the velocity of each of its points.</summary>
    public void UpdateMass(int index)
    {
        ref var body = ref Bodies[index];
        var whole = MassOf(body);
        bool isDynamic = body.Kind == RigidBodyKind.Dynamic;
        body.Mass = whole.Mass;
        body.Inertia = whole.Inertia;

        // A dynamic body with nothing to weigh still has to move.
        body.InverseMass = !isDynamic ? 0 : whole.Mass > 0 ? 1 / whole.Mass : 1;
        body.InverseInertia = isDynamic && !body.FixedRotation && whole.Inertia > 0 ? 1 / whole.Inertia : 0;
        body.LocalCenter = isDynamic ? whole.Center : default;
        var center = body.Pose.ToWorld(body.LocalCenter);
        body.Velocity += (center - body.Center).Perpendicular * body.Spin;
        body.Center = center;

        body.Thickness = float.MaxValue;
        body.Reach = 0;
        for (int shape = body.FirstShape; shape != Link.None && body.Kind != RigidBodyKind.Static; shape = Shapes[shape].Next)
        {
            var convex = Shapes[shape].Convex;
            body.Thickness = MathF.Min(body.Thickness, convex.Thickness);
            foreach (var point in convex.Points)
                body.Reach = MathF.Max(body.Reach, Vector2.Distance(point, body.LocalCenter) + convex.Radius);
        }
    }

    private (float Mass, Vector2 Center, float Inertia) MassOf(in BodyData body)
    {
        (float Mass, Vector2 Center, float Inertia) whole = default;
        for (int shape = body.FirstShape; shape != Link.None && body.Kind == RigidBodyKind.Dynamic; shape = Shapes[shape].Next)
        {
            var convex = Shapes[shape].Convex;
            float density = Shapes[shape].Settings.IsSensor ? 0 : Shapes[shape].Settings.Density;
            float mass = density * convex.Area;
            if (mass == 0)
                continue;

            // The parallel axis theorem, for two parts about the centre that they share.
            var apart = convex.Centroid - whole.Center;
            float share = mass / (whole.Mass + mass);
            whole.Inertia += density * convex.Inertia + whole.Mass * share * apart.Along(apart);
            whole.Center += apart * share;
            whole.Mass += mass;
        }

        return whole;
    }

    private void Attach(int link, int index)
    {
        ref var body = ref Bodies[index];
        Contacts[link >> 1].End(link) = new() { Body = index, Previous = Link.None, Next = body.FirstContact };
        if (body.FirstContact != Link.None)
            Contacts[body.FirstContact >> 1].End(body.FirstContact).Previous = link;
        body.FirstContact = link;
        body.ContactCount++;
    }

    private void Detach(int link)
    {
        var end = Contacts[link >> 1].End(link);
        if (end.Previous == Link.None)
            Bodies[end.Body].FirstContact = end.Next;
        else
            Contacts[end.Previous >> 1].End(end.Previous).Next = end.Next;
        if (end.Next != Link.None)
            Contacts[end.Next >> 1].End(end.Next).Previous = end.Previous;
        Bodies[end.Body].ContactCount--;
    }
}
