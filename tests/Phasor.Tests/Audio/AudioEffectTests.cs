using Phasor.Audio;
using static Phasor.Tests.Hearing;

namespace Phasor.Tests;

[Parallelizable]
public sealed class AudioEffectTests
{
    [Test]
    public void AFilterHasTheResponseOfItsAnaloguePrototype(
        [Values("low", "high", "band", "notch")] string kind, [Values(120f, 1000f, 15_000f)] float cutoff, [Values(0.707f, 5f)] float q)
    {
        FrequencyEffect filter = kind switch
        {
            "low" => new LowPassEffect(cutoff),
            "high" => new HighPassEffect(cutoff),
            "band" => new BandPassEffect(cutoff),
            _ => new NotchEffect(cutoff),
        };
        filter.Q = q;

        float[] response = ResponseOf(filter, 400);

        foreach (double hertz in (double[])[50, cutoff / 2, cutoff, cutoff * 1.3, 20_000])
        {
            // The bilinear transform maps each frequency by its tangent.
            var s = new Complex(0, Math.Tan(Math.PI * hertz / Rate) / Math.Tan(Math.PI * cutoff / Rate));
            var expected = kind switch { "low" => 1, "high" => s * s, "band" => s / q, _ => s * s + 1 } / (s * s + s / q + 1);
            var heard = response.Index().Aggregate(
                Complex.Zero, (sum, at) => sum + Complex.FromPolarCoordinates(at.Item, -Math.Tau * hertz * at.Index / Rate));
            Assert.That((heard - expected).Magnitude, Is.LessThan(0.001), $"{hertz} Hz");
        }
    }

    [Test]
    public void ADelayRepeatsAtItsTimeByItsFeedback()
    {
        float[] response = ResponseOf(new DelayEffect { Time = 100, Feedback = 0.5f, Wet = 0.8f }, 350);

        var echoes = response.Index().Where(at => at.Item != 0).Select(at => (at.Index, MathF.Round(at.Item, 4)));

        Assert.That(echoes, Is.EqualTo([(0, 1f), (4800, 0.8f), (9600, 0.4f), (14_400, 0.2f)]));
    }

    [Test]
    public void AReverbIsDenseAndFadesBySixtyDecibelsInItsDecay([Values(600, 2000)] int decay)
    {
        float[] response = ResponseOf(new ReverbEffect { Decay = decay, Damping = 0 }, 200 + decay);
        double LevelAt(int time) => 10 * Math.Log10(response.Skip(48 * time).Take(4800).Average(sample => (double)sample * sample));

        Assert.That(LevelAt(100) - LevelAt(100 + decay), Is.EqualTo(60).Within(3));
        Assert.That(response[4800..9600].Count(sample => sample == 0), Is.Zero);
    }

    [Test]
    public void DistortionFollowsItsCurveWhateverTheBusesVolume([Values(1, 0.25f)] float volume)
    {
        using var game = Playing(_ => 0.25, new DistortionEffect { Drive = 4, Level = 0.5f });
        game.Scene.Sound.Effects.Volume = volume;

        Assert.That(game.Listen(100)[^1], Is.EqualTo(volume * 0.5 / Math.Sqrt(2)).Within(1e-5));
    }

    [TestCase(-30, -27)]
    [TestCase(-6, -12)]
    public void ACompressorDividesWhatIsOverItsThreshold(double level, double expected)
    {
        using var game = Playing(Tone(1000, Math.Pow(10, level / 20)), new CompressorEffect { MakeupGain = 3 });

        Assert.That(20 * Math.Log10(game.Listen(300)[^2000..].Peak), Is.EqualTo(expected).Within(0.05));
    }

    [Test]
    public void MusicDucksUnderSpeechThatCanBeHeardAndAMeterShowsIt()
    {
        using var game = With(9, Tone(1000));
        var sound = game.Scene.Sound;
        var speech = sound.GetBus("speech");
        sound.AddEffect(new DuckingEffect(speech) { Amount = 20, Release = 50 }, sound.Music);
        var meter = sound.AddEffect(new LevelMeter(), sound.Music);
        sound.Play("it", new() { Bus = sound.Music, Pan = -1 });
        sound.Play("it", new() { Bus = speech, Pan = 1 });
        float MusicAfter(double time) => game.Listen(time).Side(0)[^500..].Peak;

        Assert.That(MusicAfter(1500), Is.EqualTo(0.05).Within(0.001));
        speech.Mute = true;
        Assert.That(MusicAfter(1500), Is.EqualTo(0.5).Within(0.001));
        Assert.That((float[])[meter.Peak, meter.Rms], Is.EqualTo([0.5, 0.25]).Within(0.002), "One side is silent.");
    }

