using System.Numerics;
using System.Runtime.InteropServices;

namespace Phasor.Physics;

/// <summary>Collides dynamic bodies with each other.</summary>
internal sealed class PairSolver(ArcadePhysics world, SweptMover mover, CollisionResponse response)
{
    // The most solver passes in a step. A stack of boxes needs only one.
    private const int MaxPasses = 8;

    // Shock propagation: after these passes, a grounded body no longer yields to its load, so a deep pile does not sag.
    private const int SoftPasses = 4;

    private readonly List<(Body First, Body Second)> _pairs = [];
    private readonly PairOrder _order = new();

    public ReadOnlySpan<(Body First, Body Second)> All => CollectionsMarshal.AsSpan(_pairs);

    /// <summary>Whether, in this step, any body was pressed on another in a way that can tremble.</summary>
    public bool HasPile { get; private set; }

    public void Clear() => _pairs.Clear();

    public void RemoveDestroyed() => _pairs.RemoveAll(static pair => pair.First.IsDestroyed || pair.Second.IsDestroyed);

    /// <summary>Adds a pair, the older body first.</summary>
    public void Add(Body first, Body second) => _pairs.Add((first, second));

    /// <summary>
    /// Continuous collision: before bodies move, shortens the moves of pairs that would pass through each other or cut a corner.
    /// </summary>
    public void SweepFastPairs()
    {
        _order.Clear();
        for (int i = 0; i < _pairs.Count; i++)
        {
            PrefetchedBodies.PrefetchPairAfter(_pairs, i);
            if (_pairs[i].First.WasJostled && _pairs[i].Second.WasJostled)
                HoldBackIfJammed(_pairs[i].First, _pairs[i].Second);
            if (SweepIfNeeded(_pairs[i].First, _pairs[i].Second, out var impact))
                _order.Add(impact.Time, i);
        }

        _order.Sort();
        for (int i = 0; i < _order.Count; i++)
        {
            var (first, second) = _pairs[_order.IndexAt(i)];
            if (!SweepIfNeeded(first, second, out var impact))
                continue;

            bool isWallFirst = impact.Time > MathF.Min(mover.FirstHitTimeOf(first), mover.FirstHitTimeOf(second)) + 1e-4f;
            if (isWallFirst || !TryContact(first, second, impact.Normal, impact.Time))
                continue;

            // The rest of their approach is shared by mass, so that they end up touching.
            var excess = impact.Normal * Vector2.Dot(second.Move - first.Move, impact.Normal) * (1 - impact.Time);
            float share = second.Mass / (first.Mass + second.Mass);
            first.Move += excess * share;
            second.Move -= excess * (1 - share);
            ApplyImpulse(first, second, impact.Normal, share, BounceOf(first, second, impact.Normal));
        }
    }

    /// <summary>After bodies have moved, separates the pairs that overlap.</summary>
    public void Separate()
    {
        // Under gravity the lowest go first, so that each rests on one that has come to rest.
        _order.Clear();
        HasPile = false;
        for (int i = 0; i < _pairs.Count; i++)
        {
            PrefetchedBodies.PrefetchPairAfter(_pairs, i);
            var (first, second) = _pairs[i];
            if (first.Sleep.IsAsleep && second.Sleep.IsAsleep)
                ReportSleepers(first, second);
            else
                _order.Add(-MathF.Sign(first.TotalGravity.Y) * (first.Start.Y + second.Start.Y), i);
        }

        _order.Sort();
        bool isUnsettled = true;
        for (int pass = 0; pass < MaxPasses && isUnsettled; pass++)
        {
            isUnsettled = false;
            for (int i = 0; i < _order.Count; i++)
            {
                int index = _order.IndexAt(i);
                PrefetchedBodies.PrefetchPairAfter(_pairs, index);
                var (first, second) = _pairs[index];
                if (pass > 0 && !IsPressed(i, first, second))
                    continue;

                float depth = SeparatePair(first, second, isFirm: pass >= SoftPasses);
                isUnsettled |= IsPressed(i, first, second) && depth > first.Hull.Skin;
            }
        }
    }

    private static bool SweepIfNeeded(Body first, Body second, out SweepHit impact)
    {
        var move = first.Move - second.Move;
        impact = default;
        bool isFast = Vector2.GreaterThanAny(Vector2.Abs(move), 2 * Vector2.MinNative(first.HalfSize, second.HalfSize));
        return (isFast || (move != default && MayCutCorner(first, second, move)))
            && NarrowPhase.Sweep(first.Hull, move, second.Hull, out impact);
    }

