using System.Numerics;
using System.Runtime.InteropServices;

namespace Phasor.Physics;

/// <summary>Collides dynamic bodies with each other.</summary>
internal sealed class PairSolver(ArcadePhysics world, Mover mover, Responses responses)
{
    // A pile is gone through this often, at most. A stack of boxes needs only once.
    private const int MostPasses = 8;

    // In the passes after these, what has a footing no longer gives way to its load, so that a deep pile does not sag.
    private const int SoftPasses = 4;

    private readonly List<(Body First, Body Second)> _pairs = [];
    private readonly List<(float Key, int Index)> _order = [];

    public void Clear() => _pairs.Clear();

    public void Add(Body one, Body other) => _pairs.Add(one.Number < other.Number ? (one, other) : (other, one));

    /// <summary>Before the bodies move, shortens the moves of those that close by more than the smaller one's size.</summary>
    public void CatchFastOnes()
    {
        _order.Clear();
        for (int i = 0; i < _pairs.Count; i++)
        {
            if (MeetFast(_pairs[i].First, _pairs[i].Second, out var impact))
                _order.Add((impact.Time, i));
        }

        _order.Sort();
        foreach (var (_, index) in _order)
        {
            var (first, second) = _pairs[index];
            if (!MeetFast(first, second, out var impact))
                continue;

            bool isWallFirst = impact.Time > MathF.Min(mover.FreeShareOf(first), mover.FreeShareOf(second)) + 1e-4f;
            if (isWallFirst || !Meet(first, second, impact.Normal, impact.Time))
                continue;

            // What is left of their closing is shared as their momentum is, so that they end up touching.
            var excess = impact.Normal * Vector2.Dot(second.Move - first.Move, impact.Normal) * (1 - impact.Time);
            float share = second.Mass / (first.Mass + second.Mass);
            first.Move = first.Move + excess * share;
            second.Move = second.Move - excess * (1 - share);
            Exchange(first, second, impact.Normal, share);
        }
    }

    /// <summary>After they have moved, parts those that overlap.</summary>
    public void Separate()
    {
        // Under gravity the lowest go first, so that each rests on one that has come to rest.
        _order.Clear();
        for (int i = 0; i < _pairs.Count; i++)
        {
            var (first, second) = _pairs[i];
            _order.Add((-MathF.Sign(first.TotalGravity.Y) * (first.Start.Y + second.Start.Y), i));
        }

        if (_order.Exists(static place => place.Key != 0))
            _order.Sort();
        bool isUnsettled = true;
        for (int pass = 0; pass < MostPasses && isUnsettled; pass++)
        {
            isUnsettled = false;
            foreach (var (key, index) in CollectionsMarshal.AsSpan(_order))
            {
                BodyWalk.ExpectPairAfter(_pairs, index);
                var (first, second) = _pairs[index];
                float depth = Part(first, second, isFirm: pass >= SoftPasses);

                // Only gravity or a wall presses two together again once they are parted.
                isUnsettled |= depth > first.Hull.Skin && (key != 0 || (first.Held | second.Held) != 0);
            }
        }
    }

    private static bool MeetFast(Body first, Body second, out Impact impact)
    {
        var move = first.Move - second.Move;
        impact = default;
        return Vector2.GreaterThanAny(Vector2.Abs(move), 2 * Vector2.MinNative(first.Half, second.Half))
            && Sweeps.Cast(first.Hull, move, second.Hull, out impact);
    }

    private static void Exchange(Body first, Body second, Vector2 normal, float firstShare)
    {
        float closing = Vector2.Dot(second.Speeds - first.Speeds, normal);
        var kick = normal * MathF.Max(0, closing) * (1 + Responses.BounceAlong(Vector2.Max(first.Bounce, second.Bounce), normal));
        first.Speeds = first.Speeds + kick * firstShare;
        second.Speeds = second.Speeds - kick * (1 - firstShare);
    }

