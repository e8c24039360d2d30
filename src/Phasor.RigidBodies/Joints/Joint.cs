using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>Holds two bodies together, or one to the world. Unless <see cref="Collides"/> is set, they pass through each other.</summary>
public abstract class Joint
{
    private protected Joint(RigidBody? first, RigidBody second, JointData data)
    {
        First = first;
        Second = second;
        data.Handle = this;
        data.BodyA = first?.Index ?? WorldState.Ground;
        data.BodyB = second.Index;
        data.NextA = State.Bodies[data.BodyA].FirstJoint;
        data.NextB = second.Data.FirstJoint;
        data.RestRotation = second.Rotation - (first?.Rotation ?? 0);
        data.BreakingForce = float.MaxValue;
        data.BreakingTorque = float.MaxValue;
        Index = State.Joints.Add(data);
        State.Bodies[data.BodyA].FirstJoint = 2 * Index;
        second.Data.FirstJoint = 2 * Index + 1;
        second.World.MakeRoom();
        UpdateContacts();
    }

    /// <summary>Raised after a step that has broken the joint, once it has been destroyed.</summary>
    public event Action<Joint>? Broke;

    /// <summary>The joint's first body, or null for the world.</summary>
    public RigidBody? First { get; }

    /// <summary>The joint's second body.</summary>
    public RigidBody Second { get; }

    /// <summary>Whether the joint or one of its bodies has been destroyed.</summary>
    public bool IsDestroyed => Index >= State.Joints.Length || State.Joints[Index].Handle != this;

    /// <summary>Where the joint holds the first body, in world pixels.</summary>
    public Vector2 FirstAnchor => State.Bodies[Data.BodyA].Pose.ToWorld(Data.AnchorA);

    /// <summary>Where the joint holds the second body, in world pixels.</summary>
    public Vector2 SecondAnchor => Second.ToWorld(Data.AnchorB);

    /// <summary>The force that the joint put on the second body in the last step.</summary>
    public Vector2 ReactionForce => Data.ReactionForce;

    /// <summary>The torque that the joint put on the second body in the last step, besides that of the force.</summary>
    public float ReactionTorque => Data.ReactionTorque;

    /// <summary>The force beyond which the joint breaks. By default none does.</summary>
    public float BreakingForce { get => Data.BreakingForce; set => Woken.BreakingForce = Guard.NotNegative(value); }

    /// <summary>The torque beyond which the joint breaks. By default none does.</summary>
    public float BreakingTorque { get => Data.BreakingTorque; set => Woken.BreakingTorque = Guard.NotNegative(value); }

    /// <summary>Whether the joint's two bodies collide with each other. Defaults to false.</summary>
    public bool Collides
    {
        get => Data.Collides;
        set
        {
            Data.Collides = value;
            UpdateContacts();
        }
    }

    /// <summary>What makes the joint springy, or null. See each kind for what that does.</summary>
    public Spring? Spring
    {
        get => Data.Spring;
        set => Woken.Spring = value is { Frequency: 0 } ? throw new ArgumentException("It needs a frequency.", nameof(value)) : value;
    }

    internal bool IsOverloaded => ReactionForce.Length() > BreakingForce || MathF.Abs(ReactionTorque) > BreakingTorque;

    private protected ref JointData Data =>
        ref State.Joints[!IsDestroyed ? Index : throw new InvalidOperationException("The joint has been destroyed.")];

    private protected ref JointData Woken
    {
        get
        {
            State.Wake(Data.BodyA);
            State.Wake(Data.BodyB);
            return ref Data;
        }
    }

    private protected float Turned => Second.Rotation - State.Bodies[Data.BodyA].Rotation - Data.RestRotation;

    private protected float Slid => (SecondAnchor - FirstAnchor).Along(Data.Axis.Turned(State.Bodies[Data.BodyA].Pose.Turn));

    private int Index { get; }

    private WorldState State => Second.World.State;

    /// <summary>Destroys the joint, and so frees its bodies for good. Calling it again does nothing.</summary>
    public void Destroy()
    {
        if (IsDestroyed)
            return;

        Unlink(Woken.BodyA, 2 * Index);
        Unlink(Data.BodyB, 2 * Index + 1);
        State.Joints.Remove(Index);
        for (int shape = Second.Data.FirstShape; shape != Link.None; shape = State.Shapes[shape].Next)
            State.NoteMoved(shape);
    }

    internal void RaiseBroke() => Broke?.Invoke(this);

    private void Unlink(int body, int own)
    {
        ref int link = ref State.Bodies[body].FirstJoint;
        while (link != own)
            link = ref State.NextJoint(link);
        link = State.NextJoint(own);
    }

    // Only the contacts between its two bodies change.
    private void UpdateContacts()
    {
        int other = Woken.BodyA;
        for (int link = Second.Data.FirstContact, next; link != Link.None; link = next)
        {
            next = State.Contacts[link >> 1].End(link).Next;
            if (!Collides && State.Contacts[link >> 1].End(link ^ 1).Body == other)
                State.RemoveContact(link >> 1);
        }

        for (int shape = Second.Data.FirstShape; shape != Link.None; shape = State.Shapes[shape].Next)
            State.NoteMoved(shape);
    }
}