    // A pair that still overlaps after its moves is separated then. One that is apart before and after would never be seen.
    private static bool MayCutCorner(Body first, Body second, Vector2 move)
    {
        if (first.IsCircle && second.IsCircle)
            return false;
        if (first.IsCircle || second.IsCircle)
            return NarrowPhase.Penetration(first.Hull.Moved(move), second.Hull, out _) <= 0;

        var reach = first.HalfSize + second.HalfSize - new Vector2(first.Hull.Skin);
        var before = first.RawCenter - second.RawCenter;
        var gapsBefore = Vector2.Abs(before) - reach;
        var gapsAfter = Vector2.Abs(before + move) - reach;
        return (gapsBefore.X >= 0 && gapsAfter.X < 0 && gapsBefore.Y < 0 && gapsAfter.Y >= 0)
            || (gapsBefore.Y >= 0 && gapsAfter.Y < 0 && gapsBefore.X < 0 && gapsAfter.X >= 0);
    }

    private static float BounceOf(Body first, Body second, Vector2 normal) =>
        CollisionResponse.BounceAlong(Vector2.Max(first.Bounce, second.Bounce), normal);

    private static void ApplyImpulse(Body first, Body second, Vector2 normal, float firstShare, float bounce)
    {
        float closing = Vector2.Dot(second.RawVelocity - first.RawVelocity, normal);
        var kick = normal * MathF.Max(0, closing) * (1 + bounce);
        first.RawVelocity += kick * firstShare;
        second.RawVelocity -= kick * (1 - firstShare);
    }

    /// <summary>
    /// The penetration of the first body in the second. Boxes leave the way they came in, so a row of them is a smooth floor.
    /// </summary>
    private static float DepthOf(Body first, Body second, out Vector2 normal)
    {
        var reach = first.HalfSize + second.HalfSize;
        var depths = reach - Vector2.Abs(first.RawCenter - second.RawCenter);
        normal = default;
        if (depths.X <= 0 || depths.Y <= 0)
            return 0;

        var away = first.RawCenter - second.RawCenter;
        float distance = first.IsCircle && second.IsCircle ? away.Length() : 0;
        if (distance > 0)
        {
            normal = away / distance;
            return reach.X - distance;
        }

        if (first.IsCircle || second.IsCircle)
            return NarrowPhase.Penetration(first.Hull, second.Hull, out normal);

        float skin = first.Hull.Skin;
        var before = first.Start - second.Start;
        var gaps = Vector2.Abs(before) - reach;
        bool wasBeside = gaps.X > -skin;
        bool wasAbove = gaps.Y > -skin;

        // A box that is beside the other and level with its top steps onto it, and does not hit its side.
        bool stepsOn = wasBeside && wasAbove && gaps.Y < skin;
        if ((wasAbove && depths.X <= skin) || (wasBeside && !stepsOn && depths.Y <= skin))
            return 0;

        bool isVertical = stepsOn || (wasBeside == wasAbove ? depths.Y <= depths.X : wasAbove);
        var from = (isVertical ? wasAbove : wasBeside) ? before : first.RawCenter - second.RawCenter;
        normal = isVertical ? new(0, from.Y <= 0 ? -1 : 1) : new(from.X <= 0 ? -1 : 1, 0);
        return Vector2.Dot(reach, Vector2.Abs(normal)) - Vector2.Dot(first.RawCenter - second.RawCenter, normal);
    }

    private void HoldBackIfJammed(Body first, Body second)
    {
        if (!first.Box.Touches(second.Box))
            return;

        float jam = CrowdJams.JamOf(first, second, DepthOf(first, second, out var normal));
        if (jam <= 0 || !Counts(first, second, normal, 0, isTrial: true))
            return;

        CrowdJams.HoldBack(first, -normal, jam);
        CrowdJams.HoldBack(second, normal, jam);
    }

    // Only gravity or a wall presses a separated pair together again.
    private bool IsPressed(int place, Body first, Body second) => _order.HasKeyAt(place) || (first.Braced | second.Braced) != 0;

