using CsCheck;
using Phasor.Physics;

namespace Phasor.Tests;

public sealed class PhysicsPropertyTests
{
    private static readonly Vector2 RoomCenter = new(96);

    [Test]
    public void TwoFreeBodiesKeepTheirMomentum()
    {
        int hits = 0;
        int runs = 0;
        Seeded.Check(Gen.Long, seed =>
        {
            using var game = Games.With();
            var random = new RandomSource(seed);
            var meeting = new Vector2(300);
            Body Aimed()
            {
                var velocity = random.Direction() * MathF.Pow(10, random.FloatBetween(2, 3.9f));
                var body = Random(game, random, meeting - velocity * 0.31f).SetMass(random.FloatBetween(0.1f, 20)).SetMaxVelocity(1e6f);
                return body.SetVelocity(velocity.X, velocity.Y).SetBounce(random.FloatBetween(0, 1.5f));
            }

            Body one = Aimed();
            Body other = Aimed();
            Vector2 Momentum() => one.Velocity * one.Mass + other.Velocity * other.Mass;
            var before = Momentum();
            float scale = one.Speed * one.Mass + other.Speed * other.Mass;
            game.CollideAll().Entered += _ => hits++;
            runs++;

            game.Step(30);

            Assert.That(Momentum(), Near.To(before, scale * 1e-5f));
        });
        Assert.That(hits, Is.AtLeast(runs), "They were aimed at each other, so none should pass through.");
    }

    [Test]
    public void NoBodyAtAnySpeedEndsUpBeyondAWall([Values("tiles", "boxes", "chain", "polygons")] string walls) =>
        Seeded.Check(Gen.Long, seed => ShakeRoom(walls, new(seed)));

    [Test]
    public void BroadPhaseFindsThePairsThatBruteForceDoes() => Seeded.Check(Gen.Long, seed =>
    {
        using var game = Games.With();
        var random = new RandomSource(seed);
        var all = game.Scene.Add.Group<GameObject>();
        float unit = MathF.Pow(10, random.Between(0, 2));
        for (int i = 0; i < 80; i++)
        {
            int Side() => 1 + (int)(MathF.Pow(random.Fraction(), 6) * 400);
            var kind = random.Pick([BodyKind.Dynamic, BodyKind.Dynamic, BodyKind.Static]);
            float Place() => random.Between(-150, 150) * unit;
            all.Add(game.AddBox(Place(), Place(), Side() * unit, Side() * unit, kind).GameObject!);
        }

        var bodies = game.Physics.Bodies.ToList();
        List<(int, int)> found = [];
        game.Physics.AddOverlap(all, all).Collided +=
            contact => found.Add(Ordered(bodies.IndexOf(contact.FirstBody), bodies.IndexOf(contact.SecondBody!)));
        game.Step();

        var expected =
            from one in bodies.Index()
            from other in bodies.Index().Skip(one.Index + 1)
            where (one.Item.Kind, other.Item.Kind) != (BodyKind.Static, BodyKind.Static)
            where !one.Item.Bounds.Intersection(other.Item.Bounds).IsEmpty
            select (one.Index, other.Index);
        Assert.That(found.Order(), Is.EqualTo(expected).And.Not.Empty);
    });

