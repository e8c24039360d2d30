namespace Phasor.Tests;

[Category("Quick")]
public sealed class TweenTests
{
    private TweenManager _tweens = null!;
    private Dot _dot = null!;

    [SetUp]
    public void MakeManager()
    {
        _tweens = new(new RandomSource(1));
        _dot = new();
    }

    [Test]
    public void ExpoTweenEndsAtItsEnd()
    {
        _tweens.Add(_dot, new() { X = 1000, Ease = "Expo" });
        _tweens.Update(1000);

        Assert.That(_dot.X, Is.EqualTo(1000));
    }

    [Test]
    public void LoopsDoNotStartAgain()
    {
        var log = new List<string>();
        _tweens.Add(_dot, new()
        {
            X = 1,
            Delay = 10,
            Loop = 2,
            OnActive = _ => log.Add("active"),
            OnStart = _ => log.Add("start"),
            OnLoop = tween => log.Add($"loop {tween.LoopCount}"),
            OnComplete = _ => log.Add("complete"),
        });

        _tweens.Update(5000);

        Assert.That(log, Is.EqualTo(new[] { "active", "start", "loop 1", "loop 2", "complete" }));
    }

    [Test]
    public void RepeatAfterUpdateToBeginsFromTheFirstBegin()
    {
        var tween = _tweens.Add(_dot, new() { X = 100, Repeat = 1 });
        _tweens.Update(500);

        tween.UpdateTo(Dot.XProperty, 200, startToCurrent: true);
        _tweens.Update(250);
        Assert.That(_dot.X, Is.EqualTo(162.5));
        _tweens.Update(350);

        Assert.That(_dot.X, Is.EqualTo(10).Within(1e-4));
    }

    [Test]
    public void ListAndPlainValueEachMoveInTheirOwnWay()
    {
        var other = new Dot();
        _tweens.Add(_dot, new() { X = TweenValue.Through(0, 10, 0), Y = 100, Interpolation = InterpolationKind.Bezier });
        _tweens.Add(
            other,
            new() { X = TweenValue.Through(0, 10, 0), Y = TweenValue.Through(0, 10, 0) with { Interpolation = InterpolationKind.Bezier } });

        _tweens.Update(500);

        Assert.That(new[] { _dot.X, _dot.Y, other.X, other.Y }, Is.EqualTo(new[] { 5, 50, 10, 5 }));
    }

    [Test]
    public void FiguresCountTheLoopDelay()
    {
        var tween = _tweens.Add(_dot, new() { X = 1, Duration = 100, Loop = 1, LoopDelay = 800 });

        _tweens.Update(500);
        Assert.That((tween.TotalDuration, tween.TotalProgress, tween.State), Is.EqualTo((1000d, 0.5f, TweenState.LoopDelay)));
        _tweens.Update(425);
        Assert.That((tween.Elapsed, tween.Progress, tween.TotalElapsed, tween.State), Is.EqualTo((25d, 0.25f, 925d, TweenState.Active)));
    }

    [Test]
    public void TimeScaleCoversAChainsDelay()
    {
        var chain = _tweens.Chain(_dot, new() { Delay = 400, TimeScale = 2, Tweens = [new() { X = 1, Duration = 400 }] });

        _tweens.Update(399);
        Assert.That(chain.HasEnded, Is.False);
        _tweens.Update(1);
        Assert.That((chain.Outcome, chain.TotalDuration), Is.EqualTo(((bool?)true, 800d)));
    }

    [Test]
    public void StaggerRangeIsEvenAndFitsOneTarget()
    {
        Assert.That(
            Enumerable.Range(0, 3).Select(i => Stagger.Range(0, 100, ease: Ease.Linear).For(i, 3)), Is.EqualTo(new[] { 0, 50, 100 }));
        Assert.That(Stagger.Range(100, 500).For(0, 1), Is.EqualTo(100));
    }

