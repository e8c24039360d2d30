using System.Numerics;

namespace Phasor.Geometry;

/// <summary>Where a ray met an edge.</summary>
public readonly record struct RayHit
{
    /// <summary>The point that was hit.</summary>
    public Vector2 Point { get; internal init; }

    /// <summary>The distance to the hit, in lengths of the line that was cast. In a fan, in pixels.</summary>
    public float Fraction { get; internal init; }

    /// <summary>The distance to the hit, in pixels.</summary>
    public float Distance { get; internal init; }

    /// <summary>The direction of the ray, in radians.</summary>
    public float Rotation { get; internal init; }

    /// <summary>The unit normal of the edge that was hit, on the side that the ray came from.</summary>
    public Vector2 Normal { get; internal init; }

    /// <summary>Which of the polygons was hit.</summary>
    public int PolygonIndex { get; internal init; }

    /// <summary>Which edge was hit, by the corner that it leaves.</summary>
    public int EdgeIndex { get; internal init; }
}
