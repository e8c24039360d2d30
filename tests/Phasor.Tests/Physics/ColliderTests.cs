using Phasor.Physics;
using Phasor.Tilemaps;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class ColliderTests
{
    private readonly List<string> _log = [];
    private TestGame _game = null!;

    private ArcadePhysics Physics => _game.Physics;

    [SetUp]
    public void Start()
    {
        _game = Games.With();
        _log.Clear();
    }

    [TearDown]
    public void Stop() => _game.Dispose();

    [Test]
    public void CallbackIsTypedAndInTheOrderOfItsCollider()
    {
        var walls = Physics.AddStaticGroup<Image>();
        var wall = walls.Add(_game.Scene.Add.Image(100, 0, "box"));
        var ball = Physics.AddSprite(0, 0, "box");
        ball.Body.SetVelocity(310, 0);
        Contact<Image, Sprite> seen = default;
        Physics.AddCollider(walls, ball, contact => seen = contact);

        _game.Step(12);

        Assert.That((seen.First, seen.Second, seen.SecondBody), Is.EqualTo((wall, ball, ball.Body)));
        Assert.That((seen.Normal, seen.Speed), Is.EqualTo((Vector2.UnitX, 310f)));
        Assert.That((ball.Body.Touching, wall.Body.Touching), Is.EqualTo((BodySides.Right, BodySides.Left)));
        Assert.That(ball.Body.Blocked, Is.EqualTo(BodySides.Right));
    }

    [Test]
    public void EnterStayAndExitComeOnceAStep([Values] bool tiles)
    {
        var walker = _game.AddBox(0, 3, 10, 10).SetVelocity(600, 0);
        if (tiles)
            Listen(Physics.AddOverlap(walker, _game.AddLevel(" ~~ ")));
        else
            Listen(Physics.AddOverlap(walker, _game.AddBox(16, 0, 32, 16)));

        _game.Step(9);

        Assert.That(string.Join(' ', _log), Is.EqualTo("enter1 stay2 stay3 stay4 exit5"));
        Assert.That(walker.VelocityX, Is.EqualTo(600));
    }

    [Test]
    public void BulletHitsWhatComesFirstAndIsDestroyedInItsCallback([Values] bool overlap, [Values] BodyKind kind)
    {
        var bullets = Physics.AddGroup(() => new Zone(_game.Scene, 0, 0, 2, 2), body => body.SetVelocity(9000, 0));
        var enemies = Physics.AddGroup<Zone>(kind: kind);
        foreach (int x in (int[])[90, 30, 60])
            enemies.Add(_game.Scene.Add.Zone(x, 8, 3, 20).SetName($"{x}"));
        Physics.AddCollider(bullets, _game.AddLevel("       #"), _ => _log.Add("wall"));
        Action<Contact<Zone, Zone>> hit = contact =>
        {
            _log.Add(contact.Second.Name);
            contact.First.Destroy();
            contact.Second.Destroy();
        };
        (overlap ? Physics.AddOverlap(bullets, enemies, hit) : Physics.AddCollider(bullets, enemies, hit)).Exited += _ => _log.Add("exit");
        bullets.Get(0, 8);

        _game.Step(3);

        Assert.That((string.Join(' ', _log), Physics.Bodies.Count), Is.EqualTo(("30 exit", 2)));
    }

    [Test]
    public void FilterIsAskedOnceAStepAndCategoriesMustAgree()
    {
        Body[] movers = [.. Enumerable.Range(0, 4).Select(i => _game.AddBox(0, 20 * i, 10, 10).SetVelocity(120, 0))];
        var wall = _game.AddBox(11, 0, 10, 100, BodyKind.Static);
        movers[1].CollidesWith = 2;
        movers[2].Category = 4;
        wall.CollidesWith = 3;
        _game.CollideAll().Filter = contact =>
        {
            _log.Add($"{_game.Game.Time.Frame}:{contact.FirstBody.Position.Y}");
            return contact.FirstBody != movers[3];
        };

        _game.Step(30);

        Assert.That(movers.Select(body => body.Position.X), Is.EqualTo([1, 60, 60, 60]));
        Assert.That(_log, Is.Unique.And.Member("1:60").And.No.Member("1:20"));
    }

    [Test]
    public void PooledMembersAndLateBodiesComeAndGo()
    {
        var coins = _game.Scene.Add.Group<Zone>();
        _game.Game.Warned += warning => Assert.That(warning.Message, Does.Contain("no bodies"));
        var hero = _game.AddBox(0, 0, 10, 10);
        var overlap = Physics.AddOverlap(hero, coins, contact => _log.Add(contact.Second.Name));
        string Next()
        {
            _log.Clear();
            _game.Step();
            return string.Concat(_log);
        }

        var coin = coins.Add(_game.Scene.Add.Zone(5, 5, 4, 4).SetName("coin"));
        Assert.That(Next(), Is.Empty);
        Physics.AddStaticBody(coin);
        Assert.That(Next(), Is.EqualTo("coin"));
        coins.KillAndHide(coin);
        Assert.That(Next(), Is.Empty);
        coins.Get(500, 5);
        Assert.That(Next(), Is.Empty);
        coin.X = 2;
        Assert.That(Next(), Is.EqualTo("coin"), "A static body follows its object.");
        coins.Remove(coin);
        Assert.That(Next(), Is.Empty);
        coins.Add(coin).Body.Enabled = false;
        Assert.That(Next(), Is.Empty);
        hero.Destroy();
        Assert.That((Next(), overlap.IsDestroyed), Is.EqualTo(("", true)));
        Assert.That((hero.GameObject!.IsDestroyed, hero.GameObject.Interpolate), Is.EqualTo((false, false)));
    }

    [Test]
    public void TileCallbacksFireByIndexAndByLocation()
    {
        var layer = _game.AddLevel(" ~  #");
        layer.SetTileIndexCallback([1, 5], touch => _log.Add($"index{touch.Tile.Index}"))
            .SetTileLocationCallback(new(3, 0, 1, 1), touch => _log.Add($"place{touch.GameObject.Name}"));
        var walker = _game.AddBox(0, 3, 4, 4).SetVelocity(6000, 0);
        walker.GameObject!.Name = "!";
        Physics.AddCollider(walker, layer);

        _game.Step();

        Assert.That(_log, Is.EqualTo(["index5", "place!", "index1"]));
    }

    [Test]
    public void BoundsStopWrapAndTell()
    {
        var stopped = _game.AddBox(85, 85, 10, 10).SetCollideWorldBounds();
        var wrapped = _game.AddBox(95, 0, 10, 10).SetVelocity(600, 0);
        var falling = _game.AddBox(5, 5, 10, 10).SetVelocity(-600);
        var paddle = _game.AddBox(50, 89, 10, 10, BodyKind.Immovable).SetVelocity(0, 600);
        Physics.SetBounds(new(0, 0, 100, 100), BodySides.All & ~BodySides.Up).HitWorldBounds += hit => _log.Add($"{hit.Sides}");
        stopped.SetVelocity(600).HitWorldBounds += hit => _log.Add($"own {hit.Body == stopped}");
        falling.CollideWorldBounds = true;
        paddle.CollideWorldBounds = true;
        wrapped.WrapsAroundWorld = true;

        _game.Step();

        Assert.That(_log, Is.EqualTo(["Down", "own True", "Right, Down", "Left"]));
        Assert.That(
            new[] { stopped, wrapped, falling, paddle }.SelectMany(body => new[] { body.Position.X, body.Position.Y }),
            Is.EqualTo([90, 90, -5, 0, 0, -5, 50, 90]).Within(1e-4));
        Assert.That(wrapped.GameObject!.X, Is.EqualTo(-5), "It should not be shown on its way across.");
    }

    [Test]
    public void WhatCannotCollideIsRefusedAtTheCall()
    {
        var body = _game.AddBox(0, 0, 1, 1);
        var bare = _game.Scene.Add.Image(0, 0, "box");

        Assert.That(() => Physics.AddCollider(body, bare), Throws.InvalidOperationException.With.Message.Contains("Image has no body"));
        Assert.That(() => Physics.AddOverlap(body, new List<Body>()), Throws.ArgumentException.With.Message.Contains("cannot collide"));
        Assert.That(() => Physics.AddCollider(_game.AddLevel("#"), body), Throws.ArgumentException.With.Message.Contains("goes second"));
    }

    [Test]
    public void FilterIsNotCalledAgainForWhatItDestroyed([Values] bool overlap, [Values] BodyKind kind, [Values] bool destroys)
    {
        var shots = Physics.AddGroup(() => new Zone(_game.Scene, 0, 0, 10, 10));
        var foes = Physics.AddGroup<Zone>(kind: kind);
        foes.Add(_game.Scene.Add.Zone(-5, 0, 8, 8));
        foes.Add(_game.Scene.Add.Zone(5, 0, 8, 8));
        shots.Get();
        for (int i = 0; i < 2; i++)
        {
            (overlap ? Physics.AddOverlap(shots, foes) : Physics.AddCollider(shots, foes)).Filter = contact =>
            {
                _log.Add($"{contact.First.Body.Kind}");
                if (destroys)
                    contact.First.Destroy();
                else
                    shots.KillAndHide(contact.First);
                return false;
            };
        }

        _game.Step(2);

        Assert.That(_log, Has.Count.EqualTo(1));
    }

    [Test]
    public void GroupWhoseMembersHaveNoBodiesIsReportedOnce([Values] bool overlap)
    {
        _game.Game.Warned += warning => _log.Add(warning.Message);
        var shots = _game.Scene.Add.Group(() => new Zone(_game.Scene, 0, 0, 2, 2));
        var late = _game.Scene.Add.Group<Zone>();
        _ = overlap ? Physics.AddOverlap(late, shots) : Physics.AddCollider(late, shots);
        Physics.AddBody(late.Add(_game.Scene.Add.Zone(0, 0, 2, 2)));
        _game.Step(2);
        Assert.That(_log, Is.Empty);

        shots.Get();
        _game.Step(2);

        Assert.That(_log, Has.Count.EqualTo(1).And.All.Contains("no bodies").And.All.Contains("Physics.AddGroup"));
    }

    [Test]
    public void TileFilterStopsACollision([Values] bool byLocation)
    {
        var layer = _game.AddLevel(" # #");
        var ghost = _game.AddBox(0, 0, 4, 4).SetVelocity(600, 0);
        var mortal = _game.AddBox(0, 8, 4, 4).SetVelocity(600, 0);
        bool Blocks(TileTouch touch) => touch.GameObject != ghost.GameObject || touch.Tile.X == 3;
        _ = byLocation ? layer.SetTileLocationFilter(new(1, 0, 1, 1), Blocks) : layer.SetTileIndexFilter(1, Blocks);
        Physics.AddCollider(ghost, layer, contact => _log.Add($"{contact.Second.X}"));
        Physics.AddCollider(mortal, layer);

        _game.Step(10);

        Assert.That((ghost.Bounds.Right, mortal.Bounds.Right, string.Concat(_log)), Is.EqualTo((48f, 16f, "3")));
    }

    [Test]
    public void OverlapSeesAStaticBodyOnAStaticOneOrOnTiles([Values("first", "second", "tiles")] string how)
    {
        var paddle = _game.AddBox(-50, 0, 10, 10, BodyKind.Static);
        var coins = Physics.AddStaticGroup<Zone>();
        coins.Add(_game.Scene.Add.Zone(8, 8, 16, 16));
        coins.Add(_game.Scene.Add.Zone(300, 8, 16, 16));
        if (how == "first")
            Listen(Physics.AddOverlap(paddle, coins));
        else if (how == "second")
            Listen(Physics.AddOverlap(coins, paddle));
        else
            Listen(Physics.AddOverlap(paddle, _game.AddLevel("~")));

        foreach (float x in (float[])[-50, 0, 0, 50])
        {
            paddle.GameObject!.X = x;
            _game.Step();
        }

        Assert.That(string.Join(' ', _log), Is.EqualTo("enter2 stay3 exit4"));
    }

    private void Listen<TA, TB>(Collider<TA, TB> collider)
    {
        collider.Entered += _ => _log.Add($"enter{_game.Game.Time.Frame}");
        collider.Stayed += _ => _log.Add($"stay{_game.Game.Time.Frame}");
        collider.Exited += _ => _log.Add($"exit{_game.Game.Time.Frame}");
    }
}
