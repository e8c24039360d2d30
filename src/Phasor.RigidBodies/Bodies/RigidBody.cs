using System.Numerics;
using Phasor.Geometry;

namespace Phasor.RigidBodies;

/// <summary>What moves a rigid body.</summary>
public enum RigidBodyKind
{
    /// <summary>A body that is moved by gravity, forces and other bodies.</summary>
    Dynamic,

    /// <summary>
    /// A body that is moved only by its own velocity, as for a moving platform. It pushes dynamic bodies, and passes through the rest.
    /// </summary>
    Kinematic,

    /// <summary>A body that nothing moves.</summary>
    Static,
}

/// <summary>A body that moves and turns as one. Lengths are pixels, angles are radians clockwise, and rates are per second.</summary>
public sealed class RigidBody : MovingBody
{
    internal RigidBody(RigidWorld world) => World = world;

    /// <summary>
    /// Raised after a step in which one of the body's shapes began to touch another, or to overlap a sensor. This body is the contact's
    /// first.
    /// </summary>
    public event Action<RigidContact>? ContactBegan;

    /// <summary>Raised when one of the body's contacts has ended, also because either shape has been destroyed.</summary>
    public event Action<RigidContact>? ContactEnded;

    /// <summary>Raised for an impact of more than 50 pixels a second on the body, as for its sound.</summary>
    public event Action<RigidContact>? Hit;

    /// <summary>The world that the body is in.</summary>
    public RigidWorld World { get; }

    /// <summary>The object that follows the body, if any.</summary>
    public GameObject? GameObject { get; internal set; }

    /// <summary>How many of its first shapes were fitted to that object, and how.</summary>
    internal (int Shapes, bool TracesAlpha) Fit { get; set; }

    /// <summary>Any value of your own, to keep with the body. Defaults to null.</summary>
    public object? Tag { get; set; }

    /// <summary>Whether the body has been destroyed. Then only its world, object and tag can be read.</summary>
    public override bool IsDestroyed => Index >= State.Bodies.Length || State.Bodies[Index].Handle != this;

    /// <summary>What moves the body: whether it is dynamic, kinematic or static.</summary>
    public RigidBodyKind Kind { get => Data.Kind; set => ChangeKind(value); }

    /// <summary>The point, in world pixels, that the body's shapes are measured from. Setting it teleports it.</summary>
    public Vector2 Position { get => Data.Pose.Position; set => Teleport(Guard.Finite(value), Rotation); }

    /// <summary>The body's rotation in radians clockwise, which is never wrapped. Setting it turns it about its position at once.</summary>
    public float Rotation { get => Data.Rotation; set => Teleport(Position, Guard.Finite(value)); }

    /// <summary>The body's centre of mass in world pixels. Setting it teleports the body.</summary>
    public override Vector2 Center { get => Data.Center; set => Position += value - Data.Center; }

    /// <summary>The size of the box around the body's shapes, as they are turned now, in pixels.</summary>
    public override Vector2 Size => Shapes
        .Select(shape => Rectangle.FromPoints(Array.ConvertAll(shape.Points.ToArray(), ToWorld)).Inflate(shape.Radius, shape.Radius))
        .DefaultIfEmpty().Aggregate((a, b) => a.Union(b)).Size;

    /// <inheritdoc/>
    public override float BoundingRadius => Shapes
        .SelectMany(shape => shape.Points.ToArray().Select(point => Vector2.Distance(ToWorld(point), Center) + shape.Radius))
        .DefaultIfEmpty().Max();

    /// <inheritdoc/>
    public override bool IsSolid => true;

    /// <summary>The velocity of the body's centre of mass, in pixels per second.</summary>
    public override Vector2 Velocity { get => Data.Velocity; set => Movable.Velocity = Guard.Finite(value); }

    /// <summary>The body's angular velocity, in radians per second clockwise.</summary>
    public float AngularVelocity { get => Data.Spin; set => Movable.Spin = Guard.Finite(value); }

    /// <summary>The body's mass, from the areas and densities of its shapes. It is 0 unless it is dynamic.</summary>
    public float Mass => Data.Mass;

    /// <summary>The body's moment of inertia about its centre of mass.</summary>
    public float Inertia => Data.Inertia;

