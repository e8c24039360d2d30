namespace Phasor.Navigation;

/// <summary>A piece of walkable ground, with a level top and bottom and a wall on each side.</summary>
internal sealed class Trapezoid(double top, Side left, Side right)
{
    public double Top => top;

    public double Bottom { get; set; }

    public Side Left => left;

    public Side Right => right;

    public List<Portal> Above { get; } = [];

    public List<Portal> Below { get; } = [];

    /// <summary>The same for all that a path joins; 0 until it is known.</summary>
    public int Region { get; set; }

    public MeshPoint Center => new((left.XAt((top + Bottom) / 2) + right.XAt((top + Bottom) / 2)) / 2, (top + Bottom) / 2);

    public bool Contains(MeshPoint point) =>
        point.Y >= top && point.Y <= Bottom && point.X >= left.XAt(point.Y) && point.X <= right.XAt(point.Y);

    /// <summary>Clockwise from the top left.</summary>
    public MeshPoint CornerAt(int index) => (index & 3) switch
    {
        0 => new(left.XAt(top), top),
        1 => new(right.XAt(top), top),
        2 => new(right.XAt(Bottom), Bottom),
        _ => new(left.XAt(Bottom), Bottom),
    };

    /// <summary>The point of its outline that is nearest to one.</summary>
    public MeshPoint NearestTo(MeshPoint point)
    {
        var best = CornerAt(0);
        for (int i = 0; i < 4; i++)
        {
            var way = CornerAt(i + 1) - CornerAt(i);
            var near = CornerAt(i) + way * Math.Clamp((point - CornerAt(i)).Dot(way) / Math.Max(way.Dot(way), 1e-30), 0, 1);
            best = (near - point).Dot(near - point) < (best - point).Dot(best - point) ? near : best;
        }

        return best;
    }
}

/// <summary>A line that is not level.</summary>
internal readonly record struct Side(MeshPoint Start, double Slope)
{
    public double XAt(double y) => Start.X + (y - Start.Y) * Slope;
}

/// <summary>Where one trapezoid opens into another below it. An end that a path can bend round is a corner, and otherwise -1.</summary>
internal sealed record Portal(Trapezoid Upper, Trapezoid Lower, double Left, double Right)
{
    public double Y => Lower.Top;

    public int LeftCorner { get; set; } = -1;

    public int RightCorner { get; set; } = -1;
}
