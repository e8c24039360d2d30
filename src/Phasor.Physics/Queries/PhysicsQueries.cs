using System.Numerics;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>Raycasts, overlap tests and nearest-body queries. Each looks once at every body, and only at the tiles near it.</summary>
public static class PhysicsQueries
{
    // A ray is a tiny swept box, so that it cannot slip between two tiles.
    private const float ProbeHalfSize = 1f / 64;

    // A long ray fetches its tiles one segment at a time.
    private const float SegmentLength = 96;

    extension(ArcadePhysics physics)
    {
        /// <summary>Returns the first body or tile between two points, or null. Anything that contains the start is ignored.</summary>
        public PhysicsHit? Raycast(Vector2 from, Vector2 to, QueryFilter filter = default)
        {
            var move = Guard.Finite(to, nameof(to)) - Guard.Finite(from, nameof(from));
            var probe = new Hull(from, new(ProbeHalfSize + 2e-6f * (from.Length() + move.Length())));
            var solids = FindBodies(physics, Aabb.Around(from, probe.HalfSize).Swept(move), filter);
            var hit = FirstOf(solids, probe, move, null);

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

            physics.SpareSolidLists.Push(solids);
            return hit;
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
        public Body? Closest(Vector2 point, QueryFilter filter = default) => Extreme(physics, point, filter, 1);

        /// <summary>Returns the body whose centre is furthest from a point, or null.</summary>
        public Body? Furthest(Vector2 point, QueryFilter filter = default) => Extreme(physics, point, filter, -1);
    }

    /// <summary>Returns a scratch list, which the caller hands back.</summary>
    private static SolidList FindBodies(ArcadePhysics physics, in Aabb area, QueryFilter filter)
    {
        var solids = physics.SpareSolidLists.TryPop(out var spare) ? spare : new();
        solids.Clear();
        for (int i = 0; i < physics.Bodies.Count; i++)
        {
            var body = physics.Bodies[i];
            if (body.Synced.Box.Touches(area) && filter.Accepts(body))
                solids.Add(body);
        }

        return solids;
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
        var solids = FindBodies(physics, area, filter);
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

        physics.SpareSolidLists.Push(solids);
        return found;
    }

    private static PhysicsHit HitOn(in Solid solid, Vector2 point, Vector2 normal, float distance) =>
        new() { Body = solid.Body, Tile = solid.Tile, Point = point, Normal = normal, Distance = distance };

    private static Body? Extreme(ArcadePhysics physics, Vector2 point, QueryFilter filter, int sign)
    {
        Body? best = null;
        float least = float.MaxValue;
        for (int i = 0; i < physics.Bodies.Count; i++)
        {
            var body = physics.Bodies[i];
            float distance = sign * Vector2.Distance(body.Center, point);
            if (distance < least && filter.Accepts(body))
            {
                best = body;
                least = distance;
            }
        }

        return best;
    }
}