    /// <summary>How quickly the body slows, as in air: by a factor of e in 1 / this seconds. Defaults to 0.</summary>
    public float LinearDamping { get => Data.LinearDamping; set => Woken.LinearDamping = Guard.NotNegative(value); }

    /// <summary>How quickly the body's rotation slows: by a factor of e in 1 / this seconds. Defaults to 0.</summary>
    public float AngularDamping { get => Data.AngularDamping; set => Woken.AngularDamping = Guard.NotNegative(value); }

    /// <summary>The multiplier of the world's gravity for the body. Defaults to 1.</summary>
    public float GravityScale { get => Data.GravityScale; set => Woken.GravityScale = Guard.InRange(value, -1e6f, 1e6f); }

    /// <summary>Whether the body's rotation is locked, as suits a character. Defaults to false.</summary>
    public bool FixedRotation
    {
        get => Data.FixedRotation;
        set
        {
            Woken.FixedRotation = value;
            Data.Spin = value ? 0 : Data.Spin;
            State.UpdateMass(Index);
        }
    }

    /// <summary>
    /// Whether the body has continuous collision against dynamic bodies too, to prevent tunnelling. Every fast body has it against the
    /// rest. Defaults to false.
    /// </summary>
    public bool IsBullet { get => Data.IsBullet; set => Woken.IsBullet = value; }

    /// <summary>Whether the body may fall asleep at rest, and then costs nothing. Defaults to true.</summary>
    public bool CanSleep { get => Data.CanSleep; set => Woken.CanSleep = value; }

    /// <summary>Whether the body is being simulated. Touching or changing a body wakes it.</summary>
    public bool IsAwake => Data.Slot != 0;

    /// <summary>A new list of the body's convex parts, in the order they were added.</summary>
    public IReadOnlyList<RigidShape> Shapes
    {
        get
        {
            List<RigidShape> shapes = [];
            for (int shape = Data.FirstShape; shape != Link.None; shape = State.Shapes[shape].Next)
                shapes.Add(State.Shapes[shape].Handle!);
            shapes.Reverse();
            return shapes;
        }
    }

    internal int Index { get; set; }

    internal ref BodyData Data =>
        ref State.Bodies[!IsDestroyed ? Index : throw new InvalidOperationException($"{this} has been destroyed.")];

    private WorldState State => World.State;

    private ref BodyData Woken
    {
        get
        {
            ref var data = ref Data;
            State.Wake(Index);
            return ref data;
        }
    }

    private ref BodyData Movable
    {
        get
        {
            if (Kind == RigidBodyKind.Static)
                throw new InvalidOperationException($"{this} is static. To give it a velocity, make it kinematic.");
            return ref Woken;
        }
    }

    /// <summary>Converts a point on the body to world pixels.</summary>
    public Vector2 ToWorld(Vector2 local) => Data.Pose.ToWorld(local);

    /// <summary>Converts a point in world pixels to a point on the body.</summary>
    public Vector2 ToLocal(Vector2 world) => Data.Pose.ToLocal(world);

    /// <summary>The velocity of the body's part that is at a point of the world, in pixels per second.</summary>
    public Vector2 GetVelocityAt(Vector2 point) => Velocity + (point - Center).Perpendicular * AngularVelocity;

    /// <summary>Applies a force to the body throughout the next step, at a point of the world or else at its centre.</summary>
    public void ApplyForce(Vector2 force, Vector2? point = null)
    {
        Woken.Torque += ArmTo(point).Across(Bounded(force, nameof(force)));
        Data.Force += force;
    }

    /// <summary>Applies a torque to the body throughout the next step.</summary>
    public void ApplyTorque(float torque) => Woken.Torque += Bounded(torque, nameof(torque));

    /// <summary>Applies an impulse to the body: its velocity changes at once by the impulse over its mass.</summary>
    public void ApplyImpulse(Vector2 impulse, Vector2? point = null)
    {
        ApplyAngularImpulse(ArmTo(point).Across(Bounded(impulse, nameof(impulse))));
        Data.Velocity += impulse * Data.InverseMass;
    }

    /// <summary>Changes the body's angular velocity at once by the impulse over its inertia.</summary>
    public void ApplyAngularImpulse(float impulse) => Woken.Spin += Bounded(impulse, nameof(impulse)) * Data.InverseInertia;

