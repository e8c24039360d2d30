using Phasor.RigidBodies;

namespace Phasor.Tests;

public sealed class RigidFeatureTests : RigidTest
{
    [Test]
    public void AConcaveOutlineWeighsWhatItsAreaDoesAndHoldsABall()
    {
        Vector2[] cup = [new(-40, -30), new(-30, -30), new(-30, 0), new(30, 0), new(30, -30), new(40, -30), new(40, 10), new(-40, 10)];
        AddFloor();
        var body = World.AddBody(0, -10).AddPolygon(cup, new() { Density = 1 });
        var ball = World.AddBody(0, -100).AddCircle(10);

        Step(120);

        Assert.That((body.Mass, ball.Position.Y), Is.EqualTo((1400f, -20f)).Within(0.3));
        Assert.That((World.GetBodiesAt(new(-35, -30)).Count, World.GetBodiesAt(new(-20, -35)).Count), Is.EqualTo((1, 0)));
    }

    [Test]
    public void ATorqueActsForOneStepAndAnAngularImpulseAtOnce([Values] bool isFixed)
    {
        var disc = World.AddBody(0, 0).AddCircle(10, settings: new() { Density = 1 });
        disc.FixedRotation = isFixed;
        const float inertia = MathF.PI * 10 * 10 * 10 * 10 / 2;

        disc.ApplyTorque(120 * inertia);
        Step(5);
        float turned = disc.AngularVelocity;
        disc.ApplyAngularImpulse(-3 * inertia);

        Assert.That((turned, disc.AngularVelocity), Is.EqualTo(isFixed ? (0f, 0f) : (2f, -1f)).Within(0.001));
    }

    [Test]
    public void AConveyorCarriesAndRollingResistanceStops()
    {
        AddFloor(new() { SurfaceSpeed = 100 });
        World.AddBody(0, -300, RigidBodyKind.Static).AddBox(8000, 20);
        var crate = World.AddBody(0, -10).AddBox(20, 20);
        var free = World.AddBody(0, -320).AddCircle(10);
        var braked = World.AddBody(-100, -320).AddCircle(10, settings: new() { RollingResistance = 0.2f });
        free.Velocity = braked.Velocity = new(150, 0);

        Step(180);

        Assert.That((crate.Velocity.X, free.Velocity.X, braked.Velocity.X), Is.EqualTo((100f, 100f, 0f)).Within(0.5));
    }

    [Test]
    public void AOneWayPlatformLetsAJumpThroughAndCatchesTheFall([Values(450, 1500)] float speed)
    {
        World.AddBody(0, -100, RigidBodyKind.Static).AddBox(200, 10, settings: new() { IsOneWay = true });
        var hero = World.AddBody(0, 0).AddBox(20, 30);
        hero.Velocity = new(0, -speed);

        Step(500);

        Assert.That(hero.Position.Y, Is.EqualTo(-120).Within(0.3));
    }

    [Test]
    public void OnlyABulletHitsAThinMovingBody([Values] bool isBullet)
    {
        World.Gravity = default;
        var plate = World.AddBody(250, 0).AddBox(4, 200);
        var shot = World.AddBody(0, 0).AddCircle(3);
        shot.IsBullet = isBullet;
        shot.Velocity = new(6000, 0);

        Step(10);

        Assert.That(plate.Velocity.X > 0, Is.EqualTo(isBullet));
    }

    [Test]
    public void EventsTellOfSensorsHitsAndEndsAndAHandlerMayDestroy()
    {
        List<string> log = [];
        AddFloor().Tag = "floor";
        World.AddBody(0, -50, RigidBodyKind.Static).AddBox(100, 10, settings: new() { IsSensor = true }).Tag = "gate";
        var ball = World.AddBody(0, -110).AddCircle(10);
        RigidContact hit = default;
        ball.ContactBegan += contact => log.Add($"+{contact.Second.Tag}");
        ball.ContactEnded += contact => log.Add($"-{contact.Second.Tag}");
        ball.Hit += contact =>
        {
            hit = contact;
            ball.Destroy();
            World.AddBody(500, -500).AddCircle(1);
        };

        Step(60);

        Assert.That(log, Is.EqualTo(["+gate", "-gate", "+floor", "-floor"]));
        Assert.That((hit.First, hit.Normal), Is.EqualTo((ball, Vector2.UnitY)));
        Assert.That((hit.Speed, hit.Point.Y), Is.EqualTo((MathF.Sqrt(2 * 500 * 100), 0f)).Within(9));
        Assert.That(() => ball.Position, Throws.InvalidOperationException.With.Message.Contains("destroyed"));
    }

    [TestCase(1u, 0, true)]
    [TestCase(2u, 0, false)]
    [TestCase(2u, 3, true)]
    [TestCase(1u, -3, false)]
    public void MasksAndGroupsChooseWhatMeets(uint mask, int group, bool lands)
    {
        AddFloor(new() { Group = group });
        var ball = World.AddBody(0, -30).AddCircle(10, settings: new() { Mask = mask, Group = group });

        Step(60);

        Assert.That(ball.Position.Y < 0, Is.EqualTo(lands));
    }

