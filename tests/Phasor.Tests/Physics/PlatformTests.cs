using Phasor.Physics;

namespace Phasor.Tests;

public sealed class PlatformTests
{
    private TestGame _game = null!;

    [SetUp]
    public void Start()
    {
        _game = Games.With();
        _game.Physics.Gravity = new(0, 900);
    }

    [TearDown]
    public void Stop() => _game.Dispose();

    [Test]
    public void OneWayPlatformIsJumpedAndDroppedThrough([Values] bool tiles)
    {
        var layer = _game.AddLevel("   ", "   ", tiles ? "---" : "   ", "   ", "###");
        var hero = _game.AddBox(18, 54, 10, 10).SetVelocity(0, -300);
        _game.AddBox(0, tiles ? -500 : 32, 48, 16, BodyKind.Static).SetOneWay();
        _game.CollideAll();
        _game.Physics.AddCollider(hero, layer);

        _game.Step(60);
        Assert.That((hero.Bounds.Bottom, hero.OnFloor), Is.EqualTo((32f, true)));
        Assert.That((hero.FloorTile?.Y, hero.FloorBody is null), Is.EqualTo((tiles ? 2 : (int?)null, tiles)));

        for (int i = 0; i < 2; i++, _game.Step(60))
            hero.DropThrough();
        Assert.That((hero.Bounds.Bottom, hero.OnFloor), Is.EqualTo((64f, true)));
    }

    [Test]
    public void MovingPlatformCarriesItsRidersEveryWay([Values] bool tweened)
    {
        var platform = _game.AddBox(0, 100, 80, 10, BodyKind.Immovable).SetDirectControl(tweened);
        var rider = _game.AddBox(30, 80, 20, 20);
        var onTop = _game.AddBox(35, 70, 10, 10);
        _game.CollideAll();
        _game.Step(3);

        foreach (var velocity in (Vector2[])[new(90, 0), new(-60, 200), new(0, -240), default, new(120, 90), default])
        {
            var zone = platform.GameObject!;
            if (tweened)
                _game.Scene.Tweens.Add(zone, new() { Position = zone.Position + velocity / 2, Duration = 500 });
            else
                platform.Velocity = velocity;
            for (int i = 0; i < 30; i++)
            {
                _game.Step();
                Assert.That(rider.Position - platform.Position, Near.To(30, -20, 0.02f), $"At {velocity}, step {i}");
                Assert.That((rider.FloorBody, rider.FloorNormal), Is.EqualTo((platform, -Vector2.UnitY)));
            }
        }

        Assert.That(platform.Position, Near.To(75, 125, 0.01f));
        Assert.That(onTop.Position - rider.Position, Near.To(5, -10, 0.05f));
    }

    [Test]
    public void RiderDropsThroughAMovingPlatformUnderEitherGravity([Values(-200, 0, 200)] float speed, [Values(1, -1)] int down)
    {
        _game.Physics.Gravity = new(0, 900 * down);
        var platform = _game.AddBox(0, -5, 80, 10, BodyKind.Immovable);
        platform.CheckCollision = down > 0 ? BodySides.Up : BodySides.Down;
        var rider = _game.AddBox(30, -10 - 15 * down, 20, 20);
        _game.CollideAll();
        _game.Step(3);
        platform.VelocityY = speed;
        _game.Step(10);
        Assert.That(rider.FloorBody, Is.SameAs(platform));

        rider.DropThrough();
        _game.Step(30);

        Assert.That((rider.Center.Y - platform.Center.Y) * down, Is.GreaterThan(50));
    }

    [Test]
    public void RidersOfADirectedPlatformAreDrawnWhereTheyStand([Values(30, 60, 144)] int rate, [Values] bool isTweened)
    {
        var platform = _game.AddBox(0, 100, 80, 10, BodyKind.Immovable).SetDirectControl().GameObject!;
        var rider = _game.AddBox(30, 80, 20, 20).GameObject!;
        var onTop = _game.AddBox(35, 70, 10, 10).GameObject!;
        _game.CollideAll();
        _game.Step(3);
        var riderPlace = rider.Position - platform.Position;
        var topPlace = onTop.Position - platform.Position;

        var mover = _game.Scene.Add.Existing(new Mover(_game.Scene, platform, rider) { Velocity = isTweened ? default : new(120, -180) });
        if (isTweened)
            _game.Scene.Tweens.Add(platform, new() { X = TweenValue.By(120), Y = TweenValue.By(-180), Duration = 1000 });
        _game.Scene.Tweens.Add(rider, new() { Angle = 90 });
        for (int i = 0; i < rate + 10; i++)
        {
            _game.Game.Step(1000.0 / rate);
            Assert.That(mover.RiderSeenAt, Near.To(riderPlace.X, riderPlace.Y, 0.05f), $"In the update of frame {i}");
            Assert.That(rider.Position - platform.Position, Near.To(riderPlace.X, riderPlace.Y, 0.05f), $"Frame {i}");
            Assert.That(onTop.Position - platform.Position, Near.To(topPlace.X, topPlace.Y, 0.05f), $"Frame {i}");
        }
    }

