using System.Numerics;
using Phasor.Geometry;

namespace Phasor.RigidBodies;

/// <summary>Gives bodies their shapes. Points are on the body, from its position. Each method returns the body.</summary>
public static class RigidShapes
{
    extension(RigidBody body)
    {
        /// <summary>Adds a circle shape to the body. Lengths are pixels.</summary>
        public RigidBody AddCircle(float radius, Vector2 center = default, ShapeSettings? settings = null) =>
            body.Attach([new([Guard.Finite(center, nameof(center))], Guard.Positive(radius, nameof(radius)))], settings);

        /// <summary>Adds a rectangle shape to the body, about a centre. Lengths are pixels.</summary>
        public RigidBody AddBox(float width, float height, Vector2 center = default, ShapeSettings? settings = null)
        {
            var size = new Vector2(Guard.Positive(width, nameof(width)), Guard.Positive(height, nameof(height)));
            var box = Rectangle.FromCenter(Guard.Finite(center, nameof(center)), size);
            return body.Attach([new([box.TopLeft, box.TopRight, box.BottomRight, box.BottomLeft])], settings);
        }

        /// <summary>Adds a capsule shape to the body: all that lies within a radius of the line between two points.</summary>
        public RigidBody AddCapsule(Vector2 from, Vector2 to, float radius, ShapeSettings? settings = null) =>
            body.Attach([new([.. Outlines.Distinct([from, to], isLoop: false)], Guard.Positive(radius, nameof(radius)))], settings);

        /// <summary>Adds an outline of up to 1,000 points, which may run either way. A concave one is split into convex shapes.</summary>
        /// <exception cref="ArgumentException">It crosses itself, or has no area.</exception>
        public RigidBody AddPolygon(ReadOnlySpan<Vector2> outline, ShapeSettings? settings = null) =>
            body.Attach(Outlines.Split(outline), settings);

        /// <summary>Adds a line with no mass, which is solid from both sides.</summary>
        public RigidBody AddSegment(Vector2 from, Vector2 to, ShapeSettings? settings = null) =>
            body.Attach([new([.. Line([from, to], isLoop: false)])], settings);

        /// <summary>
        /// Adds terrain: lines that nothing trips over the joints of. They are solid from one side, which is the top where they run left
        /// to right. So a clockwise loop is an island, and the other way round it is a room.
        /// </summary>
        /// <exception cref="ArgumentException">It is a loop that crosses itself.</exception>
        public RigidBody AddChain(ReadOnlySpan<Vector2> points, bool isLoop = false, ShapeSettings? settings = null)
        {
            if (isLoop)
                Outlines.RefuseCrossing(points, "The loop");
            return body.Attach(LinksOf(points, isLoop), settings);
        }

        /// <summary>Replaces all the settings of all the body's shapes, and so also their densities.</summary>
        public RigidBody SetSettings(ShapeSettings settings) => body.ChangeSettings(_ => settings);

        /// <summary>Changes the settings of each of the body's shapes, as by <c>old => old with { Friction = 0 }</c>.</summary>
        public RigidBody ChangeSettings(Func<ShapeSettings, ShapeSettings> change)
        {
            foreach (var shape in body.Shapes)
                shape.Settings = change(shape.Settings);
            return body;
        }

        /// <summary>Scales the densities of the body's shapes so that it has a mass.</summary>
        public RigidBody SetMass(float mass)
        {
            float factor = Guard.Positive(mass, nameof(mass)) / body.Mass;
            if (!float.IsFinite(factor))
                throw new InvalidOperationException($"{body} has nothing to weigh. It must be dynamic, and have a shape with a density.");
            return body.ChangeSettings(old => old with { Density = old.Density * factor });
        }
    }

    internal static IEnumerable<Convex> LinksOf(ReadOnlySpan<Vector2> points, bool isLoop)
    {
        var ring = Line(points, isLoop);
        int links = isLoop ? ring.Count : ring.Count - 1;

        // An open end is as a corner that turns right round.
        Vector2 NormalOf(int link) => !isLoop && (link < 0 || link == links)
            ? -NormalOf(Math.Clamp(link, 0, links - 1))
            : -(ring[(link + 1) % ring.Count] - ring[(link + ring.Count) % ring.Count]).UnitOr(default).Perpendicular;
        return Enumerable.Range(0, links)
            .Select(i => new Convex([ring[i], ring[(i + 1) % ring.Count]]) { Neighbors = (NormalOf(i - 1), NormalOf(i + 1)) });
    }

    private static List<Vector2> Line(ReadOnlySpan<Vector2> points, bool isLoop)
    {
        var distinct = Outlines.Distinct(points, isLoop);
        return distinct.Count >= (isLoop ? 3 : 2)
            ? distinct
            : throw new ArgumentException("A line needs two points that lie apart, and a loop three.", nameof(points));
    }
}
