using Phasor.RigidBodies;

namespace Phasor.Tests;

/// <summary>What goes wrong where sweeps, motors, limits and sleep meet.</summary>
public sealed class RigidPitfallTests : RigidTest
{
    [Test]
    public void ASliderLosesNoDistanceAtTheJointsOfAChain([Values(8, 32, 100)] int link, [Values] bool isRound)
    {
        World.AddBody(0, 0, RigidBodyKind.Static).AddChain([.. Enumerable.Range(0, 2000 / link).Select(i => new Vector2(i * link, 0))]);
        var body = World.AddBody(20, -10);
        (isRound ? body.AddCircle(10) : body.AddBox(20, 20)).SetSettings(new() { Friction = 0 }).Velocity = new(800, 0);

        Step(120);

        Assert.That(body.Position.X, Is.EqualTo(1620).Within(0.5));
    }

    [Test]
    public void AFastBodyLandsOnAThinLift([Values(-400, -100, 0, 100)] float speed)
    {
        World.AddBody(0, 0, RigidBodyKind.Kinematic).AddBox(4000, 8).Velocity = new(0, speed);
        var boxes = Enumerable.Range(0, 20).Select(i => World.AddBody(50 * i, -100 - 1.3f * i).AddBox(16, 16)).ToList();
        boxes.ForEach(box => box.Velocity = new(0, 1500));

        Step(120);

        Assert.That(boxes.Select(box => box.Position.Y), Is.All.EqualTo(2 * speed - 12).Within(0.5));
    }

    [Test]
    public void AFlipperThrowsItsBallAndDoesNotOvertakeIt([Values] bool isBullet)
    {
        var flipper = World.AddBody(0, 0, RigidBodyKind.Kinematic).AddBox(200, 6, center: new(100, 0));
        var ball = World.AddBody(150, -8).AddCircle(5);
        ball.IsBullet = isBullet;
        Step(5);

        flipper.AngularVelocity = -12;
        Step(3);

        Assert.That(flipper.ToLocal(ball.Position).Y, Is.LessThan(-7));
        Assert.That(ball.Velocity.Y, Is.LessThan(-1500));
    }

    [Test]
    public void AFlipperWithAMotorThrowsABullet([Values(15, 30)] float speed, [Values(30, 55, 80)] float along)
    {
        var flipper = World.AddBody(0, 0).AddCapsule(default, new(100, 0), 6, new() { Density = 0.01f });
        var ball = World.AddBody(along, -14).AddCircle(8);
        var hinge = World.AddRevoluteJoint(null, flipper, default);
        ball.IsBullet = true;
        hinge.Limits = (-1, 0);
        Step(10);

        hinge.Motor = new(-speed, 3e7f);
        Step(2);
        Assert.That(flipper.ToLocal(ball.Position).Y, Is.LessThan(-12));
        Step(10);

        Assert.That(ball.Position.Y, Is.LessThan(-50));
    }

    [Test]
    public void ABoxThatLandsFlatStaysDownAtAnySpeed([Values(500, 2000, 5000, 20_000)] float speed, [Values(10, 30, 80)] float height)
    {
        AddFloor();
        var box = World.AddBody(0, -300).AddBox(30, height);
        box.Velocity = new(0, speed);
        while (box.Position.Y < -height / 2 - 1)
            Step(1);

        for (int step = 0; step < 60; step++)
        {
            Step(1);
            Assert.That(Vector2.Distance(box.Position, new(0, -height / 2)), Is.LessThan(1.5));
        }
    }

    [Test]
    public void AFastBodyEntersAndLeavesAThinSensorOnce(
        [Values(100, 700, 3000, 50_000)] float speed,
        [Values(RigidBodyKind.Dynamic, RigidBodyKind.Kinematic)] RigidBodyKind kind,
        [Values] bool carriesTheSensor,
        [Values] bool isRound)
    {
        World.Gravity = default;
        var gate = World.AddBody(0, 0, RigidBodyKind.Static).AddBox(2, 2000, settings: new() { IsSensor = !carriesTheSensor });
        int began = 0;
        int ended = 0;
        gate.ContactBegan += _ => began++;
        gate.ContactEnded += _ => ended++;
        for (int i = 0; i < 40; i++)
        {
            var bullet = World.AddBody(-20 - 1.25f * i, 20 * i, kind);
            (isRound ? bullet.AddCircle(3) : bullet.AddBox(6, 6)).SetSettings(new() { IsSensor = carriesTheSensor });
            bullet.Velocity = new(speed, 0);
        }

        Step(60);

        Assert.That((began, ended), Is.EqualTo((40, 40)));
    }

    [Test]
    public void BulletsHitBullets([Values(0, 90, 180)] float degrees, [Values(3000, 20_000)] float speed)
    {
        World.Gravity = default;
        var way = degrees == 0 ? default : Angles.Rotate(Vector2.UnitX, Angles.ToRadians(degrees));
        var first = World.AddBody(-777, 0).AddCircle(4);
        var second = World.AddBody(-777 * way.X, -777 * way.Y).AddCircle(4);
        first.IsBullet = second.IsBullet = true;
        first.Velocity = new(speed, 0);
        second.Velocity = way * speed;
        int hits = 0;
        first.Hit += _ => hits++;

        Step(30);

        Assert.That(hits, Is.EqualTo(1));
    }

