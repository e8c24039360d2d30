using System.Numerics;
using System.Runtime.CompilerServices;
using Phasor.Geometry;

namespace Phasor.RigidBodies;

/// <summary>A place and a turn, which is kept as its cosine and sine.</summary>
internal readonly record struct Pose(Vector2 Position, Vector2 Turn)
{
    public static Pose Identity => new(default, Vector2.UnitX);

    public static Vector2 TurnOf(float radians)
    {
        var (sin, cos) = PortableMath.SinCos(radians);
        return new(cos, sin);
    }

    /// <summary>The pose of a body whose centre of mass is at a point.</summary>
    public static Pose About(Vector2 center, Vector2 localCenter, float rotation)
    {
        var turn = TurnOf(rotation);
        return new(center - localCenter.Turned(turn), turn);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector2 ToWorld(Vector2 local) => Position + local.Turned(Turn);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector2 ToLocal(Vector2 world) => (world - Position).TurnedBack(Turn);

    /// <summary>Another pose as seen from this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pose Relative(in Pose other) => new(ToLocal(other.Position), other.Turn.TurnedBack(Turn));
}

/// <summary>Plane maths, written out so that every machine rounds it alike.</summary>
internal static class Plane2
{
    extension(Vector2 v)
    {
        /// <summary>A quarter turn clockwise on the screen: the velocity of this offset at one radian a second.</summary>
        public Vector2 Perpendicular
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => new(-v.Y, v.X);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public float Along(Vector2 other) => v.X * other.X + v.Y * other.Y;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public float Across(Vector2 other) => v.X * other.Y - v.Y * other.X;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector2 Turned(Vector2 turn) => new(turn.X * v.X - turn.Y * v.Y, turn.Y * v.X + turn.X * v.Y);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector2 TurnedBack(Vector2 turn) => new(turn.X * v.X + turn.Y * v.Y, turn.X * v.Y - turn.Y * v.X);

        /// <summary>Its direction, or another if it has none.</summary>
        public Vector2 UnitOr(Vector2 fallback)
        {
            float length = MathF.Sqrt(v.Along(v));
            return length > 1e-6f ? v / length : fallback;
        }

        /// <summary>The share of a segment at which that is nearest.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public float ShareOf(Vector2 from, Vector2 to)
        {
            var way = to - from;
            float along = (v - from).Along(way);
            float whole = way.Along(way);
            return along <= 0 ? 0 : along >= whole ? 1 : along / whole;
        }
    }
}

/// <summary>An upright bounding box.</summary>
internal readonly record struct Aabb(Vector2 Min, Vector2 Max)
{
    public float Perimeter => Max.X - Min.X + (Max.Y - Min.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Overlaps(in Aabb other) => Min.X <= other.Max.X && other.Min.X <= Max.X && Min.Y <= other.Max.Y && other.Min.Y <= Max.Y;

    public bool Contains(in Aabb other) => Min.X <= other.Min.X && Min.Y <= other.Min.Y && other.Max.X <= Max.X && other.Max.Y <= Max.Y;

    // The native forms differ between machines only in NaN, which no box has, and in the sign of 0, which nothing here reads.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Aabb Union(in Aabb other) => new(Vector2.MinNative(Min, other.Min), Vector2.MaxNative(Max, other.Max));

    public Aabb Grown(float margin) => new(Min - new Vector2(margin), Max + new Vector2(margin));

    public Aabb Swept(Vector2 way) => Union(new(Min + way, Max + way));
}
