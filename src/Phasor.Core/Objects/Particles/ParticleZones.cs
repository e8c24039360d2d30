using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>A shape or a curve that particles are born on.</summary>
public sealed class EmitZone
{
    private readonly IOutline _source;
    private readonly int? _places;
    private readonly bool _isEdge, _yoyo;

    private EmitZone(IOutline source, bool isEdge, int? places, bool yoyo)
    {
        _source = source ?? throw new ArgumentNullException(nameof(source));
        _isEdge = isEdge;
        _places = places;
        _yoyo = yoyo;
    }

    /// <summary>Makes a zone that emits anywhere in a shape's area, or along a line or a curve.</summary>
    public static EmitZone Random(IOutline source) => new(source, isEdge: false, null, yoyo: false);

    /// <summary>Makes a zone that emits on the outline of a shape or along a curve.</summary>
    /// <param name="source">The shape or curve.</param>
    /// <param name="quantity">Goes through this many evenly spaced places in turn. By default it picks any place.</param>
    /// <param name="yoyo">Whether it then goes back through them, in place of starting again.</param>
    public static EmitZone Edge(IOutline source, int? quantity = null, bool yoyo = false) =>
        new(source, isEdge: true, quantity is { } count ? Guard.InRange(count, 2, 1 << 24, nameof(quantity)) : null, yoyo);

    internal Vector2 GetPoint(long birth, RandomSource random)
    {
        if (_places is not { } places)
            return _isEdge ? _source.GetPointAt(random.Fraction()) : _source.GetRandomPoint(random);
        long place = _yoyo ? places - 1 - Math.Abs(birth % (2 * places - 2) - (places - 1)) : birth % places;
        return _source.GetPointAt(place / (_source.IsClosed ? places : places - 1f));
    }
}

/// <summary>A shape in the world that ends the particles inside it, or those outside it.</summary>
public sealed class DeathZone
{
    private readonly bool _killsInside;

    private DeathZone(IShape shape, bool killsInside)
    {
        Shape = shape;
        _killsInside = killsInside;
    }

    /// <summary>The zone's shape. Set another to move it.</summary>
    public IShape Shape { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); }

    /// <summary>Makes a zone that kills the particles that come into a shape.</summary>
    public static DeathZone OnEnter(IShape shape) => new(shape, killsInside: true);

    /// <summary>Makes a zone that kills the particles that are not in a shape.</summary>
    public static DeathZone OnLeave(IShape shape) => new(shape, killsInside: false);

    internal bool Kills(Vector2 worldPoint) => Shape.Contains(worldPoint) == _killsInside;
}

/// <summary>A point in the world that pulls particles, more weakly with the square of their distance.</summary>
public sealed class GravityWell
{
    /// <summary>The gravity well's position, in world pixels.</summary>
    public Vector2 Position { get; set => field = Guard.Finite(value); }

    /// <summary>The well's pull at a distance of 100 pixels, in pixels a second squared. A negative one pushes. Defaults to 500.</summary>
    public float Power { get; set => field = Guard.Finite(value); } = 500;

    /// <summary>
    /// The distance, in pixels, within which the well's pull grows no further, so that no particle is flung away. Defaults to 50.
    /// </summary>
    public float Radius { get; set => field = Guard.Positive(value); } = 50;

    internal Vector2 PullAt(Vector2 worldPoint)
    {
        var towards = Position - worldPoint;
        float distance = MathF.Max(towards.Length(), Radius);
        return towards * (Power * 10_000 / (distance * distance * distance));
    }
}
