using System.Numerics;

namespace Phasor.Geometry;

/// <summary>A solid shape. Its edge belongs to it.</summary>
public interface IShape : IOutline
{
    /// <summary>The smallest upright rectangle around it.</summary>
    Rectangle Bounds { get; }

    /// <summary>Its area; never below 0.</summary>
    float Area { get; }

    /// <summary>The length of its outline.</summary>
    float Perimeter { get; }

    /// <summary>Whether a point is inside or on its edge.</summary>
    bool Contains(Vector2 point);
}
