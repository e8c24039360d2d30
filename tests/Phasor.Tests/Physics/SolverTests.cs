using Phasor.Physics;

namespace Phasor.Tests;

/// <summary>Corners, presses and piles.</summary>
[Parallelizable]
public sealed class SolverTests
{
    private TestGame _game = null!;

    [SetUp]
    public void Start() => _game = Games.With();

    [TearDown]
    public void Stop() => _game.Dispose();

    [Test]
    public void SlowBoxDoesNotCutTheCornerOfAnother([Values] BodyKind kind)
    {
        // In one step it would go from above the other's top to beyond its right side.
        var box = _game.AddBox(12, -12, 10, 10).SetVelocity(360, 360);
        int hits = 0;
        _game.Physics.AddCollider(box, _game.AddBox(0, 0, 16, 16, kind), _ => hits++);

        _game.Step();

        Assert.That((hits, box.VelocityY), Is.EqualTo((1, kind == BodyKind.Dynamic ? 180f : 0f)));
    }

    [Test]
    public void WalkerFallsInTheStepThatTakesItOffALedge()
    {
        var walker = _game.AddBox(15, -10, 10, 10).SetVelocity(120, 0).SetGravity(0, 900);
        _game.Physics.AddCollider(walker, _game.AddBox(0, 0, 16, 16, BodyKind.Static));

        _game.Step();

        Assert.That((walker.OnFloor, walker.VelocityY), Is.EqualTo((false, 15f)).Within(1e-3));
    }

    [Test]
    public void SqueezedBodyStaysAtTheWall(
        [Values("velocity", "direct", "static", "tiles")] string press,
        [Values("body", "tiles", "bounds")] string wall,
        [Values(60, 900)] float speed,
        [Values] bool round)
    {
        var body = _game.AddBox(60, 4, 20, 20).SetBounce(round ? 1 : 0);
        if (round)
            body.SetCircle(10);
        if (wall == "bounds")
            _game.Physics.SetBounds(new(0, 0, 96, 100)).Bodies[0].CollideWorldBounds = true;
        else if (wall == "tiles")
            _game.Physics.AddCollider(body, _game.AddLevel("      #", "      #"));
        else
            _game.Physics.AddCollider(body, _game.AddBox(96, -50, 2, 150, BodyKind.Static));
        var ram = AddPress(press, body, speed);

        for (int i = 0; i < 200 * 60 / speed; i++)
        {
            _game.Step();
            if (ram.X + 32 > 76 + speed / 30)
                Assert.That(body.Position, Near.To(76, 4, 0.05f), $"With the press at {ram.X}");
        }

        Assert.That(ram.X, Is.GreaterThan(100));
    }

    [Test]
    public void BodyBetweenTwoPressesNeverJumps()
    {
        var body = _game.AddBox(60, 4, 20, 20);
        _game.AddBox(0, 0, 32, 32, BodyKind.Immovable).SetVelocity(60, 0);
        _game.AddBox(100, 0, 32, 32, BodyKind.Immovable).SetVelocity(-45, 0);
        _game.CollideAll();

        for (int i = 0; i < 150; i++)
        {
            _game.Step();
            Assert.That(body.Delta.Length(), Is.LessThan(1.05), $"Step {i}");
        }
    }

    [TestCase(50, 40, 0)]
    [TestCase(12, 25, 0.5f)]
    public void DeepPileOfCirclesComesToRest(int columns, int rows, float bounce)
    {
        var balls = AddPile(columns, rows, bounce);

        _game.Step(480);
        Vector2[] before = [.. balls.Select(ball => ball.Center)];
        _game.Step(30);

        var distances = before.SelectMany((center, i) => before.Take(i).Select(other => Vector2.Distance(center, other)));
        Assert.That(balls.Select(ball => ball.Center), Is.EqualTo(before));
        Assert.That(balls.Select(ball => ball.Speed), Is.All.Zero);
        Assert.That(distances.Min(), Is.GreaterThan(7.5), "They are 10 across.");
    }

    [Test]
    public void RestingPileWakes(
        [Values("bounds", "gravity", "destroy", "disable", "collider", "velocity", "paused destroy")] string change)
    {
        var balls = AddPile(5, 6, 0, out var collider);
        _game.Step(400);
        var top = balls.MinBy(ball => ball.Center.Y)!;
        Body[] bottom = [.. balls.Where(ball => ball.Center.Y > 580)];
        float before = top.Center.Y;
        Assert.That(top.Delta, Is.EqualTo(Vector2.Zero));

        _game.Physics.IsPaused = change == "paused destroy";
        if (change == "bounds")
            _game.Physics.Bounds = new(0, 0, 400, 600);
        else if (change == "gravity")
            _game.Physics.Gravity = new(0, -900);
        else if (change == "disable")
            Array.ForEach(bottom, ball => ball.Enabled = false);
        else if (change == "collider")
            collider.Enabled = false;
        else if (change == "velocity")
            top.VelocityY = -500;
        else
            Array.ForEach(bottom, ball => ball.GameObject!.Destroy());
        _game.Step();
        _game.Physics.Resume();
        _game.Step(change == "bounds" ? 120 : 40);

        Assert.That(MathF.Abs(top.Center.Y - before), Is.GreaterThan(8));
    }

    [Test]
    public void RestingPileKeepsItsContactsAndGivesWayToAPush()
    {
        var balls = AddPile(5, 4, 0, out var collider);
        _game.Step(400);
        int stayed = 0;
        int exited = 0;
        collider.Stayed += _ => stayed++;
        collider.Exited += _ => exited++;
        _game.Step(11);
        Assert.That((stayed >= 10 * 15, exited), Is.EqualTo((true, 0)));

        var ram = _game.AddBox(-20, 585, 20, 15, BodyKind.Immovable).SetVelocity(20, 0);
        Array.ForEach(balls, ball => _game.Physics.AddCollider(ball, ram));
        _game.Step(60);

        Assert.That(balls.Where(ball => ram.Bounds.Contains(ball.Center)), Is.Empty);
    }

    private Body[] AddPile(int columns, int rows, float bounce) => AddPile(columns, rows, bounce, out _);

    private Body[] AddPile(int columns, int rows, float bounce, out Collider<GameObject, GameObject> collider)
    {
        var random = new RandomSource(1);
        _game.Physics.SetBounds(new(0, 0, columns * 12 + 4, 600)).Gravity = new(0, 900);
        Body BallAt(int i) => _game.AddBox(3 + i % columns * 12 + random.FloatBetween(-1, 1), 585 - i / columns * 12, 10, 10)
            .SetCircle(5).SetBounce(bounce).SetCollideWorldBounds();
        Body[] balls = [.. Enumerable.Range(0, columns * rows).Select(BallAt)];
        collider = _game.CollideAll();
        return balls;
    }

    /// <summary>Adds a press of 32 by 32 that moves right from the origin.</summary>
    private GameObject AddPress(string kind, Body body, float speed)
    {
        GameObject press;
        if (kind == "tiles")
        {
            var layer = _game.AddLevel("##", "##");
            _game.Physics.AddCollider(body, layer);
            press = layer;
        }
        else
        {
            var ram = _game.AddBox(0, 0, 32, 32, kind == "static" ? BodyKind.Static : BodyKind.Immovable);
            ram.DirectControl = kind == "direct";
            _game.Physics.AddCollider(body, ram);
            press = ram.GameObject!;
        }

        if (kind == "velocity")
            press.Body.VelocityX = speed;
        else
            _game.Scene.Tweens.Add(press, new() { X = 200, Duration = 200_000 / speed });
        return press;
    }
}
