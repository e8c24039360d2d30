using System.Numerics;
using System.Runtime.InteropServices;

namespace Phasor.RigidBodies;

/// <summary>One step of a world, in order: contacts, substeps, sweeps and sleep.</summary>
internal sealed class WorldStepper(WorldState world)
{
    private readonly ContactFinder _finder = new(world);
    private readonly ContactSolver _contacts = new(world);
    private readonly Sweeper _sweeper = new(world);
    private readonly Crossings _crossings = new(world);
    private readonly Islands _islands = new(world);
    private readonly List<int> _strained = [];
    private readonly List<int> _fast = [];
    private Motion[] _motions = [];
    private (Vector2 Push, float Twist, float LinearDrag, float AngularDrag)[] _forces = [];

    /// <summary>The bodies that the last step moved, from the second on.</summary>
    public List<int> Moved { get; } = [];

    /// <summary>The joints that it solved.</summary>
    public List<int> Joints => _finder.Joints;

    public void MakeRoom()
    {
        // Equal discs have three contacts each when they are packed, and the tree's margins add near misses.
        const int PairsForAShape = 6, SparePairs = 256;

        int bodies = world.Bodies.Length;
        int contacts = SparePairs + PairsForAShape * world.MovingTree.Count;
        world.Contacts.Reserve(contacts);
        world.Events.EnsureCapacity(contacts / 2);
        world.Awake.EnsureCapacity(bodies);
        world.Moved.EnsureCapacity(world.Shapes.Length);
        Moved.EnsureCapacity(bodies);
        _fast.EnsureCapacity(bodies);
        _strained.EnsureCapacity(world.Joints.Length);
        Lists.Reserve(ref _motions, bodies);
        Lists.Reserve(ref _forces, bodies);
        _finder.MakeRoom(contacts, world.Joints.Length);
        _contacts.MakeRoom(bodies, contacts);
        _sweeper.MakeRoom();
        _crossings.MakeRoom();
        _islands.MakeRoom(bodies);
    }

    public void Run(float time)
    {
        world.Step++;
        _finder.Run(time);
        Moved.ReplaceWith(world.Awake);
        var touching = CollectionsMarshal.AsSpan(_finder.Touching);
        float substep = time / world.Substeps;
        Begin(substep);
        _contacts.Prepare(touching, substep);

        var stiff = Softness.Of(1 / substep, dampingRatio: 5, substep);
        for (int i = 0; i < world.Substeps; i++)
        {
            Accelerate();
            SolveJoints(new(substep, stiff, IsWarmStart: true));
            _contacts.WarmStart(_motions);
            SolveJoints(new(substep, stiff));
            Tighten(new(substep, stiff));
            _contacts.Solve(_motions, 1 / substep, pushes: true);
            Advance(substep);
            SolveJoints(new(substep, Softness.Rigid));
            _contacts.Solve(_motions, 1 / substep, pushes: false);
        }

        // What lands in the last substep has had no other in which to settle.
        _contacts.Solve(_motions, 1 / substep, pushes: false, settles: true);
        _contacts.Finish(touching, _motions);
        Untangle(touching, time);
        Report(touching);
        if (End(time) && world.CanSleep)
            _islands.PutToSleep(touching, Joints);
    }

    private void Begin(float substep)
    {
        for (int slot = 0; slot < Moved.Count; slot++)
        {
            ref var body = ref world.Bodies[Moved[slot]];
            _motions[slot] = new() { Velocity = body.Velocity, Spin = body.Spin, Turn = Vector2.UnitX };
            _forces[slot] = body.Kind != RigidBodyKind.Dynamic ? (default, 0, 1, 1) : (
                (world.Gravity * body.GravityScale + body.Force * body.InverseMass) * substep,
                body.Torque * body.InverseInertia * substep,
                1 / (1 + substep * body.LinearDamping),
                1 / (1 + substep * body.AngularDamping));
        }
    }

    private void Accelerate()
    {
        for (int slot = 1; slot < Moved.Count; slot++)
        {
            ref var motion = ref _motions[slot];
            ref var forces = ref _forces[slot];
            motion.Velocity = motion.Velocity * forces.LinearDrag + forces.Push;
            motion.Spin = motion.Spin * forces.AngularDrag + forces.Twist;
            if (!(motion.Velocity.Along(motion.Velocity) <= Tuning.MostSpeed * Tuning.MostSpeed))
                motion.Velocity = (motion.Velocity / Tuning.MostSpeed).UnitOr(default) * Tuning.MostSpeed;
            if (MathF.Abs(motion.Spin) > Tuning.MostSpin)
                motion.Spin = MathF.CopySign(Tuning.MostSpin, motion.Spin);
        }
    }

    private void Advance(float substep)
    {
        bool hasJoints = Joints.Count > 0;
        foreach (ref var motion in _motions.AsSpan(1, Moved.Count - 1))
        {
            motion.Moved += motion.Velocity * substep;
            motion.Turned += motion.Spin * substep;
            if (!hasJoints)
                continue;

            // By the tangent of half the angle, whose series is short for what one step turns.
            float squared = motion.Turned * motion.Turned;
            float tangent = motion.Turned * (0.5f + squared * (1f / 24 + squared * (1f / 240)));
            motion.Turn = new Vector2(1 - tangent * tangent, 2 * tangent) / (1 + tangent * tangent);
        }
    }

