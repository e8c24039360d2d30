using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Curves;

/// <summary>An ellipse or a circle, or an arc of one. Equal angles give no arc, and angles whole turns apart give a full one.</summary>
public sealed class EllipseCurve : Curve
{
    /// <summary>Makes a whole ellipse around a point, or with one radius a circle.</summary>
    public EllipseCurve(Vector2 center, float radiusX, float? radiusY = null)
    {
        Center = center;
        RadiusX = radiusX;
        RadiusY = radiusY ?? radiusX;
    }

    /// <inheritdoc cref="EllipseCurve(Vector2, float, float?)"/>
    public EllipseCurve(float x, float y, float radiusX, float? radiusY = null) : this(new Vector2(x, y), radiusX, radiusY)
    {
    }

    /// <summary>The ellipse's centre.</summary>
    public Vector2 Center { get; set => field = Changing(Guard.Finite(value)); }

    /// <summary>Half of the ellipse's width in pixels, before it is rotated.</summary>
    public float RadiusX { get; set => field = Changing(Guard.NotNegative(value)); }

    /// <summary>Half of the ellipse's height in pixels, before it is rotated.</summary>
    public float RadiusY { get; set => field = Changing(Guard.NotNegative(value)); }

    /// <summary>Where the ellipse begins, in degrees clockwise from the right. Defaults to 0.</summary>
    public float StartAngle { get; set => field = Changing(Guard.Finite(value)); }

    /// <summary>Where the ellipse ends, in degrees clockwise from the right. Defaults to 360.</summary>
    public float EndAngle { get; set => field = Changing(Guard.Finite(value)); } = 360;

    /// <summary>
    /// Whether the ellipse runs counter-clockwise on screen. Phaser and its JSON call this flag <c>clockwise</c>. Defaults to false.
    /// </summary>
    public bool CounterClockwise { get; set => field = Changing(value); }

    /// <summary>The ellipse's rotation about its centre, in degrees clockwise. Defaults to 0.</summary>
    public float Angle { get; set => field = Changing(Guard.Finite(value)); }

    /// <summary>The ellipse's <see cref="Angle"/> in radians. Defaults to 0.</summary>
    public float Rotation { get => Angles.ToRadians(Angle); set => Angle = Angles.ToDegrees(Guard.Finite(value)); }

    /// <summary>The degrees from start to end; negative if it runs counter-clockwise.</summary>
    private double Sweep
    {
        get
        {
            // 2.1 and 362.1 are not quite a turn apart as floats.
            const double Slack = 1e-3;
            double apart = (CounterClockwise ? -1 : 1) * ((double)EndAngle - StartAngle);
            double sweep = Math.Abs(apart) < Slack ? 0 : apart - 360 * Math.Floor((apart - Slack) / 360);
            return CounterClockwise ? -sweep : sweep;
        }
    }

    /// <inheritdoc/>
    public override Vector2 GetPoint(float t) => Center + Place(StartAngle + Sweep * t);

    /// <inheritdoc/>
    public override int GetResolution(int divisions) => 2 * divisions;

    /// <inheritdoc/>
    protected override Vector2 GetDerivative(float t) => Place(StartAngle + Sweep * t + 90) * (float)double.DegreesToRadians(Sweep);

    private Vector2 Place(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        var point = new Vector2((float)(RadiusX * cos), (float)(RadiusY * sin));
        return Angle == 0 ? point : Angles.Rotate(point, Rotation);
    }
}
