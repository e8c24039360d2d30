using Phasor.Physics;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>Bodies that steps leave out must behave as if they were stepped.</summary>
[Parallelizable]
public sealed class RestingTests
{
    private static readonly Dictionary<string, Action<Yard>> Changes = new()
    {
        ["velocity"] = yard => yard.Stack[0].VelocityX = 200,
        ["jump"] = yard => yard.Stack[^1].VelocityY = -300,
        ["acceleration"] = yard => yard.OnTiles.AccelerationX = 100,
        ["own gravity"] = yard => yard.OnTiles.Gravity = new(0, -2000),
        ["world gravity"] = yard => yard.Game.Physics.Gravity = new(100, -100),
        ["teleport of the object"] = yard => yard.Stack[0].GameObject!.X += 100,
        ["scale"] = yard => yard.Stack[0].GameObject!.ScaleY = 1.5f,
        ["support destroyed"] = yard => yard.Stack[0].GameObject!.Destroy(),
        ["support inactive"] = yard => yard.Stack[0].GameObject!.Active = false,
        ["support masked out"] = yard => yard.Stack[0].CollidesWith = 0,
        ["support out of its group"] = yard => yard.Crates.Remove(yard.Stack[0].GameObject!),
        ["floor destroyed"] = yard => yard.Floor.Destroy(),
        ["floor disabled"] = yard => yard.Floor.Enabled = false,
        ["floor open"] = yard => yard.Floor.CheckCollision = BodySides.Down,
        ["floor dynamic"] = yard => yard.Floor.Kind = BodyKind.Dynamic,
        ["floor kinematic"] = yard => yard.Floor.SetImmovable().SetVelocity(20, -30),
        ["floor tweened"] = yard => yard.Game.Scene.Tweens.Add(yard.Floor.GameObject!, new() { X = 40, Y = 260, Duration = 500 }),
        ["floor's container moved"] = yard => yard.Game.Scene.Tweens.Add(yard.Holder, new() { Y = -30, Duration = 500 }),
        ["collider disabled"] = yard => yard.WithFloor.Enabled = false,
        ["collider destroyed"] = yard => yard.WithFloor.Destroy(),
        ["filter"] = yard => yard.WithFloor.Filter = _ => false,
        ["listener"] = yard => yard.WithFloor.Collided += contact => contact.FirstBody.VelocityY = -200,
        ["tile removed"] = yard => yard.Tiles.RemoveTileAt(25, 2),
        ["tiles moved"] = yard => yard.Game.Scene.Tweens.Add(yard.Tiles, new() { X = 20, Y = -10, Duration = 500 }),
        ["tiles destroyed"] = yard => yard.Tiles.Destroy(),
        ["tile filter"] = yard => yard.Tiles.SetTileIndexFilter(1, _ => false),
        ["hit"] = yard => yard.Crates.Add(yard.Game.AddBox(20, 262, 10, 10).SetAllowGravity(false).SetVelocity(400, 0).GameObject!),
        ["rammed"] = yard =>
            yard.Game.Physics.AddCollider(yard.Crates, yard.Game.AddBox(60, 285, 20, 10).SetImmovable().SetVelocity(90, 0)),
        ["wall added"] = yard => yard.Game.Physics.AddCollider(yard.Crates, yard.Game.AddBox(85, 240, 20, 60, BodyKind.Static)),
    };

    private static IEnumerable<string> ChangeNames => Changes.Keys;

    [TestCaseSource(nameof(ChangeNames))]
    public void RestingBodyAnswersAChangeAsASteppedOneDoes(string change)
    {
        using var resting = new Yard(staysAwake: false);
        using var stepped = new Yard(staysAwake: true);
        var before = resting.State;
        Assert.That((resting.Game.Physics.Stats.SteppedBodies, stepped.Game.Physics.Stats.SteppedBodies), Is.EqualTo((0, 4)));
        Assert.That(before, Is.EqualTo(stepped.State));

        Changes[change](resting);
        Changes[change](stepped);
        bool hasChanged = false;
        for (int frame = 0; frame < 90; frame++)
        {
            resting.Game.Step();
            stepped.Game.Step();
            Assert.That(resting.State, Is.EqualTo(stepped.State), $"In frame {frame}");
            hasChanged |= !resting.State.SequenceEqual(before);
        }

        Assert.That(hasChanged);
    }

