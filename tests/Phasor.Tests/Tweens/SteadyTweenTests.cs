using CsCheck;

namespace Phasor.Tests;

/// <summary>A tween that nobody listens to is moved from a copy. One with an update handler never is, so it is the plain version.</summary>
[Category("Quick")]
public sealed class SteadyTweenTests
{
    private static readonly TweenProperty<Dot> Both =
        TweenProperty.Vector<Dot>(dot => new(dot.X, dot.Y), (dot, place) => (dot.X, dot.Y) = (place.X, place.Y));

    [Test]
    public void WhateverIsDoneToThemTheyMoveAsListenedOnesDo() => Seeded.Check(
        Gen.Long, seed => Assert.That(Play(seed, isListenedTo: false), Is.EqualTo(Play(seed, isListenedTo: true))), count: 300);

    [Test]
    public void SetterMayStopItsOwnTweenOrAddMany([Values] bool stops)
    {
        var tweens = new TweenManager();
        var dot = new Dot();
        Tween tween = null!;
        var meddler = new TweenProperty<Dot>(_ => 0, (_, value) =>
        {
            if (value > 45 && stops)
                tween.Stop();
            else if (value is > 45 and < 55)
                Array.ForEach(Dot.Many(100), other => tweens.Add(other, new() { X = 1 }));
        });
        tween = tweens.Add(dot, new() { [meddler] = 1000, Y = 1000 });

        for (int frame = 0; frame < 6; frame++)
            tweens.Update(10);

        Assert.That((dot.Y, tween.Elapsed), Is.EqualTo(stops ? (40f, 50.0) : (60f, 60.0)).Within(1e-3));
    }

    [Test]
    public void OwnEaseMayEndItsTween()
    {
        var tweens = new TweenManager();
        Tween tween = null!;
        tween = tweens.Add(new Dot(), new()
        {
            X = 1,
            Ease = new(share =>
            {
                if (share > 0.045f)
                    tween.Remove();
                return share;
            }),
        });

        for (int frame = 0; frame < 6; frame++)
            tweens.Update(10);

        Assert.That((tweens.Count, tween.Elapsed), Is.EqualTo((0, 50.0)));
    }

    private static List<double> Play(long seed, bool isListenedTo)
    {
        var random = new RandomSource(seed);
        var manager = new TweenManager(new(1));
        var dots = Dot.Many(4);
        List<Tween> tweens = [];
        List<double> seen = [];
        for (int frame = 0; frame < 150; frame++)
        {
            if (random.Between(0, 9) == 0)
            {
                var config = Config(random);
                tweens.Add(manager.AddEach(dots.Skip(random.Between(0, 3)).Take(random.Between(1, 2)), config));
                if (isListenedTo)
                    tweens[^1].Updated += Ignore;
            }

            if (random.Between(0, 5) == 0 && tweens.FindAll(tween => !tween.IsRemoved) is [_, ..] live)
                Meddle(live[random.Between(0, live.Count - 1)], random, manager, seen);
            manager.Update(random.Between(0, 20), random.Between(0, 20));
            seen.AddRange(dots.SelectMany(dot => (double[])[dot.X, dot.Y]));
            seen.AddRange(tweens.SelectMany(tween => (double[])[tween.Elapsed, tween.TotalElapsed, (int)tween.State]));
        }

        return seen;
    }

    private static void Ignore(TweenEvent _)
    {
    }

    private static TweenConfig<Dot> Config(RandomSource random) => new()
    {
        [random.Between(0, 3) == 0 ? Both : Dot.YProperty] = new() { To = random.Between(-99, 99), Delay = random.Between(0, 1) * 90 },
        X = random.Between(0, 7) == 0 ? TweenValue.Through(1, 50, 2) : random.Between(-99, 99),
        Duration = random.Between(0, 500),
        Delay = Stagger.Each(random.Between(0, 1) * 120),
        Ease = random.Between(0, 1) == 0 ? Ease.BackInOut : Ease.Linear,
        Hold = random.Between(0, 1) * 100,
        Yoyo = random.Between(0, 1) == 0,
        Repeat = random.Between(0, 2),
        Loop = random.Between(0, 1),
        Persist = random.Between(0, 3) == 0,
    };

    private static void Meddle(Tween tween, RandomSource random, TweenManager manager, List<double> seen)
    {
        Action[] choices =
        [
            tween.Pause, tween.Resume, tween.Resume, tween.Restart, tween.Stop, tween.Remove, () => tween.Complete(50),
            () => tween.Seek(random.Between(0, 900)), () => tween.Forward(70, raiseEvents: true), () => tween.Rewind(70),
            () => tween.TimeScale = random.Between(0, 4) / 2.0, () => tween.IgnoreTimeScale ^= true, () => seen.Add(tween.GetValue(1)),
            () => tween.UpdateTo(Dot.XProperty, 7, startToCurrent: true), () => manager.KillTweensOf(tween.Targets[0]),
            () =>
            {
                // A first listener hears nothing of earlier changes, so in both versions this must be the first.
                tween.Updated -= Ignore;
                tween.Updated += e => seen.Add(e.Value);
            },
        ];
        choices[random.Between(0, choices.Length - 1)]();
    }
}
