using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>Raycasts, overlap tests and nearest-body queries. They look only at the bodies and tiles that are near.</summary>
public static class PhysicsQueries
{
    // A ray is a tiny swept box, so that it cannot slip between two tiles.
    private const float ProbeHalfSize = 1f / 64;

    // A long ray fetches its tiles one segment at a time.
    private const float SegmentLength = 96;

    // And its bodies in stretches of this many cells of their index.
    private const float CellsPerStretch = 1.5f;

    extension(ArcadePhysics physics)
    {
        /// <summary>Returns the first body or tile between two points, or null. Anything that contains the start is ignored.</summary>
        public PhysicsHit? Raycast(Vector2 from, Vector2 to, QueryFilter filter = default)
        {
            var move = Guard.Finite(to, nameof(to)) - Guard.Finite(from, nameof(from));
            var probe = new Hull(from, new(ProbeHalfSize + 2e-6f * (from.Length() + move.Length())));
            var scratch = Rent(physics);
            var solids = scratch.Solids;
            var hit = FirstBody(physics, probe, move, filter, scratch);

            var layers = physics.Scene.CollidingLayers;
            for (int i = 0; !filter.IgnoreTiles && i < layers.Count; i++)
            {
                var layer = layers[i];
                if (!physics.IsInQueries(layer))
                    continue;

                float length = move.Length();
                float farthest = Vector2.Distance(from, layer.GetBounds().Center) + layer.GetBounds().Size.Length();
                for (float done = 0; done < MathF.Min(hit?.Distance ?? length, farthest); done += SegmentLength)
                {
                    solids.Clear();
                    var segment = Aabb.Around(from + move * (done / length), probe.HalfSize).Swept(move * (SegmentLength / length));
                    solids.Add(layer, segment, TileFilter.Colliding);
                    hit = FirstOf(solids, probe, move, hit);
                }
            }

            return Return(physics, scratch, hit);
        }

        /// <summary>
        /// Finds the bodies and tiles that overlap a rectangle. Pass a list as <paramref name="into"/> to avoid allocating.
        /// </summary>
        public List<PhysicsHit> OverlapRect(Rectangle area, QueryFilter filter = default, List<PhysicsHit>? into = null) =>
            Overlap(physics, new(area.Center, area.Size / 2), filter, into ?? []);

        /// <summary>Finds the bodies and tiles that overlap a circle. Pass a list as <paramref name="into"/> to avoid allocating.</summary>
        public List<PhysicsHit> OverlapCircle(Circle area, QueryFilter filter = default, List<PhysicsHit>? into = null) =>
            Overlap(physics, new(area.Center, new(area.Radius), isRound: true), filter, into ?? []);

        /// <summary>Returns the body whose centre is nearest to a point, or null.</summary>
        public Body? Closest(Vector2 point, QueryFilter filter = default)
        {
            Guard.Finite(point, nameof(point));
            var scratch = Rent(physics);
            var index = physics.Queries.Current;
            float searched = -1;
            Body? best = null;
            bool hasSeenAll = index.Count == 0;
            float gap = Vector2.Distance(point, Vector2.Clamp(point, index.Extent.Min, index.Extent.Max));
            for (float reach = gap + index.CellSize / 2; best is null && !hasSeenAll; reach *= 2)
            {
                var area = Aabb.Around(point, new(reach));
                hasSeenAll = area.Contains(index.Extent) || !float.IsFinite(reach);
                index.Query(hasSeenAll ? index.Extent : area, scratch.Near);
                best = Extreme(CollectionsMarshal.AsSpan(scratch.Near)!, point, filter, 1, (searched, hasSeenAll ? float.MaxValue : reach));
                searched = reach;
            }

            return Return(physics, scratch, best);
        }

        /// <summary>Returns the body whose centre is furthest from a point, or null. It looks at every body.</summary>
        public Body? Furthest(Vector2 point, QueryFilter filter = default) =>
            Extreme(physics.Slots.All, point, filter, -1, (-1, float.MaxValue));
    }

    private static QueryScratch Rent(ArcadePhysics physics) => physics.SpareScratch.TryPop(out var spare) ? spare : new();

    private static T Return<T>(ArcadePhysics physics, QueryScratch scratch, T result)
    {
        scratch.Solids.Clear();
        scratch.Near.Clear();
        physics.SpareScratch.Push(scratch);
        return result;
    }

