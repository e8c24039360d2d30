using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Physics;

/// <summary>How far each point of a body or a tile layer has moved between two poses.</summary>
/// <param name="Pivot">A point of the first pose.</param>
/// <param name="Shift">How far that point has moved.</param>
/// <param name="PerX">How much further a point has moved for each pixel that it lies right of the pivot.</param>
/// <param name="PerY">The same, for each pixel below the pivot.</param>
internal readonly record struct Displacement(Vector2 Pivot, Vector2 Shift, Vector2 PerX, Vector2 PerY)
{
    public static Displacement Between(Vector2 fromCenter, Vector2 fromHalfSize, Vector2 toCenter, Vector2 toHalfSize)
    {
        var stretch = (toHalfSize - fromHalfSize) / fromHalfSize;
        return new(fromCenter, toCenter - fromCenter, new(stretch.X, 0), new(0, stretch.Y));
    }

    public static Displacement Between(Matrix3x2 from, Matrix3x2 to)
    {
        if (from == to || !Matrix3x2.Invert(from, out var toLocal))
            return default;

        var change = to - from;
        var perX = PortableMath.TransformNormal(toLocal.X, change);
        var perY = PortableMath.TransformNormal(toLocal.Y, change);
        return new(from.Translation, change.Translation, perX, perY);
    }

    public Vector2 At(Vector2 point) => Shift + PerX * (point.X - Pivot.X) + PerY * (point.Y - Pivot.Y);

    /// <summary>The most by which the displacements of two points of a box can differ.</summary>
    public float SpreadOver(Vector2 size) => (Vector2.Abs(PerX) * size.X + Vector2.Abs(PerY) * size.Y).Length();
}
