using System.Numerics;

namespace Phasor.Geometry;

/// <summary>A shape's edge or a curve: anything that things can be laid out along, or scattered over.</summary>
public interface IOutline
{
    /// <summary>Whether the outline ends where it began.</summary>
    bool IsClosed { get; }

    /// <summary>The point at a fraction of the outline's length. The fraction is clamped to the range 0 to 1.</summary>
    Vector2 GetPointAt(float fraction);

    /// <summary>A point in the shape or curve's area, or along it if it has none. Each is as likely as any other.</summary>
    Vector2 GetRandomPoint(RandomSource random);
}
