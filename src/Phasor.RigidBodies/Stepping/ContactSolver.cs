using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.RigidBodies;

/// <summary>
/// Solves contacts in vector lanes. They are coloured so that no two of a colour share a body that moves. The order within a colour
/// then changes nothing, and so the result is the same at any vector width.
/// </summary>
internal sealed class ContactSolver(WorldState world)
{
    // The last colour is for hard landings, and for a body with more contacts than there are colours. Each of those is solved alone.
    private const int Overflow = 64;

    // The two points of a flat landing push on each other. At this speed, what one round leaves of that would show as a hop.
    private const float HardLanding = 600;
    private const int HardRounds = 32;
    private const float DampingRatio = 10;

    private readonly int[] _starts = new int[Overflow + 1];
    private ulong[] _colorsOfSlot = [];
    private int[] _places = [];
    private ContactLanes[] _lanes = [];
    private int _count;

    /// <summary>How many lanes are used.</summary>
    public static int Width => Vector<float>.Count < 8 ? Vector<float>.Count : 8;

    public void MakeRoom(int bodies, int contacts)
    {
        Lists.Reserve(ref _colorsOfSlot, bodies);
        Lists.Reserve(ref _places, contacts);
        Lists.Reserve(ref _lanes, contacts / Width + Overflow);
    }

    public void Prepare(ReadOnlySpan<int> contacts, float substep)
    {
        Arrange(contacts);

        // As stiff as the substep can bear. Against what cannot give way, that is twice as much.
        float frequency = 1 / (8 * substep);
        var soft = Softness.Of(frequency, DampingRatio, substep);
        var firm = Softness.Of(2 * frequency, DampingRatio, substep);
        for (int i = 0; i < contacts.Length; i++)
        {
            ref var contact = ref world.Contacts[contacts[i]];
            ref var a = ref world.Bodies[contact.A.Body];
            ref var b = ref world.Bodies[contact.B.Body];
            ref var lanes = ref _lanes[_places[i] >> 3];
            int lane = _places[i] & 7;
            var softness = a.InverseMass == 0 || b.InverseMass == 0 ? firm : soft;
            Lane(ref lanes.SlotA, lane) = a.Slot;
            Lane(ref lanes.SlotB, lane) = b.Slot;
            Lane(ref lanes.InverseMassA, lane) = a.InverseMass;
            Lane(ref lanes.InverseInertiaA, lane) = a.InverseInertia;
            Lane(ref lanes.InverseMassB, lane) = b.InverseMass;
            Lane(ref lanes.InverseInertiaB, lane) = b.InverseInertia;
            Lane(ref lanes.NormalX, lane) = contact.Manifold.Normal.X;
            Lane(ref lanes.NormalY, lane) = contact.Manifold.Normal.Y;
            Lane(ref lanes.Friction, lane) = contact.Friction;
            Lane(ref lanes.SurfaceSpeed, lane) = contact.SurfaceSpeed;
            Lane(ref lanes.BiasRate, lane) = contact.IsTangled ? 0 : softness.BiasRate;
            Lane(ref lanes.MassScale, lane) = softness.MassScale;
            Lane(ref lanes.ImpulseScale, lane) = softness.ImpulseScale;
            lanes.IsHard = IsHardLanding(contact, a, b);
            if (contact.Rolling > 0 && a.InverseInertia + b.InverseInertia > 0)
            {
                Lane(ref lanes.Rolling, lane) = contact.Rolling;
                Lane(ref lanes.RollingMass, lane) = 1 / (a.InverseInertia + b.InverseInertia);
                Lane(ref lanes.RollingImpulse, lane) = contact.RollingImpulse;
            }

            Prepare(ref lanes.First, lane, ref contact.Manifold.First, contact.Manifold.Normal, a, b);
            if (contact.Manifold.Count > 1)
                Prepare(ref lanes.Second, lane, ref contact.Manifold.Second, contact.Manifold.Normal, a, b);
        }
    }

