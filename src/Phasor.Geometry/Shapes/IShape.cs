using System.Numerics;

namespace Phasor.Geometry;

/// <summary>A solid shape. Its edge belongs to it.</summary>
public interface IShape : IOutline
{
    /// <summary>The smallest axis-aligned rectangle around the shape.</summary>
    Rectangle Bounds { get; }

    /// <summary>The shape's area; never below 0.</summary>
    float Area { get; }

    /// <summary>The length of the shape's outline.</summary>
    float Perimeter { get; }

    /// <summary>Whether a point is inside or on the shape's edge.</summary>
    bool Contains(Vector2 point);
}