    [Test]
    public void AnEchoThatIsAddedToASoundingBusComesInSoftly()
    {
        using var game = Playing(Tone(110, 0.3));
        float usual = game.Listen(203).Side(0)[4800..].LargestStep;

        game.Scene.Sound.AddEffect(new DelayEffect { Time = 250, Feedback = 0 });

        Assert.That(game.Listen(400).Side(0).LargestStep, Is.LessThan(1.6 * usual));
    }

    [Test]
    public void NoChangeMakesAClick([Range(0, 7)] int change)
    {
        var filter = new LowPassEffect(20_000);
        var reverb = new ReverbEffect { Wet = 0 };
        using var game = Playing(Tone(200, 0.3), filter, reverb);
        var sound = game.Scene.Sound;
        float usual = game.Listen(203).Side(0)[4800..].LargestStep;
        Action[] changes =
        [
            () => filter.Frequency = 40,
            () => game.Scene.Tweens.Add(filter, new() { Frequency = 60, Q = 2, Duration = 100, Ease = Tweens.Ease.BackOut }),
            () => sound.AddEffect(new HighPassEffect(5000)),
            () => reverb.Wet = 0.2f,
            () => sound.AddEffect(new DistortionEffect { Drive = 1, Level = 0.1f }),
            () => sound.AddEffect(new CompressorEffect { Threshold = -40 }),
            () => sound.Effects.Volume = 0.1f,
            () => sound.Get("it")!.Bus = sound.Music,
        ];
        sound.Music.Volume = 0.1f;

        changes[change]();
        float[] during = game.Listen(300);
        foreach (var effect in sound.Master.Effects.Concat(sound.Effects.Effects))
            effect.Remove();
        float[] heard = ((float[])[.. during, .. game.Listen(100)]).Side(0);

        Assert.That(heard.LargestStep, Is.LessThan(1.6 * usual));
        Assert.That(Math.Abs(during[^960..].Peak - 0.3), Is.GreaterThan(0.005));
    }

    [Test]
    public void AScenesEffectsEndWithIt()
    {
        using var game = With(9, _ => 0.5);
        game.Game.Sound.Play("it");
        game.Scene.Sound.AddEffect(new HighPassEffect());
        var kept = game.Game.Sound.AddEffect(new LevelMeter());
        Assert.That(game.Listen(100)[^1], Is.Zero.Within(1e-4));

        game.Scene.Scenes.Restart();

        Assert.That(game.Listen(100)[^1], Is.EqualTo(0.5).Within(1e-4));
        Assert.That(game.Game.Sound.Master.Effects, Is.EqualTo([kept]));
    }

    [Test]
    public void AnEffectOfOnesOwnRunsAndIsBypassedIfItFails([Values] bool throws)
    {
        var own = new Scaling();
        using var game = Playing(_ => 0.5, own);
        List<string> warnings = [];
        game.Game.Warned += warning => warnings.Add(warning.Message);
        Assert.That(game.Listen(50)[^1], Is.EqualTo(-0.25).Within(1e-5));

        own.Fault = throws ? () => throw new InvalidOperationException("Oh.") : () => float.NaN;

        Assert.That(game.Listen(50)[^1], Is.EqualTo(0.5).Within(1e-5));
        Assert.That(warnings, Has.One.Items.And.All.Contains("Scaling is bypassed"));
    }

    [Test]
    public void TheMixerAllocatesNothingWithThemAll()
    {
        using var game = Playing(
            Tone(300), new LowPassEffect(), new DelayEffect(), new ReverbEffect(), new DistortionEffect(), new CompressorEffect(),
            new LevelMeter());
        var sound = game.Scene.Sound;
        game.Scene.Tweens.Add(sound.AddEffect(new BandPassEffect()), new() { Frequency = 300, Duration = 5000 });
        sound.AddEffect(new DuckingEffect(sound.Music), sound.Effects);
        float[] buffer = new float[1600];
        game.Game.PostUpdate += _ => sound.Mix(buffer);
        game.Step(5);

        Assert.That((game.BytesAllocatedIn(20), buffer.Peak > 0), Is.EqualTo((0L, true)));
    }