    [Test]
    public void GridStaggerSpreadsFromItsMiddle() => Assert.That(
        Enumerable.Range(0, 9).Select(i => Stagger.Grid(10, 3, 3, StaggerFrom.Center).For(i, 9)),
        Is.EqualTo(new[] { 14.14, 10, 14.14, 10, 0, 10, 14.14, 10, 14.14 }).Within(0.01));

    [Test]
    public void ChainOfShortPartsDoesNotDriftFromOneLongTween()
    {
        var other = new Dot();
        var parts =
            Enumerable.Range(0, 10).Select(i => new TweenConfig<Dot> { X = new() { From = 100 * i, To = 100 * i + 100 }, Duration = 100 });
        var chain = _tweens.Chain(_dot, new() { Loop = -1, Tweens = [.. parts] });
        var single = _tweens.Add(other, new() { X = 1000, Loop = -1 });

        for (int frame = 0; frame < 3530; frame++)
            _tweens.Update(17);

        Assert.That(new[] { _dot.X, other.X, chain.Elapsed, single.Elapsed }, Has.All.EqualTo(10).Within(1e-3));
        Assert.That(new[] { chain.LoopCount, single.LoopCount }, Has.All.EqualTo(60));
    }

    [Test]
    public void ValuesAndTimingCanBeWorkedOutPerTarget()
    {
        Dot[] dots = [new(10), new(20), new(30)];
        var tween = _tweens.AddEach(dots, new()
        {
            X = TweenValue.Computed((Dot dot, int i) => dot.X * (i + 1)),
            Y = new() { From = TweenValue.Computed(i => -i), To = TweenValue.Random(100, 200) },
            Duration = new(i => 100 * (i + 1)),
            Hold = new((_, count) => count),
            Repeat = new(i => i),
            Yoyo = new(i => i == 1),
        });

        _tweens.Update(5000);

        Assert.That(tween.Duration, Is.EqualTo(909));
        Assert.That(dots.Select(dot => dot.X), Is.EqualTo(new[] { 10, 20, 90 }));
        Assert.That(new[] { dots[0].Y, dots[2].Y }, Is.Unique.And.All.InRange(100, 200));
        Assert.That(dots[1].Y, Is.EqualTo(-1));
    }

    [Test]
    public void FromAloneComesBackToWhereTheTargetWas()
    {
        _dot = new(100) { Y = 7 };
        _tweens.Add(_dot, new() { X = new() { From = TweenValue.By(-40) }, Y = new() { Start = 0 }, Delay = 10 });
        Assert.That((_dot.X, _dot.Y), Is.EqualTo((100f, 0f)));

        _tweens.Update(510);

        Assert.That((_dot.X, _dot.Y), Is.EqualTo((80f, 3.5f)));
    }

    [Test]
    public void CounterAndUpdatesReportEachValue()
    {
        var updates = new List<(float, float)>();
        var counter =
            _tweens.AddCounter(new() { From = 10, To = 20, Duration = 100, OnUpdate = e => updates.Add((e.PreviousValue, e.Value)) });
        Assert.That(counter.GetValue(), Is.EqualTo(10));

        _tweens.Update(50);
        Assert.That(counter.GetValue(), Is.EqualTo(15));
        _tweens.Update(500);

        Assert.That(updates, Is.EqualTo(new[] { (10f, 15f), (15f, 20f) }));
    }

    [Test]
    public void UpdateIsRaisedForEachMovingPropertyOfEachTarget()
    {
        var log = new List<string>();
        var tween = _tweens.AddEach(Dot.Many(2), new() { X = 100, Y = new() { To = 10, Delay = 600 } });
        tween.Updated += e => log.Add($"{e.TargetIndex}{e.Property}={e.Value:0}");

        _tweens.Update(500);
        _tweens.Update(200);

        Assert.That(log, Is.EqualTo(new[] { "0X=50", "1X=50", "0X=70", "0Y=1", "1X=70", "1Y=1" }));
        Assert.That(tween.GetValue(Dot.YProperty, 1), Is.EqualTo(1).Within(1e-5));
    }