    [Test]
    public void BusyWorldRepeatsItselfAndMakesNoGarbage()
    {
        (Vector2[] Places, long Bytes, int Contacts) Run()
        {
            using var game = Games.With();
            var random = new RandomSource(5);
            int contacts = 0;
            game.Physics.SetBounds(new(0, 0, 160, 400)).Gravity = new(0, 3000);
            var layer = game.AddLevel(@"\  -- ~  /", @"#\  U~~ /#").SetPosition(0, 368);
            var group = game.Scene.Add.Group<GameObject>();
            for (int i = 0; i < 60; i++)
                group.Add(Random(game, random, new(20 + i % 5 * 30, 10 + i / 5 * 30)).SetBounce(0.9f).SetCollideWorldBounds().GameObject!);
            var collider = game.Physics.AddCollider(group, group, _ => contacts++);
            collider.Filter = contact => contact.Speed < 400;
            game.Physics.Debug = true;
            collider.Exited += _ => contacts++;
            game.Physics.AddCollider(group, layer, _ => contacts++);
            game.Physics.AddOverlap(group, layer).Entered += _ => contacts++;

            // Heavy and crowded at first, so that every list has grown to more than is needed later.
            game.Step(150);
            game.Physics.Gravity = new(0, 300);
            game.Step(300);
            long bytes = game.BytesAllocatedIn(60);
            return ([.. game.Physics.Bodies.Select(body => body.Position)], bytes, contacts);
        }

        var first = Run();
        var second = Run();

        Assert.That(second.Places, Is.EqualTo(first.Places));
        Assert.That(second.Bytes, Is.Zero);
        Assert.That(second.Contacts, Is.EqualTo(first.Contacts).And.GreaterThan(10_000));
    }

    private static (int, int) Ordered(int one, int other) => (Math.Min(one, other), Math.Max(one, other));

    private static Body Random(TestGame game, RandomSource random, Vector2 center)
    {
        var body = game.AddBox(0, 0, random.FloatBetween(2, 20), random.FloatBetween(2, 20));
        (random.Chance(0.5f) ? body.SetCircle(random.FloatBetween(1, 10)) : body).Center = center;
        return body;
    }

    private static void ShakeRoom(string walls, RandomSource random)
    {
        using var game = Games.With();
        var room = walls is "chain" or "polygons" ? Polygon.Regular(RoomCenter, 7, 95) : new Rectangle(16, 16, 160, 160).ToPolygon();
        game.Physics.Gravity = random.Chance(0.5f) ? new(0, 2000) : default;
        Body[] bodies = [.. Enumerable.Range(0, 8).Select(i => Random(game, random, RoomCenter + Angles.ToDirection(i * 0.78f) * 40))];
        var ram = game.AddBox(-200, 80, 60, 60, BodyKind.Immovable).SetVelocity(random.FloatBetween(0, 900), 0);
        game.CollideAll();
        foreach (var body in bodies)
        {
            body.SetMaxVelocity(1e7f).SetBounce(random.Pick([0, 0.5f, 1])).SetMass(random.FloatBetween(0.1f, 50));
            Enclose(game, body, room, walls);
        }

        for (int step = 0; step < 40; step++)
        {
            random.Pick(bodies).Velocity = random.Direction() * MathF.Pow(10, random.FloatBetween(1, 6));
            if (random.Chance(0.05f))
                ram.Stop();
            game.Step();
            var outside = bodies.Select(body => body.Center).Where(center => !room.Contains(center));
            Assert.That(outside, Is.Empty, $"In step {step}, with the ram at {ram.Position}");
        }
    }

    private static void Enclose(TestGame game, Body body, Polygon room, string walls)
    {
        var physics = game.Physics;
        var edges = Enumerable.Range(0, room.Points.Length).Select(room.GetEdge);
        if (walls == "tiles")
            physics.AddCollider(body, game.AddTiles(16, 16, [new('#', 12), .. Enumerable.Repeat("#..........#", 10), new('#', 12)]));
        Triangle Sliver(Line edge) => new(edge.Start, edge.End, edge.MidPoint + (edge.MidPoint - RoomCenter) / 50);
        var solids = walls switch
        {
            "boxes" => edges.Select(edge => physics.AddStaticBody(edge.Bounds.Inflate(0.25f, 0.25f))),
            "polygons" => edges.Select(edge => physics.AddStaticBody(Sliver(edge))),
            "chain" => [physics.AddChain(room.Points, closed: true)],
            _ => [],
        };
        foreach (var wall in solids)
            physics.AddCollider(body, wall);
    }
}