    [Test]
    public void StaticBodiesAreLeftOutBesideAMovingPlatform()
    {
        using var game = Games.With();
        var walls = game.Physics.AddStaticGroup<Zone>();
        for (int i = 0; i < 20_000; i++)
            walls.Add(game.Scene.Add.Zone(i % 200 * 20, 100 + i / 200 * 20, 16, 16));
        var hero = game.AddBox(0, 0, 10, 10).SetVelocity(0, 100);
        game.AddBox(0, -100, 50, 10, BodyKind.Immovable).VelocityX = 10;
        game.Physics.AddCollider(hero, walls);
        game.Physics.Gravity = new(0, 900);

        game.Step(20);

        Assert.That((game.Physics.Stats.SteppedBodies, hero.Bounds.Bottom), Is.EqualTo((2, 92f)));
    }

    [Test]
    public void BodiesOnOneSpotAreOnlyPairedWhereAColliderJoinsThem()
    {
        using var game = Games.With();
        var bullets = game.Physics.AddGroup<Zone>(setUp: body => body.SetVelocity(1, 0));
        for (int i = 0; i < 12_000; i++)
            bullets.Add(game.Scene.Add.Zone(0, 0, 4, 4));
        int hits = 0;
        game.Physics.AddOverlap(bullets, game.AddBox(0, 0, 10, 10), _ => hits++);

        game.Step();

        Assert.That((game.Physics.Stats.Pairs, hits), Is.EqualTo((12_000, 12_000)));
    }

    [Test]
    public void OneMoreColliderCostsTheSameHoweverManyThereAre([Values("body", "group", "own group")] string partner)
    {
        long BytesFor(int enemies)
        {
            using var game = Games.With();
            var player = game.AddBox(0, 0, 10, 10);
            var group = game.Physics.AddGroup<Zone>();
            var members = Enumerable.Range(0, enemies).Select(i => group.Add(game.Scene.Add.Zone(20 * i, 50, 10, 10))).ToArray();
            var others = Enumerable.Range(0, enemies).Select(i => game.AddBox(20 * i, 100, 10, 10)).ToArray();
            Action<int> add = partner == "body" ? i => game.Physics.AddCollider(others[i], player)
                : partner == "group" ? i => game.Physics.AddCollider(others[i], group)
                : i => game.Physics.AddCollider(members[i], group);
            return Allocation.Of(() => Enumerable.Range(0, enemies).ToList().ForEach(add));
        }

        Assert.That(BytesFor(2000), Is.LessThan(12 * BytesFor(200)));
    }

    [Test]
    public void CrowdKeepsItsArea([Values] bool ofCircles, [Values(60, 200)] int speed)
    {
        using var game = Games.With();
        var crowd = game.Physics.AddGroup<Zone>(setUp: body => _ = ofCircles ? body.SetCircle(8) : body);
        var random = new RandomSource(1);
        for (int i = 0; i < 1600; i++)
            crowd.Add(game.Scene.Add.Zone(i % 40 * 18 - 360 + random.Fraction(), i / 40 * 18 - 360 + random.Fraction(), 16, 16));
        game.Physics.AddCollider(crowd, crowd);

        for (int frame = 0; frame < 300; frame++)
        {
            foreach (var enemy in crowd)
                enemy.Body.MoveTo(Vector2.Zero, speed);
            game.Step();
        }

        // The inner quarter is where it would be squeezed most. Packed tight, each takes a hexagon or a square.
        float radius = crowd.Select(enemy => enemy.Body.Center.Length()).Order().ElementAt(400);
        Assert.That(MathF.PI * radius * radius / 400 / (ofCircles ? 221.7 : 256), Is.InRange(0.9, 1.15));
    }

