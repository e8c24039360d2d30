using CsCheck;

namespace Phasor.Tests;

public sealed class TweenPropertyTests
{
    private static readonly Gen<double> Waits = Gen.OneOf(Gen.Const(0.0), Gen.Int[0, 2000].Select(tenths => tenths / 10.0));

    private static readonly Gen<TweenValue> Values = Gen.Select(
        OneOf<TweenValue>(80, TweenValue.By(-30), new() { From = 5, To = 60 }, TweenValue.Through(3, 90, -20)), Waits, Waits, Waits,
        Gen.Bool, Gen.Int[-1, 3],
        (value, duration, hold, gap, yoyo, repeat) =>
            value with { Duration = duration, Hold = hold, RepeatDelay = gap, Yoyo = yoyo, Repeat = repeat });

    private static readonly Gen<TweenConfig<Dot>> Configs = Gen.Select(
        Values, Values, Waits, Waits, Waits, Gen.Int[-1, 2], OneOf(Ease.Linear, Ease.SineInOut, Ease.BackOut),
        (x, y, stagger, loopDelay, completeDelay, loop, ease) => new TweenConfig<Dot>
        {
            X = x,
            Y = y,
            Delay = Stagger.Each(stagger, start: loopDelay / 2),
            LoopDelay = loopDelay,
            CompleteDelay = completeDelay,
            Loop = loop,
            Ease = ease,
        });

    [Test]
    public void SeekingEqualsStepping() => Seeded.Check(
        Gen.Select(Configs, Gen.Int[1, 300], Gen.Bool),
        given =>
        {
            var (config, frames, raiseEvents) = given;
            var stepped = new Run(config);
            var sought = new Run(config);

            stepped.Step(frames, 10);
            ((Tween)sought.Root).Seek(frames * 10, raiseEvents);
            Assert.That(sought.Values, Is.EqualTo(stepped.Values).Within(1e-3));
            Assert.That(sought.Log, Is.EqualTo(raiseEvents ? stepped.Log : []));

            int seen = stepped.Log.Count;
            bool hadEnded = stepped.Root.HasEnded;
            sought.Log.Clear();
            stepped.Step(50, 7);
            sought.Step(50, 7);
            Assert.That(sought.Values, Is.EqualTo(stepped.Values).Within(1e-3));
            Assert.That(sought.Log, Is.EqualTo(hadEnded && !raiseEvents ? stepped.Log[^1..] : stepped.Log[seen..]));
        },
        count: 500);

    [Test]
    public void ValuesAndEventsAreTheSameAtAnyFrameRate() => Seeded.Check(Configs.Array[1, 3], configs =>
    {
        Run[] runs = [new(configs), new(configs), new(configs)];
        for (int sixth = 0; sixth < 18; sixth++)
        {
            foreach (var (run, rate) in runs.Zip([30, 60, 144]))
            {
                run.Step(rate / 6, 1000.0 / rate);
                Assert.That(run.Values, Is.EqualTo(runs[0].Values).Within(1e-3));
                Assert.That(run.Log.SequenceEqual(runs[0].Log), $"The events differ at {rate} Hz.");
            }
        }
    });

    private static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    /// <summary>One tween, or a chain of several, that notes each event with the values that its handler saw.</summary>
    private sealed class Run
    {
        private readonly TweenManager _manager = new();
        private readonly Dot[] _dots = [new(10), new(20)];

        public Run(params TweenConfig<Dot>[] configs)
        {
            TweenConfig<Dot>[] noting =
            [
                .. configs.Select(config => config with
                {
                    OnStart = _ => Log.Add("start"),
                    OnLoop = _ => Log.Add("loop"),
                    OnComplete = _ => Log.Add("complete"),
                    OnYoyo = e => Log.Add($"yoyo {e.TargetIndex} {e.Property} {e.Value:0.0}"),
                    OnRepeat = e => Log.Add($"repeat {e.TargetIndex} {e.Property} {e.Value:0.0}"),
                }),
            ];
            Root = noting is [var only] ? _manager.AddEach(_dots, only) : _manager.ChainEach(_dots, new() { Tweens = noting, Loop = 1 });
        }

        public BaseTween Root { get; }

        public List<string> Log { get; } = [];

        public float[] Values => [.. _dots.SelectMany(dot => new[] { dot.X, dot.Y })];

        public void Step(int frames, double delta)
        {
            for (int frame = 0; frame < frames; frame++)
                _manager.Update(delta);
        }
    }
}