    [Test]
    public void AStreamOfBulletsDoesNotHoldItselfUp()
    {
        World.Gravity = default;
        var bullets = Enumerable.Range(0, 10).Select(i => World.AddBody(20 * i, 0).AddCircle(4)).ToList();
        bullets.ForEach(bullet => bullet.IsBullet = true);
        bullets.ForEach(bullet => bullet.Velocity = new(6000, 0));

        Step(10);

        Assert.That(bullets.Select((bullet, i) => bullet.Position.X - 20 * i), Is.All.EqualTo(1000).Within(0.01));
    }

    [Test]
    public void ASegmentRestsOnALine([Values] bool isChain, [Values(0, 0.4f)] float tilt)
    {
        var ground = World.AddBody(0, 0, RigidBodyKind.Static);
        _ = isChain ? ground.AddChain([new(-200, 0), new(0, 0), new(200, 0)]) : ground.AddSegment(new(-200, 0), new(200, 0));
        var stick = World.AddBody(0, -100).AddSegment(new(-20, 0), new(20, 0));
        stick.Rotation = tilt;

        Step(180);

        Assert.That(stick.Position.Y, Is.EqualTo(-20 * MathF.Sin(tilt)).Within(1));
    }

    [Test]
    public void ALoopThatCrossesItselfIsRefused() => Assert.That(
        () => World.AddBody(0, 0, RigidBodyKind.Static).AddChain([new(0, 0), new(90, 90), new(90, 0), new(0, 90)], isLoop: true),
        Throws.ArgumentException.With.Message.Contains("crosses itself at (45, 45)"));

    [Test]
    public void NoStepAllocatesWhileAPileForms()
    {
        var random = new RandomSource(5);
        World.AddBody(0, 0, RigidBodyKind.Static).AddChain([new(-200, -9000), new(-200, 0), new(200, 0), new(200, -9000)]);
        int hits = 0;
        World.Hit += _ => hits++;
        for (int i = 0; i < 400; i++)
            AddAnyShape(random, new(45 * (i % 8) - 160, -100 - 45 * (i / 8)));
        Step(1);

        Assert.That(Allocation.Of(() => Step(400)), Is.Zero);
        Assert.That(hits, Is.GreaterThan(400));
    }

    [Test]
    public void AMotorComesToRestAtItsLimit([Values(-1, 1)] int way, [Values(1e4f, float.MaxValue)] float strength, [Values] bool turns)
    {
        World.Gravity = default;
        var body = World.AddBody(0, 0).AddBox(20, 20);
        if (turns)
        {
            var hinge = World.AddRevoluteJoint(null, body, default);
            hinge.Limits = (-1, 1);
            hinge.Motor = new(2 * way, strength);
        }
        else
        {
            var slider = World.AddPrismaticJoint(null, body, default, new(1, 0));
            slider.Limits = (-50, 50);
            slider.Motor = new(100 * way, strength);
        }

        Step(120);

        Assert.That(turns ? body.Rotation : body.Position.X / 50, Is.EqualTo(way).Within(0.001));
        Assert.That(body.IsAwake, Is.False);
    }

    [Test]
    public void ASlowMotorKeepsTurning()
    {
        var hand = World.AddBody(0, 0).AddBox(20, 20);
        World.AddRevoluteJoint(null, hand, default).Motor = new(0.1f, 1e5f);

        Step(600);

        Assert.That(hand.Rotation, Is.EqualTo(1).Within(0.001));
    }

    [Test]
    public void ANewMaterialActsOnTheContactThatThereIs()
    {
        AddFloor();
        var box = World.AddBody(0, -10).AddBox(20, 20).SetMass(50);
        Step(60);
        int events = 0;
        box.ContactBegan += _ => events++;
        box.ContactEnded += _ => events++;

        box.ChangeSettings(old => old with { Friction = 0 }).Velocity = new(100, 0);
        Step(60);

        Assert.That((events, box.Velocity.X, box.Mass), Is.EqualTo((0, 100f, 50f)).Within(0.01));
    }

    [Test]
    public void ValuesThatWouldOverflowAreRefused()
    {
        var body = World.AddBody(0, 0).AddCircle(10);
        Action[] attempts =
        [
            () => body.AddCircle(1e20f),
            () => body.SetSettings(new() { Density = 1e36f }),
            () => body.ApplyForce(new(3e38f, 0)),
            () => body.GravityScale = 3e38f,
            () => World.Explode(default, 50, 3e38f),
            () => World.AddRevoluteJoint(null, body, default).Motor = new(1e30f),
        ];

        foreach (var attempt in attempts)
            Assert.That(attempt, Throws.InstanceOf<ArgumentException>());
        Step(10);

        Assert.That(body.Position.Length(), Is.LessThan(1));
    }
}
