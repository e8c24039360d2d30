using Phasor.RigidBodies;
using Racer;

namespace Phasor.Tests;

public sealed class RacerDrivingTests
{
    [Test]
    public void AutopilotStaysOnTheRoadForFiveMinutes()
    {
        static (int Seed, float Widest, int Pieces) DriveOn(int seed)
        {
            using var game = Race(autopilot: true, seed);
            var race = game.Scenes.Get<RaceScene>();
            float widest = 0;
            race.Events.PostUpdate += _ => widest = MathF.Max(widest, Vector2.Distance(race.Car.Position, race.Progress.Position));
            game.Step(5 * 60 * 60);
            return (seed, widest, race.Progress.Piece.Number);
        }

        const float HalfCarWidth = 20;
        foreach (var (seed, widest, pieces) in Enumerable.Range(1, 6).AsParallel().Select(DriveOn).ToList())
        {
            Assert.That(widest, Is.Positive.And.LessThan(PieceKind.RoadWidth / 2 - HalfCarWidth), $"Seed {seed}");
            Assert.That(pieces, Is.GreaterThan(300), $"Seed {seed}");
        }
    }

    [TestCase(KeyCode.Up, KeyCode.Right, 1)]
    [TestCase(KeyCode.Up, KeyCode.Left, -1)]
    [TestCase(KeyCode.W, KeyCode.D, 1)]
    [TestCase(KeyCode.W, KeyCode.A, -1)]
    public void ArrowsAndWasdDrive(KeyCode throttle, KeyCode steer, int side)
    {
        using var game = Race();
        var car = game.Scenes.Get<RaceScene>().Car;
        var start = car.Position;
        float heading = car.Heading;

        game.KeyDown(throttle);
        game.Advance(500);
        game.Hold(steer, 400);

        Assert.That(start.Y - car.Position.Y, Is.GreaterThan(100));
        Assert.That((car.Heading - heading) * side, Is.GreaterThan(0.5));
    }

    [Test]
    public void BrakeStopsTheCarAndThenReverses()
    {
        using var game = Race();
        var car = game.Scenes.Get<RaceScene>().Car;

        game.Hold(KeyCode.Up, 700);
        game.Hold(KeyCode.S, 1000);

        Assert.That(car.Velocity.Y, Is.GreaterThan(50));
    }

    [Test]
    public void GrassIsSlowerAndResetReturnsToTheRoad()
    {
        using var game = Race();
        var race = game.Scenes.Get<RaceScene>();
        race.Car.Place(race.Car.Position + new Vector2(200, 0), race.Car.Heading);

        game.Hold(KeyCode.Up, 2000);
        Assert.That(race.IsOnRoad, Is.False);
        Assert.That(race.Car.Speed, Is.InRange(100, Drive(new Controls(1, 0), 2).Speed / 2));

        game.Press(KeyCode.R);
        Assert.That(race.IsOnRoad);
    }

    [Test]
    public void TyresGripAtFullLockUntilTheHandbrakeIsPulledAndThenRecover()
    {
        var gripping = Drive(new(1, 1), 3, Drive(new(1, 0), 3));
        var sliding = Drive(new(1, 1, Handbrake: true), 0.6f, Drive(new(1, 0), 3));

        Assert.That(Angles.ToDegrees(MathF.Abs(gripping.DriftAngle)), Is.LessThan(15));
        Assert.That(Angles.ToDegrees(MathF.Abs(sliding.DriftAngle)), Is.InRange(25, 70));
        Assert.That(Angles.ToDegrees(MathF.Abs(Drive(new(1, 0), 0.8f, sliding).DriftAngle)), Is.LessThan(3));
    }

    [Test]
    public void AccelerationTopSpeedAndTurningCircleAreAsTuned()
    {
        var turning = Drive(new(1, 1), 3, Drive(new(1, 0), 3));

        Assert.That(Drive(new(1, 0), 1).Speed, Is.EqualTo(387).Within(2));
        Assert.That(Drive(new(1, 0), 12).Speed, Is.EqualTo(Car.TopSpeed).Within(1));
        Assert.That(turning.Speed / turning.Body.AngularVelocity, Is.EqualTo(260).Within(8));
    }

    [Test]
    public void CameraLooksAheadOfTheCar()
    {
        using var game = Race();
        var race = game.Scenes.Get<RaceScene>();

        game.Hold(KeyCode.Up, 1500);

        Assert.That(race.Cameras.Main.GetScreenPoint(race.Car.Position).Y, Is.InRange(320, 500));
    }

    [Test]
    public void RaceAllocatesNothing()
    {
        using var game = Race(autopilot: true);

        // Only the last frame of a call is drawn, and drawing a thing for the first time fills caches.
        for (int frame = 0; frame < 900; frame++)
            game.Step();

        Assert.That(game.BytesAllocatedIn(1800), Is.Zero);
    }

    private static TestGame Race(bool autopilot = false, int seed = 1) => RacerScreenTests.Race(autopilot, seed);

    private static Car Drive(Controls controls, float seconds, Car? car = null)
    {
        car ??= new Car(new RigidWorld().AddBody(0, 0));
        for (int step = 0; step < seconds * 60; step++)
        {
            car.Step(controls, Surface.Asphalt, 1f / 60);
            car.Body.World.Step(1000.0 / 60);
        }

        return car;
    }

    [Test]
    public void ReversingNeverShowsTheEndOfTheRoad()
    {
        using var game = Race(seed: 0);
        var race = game.Scenes.Get<RaceScene>();
        game.KeyDown(KeyCode.Down);

        for (int frame = 0; frame < 900; frame++)
        {
            game.Step();
            Assert.That(race.Cameras.Main.WorldView.Bottom, Is.LessThan(race.Track.Pieces[0].Cell.Center.Y + PieceKind.Size / 2));
        }
    }

    [Test]
    public void HandbrakeLeavesSmokeAndMarksAndTheHudKeepsCount()
    {
        using var game = Race(seed: 0);
        var race = game.Scenes.Get<RaceScene>();
        int Smoke() => race.Children.OfType<ParticleEmitter>().Sum(emitter => emitter.Particles.Length);
        int Marks() => race.Children.Count(child => child is { Visible: true, Depth: Depths.SkidMarks });

        game.Hold(KeyCode.Up, 1500);
        Assert.That((Smoke(), Marks()), Is.EqualTo((0, 0)));
        game.Hold(KeyCode.Space, 500);

        Assert.That(new[] { Smoke(), Marks() }, Has.All.GreaterThan(20));
        Assert.That(
            game.Scenes.Get<HudScene>().Children.OfType<Text>().Select(text => text.Text),
            Does.Contain("0.04 km").And.Some.StartsWith("20."));
    }
}
