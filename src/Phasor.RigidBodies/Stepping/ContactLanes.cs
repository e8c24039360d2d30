using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Phasor.RigidBodies;

/// <summary>One point of each lane's contact. An arm is how much a body's spin moves the point along a direction.</summary>
internal struct PointLanes
{
    public Vector<float> NormalArmA, NormalArmB, TangentArmA, TangentArmB;
    public Vector<float> Separation, NormalMass, TangentMass;
    public Vector<float> NormalImpulse, TangentImpulse, PeakImpulse;
}

/// <summary>As many contacts as a vector has lanes, no two of which share a body that moves. A spare lane is all 0.</summary>
internal struct ContactLanes
{
    public Vector<int> SlotA, SlotB;
    public Vector<float> InverseMassA, InverseInertiaA, InverseMassB, InverseInertiaB;
    public Vector<float> NormalX, NormalY, Friction, SurfaceSpeed;
    public Vector<float> BiasRate, MassScale, ImpulseScale;
    public Vector<float> Rolling, RollingMass, RollingImpulse;
    public PointLanes First, Second;

    /// <summary>Whether its one contact is a hard landing.</summary>
    public bool IsHard;
}

/// <summary>Three numbers of a body in each lane: its velocity and spin, or how far it has moved and turned.</summary>
internal struct BodyLanes
{
    public Vector<float> X, Y, Angle;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Lane<T>(ref Vector<T> vector, int lane) where T : struct =>
        ref Unsafe.Add(ref Unsafe.As<Vector<T>, T>(ref vector), lane);

    /// <summary>Reads the velocities of some bodies, and how far they have come.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Gather(Motion[] motions, ref Vector<int> slots, out BodyLanes speed, out BodyLanes way)
    {
        Quarter(motions, ref slots, 0, out var x, out var y, out var spin, out var turned, out var movedX, out var movedY);
        if (Vector<float>.Count == 4)
        {
            speed = new() { X = x.AsVector(), Y = y.AsVector(), Angle = spin.AsVector() };
            way = new() { X = movedX.AsVector(), Y = movedY.AsVector(), Angle = turned.AsVector() };
            return;
        }

        Quarter(motions, ref slots, 4, out var x2, out var y2, out var spin2, out var turned2, out var movedX2, out var movedY2);
        speed = new() { X = Join(x, x2), Y = Join(y, y2), Angle = Join(spin, spin2) };
        way = new() { X = Join(movedX, movedX2), Y = Join(movedY, movedY2), Angle = Join(turned, turned2) };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Scatter(Motion[] motions, ref Vector<int> slots)
    {
        var copy = this;
        for (int lane = 0; lane < ContactSolver.Width; lane++)
        {
            ref var motion = ref motions[Lane(ref slots, lane)];
            motion.Velocity.X = Lane(ref copy.X, lane);
            motion.Velocity.Y = Lane(ref copy.Y, lane);
            motion.Spin = Lane(ref copy.Angle, lane);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Join(Vector128<float> low, Vector128<float> high) => Vector256.Create(low, high).AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Quarter(
        Motion[] motions, ref Vector<int> slots, int first, out Vector128<float> x, out Vector128<float> y, out Vector128<float> spin,
        out Vector128<float> turned, out Vector128<float> movedX, out Vector128<float> movedY)
    {
        ref var a = ref motions[Lane(ref slots, first)];
        ref var b = ref motions[Lane(ref slots, first + 1)];
        ref var c = ref motions[Lane(ref slots, first + 2)];
        ref var d = ref motions[Lane(ref slots, first + 3)];
        x = Vector128.Create(a.Velocity.X, b.Velocity.X, c.Velocity.X, d.Velocity.X);
        y = Vector128.Create(a.Velocity.Y, b.Velocity.Y, c.Velocity.Y, d.Velocity.Y);
        spin = Vector128.Create(a.Spin, b.Spin, c.Spin, d.Spin);
        turned = Vector128.Create(a.Turned, b.Turned, c.Turned, d.Turned);
        movedX = Vector128.Create(a.Moved.X, b.Moved.X, c.Moved.X, d.Moved.X);
        movedY = Vector128.Create(a.Moved.Y, b.Moved.Y, c.Moved.Y, d.Moved.Y);
    }
}
