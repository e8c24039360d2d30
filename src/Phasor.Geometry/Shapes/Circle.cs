using System.Numerics;

namespace Phasor.Geometry;

/// <summary>A disc. Its outline runs clockwise from its rightmost point.</summary>
/// <param name="X">The horizontal position of its centre.</param>
/// <param name="Y">The vertical position of its centre.</param>
/// <param name="Radius">The distance from its centre to its edge.</param>
public readonly record struct Circle(float X, float Y, float Radius) : IShape
{
    /// <summary>Makes a circle around a point.</summary>
    public Circle(Vector2 center, float radius) : this(center.X, center.Y, radius)
    {
    }

    /// <summary>The circle's centre.</summary>
    public Vector2 Center => new(X, Y);

    /// <summary>Twice the circle's radius.</summary>
    public float Diameter => 2 * Radius;

    /// <summary>Whether the circle has no area.</summary>
    public bool IsEmpty => !(Radius > 0);

    /// <inheritdoc/>
    public Rectangle Bounds => Rectangle.FromCenter(Center, new(2 * Reach));

    /// <inheritdoc/>
    public float Area => MathF.PI * Reach * Reach;

    /// <inheritdoc/>
    public float Perimeter => MathF.Tau * Reach;

    bool IOutline.IsClosed => true;

    /// <summary>The radius, where a negative one counts as 0.</summary>
    internal float Reach => IsEmpty ? 0 : Radius;

    /// <summary>Whether the point is inside or on the edge. A circle without area contains nothing.</summary>
    public bool Contains(Vector2 point) => !IsEmpty && Vector2.DistanceSquared(Center, point) <= Radius * Radius;

    /// <inheritdoc/>
    public Vector2 GetPointAt(float fraction) => Center + Angles.ToDirection(Guard.Fraction(fraction) * MathF.Tau) * Reach;

    /// <inheritdoc/>
    public Vector2 GetRandomPoint(RandomSource random) => Center + random.Direction() * (MathF.Sqrt(random.Fraction()) * Reach);

    /// <summary>A copy of this circle, moved by an offset.</summary>
    public Circle Offset(Vector2 by) => new(Center + by, Radius);

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"Circle({X}, {Y}, {Radius})");
}