    /// <summary>Applies the impulses of the last substep again, which are nearly right.</summary>
    public void WarmStart(Motion[] motions)
    {
        foreach (ref var c in _lanes.AsSpan(0, _count))
        {
            BodyLanes.Gather(motions, ref c.SlotA, out var a, out _);
            BodyLanes.Gather(motions, ref c.SlotB, out var b, out _);
            Push(c, ref a, ref b, c.NormalX, c.NormalY, c.First.NormalArmA, c.First.NormalArmB, c.First.NormalImpulse);
            Push(c, ref a, ref b, c.NormalX, c.NormalY, c.Second.NormalArmA, c.Second.NormalArmB, c.Second.NormalImpulse);
            Push(c, ref a, ref b, -c.NormalY, c.NormalX, c.First.TangentArmA, c.First.TangentArmB, c.First.TangentImpulse);
            Push(c, ref a, ref b, -c.NormalY, c.NormalX, c.Second.TangentArmA, c.Second.TangentArmB, c.Second.TangentImpulse);
            a.Angle -= c.InverseInertiaA * c.RollingImpulse;
            b.Angle += c.InverseInertiaB * c.RollingImpulse;
            a.Scatter(motions, ref c.SlotA);
            b.Scatter(motions, ref c.SlotB);
        }
    }

    /// <param name="motions">The bodies.</param>
    /// <param name="rate">Substeps a second.</param>
    /// <param name="pushes">Whether overlaps are pushed out. A pass without that takes the speed of the push away again.</param>
    /// <param name="settles">Whether tiny gaps count as closed, and a contact's two points take several turns to agree.</param>
    public void Solve(Motion[] motions, float rate, bool pushes, bool settles = false)
    {
        var slop = new Vector<float>(settles ? Tuning.Slop : 0);
        var pushing = new Vector<int>(pushes ? -1 : 0);
        foreach (ref var c in _lanes.AsSpan(0, _count))
        {
            BodyLanes.Gather(motions, ref c.SlotA, out var a, out var wayA);
            BodyLanes.Gather(motions, ref c.SlotB, out var b, out var wayB);
            var parted = (wayB.X - wayA.X) * c.NormalX + (wayB.Y - wayA.Y) * c.NormalY - slop;
            var atFirst = parted + (wayB.Angle * c.First.NormalArmB - wayA.Angle * c.First.NormalArmA);
            var atSecond = parted + (wayB.Angle * c.Second.NormalArmB - wayA.Angle * c.Second.NormalArmA);
            for (int round = 0; round < (c.IsHard ? HardRounds : settles ? 3 : 1); round++)
            {
                SolveNormal(c, ref c.First, ref a, ref b, atFirst, rate, pushing);
                SolveNormal(c, ref c.Second, ref a, ref b, atSecond, rate, pushing);
                SolveFriction(c, ref c.First, ref a, ref b);
                SolveFriction(c, ref c.Second, ref a, ref b);
            }

            var load = c.First.NormalImpulse + c.Second.NormalImpulse;
            var rolling = Clamp(c.RollingImpulse - c.RollingMass * (b.Angle - a.Angle), c.Rolling * load);
            a.Angle -= c.InverseInertiaA * (rolling - c.RollingImpulse);
            b.Angle += c.InverseInertiaB * (rolling - c.RollingImpulse);
            c.RollingImpulse = rolling;
            a.Scatter(motions, ref c.SlotA);
            b.Scatter(motions, ref c.SlotB);
        }
    }

    /// <summary>Keeps the impulses for the next step, and bounces what has hit hard enough.</summary>
    public void Finish(ReadOnlySpan<int> contacts, Motion[] motions)
    {
        for (int i = 0; i < contacts.Length; i++)
        {
            ref var contact = ref world.Contacts[contacts[i]];
            ref var lanes = ref _lanes[_places[i] >> 3];
            ref var manifold = ref contact.Manifold;
            int lane = _places[i] & 7;
            contact.RollingImpulse = Lane(ref lanes.RollingImpulse, lane);
            Store(ref lanes.First, lane, ref manifold.First);
            Store(ref lanes.Second, lane, ref manifold.Second);
            if (!IsHit(manifold.First) && !IsHit(manifold.Second))
                continue;

            // The two points of a box that lands flat push on each other, so they take turns.
            float first = 0;
            float second = 0;
            for (int pass = 0; pass < 4 && contact.Bounce > 0; pass++)
            {
                Bounce(contact, ref lanes.First, lane, manifold.First, motions, ref first);
                Bounce(contact, ref lanes.Second, lane, manifold.Second, motions, ref second);
            }
        }
    }