    /// <summary>Wakes the body, and with the next step all that touches it.</summary>
    public void Wake() => _ = Woken;

    /// <summary>Removes the body from its world with its shapes and joints. Its object stays. Calling it again does nothing.</summary>
    public void Destroy()
    {
        if (IsDestroyed)
            return;

        while (Data.FirstJoint != Link.None)
            State.Joints[Data.FirstJoint >> 1].Handle!.Destroy();
        RemoveShapes();
        State.LeaveAwake(Index);
        State.Bodies.Remove(Index);
    }

    /// <inheritdoc/>
    public override string ToString() => GameObject is null ? "The rigid body" : $"The rigid body of {GameObject}";

    internal bool IsHeard(ContactPhase phase) => HandlersOf(phase) is not null;

    internal Action<RigidContact>? HandlersOf(ContactPhase phase) =>
        phase == ContactPhase.Begin ? ContactBegan : phase == ContactPhase.End ? ContactEnded : Hit;

    internal RigidBody Attach(IEnumerable<Convex> parts, ShapeSettings? settings)
    {
        foreach (var convex in parts)
            Attach(convex, settings);
        State.UpdateMass(Index);
        return this;
    }

    /// <summary>Adds a shape, and leaves the mass as it was.</summary>
    internal RigidShape Attach(Convex convex, ShapeSettings? settings)
    {
        var handle = new RigidShape(this, convex);
        var box = convex.BoundsAt(Woken.Pose).Grown(Tuning.Speculation);
        settings ??= ShapeSettings.Default;
        handle.Index = State.Shapes.Add(new() { Handle = handle, Convex = convex, Settings = settings, Body = Index, Box = box });
        ref var shape = ref State.Shapes[handle.Index];
        shape.Previous = Link.None;
        shape.Next = Data.FirstShape;
        shape.Leaf = State.TreeOf(Index).Add(box, handle.Index);
        if (shape.Next != Link.None)
            State.Shapes[shape.Next].Previous = handle.Index;
        Data.FirstShape = handle.Index;
        State.HasSensors |= settings.IsSensor;
        State.NoteMoved(handle.Index);
        World.MakeRoom();
        return handle;
    }

    internal void RemoveShapes()
    {
        State.ResetContacts(Index);
        for (int shape = Data.FirstShape, next; shape != Link.None; shape = next)
        {
            next = State.Shapes[shape].Next;
            State.TreeOf(Index).Remove(State.Shapes[shape].Leaf);
            State.Shapes.Remove(shape);
        }

        Data.FirstShape = Link.None;
    }

    private static float Bounded(float push, string name) => Guard.InRange(push, -Tuning.MostPush, Tuning.MostPush, name);

    private static Vector2 Bounded(Vector2 push, string name) => new(Bounded(push.X, name), Bounded(push.Y, name));

    private Vector2 ArmTo(Vector2? point) => point is { } at ? Guard.Finite(at, nameof(point)) - Center : default;

    private void Teleport(Vector2 position, float rotation)
    {
        ref var data = ref Data;
        data.Pose = new(position, Pose.TurnOf(rotation));
        data.Rotation = rotation;
        data.Center = data.Pose.ToWorld(data.LocalCenter);
        State.WakeNeighbors(Index);
        State.UpdateBoxes(data, default);
        ObjectBodies.Show(this, isTeleported: true);
    }

    private void ChangeKind(RigidBodyKind kind)
    {
        if (!Enum.IsDefined(kind))
            throw new ArgumentOutOfRangeException(nameof(kind), kind, "That is no kind of body.");
        if (kind == Kind)
            return;

        State.ResetContacts(Index);
        State.LeaveAwake(Index);
        var before = State.TreeOf(Index);
        Data.Kind = kind;
        State.HasKinematics |= kind == RigidBodyKind.Kinematic;
        for (int index = Data.FirstShape; index != Link.None; index = State.Shapes[index].Next)
        {
            ref var shape = ref State.Shapes[index];
            before.Remove(shape.Leaf);
            shape.Leaf = State.TreeOf(Index).Add(shape.Box, index);
        }

        if (kind == RigidBodyKind.Static)
        {
            Data.Velocity = default;
            Data.Spin = 0;
        }

        State.UpdateMass(Index);
        State.Wake(Index);
        World.MakeRoom();
    }
}
