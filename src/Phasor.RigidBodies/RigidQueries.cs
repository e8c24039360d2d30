using System.Numerics;
using Phasor.Geometry;

namespace Phasor.RigidBodies;

/// <summary>Where a ray or a moving shape first meets a shape.</summary>
public readonly record struct RigidHit
{
    /// <summary>The shape that was hit.</summary>
    public RigidShape Shape { get; internal init; }

    /// <summary>The body of the shape that was hit.</summary>
    public RigidBody Body => Shape.Body;

    /// <summary>The point that was hit, in world pixels.</summary>
    public Vector2 Point { get; internal init; }

    /// <summary>The surface normal at the point that was hit.</summary>
    public Vector2 Normal { get; internal init; }

    /// <summary>The fraction of its way that the ray or shape had gone at the hit, from 0 to 1.</summary>
    public float Fraction { get; internal init; }
}

/// <summary>Asks a world what is where. A mask chooses among categories. Casts pass through sensors and what they start in.</summary>
public static class RigidQueries
{
    extension(RigidWorld world)
    {
        /// <summary>The first shape on the line from one point to another, or null.</summary>
        public RigidHit? CastRay(Vector2 from, Vector2 to, uint mask = uint.MaxValue)
        {
            var way = Guard.Finite(to - from, nameof(to));
            RigidHit? best = null;
            foreach (int index in Near(world, new(from, from), way))
            {
                ref var shape = ref world.State.Shapes[index];
                var pose = world.State.Bodies[shape.Body].Pose;
                var hit = Stops(shape, mask) ? Distances.CastRay(shape.Convex, pose.ToLocal(from), way.TurnedBack(pose.Turn)) : null;
                if (hit is (float share, Vector2 normal) && !(best?.Fraction <= share))
                    best = new() { Shape = shape.Handle!, Point = from + way * share, Normal = normal.Turned(pose.Turn), Fraction = share };
            }

            return best;
        }

        /// <summary>The first shape that a circle, a rectangle, a triangle or a polygon meets as it moves some way; or null.</summary>
        public RigidHit? CastShape(IShape shape, Vector2 way, uint mask = uint.MaxValue)
        {
            var sweep = new Sweep(default, Guard.Finite(way, nameof(way)), 0, 0, default, 0);
            RigidHit? best = null;
            foreach (var part in PartsOf(shape))
            {
                foreach (int index in Near(world, part.BoundsAt(Pose.Identity), way))
                {
                    ref var other = ref world.State.Shapes[index];
                    var pose = world.State.Bodies[other.Body].Pose;
                    if (!Stops(other, mask) || Distances.FirstTouch(other.Convex, pose, part, sweep, 0) is not { } hit)
                        continue;

                    bool isBehind = other.Convex.Neighbors is not null && way.Along(other.Convex.Normals[0].Turned(pose.Turn)) > 0;
                    if (hit.At.Gap > -Tuning.Slop && way.Along(hit.At.Normal) < 0 && !isBehind && !(best?.Fraction <= hit.Share))
                        best = new() { Shape = other.Handle!, Point = hit.At.Point, Normal = hit.At.Normal, Fraction = hit.Share };
                }
            }

            return best;
        }

        /// <summary>The bodies that cover a point, in a list that is made or cleared.</summary>
        public List<RigidBody> GetBodiesAt(Vector2 point, uint mask = uint.MaxValue, List<RigidBody>? into = null)
        {
            into?.Clear();
            return Overlapping(world, Convex.Dot, new(Guard.Finite(point, nameof(point)), Vector2.UnitX), mask, into ?? []);
        }

        /// <summary>The bodies that a circle, a rectangle, a triangle or a polygon overlaps, in a list that is made or cleared.</summary>
        public List<RigidBody> GetBodiesIn(IShape area, uint mask = uint.MaxValue, List<RigidBody>? into = null)
        {
            into?.Clear();
            into ??= [];
            foreach (var part in PartsOf(area))
                Overlapping(world, part, Pose.Identity, mask, into);
            return into;
        }

        /// <summary>Kicks each dynamic body away from a point, at its nearest part. The kick fades to nothing at the radius.</summary>
        /// <param name="center">Where.</param>
        /// <param name="radius">How far it reaches.</param>
        /// <param name="impulse">What a body at the centre gets. Below 0 it pulls.</param>
        /// <param name="mask">The categories that it moves.</param>
        public void Explode(Vector2 center, float radius, float impulse, uint mask = uint.MaxValue)
        {
            Guard.Finite(impulse, nameof(impulse));
            var blast = new Pose(center, Vector2.UnitX);
            foreach (var body in world.GetBodiesIn(new Circle(center, radius), mask).Where(body => body.Kind == RigidBodyKind.Dynamic))
            {
                var near = body.Shapes.Select(shape => Distances.Between(shape.Convex, body.Data.Pose, Convex.Dot, blast))
                    .MinBy(part => part.Gap);
                var away = near.Gap > 0 ? -near.Normal : (body.Center - center).UnitOr(-Vector2.UnitY);
                body.ApplyImpulse(away * (impulse * (1 - Math.Clamp(near.Gap / radius, 0, 1))), near.Gap > 0 ? near.Point : null);
            }
        }
    }

    internal static List<Convex> PartsOf(IShape shape) => shape switch
    {
        Circle circle => [new([Guard.Finite(circle.Center, nameof(shape))], Guard.Positive(circle.Radius, "radius"))],
        Rectangle box => Outlines.Split(box.ToPolygon().Points),
        Triangle triangle => Outlines.Split([triangle.A, triangle.B, triangle.C]),
        Polygon polygon => Outlines.Split(polygon.Points),
        _ => throw new ArgumentException("The shape must be a circle, a rectangle, a triangle or a polygon.", nameof(shape)),
    };

    private static bool Stops(in ShapeData shape, uint mask) =>
        !shape.Settings.IsSensor && !shape.Convex.IsFilling && (shape.Settings.Category & mask) != 0;

    private static List<int> Near(RigidWorld world, Aabb box, Vector2 way)
    {
        world.Found.Clear();
        world.State.StaticTree.Find(box, world.Found, way);
        world.State.MovingTree.Find(box, world.Found, way);
        return world.Found;
    }

    private static List<RigidBody> Overlapping(RigidWorld world, Convex area, Pose pose, uint mask, List<RigidBody> into)
    {
        foreach (int index in Near(world, area.BoundsAt(pose), default))
        {
            ref var shape = ref world.State.Shapes[index];
            ref var body = ref world.State.Bodies[shape.Body];
            bool overlaps = (shape.Settings.Category & mask) != 0 && Distances.Between(shape.Convex, body.Pose, area, pose).Gap <= 0;
            if (overlaps && !into.Contains(body.Handle!))
                into.Add(body.Handle!);
        }

        return into;
    }
}
