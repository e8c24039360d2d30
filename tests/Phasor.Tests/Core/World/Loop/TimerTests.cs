namespace Phasor.Tests;

[Category("Quick")]
public sealed class TimerTests
{
    [Test]
    public void CallsComeInTheOrderOfTheirTimesAtAnyFrameRate([Values(5, 30, 60, 144)] int rate)
    {
        using var game = Games.With();
        var time = game.Scene.Time;
        string log = "";
        time.AddEvent(new() { Delay = 70, Repeat = 2, Callback = () => log += "a" });
        time.Every(50, () => log += "b");
        time.DelayedCall(120, () => log += "c");
        time.AddTimeline().At(160, () => log += "e").At(10, () => log += "d").After(190, () => log += "f");

        game.FrameRate = rate;
        game.Advance(1000);

        Assert.That(log, Is.EqualTo("dbabcabebfa" + new string('b', 16)));
    }

    [Test]
    public void TimerThatStartsItsSuccessorDoesNotDrift([Values(30, 60, 144)] int rate, [Values(7, 70)] int delay)
    {
        using var game = Games.With();
        int calls = 0;
        void Again() => game.Scene.Time.DelayedCall(delay, () =>
        {
            calls++;
            Again();
        });

        Again();
        game.FrameRate = rate;
        game.Advance(7000);

        Assert.That(calls, Is.EqualTo(7000 / delay));
    }

    [Test]
    public void EndlessTimerOfNoLengthCannotHangAFrame()
    {
        using var game = Games.With();
        int repeats = 0;
        int laps = 0;
        int recursions = 0;
        void Recurse() => game.Scene.Time.DelayedCall(0, () =>
        {
            recursions++;
            Recurse();
        });

        game.Scene.Time.Every(0, () => repeats++);
        game.Scene.Time.AddTimeline().At(0, () => laps++).Repeat = -1;
        Recurse();
        var timeline = game.Scene.Time.AddTimeline();
        void Extend() => timeline.After(0, Extend);
        Extend();
        game.Advance(100);

        Assert.That((repeats, laps, recursions), Is.EqualTo((100, 101, 6)));
    }

    [Test]
    public void TimerPausesScalesAndReportsItsProgress()
    {
        using var game = Games.With();
        var timer = game.Scene.Time.AddEvent(new() { Delay = 1000, Repeat = 1, StartAt = 100, TimeScale = 2 });
        var menu = game.Scene.Time.AddEvent(new() { Delay = 1000, IgnoreTimeScale = true });

        game.Advance(200);
        game.Scene.TimeScale = 0;
        game.Advance(100);
        game.Scene.TimeScale = 1;
        timer.IsPaused = true;
        game.Advance(100);

        Assert.That(
            new[] { timer.Remaining, timer.Progress, timer.TotalProgress, menu.Elapsed, game.Scene.Time.Now },
            Is.EqualTo(new[] { 500, 0.5, 0.25, 400, 300 }).Within(1e-4));
    }

    [Test]
    public void DelayIsAwaitedAndARemovedOneGivesFalse()
    {
        using var game = Games.With();
        var time = game.Scene.Time;
        var log = new List<string>();
        game.Scene.Run(async () =>
        {
            log.Add($"{await time.Delay(100)} at {time.Now:0}");
            log.Add($"{await time.Delay(5000)} at {time.Now:0}");
        });

        game.Advance(200);
        time.RemoveAll();
        game.Advance(50);

        Assert.That(log, Is.EqualTo(new[] { "True at 100", "False at 217" }));
    }

    [Test]
    public void CallbackMayRemoveDelayOrRestartTimersOfTheSameFrame()
    {
        using var game = Games.With();
        var time = game.Scene.Time;
        var log = new List<string>();
        TimerEvent Noting(string name) => time.DelayedCall(10, () => log.Add($"{name} {time.Now:0}"));
        var removed = Noting("removed");
        var delayed = Noting("delayed");
        var restarted = Noting("restarted");
        time.DelayedCall(8, () =>
        {
            removed.Remove();
            delayed.Delay = 50;
            restarted.Restart();
        });

        game.Advance(100);

        Assert.That(log, Is.EqualTo(new[] { "restarted 33", "delayed 50" }));
    }

    [Test]
    public void RunningTimersMakeNoGarbage()
    {
        using var game = Games.With();
        int calls = 0;
        game.Scene.Time.Every(5, () => calls++);
        game.Scene.Time.AddTimeline().At(20, () => calls++).Repeat = -1;

        Assert.That(game.BytesAllocatedIn(60), Is.Zero);
        Assert.That(calls, Is.EqualTo(500));
    }
}
