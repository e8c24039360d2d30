using Phasor.Geometry;

namespace Racer;

/// <summary>Drives with the same controls as a player: it steers for a point up the road, and lifts off before bends.</summary>
public static class Autopilot
{
    private const float CornerSpeed = 470;

    public static Controls Drive(Car car, TrackPoint progress)
    {
        float speed = MathF.Max(car.Speed, 1);
        var toAim = progress.Ahead(70 + 0.24f * speed).Position - car.Position;

        // The turn that would carry the car along an arc through the aim.
        float bearing = Angles.ShortestBetween(car.Heading + car.DriftAngle / 2, Angles.Of(toAim));
        float turnRate = 2 * PortableMath.Sin(bearing) / toAim.Length() * speed;

        float bendAhead = MathF.Abs(Angles.ShortestBetween(progress.Ahead(60).Heading, progress.Ahead(320).Heading));
        float wantedSpeed = PortableMath.Lerp(Car.TopSpeed + 100, CornerSpeed, GameMath.Percent(bendAhead, 0.1f, 0.6f));
        return new(Math.Clamp((wantedSpeed - speed) / 50 + 0.6f, -1, 1), Math.Clamp(turnRate / Car.TurnRateAt(speed), -1, 1));
    }
}
