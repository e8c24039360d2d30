using System.Numerics;

namespace Phasor.Geometry;

/// <summary>A straight line between two points. Where a member says endless, it carries on past both.</summary>
/// <param name="Start">Where it begins.</param>
/// <param name="End">Where it ends.</param>
public readonly record struct Line(Vector2 Start, Vector2 End) : IShape
{
    /// <summary>How many pixels from a line a point may be, by default, and still count as on it.</summary>
    public const float Tolerance = 1e-3f;

    /// <summary>Makes a line from the coordinates of its ends.</summary>
    public Line(float x1, float y1, float x2, float y2) : this(new Vector2(x1, y1), new Vector2(x2, y2))
    {
    }

    /// <summary>The line's length in pixels.</summary>
    public float Length => Vector2.Distance(Start, End);

    /// <summary>The point halfway along the line.</summary>
    public Vector2 MidPoint => (Start + End) / 2;

    /// <summary>The direction of the line, in radians clockwise from the right; 0 if it has no length.</summary>
    public float Rotation => Angles.Of(End - Start);

    /// <summary>The line's <see cref="Rotation"/> in degrees.</summary>
    public float Angle => Angles.ToDegrees(Rotation);

    /// <summary>The vector of length 1 that points along the line; to the right if it has no length.</summary>
    public Vector2 Direction => Length > 0 ? (End - Start) / Length : Vector2.UnitX;

    /// <summary>The vector of length 1 that points to the line's left: up, for a line that runs to the right.</summary>
    public Vector2 Normal
    {
        get
        {
            var direction = Direction;
            return new(direction.Y, -direction.X);
        }
    }

    /// <summary>The change in y for each pixel of x. It is infinite for an upright line, and 0 for one with no length.</summary>
    public float Slope => Start == End ? 0 : (End.Y - Start.Y) / (End.X - Start.X);

    /// <summary>The slope of a line at right angles to it. It is infinite for a level line, and 0 for one with no length.</summary>
    public float PerpendicularSlope => Start == End ? 0 : -((End.X - Start.X) / (End.Y - Start.Y));

    /// <inheritdoc/>
    public Rectangle Bounds => Rectangle.FromPoints(Start, End);

    /// <summary>The left edge of the line's bounds.</summary>
    public float Left => MathF.Min(Start.X, End.X);

    /// <summary>The top edge of the line's bounds.</summary>
    public float Top => MathF.Min(Start.Y, End.Y);

    /// <summary>The right edge of the line's bounds.</summary>
    public float Right => MathF.Max(Start.X, End.X);

    /// <summary>The bottom edge of the line's bounds.</summary>
    public float Bottom => MathF.Max(Start.Y, End.Y);

    float IShape.Area => 0;

    float IShape.Perimeter => Length;

    bool IOutline.IsClosed => false;

    /// <summary>Makes a line from a point, a direction in radians and a length.</summary>
    public static Line FromRotation(Vector2 start, float radians, float length) => new(start, start + Angles.ToDirection(radians) * length);

    /// <summary>Whether a point is on the line, within <see cref="Tolerance"/>.</summary>
    public bool Contains(Vector2 point) => IsOnSegment(point);

    /// <summary>Whether a point is on the line, between its ends.</summary>
    public bool IsOnSegment(Vector2 point, float tolerance = Tolerance) => Vector2.Distance(GetNearestPoint(point), point) <= tolerance;

    /// <summary>Whether a point is on the endless line.</summary>
    public bool IsOnLine(Vector2 point, float tolerance = Tolerance) =>
        Start == End ? IsOnSegment(point, tolerance) : Math.Abs(PolygonMath.Cross(Start, End, point)) <= tolerance * Length;

    /// <summary>The line's point that is nearest to another.</summary>
    /// <param name="point">The other point.</param>
    /// <param name="asSegment">False looks along the endless line.</param>
    public Vector2 GetNearestPoint(Vector2 point, bool asSegment = true)
    {
        double x = (double)End.X - Start.X;
        double y = (double)End.Y - Start.Y;
        double share = Start == End ? 0 : (((double)point.X - Start.X) * x + ((double)point.Y - Start.Y) * y) / (x * x + y * y);
        return Along(asSegment ? Math.Clamp(share, 0, 1) : share);
    }

    /// <summary>Where the line meets another line, or null. Parallel lines give null, even where they lie on each other.</summary>
    /// <param name="other">The other line.</param>
    /// <param name="asSegment">False makes both endless.</param>
    public Vector2? GetIntersection(Line other, bool asSegment = true)
    {
        if (Intersect(Start, (double)End.X - Start.X, (double)End.Y - Start.Y, other) is not { } hit)
            return null;
        return !asSegment || hit is { Here: >= 0 and <= 1, There: >= 0 and <= 1 } ? Along(hit.Here) : null;
    }

    /// <summary>A direction or velocity after it has bounced off this line.</summary>
    public Vector2 Reflect(Vector2 direction) => PortableMath.Reflect(direction, Normal);

    /// <summary>The cells that draw the line on a grid of whole numbers, from start to end, by Bresenham's rule.</summary>
    /// <param name="stepRate">Keeps only every cell whose number is a multiple of this.</param>
    public LineCells GetCells(int stepRate = 1) => new(this, stepRate);

    /// <inheritdoc/>
    public Vector2 GetPointAt(float fraction) => Along(Guard.Fraction(fraction));

    /// <inheritdoc/>
    public Vector2 GetRandomPoint(RandomSource random) => Along(random.Fraction());

    /// <summary>A copy of this line, moved by an offset.</summary>
    public Line Offset(Vector2 by) => new(Start + by, End + by);

    /// <summary>A copy of this line, rotated by an angle in radians about a point; by default about its middle.</summary>
    public Line Rotate(float radians, Vector2? about = null) =>
        new(Angles.Rotate(Start, radians, about ?? MidPoint), Angles.Rotate(End, radians, about ?? MidPoint));

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"Line({Start.X}, {Start.Y}, {End.X}, {End.Y})");

    /// <summary>Where a ray and a line meet, as shares of the ray's direction and of the line; null if they are parallel.</summary>
    internal static (double Here, double There)? Intersect(Vector2 origin, double x, double y, Line other)
    {
        double otherX = (double)other.End.X - other.Start.X;
        double otherY = (double)other.End.Y - other.Start.Y;
        double gapX = (double)other.Start.X - origin.X;
        double gapY = (double)other.Start.Y - origin.Y;
        double across = x * otherY - y * otherX;
        return across == 0 ? null : ((gapX * otherY - gapY * otherX) / across, (gapX * y - gapY * x) / across);
    }

    internal Vector2 Along(double share) =>
        new((float)(Start.X + ((double)End.X - Start.X) * share), (float)(Start.Y + ((double)End.Y - Start.Y) * share));
}
