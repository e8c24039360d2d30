using Phasor.Audio;

namespace Phasor.Tests;

[Parallelizable]
public sealed class SoundFileTests
{
    private static readonly string[] Formats = ["wav", "ogg", "mp3"];

    [TestCase(8, false, false, 8000, 1, 0.006)]
    [TestCase(16, false, false, 44100, 2, 0.0003)]
    [TestCase(16, false, true, 11025, 1, 0.0003)]
    [TestCase(24, false, false, 48000, 1, 1e-6)]
    [TestCase(24, false, true, 96000, 2, 0.0003)]
    [TestCase(32, false, false, 22050, 2, 0.0003)]
    [TestCase(32, true, false, 192000, 1, 0.0003)]
    [TestCase(32, true, true, 48000, 2, 1e-6)]
    [TestCase(64, true, false, 32000, 2, 0.0003)]
    public void WavHasItsPitchLengthSidesAndLevel(int bits, bool isFloat, bool extensible, int rate, int channels, double error) =>
        AssertChord(
            TestTones.Wav(TestTones.Make(0.4, rate, channels, TestTones.Chord), rate, channels, bits, isFloat, extensible),
            400, channels, error);

    [TestCase("stereo-44100.ogg", 2)]
    [TestCase("mono-22050.ogg", 1)]
    [TestCase("skeleton.ogg", 1)]
    [TestCase("stereo-44100.mp3", 2)]
    [TestCase("mono-22050.mp3", 1)]
    public void CompressedFileHasItsPitchLengthSidesAndLevel(string name, int channels) =>
        AssertChord(TestTones.Encoded(name), 500, channels, error: 0.025); // One frame early or late would be 0.029 or more.

    [Test]
    public void OggThatWasCutToTheSampleStartsThere([Values] bool streamed)
    {
        const double Cut = 3000.0 / 22050;
        using var game = Hearing.Loaded(TestTones.Encoded("cut-at-3000.ogg"), streamed);

        Assert.That(game.Scene.Sound.Play("it").Duration, Is.EqualTo(500 - 1000 * Cut).Within(1e-6));
        Assert.That(game.Listen(400).Side(0).ErrorFrom(time => TestTones.Chord(time + Cut, 0), 2400, 14_000), Is.LessThan(0.025));
    }

    [TestCaseSource(nameof(Formats))]
    public void StreamSeeksToTheVerySample(string format)
    {
        using var whole = Hearing.Loaded(Bursts(format));
        using var streamed = Hearing.Loaded(Bursts(format), streamed: true);
        whole.Scene.Sound.Play("it");
        float[] expected = whole.Listen(3000);
        Assert.That(expected.Side(0).ErrorFrom(time => TestTones.Bursts(time, 0), 2000, 140_000), Is.LessThan(0.15));

        var sound = streamed.Scene.Sound.Add("it");
        Assert.That(sound.Duration, Is.EqualTo(3000));
        for (int seek = 0; seek < 2950; seek += seek < 480 ? 11 : 197)
        {
            sound.Stop();
            streamed.Advance(600);
            sound.Play(new() { Seek = seek });
            Assert.That(streamed.Listen(20).AsSpan(200).SequenceEqual(expected.AsSpan(seek * 96 + 200, 1720)), $"At {seek} ms.");
        }
    }

    [Test]
    public void LoopHasNoGap([ValueSource(nameof(Formats))] string format, [Values] bool streamed, [Values] bool marker)
    {
        using var once = Hearing.Loaded(Bursts(format));
        using var game = Hearing.Loaded(Bursts(format), streamed);
        once.Scene.Sound.Play("it");
        float[] expected = once.Listen(3000);
        var (first, length) = marker ? (1000, 130) : (0, 3000);
        var sound = game.Scene.Sound.Add("it", new() { Loop = true }).AddMarker(new("part", first, length));
        _ = marker ? sound.Play("part") : sound.Play();

        float[] heard = game.Listen(3400);

        // The reference was faded at its two ends.
        var wrong = Enumerable.Range(200, heard.Length - 200).Select(i => (Heard: heard[i], At: first * 96 + i % (length * 96)))
            .Where(sample => sample.At is > 200 and < 287_800 && sample.Heard != expected[sample.At]);
        Assert.That(wrong.Count(), Is.Zero);
        Assert.That(heard.Side(0).Skip(1).Chunk(16).Min(frames => frames.Peak), Is.Positive);
    }

    [Test]
    public void StreamedLoopOfAFewFramesRepeatsThem()
    {
        using var game = Hearing.Loaded(Bursts("ogg"), streamed: true);
        game.Scene.Sound.Add("it").AddMarker(new("grain", 500, 1)).Play("grain", new() { Loop = true });
        float[] heard = game.Listen(200)[960..];

        Assert.That(heard.Peak, Is.GreaterThan(0.1));
        Assert.That(heard.AsSpan(96).SequenceEqual(heard.AsSpan(..^96)));
    }

