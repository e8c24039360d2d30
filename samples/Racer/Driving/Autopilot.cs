using Phasor.Geometry;

namespace Racer;

/// <summary>Drives with the same controls as a player: it steers for a point up the road, and lifts off before bends.</summary>
public static class Autopilot
{
    private const float CornerSpeed = 470;

    /// <summary>Drives at a share of its best speed, on a line some way to the right of the road's centre.</summary>
    public static Controls Drive(Entrant driver, ReadOnlySpan<Entrant> field, float pace = 1, float line = 0)
    {
        var car = driver.Car;
        var progress = driver.Progress;
        float speed = MathF.Max(car.Speed, 1);
        var toAim = progress.Ahead(70 + 0.24f * speed).Beside(line) - car.Position;

        // The turn that would carry the car along an arc through the aim.
        float bearing = Angles.ShortestBetween(car.Heading + car.DriftAngle / 2, Angles.Of(toAim));
        float turnRate = 2 * PortableMath.Sin(bearing) / toAim.Length() * speed;

        float bendAhead = MathF.Abs(Angles.ShortestBetween(progress.Ahead(60).Heading, progress.Ahead(320).Heading));
        float wantedSpeed = PortableMath.Lerp(Car.TopSpeed + 100, CornerSpeed, GameMath.Percent(bendAhead, 0.1f, 0.6f));
        wantedSpeed = MathF.Min(pace * wantedSpeed, Traffic.SafeSpeed(driver, field));
        return new(Math.Clamp((wantedSpeed - speed) / 50 + 0.6f, -1, pace), Math.Clamp(turnRate / Car.TurnRateAt(speed), -1, 1));
    }
}
