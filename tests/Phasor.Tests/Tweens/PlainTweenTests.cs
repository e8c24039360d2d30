namespace Phasor.Tests;

/// <summary>A tween of fixed values keeps no tracks. One made by <c>AddEach</c> always has them, and the two must agree.</summary>
[Parallelizable]
[Category("Quick")]
public sealed class PlainTweenTests
{
    private static readonly TweenProperty<Mark> Size = new(mark => mark.Size, (mark, value) => mark.Size = value);
    private static readonly TweenProperty<Mark> Place = TweenProperty.Vector<Mark>(mark => mark.Place, (mark, value) => mark.Place = value);

    [Test]
    public void PlainTweenEqualsAFullOneToTheBit()
    {
        for (int seed = 0; seed < 500; seed++)
            Assert.That(Play(seed, isPlain: true), Is.EqualTo(Play(seed, isPlain: false)), $"Seed {seed}");
    }

    private static List<object> Play(int seed, bool isPlain)
    {
        var random = new RandomSource(seed);
        var manager = new TweenManager();
        var mark = new Mark { Size = 3, Place = new(1, 2) };
        List<object> log = [];
        double Some() => random.Between(0, 1) * random.Between(1, 90);
        TweenConfig<Mark> config = new()
        {
            [Size] = 50,
            [Place] = new Vector2(-7, 90),
            Duration = random.Between(1, 300),
            Ease = seed % 2 == 0 ? Ease.BackInOut : Ease.SineOut,
            Delay = Some(),
            Hold = Some(),
            RepeatDelay = Some(),
            Yoyo = random.Between(0, 1) == 0,
            Repeat = random.Between(-1, 2),
            Loop = random.Between(0, 1),
            Persist = random.Between(0, 1) == 0,
            OnComplete = _ => log.Add(mark.Size),
        };
        var tween = isPlain ? manager.Add(mark, config) : manager.AddEach([mark], config);
        Action[] acts =
        [
            tween.Pause, tween.Resume, tween.Stop, () => tween.TimeScale = 2, () => log.Add(tween.GetValue(Size)), () => mark.Size = 0,
            () => tween.Seek(Some()), tween.Restart, () => tween.UpdateTo(Size, 9), () => tween.Yoyoed += e => log.Add(e.Value),
            () => manager.Add(mark, new() { [Size] = 1, Duration = 100 }), () => manager.KillTweensOf(mark),
        ];
        for (int frame = 0; frame < 60; frame++)
        {
            int act = random.Between(0, 12 * acts.Length);
            if (act < acts.Length && !tween.IsRemoved)
                acts[act]();
            manager.Update(random.Between(1, 30));
            log.Add((mark.Size, mark.Place, tween.State, tween.TotalElapsed, tween.Duration, manager.GetTweensOf(mark).Count));
        }

        log.Add((tween.GetValue(Size), tween.GetValue(Place), tween.IsReturning(Size), tween.HasTarget(mark)));
        return log;
    }

    private sealed class Mark
    {
        public float Size { get; set; }

        public Vector2 Place { get; set; }
    }
}
