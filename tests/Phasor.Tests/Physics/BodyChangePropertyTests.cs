using System.Globalization;
using CsCheck;
using Phasor.Physics;

namespace Phasor.Tests;

/// <summary>Bodies under random tweens, frame changes and moving floors. <c>PHASOR_CASES</c> sets the number of cases.</summary>
[Parallelizable]
public sealed class BodyChangePropertyTests
{
    private const float MaxSpeed = 500;

    private static readonly int Cases =
        int.Parse(Environment.GetEnvironmentVariable("PHASOR_CASES") ?? "100", CultureInfo.InvariantCulture);

    [Test]
    public void RiderStaysOnALevelFloorAndKeepsItsPlaceOnIt() => Check((game, random) =>
    {
        var hero = AddHero(game, random, out var holder);
        var floor = AddFloor(game, random, hero.Body);
        game.Advance(600);
        float place = hero.WorldPosition.X - floor.X;

        Play(game, 1200, () =>
        {
            ChangeHero(game, random, hero, holder);
            Wander(game, random, floor);
        }, () => Assert.That(hero.Body.OnFloor));

        Settle(game);
        Assert.That(hero.Body.Bounds.Bottom, Is.EqualTo(floor.Y).Within(0.03));
        if (holder is not { ScaleX: not 1 })
            Assert.That(hero.WorldPosition.X - floor.X, Is.EqualTo(place).Within(0.1));
    });

    [Test]
    public void JumperNeverFallsThroughAFloorThatMovesTiltsOrScales() => Check((game, random) =>
    {
        var hero = AddHero(game, random, out var holder);
        var floor = AddFloor(game, random, hero.Body);
        var body = hero.Body;
        float Top() => floor.Y + MathF.Tan(floor.Rotation) * (body.Center.X - floor.X);
        game.Physics.Stepped += _ => Assert.That(body.Center.Y, Is.LessThan(Top()));
        game.Advance(100);

        Play(game, 1500, () =>
        {
            ChangeHero(game, random, hero, holder);
            Wander(game, random, floor);
            if (random.Chance(0.2f) && body.OnFloor)
                body.SetVelocity(random.FloatBetween(-100, 100), random.FloatBetween(-300, 0));
            if (random.Chance(0.05f))
                game.Scene.Tweens.Add(floor, new() { ScaleY = random.FloatBetween(0.5f, 2), Duration = 300 });
            if (random.Chance(0.05f) && floor is Tilemaps.TilemapLayer)
                game.Scene.Tweens.Add(floor, new() { Angle = random.FloatBetween(-6, 6), Duration = 600 });
        });
    });

    [Test]
    public void ChangingBodyStandsStillOnASlope() => Check((game, random) =>
    {
        var hero = AddHero(game, random, out var holder);
        var body = hero.Body;
        float rise = random.FloatBetween(-1, 1);
        var slope = game.Physics.AddChain([new(100, 260 - 300 * rise), new(700, 260 + 300 * rise)]);
        game.Physics.AddCollider(body, random.Chance(0.5f) ? slope.SetOneWay() : slope);
        game.Advance(900);
        float place = hero.WorldPosition.X;

        Play(game, 1000, () => ChangeHero(game, random, hero, holder), () => Assert.That(body.OnFloor));

        Settle(game);
        if (holder is not { ScaleX: not 1 })
            Assert.That(hero.WorldPosition.X, Is.EqualTo(place).Within(0.1));
    });

    [Test]
    public void ChangingBodiesNeverLeaveARoomWithThinWalls() => Check((game, random) =>
    {
        var room = new Rectangle(340, 60, 120, 140);
        var hero = AddHero(game, random, out var holder);
        var body = hero.Body.SetBounce(random.Pick([0, 0.7f]));
        var crate = game.AddBox(345, 185, 14, 14);
        var press = game.AddBox(200, random.FloatBetween(100, 190), 40, 40, random.Pick([BodyKind.Static, BodyKind.Immovable]));
        press.DirectControl = random.Chance(0.5f);
        game.CollideAll();
        for (int i = 0; i < 4; i++)
        {
            var wall = game.Physics.AddStaticBody(room.ToPolygon().GetEdge(i).Bounds.Inflate(0.5f, 0.5f));
            game.Physics.AddCollider(body, wall);
            game.Physics.AddCollider(crate, wall);
        }

        game.Step(2);
        game.Scene.Tweens.Add(press.GameObject!, new() { X = 520, Duration = random.Between(500, 1500) });
        Play(game, 1500, () =>
        {
            ChangeHero(game, random, hero, holder);
            if (random.Chance(0.1f))
                body.Velocity = random.Direction() * random.FloatBetween(0, 2000);
            if (random.Chance(0.05f) && holder is not null)
                game.Scene.Tweens.Add(holder, new() { Position = holder.Position + random.Direction() * 60, Duration = 200 });
        });

        Settle(game);
        foreach (var inside in (Body[])[body, crate])
            Assert.That(inside.Bounds.Union(room), Near.To(room, 0.05f));
    });

