using Phasor.Physics;
using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class BodyTests : GLFixture
{
    [Test]
    public void SizeAndOffsetFollowTheObjectsScaleAndOrigin()
    {
        using var game = Games.With();
        var sprite = game.Physics.AddSprite(100, 100, "box");
        var body = sprite.Body;

        Assert.That(body.Bounds, Is.EqualTo(new Rectangle(80, 90, 40, 20)));
        Assert.That(body.SetSize(10, 6).Bounds, Is.EqualTo(new Rectangle(95, 97, 10, 6)));
        Assert.That(body.SetOffset(2, 14).Bounds, Is.EqualTo(new Rectangle(82, 104, 10, 6)));
        sprite.SetOrigin(0.5f, 1).SetScale(-2, 3);
        Assert.That(body.Bounds, Is.EqualTo(new Rectangle(116, 82, 20, 18)));
        Assert.That((body.SetCircle(4).Bounds, body.IsCircle), Is.EqualTo((new Rectangle(92, 62, 16, 16), true)));
        body.Position = new(0, 0);
        Assert.That(sprite.Position, Is.EqualTo(new Vector2(8, 38)));
    }

    [Test]
    public void AngularMotionTurnsTheObject()
    {
        using var game = Games.With();
        var driven = game.AddBox(0, 0, 1, 1);
        var dragged = game.AddBox(0, 0, 1, 1).SetAngularVelocity(120);
        driven.AngularAcceleration = 600;
        driven.AngularDrag = 999;
        driven.MaxAngularVelocity = 100;
        dragged.AngularDrag = 240;

        game.Step(61);

        Assert.That((driven.AngularVelocity, dragged.AngularVelocity), Is.EqualTo((100f, 0f)));
        Assert.That(new[] { driven, dragged }.Select(body => body.GameObject!.Angle), Is.EqualTo([92.5, 29]).Within(0.01));
    }

    [Test]
    public void HelpersAimIt()
    {
        using var game = Games.With();
        var body = game.Physics.AddBody(new Circle(0, 0, 1));
        var target = game.Scene.Add.Zone(30, 40, 1, 1);

        Assert.That(body.MoveTo(target, 100).Velocity, Near.To(60, 80));
        Assert.That(body.MoveTo(target, arriveIn: 250).Velocity, Near.To(120, 160));
        Assert.That(body.AccelerateTo(target, 10).Acceleration, Near.To(6, 8));
        Assert.That(body.SetVelocityFromAngle(90, 5).Velocity, Near.To(0, 5));
        Assert.That(body.MoveTo(body.Center).Velocity, Near.To(0, 0));
        Assert.That((body.Reset(7, 8).Position, body.Acceleration), Is.EqualTo((new Vector2(7, 8), Vector2.Zero)));
    }

    [Test]
    public void PauseTimeScaleAndSingleStep()
    {
        using var game = Games.With();
        var body = game.AddBox(0, 0, 1, 1).SetVelocity(60, 0);
        float Gain(Action before)
        {
            float from = body.Position.X;
            before();
            game.Step(10);
            return body.Position.X - from;
        }

        Action[] changes = [game.Physics.Pause, () => game.Physics.Step(), game.Physics.Resume, () => game.Physics.TimeScale = 0.5];
        Assert.That(changes.Select(Gain), Is.EqualTo([0, 1, 10, 5]).Within(1e-3));
    }

    [Test]
    public void BadNumbersThrowAtTheCall()
    {
        using var game = Games.With();
        var body = game.AddBox(0, 0, 1, 1);
        Action[] mistakes =
        [
            () => body.VelocityX = float.NaN, () => body.Position = new(0, float.NaN), () => body.Mass = 0, () => body.SetSize(0, 1),
            () => body.SetCircle(-1), () => body.SetBounce(-1), () => game.Physics.AddBody(new Rectangle(0, 0, 5, 0)),
            () => game.Physics.Gravity = new(float.PositiveInfinity), () => game.Physics.AddChain([default]),
        ];

        foreach (var mistake in mistakes)
            Assert.That(mistake, Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => game.Physics.AddBody(game.Scene.Add.Container()), Throws.ArgumentException.With.Message.Contains("no size"));
        Assert.That(() => game.Physics.AddBody(body.GameObject!), Throws.InvalidOperationException);
        var star = Polygon.Star(default, 5, 2, 9);
        Assert.That(() => game.Physics.AddStaticBody(star), Throws.ArgumentException.With.Message.Contains("AddChain"));
        Assert.That(body.Bounds, Is.EqualTo(new Rectangle(0, 0, 1, 1)));
    }

    [Test]
    public void RaysFindBodiesAndTiles()
    {
        using var game = Games.With();
        var physics = game.Physics;
        var layer = game.AddLevel("                    #", "    /               #");
        physics.IncludeInQueries(layer);
        var asker = game.AddBox(-5, 10, 10, 10);
        var ball = physics.AddBody(new Circle(40, 19, 5));
        ball.Category = 2;

        var onBall = physics.Raycast(new(0, 16), new(1e6f, 16))!.Value;
        var onSlope = physics.Raycast(new(70, -50), new(70, 50))!.Value;
        var onJoin = physics.Raycast(new(100, 16), new(400, 16))!.Value;

        Assert.That((onBall.Body, onSlope.Tile?.X, onJoin.Tile?.X), Is.EqualTo((ball, 4, 20)));
        Assert.That(onSlope.Point, Near.To(70, 26, 0.01f));
        Assert.That(onSlope.Normal, Near.To(-0.7071f, -0.7071f));
        Assert.That(onJoin.Distance, Is.EqualTo(220).Within(0.01));
        Assert.That(physics.Raycast(new(0, 16), new(60, 16))?.Point, Near.To(36, 16, 0.02f));
        Assert.That(physics.Raycast(new(-50, 15), new(400, 15), new() { Ignore = asker, Categories = 1, IgnoreTiles = true }), Is.Null);
    }

    [Test]
    public void QueriesSeeTheCollidingTilesOfALayerThatIsInNoCollider([Values] bool byTile)
    {
        using var game = Games.With();
        var layer = game.Scene.Add.Tilemap(MapData.FromRows([[-1, -1, 1]], 16, 16)).CurrentLayer;
        float? Reach() => game.Physics.Raycast(new(0, 8), new(100, 8))?.Distance;
        Assert.That(Reach(), Is.Null);

        var tile = layer.GetTileAt(2, 0)!.Value;
        if (byTile)
            tile.CollisionSides = TileSides.All;
        else
            layer.SetCollision(1);

        Assert.That(Reach(), Is.EqualTo(32).Within(0.01));
        Assert.That(game.Physics.OverlapCircle(new(30, 8, 5)).Select(hit => hit.Tile), Is.EqualTo([tile]));
        layer.Map.RemoveLayer(layer);
        Assert.That(Reach(), Is.Null);
        game.Physics.IncludeInQueries(layer);
        Assert.That(Reach(), Is.Not.Null);
    }

    [Test]
    public void OverlapsAndNearestSeeThingsAsTheyAreNow()
    {
        using var game = Games.With();
        var physics = game.Physics;
        var near = game.AddBox(20, 0, 10, 10);
        var far = game.AddBox(200, 0, 10, 10);
        physics.AddCollider(near, game.AddLevel("/U"));
        List<PhysicsHit> hits = [];

        Assert.That(physics.OverlapRect(new(0, 0, 5, 5)), Is.Empty);
        physics.OverlapCircle(new(16, 12, 6), into: hits);
        Assert.That(hits.Select(hit => (hit.Body, hit.Tile?.X)), Is.EqualTo([(near, (int?)null), (null, 0), (null, 1)]));
        Assert.That(Allocation.Of(() => physics.OverlapRect(new(0, 0, 25, 25), into: hits)), Is.Zero);
        Assert.That((physics.Closest(default), physics.Furthest(default)), Is.EqualTo((near, far)));
        far.GameObject!.X = 0;
        Assert.That((physics.Closest(default), physics.Closest(default, new() { Where = body => body != far })), Is.EqualTo((far, near)));
    }

    [Test]
    public void FilterOfAQueryMayAskAnother()
    {
        using var game = Games.With();
        var physics = game.Physics;
        Body[] guards = [game.AddBox(40, -5, 10, 10), game.AddBox(-5, 40, 10, 10), game.AddBox(-50, -5, 10, 10)];
        physics.IncludeInQueries(game.AddLevel("#").SetPosition(-8, 16));

        var inSight = physics.OverlapCircle(
            new(0, 0, 100), new() { IgnoreTiles = true, Where = body => physics.Raycast(default, body.Center)?.Body == body });

        Assert.That(inSight.Select(hit => hit.Body), Is.EqualTo([guards[0], guards[2]]));
    }

    [Test]
    public void BallBouncesOffAStaticBallThatItBarelyOverlaps()
    {
        using var game = Games.With();
        var ball = game.Physics.AddBody(new Circle(-21.994f, 0, 10)).SetVelocity(120, 0).SetBounce(1);
        game.Physics.AddCollider(ball, game.Physics.AddStaticBody(new Circle(0, 0, 10)));

        game.Step();

        Assert.That(ball.Velocity, Near.To(-120, 0));
    }

    [Test]
    public void BodyThatIsJustPastTheBoundsGoesNoFurther()
    {
        using var game = Games.With();
        var body = game.AddBox(100, -1, 10, 10).SetCollideWorldBounds().SetVelocity(0, -6000);
        game.AddBox(0, 9, 300, 10, BodyKind.Static);
        game.CollideAll();

        game.Step();

        Assert.That(body.Position.Y, Is.InRange(-1, 0));
    }

    [Test]
    public void DebugDrawingShowsEachKindOfBody()
    {
        using var game = NewGame(100, 60);
        game.AddBox(10, 10, 20, 20);
        game.Physics.AddStaticBody(new Triangle(50, 10, 90, 10, 90, 50));
        Assert.That(game.Snapshot().Ink, Is.Zero);

        game.Physics.Debug = true;
        var picture = game.Snapshot();

        Assert.That(picture.BoundsOf(color => color.R > color.G), Near.To(new Rectangle(9, 9, 22, 22), 1));
        Assert.That(picture.BoundsOf(color => color.R < color.G), Near.To(new Rectangle(49, 9, 42, 42), 2));
    }

    [Test]
    public void PoolEnablesTheBodyThatItHandsOutAgain()
    {
        using var game = Games.With();
        var pool = game.Scene.Physics.AddGroup(() => new Zone(game.Scene, 0, 0, 8, 8));
        pool.HandedOut += member => member.Alpha = 1;
        var first = pool.Get()!;
        first.Body.Enabled = false;
        first.Alpha = 0.5f;
        pool.KillAndHide(first);

        var again = pool.Get(new Vector2(30, 40))!;

        Assert.That((again, again.Body.Enabled, again.Alpha, again.Body.Center), Is.EqualTo((first, true, 1f, new Vector2(30, 40))));
    }
}