    [Test]
    public void OnlyAPersistentTweenPlaysAgain()
    {
        var kept = _tweens.Add(_dot, new() { X = TweenValue.By(100), Persist = true });
        var gone = _tweens.Add(_dot, new() { Y = 1 });
        _tweens.Update(1000);
        Assert.That((kept.Outcome, gone.IsRemoved, _tweens.Count), Is.EqualTo(((bool?)true, true, 1)));

        kept.Play();
        _tweens.Update(250);

        Assert.That((_dot.X, kept.Outcome), Is.EqualTo((25f, (bool?)null)));
        Assert.That(gone.Play, Throws.InvalidOperationException.With.Message.Contains("Persist = true"));
        kept.Remove();
        Assert.That((kept.Outcome, _tweens.Count, kept.HasTarget(_dot)), Is.EqualTo(((bool?)false, 0, false)));
    }

    [Test]
    public void HaltsAndRandomValuesDoNotDependOnTheFrameRate([Values(30, 144)] int rate)
    {
        var dots = Dot.Many(4);
        _tweens.AddEach(dots[..2], new() { X = 1000, Duration = 130, Yoyo = true, Delay = Stagger.Each(65), OnYoyo = e => e.Tween.Stop() });
        _tweens.Add(dots[2], new() { X = TweenValue.Random(0, 800), Delay = 25 });
        _tweens.Add(dots[3], new() { X = TweenValue.Random(0, 800), Delay = 5 });

        for (int frame = 0; frame < 2 * rate; frame++)
            _tweens.Update(1000.0 / rate);

        var random = new RandomSource(1);
        float[] expected = [1000, 500, 800 * random.Fork().Fraction(), 800 * random.Fork().Fraction()];
        Assert.That(dots.Select(dot => dot.X), Is.EqualTo(expected).Within(1e-3));
    }

    [Test]
    public void ChainHonoursWhatIsDoneToItsMembers()
    {
        var chain = _tweens.Chain(_dot, new() { Persist = true, Tweens = [new() { X = 1 }, new() { X = 2 }, new() { Y = 1000 }] });

        chain.Tweens[1].Stop();
        _tweens.Update(1500);
        chain.Stop();

        Assert.That((_dot.X, _dot.Y, chain.Tweens[2].Outcome), Is.EqualTo((1f, 500f, (bool?)false)));
    }

    [Test]
    public void FunctionThatThrowsLeavesTheTargetAlone()
    {
        _dot.X = 400;
        _tweens.Add(_dot, new() { X = TweenValue.Computed(_ => throw new InvalidOperationException()) });

        Assert.That(() => _tweens.Update(16), Throws.InvalidOperationException);
        _tweens.Update(16);

        Assert.That(_dot.X, Is.EqualTo(400));
    }

    [Test]
    public void ManagerFindsPausesAndKills()
    {
        var other = new Dot();
        var both = _tweens.AddEach([_dot, other], new() { X = 1000 });
        var own = _tweens.Add(_dot, new() { Y = 1000 });
        var chain = _tweens.Chain().Add(_dot, new() { Y = 5 }).Add(other, new() { Y = 1000 }).Add(_dot, new() { X = 0 });
        Assert.That(_tweens.GetTweensOf(_dot), Is.EqualTo(new BaseTween[] { both, own, chain }));

        _tweens.PauseAll();
        _tweens.Update(100);
        _tweens.ResumeAll();
        _tweens.KillTweensOf(_dot);
        _tweens.Update(100);

        Assert.That((_dot.X, _dot.Y, _tweens.IsTweening(_dot), own.Outcome), Is.EqualTo((0f, 0f, false, (bool?)false)));
        Assert.That(new[] { other.X, other.Y }, Has.All.EqualTo(100).Within(1e-3));
        _tweens.KillTweensOf(other);
        Assert.That((_tweens.Count, chain.Outcome, both.Outcome), Is.EqualTo((0, (bool?)false, (bool?)false)));
    }

