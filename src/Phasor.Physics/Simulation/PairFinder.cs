namespace Phasor.Physics;

/// <summary>Finds the dynamic bodies that may meet in a step. Only sides that a collider joins are ever compared.</summary>
internal sealed class PairFinder(ColliderGraph graph, PairSolver solver)
{
    private readonly List<MovingSet> _inUse = [];
    private readonly List<int> _found = new(64);

    public List<(Body, Body)> OverlapPairs { get; } = [];

    /// <summary>How many pairs of boxes have touched in the last step.</summary>
    public int Candidates { get; private set; }

    public void Clear()
    {
        foreach (var movers in _inUse)
            movers.Clear();
        _inUse.Clear();
        OverlapPairs.Clear();
    }

    public void Add(Body body, in Aabb box)
    {
        foreach (var side in body.Sides)
        {
            if (side.Links.Count == 0)
                continue;
            if (side.Movers.Bodies.Count == 0)
                _inUse.Add(side.Movers);
            side.Movers.Add(body, box);
        }
    }

    public void Find()
    {
        solver.Clear();
        Candidates = 0;
        foreach (var link in graph.Links)
        {
            if (!link.One.Movers.MayMeet(link.Other.Movers) || !link.IsEnabled)
                continue;
            if (link.One == link.Other)
                FindWithin(link.One, KindsOf(link));
            else if (link.One.Movers.Bodies.Count <= link.Other.Movers.Bodies.Count)
                FindBetween(link.One, link.Other, KindsOf(link));
            else
                FindBetween(link.Other, link.One, KindsOf(link));
        }
    }

    private static (bool Collides, bool Overlaps) KindsOf(SideLink link) => (
        Array.Exists(link.Colliders, static collider => collider is { Enabled: true, IsOverlap: false }),
        Array.Exists(link.Colliders, static collider => collider is { Enabled: true, IsOverlap: true }));

    private void FindWithin(ColliderSide side, (bool, bool) kinds)
    {
        var bodies = side.Movers.Bodies;
        for (int place = 0; place < bodies.Count;)
        {
            foreach (var (one, other) in side.Movers.Boxes.NextPairs(ref place, _found))
                Consider(bodies[one], side, bodies[other], side, kinds);
        }
    }

    private void FindBetween(ColliderSide few, ColliderSide many, (bool, bool) kinds)
    {
        for (int index = 0; index < few.Movers.Bodies.Count; index++)
        {
            many.Movers.Boxes.Query(few.Movers.Boxes[index], _found);
            foreach (int other in _found)
                Consider(few.Movers.Bodies[index], few, many.Movers.Bodies[other], many, kinds);
        }
    }

    private void Consider(Body one, ColliderSide side, Body other, ColliderSide otherSide, (bool Collides, bool Overlaps) kinds)
    {
        Candidates++;
        if (one == other || !Pairing.MasksAgree(one, other))
            return;
        if (one.Id > other.Id)
        {
            (one, other) = (other, one);
            (side, otherSide) = (otherSide, side);
        }

        // Other links may join them too.
        if (one.Sides.Length + other.Sides.Length > 2)
        {
            if (!Pairing.IsFirstLink(one, side, other, otherSide))
                return;
            kinds = (Pairing.ArePaired(one, other, overlap: false), Pairing.ArePaired(one, other, overlap: true));
        }

        if (kinds.Collides)
            solver.Add(one, other);
        if (kinds.Overlaps)
            OverlapPairs.Add((one, other));
    }
}
