using System.Numerics;

namespace Phasor.Geometry;

/// <summary>An upright ellipse. Its outline runs clockwise from its rightmost point.</summary>
/// <param name="X">The horizontal position of its centre.</param>
/// <param name="Y">The vertical position of its centre.</param>
/// <param name="Width">Its whole extent across.</param>
/// <param name="Height">Its whole extent down.</param>
public readonly record struct Ellipse(float X, float Y, float Width, float Height) : IShape
{
    /// <summary>Makes an ellipse from its centre and its whole size.</summary>
    public Ellipse(Vector2 center, Vector2 size) : this(center.X, center.Y, size.X, size.Y)
    {
    }

    /// <summary>The ellipse's centre.</summary>
    public Vector2 Center => new(X, Y);

    /// <summary>Half of the ellipse's width and height; never below 0.</summary>
    public Vector2 Radii => Vector2.Max(new Vector2(Width, Height) / 2, default);

    /// <summary>Whether the ellipse has no area.</summary>
    public bool IsEmpty => !(Width > 0 && Height > 0);

    /// <inheritdoc/>
    public Rectangle Bounds => Rectangle.FromCenter(Center, 2 * Radii);

    /// <inheritdoc/>
    public float Area => MathF.PI * Radii.X * Radii.Y;

    /// <inheritdoc/>
    public float Perimeter => (float)(4 * ArcLength(Math.PI / 2));

    bool IOutline.IsClosed => true;

    /// <summary>Whether the point is inside or on the edge. An ellipse without area contains nothing.</summary>
    public bool Contains(Vector2 point) => !IsEmpty && ((point - Center) / Radii).LengthSquared() <= 1;

    /// <inheritdoc/>
    public Vector2 GetPointAt(float fraction)
    {
        // The four quarters are mirror images, so every second one is walked backwards.
        double quarters = 4.0 * Guard.Fraction(fraction) % 4;
        int quarter = (int)quarters;
        double share = quarter % 2 == 0 ? quarters - quarter : 1 - (quarters - quarter);
        var point = Angles.ToDirection((float)AngleAt(share)) * Radii;
        return Center + point * new Vector2(quarter is 1 or 2 ? -1 : 1, quarter >= 2 ? -1 : 1);
    }

    /// <inheritdoc/>
    public Vector2 GetRandomPoint(RandomSource random) => Center + new Circle(0, 0, 1).GetRandomPoint(random) * Radii;

    /// <summary>A copy of this ellipse, moved by an offset.</summary>
    public Ellipse Offset(Vector2 by) => this with { X = X + by.X, Y = Y + by.Y };

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"Ellipse({X}, {Y}, {Width}, {Height})");

    /// <summary>The angle that lies a share of the way along the first quarter, by Newton's method within shrinking limits.</summary>
    private double AngleAt(double share)
    {
        double whole = ArcLength(Math.PI / 2);
        double low = 0;
        double high = Math.PI / 2;
        double angle = share * high;
        for (int round = 0; round < 32; round++)
        {
            double error = ArcLength(angle) - share * whole;
            if (!(Math.Abs(error) > whole * 1e-7))
                break;

            if (error > 0)
                high = angle;
            else
                low = angle;
            double next = angle - error / SpeedAt(angle);
            angle = next > low && next < high ? next : (low + high) / 2;
        }

        return angle;
    }

    // Simpson's rule.
    private double ArcLength(double angle)
    {
        const int Steps = 32;
        double sum = SpeedAt(0) + SpeedAt(angle);
        for (int step = 1; step < Steps; step++)
            sum += SpeedAt(angle * step / Steps) * (step % 2 == 1 ? 4 : 2);
        return sum * angle / (3 * Steps);
    }

    private double SpeedAt(double angle)
    {
        double sin = PortableMath.Sin(angle);
        double across = Radii.X;
        double down = Radii.Y;
        return Math.Sqrt(across * across * sin * sin + down * down * (1 - sin * sin));
    }
}
