using System.Numerics;

namespace Phasor.Geometry;

/// <summary>Evenly spaced points along any shape's outline. A closed one does not repeat its first point at the end.</summary>
public static class ShapePoints
{
    extension<T>(T shape) where T : IShape
    {
        /// <summary>A number of points along the outline.</summary>
        public Vector2[] GetPoints(int count)
        {
            var points = new Vector2[Guard.NotNegative(count, nameof(count))];
            shape.GetPoints(points);
            return points;
        }

        /// <summary>Fills a span with points along the outline, and makes no garbage.</summary>
        public void GetPoints(Span<Vector2> points)
        {
            float gaps = Math.Max(1, shape.IsClosed ? points.Length : points.Length - 1);
            for (int i = 0; i < points.Length; i++)
                points[i] = shape.GetPointAt(i / gaps);
        }

        /// <summary>One point every <paramref name="distance"/> pixels along the outline, from its start.</summary>
        public Vector2[] GetDistancePoints(float distance)
        {
            float gaps = shape.Perimeter / Guard.Positive(distance, nameof(distance));
            var points = new Vector2[Guard.PointCount(shape.IsClosed ? Math.Max(1, MathF.Ceiling(gaps)) : MathF.Floor(gaps) + 1)];
            for (int i = 0; i < points.Length; i++)
                points[i] = shape.GetPointAt(i == 0 ? 0 : i / gaps);
            return points;
        }
    }
}
