namespace Phasor.Tests;

[Category("Quick")]
public sealed class TweenSeekTests
{
    private TweenManager _tweens = null!;
    private Dot _dot = null!;

    [SetUp]
    public void MakeManager()
    {
        _tweens = new(new RandomSource(1));
        _dot = new();
    }

    [TestCase(1, 500)]
    [TestCase(2, 250)]
    public void SeekIsExactAtAnyTimeScale(double timeScale, double time)
    {
        _tweens.Add(_dot, new() { X = 1000, TimeScale = timeScale }).Seek(time);

        Assert.That(_dot.X, Is.EqualTo(time));
    }

    [Test]
    public void SeekOrRestartBeforeItHasMovedBeginsFromWhatTheTargetHolds([Values] bool restart)
    {
        _dot.X = 50;
        var tween = _tweens.Add(_dot, new() { X = 150, Delay = 100 });

        (restart ? tween.Restart : (Action)(() => tween.Seek(50)))();
        Assert.That(_dot.X, Is.EqualTo(50));
        _tweens.Update(restart ? 600 : 550);

        Assert.That(_dot.X, Is.EqualTo(100));
    }

    [Test]
    public void SeekRaisesTheEventsItPassesOnlyIfAsked([Values] bool raiseEvents)
    {
        int events = 0;
        var tween =
            _tweens.Add(_dot, new() { X = 100, Yoyo = true, Loop = 3, Paused = true, OnYoyo = _ => events++, OnLoop = _ => events++ });

        tween.Seek(3000 + 250, raiseEvents);
        Assert.That((events, _dot.X, tween.IsPaused), Is.EqualTo((raiseEvents ? 3 : 0, 75f, true)));
        tween.Rewind(3000);
        tween.Forward(100);

        Assert.That((events, tween.TotalElapsed), Is.EqualTo((raiseEvents ? 3 : 0, 350d)));
        Assert.That(_dot.X, Is.EqualTo(35).Within(1e-4));
    }

    [Test]
    public void SeekingFarDoesNotStepThere()
    {
        int writes = 0;
        var counted = new TweenProperty<Dot>(dot => dot.X, (dot, x) => (dot.X, writes) = (x, writes + 1));

        _tweens.Add(_dot, new() { [counted] = 100, Duration = 100, Repeat = 9, Loop = -1 }).Seek(1e12 + 25);

        Assert.That((_dot.X, writes), Is.EqualTo((25f, 2)));
    }

    [Test]
    public void HandlerThatRestartsLosesNoTime()
    {
        _tweens.Add(_dot, new() { X = 100, Duration = 100, OnComplete = tween => tween.Restart() });

        _tweens.Update(730);

        Assert.That(_dot.X, Is.EqualTo(30).Within(1e-4));
    }

    [Test]
    public void EndlessTweenOfNoLengthCannotHangAFrame()
    {
        int repeats = 0;
        int loops = 0;
        int restarts = 0;
        _tweens.Add(_dot, new() { X = 1, Duration = 0, Repeat = -1, OnRepeat = _ => repeats++ });
        _tweens.Chain(_dot, new() { Loop = -1, Tweens = [new() { Y = 1, Duration = 0 }], OnLoop = _ => loops++ });
        _tweens.Chain(new() { Loop = -1 });
        _tweens.Add(_dot, new() { X = 1, Duration = 1e-9, OnComplete = tween => (restarts++ < 1000 ? tween : null)?.Restart() });

        _tweens.Update(16);

        Assert.That((repeats, loops, restarts), Is.EqualTo((16, 16, 2)));
    }

    [Test]
    public void MemberThatRestartsItselfCannotHangAFrame()
    {
        int restarts = 0;
        _tweens.Chain(
            _dot, new() { Tweens = [new() { X = 1, Duration = 0, OnComplete = tween => (restarts++ < 1000 ? tween : null)?.Restart() }] });

        _tweens.Update(16);

        Assert.That(restarts, Is.EqualTo(2));
    }

    [Test]
    public void SeekingToTheEndOfTimeEndsOrThrows()
    {
        _tweens.Add(_dot, new() { X = 9 }).Seek(double.MaxValue);

        Assert.That(_dot.X, Is.EqualTo(9));
        Assert.That(
            () => _tweens.Add(_dot, new() { X = 1, Loop = -1 }).Seek(double.MaxValue), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void UpdateIsRaisedForSeeksAndLoopsButNotForStandingStill()
    {
        var values = new List<float>();
        var counter = _tweens.AddCounter(new() { To = 100, Loop = 1, LoopDelay = 500, OnUpdate = e => values.Add(MathF.Round(e.Value)) });

        counter.Seek(800, raiseEvents: true);
        counter.Seek(200, raiseEvents: true);
        _tweens.Update(0);
        _tweens.Update(900);

        Assert.That(values, Is.EqualTo(new[] { 80, 20, 100, 0 }));
    }
}
