using System.Numerics;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>Asks what is where, as things are at the call. Each query looks once at every body, and only at the tiles near it.</summary>
public static class PhysicsQueries
{
    // A ray is a speck that moves, so that it cannot slip between two tiles.
    private const float Speck = 1f / 64;

    // A long ray looks at the tiles of one stretch after another.
    private const float Stretch = 96;

    extension(ArcadePhysics physics)
    {
        /// <summary>The first thing on the way from one point to another, or null. What the start lies in is passed over.</summary>
        public PhysicsHit? Raycast(Vector2 from, Vector2 to, QueryFilter filter = default)
        {
            var move = Guard.Finite(to, nameof(to)) - Guard.Finite(from, nameof(from));
            var speck = new Hull(from, new(Speck + 2e-6f * (from.Length() + move.Length())));
            var solids = FindBodies(physics, Box.Around(from, speck.Half).Swept(move), filter);
            var hit = FirstOf(solids, speck, move, null);

            for (int i = 0; !filter.IgnoreTiles && i < physics.Layers.Length; i++)
            {
                var layer = physics.Layers[i];
                float length = move.Length();
                float farthest = Vector2.Distance(from, layer.GetBounds().Center) + layer.GetBounds().Size.Length();
                for (float done = 0; done < MathF.Min(hit?.Distance ?? length, farthest); done += Stretch)
                {
                    solids.Clear();
                    var stretch = Box.Around(from + move * (done / length), speck.Half).Swept(move * (Stretch / length));
                    solids.Add(layer, stretch, TileFilter.Colliding);
                    hit = FirstOf(solids, speck, move, hit);
                }
            }

            physics.SpareSolidLists.Push(solids);
            return hit;
        }

        /// <summary>All that a rectangle overlaps. It fills the list handed over, which makes no garbage, or else a new one.</summary>
        public List<PhysicsHit> OverlapRect(Rectangle area, QueryFilter filter = default, List<PhysicsHit>? into = null) =>
            Overlap(physics, new(area.Center, area.Size / 2), filter, into ?? []);

        /// <summary>All that a circle overlaps, in the same way.</summary>
        public List<PhysicsHit> OverlapCircle(Circle area, QueryFilter filter = default, List<PhysicsHit>? into = null) =>
            Overlap(physics, new(area.Center, new(area.Radius), isRound: true), filter, into ?? []);

        /// <summary>The body whose middle is nearest to a point, or null.</summary>
        public Body? Closest(Vector2 point, QueryFilter filter = default) => Extreme(physics, point, filter, 1);

        /// <summary>The body whose middle is furthest from a point, or null.</summary>
        public Body? Furthest(Vector2 point, QueryFilter filter = default) => Extreme(physics, point, filter, -1);
    }

    /// <summary>Gives a list that is to be handed back to the spare ones.</summary>
    private static SolidList FindBodies(ArcadePhysics physics, in Box area, QueryFilter filter)
    {
        var solids = physics.SpareSolidLists.TryPop(out var spare) ? spare : new();
        solids.Clear();
        for (int i = 0; i < physics.Bodies.Count; i++)
        {
            var body = physics.Bodies[i];
            if (body.Current.Box.Touches(area) && filter.Takes(body))
                solids.Add(body);
        }

        return solids;
    }

    private static PhysicsHit? FirstOf(SolidList solids, in Hull speck, Vector2 move, PhysicsHit? best)
    {
        foreach (ref var solid in solids.All)
        {
            if (!Sweeps.Cast(speck, move, solids.HullOf(solid), out var impact) || (solid.Sides & Sides.FacingMost(impact.Normal)) == 0)
                continue;

            // The speck stops short of the surface by its own size.
            var direction = Vector2.Normalize(move);
            float squareness = MathF.Max(-Vector2.Dot(direction, impact.Normal), 0.1f);
            float beyond = Vector2.Dot(speck.Half, Vector2.Abs(impact.Normal)) / squareness;
            float distance = impact.Time * move.Length() + beyond;
            if (distance < (best?.Distance ?? float.MaxValue))
                best = HitOn(solid, speck.Center + direction * distance, impact.Normal, distance);
        }

        return best;
    }

    private static List<PhysicsHit> Overlap(ArcadePhysics physics, in Hull shape, QueryFilter filter, List<PhysicsHit> found)
    {
        var area = Box.Around(Guard.Finite(shape.Center, "area"), Guard.Finite(shape.Half, "area"));
        var solids = FindBodies(physics, area, filter);
        foreach (var layer in filter.IgnoreTiles ? [] : physics.Layers)
            solids.Add(layer, area, TileFilter.Colliding);

        found.Clear();
        foreach (ref var solid in solids.All)
        {
            // The pieces of one thing come in a row.
            bool isKnown = found is [.., var last] && (last.Body, last.Tile) == (solid.Body, solid.Tile);
            var middle = solid.Body?.Middle ?? solid.Center;
            if (!isKnown && Sweeps.Depth(shape, solids.HullOf(solid), out var normal) > 0)
                found.Add(HitOn(solid, middle, normal, Vector2.Distance(middle, shape.Center)));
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
            if (distance < least && filter.Takes(body))
            {
                best = body;
                least = distance;
            }
        }

        return best;
    }
}
