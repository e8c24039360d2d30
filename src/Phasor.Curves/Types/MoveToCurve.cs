using System.Numerics;

namespace Phasor.Curves;

/// <summary>A jump within a <see cref="CurvePath"/>. It has no length, and is not drawn.</summary>
public sealed class MoveToCurve : Curve
{
    /// <summary>Makes a jump to a point.</summary>
    public MoveToCurve(Vector2 point) => P0 = point;

    /// <summary>The point that the path jumps to.</summary>
    public Vector2 P0 { get; set => field = Changing(Guard.Finite(value)); }

    /// <inheritdoc/>
    public override float Length => 0;

    /// <inheritdoc/>
    public override Vector2 GetPoint(float t) => P0;
}
