using System.Numerics;

namespace Phasor.Geometry;

/// <summary>Tests any two shapes against each other. A shape of your own is treated as a polygon of 128 corners.</summary>
public static class Intersections
{
    extension<T>(T shape) where T : IShape
    {
        /// <summary>
        /// Whether two solid shapes overlap. Touching and containing count, but a rectangle without area overlaps no rectangle.
        /// It makes no garbage.
        /// </summary>
        public bool Intersects<TOther>(TOther other) where TOther : IShape
        {
            if (shape is Rectangle first && other is Rectangle second)
                return Overlaps.Test(first, second);

            CornerBuffer buffer = default;
            CornerBuffer otherBuffer = default;
            return Overlaps.Test(CollisionShape.Of(shape, buffer), CollisionShape.Of(other, otherBuffer));
        }

        /// <summary>
        /// The points where two outlines cross, each once and in no set order. Edges that lie along each other give none.
        /// </summary>
        public List<Vector2> GetCrossings<TOther>(TOther other) where TOther : IShape
        {
            List<Vector2> points = [];
            shape.GetCrossings(other, points);
            return points;
        }

        /// <summary>Empties a list, and fills it with the points where two outlines cross.</summary>
        public void GetCrossings<TOther>(TOther other, List<Vector2> points) where TOther : IShape
        {
            points.Clear();
            CornerBuffer buffer = default;
            CornerBuffer otherBuffer = default;
            Crossings.Find(CollisionShape.Of(shape, buffer), CollisionShape.Of(other, otherBuffer), points);
        }
    }
}