    [Test]
    public void AJointReportsItsLoadAndBreaksBeyondItsStrength()
    {
        int broken = 0;
        var lamp = World.AddBody(0, 100).AddCircle(10).SetMass(2);
        var rod = World.AddDistanceJoint(null, lamp, default, lamp.Position);
        rod.Broke += _ => broken++;
        Step(60);
        Assert.That((rod.ReactionForce.Y, rod.Length), Is.EqualTo((-1000f, 100f)).Within(1));

        rod.BreakingForce = 900;
        Step(30);

        Assert.That((broken, rod.IsDestroyed, lamp.Position.Y > 140), Is.EqualTo((1, true, true)));
    }

    [Test]
    public void ACarDrivesOnItsSuspension()
    {
        AddFloor();
        var chassis = World.AddBody(0, -35).AddBox(100, 20);
        WheelJoint AddWheel(float x) => World.AddWheelJoint(chassis, World.AddBody(x, -15).AddCircle(15), Vector2.UnitY);
        List<WheelJoint> wheels = [AddWheel(-35), AddWheel(35)];
        wheels.ForEach(wheel => wheel.Motor = new(10, strength: 3000));

        Step(300);

        Assert.That(chassis.Velocity.X, Is.EqualTo(150).Within(1));
        Assert.That(wheels.Select(wheel => wheel.Translation), Has.All.InRange(-4, -0.3));
    }

    [Test]
    public void AMotorJointBringsItsBodyToItsOffset()
    {
        var body = World.AddBody(0, 0).AddBox(20, 20);
        var joint = World.AddMotorJoint(null, body);
        joint.Offset = new(100, -50);
        joint.Rotation = 1;

        Step(90);

        Assert.That(Vector2.Distance(body.Position, joint.Offset) + MathF.Abs(body.Rotation - 1), Is.LessThan(1));
    }

    [Test]
    public void CastsFindTheFirstSurfaceAndAnExplosionFades()
    {
        World.Gravity = default;
        var near = World.AddBody(100, 0).AddBox(20, 20);
        var far = World.AddBody(-160, 0).AddCapsule(new(0, -20), new(0, 20), 10, new() { Category = 2 });

        var ray = World.CastRay(default, new(1000, 0))!.Value;
        var swept = World.CastShape(new Circle(0, 0, 5), new(-1000, 0))!.Value;
        World.Explode(default, radius: 180, impulse: 10);

        Assert.That((ray.Body, ray.Point, ray.Normal), Is.EqualTo((near, new Vector2(90, 0), -Vector2.UnitX)));
        Assert.That((swept.Body, swept.Fraction), Is.EqualTo((far, 0.145f)).Within(1e-4));
        Assert.That(World.CastRay(default, new(-1000, 0), mask: 1), Is.Null);
        Assert.That((near.Velocity.X * near.Mass, far.Velocity.X * far.Mass), Is.EqualTo((5f, -10 / 6f)).Within(1e-3));
    }

    [Test]
    public void AStepMakesNoGarbage()
    {
        var random = new RandomSource(1);
        World.CanSleep = false;
        World.Hit += _ => { };
        World.AddBody(0, 0, RigidBodyKind.Static).AddChain(new Rectangle(-200, -200, 400, 400).ToPolygon().Reverse().Points, isLoop: true);
        var paddle = World.AddBody(0, 120).AddBox(150, 10);
        World.AddRevoluteJoint(null, paddle, paddle.Position).Motor = new(3);
        for (int i = 0; i < 30; i++)
            AddAnyShape(random, new(50 * (i % 6) - 125, 50 * (i / 6) - 170));
        Step(1200);

        Assert.That(Allocation.Of(() => Step(200)), Is.Zero);
    }

    [Test]
    public void MistakesThrowAtTheCall()
    {
        var body = World.AddBody(0, 0);

        Assert.Throws<ArgumentOutOfRangeException>(() => World.AddBody(float.NaN, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => body.Velocity = new(float.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => body.AddBox(0, 10));
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = new ShapeSettings { Density = -1 });
        Assert.That(() => body.AddPolygon([new(0, 0), new(5, 5), new(9, 9)]), Throws.ArgumentException.With.Message.Contains("no area"));
        Vector2[] bowTie = [new(0, 0), new(10, 10), new(10, 0), new(0, 20)];
        Assert.That(() => body.AddPolygon(bowTie), Throws.ArgumentException.With.Message.Contains("crosses"));
        Assert.Throws<ArgumentException>(() => World.AddWeldJoint(body, body, default));
        Assert.Throws<ArgumentException>(() => World.AddWeldJoint(new RigidWorld().AddBody(0, 0), body, default));
        Assert.Throws<ArgumentException>(() => World.Restore(new RigidWorld().Save()));
        Assert.That((World.BodyCount, body.Shapes.Count, World.Joints.Count), Is.EqualTo((1, 0, 0)));
    }
}