    private bool Counts(Body first, Body second, Vector2 normal, float time, bool isTrial)
    {
        var side = response.SideFacing(normal);
        float speed = MathF.Max(0, Vector2.Dot(second.RawVelocity - first.RawVelocity, normal));
        return (second.CheckCollision & side) != 0 && (first.CheckCollision & Sides.Opposite(side)) != 0
            && world.Colliders.TryContact(new(first, second, default, normal, speed, time), overlap: false, isTrial);
    }

    private bool TryContact(Body first, Body second, Vector2 normal, float time)
    {
        if (!Counts(first, second, normal, time, isTrial: false))
            return false;

        var side = response.SideFacing(normal);
        first.Touched |= Sides.Opposite(side);
        second.Touched |= side;
        if (response.IsFloor(first, normal))
            first.Ground = new(normal, second, null, second.RawVelocity.Y, false);
        else if (response.IsFloor(second, -normal))
            second.Ground = new(-normal, first, null, first.RawVelocity.Y, false);
        return true;
    }

    // Sleepers stopped wherever their trembling had them, so a hairline gap counts as touching.
    private void ReportSleepers(Body first, Body second)
    {
        var hull = new Hull(first.RawCenter, first.HalfSize + new Vector2(PileSleeping.ToleranceOf(first) / 16), first.IsCircle);
        if (NarrowPhase.Penetration(hull, second.Hull, out var normal) <= 0 || TryContact(first, second, normal, 1))
            return;

        first.Sleep.Wake();
        second.Sleep.Wake();
    }

    private void MarkPile(Body first, Body second)
    {
        first.Sleep.IsInPile = true;
        second.Sleep.IsInPile = true;
        HasPile |= first.TotalGravity + first.Acceleration != default;
    }

    /// <summary>Separates a pair, and returns how far it overlapped.</summary>
    private float SeparatePair(Body first, Body second, bool isFirm)
    {
        float depth = DepthOf(first, second, out var normal);
        if (depth <= 0 || !TryContact(first, second, normal, 1))
            return 0;

        first.IsJostled = true;
        second.IsJostled = true;

        // A body that is braced against an obstacle acts as part of that obstacle.
        var side = normal.X * normal.Y == 0 ? Sides.FacingMost(normal) : default;
        bool firstIsBraced = (first.Braced & side) != 0;
        bool secondIsBraced = (second.Braced & Sides.Opposite(side)) != 0;
        if (isFirm && firstIsBraced == secondIsBraced)
        {
            firstIsBraced = first.IsGrounded && response.IsFloor(second, -normal);
            secondIsBraced = second.IsGrounded && response.IsFloor(first, normal);
        }

        bool hasSleeper = first.Sleep.IsAsleep || second.Sleep.IsAsleep;
        if (hasSleeper)
        {
            firstIsBraced = first.Sleep.IsAsleep;
            secondIsBraced = second.Sleep.IsAsleep;
        }

        if (hasSleeper || first.IsCircle || second.IsCircle)
            MarkPile(first, second);

        // Bounces inside a pile would feed on the energy that separating it adds, and it would boil.
        bool isInsidePile = isFirm || (first.LastFloor?.Kind == BodyKind.Dynamic && second.LastFloor?.Kind == BodyKind.Dynamic);
        float bounce = isInsidePile ? 0 : BounceOf(first, second, normal);
        float share = 0.5f;
        if (firstIsBraced == secondIsBraced)
        {
            ApplyImpulse(first, second, normal, second.Mass / (first.Mass + second.Mass), bounce);

            if (first.IsJammed || second.IsJammed)
                share = CrowdJams.ShareOf(first, second, normal);
        }
        else
        {
            share = firstIsBraced ? 0 : 1;
            ApplyImpulse(first, second, normal, share, bounce);
            var (free, pressedSide) = firstIsBraced ? (second, side) : (first, Sides.Opposite(side));
            if (world.IsAtRest(free, Vector2.Dot(first.RawVelocity - second.RawVelocity, normal)))
                free.Braced |= pressedSide;
        }

        float left = depth - Push(first, normal, depth * share);
        left -= Push(second, -normal, left);
        if (left > 0 && left > first.Hull.Skin)
            Push(first, normal, left);
        return depth;
    }

    private float Push(Body body, Vector2 way, float distance) =>
        distance > 0 && !body.Sleep.IsAsleep ? Vector2.Dot(mover.Push(body, way * distance), way) : 0;
}
