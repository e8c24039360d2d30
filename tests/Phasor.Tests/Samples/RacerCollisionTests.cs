using Phasor.RigidBodies;
using Racer;

namespace Phasor.Tests;

public sealed class RacerCollisionTests
{
    [TestCase(Obstacles.Cone, 0.9f)]
    [TestCase(Obstacles.TyreStack, 0.5f)]
    public void LooseThingsScatterAndThenSleep(string name, float speedKept)
    {
        using var game = RacerScreenTests.Race(autopilot: true);
        var race = game.Scenes.Get<RaceScene>();
        var thing = DriveUpTo(game, name).RigidBody;
        var point = race.Track.PointAt(race.Progress.Along - 300);
        var from = point.Ahead(60).Beside(5);
        thing.Position = from;

        race.Car.Place(point.Position, point.Heading, speed: 400);
        Coast(race, steps: 6);
        Assert.That(race.Car.Speed, Is.InRange(400 * speedKept, 399));
        Coast(race, steps: 6);
        race.Car.Place(point.Position, point.Heading);
        Coast(race, steps: 240);

        Assert.That(Vector2.Distance(thing.Position, from), Is.GreaterThan(60));
        Assert.That(thing.IsAwake, Is.False);
    }

    [Test]
    public void ABarrierStopsACarAtTopSpeed()
    {
        using var game = RacerScreenTests.Race(autopilot: true);
        var race = game.Scenes.Get<RaceScene>();
        var bend = race.Track.PieceAt(DriveUpTo(game, Obstacles.Barrier).Position)!;
        var point = new TrackPoint(bend, 0.3f * bend.Length);
        float outwards = point.Heading + (bend.Placement.Backwards ? 1 : -1) * Angles.QuarterTurn;

        race.Car.Place(point.Position, outwards, Car.TopSpeed);
        Coast(race, steps: 30);

        Assert.That(Vector2.Distance(race.Car.Position, point.Position), Is.InRange(50, Obstacles.BarrierAside));
        Assert.That(race.Cameras.Main.Effects.Shake.IsRunning);
    }

    [Test]
    public void ACarShovesARival()
    {
        using var game = RacerScreenTests.Race();
        var race = game.Scenes.Get<RaceScene>();
        var rival = race.Field.Rivals[1].Entrant.Car;

        race.Car.Place(rival.Position + new Vector2(0, 90), rival.Heading, speed: 400);
        Coast(race, steps: 10);

        Assert.That(new[] { race.Car.Speed, rival.Speed }, Has.All.InRange(120, 280));
    }

    private static GameObject DriveUpTo(TestGame game, string name)
    {
        var race = game.Scenes.Get<RaceScene>();
        GameObject? Find() => race.Children.FirstOrDefault(child => child.Visible && child.Name == name);
        for (int frame = 0; frame < 3600 && Find() is null; frame++)
            game.Step();
        return Find()!;
    }

    /// <summary>Steps the bodies alone, with no driver and no tyres.</summary>
    private static void Coast(RaceScene race, int steps)
    {
        for (int step = 0; step < steps; step++)
            race.RigidBodies.World.Step(1000.0 / 60);
    }
}