    /// <summary>How deep the first is in the second. Boxes leave the way they came in, so that a row of them is a smooth floor.</summary>
    private static float DepthOf(Body first, Body second, out Vector2 normal)
    {
        var reach = first.Half + second.Half;
        var depths = reach - Vector2.Abs(first.Middle - second.Middle);
        normal = default;
        if (depths.X <= 0 || depths.Y <= 0)
            return 0;
        if (first.IsCircle || second.IsCircle)
            return Sweeps.Depth(first.Hull, second.Hull, out normal);

        float skin = first.Hull.Skin;
        var before = first.Start - second.Start;
        var gaps = Vector2.Abs(before) - reach;
        bool wasBeside = gaps.X > -skin;
        bool wasAbove = gaps.Y > -skin;

        // Level with the other's top and next to it, it is stepping on to it, and does not run into its side.
        bool stepsOn = wasBeside && wasAbove && gaps.Y < skin;
        if ((wasAbove && depths.X <= skin) || (wasBeside && !stepsOn && depths.Y <= skin))
            return 0;

        bool isVertical = stepsOn || (wasBeside == wasAbove ? depths.Y <= depths.X : wasAbove);
        var from = (isVertical ? wasAbove : wasBeside) ? before : first.Middle - second.Middle;
        normal = isVertical ? new(0, from.Y <= 0 ? -1 : 1) : new(from.X <= 0 ? -1 : 1, 0);
        return Vector2.Dot(reach, Vector2.Abs(normal)) - Vector2.Dot(first.Middle - second.Middle, normal);
    }

    private bool Meet(Body first, Body second, Vector2 normal, float time)
    {
        var side = responses.SideFacing(normal);
        float speed = MathF.Max(0, Vector2.Dot(second.Speeds - first.Speeds, normal));
        if ((second.CheckCollision & side) == 0 || (first.CheckCollision & Sides.Opposite(side)) == 0
            || !world.Colliders.Meet(new(first, second, default, normal, speed, time), overlap: false))
            return false;

        first.Touching = first.Touching | Sides.Opposite(side);
        second.Touching = second.Touching | side;
        if (responses.IsFloor(first, normal))
            first.Footing = new(normal, second, null, second.Speeds.Y, false);
        else if (responses.IsFloor(second, -normal))
            second.Footing = new(-normal, first, null, first.Speeds.Y, false);
        return true;
    }

    /// <summary>Returns how far they overlapped.</summary>
    private float Part(Body first, Body second, bool isFirm)
    {
        float depth = DepthOf(first, second, out var normal);
        if (depth <= 0 || !Meet(first, second, normal, 1))
            return 0;

        // One that is pressed against something that holds is, for the other, part of that.
        var side = normal.X * normal.Y == 0 ? Sides.FacingMost(normal) : default;
        bool firstIsHeld = (first.Held & side) != 0;
        bool secondIsHeld = (second.Held & Sides.Opposite(side)) != 0;
        if (isFirm && firstIsHeld == secondIsHeld)
        {
            firstIsHeld = first.Footing.Exists && responses.IsFloor(second, -normal);
            secondIsHeld = second.Footing.Exists && responses.IsFloor(first, normal);
        }

        float share = 0.5f;
        if (firstIsHeld == secondIsHeld)
        {
            Exchange(first, second, normal, second.Mass / (first.Mass + second.Mass));
        }
        else
        {
            share = firstIsHeld ? 0 : 1;
            Exchange(first, second, normal, share);
            var (free, pressedSide) = firstIsHeld ? (second, side) : (first, Sides.Opposite(side));
            if (world.IsAtRest(free, Vector2.Dot(first.Speeds - second.Speeds, normal)))
                free.Held |= pressedSide;
        }

        float left = depth - Push(first, normal, depth * share);
        left -= Push(second, -normal, left);
        if (left > first.Hull.Skin)
            Push(first, normal, left);
        return depth;
    }

    private float Push(Body body, Vector2 way, float distance) => distance > 0 ? Vector2.Dot(mover.Push(body, way * distance), way) : 0;
}