    private static void Check(Action<TestGame, RandomSource> check) => Seeded.Check(Gen.Long, seed =>
    {
        using var game = Games.With();
        var random = new RandomSource(seed);
        game.FrameRate = random.Pick([30, 60, 75, 144]);
        game.Physics.Gravity = new(0, random.FloatBetween(600, 2000));
        check(game, random);
    }, Cases);

    /// <summary>Runs frames, with a change about 20 times a second.</summary>
    private static void Play(TestGame game, double milliseconds, Action change, Action? check = null)
    {
        double nextChange = 0;
        for (double time = 0; time < milliseconds; time += 1000.0 / game.FrameRate)
        {
            for (; nextChange <= time; nextChange += 50)
                change();
            game.Step();
            check?.Invoke();
        }
    }

    private static void Settle(TestGame game)
    {
        game.Scene.Tweens.KillAll();
        game.Advance(100);
    }

    /// <summary>Adds a sprite near (400, 130), perhaps in a container, whose frames have many sizes and perhaps pivots.</summary>
    private static Sprite AddHero(TestGame game, RandomSource random, out Container? holder)
    {
        var texture = game.Scene.Textures.Add("hero", new PixelBuffer(32, 32));
        bool hasPivots = random.Chance(0.5f);
        for (int i = 0; i < 4; i++)
        {
            Vector2? pivot = hasPivots ? new(random.Fraction(), random.Fraction()) : null;
            texture.AddFrame($"f{i}", new(0, 0, random.Between(6, 24), random.Between(6, 24)), new() { Pivot = pivot });
        }

        holder = random.Chance(0.4f) ? game.Scene.Add.Container(400, 130) : null;
        var hero = game.Scene.Add.Sprite(holder is null ? 400 : 0, holder is null ? 130 : 0, "hero", "f0");
        holder?.Add(hero);
        if (!hasPivots)
            hero.SetOrigin(random.Fraction(), random.Fraction());
        var body = game.Physics.AddBody(hero);
        if (random.Chance(0.3f))
            body.SetCircle(random.FloatBetween(3, 12));
        body.SlidesOnSlopes = false;
        return hero;
    }

    private static void ChangeHero(TestGame game, RandomSource random, Sprite hero, Container? holder)
    {
        var scale = new Vector2(random.FloatBetween(0.4f, 1.8f), random.FloatBetween(0.4f, 1.8f));
        var ease = random.Pick([Ease.Linear, Ease.SineInOut, Ease.QuadOut]);
        var scaled = holder is not null && random.Chance(0.3f) ? holder : (GameObject)hero;
        switch (random.Between(0, 9))
        {
            case 0 or 1:
                int duration = random.Between(30, 300);
                game.Scene.Tweens.Add(scaled, new() { ScaleX = scale.X, ScaleY = scale.Y, Duration = duration, Ease = ease });
                break;
            case 2:
                scaled.Scale = scale;
                break;
            case 3 or 4:
                hero.SetFrame($"f{random.Between(0, 3)}");
                break;
            case 5 when hero.Body.IsCircle:
                hero.Body.SetCircle(random.FloatBetween(3, 12));
                break;
            case 5:
                hero.Body.SetSize(random.FloatBetween(4, 24), random.FloatBetween(4, 24));
                break;
        }
    }

    /// <summary>Adds a wide floor whose top-left corner is at (0, 170).</summary>
    private static GameObject AddFloor(TestGame game, RandomSource random, Body rider)
    {
        bool isOneWay = random.Chance(0.6f);
        if (random.Chance(0.5f))
        {
            var layer = game.AddLevel(new string(isOneWay ? '-' : '#', 80)).SetPosition(0, 170);
            game.Physics.AddCollider(rider, layer);
            return layer;
        }

        var floor = game.AddBox(0, 170, 1280, random.FloatBetween(1, 20), random.Pick([BodyKind.Static, BodyKind.Immovable]));
        floor.DirectControl = random.Chance(0.3f);
        game.Physics.AddCollider(rider, isOneWay ? floor.SetOneWay() : floor);
        return floor.GameObject!;
    }

    private static void Wander(TestGame game, RandomSource random, GameObject floor)
    {
        if (!random.Chance(0.15f))
            return;

        var place = new Vector2(random.FloatBetween(-60, 60), random.FloatBetween(100, 240));
        double duration = 1000 * Vector2.Distance(place, floor.Position) / random.FloatBetween(50, MaxSpeed) + 1;
        game.Scene.Tweens.KillTweensOf(floor);
        game.Scene.Tweens.Add(floor, new() { Position = place, Duration = duration });
    }
}
