using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.RigidBodies;

/// <summary>One point at which two shapes touch, or nearly.</summary>
internal struct ContactPoint
{
    public Vector2 Position;

    /// <summary>Below 0 where they overlap.</summary>
    public float Separation;

    /// <summary>Tells the same point in the next step, so that it starts with this step's impulses.</summary>
    public int Id;

    public float NormalImpulse, TangentImpulse;

    /// <summary>How fast they were closing as the step began, and the most that one pass pushed them apart.</summary>
    public float Approach, PeakImpulse;
}

/// <summary>Where two shapes touch.</summary>
internal struct Manifold
{
    /// <summary>From the first shape to the second.</summary>
    public Vector2 Normal;

    public ContactPoint First, Second;
    public int Count;

    public readonly float Separation => Count > 1 && Second.Separation < First.Separation ? Second.Separation : First.Separation;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector2 position, float separation, int id)
    {
        ref var point = ref Count++ == 0 ? ref First : ref Second;
        point.Position = position;
        point.Separation = separation;
        point.Id = id;
    }
}
