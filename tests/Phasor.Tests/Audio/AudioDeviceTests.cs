using System.Runtime.InteropServices;
using Phasor.Audio;
using Phasor.Platform;

namespace Phasor.Tests;

public sealed class AudioDeviceTests
{
    /// <summary>Plays a tone on the right, and ends once the device has written it.</summary>
    public static Game Probe(string output)
    {
        void Create(Scene s) => s.Run(async () =>
        {
            s.Cache.Audio.Add("it", Hearing.Clip(0.15, Hearing.Tone(1000), rate: 22050));
            Console.WriteLine(await s.Sound.Play("it", new() { Pan = 1 }));
            while (File.Exists(output) && Written(output).Side(1) is var right && right.Length - right.HeardLength is var silence
                && (right.HeardLength == 0 || silence < 2000))
            {
                await s.Time.Delay(50);
            }

            s.Game.Quit();
        });

        // One slow first frame must not take the game's clock past the whole tone before the device has begun.
        return new(new GameConfig { Width = 64, Height = 64, MaxDelta = 20, Scenes = { new State { Create = Create } } });
    }

    [Test]
    public void NoAudioDevice([Values] bool hasOneThatIsUnplugged)
    {
        using var game = Hearing.With(0.5, _ => 0.5);
        game.Game.AudioDevice = hasOneThatIsUnplugged ? new StandIn { IsPluggedIn = false } : null;
        var sound = game.Scene.Sound.Play("it");

        game.Step(29);
        Assert.That(sound.IsPlaying);
        game.Step();
        Assert.That(sound.Outcome, Is.True);
    }

    [Test]
    public void SoundReturnsWithTheDeviceWhereTheGameIs()
    {
        var device = new StandIn();
        using (var game = Hearing.With(8, time => time / 8))
        {
            game.Game.AudioDevice = device;
            game.Game.Cache.Audio.Add("stale", Hearing.Clip(0.3, _ => -1));
            game.Step(5);
            Assert.That(device.IsOpen, Is.False, "A game that has made no sound needs no device.");
            var sound = game.Scene.Sound.Play("it");
            Assert.That(device.Play(game, 30)[^1] * 8000, Is.EqualTo(sound.Seek).Within(20));

            device.IsPluggedIn = false;
            game.Scene.Sound.Play("stale");
            game.Advance(2000);
            device.IsPluggedIn = true;
            float[] heard = device.Play(game, 70);

            Assert.That(heard[^1] * 8000, Is.EqualTo(sound.Seek).Within(20));
            Assert.That(heard.Min(), Is.Zero);
            Assert.That(() => game.Listen(10), Throws.InvalidOperationException);
        }

        Assert.That(device.IsOpen, Is.False);
    }

    [Test]
    public void StreamIsDecodedElsewhereAndTheMixerAllocatesNothing()
    {
        using var game = Hearing.Loaded(TestTones.Encoded("bursts.ogg"), streamed: true);
        var device = new StandIn();
        game.Game.AudioDevice = device;
        game.Game.Cache.Audio.Add("blip", Hearing.Clip(0.05, _ => 0.9, rate: 22050));
        game.Scene.Sound.Play("it", new() { Loop = true, Rate = 1.1f, Pan = 1 });
        var blip = game.Scene.Sound.Add("blip", new() { Pan = -1, Volume = 3 });
        float[] block = new float[1600];
        void Frames(int count)
        {
            for (int frame = 0; frame < count; frame++)
            {
                if (frame % 7 == 0)
                    blip.Play();
                game.Step();
                device.Read(block);
            }
        }

        // Frames come at a real game's pace, or they could outrun the decoding thread for ever.
        for (int frame = 0; device.Play(game, 1).Side(1).Peak <= 0.1; frame++)
        {
            Assert.That(frame, Is.LessThan(3600), "The stream was never heard.");
            Thread.Sleep(17);
        }

        Frames(100);
        Assert.That(Allocation.Of(() => Frames(200)), Is.Zero);
        Assert.That(Allocation.Of(() => game.Scene.Sound.Play("blip")), Is.LessThan(400));
    }

    [Test]
    public void SdlWritesTheSoundToItsDevice()
    {
        using var folder = new TempFolder();
        var result = Run(folder, "disk", "--renderer", "none");
        float[] written = Written(folder["out.raw"]);
        float[] right = written.Side(1);
        float[] tone = right[Array.FindIndex(right, sample => sample != 0)..right.HeardLength];

        Assert.That((result.ExitCode, result.Output), Is.EqualTo((0, "True")));
        Assert.That(written.Side(0).Peak, Is.Zero);
        Assert.That(tone.Peak, Is.EqualTo(0.5).Within(0.002));
        Assert.That(tone, Has.Length.EqualTo(7200).Within(25));
        Assert.That(tone.Zip(tone.Skip(1)).Count(pair => pair.First > 0 && pair.Second <= 0), Is.EqualTo(150).Within(1));
    }

    [TestCase("disk", "--headless")]
    [TestCase("no-such-driver", "--stats")]
    public void GameRunsWithoutOpeningADevice(string driver, string flag)
    {
        using var folder = new TempFolder();

        Assert.That(Run(folder, driver, "--renderer", "none", flag), Is.EqualTo(new ProcessResult(0, "True", "")));
        Assert.That(File.Exists(folder["out.raw"]), Is.False);
    }

    private static ProcessResult Run(TempFolder folder, string driver, params string[] flags) => ChildProcess.Run(
        Probes.Program,
        ["sound", folder["out.raw"], .. flags],
        new()
        {
            ["SDL_AUDIO_DRIVER"] = driver,
            ["SDL_AUDIO_DISK_OUTPUT_FILE"] = folder["out.raw"],
            ["SDL_AUDIO_FORMAT"] = "F32",
            ["SDL_AUDIO_FREQUENCY"] = "48000",
        });

    private static float[] Written(string path)
    {
        using var file = new BinaryReader(File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return MemoryMarshal.Cast<byte, float>(file.ReadBytes((int)file.BaseStream.Length).AsSpan()).ToArray();
    }

    private sealed class StandIn : AudioDevice
    {
        private AudioFeed? _feed;

        public bool IsPluggedIn { get; set => (field, _feed) = (value, value ? _feed : null); } = true;

        public override bool IsOpen => _feed is not null;

        public override void Open(AudioFeed feed) => _feed = IsPluggedIn ? feed : null;

        public override void Close() => _feed = null;

        public void Read(Span<float> samples) => _feed?.Read(samples);

        public float[] Play(TestGame game, int frames)
        {
            float[] heard = new float[1600 * frames];
            for (int frame = 0; frame < frames; frame++)
            {
                game.Step();
                Read(heard.AsSpan(1600 * frame, 1600));
            }

            return heard;
        }
    }
}
