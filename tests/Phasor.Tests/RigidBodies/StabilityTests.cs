using Phasor.RigidBodies;

namespace Phasor.Tests;

public sealed class StabilityTests : RigidTest
{
    [Test]
    public void APyramidStandsAndThenSleepsUntilItsFloorIsTakenAway()
    {
        const int Rows = 40;
        var floor = AddFloor();
        World.CanSleep = false;
        RigidBody top = null!;
        for (int row = 0; row < Rows; row++)
        {
            for (int column = 0; column < Rows - row; column++)
                top = World.AddBody(50 * (column + (row - Rows + 1) / 2f), -50 * row - 25).AddBox(50, 50);
        }

        Step(10_000);
        Assert.That(Vector2.Distance(top.Position, new(0, -1975)), Is.LessThan(0.005 * 1975));
        World.CanSleep = true;
        Step(60);
        Assert.That(World.AwakeCount, Is.Zero);
        floor.Destroy();
        Step(1);

        Assert.That(World.AwakeCount, Is.EqualTo(820));
    }

    [Test]
    public void ABoxRestsOnOneAHundredthOfItsMass()
    {
        AddFloor();
        var light = World.AddBody(0, -25).AddBox(50, 50);
        var heavy = World.AddBody(0, -75).AddBox(50, 50).SetMass(100 * light.Mass);

        Step(600);

        Assert.That((Vector2.Distance(heavy.Position, new(0, -75)) < 2.5, heavy.IsAwake), Is.EqualTo((true, false)), $"{heavy.Position}");
    }

    [Test]
    public void AChainWithAHeavyEndHardlyStretchesAsItSwings([Values(10, 20, 50, 100)] float links)
    {
        List<Joint> joints = [];
        RigidBody? last = null;
        for (int i = 0; i < 50; i++)
        {
            var link = World.AddBody(20 * i, 0).AddCapsule(default, new(20, 0), 4, new() { Group = -1 });
            joints.Add(World.AddRevoluteJoint(last, link, link.Position));
            last = link;
        }

        var weight = World.AddBody(1000, 0).AddCircle(30, settings: new() { Group = -1 }).SetMass(links * last!.Mass);
        joints.Add(World.AddRevoluteJoint(last, weight, weight.Position));
        float worst = 0;
        for (int step = 0; step < 600; step++)
        {
            Step(1);
            worst = MathF.Max(worst, joints.Sum(joint => Vector2.Distance(joint.FirstAnchor, joint.SecondAnchor)));
        }

        Assert.That(worst / 1000, Is.LessThan(0.05));
    }

    [Test]
    public void BodiesThatStartInsideEachOtherPartGently()
    {
        World.Gravity = default;
        RigidBody[] bodies = [World.AddBody(0, 0).AddBox(60, 60), World.AddBody(0, 0).AddBox(60, 60), World.AddBody(0, 0).AddCircle(30)];

        for (int step = 0; step < 120; step++)
        {
            Step(1);
            Assert.That(bodies.Select(body => body.Velocity.Length()), Has.All.LessThan(200));
        }

        Assert.That(Vector2.Distance(bodies[0].Position, bodies[1].Position), Is.InRange(59, 300));
    }

    [Test]
    public void AHeapMadeAtOnePointPartsGently([Values] bool isRound)
    {
        World.Gravity = default;
        var heap = Enumerable.Range(0, 20).Select(_ => World.AddBody(0, 0)).ToList();
        heap.ForEach(body => _ = isRound ? body.AddCircle(15) : body.AddBox(30, 30));

        for (int step = 0; step < 600; step++)
        {
            Step(1);
            Assert.That(heap.Select(body => body.Velocity.Length()), Has.All.LessThan(200));
        }

        Assert.That(heap.Select(body => World.GetBodiesAt(body.Position).Count), Is.All.EqualTo(1));
    }

    [Test]
    public void NothingTripsOverTheJointsOfAChain([Range(0, 2)] int shape)
    {
        var slippery = new ShapeSettings { Friction = 0 };
        World.AddBody(0, 0, RigidBodyKind.Static).AddChain([.. Enumerable.Range(-2, 100).Select(i => new Vector2(16 * i, 0))]);
        var body = World.AddBody(0, -9.5f);
        _ = shape == 0 ? body.AddBox(20, 20, settings: slippery)
            : shape == 1 ? body.AddCircle(10, settings: slippery)
            : body.AddCapsule(new(-9, 0), new(9, 0), 10, slippery);
        body.Velocity = new(300, 0);

        Step(240);

        Assert.That(Vector2.Distance(body.Velocity, new(300, 0)) + MathF.Abs(body.Position.Y + 10), Is.LessThan(0.5));
    }

    [Test]
    public void APlankCarriesMoreBodiesThanThereAreColours()
    {
        AddFloor();
        World.AddBody(0, -10).AddBox(1300, 20);
        var balls = Enumerable.Range(-50, 100).Select(i => World.AddBody(12 * i, -25).AddCircle(5)).ToArray();

        Step(60);

        Assert.That(balls.Select(ball => ball.Position.Y), Has.All.EqualTo(-25).Within(0.3));
    }
}
