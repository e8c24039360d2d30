using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>
/// Rigid bodies and their joints. It needs no game: a server makes one and calls <see cref="Step"/>. The same calls give the same bits
/// on every machine.
/// </summary>
public sealed class RigidWorld
{
    private readonly WorldStepper _stepper;
    private readonly List<Joint> _broken = [];
    private bool _isStepping;

    /// <summary>Makes an empty world with no gravity.</summary>
    public RigidWorld()
    {
        _stepper = new(State);
        MakeRoom();
    }

    /// <summary>Raised after a step for each two shapes that began to touch, or of which one is a sensor that the other entered.</summary>
    public event Action<RigidContact>? ContactBegan;

    /// <summary>Raised when a contact between two shapes has ended, also because either has been destroyed.</summary>
    public event Action<RigidContact>? ContactEnded;

    /// <summary>Raised for each impact of more than 50 pixels a second.</summary>
    public event Action<RigidContact>? Hit;

    /// <summary>The world's gravity, in pixels a second squared. Changing it wakes every body. Defaults to none.</summary>
    public Vector2 Gravity
    {
        get => State.Gravity;
        set
        {
            if (Guard.Finite(value) != Gravity)
                WakeAll();
            State.Gravity = value;
        }
    }

    /// <summary>How many substeps each step is cut into, from 1 to 64. More make stacks and chains stiffer. Defaults to 4.</summary>
    public int Substeps { get => State.Substeps; set => State.Substeps = Guard.InRange(value, 1, 64); }

    /// <summary>Whether bodies at rest fall asleep. Defaults to true.</summary>
    public bool CanSleep
    {
        get => State.CanSleep;
        set
        {
            if (CanSleep && !value)
                WakeAll();
            State.CanSleep = value;
        }
    }

    /// <summary>How many bodies the world has.</summary>
    public int BodyCount => State.Bodies.Count - 1;

    /// <summary>How many of the world's bodies are awake, and so being simulated.</summary>
    public int AwakeCount => State.Awake.Count - 1;

    /// <summary>A new list of the world's bodies.</summary>
    public IReadOnlyList<RigidBody> Bodies =>
        [.. Enumerable.Range(0, State.Bodies.Length).Select(index => State.Bodies[index].Handle).OfType<RigidBody>()];

    /// <summary>A new list of the world's joints.</summary>
    public IReadOnlyList<Joint> Joints =>
        [.. Enumerable.Range(0, State.Joints.Length).Select(index => State.Joints[index].Handle).OfType<Joint>()];

    internal WorldState State { get; } = new();

    /// <summary>Room for a query's candidates.</summary>
    internal List<int> Found { get; } = [];

    /// <summary>The bodies whose objects are in containers, which may move while the body is at rest.</summary>
    internal HashSet<RigidBody> Nested { get; } = [];

    /// <summary>Adds a body with no shape yet. Give it some with <c>AddBox</c>, <c>AddCircle</c> and their kin.</summary>
    public RigidBody AddBody(float x, float y, RigidBodyKind kind = RigidBodyKind.Dynamic)
    {
        var body = new RigidBody(this);
        var position = Guard.Finite(new Vector2(x, y), "position");
        body.Index = State.Bodies.Add(WorldState.NewBody(RigidBodyKind.Static, position) with { Handle = body });
        body.Kind = kind;
        MakeRoom();
        return body;
    }

    /// <summary>
    /// Advances the simulation by up to 100 milliseconds, and then raises the events. Keep the timestep the same from step to step.
    /// </summary>
    public void Step(double delta)
    {
        Guard.InRange(delta, 0, 100, nameof(delta));
        RefuseWhileStepping("stepped");

        // Over less, the solver's rates are beyond a float.
        if (delta < 1e-3)
            return;

        _isStepping = true;
        try
        {
            _stepper.Run((float)(delta / 1000));
            ShowObjects();
            RaiseEvents();
        }
        finally
        {
            _isStepping = false;
        }
    }

    /// <summary>Saves all of the world's state, as for rewinding or for rollback netcode.</summary>
    /// <param name="reused">An older snapshot to overwrite, which saves making another.</param>
    public RigidSnapshot Save(RigidSnapshot? reused = null)
    {
        RefuseWhileStepping("saved");
        var snapshot = reused ?? new();
        snapshot.World = this;
        snapshot.State.CopyFrom(State);
        return snapshot;
    }

    /// <summary>
    /// Restores the world to a snapshot, from where the same calls give the same bits. Bodies, shapes and joints that have been made since
    /// are destroyed, and those that have been destroyed are back.
    /// </summary>
    public void Restore(RigidSnapshot snapshot)
    {
        RefuseWhileStepping("restored");
        if (snapshot?.World != this)
            throw new ArgumentException("The snapshot must be one of this world.", nameof(snapshot));

        State.CopyFrom(snapshot.State);
        for (int body = 0; body < State.Bodies.Length; body++)
            ObjectBodies.Rejoin(State.Bodies[body].Handle);
    }

    /// <summary>Grows what a step works in as the world grows, so that no step has to.</summary>
    internal void MakeRoom()
    {
        _broken.EnsureCapacity(State.Joints.Length);
        _stepper.MakeRoom();
    }

    internal bool IsHeard(ContactPhase phase) => HandlersOf(phase) is not null;

    private Action<RigidContact>? HandlersOf(ContactPhase phase) =>
        phase == ContactPhase.Begin ? ContactBegan : phase == ContactPhase.End ? ContactEnded : Hit;

    private void RefuseWhileStepping(string verb)
    {
        if (_isStepping)
            throw new InvalidOperationException($"A world cannot be {verb} from one of its own events. Do that after the step.");
    }

    private void ShowObjects()
    {
        foreach (int body in _stepper.Moved)
            ObjectBodies.Show(State.Bodies[body].Handle, isTeleported: false);

        Nested.RemoveWhere(static body => body.IsDestroyed || body.GameObject is not { IsDestroyed: false, Parent: not null });
        foreach (var body in Nested)
        {
            if (!body.IsAwake)
                ObjectBodies.Show(body, isTeleported: false);
        }
    }

    private void WakeAll()
    {
        for (int body = 0; body < State.Bodies.Length; body++)
        {
            if (State.Bodies[body].Handle is not null)
                State.Wake(body);
        }
    }

    private void RaiseEvents()
    {
        _broken.Clear();
        foreach (int index in _stepper.Joints)
        {
            if (State.Joints[index].Handle is { IsOverloaded: true } joint)
                _broken.Add(joint);
        }

        foreach (var joint in _broken)
            joint.Destroy();

        // What a handler destroys adds the ends of its contacts, which are raised in their turn.
        int raised = 0;
        try
        {
            while (raised < State.Events.Count)
            {
                var (phase, contact) = State.Events[raised++];
                contact.First.HandlersOf(phase)?.Invoke(contact);
                contact.Second.HandlersOf(phase)?.Invoke(contact.Swapped);
                HandlersOf(phase)?.Invoke(contact);
            }
        }
        finally
        {
            State.Events.RemoveRange(0, raised);
        }

        foreach (var joint in _broken)
            joint.RaiseBroke();
    }
}

/// <summary>A world's state at one moment, from <see cref="RigidWorld.Save"/>. It lives in memory, and only for that world.</summary>
public sealed class RigidSnapshot
{
    internal RigidSnapshot()
    {
    }

    internal RigidWorld? World { get; set; }

    internal WorldState State { get; } = new();
}
