using System.Numerics;

namespace Phasor.Physics;

/// <summary>The first contact of a swept shape.</summary>
/// <param name="Time">The time of impact, as a fraction of the move.</param>
/// <param name="Normal">The normal of the other shape's surface.</param>
/// <param name="Depth">The penetration at that time, which is within the skin.</param>
/// <param name="IsGraze">Whether only a corner is hit. A face wins a tie.</param>
internal readonly record struct SweepHit(float Time, Vector2 Normal, float Depth, bool IsGraze);

/// <summary>Sweep and penetration tests of a box or a circle against any convex shape.</summary>
internal static class NarrowPhase
{
    private static readonly Vector2[] AxisNormals = [-Vector2.UnitY, Vector2.UnitY, -Vector2.UnitX, Vector2.UnitX];

    /// <summary>Finds the time of impact. There is none for a shape that starts inside the other, or only slides along it.</summary>
    public static bool Sweep(in Hull mover, Vector2 move, in Hull other, out SweepHit impact) =>
        mover.IsRound || other.IsRound ? SweepRound(mover, move, other, out impact) : SweepFlat(mover, move, other, out impact);

    /// <summary>The penetration depth, 0 or less if apart, and the shortest direction out through the allowed sides.</summary>
    public static float Penetration(in Hull mover, in Hull other, out Vector2 normal, BodySides exits = BodySides.All)
    {
        if ((mover.IsRound || other.IsRound) && Gap(mover, mover.Center, other, out normal, out _) is { } gap)
            return (exits & Sides.FacingMost(normal)) != 0 ? -gap : 0;

        // A circle whose middle is inside leaves as a box would.
        float least = float.MaxValue;
        normal = default;
        for (int plane = 0; plane < 4 + other.Corners.Length; plane++)
        {
            float depth = -Clearance(mover, other, plane, out var outward);
            if (depth <= 0)
                return depth;
            if (depth < least && (exits & Sides.FacingMost(outward)) != 0)
            {
                least = depth;
                normal = outward;
            }
        }

        return normal == default ? 0 : least;
    }

    // The planes of the other's box come first, and then those of its edges.
    private static float Clearance(in Hull mover, in Hull other, int plane, out Vector2 normal)
    {
        normal = plane < 4 ? AxisNormals[plane] : other.NormalOf(plane - 4);
        return plane < 4
            ? Vector2.Dot(normal, mover.Center - other.Center) - Vector2.Dot(Vector2.Abs(normal), mover.HalfSize + other.HalfSize)
            : Vector2.Dot(normal, mover.Center - other.Corners[plane - 4])
                - (mover.IsRound ? mover.HalfSize.X : Vector2.Dot(Vector2.Abs(normal), mover.HalfSize));
    }

    private static bool SweepFlat(in Hull mover, Vector2 move, in Hull other, out SweepHit impact)
    {
        float skin = mover.Skin;
        float enter = -1;
        float throughSkin = 0;
        float leave = float.MaxValue;
        var face = Vector2.Zero;
        bool isAtCorner = false;
        impact = default;
        for (int plane = 0; plane < 4 + other.Corners.Length; plane++)
        {
            float clearance = Clearance(mover, other, plane, out var normal);
            float approach = -Vector2.Dot(normal, move);
            if (clearance < -skin)
            {
                if (approach < 0)
                    leave = MathF.Min(leave, (clearance + skin) / approach);
                continue;
            }

            if (approach <= 1e-5f * (MathF.Abs(move.X) + MathF.Abs(move.Y)))
                return false;
            enter = MathF.Max(enter, MathF.Max(0, clearance) / approach);
            throughSkin = MathF.Max(throughSkin, (clearance + skin) / approach);
            isAtCorner |= face != default && face != normal;
            face = normal;
        }

        // A corner must be cut by the whole skin. A face stops the gentlest approach, however soon its end is reached.
        if (enter is < 0 or >= 1 || (isAtCorner ? throughSkin : enter) >= leave)
            return false;
        impact = FaceAt(mover.Moved(move * enter), move, other) with { Time = enter };
        return true;
    }

