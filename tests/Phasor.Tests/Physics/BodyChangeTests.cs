using Phasor.Physics;

namespace Phasor.Tests;

/// <summary>How a body follows a change of its object's size, frame or parent, or of the floor beneath it.</summary>
public sealed class BodyChangeTests
{
    private TestGame _game = null!;

    private Scene Scene => _game.Scene;

    [SetUp]
    public void Start()
    {
        _game = Games.With();
        _game.Physics.Gravity = new(0, 900);
    }

    [TearDown]
    public void Stop() => _game.Dispose();

    [Test]
    public void SquashAndStretchKeepsTheFeetOnTheFloor(
        [Values("solid", "one-way", "tiles", "crate")] string floor, [Values(0, 0.5f, 1)] float origin, [Values] bool byContainer)
    {
        var hero = Scene.Add.Zone(0, 0, 16, 32).SetOrigin(0.5f, origin);
        var container = Scene.Add.Container(100, 120, hero);
        var body = _game.Physics.AddBody(hero);
        AddFloor(floor, body);
        _game.Step(40);

        Scene.Tweens.Add(byContainer ? container : (GameObject)hero, new() { ScaleX = 1.3f, ScaleY = 0.6f, Duration = 100, Yoyo = true });
        for (int i = 0; i < 20; i++)
        {
            _game.Step();
            Assert.That(hero.GetBounds().Bottom, Is.EqualTo(160).Within(0.02), $"As drawn in frame {i}");
            Assert.That(body.Bounds.Bottom, Is.EqualTo(160).Within(0.02), $"Frame {i}");
            Assert.That(body.OnFloor, $"Frame {i}");
        }
    }

    [Test]
    public void HitboxThatIsSetLargerGrowsAwayFromThinWallsAndFloors([Values] bool hasObject, [Values] bool isAirborne)
    {
        var body = hasObject ? _game.AddBox(100, 150, 10, 10) : _game.Physics.AddBody(new Rectangle(100, 150, 10, 10));
        AddFloor("one-way", body);
        _game.Physics.AddCollider(body, _game.AddBox(110, 0, 1, 160, BodyKind.Static));
        _game.Step(3);
        body.VelocityY = isAirborne ? -60 : 0;
        _game.Step();

        body.SetSize(60, 60);
        _game.Step(20);

        Assert.That(body.Bounds, Near.To(new Rectangle(50, 100, 60, 60), 0.02f));
    }

    [Test]
    public void BodyThatOutgrowsATunnelStaysOnItsFloor()
    {
        var body = _game.AddBox(100, 150, 10, 10);
        AddFloor("one-way", body);
        _game.Physics.AddCollider(body, _game.AddBox(0, 146, 300, 2, BodyKind.Static));
        _game.Step(3);

        body.GameObject!.ScaleY = 4;
        _game.Step(20);

        Assert.That(body.Bounds.Bottom, Is.EqualTo(160).Within(0.02));
    }

    [TestCase(16, 48, 0.5f)]
    [TestCase(16, 16, 0.5f)]
    [TestCase(48, 32, 0.5f)]
    [TestCase(48, 32, 0.25f)]
    public void FrameOfAnotherSizeLeavesTheBodyInPlace(int width, int height, float pivotX)
    {
        var texture = Scene.Textures.Add("hero", new PixelBuffer(64, 64));
        texture.AddFrame("stand", new(0, 0, 16, 32), new() { Pivot = new(0.5f, 1) });
        texture.AddFrame("other", new(0, 0, width, height), new() { Pivot = new(pivotX, 1) });
        var hero = _game.Physics.AddSprite(100, 100, "hero", "stand");
        var before = hero.Body.SetSize(12, 30).SetOffset(1, 2).Bounds;

        Assert.That(hero.SetFrame("other").Body.Bounds, Is.EqualTo(before));
        Assert.That(hero.SetFrame("stand").Body.Bounds, Is.EqualTo(before));
        Assert.That(hero.SetOrigin(0).Body.Position, Is.EqualTo(new Vector2(101, 102)), "The game's own origin moves it with the picture.");
    }

    [Test]
    public void ResizedZoneLeavesTheBodyInPlace()
    {
        var zone = Scene.Add.Zone(100, 100, 20, 20);
        var before = _game.Physics.AddBody(zone).Bounds;

        zone.Height = 60;

        Assert.That(zone.Body.Bounds, Is.EqualTo(before));
    }

    [Test]
    public void TweenedFloorCarriesAStackEveryWay(
        [Values("solid", "one-way", "tiles", "one-way tiles")] string kind, [Values(30, 60, 144)] int rate)
    {
        var rider = _game.AddBox(100, 140, 20, 20);
        var onTop = _game.AddBox(105, 130, 10, 10);
        _game.Physics.AddCollider(rider, onTop);
        var floor = AddFloor(kind, rider);
        _game.FrameRate = rate;
        _game.Advance(200);

        foreach (var way in (Vector2[])[new(60, 0), new(0, -150), new(-40, 150), new(30, -10)])
        {
            Scene.Tweens.Add(floor, new() { Position = floor.Position + way, Duration = 300 });
            for (int i = 0; i < rate / 2; i++)
            {
                _game.Step();
                Assert.That(rider.GameObject!.Position - floor.Position, Near.To(100, -20, 0.05f), $"Going {way}, frame {i}");
                Assert.That(onTop.GameObject!.Position - floor.Position, Near.To(105, -30, 0.05f), $"Going {way}, frame {i}");
                Assert.That(rider.OnFloor && onTop.OnFloor, $"Going {way}, frame {i}");
            }
        }
    }