    /// <summary>Puts the bodies in an area in the scratch's solids, oldest first.</summary>
    private static void FindBodies(ArcadePhysics physics, in Aabb area, QueryFilter filter, QueryScratch scratch)
    {
        physics.Queries.Current.Query(area, scratch.Near);
        scratch.Near.Sort(BodySlots.CompareIds);
        scratch.Solids.Clear();
        foreach (var body in scratch.Near)
        {
            if (filter.Accepts(body))
                scratch.Solids.Add(body, area);
        }
    }

    /// <summary>Follows a ray through the bodies, a stretch at a time, as far as its first hit.</summary>
    private static PhysicsHit? FirstBody(ArcadePhysics physics, in Hull probe, Vector2 move, QueryFilter filter, QueryScratch scratch)
    {
        var index = physics.Queries.Current;
        float length = move.Length();
        float farthest = MathF.Min(length, Vector2.Distance(probe.Center, index.Extent.Min) + index.Extent.Size.Length());

        // With more stretches than bodies, looking at each body would be quicker.
        float stretch = MathF.Max(CellsPerStretch * index.CellSize, farthest / MathF.Sqrt(index.Count + 1));
        PhysicsHit? hit = null;
        for (float done = 0; index.Count > 0 && done < MathF.Min(hit?.Distance ?? length, farthest); done += stretch)
        {
            var along = move * (MathF.Min(stretch, length - done) / length);
            FindBodies(physics, Aabb.Around(probe.Center + move * (done / length), 2 * probe.HalfSize).Swept(along), filter, scratch);
            hit = FirstOf(scratch.Solids, probe, move, hit);
        }

        return hit;
    }

    private static PhysicsHit? FirstOf(SolidList solids, in Hull probe, Vector2 move, PhysicsHit? best)
    {
        foreach (ref var solid in solids.All)
        {
            if (!NarrowPhase.Sweep(probe, move, solids.HullOf(solid), out var impact)
                || (solid.Sides & Sides.FacingMost(impact.Normal)) == 0)
                continue;

            // The probe stops short of the surface by its own size.
            var direction = Vector2.Normalize(move);
            float squareness = MathF.Max(-Vector2.Dot(direction, impact.Normal), 0.1f);
            float beyond = Vector2.Dot(probe.HalfSize, Vector2.Abs(impact.Normal)) / squareness;
            float distance = impact.Time * move.Length() + beyond;
            if (distance < (best?.Distance ?? float.MaxValue))
                best = HitOn(solid, probe.Center + direction * distance, impact.Normal, distance);
        }

        return best;
    }

    private static List<PhysicsHit> Overlap(ArcadePhysics physics, in Hull shape, QueryFilter filter, List<PhysicsHit> found)
    {
        var area = Aabb.Around(Guard.Finite(shape.Center, "area"), Guard.Finite(shape.HalfSize, "area"));
        var scratch = Rent(physics);
        var solids = scratch.Solids;
        FindBodies(physics, area, filter, scratch);
        var layers = physics.Scene.CollidingLayers;
        for (int i = 0; !filter.IgnoreTiles && i < layers.Count; i++)
        {
            if (physics.IsInQueries(layers[i]))
                solids.Add(layers[i], area, TileFilter.Colliding);
        }

        found.Clear();
        foreach (ref var solid in solids.All)
        {
            // The pieces of one body or tile are consecutive.
            bool isKnown = found is [.., var last] && (last.Body, last.Tile) == (solid.Body, solid.Tile);
            var center = solid.Body?.RawCenter ?? solid.Center;
            if (!isKnown && NarrowPhase.Penetration(shape, solids.HullOf(solid), out var normal) > 0)
                found.Add(HitOn(solid, center, normal, Vector2.Distance(center, shape.Center)));
        }

        return Return(physics, scratch, found);
    }

    private static PhysicsHit HitOn(in Solid solid, Vector2 point, Vector2 normal, float distance) =>
        new() { Body = solid.Body, Tile = solid.Tile, Point = point, Normal = normal, Distance = distance };

    /// <summary>The nearest body whose distance is in a range, or with a sign of -1 the furthest. The older wins a tie.</summary>
    private static Body? Extreme(ReadOnlySpan<Body?> bodies, Vector2 point, QueryFilter filter, int sign, (float Above, float UpTo) range)
    {
        Body? best = null;
        float least = float.MaxValue;
        foreach (var body in bodies)
        {
            if (body is null)
                continue;

            float distance = Vector2.Distance(body.Center, point);
            bool isBetter = sign * distance < least || (sign * distance == least && body.Id < best?.Id);
            if (isBetter && distance > range.Above && distance <= range.UpTo && filter.Accepts(body))
            {
                best = body;
                least = sign * distance;
            }
        }

        return best;
    }
}