    [Test]
    public void HandlersMayAddAndRemoveTweens()
    {
        var later = new List<BaseTween>();
        _tweens.Add(_dot, new()
        {
            X = 1,
            Duration = 10,
            OnComplete = _ =>
            {
                _tweens.KillAll();
                _tweens.Add(_dot, new() { Y = 1000 });
            },
        });
        later.AddRange(Dot.Many(5).Select(dot => _tweens.Add(dot, new() { X = 1 })));

        _tweens.Update(20);
        _tweens.Update(20);

        Assert.That(later.Select(tween => tween.Elapsed), Has.All.Zero);
        Assert.That(_dot.Y, Is.EqualTo(20).Within(1e-3));
    }

    [Test]
    public async Task AwaitNeedsNoGame()
    {
        var completed = _tweens.Add(_dot, new() { X = 1 });
        var stopped = _tweens.Add(_dot, new() { Y = 1, Duration = 5000 });
        var both = Task.WhenAll(completed.AsTask(), stopped.AsTask());

        _tweens.Update(1000);
        stopped.Stop();

        Assert.That(await both, Is.EqualTo(new[] { true, false }));
    }

    [Test]
    public void RunningTweensMakeNoGarbage()
    {
        float sum = 0;
        _tweens.AddEach(
            Dot.Many(50),
            new() { X = 9, Yoyo = true, Repeat = 2, Loop = -1, Delay = Stagger.Each(3), Duration = 40, OnUpdate = e => sum += e.Value });
        _tweens.Chain(_dot, new()
        {
            Loop = -1,
            Tweens =
            [
                new() { X = TweenValue.Through(1, 5, 2), Interpolation = InterpolationKind.Bezier, Duration = 30, Ease = Ease.ElasticOut },
                new() { Y = TweenValue.Random(0, 9) with { Start = 3 }, Duration = 30, OnComplete = _ => sum++ },
            ],
        });
        void Run()
        {
            for (int frame = 0; frame < 200; frame++)
                _tweens.Update(16);
        }

        Run();

        Assert.That(Allocation.Of(Run), Is.Zero);
    }

    [Test]
    public void BadInputThrowsAtTheCallAndLeavesNothingBehind()
    {
        void Fails(Func<TweenConfig<Dot>> config, string message) =>
            Assert.That(() => _tweens.Add(_dot, config()), Throws.InstanceOf<ArgumentException>().With.Message.Contains(message));

        Fails(() => new() { X = 1, Duration = double.NaN }, "Duration must be a finite number, 0 or more, but is NaN");
        Fails(() => new() { X = new() { To = 1, Start = 5, Duration = -1 } }, "Duration must be");
        Fails(() => new() { X = 1, Repeat = -2 }, "Repeat must be 0 or more, or -1");
        Fails(() => new() { X = double.NaN }, "must be a finite number");
        Fails(() => new() { X = 1, Ease = "Sine.easeInOtu" }, "No ease \"Sine.easeInOtu\". The nearest: \"SineInOut\"");
        Fails(() => new() { X = 1, Ease = Ease.Parse("Quad", 2) }, "QuadOut does not take these parameters");
        Fails(() => new() { X = Vector2.One }, "X is a plain number, so it cannot be tweened to a vector");
        Fails(() => new() { X = TweenValue.ShortestTurnTo(1) }, "X is a plain number");
        Fails(() => new() { X = new() { Duration = 5 } }, "X has nowhere to go");
        Fails(() => new() { Duration = 5 }, "no property to change");

        Assert.That((_tweens.Count, _dot.X, _tweens.GetTweensOf(_dot).Count), Is.EqualTo((0, 0f, 0)));
    }
}
