using System.Numerics;

namespace Phasor.Geometry;

/// <summary>
/// Finds the first edge that a line meets. With <c>isRay</c> the line carries on past its end. A line that runs along an edge
/// does not hit it.
/// </summary>
public static class Raycast
{
    private const double SideRayOffset = 1e-5;

    /// <summary>Where a line meets a segment, or null.</summary>
    public static RayHit? ToLine(Line line, Line segment, bool isRay = false) => ToPoints(line, [segment.Start, segment.End], isRay);

    /// <summary>Where a line first meets the closed outline through some points, or null.</summary>
    public static RayHit? ToPoints(Line line, ReadOnlySpan<Vector2> points, bool isRay = false)
    {
        var ray = new Ray(line, isRay);
        ray.TestEdges(points, 0);
        return ray.Hit;
    }

    /// <summary>Where a line first meets a polygon's outline, or null.</summary>
    public static RayHit? ToPolygon(Line line, Polygon polygon, bool isRay = false) => ToPoints(line, polygon.Points, isRay);

    /// <summary>Where a line first meets any of some polygons' outlines, or null.</summary>
    public static RayHit? ToPolygons(Line line, IReadOnlyList<Polygon> polygons, bool isRay = false) => new Ray(line, isRay).Cast(polygons);

    /// <summary>
    /// What can be seen from a point: the hits of a ray aimed at each corner and of one just to either side of it, sorted by
    /// direction. Joined in order they outline the lit area, provided that one of the polygons surrounds the point.
    /// </summary>
    public static List<RayHit> Fan(Vector2 origin, IReadOnlyList<Polygon> polygons)
    {
        List<RayHit> hits = [];
        Fan(origin, polygons, hits);
        return hits;
    }

    /// <summary>
    /// Casts a fan of rays as the other <c>Fan</c> does, but empties and fills a list of yours, so that it can run in every frame.
    /// </summary>
    public static void Fan(Vector2 origin, IReadOnlyList<Polygon> polygons, List<RayHit> hits)
    {
        hits.Clear();
        using var aims = new PooledArray<double>(CountCorners(polygons));
        int count = 0;
        for (int i = 0; i < polygons.Count; i++)
        {
            foreach (var corner in polygons[i].Points)
            {
                if (corner != origin)
                    aims.Span[count++] = PortableMath.Atan2((double)corner.Y - origin.Y, (double)corner.X - origin.X);
            }
        }

        aims.Span[..count].Sort();
        for (int i = 0; i < count; i++)
        {
            for (int side = -1; side <= 1 && (i == 0 || aims.Span[i] != aims.Span[i - 1]); side++)
            {
                if (new Ray(origin, aims.Span[i] + side * SideRayOffset).Cast(polygons) is { } hit)
                    InsertInOrder(hit, hits);
            }
        }
    }

    private static int CountCorners(IReadOnlyList<Polygon> polygons)
    {
        int count = 0;
        for (int i = 0; i < polygons.Count; i++)
            count += polygons[i].Points.Length;
        return count;
    }

    // Only the side rays of corners that lie almost in line are out of order.
    private static void InsertInOrder(RayHit hit, List<RayHit> hits)
    {
        int index = hits.Count;
        while (index > 0 && hits[index - 1].Rotation > hit.Rotation)
            index--;
        hits.Insert(index, hit);
    }
}