    [TestCaseSource(nameof(Formats))]
    public void CutFileIsRefusedByName(string format) =>
        Assert.That(Refusal(Bursts(format)[..^1500]), Does.Contain("\"it.snd\"").And.Contain("cut short"));

    [Test]
    public void UnsupportedFileSaysWhy()
    {
        byte[] Wav(int at, byte value)
        {
            byte[] file = TestTones.Wav(new float[60], 8000, 1);
            file[at] = value;
            return file;
        }

        Assert.That(Refusal([]), Does.Contain("empty"));
        Assert.That(Refusal("MThd and so on"u8.ToArray()), Does.Contain("It is a MIDI score. Sounds must be WAV"));
        Assert.That(Refusal(Wav(20, 17)), Does.Contain("encoding 17"));
        Assert.That(Refusal(Wav(22, 6)), Does.Contain("6 channels"));
        Assert.That(Refusal(Wav(25, 0)), Does.Contain("64 Hz"));
        Assert.That(Refusal(TestTones.Wav([], 8000, 1)), Does.Contain("no samples"));
    }

    [TestCaseSource(nameof(Formats))]
    public void DamageAnywhereIsAnAssetErrorOrStillPlays(string format)
    {
        byte[] good = format == "wav" ? TestTones.Wav(new float[64], 8000, 2, 32, true, true) : TestTones.Encoded($"mono-22050.{format}");
        var random = new RandomSource(1);
        var source = new MemorySource();
        using var game = Games.With(config: new() { Assets = source });
        int refused = 0;
        game.Scene.Load.FileFailed += _ => refused++;
        game.Scene.Load.FileLoaded += task => game.Scene.Sound.Play(task.Key).Failed += _ => { };
        for (int i = 0; i < 120; i++)
        {
            byte[] file = good[..(i % 3 == 0 ? random.Between(1, good.Length) : good.Length)];
            for (int change = 0; change < 4; change++)
                file[random.Between(0, file.Length - 1)] = (byte)random.Between(0, 255);
            source.With($"{i}", file);
            _ = i % 2 == 0 ? game.Scene.Load.Audio($"{i}", $"{i}") : game.Scene.Load.AudioStream($"{i}", $"{i}");
            Assert.That(game.Listen(17).All(sample => sample is >= -1 and <= 1));
        }

        Assert.That(refused, Is.GreaterThan(20));
    }

    [TestCaseSource(nameof(Formats))]
    public void StreamThatFailsMidwayEndsWithAnErrorAtTheSameFrameHeardOrNot(string format)
    {
        byte[] file = Bursts(format);
        if (format == "wav")
            file = file[..(file.Length * 2 / 3)];
        else
            file.AsSpan(file.Length * 2 / 3, 1200).Clear();

        long FrameOfFailure(bool listens)
        {
            using var game = Hearing.Loaded(file, streamed: true);
            var sound = game.Scene.Sound.Play("it", new() { Loop = true });
            long frame = 0;
            sound.Failed += _ => frame = game.Game.Time.Frame;
            if (listens)
                Assert.That(game.Listen(3000).Side(0).HeardLength, Is.EqualTo(sound.Duration * 48).Within(2));
            else
                game.Advance(3000);
            Assert.That((sound.Outcome, sound.IsPlaying), Is.EqualTo(((bool?)false, false)));
            Assert.That(sound.Error!.Message, Does.Contain("\"it.snd\"").And.Match("damaged|cut short"));
            return frame;
        }

        Assert.That(FrameOfFailure(listens: true), Is.InRange(50, 140).And.EqualTo(FrameOfFailure(listens: false)));
    }

    [Test]
    public void FramesThatOnlyTheCodecFindsBadAreRefusedWholeAndSkippedByAStreamHeardOrNot()
    {
        // Everything but the frames' headers is overwritten, in a stretch of the middle.
        byte[] good = Bursts("mp3");
        byte[] file = [.. good];
        var random = new RandomSource(1);
        for (int at = file.Length / 3; at < file.Length / 2; at++)
            file[at] = good.AsSpan(at - 3, 5).IndexOf([(byte)0xFF, (byte)0xFB]) < 0 ? (byte)random.Between(0, 255) : good[at];
        using var game = Hearing.Loaded(file, streamed: true);
        using var unheard = Hearing.Loaded(file, streamed: true);
        var sound = game.Scene.Sound.Play("it");
        var twin = unheard.Scene.Sound.Play("it");
        List<string> warnings = [];
        game.Game.Warned += warning => warnings.Add(warning.Message);
        float[] heard = game.Listen(2900).Side(0);
        unheard.Advance(2900);

        Assert.That(Refusal(file), Does.Contain("\"it.snd\"").And.Contain("the decoder failed"));
        Assert.That((sound.IsPlaying, sound.Seek), Is.EqualTo((true, twin.Seek)));
        Assert.That(warnings, Has.One.Items.And.All.Contains("\"it.snd\"").And.All.Contains("the decoder failed"));
        Assert.That(heard.ErrorFrom(time => TestTones.Bursts(time, 0), 20_000, 40_000), Is.LessThan(0.15));
        Assert.That(heard.ErrorFrom(time => TestTones.Bursts(time, 0), 100_000, 130_000), Is.LessThan(0.15));
    }