    [Test]
    public void QueriesFindWhatLookingAtEveryBodyFinds([Range(1, 3)] int seed)
    {
        using var game = Games.With();
        var random = new RandomSource(seed);
        Vector2 Anywhere() => new(random.FloatBetween(-100, 900), random.FloatBetween(-100, 900));
        var holder = game.Scene.Add.Container();
        Body Make() =>
            game.AddBox(Anywhere().X, Anywhere().Y, random.Between(1, 30), random.Between(1, 60), (BodyKind)random.Between(0, 2));
        List<Body> bodies = [.. Enumerable.Range(0, 300).Select(_ => Make())];
        Action<Body>[] changes =
        [
            body => body.Velocity = Anywhere() - new Vector2(400), body => body.Stop(), body => body.Center = Anywhere(),
            body => body.GameObject!.Position = Anywhere(), body => body.GameObject!.ScaleX = random.Between(1, 9),
            body => body.Enabled ^= true, body => body.GameObject!.Active ^= true, body => holder.Add(body.GameObject!),
            body => body.Destroy(), _ => holder.X += 100 * random.Fraction() - 50, _ => bodies.Add(Make()),
            _ => game.Step(random.Between(1, 20)),
        ];

        for (int round = 0; round < 400; round++)
        {
            changes[random.Between(0, changes.Length - 1)](bodies[random.Between(0, bodies.Count - 1)]);
            bodies.RemoveAll(body => body.IsDestroyed);
            var area = new Rectangle(Anywhere(), new(150));
            var ray = new Line(Anywhere(), Anywhere());
            var found = (game.Physics.OverlapRect(area).Select(hit => hit.Body).ToArray(), game.Physics.Closest(area.TopLeft));
            var first = game.Physics.Raycast(ray.Start, ray.End);

            var live = bodies.Where(body => body.Enabled && body.GameObject!.Active).ToArray();
            Assert.That(found.Item1, Is.EqualTo(live.Where(body => !body.Bounds.Intersection(area).IsEmpty)));
            Assert.That(found.Item2, Is.SameAs(live.MinBy(body => Vector2.Distance(body.Center, area.TopLeft))));
            float nearest = live.Where(body => !body.Bounds.Inflate(0.1f, 0.1f).Contains(ray.Start))
                .SelectMany(body => ray.GetCrossings(body.Bounds)).Select(point => Vector2.Distance(point, ray.Start)).Append(9999).Min();
            Assert.That(first?.Distance ?? 9999, Is.AtMost(nearest + 0.5));
        }
    }

    [Test]
    public void QueriesAskOnlyAboutWhatIsNear()
    {
        using var game = Games.With();
        for (int i = 0; i < 7000; i++)
            game.AddBox(i % 100 * 20, i / 100 * 20, 16, 16);
        int asked = 0;
        QueryFilter filter = new() { Where = _ => ++asked > 0 };

        var hit = game.Physics.Raycast(new(998, 705), new(5000, 900), filter);
        var closest = game.Physics.Closest(new(1999, 1399), filter);

        Assert.That((hit!.Value.Body!.Position, closest!.Position), Is.EqualTo((new Vector2(1000, 700), new Vector2(1980, 1380))));
        Assert.That(asked, Is.LessThan(20));
    }

    private sealed class Yard : IDisposable
    {
        public Yard(bool staysAwake)
        {
            Game.Physics.Gravity = new(0, 900);
            Game.FrameRate = 100;
            Floor = Game.AddBox(0, 300, 200, 20, BodyKind.Static);
            Holder = Game.Scene.Add.Container(0, 0, Floor.GameObject!);
            Stack = [Game.AddBox(100, 280, 20, 20), Game.AddBox(100, 260, 20, 20), Game.AddBox(100, 240, 20, 20)];
            Tiles = Game.AddTiles(16, 16, [new(' ', 30), new(' ', 30), new('#', 30)]);
            OnTiles = Game.AddBox(403, 22, 10, 10);
            Crates = Game.Scene.Add.Group<GameObject>();
            Array.ForEach([.. Stack, OnTiles], body => Crates.Add(body.GameObject!));
            Game.Physics.AddCollider(Crates, Crates);
            Game.Physics.AddCollider(Crates, Tiles);
            WithFloor = Game.Physics.AddCollider(Crates, Floor);

            // A body that is listened to never rests.
            if (staysAwake)
                Game.Physics.AddOverlap(Crates, Game.Physics.AddStaticBody(new Rectangle(-5000, -5000, 10_000, 10_000)), _ => { });
            Game.Step(120);
        }

        public TestGame Game { get; } = Games.With();

        public Body Floor { get; }

        public Container Holder { get; }

        public Body[] Stack { get; }

        public TilemapLayer Tiles { get; }

        public Body OnTiles { get; }

        public Group<GameObject> Crates { get; }

        public Collider<GameObject, Body> WithFloor { get; }

        public object[] State => [.. Stack.Append(OnTiles).Append(Floor).Where(body => !body.IsDestroyed)
            .Select(body => (object)(body.Center, body.Velocity, body.Blocked, body.Touching, body.GameObject!.Position))];

        public void Dispose() => Game.Dispose();
    }
}