    [Test]
    public void RisingOneWayFloorCatchesAFallingBodyWhichCanDropThroughIt([Values("one-way", "one-way tiles")] string kind)
    {
        var body = _game.AddBox(100, 60, 10, 10);
        var floor = AddFloor(kind, body);
        Scene.Tweens.Add(floor, new() { Y = -440, Duration = 2000 });

        _game.Step(40);
        Assert.That(body.GameObject!.GetBounds().Bottom, Is.EqualTo(floor.Y).Within(0.05));

        body.DropThrough();
        _game.Step(20);
        Assert.That(body.Position.Y, Is.GreaterThan(floor.Y + 50));
    }

    [Test]
    public void FloorThatGrowsUpwardsLiftsItsRider([Values] BodyKind kind)
    {
        var floor = _game.Physics.AddBody(Scene.Add.Zone(100, 600, 100, 20).SetOrigin(0.5f, 1), kind).SetOneWay();
        var rider = _game.AddBox(95, 570, 10, 10);
        floor.AllowGravity = false;
        floor.SetMass(1e6f).CheckCollision = kind == BodyKind.Dynamic ? BodySides.All : BodySides.Up;
        floor.CollideWorldBounds = true;
        _game.CollideAll();
        _game.Step(5);

        Scene.Tweens.Add(floor.GameObject!, new() { ScaleY = 5, Duration = 100 });
        _game.Step(20);

        Assert.That(rider.Position, Near.To(95, 490, 0.05f));
    }

    [Test]
    public void ContainerThatHoldsRiderAndFloorMovesTheRiderOnce([Values("one-way", "tiles", "directed")] string kind)
    {
        var rider = _game.AddBox(100, 150, 10, 10);
        var ship = Scene.Add.Container(0, 0, rider.GameObject!, AddFloor(kind, rider));
        _game.Step(5);

        Scene.Tweens.Add(ship, new() { X = 200, Y = -90, Duration = 400, Yoyo = true });
        for (int i = 0; i < 60; i++)
        {
            _game.Step();
            Assert.That(rider.GameObject!.TruePosition, Near.To(100, 150, 0.05f), $"Frame {i}");
        }
    }

    [Test]
    public void ContainerThatSinksDoesNotPushItsChildThroughTheFloor()
    {
        var rider = _game.AddBox(100, 150, 10, 10);
        AddFloor("one-way", rider);
        _game.Step(5);

        Scene.Tweens.Add(Scene.Add.Container(0, 0, rider.GameObject!), new() { X = 30, Y = 90, Duration = 200 });
        _game.Step(30);

        Assert.That(rider.Position, Near.To(130, 150, 0.05f));
    }

    [Test]
    public void FloorThatIsTeleportedOrHasNoFrictionLeavesItsRider([Values("solid", "tiles")] string kind, [Values] bool isTeleport)
    {
        var rider = _game.AddBox(100, 150, 10, 10);
        var floor = AddFloor(kind, rider);
        if (floor is Tilemaps.TilemapLayer layer)
            _game.Physics.SetFriction(layer, isTeleport ? 1 : 0);
        else
            floor.Body.Friction = isTeleport ? 1 : 0;
        _game.Step(5);

        floor.X -= isTeleport ? 100 : 10;
        _game.Step(5);

        Assert.That(rider.Position, Near.To(100, 150));
    }

    [Test]
    public void FollowingMakesNoGarbage()
    {
        var rider = _game.AddBox(100, 150, 10, 10);
        Scene.Tweens.Add(AddFloor("one-way tiles", rider), new() { X = 40, Y = 100, Duration = 200, Yoyo = true, Repeat = -1 });
        Scene.Tweens.Add(rider.GameObject!, new() { ScaleY = 2, Duration = 130, Yoyo = true, Repeat = -1 });

        Assert.That(_game.BytesAllocatedIn(60), Is.Zero);
        Assert.That(rider.OnFloor);
    }

    /// <summary>Adds a floor whose top-left corner is at (0, 160).</summary>
    private GameObject AddFloor(string kind, Body rider)
    {
        if (kind.Contains("tiles"))
        {
            var layer = _game.AddLevel(new string(kind == "tiles" ? '#' : '-', 20)).SetPosition(0, 160);
            _game.Physics.AddCollider(rider, layer);
            return layer;
        }

        var floor = kind switch
        {
            "crate" => _game.AddBox(0, 160, 320, 440).SetCollideWorldBounds(),
            "directed" => _game.AddBox(0, 160, 320, 2, BodyKind.Immovable).SetDirectControl(),
            _ => _game.AddBox(0, 160, 320, 2, BodyKind.Static),
        };
        _game.Physics.AddCollider(rider, kind == "one-way" ? floor.SetOneWay() : floor);
        return floor.GameObject!;
    }
}
