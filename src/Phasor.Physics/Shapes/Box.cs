using System.Numerics;
using System.Runtime.CompilerServices;
using Phasor.Geometry;

namespace Phasor.Physics;

/// <summary>An upright box by its corners, which is the quickest form to compare.</summary>
internal readonly record struct Box(Vector2 Min, Vector2 Max)
{
    public Vector2 Size => Max - Min;

    public static Box Around(Vector2 center, Vector2 half) => new(center - half, center + half);

    /// <summary>All that it covers on its way somewhere.</summary>
    public Box Swept(Vector2 move) => new(Min + Vector2.MinNative(move, default), Max + Vector2.MaxNative(move, default));

    public Box Grown(float by) => new(Min - new Vector2(by), Max + new Vector2(by));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Touches(in Box other) => Min.X <= other.Max.X & other.Min.X <= Max.X & Min.Y <= other.Max.Y & other.Min.Y <= Max.Y;

    public bool Holds(in Box other) => Vector2.LessThanOrEqualAll(Min, other.Min) && Vector2.LessThanOrEqualAll(other.Max, Max);

    public Rectangle ToRectangle() => new(Min, Size);
}