    [Test]
    public void StaticPlatformUnderDirectControlCarriesToo()
    {
        var platform = _game.AddBox(0, 100, 80, 2, BodyKind.Static).SetDirectControl();
        var rider = _game.AddBox(30, 90, 10, 10);
        _game.CollideAll();
        _game.Step(3);

        _game.Scene.Tweens.Add(platform.GameObject!, new() { X = 50, Y = -300, Duration = 400 });
        _game.Step(20);

        Assert.That(rider.Position - platform.Position, Near.To(30, -10, 0.02f));
    }

    [Test]
    public void LiftThatStopsHalfWayThroughItsRiderDoesNotPutItInTheCeiling()
    {
        var rider = _game.AddBox(3, 20, 10, 10);
        var lift = _game.AddBox(-50, 30, 100, 40, BodyKind.Immovable).SetVelocity(0, -60);
        _game.CollideAll();
        _game.Physics.AddCollider(rider, _game.AddLevel("#"));
        _game.Step(12);
        Assert.That(rider.Blocked, Is.EqualTo(BodySides.Up | BodySides.Down), "This is how a game knows that it is crushed.");

        lift.Stop();
        _game.Step(10);

        Assert.That(rider.Position, Near.To(3, 16));
    }

    [Test]
    public void StaticPlatformFallsOnceItIsMadeDynamic()
    {
        var falling = _game.AddBox(0, 0, 80, 10, BodyKind.Static);
        var floating = _game.AddBox(0, 0, 80, 10, BodyKind.Static);

        falling.Kind = floating.SetAllowGravity(false).Kind = BodyKind.Dynamic;
        _game.Step();

        Assert.That(falling.Velocity, Near.To(0, 15));
        Assert.That(floating.VelocityY, Is.Zero);
    }

    [TestCase(0, 10)]
    [TestCase(100_000, 300)]
    public void RunnerFeelsTheFloorHoweverLightlyItIsPressedOnIt(float place, float gravity)
    {
        _game.Physics.Gravity = new(0, gravity);
        var runner = _game.AddBox(place, place - 10, 10, 10).SetVelocity(410, 0);
        _game.Physics.AddCollider(runner, _game.AddLevel(new string('#', 30)).SetPosition(place, place));

        for (int i = 0; i < 60; i++)
        {
            _game.Step();
            Assert.That((runner.Blocked, runner.Bounds.Bottom), Is.EqualTo((BodySides.Down, place)), $"In step {i}");
        }
    }

    [Test]
    public void WalkerStaysOnTheFloorFromOnePeakOfAChainToTheNext()
    {
        var walker = _game.AddBox(-1, -10, 20, 10);
        _game.Physics.AddCollider(walker, _game.Physics.AddChain([new(-30, 30), new(0, 0), new(6, 6), new(11, 1), new(40, 30)]));
        _game.Step(3);

        walker.VelocityX = 200;
        _game.Step();

        Assert.That(walker.OnFloor);
        Assert.That(walker.Bounds.Bottom, Is.EqualTo(1).Within(0.01));
    }

    [Test]
    public void PileOfBallsSettles([Values(1, 2, 3)] int seed)
    {
        var random = new RandomSource(seed);
        _game.Physics.Bounds = new(0, 0, 200, 600);
        Body BallAt(int i) => _game.AddBox(5 + i % 8 * 24 + random.FloatBetween(-2, 2), 300 + i / 8 * 24, 20, 20).SetCircle(10);
        Body[] balls = [.. Enumerable.Range(0, 80).Select(i => BallAt(i).SetCollideWorldBounds())];
        _game.CollideAll();

        _game.Step(600);

        var distances = balls.SelectMany((ball, i) => balls[..i].Select(other => Vector2.Distance(ball.Center, other.Center)));
        Assert.That(balls.Max(ball => ball.Delta.Length()), Is.LessThan(1));
        Assert.That(distances.Min(), Is.GreaterThan(18));
    }

    [Test]
    public void PlatformWithoutFrictionSlidesFromUnderItsRider()
    {
        _game.AddBox(0, 100, 80, 10, BodyKind.Immovable).SetFriction(0).SetVelocity(30, 0);
        var rider = _game.AddBox(40, 80, 20, 20);
        _game.CollideAll();

        _game.Step(60);

        Assert.That(rider.Position, Near.To(40, 80));
    }

