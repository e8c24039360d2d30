using System.Numerics;
using System.Runtime.CompilerServices;
using Phasor.Geometry;

namespace Phasor.Physics;

/// <summary>An axis-aligned bounding box, stored as corners because they are quickest to compare.</summary>
internal readonly record struct Aabb(Vector2 Min, Vector2 Max)
{
    // Fields, because in WebAssembly a property would copy the whole vector to give one number of it.
    public readonly Vector2 Min = Min, Max = Max;

    public Vector2 Size => Max - Min;

    public static Aabb Around(Vector2 center, Vector2 half) => new(center - half, center + half);

    /// <summary>The box that covers a whole move.</summary>
    /// <remarks>The native minimum differs between machines only in the sign of a zero, and these corners are only compared.</remarks>
    public Aabb Swept(Vector2 move) => new(Min + Vector2.MinNative(move, default), Max + Vector2.MaxNative(move, default));

    public Aabb Union(in Aabb other) => new(Vector2.Min(Min, other.Min), Vector2.Max(Max, other.Max));

    public Aabb Inflated(float by) => new(Min - new Vector2(by), Max + new Vector2(by));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Touches(in Aabb other) => Min.X <= other.Max.X & other.Min.X <= Max.X & Min.Y <= other.Max.Y & other.Min.Y <= Max.Y;

    public bool Contains(in Aabb other) => Vector2.LessThanOrEqualAll(Min, other.Min) && Vector2.LessThanOrEqualAll(other.Max, Max);

    public Rectangle ToRectangle() => new(Min, Size);
}
