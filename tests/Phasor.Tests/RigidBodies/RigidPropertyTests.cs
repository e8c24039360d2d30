using Phasor.RigidBodies;

namespace Phasor.Tests;

public sealed class RigidPropertyTests : RigidTest
{
    private static IEnumerable<int> Seeds =>
        Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("PHASOR_RIGID_SEEDS"), out int count) ? count : 10);

    [TestCaseSource(nameof(Seeds))]
    public void FreeBodiesKeepTheirMomentumAndAngularMomentum(int seed)
    {
        var random = new RandomSource(seed);
        World.Gravity = default;
        World.CanSleep = false;
        var bodies = AddCrowd(random, new() { Bounce = random.Fraction() });
        foreach (var body in bodies)
            body.Velocity = -body.Position + random.Direction() * 40;
        World.AddRevoluteJoint(bodies[0], bodies[1], (bodies[0].Position + bodies[1].Position) / 2);
        Vector2 Momentum() => bodies.Aggregate(Vector2.Zero, (sum, body) => sum + body.Mass * body.Velocity);
        float Spin(RigidBody body) => body.Inertia * body.AngularVelocity + body.Mass * Vector2.Cross(body.Center, body.Velocity);
        var momentum = Momentum();
        float angular = bodies.Sum(Spin);
        float scale = bodies.Sum(body => body.Mass * body.Velocity.Length());

        Step(180);

        Assert.That(Vector2.Distance(Momentum(), momentum), Is.LessThan(1e-4 * scale));
        Assert.That(bodies.Sum(Spin), Is.EqualTo(angular).Within(scale), "To within a lever of one pixel.");
    }

    [TestCaseSource(nameof(Seeds))]
    public void EnergyDoesNotGrow(int seed)
    {
        var random = new RandomSource(seed);
        AddRoom();
        var bodies = AddCrowd(random, new() { Bounce = 0.7f * random.Fraction(), Friction = random.Fraction() });
        float Energy() => bodies.Sum(body => body.Mass * (body.Velocity.LengthSquared() / 2 + 500 * (200 - body.Center.Y))
            + body.Inertia * body.AngularVelocity * body.AngularVelocity / 2);
        float start = Energy();

        for (int step = 0; step < 300; step++)
        {
            Step(1);
            Assert.That(Energy(), Is.AtMost(start));
        }
    }

    [TestCaseSource(nameof(Seeds))]
    public void NothingLeavesAClosedRoomAtAnySpeed(int seed)
    {
        var random = new RandomSource(seed);
        AddRoom(isChain: seed % 2 == 0);
        var bodies = AddCrowd(random, new() { Bounce = random.Fraction() });

        for (int step = 0; step < 300; step++)
        {
            var kicked = random.Pick(bodies);
            kicked.Velocity = random.Direction() * MathF.Pow(10, random.FloatBetween(2, 7));
            kicked.AngularVelocity = random.FloatBetween(-200, 200);
            Step(1);
            Assert.That(bodies.Select(body => MathF.Max(MathF.Abs(body.Center.X), MathF.Abs(body.Center.Y))), Has.All.LessThan(200));
        }
    }

    [TestCaseSource(nameof(Seeds))]
    public void TheTreeFindsWhatBruteForceDoes(int seed)
    {
        var random = new RandomSource(seed);
        Vector2 Anywhere() => new(random.FloatBetween(-500, 500), random.FloatBetween(-500, 500));
        var balls = Enumerable.Range(0, 300).Select(i => World.AddBody(0, 0, (RigidBodyKind)(i % 3)).AddCircle(10)).ToList();
        balls.ForEach(ball => ball.Position = Anywhere());

        for (int round = 0; round < 100; round++)
        {
            random.Pick(balls).Position = Anywhere();
            balls[^1].Destroy();
            balls.RemoveAt(balls.Count - 1);
            Step(1);

            var area = new Circle(Anywhere(), 80);
            var inside = balls.Where(ball => Vector2.Distance(ball.Position, area.Center) < 90);
            Assert.That(World.GetBodiesIn(area), Is.EquivalentTo(inside));
            var ray = new Line(Anywhere(), Anywhere());
            bool IsOnRay(RigidBody ball) => Vector2.Distance(ray.GetNearestPoint(ball.Position), ball.Position) < 10;
            float Entry(RigidBody ball) => Vector2.Dot(ball.Position - ray.Start, ray.Direction)
                - MathF.Sqrt(100 - MathF.Pow(Vector2.Cross(ray.Direction, ball.Position - ray.Start), 2));
            var first = balls.Where(ball => IsOnRay(ball) && Entry(ball) >= 0).MinBy(Entry);
            Assert.That(World.CastRay(ray.Start, ray.End)?.Body, Is.SameAs(first));
        }
    }

    [TestCaseSource(nameof(Seeds))]
    public void ARestoredWorldGoesOnBitForBit(int seed)
    {
        var random = new RandomSource(seed);
        AddRoom();
        var bodies = AddCrowd(random, new() { Bounce = 0.3f, RollingResistance = 0.1f });
        World.AddRope(bodies[0], bodies[1], bodies[0].Position, bodies[1].Position);
        int events = 0;
        World.ContactBegan += _ => events++;
        World.ContactEnded += _ => events++;
        Step(random.Between(1, 400));
        bodies[5].Destroy();
        var snapshot = World.Save();
        string Future()
        {
            events = 0;
            bodies[0].Destroy();
            World.AddBody(0, -150).AddBox(40, 20);
            Step(120);
            return $"{events} {string.Join(' ', World.Bodies.Select(body => (body.Position, body.Rotation, body.Velocity, body.IsAwake)))}";
        }

        string first = Future();
        World.Restore(snapshot);

        Assert.That((bodies[0].IsDestroyed, World.Joints.Count), Is.EqualTo((false, 1)));
        Assert.That(Future(), Is.EqualTo(first));
    }

    private void AddRoom(bool isChain = true)
    {
        Vector2[] corners = [new(-200, -200), new(-200, 200), new(200, 200), new(200, -200)];
        var room = World.AddBody(0, 0, RigidBodyKind.Static);
        if (isChain)
            room.AddChain(corners, isLoop: true);
        for (int i = 0; i < 4 && !isChain; i++)
            room.AddSegment(corners[i], corners[(i + 1) % 4]);
    }

    private RigidBody[] AddCrowd(RandomSource random, ShapeSettings settings) =>
        [.. Enumerable.Range(0, 25).Select(i => AddAnyShape(random, new(60 * (i % 5 - 2), 60 * (i / 5 - 2)), settings))];
}