    private void SolveJoints(in JointPass pass)
    {
        _strained.Clear();
        foreach (int joint in CollectionsMarshal.AsSpan(Joints))
        {
            var solver = new JointSolver(world, joint, _motions, pass);
            solver.Run();

            // Less would pass unseen, even in each link of many.
            if (solver.Strain > Tuning.Slop / 8)
                _strained.Add(joint);
        }
    }

    /// <summary>Gives more passes to the joints that have come apart, as those of a long chain with a heavy end do.</summary>
    private void Tighten(in JointPass pass)
    {
        const int LeastPasses = 5, MostPasses = 40;

        float worst = 0;
        for (int i = 0; i < LeastPasses || (i < MostPasses && worst > 2 * Tuning.Slop); i++)
        {
            worst = 0;
            foreach (int joint in CollectionsMarshal.AsSpan(_strained))
            {
                var solver = new JointSolver(world, joint, _motions, pass);
                solver.Run();
                worst = MathF.Max(worst, solver.Strain);
            }
        }
    }

    /// <summary>Slides apart what was made inside each other. Pushing would add up along a heap, and blow it apart.</summary>
    private void Untangle(ReadOnlySpan<int> touching, float time)
    {
        foreach (int index in touching)
        {
            ref var contact = ref world.Contacts[index];
            if (!contact.IsTangled)
                continue;

            ref var a = ref world.Bodies[contact.A.Body];
            ref var b = ref world.Bodies[contact.B.Body];
            float way = MathF.Min(-contact.Manifold.Separation, Tuning.PushSpeed * time / Math.Min(a.ContactCount, b.ContactCount));
            var push = contact.Manifold.Normal * (way / (a.InverseMass + b.InverseMass));
            _motions[a.Slot].Moved -= push * a.InverseMass;
            _motions[b.Slot].Moved += push * b.InverseMass;
        }
    }

    private void Report(ReadOnlySpan<int> touching)
    {
        foreach (int index in _finder.Begun)
            world.Report(ContactPhase.Begin, world.Contacts[index]);
        foreach (int index in touching)
        {
            ref var contact = ref world.Contacts[index];
            if (ContactSolver.IsHit(contact.Manifold.First) || ContactSolver.IsHit(contact.Manifold.Second))
                world.Report(ContactPhase.Hit, contact);
        }
    }

    /// <returns>Whether any body has rested long enough to sleep.</returns>
    private bool End(float time)
    {
        bool isAnySleepy = false;
        for (int slot = 1; slot < Moved.Count; slot++)
        {
            ref var body = ref world.Bodies[Moved[slot]];
            ref var motion = ref _motions[slot];
            body.Velocity = motion.Velocity;
            body.Spin = motion.Spin;
            body.Force = default;
            body.Torque = 0;

            // Being pushed out of an overlap leaves no velocity, and is no rest.
            float way = MathF.Sqrt(motion.Moved.Along(motion.Moved)) + MathF.Abs(motion.Turned) * body.Reach;
            float speed = MathF.Sqrt(body.Velocity.Along(body.Velocity)) + MathF.Abs(body.Spin) * body.Reach;
            float slowest = body.Kind == RigidBodyKind.Dynamic ? Tuning.SleepSpeed : float.Epsilon;
            bool isSlow = speed < slowest && way < 2 * Tuning.SleepSpeed * time && (body.Reach > 0 || body.Spin == 0);
            body.RestTime = isSlow && body.CanSleep ? body.RestTime + time : 0;
            isAnySleepy |= body.RestTime >= Tuning.SleepTime;

            body.IsFast = way > body.Thickness / 2 || body.IsSqueezed;
            body.IsSqueezed = false;
            if (body.IsFast)
                _fast.Add(Moved[slot]);
            if (!body.IsFast || body.Kind != RigidBodyKind.Dynamic)
                Move(ref body, (motion.Moved, motion.Turned), time);
        }

        // Fast bodies hit platforms where those have come to, and bullets all the others.
        MoveFast(bullets: false, time);
        _crossings.StopBullets(_fast, _motions);
        MoveFast(bullets: true, time);
        if (world.HasSensors)
            _crossings.ReportSensors(_fast, _motions);
        foreach (int index in _fast)
            world.Bodies[index].IsFast = false;
        _fast.Clear();
        return isAnySleepy;
    }

    private void MoveFast(bool bullets, float time)
    {
        foreach (int index in _fast)
        {
            ref var body = ref world.Bodies[index];
            if (body.IsBullet != bullets || body.Kind != RigidBodyKind.Dynamic)
                continue;

            ref var motion = ref _motions[body.Slot];
            (motion.Moved, motion.Turned) = _sweeper.Shorten(body, _motions);
            Move(ref body, (motion.Moved, motion.Turned), time);
        }
    }

    private void Move(ref BodyData body, (Vector2 Way, float Turn) by, float time)
    {
        // In steps. The box in the tree reaches this far ahead.
        const float Lead = 3;

        body.Center += by.Way;
        body.Rotation += by.Turn;
        body.Pose = Pose.About(body.Center, body.LocalCenter, body.Rotation);
        world.UpdateBoxes(body, Vector2.Clamp(body.Velocity * (Lead * time), new(-32), new(32)));
    }
}