    // A corner touches several planes. A slope that ends there wins; otherwise the plane with the most clearance does.
    private static SweepHit FaceAt(in Hull mover, Vector2 move, in Hull other)
    {
        var best = default(SweepHit);
        float most = float.MinValue;
        int touched = 0;
        for (int plane = 0; plane < 4 + other.Corners.Length; plane++)
        {
            float clearance = Clearance(mover, other, plane, out var normal);
            bool isSlope = normal.X * normal.Y != 0;
            bool isTouched = clearance >= -mover.Skin;
            if ((plane >= 4 && !isSlope) || Vector2.Dot(normal, move) >= 0)
                continue;

            touched += isTouched ? 1 : 0;
            float rank = clearance + (isSlope && isTouched ? 1 : 0);
            if (rank > most)
            {
                best = new(0, normal, MathF.Max(0, -clearance), !isSlope);
                most = rank;
            }
        }

        return best with { IsGraze = best.IsGraze && touched > 1 };
    }

    // Distance from a convex shape is a convex function of time, so Newton's method never steps past the impact.
    private static bool SweepRound(in Hull mover, Vector2 move, in Hull other, out SweepHit impact)
    {
        float skin = mover.Skin;
        float time = 0;
        impact = default;
        for (int round = 0; round < 32; round++)
        {
            var at = mover.Center + move * time;
            if (Gap(mover, at, other, out var normal, out bool atCorner) is not { } gap || (round == 0 && gap < -skin))
                return false;

            float approach = -Vector2.Dot(normal, move);
            if (approach <= 1e-5f * move.Length())
                return false;
            if ((!atCorner && gap < skin / 8) || gap < -skin / 4)
            {
                impact = new(time, normal, MathF.Max(0, -gap), atCorner);
                return true;
            }

            // A corner must be cut by some of the skin, or the join of two floors would be a bump.
            time += (gap + (atCorner ? skin / 2 : 0)) / approach;
            if (time >= 1)
                return false;
        }

        return false;
    }

    /// <summary>The distance between two shapes of which one is a circle; null if that one's middle is inside the other.</summary>
    private static float? Gap(in Hull mover, Vector2 at, in Hull other, out Vector2 normal, out bool atCorner)
    {
        float radius = (mover.IsRound ? mover.HalfSize.X : 0) + (other.IsRound ? other.HalfSize.X : 0);

        // Whichever of the two is a box gives its size. Between two circles, that box is a point.
        var box = (mover.IsRound ? default : mover.HalfSize) + (other.IsRound ? default : other.HalfSize);
        var away = other.Corners.IsEmpty
            ? FromBox(at - other.Center, box, out atCorner)
            : FromPolygon(at, other, out atCorner);
        float distance = away.Length();
        normal = distance > 0 ? away / distance : default;
        return distance > 0 ? distance - radius : null;
    }

    private static Vector2 FromBox(Vector2 point, Vector2 half, out bool atCorner)
    {
        var away = point - Vector2.Clamp(point, -half, half);
        atCorner = away is { X: not 0, Y: not 0 } || half == default;
        return away;
    }

    private static Vector2 FromPolygon(Vector2 point, in Hull polygon, out bool atCorner)
    {
        var nearest = new Vector2(1e18f);
        bool isInside = polygon.Corners.Length > 2;
        atCorner = false;
        for (int corner = 0; corner < polygon.Corners.Length; corner++)
        {
            var start = polygon.Corners[corner];
            Vector2 from = point - start;
            Vector2 along = polygon.Corners[(corner + 1) % polygon.Corners.Length] - start;
            float share = Math.Clamp(Vector2.Dot(from, along) / MathF.Max(along.LengthSquared(), 1e-12f), 0, 1);
            isInside &= Vector2.Cross(along, from) >= 0;
            var away = from - along * share;
            if (away.LengthSquared() < nearest.LengthSquared())
            {
                nearest = away;
                atCorner = share is 0 or 1;
            }
        }

        return isInside ? default : nearest;
    }
}
