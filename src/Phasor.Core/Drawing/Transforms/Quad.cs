using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>Four corners in two vector registers, each x, y, x, y: top-left and top-right, then bottom-left and bottom-right.</summary>
internal readonly struct Quad(Vector128<float> top, Vector128<float> bottom)
{
    public readonly Vector128<float> Top = top;
    public readonly Vector128<float> Bottom = bottom;

    public Quad(Vector2 topLeft, Vector2 topRight, Vector2 bottomLeft, Vector2 bottomRight)
        : this(VectorLanes.Join(topLeft, topRight), VectorLanes.Join(bottomLeft, bottomRight))
    {
    }

    public Vector2 this[int corner] => new((corner < 2 ? Top : Bottom)[corner % 2 * 2], (corner < 2 ? Top : Bottom)[corner % 2 * 2 + 1]);

    public static Quad Of(Rectangle area) => new(area.TopLeft, area.TopRight, area.BottomLeft, area.BottomRight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad operator +(Quad quad, Vector128<float> offset) => new(quad.Top + offset, quad.Bottom + offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad operator -(Quad quad, Vector128<float> offset) => new(quad.Top - offset, quad.Bottom - offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad operator *(Quad quad, Vector128<float> scale) => new(quad.Top * scale, quad.Bottom * scale);

    /// <summary>Whether all four corners lie beyond one edge of a box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsOutside(Vector128<float> min, Vector128<float> max) => IsOutside(Top, Bottom, min, max);

    /// <summary>The same for the two halves of a quad.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsOutside(Vector128<float> top, Vector128<float> bottom, Vector128<float> min, Vector128<float> max)
    {
        Vector128<float> low = VectorLanes.Min(top, bottom);
        Vector128<float> high = VectorLanes.Max(top, bottom);
        low = VectorLanes.Min(low, VectorLanes.SwapPoints(low));
        high = VectorLanes.Max(high, VectorLanes.SwapPoints(high));
        return (Vector128.LessThanOrEqual(high, min) | Vector128.GreaterThanOrEqual(low, max)).ExtractMostSignificantBits() != 0;
    }

    /// <summary>The upright rectangle around its corners.</summary>
    public Rectangle Bounds => Rectangle.FromPoints(this[0], this[1], this[2], this[3]);
}
