using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>A circle, as a game object.</summary>
public class CircleShape : Shape
{
    /// <summary>Makes a circle. <c>Add.Circle</c> also adds it to the scene.</summary>
    public CircleShape(Scene scene, float x, float y, float radius, Color? fill = null) : base(scene, x, y, fill) => Radius = radius;

    /// <summary>The circle's radius, in pixels.</summary>
    public float Radius { get; set => field = Changed(field, Guard.NotNegative(value)); }

    /// <inheritdoc/>
    public sealed override Vector2 Size => new(2 * Radius);

    internal override bool NotesResizing => true;

    private protected override PathBuilder Trace(PathBuilder path) => path.Oval(new(Radius), new(Radius));
}

/// <summary>What joins the ends of an <see cref="ArcShape"/>.</summary>
public enum ArcClosure
{
    /// <summary>A straight line joins the arc's ends.</summary>
    Chord,

    /// <summary>Two lines to the centre join the arc's ends, making a wedge.</summary>
    Slice,

    /// <summary>Nothing joins the arc's ends, so the stroke has two ends. It is filled as a chord would be.</summary>
    Open,
}

/// <summary>Part of a circle. It has the size of the whole.</summary>
public class ArcShape : CircleShape
{
    /// <summary>Makes an arc between two angles in degrees. <c>Add.Arc</c> also adds it to the scene.</summary>
    public ArcShape(Scene scene, float x, float y, float radius, float startAngle, float endAngle, Color? fill = null)
        : base(scene, x, y, radius, fill)
    {
        StartAngle = startAngle;
        EndAngle = endAngle;
    }

    /// <summary>Where the arc begins, in degrees clockwise from the right.</summary>
    public float StartAngle { get; set => field = Changed(field, Guard.Finite(value)); }

    /// <summary>Where the arc ends, in degrees clockwise from the right.</summary>
    public float EndAngle { get; set => field = Changed(field, Guard.Finite(value)); }

    /// <summary>Whether the arc goes from start to end counter-clockwise. Defaults to false.</summary>
    public bool CounterClockwise { get; set => field = Changed(field, value); }

    /// <summary>What joins the arc's ends. Defaults to a chord.</summary>
    public ArcClosure Closure { get; set => field = Changed(field, value); }

    private protected override PathBuilder Trace(PathBuilder path)
    {
        float start = Angles.ToRadians(StartAngle);
        float sweep = PathBuilder.Sweep(start, Angles.ToRadians(EndAngle), CounterClockwise);
        if (Closure == ArcClosure.Slice || MathF.Abs(sweep) == MathF.Tau)
            return path.Slice(new(Radius), Radius, start, sweep);
        path.Arc(new(Radius), new(Radius), start, sweep);
        return Closure == ArcClosure.Chord ? path.Close() : path;
    }
}

/// <summary>A star, with its first point straight up.</summary>
public class StarShape : Shape
{
    /// <summary>Makes a star. <c>Add.Star</c> also adds it to the scene.</summary>
    public StarShape(Scene scene, float x, float y, int points, float innerRadius, float outerRadius, Color? fill = null)
        : base(scene, x, y, fill)
    {
        Points = points;
        InnerRadius = innerRadius;
        OuterRadius = outerRadius;
    }

    /// <summary>How many points the star has; at least 2.</summary>
    public int Points { get; set => field = Changed(field, Guard.InRange(value, 2, 1 << 16)); }

    /// <summary>The distance from the star's centre to the dents between its points, in pixels.</summary>
    public float InnerRadius { get; set => field = Changed(field, Guard.NotNegative(value)); }

    /// <summary>The distance from the star's centre to its points, in pixels.</summary>
    public float OuterRadius { get; set => field = Changed(field, Guard.NotNegative(value)); }

    /// <inheritdoc/>
    public sealed override Vector2 Size => new(2 * MathF.Max(InnerRadius, OuterRadius));

    internal override bool NotesResizing => true;

    private protected override PathBuilder Trace(PathBuilder path)
    {
        for (int i = 0; i < 2 * Points; i++)
            path.LineTo(
                Size / 2 + Angles.ToDirection(MathF.PI * i / Points - Angles.QuarterTurn) * (i % 2 == 0 ? OuterRadius : InnerRadius));
        return path.Close();
    }
}
