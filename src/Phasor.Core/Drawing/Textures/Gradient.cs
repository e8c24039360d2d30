using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>A linear or radial gradient to fill a shape with. Its places are shares of the shape's bounds, from (0, 0) to (1, 1).</summary>
public sealed class Gradient
{
    private readonly Vector2 _start, _way;
    private readonly float? _radius;

    private Gradient(ColorRamp ramp, Vector2 start, Vector2 way, float? radius)
    {
        Ramp = ramp ?? throw new ArgumentNullException(nameof(ramp));
        _start = Guard.Finite(start);
        _way = Guard.Finite(way);
        _radius = radius;
    }

    /// <summary>The gradient's colours. Gradients that share a ramp share its texture.</summary>
    public ColorRamp Ramp { get; }

    /// <summary>
    /// Makes a linear gradient that runs from corner to corner in a direction: degrees clockwise from the right. Defaults to down.
    /// </summary>
    public static Gradient Linear(ColorRamp ramp, float angle = 90)
    {
        var way = Angles.ToDirection(Angles.ToRadians(Guard.Finite(angle, nameof(angle))));
        way *= Math.Abs(way.X) + Math.Abs(way.Y);
        return new(ramp, (Vector2.One - way) / 2, way, null);
    }

    /// <summary>Makes a linear gradient that runs from one place to another.</summary>
    public static Gradient Linear(ColorRamp ramp, Vector2 from, Vector2 to) =>
        from != to ? new(ramp, from, to - from, null) : throw new ArgumentException("Its two ends must differ.", nameof(to));

    /// <summary>Makes a radial gradient that runs outwards. On a shape that is not square, it is an ellipse.</summary>
    /// <param name="ramp">Its colours, from the middle.</param>
    /// <param name="center">Defaults to the middle of the shape.</param>
    /// <param name="radius">Where the ramp ends. Defaults to 0.5, which touches the sides.</param>
    public static Gradient Radial(ColorRamp ramp, Vector2? center = null, float radius = 0.5f) =>
        new(ramp, center ?? new(0.5f), default, Guard.Positive(radius, nameof(radius)));

    /// <summary>Lays it over quads.</summary>
    /// <param name="quads">The pieces of a fill.</param>
    /// <param name="toShares">From their pixels to shares of its bounds.</param>
    internal void Cover(Span<MeshQuad> quads, Matrix3x2 toShares)
    {
        var frame = (_radius is null ? Ramp.Row : Ramp.Disc).BaseFrame;
        var along = _way * ((ColorRamp.Texels - 1) / _way.LengthSquared());
        var toTexels = toShares * Matrix3x2.CreateTranslation(-_start) * (_radius is { } radius
            ? Matrix3x2.CreateScale(ColorRamp.Texels / radius) with { Translation = new(ColorRamp.Texels + 0.5f) }
            : new Matrix3x2(along.X, 0, along.Y, 0, 0.5f, 0.5f));
        foreach (ref var quad in quads)
        {
            quad.Frame = frame;
            quad.TexCoords = new QuadTransform(toTexels).Apply(quad.Position);
        }
    }
}
