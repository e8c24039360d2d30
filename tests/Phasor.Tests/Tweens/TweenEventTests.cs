namespace Phasor.Tests;

[Category("Quick")]
public sealed class TweenEventTests
{
    private static readonly TweenProperty<float[]> First = new(numbers => numbers[0], (numbers, value) => numbers[0] = value);

    [TestCase(nameof(Tween.Activated), 2)]
    [TestCase(nameof(Tween.Started), 2)]
    [TestCase(nameof(Tween.Looped), 1)]
    [TestCase(nameof(Tween.Completed), 1)]
    [TestCase(nameof(Tween.Stopped), 1)]
    [TestCase(nameof(Tween.Paused), 3)]
    [TestCase(nameof(Tween.Resumed), 2)]
    [TestCase(nameof(Tween.Yoyoed), 4)]
    [TestCase(nameof(Tween.Repeated), 2)]
    public void EventIsRaisedUntilItsHandlerIsRemoved(string name, int times)
    {
        var tweens = new TweenManager();
        var tween = tweens.Add(new float[1], new() { [First] = 1, Duration = 100, Yoyo = true, Repeat = 1, Loop = 1, Persist = true });
        List<BaseTween> senders = [];
        var raised = typeof(Tween).GetEvent(name)!;
        Delegate handler = raised.DeclaringType == typeof(Tween)
            ? (TweenEvent e) => senders.Add(e.Tween)
            : new Action<BaseTween>(senders.Add);

        void PlayThroughAndThenInPart()
        {
            tween.Restart();
            tweens.Update(50);
            for (int i = 0; i < 2; i++)
            {
                tween.Pause();
                tween.Resume();
            }

            tweens.Update(1000);
            tween.Restart();
            tweens.Update(50);
            tween.Pause();
            tween.Stop();
        }

        raised.AddEventHandler(tween, handler);
        PlayThroughAndThenInPart();
        Assert.That(senders, Has.Count.EqualTo(times).And.All.SameAs(tween));

        raised.RemoveEventHandler(tween, handler);
        PlayThroughAndThenInPart();
        Assert.That(senders, Has.Count.EqualTo(times));
    }

    [Test]
    public void TweenAndChainHaveATargetUntilTheyLetGoOfIt()
    {
        var tweens = new TweenManager();
        float[] kept = [0];
        float[] dropped = [0];
        float[] stranger = [0];
        BaseTween[] both =
        [
            tweens.AddEach([kept, dropped], new() { [First] = 1 }),
            tweens.Chain().Add(kept, new() { [First] = 1 }).Add(dropped, new() { [First] = 1 }),
        ];
        IEnumerable<(bool, bool, bool)> Held() =>
            both.Select(one => (one.HasTarget(kept), one.HasTarget(dropped), one.HasTarget(stranger)));

        Assert.That(Held(), Is.All.EqualTo((true, true, false)));
        tweens.KillTweensOf(dropped);
        Assert.That(Held(), Is.All.EqualTo((true, false, false)));
    }
}