    public static bool IsHit(in ContactPoint point) => point.Approach > Tuning.BounceSpeed && point.PeakImpulse > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsHardLanding(in ContactData contact, in BodyData a, in BodyData b) =>
        contact.Manifold.Count > 1 && (a.Velocity - b.Velocity).Along(contact.Manifold.Normal) > HardLanding;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T Lane<T>(ref Vector<T> vector, int lane) where T : struct => ref BodyLanes.Lane(ref vector, lane);

    // Selecting gives the same bits everywhere, which a processor's own maximum does not for -0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Max(Vector<float> a, Vector<float> b) => Vector.ConditionalSelect(Vector.GreaterThan(a, b), a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Clamp(Vector<float> value, Vector<float> limit) =>
        Max(Vector.ConditionalSelect(Vector.LessThan(value, limit), value, limit), -limit);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prepare(ref PointLanes lanes, int lane, ref ContactPoint point, Vector2 normal, in BodyData a, in BodyData b)
    {
        var fromA = point.Position + (a.Pose.Position - a.Center);
        var fromB = point.Position + (a.Pose.Position - b.Center);
        float normalA = fromA.Across(normal);
        float normalB = fromB.Across(normal);
        float tangentA = fromA.Along(normal);
        float tangentB = fromB.Along(normal);
        float masses = a.InverseMass + b.InverseMass;
        Lane(ref lanes.NormalArmA, lane) = normalA;
        Lane(ref lanes.NormalArmB, lane) = normalB;
        Lane(ref lanes.TangentArmA, lane) = tangentA;
        Lane(ref lanes.TangentArmB, lane) = tangentB;
        Lane(ref lanes.Separation, lane) = point.Separation;
        Lane(ref lanes.NormalMass, lane) = 1 / (masses + a.InverseInertia * normalA * normalA + b.InverseInertia * normalB * normalB);
        Lane(ref lanes.TangentMass, lane) = 1 / (masses + a.InverseInertia * tangentA * tangentA + b.InverseInertia * tangentB * tangentB);
        Lane(ref lanes.NormalImpulse, lane) = point.NormalImpulse;
        Lane(ref lanes.TangentImpulse, lane) = point.TangentImpulse;
        point.Approach = (a.Velocity - b.Velocity).Along(normal) + a.Spin * normalA - b.Spin * normalB;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(ref PointLanes lanes, int lane, ref ContactPoint point)
    {
        point.NormalImpulse = Lane(ref lanes.NormalImpulse, lane);
        point.TangentImpulse = Lane(ref lanes.TangentImpulse, lane);
        point.PeakImpulse = Lane(ref lanes.PeakImpulse, lane);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Push(
        in ContactLanes c, ref BodyLanes a, ref BodyLanes b, Vector<float> x, Vector<float> y, Vector<float> armA, Vector<float> armB,
        Vector<float> impulse)
    {
        var onA = c.InverseMassA * impulse;
        var onB = c.InverseMassB * impulse;
        a.X -= onA * x;
        a.Y -= onA * y;
        a.Angle -= c.InverseInertiaA * armA * impulse;
        b.X += onB * x;
        b.Y += onB * y;
        b.Angle += c.InverseInertiaB * armB * impulse;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SolveNormal(
        in ContactLanes c, ref PointLanes p, ref BodyLanes a, ref BodyLanes b, Vector<float> parted, float rate, Vector<int> pushing)
    {
        // Across a gap they may close as fast as just closes it. An overlap is a soft spring, of limited speed.
        var separation = p.Separation + parted;
        var isApart = Vector.GreaterThan(separation, Vector<float>.Zero);
        var isSoft = Vector.AndNot(pushing, isApart);
        var push = Vector.ConditionalSelect(isSoft, Max(c.BiasRate * separation, new(-Tuning.PushSpeed)), Vector<float>.Zero);
        var bias = Vector.ConditionalSelect(isApart, separation * rate, push);
        var massScale = Vector.ConditionalSelect(isSoft, c.MassScale, Vector<float>.One);
        var impulseScale = Vector.ConditionalSelect(isSoft, c.ImpulseScale, Vector<float>.Zero);

        var speed = (b.X - a.X) * c.NormalX + (b.Y - a.Y) * c.NormalY + (b.Angle * p.NormalArmB - a.Angle * p.NormalArmA);
        var total = Max(p.NormalImpulse - impulseScale * p.NormalImpulse - p.NormalMass * massScale * (speed + bias), Vector<float>.Zero);
        Push(c, ref a, ref b, c.NormalX, c.NormalY, p.NormalArmA, p.NormalArmB, total - p.NormalImpulse);
        p.NormalImpulse = total;
        p.PeakImpulse = Max(p.PeakImpulse, total);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SolveFriction(in ContactLanes c, ref PointLanes p, ref BodyLanes a, ref BodyLanes b)
    {
        var speed = (b.Y - a.Y) * c.NormalX - (b.X - a.X) * c.NormalY + (b.Angle * p.TangentArmB - a.Angle * p.TangentArmA);
        var total = Clamp(p.TangentImpulse - p.TangentMass * (speed - c.SurfaceSpeed), c.Friction * p.NormalImpulse);
        Push(c, ref a, ref b, -c.NormalY, c.NormalX, p.TangentArmA, p.TangentArmB, total - p.TangentImpulse);
        p.TangentImpulse = total;
    }

    private void Bounce(in ContactData contact, ref PointLanes lanes, int lane, in ContactPoint point, Motion[] motions, ref float total)
    {
        if (!IsHit(point))
            return;

        ref var bodyA = ref world.Bodies[contact.A.Body];
        ref var bodyB = ref world.Bodies[contact.B.Body];
        ref var a = ref motions[bodyA.Slot];
        ref var b = ref motions[bodyB.Slot];
        var normal = contact.Manifold.Normal;
        float armA = Lane(ref lanes.NormalArmA, lane);
        float armB = Lane(ref lanes.NormalArmB, lane);
        float speed = (b.Velocity - a.Velocity).Along(normal) + b.Spin * armB - a.Spin * armA;
        float impulse = MathF.Max(Lane(ref lanes.NormalMass, lane) * (contact.Bounce * point.Approach - speed), -total);
        total += impulse;
        a.Velocity -= normal * (bodyA.InverseMass * impulse);
        a.Spin -= bodyA.InverseInertia * armA * impulse;
        b.Velocity += normal * (bodyB.InverseMass * impulse);
        b.Spin += bodyB.InverseInertia * armB * impulse;
    }

    /// <summary>Gives each contact its place: 8 × its batch + its lane.</summary>
    private void Arrange(ReadOnlySpan<int> contacts)
    {
        Lists.Reserve(ref _places, contacts.Length);
        _colorsOfSlot.AsSpan(0, world.Awake.Count).Clear();
        Array.Clear(_starts);
        for (int i = 0; i < contacts.Length; i++)
        {
            // What nothing can push may be shared, so it has the slot that is never marked.
            ref var a = ref world.Bodies[world.Contacts[contacts[i]].A.Body];
            ref var b = ref world.Bodies[world.Contacts[contacts[i]].B.Body];
            ref ulong colorsA = ref _colorsOfSlot[a.InverseMass > 0 ? a.Slot : 0];
            ref ulong colorsB = ref _colorsOfSlot[b.InverseMass > 0 ? b.Slot : 0];
            int color = IsHardLanding(world.Contacts[contacts[i]], a, b) ? Overflow : BitOperations.TrailingZeroCount(~(colorsA | colorsB));
            colorsA |= color < Overflow ? 1ul << color : 0;
            colorsB |= color < Overflow ? 1ul << color : 0;
            _colorsOfSlot[0] = 0;
            _places[i] = color;
            _starts[color]++;
        }

        _count = 0;
        for (int color = 0; color <= Overflow; color++)
        {
            int batches = color == Overflow ? _starts[color] : (_starts[color] + Width - 1) / Width;
            _starts[color] = 8 * _count;
            _count += batches;
        }

        Lists.Reserve(ref _lanes, _count);
        _lanes.AsSpan(0, _count).Clear();
        foreach (ref int place in _places.AsSpan(0, contacts.Length))
        {
            ref int next = ref _starts[place];
            bool isFull = place == Overflow || (next & 7) == Width - 1;
            place = next;
            next = isFull ? (next | 7) + 1 : next + 1;
        }
    }
}
