namespace Phasor.Physics;

/// <summary>Finds the colliders that join two bodies.</summary>
internal static class Pairing
{
    public static bool MasksAgree(Body one, Body other) =>
        (one.Category & other.CollidesWith) != 0 && (other.Category & one.CollidesWith) != 0;

    /// <summary>Whether a collider, or an overlap, pairs two bodies.</summary>
    public static bool ArePaired(Body one, Body other, bool overlap) =>
        MasksAgree(one, other) && Next(one, other, overlap, after: 0, out _) is not null;

    /// <summary>The oldest enabled collider, or overlap, that joins two bodies and has an id above one.</summary>
    /// <param name="one">A body.</param>
    /// <param name="other">Another.</param>
    /// <param name="overlap">Which kind is wanted.</param>
    /// <param name="after">The id.</param>
    /// <param name="isFirst">Whether the first body is on the collider's first side.</param>
    public static Collider? Next(Body one, Body other, bool overlap, long after, out bool isFirst)
    {
        Collider? best = null;
        isFirst = false;
        foreach (var side in one.Sides)
        {
            foreach (var theirs in other.Sides)
            {
                var found = FirstOf(side.LinkTo(theirs)?.Colliders ?? [], overlap, after);
                if (found is null || found.Id > best?.Id)
                    continue;
                isFirst = found.First == side || (found == best && isFirst);
                best = found;
            }
        }

        return best;
    }

    /// <summary>The same for a body and a tile layer.</summary>
    public static Collider? Next(Body body, Tilemaps.TilemapLayer layer, bool overlap, long after)
    {
        Collider? best = null;
        foreach (var collider in new TileColliders(body.Sides))
        {
            if (collider.Layer == layer && Fits(collider, overlap, after) && !(collider.Id > best?.Id))
                best = collider;
        }

        return best;
    }

    /// <summary>Whether two sides are the first by which two bodies are joined. A pair that several links find counts only there.</summary>
    public static bool IsFirstLink(Body one, ColliderSide side, Body other, ColliderSide otherSide)
    {
        foreach (var ours in one.Sides)
        {
            foreach (var theirs in other.Sides)
            {
                if (ours.LinkTo(theirs) is { IsEnabled: true })
                    return ours == side && theirs == otherSide;
            }
        }

        return false;
    }

    private static bool Fits(Collider collider, bool overlap, long after) =>
        collider.Id > after && collider.IsOverlap == overlap && collider.Enabled;

    private static Collider? FirstOf(Collider[] colliders, bool overlap, long after)
    {
        foreach (var collider in colliders)
        {
            if (Fits(collider, overlap, after))
                return collider;
        }

        return null;
    }
}

/// <summary>Enumerates the colliders and overlaps that a body's sides have with tile layers.</summary>
internal struct TileColliders(ColliderSide[] sides)
{
    private Collider[] _ofSide = [];
    private int _side, _next;

    public readonly Collider Current => _ofSide[_next - 1];

    public readonly TileColliders GetEnumerator() => this;

    public bool MoveNext()
    {
        while (_next == _ofSide.Length)
        {
            if (_side == sides.Length)
                return false;
            _ofSide = sides[_side++].TileColliders;
            _next = 0;
        }

        _next++;
        return true;
    }
}