    [Test]
    public void StackComesToRestWhateverItsOrderAndMasses([Values(1, 2, 3)] int seed)
    {
        var random = new RandomSource(seed);
        int[] levels = Enumerable.Range(1, 15).ToArray();
        random.Shuffle(levels);
        Body BoxAt(int level) => _game.AddBox(100 + random.Between(-5, 5), 600 - 27 * level, 20, 20).SetMass(random.Between(1, 50));
        Body[] boxes = [.. levels.Select(BoxAt)];
        Array.ForEach(boxes, box => box.SetCollideWorldBounds());
        _game.CollideAll();
        _game.Step(90);

        for (int i = 0; i < 60; i++, _game.Step())
        {
            Assert.That(boxes.Select(box => box.Position.Y), Is.EqualTo(levels.Select(level => 600f - 20 * level)).Within(0.01));
            Assert.That(boxes.Select(box => (box.Velocity, box.OnFloor)), Is.All.EqualTo((Vector2.Zero, true)));
        }
    }

    [Test]
    public void CrateIsPushedToAWallAndWalkedOver()
    {
        var hero = _game.AddBox(600, 580, 20, 20);
        Body[] crates = [.. Enumerable.Range(0, 3).Select(i => _game.AddBox(640 + 30 * i, 580, 20, 20).SetDrag(200, 0))];
        _game.Physics.Bodies.ToList().ForEach(body => body.SetCollideWorldBounds());
        _game.CollideAll();

        for (int i = 0; i < 300; i++, _game.Step())
            hero.VelocityX = 120;
        Assert.That(crates.Prepend(hero).Select(body => body.Position.X), Is.EqualTo([720, 740, 760, 780]).Within(0.05));

        hero.Reset(741, 559);
        _game.Step(10);
        for (int i = 0; i < 15; i++)
        {
            hero.VelocityX = 120;
            _game.Step();
            Assert.That((hero.OnFloor, hero.OnWall, hero.VelocityX), Is.EqualTo((true, false, 120f)));
        }
    }

    [TestCase(30, false, false)]
    [TestCase(30, true, true)]
    [TestCase(60, false, true)]
    public void OnlyASteepSlopeOrASlidingBodySlips(float degrees, bool slides, bool slips)
    {
        var box = _game.AddBox(200, 0, 10, 10);
        box.SlidesOnSlopes = slides;
        _game.Physics.AddCollider(box, _game.Physics.AddStaticBody(Line.FromRotation(new(200, 20), Angles.ToRadians(degrees), 2000)));

        _game.Step(60);

        Assert.That((box.Position.X > 250, box.OnFloor, box.OnWall), Is.EqualTo((slips, degrees < _game.Physics.MaxSlope, degrees > 50)));
        Assert.That(slips || box.Position.X == 200);
    }

    [Test]
    public void WalkerIsStoppedByASteepSlopeAndAtTheTopOfARamp([Values] bool steep)
    {
        var hero = _game.AddBox(0, 38, 10, 10);
        _game.Physics.AddCollider(hero, _game.AddLevel("    #", "    #", steep ? "     " : "   /#", "#####"));
        _game.Physics.AddCollider(hero, _game.Physics.AddStaticBody(new Triangle(30, 48, 40, 10, 40, 48))).Enabled = steep;

        for (int i = 0; i < 90; i++, _game.Step())
            hero.VelocityX = 160;

        Assert.That(hero.Position, steep ? Near.To(20, 38, 0.02f) : Near.To(54, 22, 0.02f));
        Assert.That((hero.OnFloor, hero.OnWall), Is.EqualTo((true, true)));
    }

    [Test]
    public void ConcaveTileHoldsWhatFallsInAndABodyInAFloorComesOutOnTop()
    {
        var layer = _game.AddLevel("U   ", "####");
        var pebble = _game.AddBox(6, -30, 4, 4);
        var sunk = _game.AddBox(31, 12, 10, 10);
        _game.Physics.AddCollider(pebble, layer);
        _game.Physics.AddCollider(sunk, layer);

        _game.Step(40);

        Assert.That((pebble.Position, sunk.Position), Is.EqualTo((new Vector2(6, 6), new Vector2(31, 6))));
    }

    [Test]
    public void JumperBumpsItsHead()
    {
        var hero = _game.AddBox(3, 30, 10, 10).SetVelocity(0, -400);
        _game.Physics.AddCollider(hero, _game.AddLevel("#"));

        _game.Step(3);

        Assert.That((hero.OnCeiling, hero.Blocked, hero.Position.Y, hero.VelocityY), Is.EqualTo((true, BodySides.Up, 16f, 0f)));
    }

    private sealed class Mover(Scene scene, GameObject platform, GameObject rider) : GameObject(scene)
    {
        public Vector2 Velocity { get; init; }

        public Vector2 RiderSeenAt { get; private set; }

        protected override void PreUpdate(GameTime time)
        {
            RiderSeenAt = rider.Position - platform.Position;
            platform.Position += Velocity * time.DeltaSeconds;
        }
    }
}
