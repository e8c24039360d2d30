using System.Numerics;

namespace Phasor.Navigation;

/// <summary>An agent in one step, as others see it.</summary>
internal struct Walker
{
    public Vector2 Position, Velocity;

    /// <summary>The velocity that it wants, and afterwards the one that it takes.</summary>
    public Vector2 Wanted;

    /// <summary>0 for one that avoids nobody and is not avoided.</summary>
    public float Radius;

    public float Speed;

    /// <summary>Where it is going, or has arrived.</summary>
    public Vector2 Goal;

    /// <summary>How far a solid one that is moving has yet to go, and else 0. Of two, the one with less has the right of way.</summary>
    public float WayLeft;

    /// <summary>Whether it is waiting for one that has the right of way.</summary>
    public bool IsQueuing;

    /// <summary>Whether it is on a journey.</summary>
    public bool IsMoving;

    public bool HasArrived;

    /// <summary>Whether it has run into one that has arrived at its own goal.</summary>
    public bool MeetsArrived;

    /// <summary>Whether it is against one that moves.</summary>
    public bool IsJostled;
}

/// <summary>
/// Steers agents round each other. Each slows as it nears another, turns that speed aside, and is pushed out of an overlap.
/// </summary>
internal sealed class Crowd
{
    private const int MostNeighbors = 10;

    // The seconds in which a gap closes at ease and at the quickest, and in which an overlap is undone.
    private const float Horizon = 0.25f, Braking = 0.05f, Recovery = 0.06f;

    // The share by which two may overlap, so that one can nudge another out of its way.
    private const float Give = 0.1f;

    // Solid bodies that press into a door together wedge there. This is the share of their reach that each leaves to those ahead of it.
    private const float Courtesy = 0.1f;

    private Walker[] _walkers = [];
    private Body[] _sorted = [];
    private int[] _ends = [];
    private int _count;
    private float _cellsPerPixel;

    public ref Walker this[int index] => ref _walkers[index];

    public void Begin(int count)
    {
        _count = count;
        if (count <= _walkers.Length)
            return;

        _walkers = new Walker[BitOperations.RoundUpToPowerOf2((uint)count)];
        _sorted = new Body[_walkers.Length];
        _ends = new int[Math.Max(1024, 2 * _walkers.Length) + 1];
    }

    public void Avoid()
    {
        int count = Sort();
        for (int i = 0; i < count; i++)
            Avoid(i, ref _walkers[_sorted[i].Index]);
    }

    // The cells of a row have keys in turn, so that neighbours are near each other in memory.
    private int KeyOf(Vector2 point, int right = 0, int down = 0) =>
        ((int)MathF.Floor(point.X * _cellsPerPixel) + right + ((int)MathF.Floor(point.Y * _cellsPerPixel) + down) * 181)
            & (_ends.Length - 2);

    private int Sort()
    {
        var walkers = _walkers.AsSpan(0, _count);
        float widest = 0;
        foreach (ref var walker in walkers)
            widest = Math.Max(widest, walker.Radius);
        if (widest == 0)
            return 0;

        _cellsPerPixel = 1 / (3.5f * widest);
        Array.Clear(_ends);
        foreach (ref var walker in walkers)
            _ends[KeyOf(walker.Position) + 1] += walker.Radius > 0 ? 1 : 0;

        // Each bucket's entry is its start until it has been filled, and then its end.
        int total = 0;
        for (int key = 1; key < _ends.Length; key++)
        {
            int own = _ends[key];
            _ends[key] = total;
            total += own;
        }

        for (int i = 0; i < walkers.Length; i++)
        {
            ref var walker = ref walkers[i];
            if (walker.Radius > 0)
                _sorted[_ends[KeyOf(walker.Position) + 1]++] = new(walker.Position, walker.Velocity, walker.Radius, i, walker.IsMoving);
        }

        return total;
    }

    private void Avoid(int place, ref Walker own)
    {
        var velocity = own.Wanted;
        var push = Vector2.Zero;
        int seen = 0;
        Span<(Vector2 Away, float MostClosing)> limits = stackalloc (Vector2, float)[MostNeighbors];

        // Its own cell comes first, so that in a crush it heeds the nearest.
        for (int cell = 4; cell < 13 && seen < MostNeighbors; cell++)
        {
            int key = KeyOf(own.Position, cell % 3 - 1, cell / 3 % 3 - 1);
            for (int i = _ends[key]; i < _ends[key + 1] && seen < MostNeighbors; i++)
            {
                ref readonly var other = ref _sorted[i];
                var apart = own.Position - other.Position;
                float reach = own.Radius + other.Radius;
                if (apart.LengthSquared() >= 3.0625f * reach * reach || i == place)
                    continue;

                float distance = apart.Length();
                var away = distance > 0 ? apart / distance : new Vector2(i < place ? 0.8f : -0.8f, ((i + place) & 1) == 0 ? 0.6f : -0.6f);
                float gap = distance - reach;
                int lead = own.WayLeft > 0 ? LeadOver(own, _walkers[other.Index], i > place) : 0;
                if (lead > 0 && gap > -Give * reach)
                    continue;

                limits[seen++] = (away, Math.Max(0, gap + Give * reach) / Braking);
                push -= away * (Math.Min(gap - (lead < 0 ? Courtesy * reach : 0), 0) / Recovery);
                own.IsQueuing |= lead < 0 && gap < 2 * Courtesy * reach;
                velocity = Deflect(velocity, other, away, Math.Max(gap, 0));
                own.IsJostled |= gap < 0.25f * reach && other.Velocity != default;
                if (!other.IsMoving && gap < 0.25f * reach && _walkers[other.Index].HasArrived)
                    own.MeetsArrived |= Vector2.Distance(_walkers[other.Index].Goal, own.Goal) < own.Radius;
            }
        }

        velocity += push;
        float speed = velocity.Length();
        own.Wanted = Limit(speed > own.Speed ? velocity * (own.Speed / speed) : velocity, limits[..seen]);
    }

    // 1 if it has the right of way, -1 if the other has, and 0 if neither.
    private static int LeadOver(in Walker own, in Walker other, bool winsTies) =>
        other.WayLeft == 0 ? 0 : own.WayLeft < other.WayLeft || (own.WayLeft == other.WayLeft && winsTies) ? 1 : -1;

    // Turning from one neighbour may lead into another. It slides along each, and then slows for any that it still nears too fast.
    private static Vector2 Limit(Vector2 velocity, ReadOnlySpan<(Vector2 Away, float MostClosing)> limits)
    {
        foreach (var (away, most) in limits)
            velocity += away * Math.Max(0, -Vector2.Dot(velocity, away) - most);
        foreach (var (away, most) in limits)
        {
            float closing = -Vector2.Dot(velocity, away);
            velocity *= closing > most + 0.01f ? most / closing : 1;
        }

        return velocity;
    }

    // With nothing to choose between the sides, both keep to their right.
    private static Vector2 Deflect(Vector2 velocity, in Body other, Vector2 away, float gap)
    {
        float excess = -Vector2.Dot(velocity, away) - Math.Max(0, -Vector2.Dot(other.Velocity, away)) - gap / Horizon;
        if (excess <= 0)
            return velocity;

        var right = new Vector2(away.Y, -away.X);
        return velocity + (away * 0.8f + (Vector2.Dot(velocity - other.Velocity, right) < -0.01f ? -right : right) * 0.6f) * excess;
    }

    private readonly record struct Body(Vector2 Position, Vector2 Velocity, float Radius, int Index, bool IsMoving);
}