    [Test]
    public void ChainedOggPlaysEveryLink([Values] bool streamed)
    {
        byte[] link = TestTones.Encoded("mono-22050.ogg");
        using var game = Hearing.Loaded([.. link, .. TestTones.Encoded("skeleton.ogg"), .. link], streamed);
        var sound = game.Scene.Sound.Play("it", new() { Seek = 600 });
        float[] heard = game.Listen(1000).Side(0);

        Assert.That((sound.Duration, sound.Outcome), Is.EqualTo((1500.0, (bool?)true)));
        Assert.That(heard.ErrorFrom(time => TestTones.Chord(time + 0.1, 0), 2400, 16_000), Is.LessThan(0.025));
        Assert.That(heard.ErrorFrom(time => TestTones.Chord(time - 0.4, 0), 21_600, 40_000), Is.LessThan(0.025));
    }

    [Test]
    public void ChainedOggThatCannotBePlayedWholeIsRefused()
    {
        byte[] link = TestTones.Encoded("mono-22050.ogg");

        Assert.That(Refusal([.. link, .. TestTones.Encoded("stereo-44100.ogg")]), Does.Contain("changes its sample rate or channels"));
        Assert.That(Refusal([.. link, .. link[..^100]]), Does.Contain("cut short"));
    }

    [TestCaseSource(nameof(Formats))]
    public void SoundPastTheLimitMustBeStreamed(string format)
    {
        var limits = new AssetLimits { MaxSoundBytes = 3 * 48000 * 2 * 4 - 1 };
        using var streamed = Hearing.Loaded(Bursts(format), streamed: true, limits);

        Assert.That(Refusal(Bursts(format), limits), Does.Contain("1152000 bytes").And.Contain("Load.AudioStream"));
        Assert.That(streamed.Game.Cache.Audio["it"].IsStreamed);
    }

    [Test]
    public void AudioSpritePlaysItsPartsAndNamesItsMistakes()
    {
        static TestGame Load(string map) => Games.With(new State { Preload = s => s.Load.AudioSprite("fx", "a/fx.json") }, new()
        {
            Assets = new MemorySource().With("a/fx.json", $$"""{ "resources": ["fx.m4a", "fx.ogg", "fx.wav"], "spritemap": {{map}} }""")
                .With("a/fx.wav", TestTones.Wav(TestTones.Make(0.3, 48000, 1, (time, _) => time < 0.1 ? 0.25 : 0.5), 48000, 1)),
        });

        using var game = Load("""{ "zap": { "start": 0.1, "end": 0.15 }, "hum": { "start": 0, "end": 0.1, "loop": true } }""");
        game.Scene.Sound.PlayAudioSprite("fx", "zap");
        float[] heard = game.Listen(200).Side(0);

        Assert.That((heard[1200], heard.HeardLength), Is.EqualTo((0.5f, 2399)));
        Assert.That(game.Scene.Sound.PlayAudioSprite("fx", "hum").Loop);
        Assert.That(() => game.Scene.Sound.PlayAudioSprite("fx", "zip"), Throws.ArgumentException.With.Message.Contains("\"zap\""));
        Assert.That(() => Load("""{ "zap": { "start": 0.1 } }"""), Throws.TypeOf<AssetException>().With.Message.Contains("\"end\""));
        Assert.That(() => Load("""{ "zap": { "start": 1, "end": 2 } }"""), Throws.TypeOf<AssetException>().With.Message.Contains("after"));
    }

    private static byte[] Bursts(string format) =>
        format == "wav" ? TestTones.Wav(TestTones.Make(3, 48000, 2, TestTones.Bursts), 48000, 2) : TestTones.Encoded($"bursts.{format}");

    private static string Refusal(byte[] file, AssetLimits? limits = null) =>
        Assert.Throws<AssetException>(() => Hearing.Loaded(file, limits: limits))!.Message;

    private static void AssertChord(byte[] file, int duration, int channels, double error)
    {
        foreach (bool streamed in (bool[])[false, true])
        {
            using var game = Hearing.Loaded(file, streamed);
            var sound = game.Scene.Sound.Play("it");
            float[] heard = game.Listen(duration + 100);

            Assert.That(sound.Duration, Is.EqualTo(duration));
            for (int side = 0; side < 2; side++)
            {
                Assert.That(heard.Side(side).HeardLength, Is.EqualTo(duration * 48).Within(2));
                Assert.That(
                    heard.Side(side).ErrorFrom(time => TestTones.Chord(time, side % channels), 2400, duration * 48 - 2400),
                    Is.LessThan(error));
            }
        }
    }
}
