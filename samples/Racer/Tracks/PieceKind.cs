using System.Numerics;
using Phasor.Geometry;

namespace Racer;

/// <summary>A shape of road, as its image shows it: the road comes in at the bottom of a square cell.</summary>
public sealed class PieceKind
{
    public const int Size = 512;
    public const float RoadWidth = 196, KerbWidth = 18;

    private const int Segments = 48;
    private const float Half = Size / 2f;

    private readonly Vector2[] _points = new Vector2[Segments + 1];
    private readonly float[] _distances = new float[Segments + 1];

    private PieceKind(string name, Side exit, float weight, Func<float, Vector2> centerLine)
    {
        Name = name;
        Exit = exit;
        Weight = weight;
        for (int i = 0; i <= Segments; i++)
        {
            _points[i] = centerLine(i / (float)Segments);
            _distances[i] = i == 0 ? 0 : _distances[i - 1] + Vector2.Distance(_points[i - 1], _points[i]);
        }
    }

    /// <summary>Every kind. The track, the autopilot and the art generator all work from these rows.</summary>
    public static IReadOnlyList<PieceKind> All { get; } =
    [
        new("straight", Side.Top, weight: 5, t => new(0, Half - Size * t)),
        new("bend", Side.Right, weight: 3, t => new Vector2(Half) - Half * Angles.ToDirection(t * Angles.QuarterTurn)),
        new("chicane", Side.Top, weight: 0.6f, t => new(44 * PortableMath.Pow(PortableMath.Sin(t * MathF.PI), 2), Half - Size * t)),
    ];

    /// <summary>Also the name of its image.</summary>
    public string Name { get; }

    public Side Exit { get; }

    /// <summary>How often it is picked, against the others.</summary>
    public float Weight { get; }

    public float Length => _distances[Segments];

    /// <summary>The point of the centre line at a distance from the entrance, measured from the middle of the cell.</summary>
    public Vector2 PointAt(float distance)
    {
        int found = Array.BinarySearch(_distances, distance);
        int end = Math.Clamp(found < 0 ? ~found : found, 1, Segments);
        float share = (distance - _distances[end - 1]) / (_distances[end] - _distances[end - 1]);
        return PortableMath.Lerp(_points[end - 1], _points[end], share);
    }

    /// <summary>How far from the entrance the centre line comes nearest to a point.</summary>
    public float DistanceAlong(Vector2 point)
    {
        float best = float.MaxValue;
        float along = 0;
        for (int i = 0; i < Segments; i++)
        {
            var segment = _points[i + 1] - _points[i];
            float share = Math.Clamp(Vector2.Dot(point - _points[i], segment) / segment.LengthSquared(), 0, 1);
            float gap = Vector2.DistanceSquared(point, _points[i] + segment * share);
            if (gap < best)
            {
                best = gap;
                along = PortableMath.Lerp(_distances[i], _distances[i + 1], share);
            }
        }

        return along;
    }
}