    [Test]
    public void MistakesThrowAtTheCall()
    {
        using var game = With(1, _ => 0);
        var sound = game.Scene.Sound;

        Assert.That(() => new LowPassEffect(24_001), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => new DelayEffect { Feedback = 1 }, Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => new ReverbEffect { Decay = float.NaN }, Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => sound.AddEffect(sound.AddEffect(new LevelMeter()), sound.Music), Throws.InvalidOperationException);
        Assert.That(() => sound.AddEffect(new DuckingEffect(sound.Music)), Throws.ArgumentException);
    }

    [Test]
    public void ACrossFadeKeepsThePowerAndCanTurnBack()
    {
        using var game = With(1, _ => 0.5);
        game.Game.Cache.Audio.Add("other", Clip(1, _ => 0.5));
        var sound = game.Game.Sound;
        var first = sound.CrossFade("it", 0, new() { Pan = -1 });
        game.Listen(50);

        var second = sound.CrossFade("other", 1000, new() { Pan = 1 });
        float[] half = game.Listen(500)[^2..];
        Assert.That(half, Has.All.EqualTo(0.5 * Math.Sqrt(0.5)).Within(0.015));
        Assert.That(sound.CrossFade("it", 200), Is.SameAs(first));

        Assert.That(game.Listen(300)[^2..], Is.EqualTo([0.5, 0]).Within(1e-4));
        Assert.That(second.IsDestroyed);
    }

    [Test]
    public void ACrossFadeTakesOverALoopEndsPausedTracksAndCanBeCalledInEveryFrame()
    {
        using var game = With(1, _ => 0.5);
        game.Game.Cache.Audio.Add("other", Clip(1, _ => 0.5));
        var sound = game.Game.Sound;
        var first = sound.Play("it", new() { Loop = true });
        Assert.That(sound.CrossFade("it", 0), Is.SameAs(first));

        for (int frame = 0; frame < 32; frame++)
        {
            sound.CrossFade("other", 500, new() { Volume = frame == 0 ? 1 : 0.5f });
            game.Step();
        }

        Assert.That(sound.GetAll().Select(track => (track.Key, track.Volume)), Is.EqualTo([("other", 0.5f)]));
        sound.PauseAll();
        sound.CrossFade("it", 200);
        sound.ResumeAll();
        Assert.That(sound.GetAll().Select(track => track.Key), Is.EqualTo(["it"]));
    }

    [Test]
    public void VariationFollowsTheSeedAndCopiesAreLimited()
    {
        static List<(string Key, double Seek)> Walk(long seed)
        {
            using var game = With(9, _ => 0.1);
            game.Game.Seed = seed;
            game.Game.Cache.Audio.Add("b", Clip(9, _ => 0.1));
            game.Game.Cache.Audio.Add("c", Clip(9, _ => 0.1));
            var steps = Enumerable.Range(0, 30).Select(_ =>
            {
                var step = game.Scene.Sound.PlayRandom(["it", "b", "c"], new() { DetuneVariation = 1200, MaxInstances = 2 });
                game.Advance(100);
                return (step.Key, step.Seek);
            }).ToList();
            Assert.That((game.Scene.Sound.GetAll().Count, game.Game.Random.Fraction()), Is.EqualTo((6, new RandomSource(seed).Fraction())));
            return steps;
        }

        var walk = Walk(1);

        Assert.That(walk, Is.EqualTo(Walk(1)).And.Not.EqualTo(Walk(2)));
        Assert.That(walk.Zip(walk.Skip(1)).Where(pair => pair.First.Key == pair.Second.Key), Is.Empty);
        Assert.That(walk.Max(step => step.Seek) / walk.Min(step => step.Seek), Is.InRange(2.5, 4));
    }

    private static TestGame Playing(Func<double, double> signal, params AudioEffect[] effects)
    {
        var game = With(2, signal);
        foreach (var effect in effects)
            game.Scene.Sound.AddEffect(effect, game.Scene.Sound.Effects);
        game.Scene.Sound.Play("it");
        return game;
    }

    /// <summary>What an effect makes of a single sample, as a share of it. That comes after the fade with which a sound starts.</summary>
    private static float[] ResponseOf(AudioEffect effect, double milliseconds)
    {
        using var game = Playing(time => (int)Math.Round(time * Rate) == 480 ? 0.125 : 0, effect);
        return [.. game.Listen(milliseconds + 10).Side(0).Skip(480).Select(sample => 8 * sample)];
    }

    private sealed class Scaling : AudioEffect
    {
        private readonly AudioParameter _factor = new(-0.5f);

        public Func<float>? Fault { get; set; }

        protected override void Process(Span<float> samples)
        {
            foreach (ref float sample in samples)
                sample *= Fault?.Invoke() ?? _factor.Next();
        }
    }
}
